<!-- A figure in a lesson, with its caption. It keeps its room from the start. -->
<script lang="ts">
	import { flushSync, onMount } from 'svelte';
	import { unlessRefused } from '../../../base/refusal.ts';
	import type { Figure } from '../../../lesson/tree.ts';
	import { scenarioPairs, toFragment } from '../../../session/scenario.ts';
	import Icon from '../../../views/Icon.svelte';
	import Notice from '../../controls/Notice.svelte';
	import { readFigure } from '../../figure/options.ts';
	import type { Pairs } from '../../figure/options.ts';
	import { TABS } from '../../panels/tabs.ts';
	import { getHost, getSceneState } from '../context.ts';
	import { keeper, nearScreen } from '../near-screen.ts';

	let { figure, captionHeight = $bindable() }: { figure: Figure; captionHeight: number } = $props();

	/** In pixels: what A4 and Letter both have between their margins. */
	const PAPER_WIDTH = 620;

	const [host, sceneState] = [getHost(), getSceneState()];
	const { caption, pairs, swaps, fault } = $derived(figure);
	let room: HTMLElement;
	let isMounted = $state(false);
	let isNear = $state(false);
	onMount(() => (isMounted = true));

	const plan = $derived(unlessRefused(() => readFigure(pairs)));
	const isSound = $derived(plan !== undefined && !fault);
	/** Far from the screen, or halfway through an edit, a figure stays as it was last drawn. */
	const keep = keeper<Figure>();
	const drawn = $derived(
		keep(isMounted && isSound && (isNear || host.drawsAll) ? figure : undefined)
	);
	const drawnPairs = $derived(drawn?.pairs);
	const drawnSwaps = $derived(drawn?.swaps);

	const runs = $derived(plan?.with ?? []);
	const maps = $derived(swaps ? 0 : runs.length || Number(plan?.panels.includes('map') ?? 0));
	const href = $derived.by(() => {
		if (!plan || fault || !host.site) return undefined;
		const tab = runs.length > 0 ? undefined : plan.panels.find((panel) => TABS.has(panel));
		const step = swaps ?? sceneState.step ?? plan.scenario.step;
		const state = scenarioPairs({ tab, ...plan.scenario, step });
		const fragment = toFragment([...state, ...runs.map((run): Pairs[0] => ['with', run])]);
		return `${host.site}${runs.length > 0 ? 'compare/' : ''}#${fragment}`;
	});

	/** A map cannot be drawn afresh while a page prints, so the figure keeps its size, and is scaled. */
	let onPaper = $state<string>();
	let afterPrint: (() => void) | undefined;
	function beforePrint(): void {
		const { width, height, fontSize } = getComputedStyle(room);
		const zoom = Math.min(1, PAPER_WIDTH / parseFloat(width));
		onPaper = `--width: ${width}; --height: ${height}; --type: ${fontSize}; --zoom: ${zoom}`;
		afterPrint = sceneState.poseForPrint();
		flushSync();
	}
</script>

<svelte:window onbeforeprint={beforePrint} onafterprint={() => afterPrint?.()} />

<figure id={sceneState.figureId}>
	<div
		class="room"
		class:heap={swaps}
		class:runs={runs.length > 0}
		class:faulty={!isSound && !drawn}
		class:stale={!isSound && drawn}
		style={onPaper}
		style:--runs={runs.length}
		data-maps={maps}
		bind:this={room}
		{@attach nearScreen((it) => (isNear = it))}
	>
		{#if drawnPairs}
			{#await import('./LiveFigure.svelte') then { default: LiveFigure }}
				<LiveFigure pairs={drawnPairs} swaps={drawnSwaps} />
			{:catch}<p>This figure could not be loaded. Reload the page to try again.</p>{/await}
		{:else if !isSound}
			<Notice text="This figure cannot be shown. {fault ?? 'One of its keys has a mistake.'}" />
		{:else}
			<p class="on-paper">To print this figure too, use the lesson’s Print button.</p>
		{/if}
		<noscript><p>This figure needs JavaScript.</p></noscript>
	</div>
	<figcaption bind:offsetHeight={captionHeight}>
		{caption}
		{#if href}
			<!-- eslint-disable-next-line svelte/no-navigation-without-resolve -- the page resolved it -->
			<a {href} target={host.target}>
				Open in {runs.length > 0 ? 'Compare' : 'the debugger'}<Icon name="link" />
			</a>
		{/if}
	</figcaption>
</figure>

<style>
	figure {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		margin: 0;
		container-type: inline-size;
	}
	.room {
		display: grid;
		grid-template: minmax(0, 1fr) / minmax(0, 1fr);
		height: var(--room, 46em);
		border-radius: 0.6em;
		background: var(--wash);
	}
	.stale {
		opacity: 0.4;
	}
	.faulty {
		height: auto;
	}
	@media screen {
		.on-paper {
			display: none;
		}
	}
	.heap {
		max-height: clamp(25em, 56cqw, 32em);
	}
	/* Runs stand in one row, or on a phone in rows of two. A grid's map is square. */
	.runs {
		max-height: calc(100cqw / var(--runs) + 12.5em);
	}
	@container (width < 36em) {
		.runs {
			max-height: calc(round(up, var(--runs) / 2, 1) * (50cqw + 3em) + 6em);
		}
	}
	p {
		margin: 0;
		padding: var(--space-8);
		text-align: center;
	}
	figcaption {
		order: var(--caption-order, 0);
		padding: var(--space-4) var(--space-4);
		color: var(--muted);
	}
	a {
		display: inline-flex;
		align-items: center;
		gap: var(--space-2);
		font-weight: 500;
		text-decoration: none;
	}
	a:hover {
		text-decoration: underline;
	}
	@media print {
		.room {
			width: var(--width, auto);
			height: var(--height, 36em);
			max-height: none;
			margin: auto;
			font-size: var(--type, var(--text-m));
			zoom: var(--zoom, 1);
		}
		figcaption {
			font-size: 9pt;
			text-align: center;
		}
		a {
			display: none;
		}
	}
</style>
