<script lang="ts">
	import type { Snippet } from 'svelte';
	import { hasNegativeCost } from '../../maps/negative-costs.ts';
	import type { Session } from '../../session/session.svelte.ts';
	import type { UiState } from '../ui-state.svelte.ts';
	import AlgorithmField from './AlgorithmField.svelte';
	import Conventions from './Conventions.svelte';
	import { algorithmChange } from './course.svelte.ts';
	import HeuristicField from './HeuristicField.svelte';
	import MapPicker from './MapPicker.svelte';
	import TripFields from './TripFields.svelte';

	interface Props {
		session: Session;
		ui?: UiState;
		/** Goes beside the choice of map: the site's ways to bring one's own. */
		mapActions?: Snippet;
	}

	let { session, ui, mapActions }: Props = $props();

	const run = $derived(session.run!);
	/** Trying another algorithm on negative costs is asking to see what it does with them. */
	const anyway = $derived(hasNegativeCost(run.space.world) && { negative: 'allow' as const });
</script>

<div class="frame">
	<HeuristicField {session}>
		{#snippet children(heuristic, editor)}
			<div class="setup" role="group" aria-label="Search setup">
				<div class="map"><MapPicker {session} picksAlgorithm />{@render mapActions?.()}</div>
				{#if !run.space.world.fixedGoals}<div class="trip">
						<TripFields {session} {ui} />
					</div>{/if}
				<div class="algorithm">
					<AlgorithmField
						value={run.settings.algorithm}
						onchange={(algorithm) =>
							session.change({ ...algorithmChange(algorithm, session.scenario), ...anyway })}
					/>
				</div>
				<div class="heuristic">{@render heuristic()}</div>
				<div class="conventions">
					<Conventions options={session.scenario} onchange={(patch) => session.change(patch)} />
				</div>
			</div>
			{@render editor()}
		{/snippet}
	</HeuristicField>
</div>

<style>
	.frame {
		position: relative;
		z-index: 3;
		container-type: inline-size;
	}
	.setup {
		display: flex;
		gap: var(--space-4) var(--space-6);
		padding: var(--space-4) var(--space-6);
		border-bottom: 1px solid var(--rule);
	}
	.setup > div {
		min-width: 0;
	}
	.map,
	.heuristic {
		display: flex;
		gap: var(--space-2);
	}
	.map {
		flex: 0 0.5 18.6em;
	}
	.trip {
		flex: 0 0.3 auto;
	}
	.algorithm {
		flex: 0 1 11.8em;
	}
	.heuristic {
		flex: 0 1 23em;
		margin-left: calc(-1 * var(--space-4));
	}
	.conventions {
		flex: none;
		margin-left: auto;
	}
	@container (width < 54em) {
		.setup {
			display: grid;
			grid-template-columns: 2.8fr 1fr auto;
			gap: var(--space-3);
			padding: var(--space-4) var(--space-5);
		}
		.trip {
			grid-area: 2 / 1 / 3 / -1;
		}
		.algorithm {
			grid-area: 1 / 2 / 2 / -1;
		}
		.heuristic {
			grid-column: 1 / 3;
			margin: 0;
		}
	}
</style>
