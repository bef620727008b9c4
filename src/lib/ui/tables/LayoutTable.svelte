<!-- A layout's tables: watched as they fill, on paper, filled in by keyboard, or marked. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import type { CheckedTable } from '../../practice/result.ts';
	import { blankCells, withCell } from '../../teach/tables/blank.ts';
	import type { Table } from '../../teach/tables/table.ts';
	import type { Pointer } from '../../views/view.svelte.ts';
	import FillHelp from './FillHelp.svelte';
	import FilledRows from './FilledRows.svelte';
	import MarkedCell from './MarkedCell.svelte';
	import WatchedRows from './WatchedRows.svelte';

	interface Props {
		mode: 'watch' | 'blank' | 'key' | 'fill' | 'marked';
		/** From `tablesOf`. A marked answer needs none. */
		tables?: Table[];
		label?: string;
		/** Watch: the step on show, and where a click on a row goes. */
		step?: number;
		pointer?: Pointer;
		onjump?: (step: number) => void;
		/** Blank: how many steps there is room for. */
		room?: number;
		/** Fill: what has been typed, starting from `blankCells`. */
		cells?: string[][][];
		isReadonly?: boolean;
		/** Fill and marked: the verdict on each cell. */
		checked?: CheckedTable[];
		hidesRight?: boolean;
		/** Marked: what stands under a column's heading. */
		role?: Snippet<[table: number, column: number]>;
	}

	let {
		mode,
		tables = [],
		label = 'Table',
		step = 0,
		pointer,
		onjump,
		room,
		cells = $bindable([]),
		isReadonly = false,
		checked = [],
		hidesRight = false,
		role
	}: Props = $props();
	let box = $state<HTMLElement>();

	const shown = $derived(mode === 'marked' ? checked : tables);
	const printed = $derived(
		mode === 'blank'
			? blankCells(tables, room)
			: tables.map(({ rows }) => rows.map((row) => row.cells.map(({ text }) => text)))
	);
	const wrong = $derived(
		checked.flatMap(({ rows }) => rows.flat()).filter((it) => it.status === 'wrong')
	);

	/** In a wide table the first slip may lie out of sight. */
	function showSlip(frame: HTMLElement): void {
		void checked;
		const slip = frame.querySelector<HTMLElement>('.wrong:not(.carried)');
		// With half a cell to spare, to show that the table goes on.
		if (slip) frame.scrollLeft = slip.offsetLeft + 1.5 * slip.offsetWidth - frame.clientWidth;
	}
</script>

<div class="layout {mode}" class:paper={mode === 'blank' || mode === 'key'} bind:this={box}>
	{#if mode === 'fill' && !isReadonly}<FillHelp {tables} {box} />{/if}
	<div class="tables">
		{#each shown as { rowsAre, columns }, at (at)}
			<!-- A wide table scrolls, which the keyboard must be able to do too. -->
			<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
			<div
				class="frame {rowsAre}"
				tabindex={mode === 'marked' || isReadonly ? 0 : undefined}
				{@attach showSlip}
			>
				<table aria-label={rowsAre === 'edges' ? 'Classes of the edges' : label}>
					{#if mode === 'watch'}
						<WatchedRows table={tables[at]} {step} {pointer} {onjump} />
					{:else}
						<thead>
							<tr>
								{#each columns as column, index (index)}
									<th
										scope="col"
										class={mode === 'marked' ? undefined : tables[at].columns[index].kind}
									>
										<bdi>{column.heading}</bdi>
										{@render role?.(at, index)}
									</th>
								{/each}
							</tr>
						</thead>
						<tbody>
							{#if mode === 'fill'}
								<FilledRows
									table={tables[at]}
									cells={cells[at] ?? []}
									checked={checked[at]}
									{hidesRight}
									{isReadonly}
									onedit={(row, column, text) =>
										(cells = withCell(tables, cells, [at, row, column], text))}
								/>
							{:else if mode === 'marked'}
								{#each checked[at].rows as row, index (index)}
									<tr>
										{#each row as cell, column (column)}
											<MarkedCell {cell} {hidesRight}><bdi>{cell.text}</bdi></MarkedCell>
										{/each}
									</tr>
								{/each}
							{:else}
								{#each printed[at] as row, index (index)}
									<tr>
										{#each row as text, column (column)}
											<td class={tables[at].columns[column].kind}>{text}</td>
										{/each}
									</tr>
								{/each}
							{/if}
						</tbody>
					{/if}
				</table>
			</div>
		{/each}
	</div>
	{#if wrong.length > 0}
		<small class="muted">
			✗ is a slip.
			{#if wrong.some((it) => it.isCarried)}↳ follows from an earlier slip, and keeps its mark.{/if}
			{#if !hidesRight}The right value is under it.{/if}
		</small>
	{/if}
</div>

<style>
	.layout {
		display: flex;
		flex-direction: column;
		gap: var(--space-3);
		min-width: 0;
		font-variant-numeric: tabular-nums;
	}
	.tables {
		display: flex;
		flex: 1;
		flex-wrap: wrap;
		align-items: start;
		gap: var(--space-6);
	}
	.frame {
		flex: 2 1 auto;
		min-width: 0;
		max-width: 100%;
	}
	.edges {
		flex-grow: 1;
	}
	table {
		width: 100%;
		border-spacing: 0;
	}
	.layout :global(:where(th, td)) {
		padding: var(--cell-padding, var(--space-2) var(--space-4));
		border-bottom: 1px solid var(--rule);
		font-weight: 400;
		text-align: left;
		vertical-align: baseline;
	}
	.layout :global(thead th) {
		font-weight: 600;
		white-space: nowrap;
	}

	:is(.fill, .marked) .frame {
		position: relative;
		overflow-x: auto;
		border: 1px solid var(--rule);
		border-radius: var(--radius);
		scrollbar-width: thin;
	}
	:is(.fill, .marked) :global(:is(th, td):not(:last-child)) {
		border-right: 1px solid var(--rule);
	}
	:is(.fill, .marked) :global(tbody tr:last-child > *) {
		border-bottom: 0;
	}
	:is(.fill, .marked) :global(th) {
		background: var(--wash);
	}
	:is(.fill, .marked) :global(tr > :first-child) {
		position: sticky;
		left: 0;
		z-index: 1;
	}
	.marked :global(td:first-child:not(.wrong)) {
		background: var(--paper);
	}
	.fill .frame {
		scroll-padding-left: 5em;
	}
	.fill :global(thead th) {
		white-space: normal;
	}
	.marked :global(.own bdi) {
		width: max-content;
		max-width: 15em;
	}
	.fill th.nodes {
		width: 32%;
	}

	/* A blank table takes whatever height its page has left. */
	.blank .tables {
		align-items: stretch;
	}
	.blank .frame {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
	}
	.paper table {
		width: calc(100% - 1px);
		border-collapse: collapse;
	}
	.paper :is(th, td) {
		padding: var(--space-1) var(--space-3);
		border: 1px solid #777;
		text-align: center;
		vertical-align: middle;
	}
	.paper thead th {
		height: 1.7em;
		border-bottom: 2px solid #000;
		white-space: normal;
	}
	.paper tr {
		break-inside: avoid;
	}
	.blank td {
		height: var(--row-height, 1.8em);
	}
	.paper .steps :is(.number, .node) {
		width: 7%;
	}
	.paper :is(.nodes, .numbers):is(th, td) {
		text-align: left;
	}
	.blank th.numbers {
		width: 45%;
	}
	.paper th.nodes + .nodes {
		width: 25%;
	}
	.paper .steps tr:has(.distance) .nodes {
		width: 14%;
	}
	.paper .steps table:has(.distance) {
		table-layout: fixed;
		font-size: var(--text-s);
		overflow-wrap: anywhere;
	}
</style>
