<!-- One exercise on paper: the student's sheet, or its key. -->
<script lang="ts">
	import { runOn } from '../../../maps/run.ts';
	import { sheetsOf } from '../../../teach/exports/sheets.ts';
	import { mostSteps } from '../../../practice/exercise.ts';
	import type { Exercise } from '../../../practice/exercise.ts';
	import { greedyBeside } from '../../../practice/features.ts';
	import PaperGraph from './PaperGraph.svelte';

	let { exercise, isKey }: { exercise: Exercise; isKey: boolean } = $props();

	const { map, options, task, rules, key } = $derived(exercise);
	const run = $derived(runOn(map, options));
	const isGreedy = $derived(key.greedy && greedyBeside(run) === run);
	const { columns, rows } = $derived(sheetsOf(run, 'trace')[0]);
	/** As many as any exercise could need, so that their number gives nothing away. */
	const blanks = $derived(
		Array.from({ length: mostSteps(options) }, (_, at) =>
			columns.map((_, column) => (column === 0 ? String(at + 1) : ''))
		)
	);
	const facts = $derived([
		['Order', key.order.join(', ')],
		['Route', key.path.join(' → ')],
		['Cost', key.cost],
		...(key.greedy && !isGreedy
			? [
					['Greedy route', key.greedy.path.join(' → ')],
					['Its cost', key.greedy.cost]
				]
			: []),
		...(key.greedy && isGreedy
			? [['Cheapest?', `No: the least cost is ${key.greedy.bestCost}`]]
			: [])
	]);
</script>

<article class="flex-column" class:key={isKey} class:long={!isKey && blanks.length > 15}>
	<div class="top">
		<h2>{isKey ? `Key to ${map.name.toLowerCase()}` : map.name}</h2>
		{#if !isKey}<span>Name <i></i></span>{/if}
	</div>
	{#if !isKey}<p>{task}</p>{/if}
	<div class="graph"><PaperGraph {map} route={isKey ? key.path : []} /></div>
	{#if !isKey}
		<ul>
			{#each rules as rule (rule)}<li>{rule}</li>{/each}
		</ul>
	{/if}
	<table aria-label="Trace">
		<thead>
			<tr>
				{#each columns as { heading, kind } (heading)}<th class={kind}>{heading}</th>{/each}
			</tr>
		</thead>
		<tbody>
			{#each isKey ? rows : [rows[0], ...blanks] as row, at (at)}
				<tr>
					{#each row as cell, column (column)}<td class={columns[column].kind}>{cell}</td>{/each}
				</tr>
			{/each}
		</tbody>
	</table>
	{#if !isKey}<small>
			Give the lists as they stand after each step, with the next entry first. You may not need
			every row.
		</small>{/if}
	<dl class="flex-wrap">
		{#each facts as [title, value] (title)}
			<div>
				<dt>{title}</dt>
				<dd>{isKey ? value : ''}</dd>
			</div>
		{/each}
	</dl>
</article>

<style>
	article {
		gap: var(--space-5);
		background: #fff;
		color: #000;
		font-variant-numeric: tabular-nums;
		line-height: 1.35;
		break-inside: avoid;
	}
	h2,
	p,
	ul,
	dl,
	dd {
		margin: 0;
	}
	h2 {
		font-size: var(--text-xl);
		white-space: nowrap;
	}
	.top,
	span,
	dl div {
		display: flex;
		align-items: baseline;
		justify-content: space-between;
		gap: var(--space-4);
	}
	span {
		flex: 0 1 24em;
	}
	i,
	dd {
		flex: 1;
		border-bottom: 1px solid;
	}
	ul {
		padding-left: var(--space-6);
		font-size: var(--text-s);
	}
	table {
		flex: 1;
		width: 100%;
		border-collapse: collapse;
	}
	th,
	td {
		padding: var(--space-1) var(--space-3);
		border: 1px solid #777;
		text-align: left;
	}
	thead tr {
		height: 1.7em;
	}
	th {
		border-bottom: 2px solid #000;
	}
	:is(th, td):not(.list) {
		width: 7%;
		text-align: center;
		white-space: nowrap;
	}
	th.list + .list {
		width: 23%;
	}
	.long {
		--graph-height: 15em;
	}
	.long ul {
		columns: 2;
		column-gap: var(--space-9);
		font-size: var(--text-xs);
		line-height: 1.25;
	}
	.long tbody {
		font-size: var(--text-s);
		line-height: 1;
	}
	small {
		margin-top: calc(-1 * var(--space-3));
	}
	dl {
		gap: var(--space-6) var(--space-7);
		margin-top: var(--space-4);
	}
	dl div {
		flex: 1 1 100%;
	}
	dl div:nth-child(even) {
		flex: 3 1 12em;
	}
	dl div:nth-child(2n + 3) {
		flex: 1 1 5em;
	}
	dt {
		font-weight: 650;
	}
	.key {
		display: grid;
		grid-template: 'top graph' auto 'facts graph' 1fr 'table table' auto / 2fr 3fr;
	}
	.key .graph {
		grid-area: graph;
	}
	.key dl {
		grid-area: facts;
		display: grid;
		align-content: start;
		gap: var(--space-2);
	}
	.key dd {
		border: 0;
	}
	.key table {
		grid-area: table;
		font-size: var(--text-s);
	}
	@container (width < 36em) {
		.key {
			display: flex;
		}
	}
	@media screen {
		article:not(.key) tr {
			height: 1.8em;
		}
	}
	/* 180 by 245 mm fits within the margins of both A4 and Letter. */
	@media print {
		article {
			font-size: 3.6mm;
		}
		article:not(.key) {
			height: 245mm;
		}
		article:not(.key, :last-child) {
			break-after: page;
		}
		.key {
			padding-bottom: var(--space-9);
		}
	}
</style>
