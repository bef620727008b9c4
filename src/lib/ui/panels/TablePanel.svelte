<!-- The tables that students write in exams, up to the last finished step, a page at a time. -->
<script lang="ts">
	import { onMount } from 'svelte';
	import { sheetsOf } from '../../teach/exports/sheets.ts';
	import { LAYOUTS, layoutOf } from '../../teach/tables/layouts.ts';
	import { tablesOf } from '../../teach/tables/table.ts';
	import Popover from '../controls/Popover.svelte';
	import CopyTable from '../share/CopyTable.svelte';
	import LayoutField from '../tables/LayoutField.svelte';
	import LayoutTable from '../tables/LayoutTable.svelte';
	import TableExports from '../tables/TableExports.svelte';
	import { marksOf } from '../tables/table-marks.ts';
	import { movesByArrows } from './arrow-keys.ts';
	import type { PanelProps } from './props.ts';

	let { session, ui }: PanelProps = $props();

	/** Each row reads the whole trace, so a long run gets short pages, made once scrubbing rests. */
	const LONG_RUN = 20_000;
	const REST_MS = 90;
	/** A graph of an exam's size is written out in full. */
	const EXAM_SIZE = 26;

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

	const layout = $derived(layoutOf(run.settings, session.scenario.table));
	const isBySteps = $derived(LAYOUTS[layout].rowsAre === 'steps');
	const { world } = $derived(run.space);
	const tables = $derived(
		tablesOf(run, layout, {
			...(isBySteps ? { first, last } : { first: step, last: step }),
			mostListed: world.size <= EXAM_SIZE ? EXAM_SIZE : 3,
			mostNodes: isBySteps ? EXAM_SIZE : 60
		})
	);
	const hasDistances = $derived(tables[0].columns.some(({ kind }) => kind === 'distance'));

	let isOnMap = $state(true);
	const fitsMap = $derived(
		(layout === 'boxes' || layout === 'times') &&
			world.map.kind === 'graph' &&
			!world.map.edges.line &&
			world.size <= EXAM_SIZE
	);
	onMount(() => ui.addOverlay(() => (fitsMap && isOnMap ? { marks: marksOf(tables, step) } : {})));

	function showChange(box: HTMLElement): void {
		void tables;
		const row = box.querySelector<HTMLElement>(
			isBySteps ? 'tbody tr:last-child' : 'tr:has(.changed)'
		);
		if (!row) return;
		const top = row.offsetTop - box.querySelector('thead')!.offsetHeight;
		const bottom = row.offsetTop + row.offsetHeight - box.clientHeight;
		if (isBySteps || box.scrollTop > top || box.scrollTop < bottom) box.scrollTop = top;
		const changed = row.querySelector<HTMLElement>('.changed');
		if (changed && isBySteps) box.scrollLeft = changed.offsetLeft - box.clientWidth / 2;
	}
</script>

<div class="panel full-column">
	<!-- A table of nodes has no buttons by which the keyboard could scroll it. -->
	<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
	<div
		class="rows"
		class:behind={step !== finished}
		tabindex={isBySteps ? undefined : 0}
		{@attach showChange}
		{@attach isBySteps && movesByArrows}
	>
		<LayoutTable
			mode="watch"
			label={layout === 'trace' ? 'Trace table' : LAYOUTS[layout].title}
			{tables}
			{step}
			pointer={ui.pointer}
			onjump={(to) => session.playback.goTo(to)}
		/>
		{#if hasDistances || !tables[0].isComplete}
			<p class="muted">
				{#if hasDistances}A framed distance was just lowered, and a bold one is final.{/if}
				{#if !tables[0].isComplete}Only the nodes that changed here are shown.{/if}
			</p>
		{/if}
	</div>
	<footer class="flex-wrap">
		<LayoutField options={session.scenario} onchange={(table) => session.change({ table })} />
		{#if fitsMap}
			<label class="flex-row"><input type="checkbox" bind:checked={isOnMap} />On the map</label>
		{/if}
		<span class="gap"></span>
		{#if isBySteps && step >= pageSize}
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
		<CopyTable
			sheet={() => sheetsOf(run, layout, step)}
			class="quiet"
			onfault={(text) => (session.notice = text)}
		/>
		<Popover label="Export" class="quiet"><TableExports {run} {layout} /></Popover>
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
	.gap {
		flex: 1;
	}
	label {
		gap: var(--space-3);
		margin-left: var(--space-5);
	}
	p {
		position: sticky;
		left: 0;
		margin: 0;
		padding: var(--space-2) var(--space-6);
	}
	@container (width >= 42em) {
		.panel {
			font-size: var(--text-m);
		}
	}
</style>
