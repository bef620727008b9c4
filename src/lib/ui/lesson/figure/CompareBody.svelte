<script lang="ts">
	import type { Comparison } from '../../../session/comparison.svelte.ts';
	import { sentenceFor } from '../../../teach/sentences.ts';
	import Pane from '../../compare/Pane.svelte';
	import Legend from '../../map/Legend.svelte';
	import { missAt } from '../../outcome.svelte.ts';
	import type { UiState } from '../../ui-state.svelte.ts';
	import { labelProse } from './label-prose.ts';

	let { comparison, ui }: { comparison: Comparison; ui: UiState } = $props();

	labelProse(() => comparison.run!);

	const { playback, moments, titles } = $derived(comparison);
</script>

<div class="panes">
	{#each moments.keys() as at (at)}<Pane {comparison} {at} {ui} isGuest hasSetup={false} />{/each}
</div>
<div class="legend">
	<Legend run={comparison.run!} hasValues={false} hasBest={comparison.moments.some(missAt)} />
</div>
<p class="unseen-text" role="status" aria-busy={playback.isPlaying}>
	{moments.map((moment, at) => `${titles[at]}: ${sentenceFor(moment)}`).join(' ')}
</p>

<style>
	.panes {
		z-index: 0;
		display: grid;
		flex: 1;
		grid-auto-columns: minmax(0, 1fr);
		grid-auto-flow: column;
		gap: 1px;
		min-height: 0;
		background: var(--rule);
	}
	.legend {
		padding: var(--space-3) var(--space-6);
		border-top: 1px solid var(--rule);
		font-size: var(--text-s);
	}
	@container (width < 36em) {
		.panes {
			grid-auto-flow: row;
			grid-auto-rows: minmax(0, 1fr);
			grid-template-columns: 1fr 1fr;
		}
		.panes > :global(:nth-child(3):last-child) {
			grid-column: 1 / -1;
		}
		/* The head of each queue gives its room to the map. */
		.panes :global(.view + *) {
			display: none;
		}
	}
</style>
