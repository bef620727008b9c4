<!-- Draws any lesson: the site's own, one that is being written, one from a link, or an exported one. -->
<script lang="ts">
	import { tick } from 'svelte';
	import type { Snippet } from 'svelte';
	import { SvelteMap } from 'svelte/reactivity';
	import { succeeds } from '../../base/refusal.ts';
	import { Homework } from '../../lesson/homework/homework.svelte.ts';
	import { nowhere } from '../../lesson/homework/platform.ts';
	import type { Platform } from '../../lesson/homework/platform.ts';
	import type { Lesson } from '../../lesson/tree.ts';
	import { counted } from '../../teach/numbers.ts';
	import Icon from '../../views/Icon.svelte';
	import { atRest } from '../at-rest.ts';
	import Prose from './Prose.svelte';
	import Scene from './Scene.svelte';
	import Total from './Total.svelte';
	import { setHost } from './context.ts';
	import type { SceneState } from './scene-state.svelte.ts';

	interface Props {
		lesson: Lesson;
		site?: string;
		/** Left out, it is one of the site's own: it gives no marks, and draws all its few figures. */
		platform?: Platform;
		isPreview?: boolean;
		/** Above the title. */
		kicker?: string;
		/** Beside the Print button. */
		actions?: Snippet;
		/** At the foot. */
		children?: Snippet;
	}

	let { lesson, site, platform, isPreview = false, kicker, actions, children }: Props = $props();
	let isPrinted = $state(false);
	let isPreparing = $state(false);
	let body: HTMLElement;

	const { title, summary, scenes, tasks } = $derived(lesson);
	const homework = $derived(new Homework(() => tasks, platform ?? nowhere()));
	const hasMarks = $derived(!!platform && tasks.length > 0);
	const states = new SvelteMap<string, SceneState>();
	setHost({
		scenes: states,
		get site() {
			return site;
		},
		get target() {
			return platform && '_blank';
		},
		get homework() {
			return homework;
		},
		get hasMarks() {
			return hasMarks;
		},
		get drawsAll() {
			return !platform || isPrinted;
		},
		get isPreview() {
			return isPreview;
		}
	});

	/** The step on show in a scene. */
	export function stepOf(key: string): number | undefined {
		return states.get(key)?.step;
	}

	/** A browser does not wait for the figures that are far from the screen, so this does. */
	export async function print(): Promise<void> {
		if (isPreparing) return;
		isPrinted = isPreparing = true;
		await tick();
		const isDrawn = (room: HTMLElement): boolean =>
			room.querySelector('[role="alert"]') !== null ||
			(room.querySelector('[role="status"], table') !== null &&
				room.querySelectorAll('[data-picture]:has(*)').length >= Number(room.dataset.maps));
		await succeeds(() =>
			atRest(body, () => [...body.querySelectorAll<HTMLElement>('[data-maps]')].every(isDrawn))
		);
		isPreparing = false;
		await tick();
		window.print();
	}

	function onkeydown(event: KeyboardEvent): void {
		if (!platform || event.key !== 'p' || !(event.ctrlKey || event.metaKey)) return;
		event.preventDefault();
		void print();
	}
</script>

<svelte:window {onkeydown} onafterprint={() => (isPrinted = !isPreview)} />

<Prose>
	<header data-line="1">
		{#if !isPreview}
			<div class="above flex-row flex-wrap">
				<p>
					{kicker ?? (hasMarks ? `${homework.total} of ${counted(homework.outOf, 'mark')}` : '')}
				</p>
				<div class="actions flex-row">
					{@render actions?.()}
					<button class="quiet" aria-disabled={isPreparing} onclick={print}>
						<Icon name="print" />Print
					</button>
				</div>
			</div>
		{/if}
		<h1>{title}</h1>
		{#if summary}<p class="summary">{summary}</p>{/if}
	</header>
	<div bind:this={body}>
		{#key homework}
			{#each scenes as scene (scene.key)}<Scene {scene} />{/each}
		{/key}
	</div>
	{#if hasMarks}<Total {homework} />{/if}
	{@render children?.()}
</Prose>

<style>
	header {
		margin-bottom: var(--space-7);
	}
	.above {
		justify-content: space-between;
		margin-top: calc(-1 * var(--space-4));
	}
	.above p {
		margin: 0;
		color: var(--path);
		font-size: var(--text-xs);
		font-weight: 650;
		letter-spacing: 0.07em;
		text-transform: uppercase;
	}
	.actions {
		font-size: var(--text-s);
	}
	h1 {
		margin: 0 0 var(--space-2);
		font-size: clamp(var(--text-2xl), 7vw, var(--text-3xl));
		font-weight: 740;
		letter-spacing: -0.025em;
		line-height: 1.12;
		text-wrap: balance;
	}
	.summary {
		margin: 0;
		color: var(--muted);
		font-size: var(--text-l);
		line-height: 1.45;
	}
	@media print {
		.above {
			margin: 0;
		}
		.actions {
			display: none;
		}
	}
</style>
