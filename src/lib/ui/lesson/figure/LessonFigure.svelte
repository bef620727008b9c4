<!-- A figure in a lesson, with its caption. It keeps its room from the start. -->
<script lang="ts" module>
	import type { Pairs } from '../../figure/options.ts';

	export interface FigureBlock {
		name: string;
		caption: string;
		pairs: Pairs;
		/** The step whose work on the heap is shown, a swap at a time. */
		swaps?: number;
	}
</script>

<script lang="ts">
	import { flushSync, onMount } from 'svelte';
	import { scenarioPairs, toFragment } from '../../../session/scenario.ts';
	import Icon from '../../../views/Icon.svelte';
	import { readFigure } from '../../figure/options.ts';
	import { TABS } from '../../panels/tabs.ts';
	import { getSceneState, getPages } from '../context.ts';

	let {
		caption,
		pairs,
		swaps,
		captionHeight = $bindable()
	}: FigureBlock & { captionHeight: number } = $props();

	/** In pixels: what A4 and Letter both have between their margins. */
	const PAPER_WIDTH = 620;

	const [pages, sceneState] = [getPages(), getSceneState()];
	let room: HTMLElement;
	let isMounted = $state(false);
	onMount(() => (isMounted = true));

	const plan = $derived(readFigure(pairs));
	const href = $derived.by(() => {
		const isComparison = plan.with.length > 0;
		const tab = isComparison ? undefined : plan.panels.find((panel) => TABS.has(panel));
		const runs: Pairs = plan.with.map((run) => ['with', run]);
		const step = swaps ?? sceneState.step ?? plan.scenario.step;
		const state = scenarioPairs({ tab, ...plan.scenario, step });
		return `${isComparison ? pages.compare : pages.debugger}#${toFragment([...state, ...runs])}`;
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
		class:runs={plan.with.length > 0}
		style={onPaper}
		style:--runs={plan.with.length}
		bind:this={room}
	>
		{#if isMounted}
			{#await import('./LiveFigure.svelte') then { default: LiveFigure }}
				<LiveFigure {pairs} {swaps} />
			{:catch}<p>This figure could not be loaded. Reload the page to try again.</p>{/await}
		{/if}
		<noscript><p>This figure needs JavaScript.</p></noscript>
	</div>
	<figcaption bind:offsetHeight={captionHeight}>
		{caption}
		<!-- eslint-disable-next-line svelte/no-navigation-without-resolve -- the page resolved it -->
		<a {href}>Open in {plan.with.length > 0 ? 'Compare' : 'the debugger'}<Icon name="link" /></a>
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
