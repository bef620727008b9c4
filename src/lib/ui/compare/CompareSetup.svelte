<!-- What the runs share. -->
<script lang="ts">
	import type { Comparison } from '../../session/comparison.svelte.ts';
	import { VARIANTS } from '../../teach/compare/variant.ts';
	import Icon from '../../views/Icon.svelte';
	import type { UiState } from '../ui-state.svelte.ts';
	import MapPicker from '../setup/MapPicker.svelte';
	import TripFields from '../setup/TripFields.svelte';

	let { comparison, ui }: { comparison: Comparison; ui: UiState } = $props();

	const run = $derived(comparison.run!);
</script>

<div class="setup flex-wrap" role="group" aria-label="Comparison setup">
	<div class="map"><MapPicker session={comparison} /></div>
	{#if !run.space.world.fixedGoals}
		<div class="trip"><TripFields session={comparison} {ui} /></div>
	{/if}
	<button
		class="add"
		disabled={comparison.runs.length === VARIANTS.most}
		onclick={() => comparison.addRun()}
	>
		<Icon name="plus" />Add a run
	</button>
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
		flex: 0 1 14em;
	}
	.trip {
		min-width: 0;
	}
	.add {
		margin-left: auto;
	}
	@container (width < 40em) {
		.setup {
			gap: var(--space-2) var(--space-3);
			padding: var(--space-3) var(--space-5);
		}
		.map {
			flex: 1;
		}
		.trip {
			flex-basis: 100%;
			order: 1;
		}
	}
</style>
