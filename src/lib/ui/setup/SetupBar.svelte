<script lang="ts">
	import type { Snippet } from 'svelte';
	import { hasNegativeCost } from '../../maps/negative-costs.ts';
	import type { Session } from '../../session/session.svelte.ts';
	import type { UiState } from '../ui-state.svelte.ts';
	import AlgorithmField from './AlgorithmField.svelte';
	import Conventions from './Conventions.svelte';
	import CourseCaveat from './CourseCaveat.svelte';
	import { algorithmChange } from './course.svelte.ts';
	import HeuristicField from './HeuristicField.svelte';
	import MapPicker from './MapPicker.svelte';
	import TripFields from './TripFields.svelte';

	interface Props {
		session: Session;
		ui?: UiState;
		/** Goes beside the choice of map: the site's ways to bring one's own. */
		mapActions?: Snippet;
		/** For a beginner: it keeps back the words that only an expert knows. */
		isPlain?: boolean;
	}

	let { session, ui, mapActions, isPlain = false }: Props = $props();

	const run = $derived(session.run!);
	/** Trying another algorithm on negative costs is asking to see what it does with them. */
	const anyway = $derived(hasNegativeCost(run.space.world) && { negative: 'allow' as const });
</script>

<div class="frame">
	<HeuristicField {session} {isPlain}>
		{#snippet children(heuristic, editor)}
			<div class="setup" role="group" aria-label="Search setup">
				<div class="map"><MapPicker {session} picksAlgorithm />{@render mapActions?.()}</div>
				{#if !run.space.world.fixedGoals}<div class="trip">
						<TripFields {session} {ui} />
					</div>{/if}
				<div class="search">
					<div class="algorithm">
						<AlgorithmField
							value={run.settings.algorithm}
							onchange={(algorithm) =>
								session.change({ ...algorithmChange(algorithm, session.scenario), ...anyway })}
						/>
					</div>
					<div class="heuristic">{@render heuristic()}</div>
					<div class="conventions">
						<Conventions
							options={session.scenario}
							onchange={(patch) => session.change(patch)}
							isCompact={isPlain}
						/>
					</div>
				</div>
			</div>
			{@render editor()}
		{/snippet}
	</HeuristicField>
	<CourseCaveat options={session.scenario} />
</div>

<style>
	.frame {
		position: relative;
		z-index: 3;
		container-type: inline-size;
	}
	/* Each field is as wide as its words. Rather than cut one, the bar takes a second row. */
	.setup {
		display: flex;
		flex-wrap: wrap;
		gap: var(--space-3) var(--space-6);
		padding: var(--space-4) var(--space-6);
		border-bottom: 1px solid var(--rule);
	}
	.setup div {
		min-width: 0;
	}
	.setup :global(select) {
		field-sizing: content;
	}
	.map,
	.heuristic,
	.search {
		display: flex;
		gap: var(--space-2);
	}
	.search {
		flex: auto;
		gap: var(--space-4);
	}
	.setup .algorithm {
		min-width: 6em;
	}
	.conventions {
		flex: none;
		margin-left: auto;
	}
	@container (width < 40em) {
		.setup {
			gap: var(--space-2) var(--space-4);
			padding: var(--space-3) var(--space-5);
		}
		.search {
			display: contents;
		}
		.map {
			flex: 1 1 70%;
		}
		.trip {
			flex-basis: 100%;
			order: 1;
		}
		.algorithm,
		.heuristic {
			flex: auto;
			order: 2;
		}
	}
</style>
