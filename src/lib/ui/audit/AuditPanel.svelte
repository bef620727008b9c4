<!-- Whether the heuristic can be trusted, and where it cannot. -->
<script lang="ts">
	import { onMount } from 'svelte';
	import { verdictSentence } from '../../teach/audit/verdict.ts';
	import Icon from '../../views/Icon.svelte';
	import HelpLink from '../controls/HelpLink.svelte';
	import type { PanelProps } from '../panels/props.ts';
	import EstimatePlot from './EstimatePlot.svelte';
	import Offenders from './Offenders.svelte';
	import { offenderMarks } from './marks.ts';
	import { auditStatusOf } from './audit-status.ts';

	let { session, ui }: PanelProps = $props();

	const run = $derived(session.run!);
	const { world } = $derived(run.space);
	const { audit, verdict, reason, tone, icon } = $derived(auditStatusOf(run));
	const { weight } = $derived(run.settings);

	const marks = $derived(audit && offenderMarks(audit, world));

	onMount(() => ui.addOverlay(() => ({ marks })));
</script>

<div class="frame">
	<div class="audit">
		<p class="verdict {tone} flex-row"><Icon name={icon} />{verdict}</p>
		{#if audit}
			<div class="plot"><EstimatePlot {audit} {world} pointer={ui.pointer} /></div>
			<div class="details">
				<Offenders {audit} {world} {ui} />
				<p>{verdictSentence(audit, world)}</p>
				{#if !run.usesHeuristic}
					<p class="muted">
						{run.algorithm.title} uses no heuristic. This is the one that A* would use: {audit.heuristic}.
					</p>
				{:else if weight > 1}
					<p class="muted">
						This is about h itself. At weight {weight}, A* may miss the cheapest route even with an
						admissible h.
					</p>
				{/if}
				<HelpLink page="heuristics">More on heuristics</HelpLink>
			</div>
		{:else}
			<p class="reason">{reason}</p>
		{/if}
	</div>
</div>

<style>
	.frame {
		height: 100%;
		container-type: size;
	}
	.audit {
		display: grid;
		grid-template: auto 1fr / 44% minmax(0, 1fr);
		gap: var(--space-2) var(--space-5);
		padding: var(--space-4) var(--gutter) var(--space-2);
	}
	p {
		margin: 0 0 var(--space-3);
		font-size: var(--text-s);
		overflow-wrap: anywhere;
	}
	.verdict {
		gap: var(--space-3);
		margin: 0;
		color: var(--tone);
		font-size: var(--text-m);
		font-weight: 650;
	}
	.fair {
		color: var(--current-edge);
	}
	.verdict,
	.reason {
		grid-column: 1 / -1;
	}
	.plot {
		position: sticky;
		top: 0.3em;
		height: clamp(9em, 100cqh - 2.6em, 15em);
	}
	@container (height > 24em) {
		.audit {
			grid-template: none / minmax(0, 1fr);
		}
		.plot {
			position: static;
			height: 45cqh;
		}
	}
</style>
