<!-- Ready-made sets of runs, for the trip on show. -->
<script lang="ts">
	import type { Comparison } from '../../session/comparison.svelte.ts';
	import { PRESETS, isPreset } from '../../session/comparison-plan.ts';

	let { comparison }: { comparison: Comparison } = $props();
</script>

<div class="flex-wrap" role="group" aria-label="Ready-made comparisons">
	{#each PRESETS as [title, runsFor] (title)}
		{@const runs = runsFor(comparison.run!)}
		<button
			aria-pressed={isPreset(runs, comparison.variants)}
			onclick={() => comparison.replaceRuns(runs)}
		>
			{title}
		</button>
	{/each}
</div>

<style>
	div {
		gap: var(--space-2);
		padding: var(--space-4) var(--gutter);
		border-bottom: 1px solid var(--edge);
		font-size: var(--text-s);
	}
	button {
		min-height: 2.1em;
		padding: 0 var(--space-4);
		border-radius: 2em;
	}
	/* One row that scrolls leaves the screen to the runs. */
	@container (width < 40em) {
		div {
			flex-wrap: nowrap;
			overflow-x: auto;
			scrollbar-width: thin;
		}
	}
</style>
