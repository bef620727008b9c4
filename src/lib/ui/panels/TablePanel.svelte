<!-- The tables that students write in exams, up to the last finished step, a page at a time. -->
<script lang="ts">
	import { sheetsOf } from '../../teach/exports/sheets.ts';
	import type { Sheet } from '../../teach/exports/sheets.ts';
	import CopyTable from '../share/CopyTable.svelte';
	import DistanceRows from './DistanceRows.svelte';
	import TraceRows from './TraceRows.svelte';
	import { movesByArrows } from './arrow-keys.ts';
	import type { PanelProps } from './props.ts';

	let { session, ui }: PanelProps = $props();

	/** Each row reads the whole trace, so a long run gets short pages, made once scrubbing rests. */
	const LONG_RUN = 20_000;
	const REST_MS = 90;

	const run = $derived(session.run!);
	const isLong = $derived(run.trace.size > LONG_RUN);
	const pageSize = $derived(isLong ? 6 : run.trace.length <= 60 ? 61 : 15);
	const finished = $derived(session.playback.step - Number(session.playback.event !== undefined));
	let rested = $state<number>();
	const step = $derived(Math.min(isLong ? (rested ?? 0) : finished, run.trace.length));
	$effect(() => {
		const wanted = finished;
		const timer = setTimeout(() => (rested = wanted), REST_MS);
		return () => clearTimeout(timer);
	});

	/** The page's last row. Paging moves it, and the next step brings it back. */
	let last = $derived(step);
	const first = $derived(Math.max(0, last - pageSize + 1));

	let prefersDistances = $state(false);
	const hasDistances = $derived(run.algorithm.hasDistanceTable);
	const Rows = $derived(hasDistances && prefersDistances ? DistanceRows : TraceRows);

	function sheet(): Sheet {
		const [trace, distances] = sheetsOf(run, undefined, step);
		return Rows === DistanceRows && distances ? distances : trace;
	}

	function showLastRow(box: HTMLElement): void {
		void [last, Rows, run];
		const row = box.querySelector<HTMLElement>('tbody tr:last-child')!;
		box.scrollTop = row.offsetTop - box.querySelector('thead')!.offsetHeight;
		const changed = row.querySelector<HTMLElement>('.changed');
		if (changed) box.scrollLeft = changed.offsetLeft - box.clientWidth / 2;
	}
</script>

<div class="panel full-column">
	<div class="rows" class:behind={step !== finished} {@attach showLastRow} {@attach movesByArrows}>
		<Rows
			{run}
			{first}
			{last}
			{step}
			pointer={ui.pointer}
			onjump={(to) => session.playback.goTo(to)}
		/>
	</div>
	<footer class="flex-wrap">
		{#if hasDistances}
			<div class="segments" role="group" aria-label="Table">
				<button aria-pressed={!prefersDistances} onclick={() => (prefersDistances = false)}>
					Trace
				</button>
				<button aria-pressed={prefersDistances} onclick={() => (prefersDistances = true)}>
					Distances
				</button>
			</div>
		{/if}
		{#if step >= pageSize}
			<div>
				<button
					class="quiet"
					aria-disabled={first === 0}
					onclick={() => (last = Math.max(pageSize - 1, first - 1))}
				>
					Earlier
				</button>
				<button
					class="quiet"
					aria-disabled={last === step}
					onclick={() => (last = Math.min(step, last + pageSize))}
				>
					Later
				</button>
			</div>
		{/if}
		<CopyTable {sheet} class="quiet" onfault={(text) => (session.notice = text)} />
	</footer>
</div>

<style>
	.panel {
		font-size: var(--text-s);
	}
	.rows {
		position: relative;
		flex: 1;
		min-height: 0;
		overflow: auto;
		overflow-anchor: none;
		scrollbar-width: thin;
	}
	.behind {
		opacity: 0.5;
	}
	footer {
		position: relative;
		justify-content: end;
		padding: var(--space-1) var(--space-4);
		border-top: 1px solid var(--rule);
	}
	.segments {
		margin-right: auto;
	}
	@container (width >= 42em) {
		.panel {
			font-size: var(--text-m);
		}
	}
	/* The look that both tables share. */
	.rows :global {
		table {
			width: 100%;
			border-spacing: 0;
			font-variant-numeric: tabular-nums;
		}
		th,
		td {
			padding: var(--space-2) var(--space-4);
			border-bottom: 1px solid var(--rule);
			background: var(--paper);
			font-weight: 400;
			text-align: left;
			vertical-align: baseline;
		}
		tr > :first-child {
			padding-left: var(--space-6);
		}
		thead th {
			position: sticky;
			top: 0;
			z-index: 1;
			font-weight: 600;
			white-space: nowrap;
		}
		tbody tr {
			cursor: pointer;
		}
		tbody tr:hover > * {
			background: var(--wash);
		}
		tbody tr[aria-current] > * {
			background: var(--current-wash);
		}
		button.link {
			min-width: 24px;
			min-height: 24px;
		}
		b {
			font-weight: 650;
		}
	}
</style>
