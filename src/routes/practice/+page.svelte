<script lang="ts">
	import { goto } from '$app/navigation';
	import { resolve } from '$app/paths';
	import { onDestroy } from 'svelte';
	import { planPairs } from '$lib/session/comparison-plan.ts';
	import type { ComparisonPlan } from '$lib/session/comparison-plan.ts';
	import { scenarioPairs, toFragment } from '$lib/session/scenario.ts';
	import type { Scenario } from '$lib/session/scenario.ts';
	import Debugger from '$lib/ui/Debugger.svelte';
	import Exercises from '$lib/ui/practice/exercises/Exercises.svelte';
	import CheckTrace from '$lib/ui/practice/check/CheckTrace.svelte';
	import { inChecker } from '$lib/workers/checking.ts';
	import AppPage from '../AppPage.svelte';
	import OwnMapActions from '../OwnMapActions.svelte';
	import ShareButton from '../ShareButton.svelte';
	import { orOpeningMap, syncAddressBar } from '../address-bar.svelte.ts';
	import { PARTS, Practice } from '$lib/ui/practice/practice.svelte.ts';
	import type { Part } from '$lib/ui/practice/practice.svelte.ts';

	const PURPOSES: Record<Part, string> = {
		predict: 'Pick each step before the search takes it.',
		check: 'Find the first wrong step in your homework, and why it is wrong.',
		exercises: 'Print sheets and answer keys, from your graph or a different one for each student.'
	};

	const practice = new Practice({
		text: (args, signal) => inChecker('checkAnswer', args, { signal }),
		cells: (args, signal) => inChecker('checkCells', args, { signal })
	});
	const { session, ui, check, batch } = practice;
	syncAddressBar(
		(pairs) => practice.open(orOpeningMap(pairs)),
		() => practice.pairs
	);
	// There are no tabs here, so whatever asks for one, as the heuristic's badge does, goes to the debugger.
	session.onChange(() => {
		// eslint-disable-next-line svelte/no-navigation-without-resolve -- linkTo resolves it
		if (session.scenario.tab) goto(linkTo({ ...session.snapshot, predict: undefined }));
	});
	onDestroy(() => practice.close());

	const linkTo = (scenario: Scenario): string =>
		`${resolve(scenario.predict ? '/practice' : '/')}#${toFragment(scenarioPairs(scenario))}`;
	const compareLink = (plan: ComparisonPlan): string =>
		`${resolve('/compare')}#${toFragment(planPairs(plan))}`;
</script>

{#snippet mapActions()}<OwnMapActions {session} />{/snippet}

<AppPage
	title="Practice"
	description="Predict the steps of A*, Dijkstra, BFS and DFS, check a trace from homework, and print exercises with an answer key."
>
	{#snippet actions()}
		{#if practice.part === 'predict'}<ShareButton {session} />{/if}
	{/snippet}
	<div class="practice full-column">
		<div class="parts flex-row">
			<div class="segments" role="group" aria-label="Kind of practice">
				{#each Object.keys(PARTS) as Part[] as part (part)}
					<button aria-pressed={part === practice.part} onclick={() => practice.show(part)}>
						{PARTS[part]}
					</button>
				{/each}
			</div>
			{#if practice.part}<p class="muted">{PURPOSES[practice.part]}</p>{/if}
		</div>
		<div class="part">
			{#if practice.part === 'exercises'}
				<Exercises {batch} {linkTo} />
			{:else if practice.part === 'check' && session.run}
				<CheckTrace {check} {ui} {linkTo} {compareLink} {mapActions} />
			{:else}
				<Debugger {session} {ui} {mapActions} />
			{/if}
		</div>
	</div>
</AppPage>

<style>
	.parts {
		gap: var(--space-6);
		padding: var(--space-4) var(--space-6);
		border-bottom: 1px solid var(--rule);
		background: var(--wash);
	}
	p {
		margin: 0;
	}
	.part {
		flex: 1;
		min-height: 0;
	}
	@media (width < 46em) {
		.parts {
			padding-inline: var(--space-5);
		}
		.segments,
		button {
			flex: auto;
		}
		p {
			display: none;
		}
	}
	@media print {
		.parts {
			display: none;
		}
		.practice,
		:global(div:has(> main > .practice)) {
			display: block !important;
			height: auto !important;
			min-height: 0 !important;
		}
		:global(html:has(.practice)) {
			color-scheme: light;
		}
	}
</style>
