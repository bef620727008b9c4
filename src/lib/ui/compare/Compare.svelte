<!-- The runs of a comparison side by side. It fills its box, and stacks when that is narrow. -->
<script lang="ts">
	import type { Comparison } from '../../session/comparison.svelte.ts';
	import { tileSource } from '../../views/stage/tile-source.ts';
	import type { Scenario } from '../../session/scenario.ts';
	import { sentenceFor } from '../../teach/sentences.ts';
	import ZoomButtons from '../../views/stage/ZoomButtons.svelte';
	import Shell from '../Shell.svelte';
	import type { UiState } from '../ui-state.svelte.ts';
	import { FIND_KEY, playbackKeys } from '../keys.ts';
	import Legend from '../map/Legend.svelte';
	import MapTools from '../map/MapTools.svelte';
	import { missAt } from '../outcome.svelte.ts';
	import CompareSetup from './CompareSetup.svelte';
	import Findings from './Findings.svelte';
	import { LossHunt } from './loss-hunt.svelte.ts';
	import Pane from './Pane.svelte';
	import Presets from './Presets.svelte';

	interface Props {
		comparison: Comparison;
		ui: UiState;
		isGuest?: boolean;
		/** Whether the map, the trip and the runs may be changed. */
		hasSetup?: boolean;
		/** The address of the debugger at a scenario. Left out, the panes have no link to it. */
		linkTo?: (scenario: Scenario) => string;
	}

	let { comparison, ui, isGuest = false, hasSetup = true, linkTo }: Props = $props();
	const hunt = $derived(new LossHunt(comparison));
	let wanted = $state.raw<[number, number]>([0, 1]);

	const { playback, moments, titles, map, partsAt } = $derived(comparison);
	const { shade = 'state', tiles, tab } = $derived(comparison.scenario);
	const chosen = $derived<[number, number]>(Math.max(...wanted) < moments.length ? wanted : [0, 1]);
	/** The two runs whose expanded nodes are set against each other on the maps. */
	const pair = $derived(tab === 'differences' ? chosen : undefined);
</script>

<Shell
	source={comparison}
	keys={[...playbackKeys(playback), FIND_KEY]}
	{isGuest}
	marked={partsAt === null ? [] : [partsAt]}
>
	{#snippet setup()}{#if map && hasSetup}<CompareSetup {comparison} {ui} />{/if}{/snippet}
	{#snippet children(transport)}
		{#if map}
			<div class="body" class:guest={isGuest}>
				{#if hasSetup}<div class="presets"><Presets {comparison} /></div>{/if}
				<div class="panes" class:roomy={moments.length === 2}>
					{#each moments.keys() as at (at)}
						<Pane {comparison} {at} {ui} {pair} {isGuest} {hasSetup} {linkTo} />
					{/each}
				</div>
				<div class="legend flex-row">
					<div class="key">
						<Legend
							run={comparison.run!}
							hasValues={false}
							hasBest={!pair && moments.some(missAt)}
						/>
						{#if map.kind === 'grid' && shade !== 'state'}
							<span>Shaded by {shade}, each run on its own scale</span>
						{:else if map.kind === 'graph' && tiles === 'yes'}
							<a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noopener">
								{tileSource().credit}
							</a>
						{:else if map.credit}<span class="one-line" title={map.credit}>{map.credit}</span>{/if}
					</div>
					<div class="zoom flex-row">
						{#if hasSetup}<MapTools session={comparison} {ui} />{/if}<ZoomButtons
							viewpoint={ui.viewpoint}
						/>
					</div>
				</div>
				<div class="side">
					<Findings
						{comparison}
						{ui}
						hunt={hasSetup ? hunt : undefined}
						bind:pair={() => chosen, (it) => (wanted = it)}
					/>
				</div>
				<div class="transport">{@render transport()}</div>
				<p class="unseen-text" role="status" aria-busy={playback.isPlaying}>
					{moments.map((moment, at) => `${titles[at]}: ${sentenceFor(moment)}`).join(' ')}
				</p>
			</div>
		{/if}
	{/snippet}
</Shell>

<style>
	.body {
		/* On these maps blue already means open. */
		--first: var(--h);
		position: relative;
		display: grid;
		flex: 1;
		grid-template:
			'panes presets' auto 'panes side' minmax(0, 1fr)
			'legend side' auto 'transport side' auto / minmax(0, 1fr)
			clamp(25em, 30%, 29em);
		min-height: 0;
	}
	.panes {
		z-index: 0;
		display: grid;
		grid-area: panes;
		grid-auto-rows: minmax(0, 1fr);
		grid-template-columns: repeat(2, minmax(0, 1fr));
		gap: 1px;
		background: var(--edge);
	}
	.panes > :global(:nth-child(3):last-child) {
		grid-column: 1 / -1;
	}
	.key {
		flex: 1 1 17em;
		line-height: 1.25;
		container-type: inline-size;
	}
	.key > :is(a, span) {
		display: block;
		color: var(--muted);
		font-size: var(--text-xs);
	}
	.zoom {
		gap: var(--space-3);
		margin-left: auto;
	}
	.legend {
		flex-wrap: wrap;
		gap: var(--space-2) var(--space-6);
		grid-area: legend;
		padding: var(--space-3) var(--space-6) 0;
		border-top: 1px solid var(--edge);
		font-size: var(--text-s);
	}
	.presets {
		grid-area: presets;
	}
	.side {
		grid-area: side;
		min-height: 0;
	}
	.presets,
	.side {
		border-left: 1px solid var(--edge);
	}
	.transport {
		grid-area: transport;
		padding: var(--space-2) var(--space-4) var(--space-4);
		background: var(--paper);
	}
	@container (width < 62em) {
		.body {
			display: flex;
			flex-direction: column;
		}
		.panes {
			flex: 1 0 auto;
			grid-auto-rows: minmax(clamp(15.5em, 36cqw, 22em), 1fr);
		}
		.roomy {
			grid-auto-rows: minmax(clamp(19em, 45cqw, 26em), 1fr);
		}
		.side {
			flex: none;
			border-top: 1px solid var(--rule);
		}
		.presets,
		.side {
			border-left: 0;
		}
		/* The controls stay under the thumb while the panes scroll. */
		.body:not(.guest) .transport {
			position: sticky;
			bottom: 0;
			z-index: 2;
			border-top: 1px solid var(--rule);
		}
		.body:not(.guest) .legend {
			padding-bottom: var(--space-3);
		}
		.guest .side {
			order: 1;
		}
	}
	/* On a phone, half of the width is too little to read a map by. */
	@container (width < 40em) {
		.panes {
			grid-auto-rows: minmax(clamp(17em, 72cqw, 24em), 1fr);
			grid-template-columns: minmax(0, 1fr);
		}
	}
</style>
