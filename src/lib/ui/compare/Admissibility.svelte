<!-- Whether a run's heuristic can mislead it, and a way to see the run go wrong, if it can. -->
<script lang="ts">
	import type { Run } from '../../maps/run.ts';
	import { mayLose } from '../../teach/compare/losing-trip.ts';
	import { auditStatusOf } from '../audit/audit-status.ts';

	interface Props {
		run: Run;
		/** What came of looking for a trip on which the run loses. */
		report?: string;
		onhunt?: () => void;
	}

	let { run, report, onhunt }: Props = $props();

	const { audit, short, reason } = $derived(auditStatusOf(run));
	const { weight } = $derived(run.settings);
</script>

<div>
	{#if !run.isInformed}<span></span>
	{:else if audit}
		<span class:bad={!audit.admissible}>
			{#if !audit.admissible}h is not admissible: it overestimates
			{:else if weight > 1}h is admissible, before its weight
			{:else}h is admissible: it never overestimates{/if}
		</span>
	{:else}
		<span title={reason}>h: {short.toLowerCase()}</span>
	{/if}
	{#if onhunt && !report && mayLose(run, audit)}<button class="link" onclick={onhunt}>
			Find a losing trip
		</button>{/if}
</div>
<p aria-live="polite">{report}</p>

<style>
	div {
		display: flex;
		justify-content: space-between;
		flex-wrap: wrap;
		column-gap: var(--space-4);
	}
	span {
		color: var(--tone, var(--muted));
	}
	.bad {
		font-weight: 600;
	}
	p {
		margin: 0;
	}
</style>
