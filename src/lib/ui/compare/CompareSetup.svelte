<!-- What the runs share, and ways to a new set of runs. -->
<script lang="ts">
	import type { Comparison } from '../../session/comparison.svelte.ts';
	import { IDEAS } from '../../session/comparison-plan.ts';
	import { VARIANTS } from '../../teach/compare/variant.ts';
	import Icon from '../../views/Icon.svelte';
	import type { UiState } from '../ui-state.svelte.ts';
	import MapTools from '../map/MapTools.svelte';
	import MapPicker from '../setup/MapPicker.svelte';
	import TripFields from '../setup/TripFields.svelte';
	import type { LossHunt } from './loss-hunt.svelte.ts';

	let { comparison, ui, hunt }: { comparison: Comparison; ui: UiState; hunt: LossHunt } = $props();

	const run = $derived(comparison.run!);

	async function tryIdea({
		currentTarget: field
	}: {
		currentTarget: HTMLSelectElement;
	}): Promise<void> {
		const { runs, loser } = IDEAS.get(field.value)!(run);
		field.value = '';
		if ((await comparison.replaceRuns(runs)) && loser !== undefined) await hunt.start(loser);
	}
</script>

<div class="setup flex-wrap" role="group" aria-label="Comparison setup">
	<div class="map"><MapPicker session={comparison} /></div>
	{#if !run.space.world.fixedGoals}
		<div class="trip"><TripFields session={comparison} {ui} /></div>
	{/if}
	<div class="tools"><MapTools session={comparison} {ui} /></div>
	<div class="runs">
		<select aria-label="Ready-made comparisons" value="" onchange={tryIdea}>
			<option value="" disabled>Compare…</option>
			{#each IDEAS.keys() as title (title)}<option value={title}>{title}</option>{/each}
		</select>
		<button
			aria-label="Add a run"
			disabled={comparison.runs.length === VARIANTS.most}
			onclick={() => comparison.addRun()}
		>
			<Icon name="plus" /><span>Add a run</span>
		</button>
	</div>
</div>

<style>
	.setup {
		position: relative;
		z-index: 3;
		gap: var(--space-3) var(--space-6);
		padding: var(--space-4) var(--space-6);
		border-bottom: 1px solid var(--edge);
	}
	.map {
		flex: 1 1 9em;
		max-width: 14em;
	}
	.trip {
		flex: 1 1 20em;
		max-width: 25em;
	}
	.tools,
	.runs {
		display: flex;
		gap: var(--space-3);
	}
	.runs {
		margin-left: auto;
	}
	select {
		width: 8.4em;
	}
	@container (width < 52em) {
		.setup {
			column-gap: var(--space-3);
			padding-inline: var(--space-5);
		}
		.map,
		.trip {
			max-width: none;
		}
		.map {
			flex-basis: calc(100% - 18em);
		}
		.trip,
		.tools {
			order: 1;
		}
	}
	@container (width < 40em) {
		span {
			display: none;
		}
	}
</style>
