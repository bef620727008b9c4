<!-- What a comparison shows: scores, where the runs part, plots, and a sweep of the weight. -->
<script lang="ts">
	import type { Comparison } from '../../session/comparison.svelte.ts';
	import type { UiState } from '../ui-state.svelte.ts';
	import Differences from './Differences.svelte';
	import type { LossHunt } from './loss-hunt.svelte.ts';
	import Plots from './Plots.svelte';
	import Scoreboard from './Scoreboard.svelte';
	import Sweep from './Sweep.svelte';

	interface Props {
		comparison: Comparison;
		ui: UiState;
		/** Left out, the trip stays as it is. */
		hunt?: LossHunt;
		pair: [number, number];
	}

	let { comparison, ui, hunt, pair = $bindable() }: Props = $props();

	const TABS = new Map(
		Object.entries({
			scores: 'Scores',
			differences: 'Differences',
			plots: 'Plots',
			sweep: 'Weights'
		})
	);
	const { tab = '' } = $derived(comparison.scenario);
	const shown = $derived(TABS.has(tab) ? tab : 'scores');
	const { partsAt } = $derived(comparison);

	function goToDifference(): void {
		comparison.playback.goTo(partsAt!);
		comparison.change({ tab: 'differences' });
	}
</script>

<div class="findings full-column">
	<div class="segments" role="group" aria-label="Findings">
		{#each TABS as [name, title] (name)}
			<button aria-pressed={name === shown} onclick={() => comparison.change({ tab: name })}>
				{title}
			</button>
		{/each}
	</div>
	<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
	<div class="panel" role="group" aria-label={TABS.get(shown)} tabindex="0">
		{#if shown === 'scores'}<Scoreboard {comparison} {hunt} />
		{:else if shown === 'differences'}<Differences {comparison} {ui} bind:pair />
		{:else if shown === 'plots'}<Plots {comparison} />
		{:else}<Sweep {comparison} />{/if}
	</div>
	<button class="differ" disabled={partsAt === null} onclick={goToDifference}>
		{partsAt === null ? 'The runs take the same paths' : 'Go to where they part'}
	</button>
</div>

<style>
	.segments {
		margin: var(--space-4) var(--gutter) var(--space-2);
		font-size: var(--text-s);
	}
	.segments button {
		flex: auto;
	}
	.panel {
		flex: 1 1 auto;
		min-height: 0;
		padding: var(--space-3) var(--gutter);
		overflow: auto;
		outline-offset: -2px;
		scrollbar-width: thin;
	}
	.panel :global(h2) {
		margin: var(--space-2) 0 var(--space-2);
		font-size: var(--text-m);
		font-weight: 650;
	}
	.panel :global(p) {
		margin: var(--space-3) 0;
		font-size: var(--text-s);
		overflow-wrap: anywhere;
	}
	.differ {
		flex: none;
		margin: var(--space-2) var(--gutter) var(--space-4);
	}
</style>
