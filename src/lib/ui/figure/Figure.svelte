<!-- The debugger as one thing among others: in a lesson, in the element, or in an iframe. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import type { Snippet } from 'svelte';
	import type { SearchMap } from '../../maps/model.ts';
	import { Comparison } from '../../session/comparison.svelte.ts';
	import type { Stretch } from '../../session/playback.svelte.ts';
	import { Session } from '../../session/session.svelte.ts';
	import { Refusal } from '../../base/refusal.ts';
	import { setBrief } from '../../views/labels/subjects.ts';
	import Debugger from '../Debugger.svelte';
	import Compare from '../compare/Compare.svelte';
	import Notice from '../controls/Notice.svelte';
	import { FigureState } from './figure-state.svelte.ts';
	import { heightOf } from './height.ts';
	import { readFigure } from './options.ts';
	import type { Plan } from './options.ts';

	interface Props {
		/** A link's keys, and those of `FIGURE`. */
		pairs: Iterable<readonly [string, string]>;
		/** The step on show, once there is one. Setting it moves the figure. */
		step?: number;
		/** Takes the place of the map that the pairs name. */
		map?: SearchMap;
		/** Takes the place of the usual session. */
		session?: Session;
		/** Takes the place of the debugger. */
		body?: Snippet<[FigureState, Plan]>;
		skipsUnknownLabels?: boolean;
		/** Told of the steps that the reader can go to, once they are known and when they change. */
		onrange?: (range: Stretch) => void;
	}

	let {
		pairs,
		step = $bindable(),
		map,
		session,
		body,
		skipsUnknownLabels,
		onrange
	}: Props = $props();

	const plan = $derived.by((): Plan | Refusal => {
		try {
			return readFigure(pairs);
		} catch (error) {
			if (error instanceof Refusal) return error;
			throw error;
		}
	});

	setBrief(() => (plan instanceof Refusal ? { label: [] } : { ...plan, skipsUnknownLabels }));

	const isComparison = $derived(!(plan instanceof Refusal) && plan.with.length > 0);

	const figure = $derived(
		new FigureState(isComparison ? new Comparison() : (session ?? new Session()))
	);
	const { source, ui, opened } = $derived(figure);
	const isAutoplay = $derived(!(plan instanceof Refusal) && plan.autoplay === 'yes');
	let reported: number | undefined;

	// The page speaks through props, which these hand on. It hears of the step in the same way.
	$effect(() => {
		const [shown, wanted, ownMap] = [figure, plan, map];
		if (!(wanted instanceof Refusal)) untrack(() => shown.show(wanted, ownMap));
	});
	$effect(() => source.close.bind(source));
	$effect(() => {
		if (!opened) return;
		const { playback } = opened;
		const asked = step;
		if (asked !== undefined && asked !== reported) untrack(() => playback.goTo(asked));
		step = reported = playback.step;
	});
	$effect(() => {
		if (opened) onrange?.({ first: opened.playback.first, last: opened.playback.last });
	});

	function playWhenSeen(box: HTMLElement): (() => void) | undefined {
		if (!opened || !isAutoplay) return;
		if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
		const { playback } = opened;
		const observer = new IntersectionObserver(
			(sightings) => {
				if (!sightings.some((it) => it.isIntersecting)) return;
				observer.disconnect();
				if (playback.limit === undefined) playback.play();
			},
			{ threshold: 0.3 }
		);
		observer.observe(box);
		return () => observer.disconnect();
	}
</script>

{#if plan instanceof Refusal}
	<Notice text="This figure cannot be shown. {plan.message}" />
{:else}
	<div
		class="figure"
		class:single={!isComparison}
		style:color-scheme={plan.theme === 'auto' ? undefined : plan.theme}
		style:--height="{heightOf(plan)}em"
		{@attach playWhenSeen}
	>
		<div class="content">
			<!-- A canvas takes its colours when it is painted. -->
			{#key plan.theme}
				{#if body}
					{@render body(figure, plan)}
				{:else if source instanceof Session}
					<Debugger session={source} {ui} panels={plan.panels} isGuest />
				{:else}
					<Compare comparison={source} {ui} hasSetup={plan.panels.includes('setup')} isGuest />
				{/if}
			{/key}
		</div>
	</div>
{/if}

<style>
	/* In a box with no height of its own, 100% counts as auto, and the content's height holds. */
	.figure {
		display: grid;
		grid-template: minmax(0, 1fr) / minmax(0, 1fr);
		height: 100%;
		overflow: hidden;
		border: 1px solid var(--rule);
		border-radius: 0.6em;
		background: var(--paper);
		color: var(--ink);
		container-type: inline-size;
		isolation: isolate;
	}
	.content {
		position: relative;
		overflow: hidden auto;
		scrollbar-width: thin;
	}
	.content > :global(*) {
		min-height: 6em;
	}
	/* An iframe keeps its height in a narrow column, where the stacked parts then scroll. */
	.content :global(.guest > .body > .transport) {
		position: sticky;
		bottom: 0;
		z-index: 2;
	}
	@container (width < 43em) {
		.content :global(.guest > .body > .map) {
			max-height: max(15em, 100svh - 16em);
		}
	}
	/* Wherever the parts lie side by side. Stacked, they have heights of their own. */
	@container (width >= 56em) {
		.content {
			font-size: min(var(--text-m), 1.57cqw);
			contain: size;
			contain-intrinsic-height: var(--height);
		}
	}
	@container (width >= 43em) {
		.single .content {
			/* Slightly smaller type keeps the panels beside the map in a column of text. */
			font-size: min(var(--text-m), 1.94cqw);
			contain: size;
			contain-intrinsic-height: var(--height);
		}
	}
</style>
