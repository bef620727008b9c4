<!-- A student's answer, checked against the search, with the map beside it. -->
<script lang="ts">
	import { onMount } from 'svelte';
	import type { Snippet } from 'svelte';
	import type { Changes } from '../../../practice/alternatives.ts';
	import type { ComparisonPlan } from '../../../session/comparison-plan.ts';
	import type { Scenario } from '../../../session/scenario.ts';
	import Shell from '../../Shell.svelte';
	import Notice from '../../controls/Notice.svelte';
	import Progress from '../../controls/Progress.svelte';
	import { FIND_KEY, MAP_KEYS, closeCardKey } from '../../keys.ts';
	import MapPane from '../../map/MapPane.svelte';
	import SetupBar from '../../setup/SetupBar.svelte';
	import LayoutTable from '../../tables/LayoutTable.svelte';
	import type { UiState } from '../../ui-state.svelte.ts';
	import AnswerForm from './AnswerForm.svelte';
	import CheckResult from './CheckResult.svelte';
	import RoleField from './RoleField.svelte';
	import { comparisonFor } from './checked.ts';
	import type { TraceCheck } from './trace-check.svelte.ts';

	interface Props {
		check: TraceCheck;
		ui: UiState;
		linkTo: (scenario: Scenario) => string;
		compareLink: (plan: ComparisonPlan) => string;
		mapActions?: Snippet;
	}

	let { check, ui, linkTo, compareLink, mapActions }: Props = $props();
	let outcome = $state<HTMLElement>();

	const { session, result, fault } = $derived(check);
	const pasted = $derived((!check.isFilling && result?.check.tables) || []);

	onMount(() => ui.addOverlay(() => check.overlay));
	// On a phone the outcome may lie below the fold.
	$effect(() => {
		if (result ?? fault) outcome?.scrollIntoView({ block: 'nearest' });
	});

	function apply(changes: Changes): void {
		check.apply(changes);
		outcome?.focus({ preventScroll: true });
	}
</script>

<Shell source={session} keys={[FIND_KEY, ...MAP_KEYS, closeCardKey(ui)]}>
	{#snippet setup()}<SetupBar {session} {ui} {mapActions} />{/snippet}
	<div class="body" class:wide={check.isFilling || pasted.length > 0}>
		<div class="side">
			<AnswerForm {check} />
			{#if check.isSlow}<Progress text="Checking" oncancel={() => check.cancel()} />{/if}
			<section aria-label="Result" aria-live="polite" tabindex="-1" bind:this={outcome}>
				{#if fault}
					<Notice text={fault} />
				{:else if result}
					<CheckResult
						checked={result}
						pointer={ui.pointer}
						linkTo={(step) => linkTo({ ...session.scenario, predict: undefined, step })}
						compareLink={(mistake) => compareLink(comparisonFor(session.scenario, mistake))}
						onapply={apply}
					>
						{#if pasted.length > 0}
							<div class="understood" aria-live="off">
								<small class="muted">
									This is how your table was read. If a column is something else, change it.
								</small>
								<LayoutTable mode="marked" label="Your table, as it was read" checked={pasted}>
									{#snippet role(table, column)}
										<RoleField
											table={pasted[table]}
											{column}
											onchange={(role) => check.setRole(table, column, role)}
										/>
									{/snippet}
								</LayoutTable>
							</div>
						{/if}
					</CheckResult>
				{/if}
			</section>
		</div>
		<div class="map"><MapPane {session} {ui} isEditable isGuest /></div>
	</div>
</Shell>

<style>
	.body {
		display: grid;
		flex: 1;
		min-height: 0;
	}
	.side {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		align-content: start;
		gap: var(--space-5);
		padding: var(--space-5) var(--space-6);
	}
	section {
		outline: none;
		scroll-margin: var(--space-5);
	}
	.understood {
		display: grid;
		gap: var(--space-2);
	}
	.map {
		z-index: 0;
		min-width: 0;
		height: clamp(19em, 90cqw, 28em);
		border-top: 1px solid var(--rule);
	}
	@container (width >= 50em) {
		.body {
			grid-template: 'map side' minmax(0, 1fr) / minmax(0, 1fr) clamp(21em, 33%, 31em);
		}
		.wide {
			grid-template-columns: minmax(0, 1fr) min(56%, 56em);
		}
		.side {
			grid-area: side;
			overflow-y: auto;
			border-left: 1px solid var(--rule);
		}
		.map {
			grid-area: map;
			height: auto;
			border: 0;
		}
	}
</style>
