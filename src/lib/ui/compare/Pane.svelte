<!-- One run of a comparison: what it is, its map, and the head of its queue. -->
<script lang="ts">
	import type { Comparison } from '../../session/comparison.svelte.ts';
	import type { Scenario } from '../../session/scenario.ts';
	import { formatApart } from '../../teach/audit/verdict.ts';
	import { VARIANTS } from '../../teach/compare/variant.ts';
	import { onlyTakenBy } from '../../teach/compare/divergence.ts';
	import { nameOf } from '../../teach/naming.ts';
	import { counted, withUnit } from '../../teach/numbers.ts';
	import Icon from '../../views/Icon.svelte';
	import MapView from '../../views/MapView.svelte';
	import type { Marks } from '../../views/view.svelte.ts';
	import Popover from '../controls/Popover.svelte';
	import { outcomeMarks } from '../outcome-marks.ts';
	import Figures from '../panels/Figures.svelte';
	import type { UiState } from '../ui-state.svelte.ts';
	import Letter, { letterOf } from './Letter.svelte';
	import QueueHead from './QueueHead.svelte';
	import RunSetup from './RunSetup.svelte';

	interface Props {
		comparison: Comparison;
		at: number;
		ui: UiState;
		pair?: [number, number];
		isGuest: boolean;
		hasSetup: boolean;
		linkTo?: (scenario: Scenario) => string;
	}

	let { comparison, at, ui, pair, isGuest, hasSetup, linkTo }: Props = $props();

	const moment = $derived(comparison.moments[at]);
	const title = $derived(comparison.titles[at]);
	const { run, outcome, step } = $derived(moment);
	const name = $derived(`run ${letterOf(at)}`);

	/** The same for every pane, so that equal costs look equal. */
	const showCost = $derived(
		formatApart(
			...comparison.ends.flatMap((end) => (end.outcome === 'found' ? end.route!.cost : []))
		)
	);
	const news = $derived.by(() => {
		const steps = counted(step, 'step');
		if (outcome === 'found') {
			const { unit } = run.space.world;
			return `${unit ? '' : 'Cost '}${withUnit(showCost(moment.route!.cost), unit)} in ${steps}`;
		}
		if (outcome === 'limit') return comparison.isPaused(at) ? 'Paused' : 'Budget reached';
		if (outcome) return `${run.space.goals.length > 0 ? 'No path' : 'Ended'} after ${steps}`;
		return step === 0 ? '' : `Took ${nameOf(run, moment.current)}`;
	});

	const marks = $derived.by((): Marks => {
		if (!pair?.includes(at) || pair.some((it) => it >= comparison.runs.length))
			return outcomeMarks(moment);
		const [first, second] = pair.map((it) => comparison.runs[it]);
		const now = comparison.playback.step;
		const [isFirst, isSecond] = [onlyTakenBy(first, second, now), onlyTakenBy(second, first, now)];
		return {
			toneOf: (place) => (isFirst(place) ? 'first' : isSecond(place) ? 'second' : undefined)
		};
	});
</script>

<div class="pane flex-column" role="group" aria-label="Run {letterOf(at)}: {title}">
	<div class="head flex-row">
		<Letter {at} />
		<div class="title">
			{#if hasSetup}
				<Popover label="{title}: change {name}" class="quiet" width={25}>
					{#snippet face()}<b>{title}</b><Icon name="down" />{/snippet}
					<RunSetup {comparison} {at} />
				</Popover>
			{:else}<b>{title}</b>{/if}
		</div>
		<span class="news" class:over={outcome}>{news}</span>
		{#if linkTo}
			{@const label = `Open ${name} in the debugger`}
			<!-- eslint-disable svelte/no-navigation-without-resolve -- the caller makes the address -->
			<a
				class="button quiet"
				href={linkTo(comparison.scenarioOf(at))}
				target={isGuest ? '_blank' : undefined}
				aria-label={label}
				title={label}
			>
				<Icon name="link" />
			</a>
		{/if}
		{#if hasSetup && comparison.runs.length > VARIANTS.fewest}
			<button
				class="quiet remove"
				aria-label="Remove {name}"
				title="Remove {name}"
				onclick={() => comparison.removeRun(at)}
			>
				<Icon name="close" />
			</button>
		{/if}
	</div>
	<div class="view" class:aiming={ui.picking}>
		<MapView
			{moment}
			pointer={ui.pointer}
			viewpoint={ui.viewpoint}
			display={comparison.scenario}
			selected={ui.selected}
			{marks}
			runs={comparison.runs}
			{isGuest}
			isBrief
			onpick={(place) => ui.pick(comparison, place)}
		/>
	</div>
	<div class="figures"><Figures {moment} /></div>
	<QueueHead {moment} pointer={ui.pointer} isTall={comparison.runs.length === 2} />
</div>

<style>
	.pane {
		background: var(--paper);
		container-type: size;
	}
	.head {
		min-height: 2.25em;
		padding: 0 var(--space-2) 0 var(--space-5);
		border-bottom: 1px solid var(--rule);
	}
	.title {
		display: flex;
		min-width: 3em;
	}
	.title > :global(button) {
		gap: var(--space-1);
		min-width: 0;
		min-height: 2em;
		margin-left: var(--space-1);
		padding: 0 var(--space-2);
	}
	.title > b {
		margin-left: var(--space-4);
	}
	b {
		line-height: 1.1;
		text-align: left;
		white-space: normal;
	}
	.news {
		flex: 1 0 9em;
		line-height: 1.1;
		margin: 0 var(--space-3);
		color: var(--muted);
		font-size: var(--text-s);
		font-variant-numeric: tabular-nums;
		text-align: right;
	}
	.over {
		color: var(--ink);
	}
	a,
	.remove {
		flex: none;
		width: 1.9em;
		min-height: 1.9em;
		padding: 0;
		color: var(--muted);
	}
	.view {
		position: relative;
		flex: 1;
		font-size: var(--text-s);
	}
	.figures {
		--gutter: var(--space-5);
		font-size: var(--text-s);
	}
	.aiming :global(.surface) {
		cursor: crosshair;
	}
	@container (width < 20em) {
		.head {
			flex-wrap: wrap;
			padding-left: var(--space-4);
		}
		.title {
			width: calc(100% - 1.5em);
			font-size: var(--text-s);
		}
		.news {
			flex-basis: 4em;
			margin: 0;
			font-size: var(--text-xs);
			text-align: left;
		}
		a,
		.remove {
			width: max(24px, 1.6em);
		}
	}
</style>
