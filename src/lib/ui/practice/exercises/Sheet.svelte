<!-- One exercise on paper: the student's sheet, or its key. -->
<script lang="ts">
	import { runOn } from '../../../maps/run.ts';
	import { roomForSteps } from '../../../practice/exercise.ts';
	import type { Exercise } from '../../../practice/exercise.ts';
	import { greedyBeside } from '../../../practice/features.ts';
	import { verdictOn } from '../../../practice/own-exercise.ts';
	import { keyTitle } from '../../../practice/task.ts';
	import { brief } from '../../../teach/numbers.ts';
	import { LAYOUTS } from '../../../teach/tables/layouts.ts';
	import { tablesOf } from '../../../teach/tables/table.ts';
	import LayoutTable from '../../tables/LayoutTable.svelte';
	import { hintsFor } from '../../tables/hints.ts';
	import PaperGraph from './PaperGraph.svelte';
	import WrongAnswers from './WrongAnswers.svelte';

	let { exercise, isKey }: { exercise: Exercise; isKey: boolean } = $props();

	const { seed, map, options, table = 'trace', task, rules, key } = $derived(exercise);
	const run = $derived(runOn(map, options));
	const isGreedy = $derived(key.greedy && greedyBeside(run) === run);
	const tables = $derived(tablesOf(run, table));
	const room = $derived(roomForSteps(exercise));
	const isBySteps = $derived(LAYOUTS[table].rowsAre === 'steps');
	const rows = $derived(isBySteps ? room : Math.max(...tables.map((it) => it.rows.length)));
	const facts = $derived([
		['Order', key.order.join(', ')],
		...(run.hasGoal
			? [
					['Route', key.path?.join(' → ') ?? 'None is found'],
					['Cost', key.cost === null ? '–' : brief(key.cost, 6)]
				]
			: []),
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

<article class="flex-column" class:key={isKey} class:long={!isKey && rows > 15}>
	<div class="top">
		<h2>{isKey ? keyTitle(exercise) : map.name}</h2>
		{#if !isKey}<span>Name <i></i></span>{/if}
	</div>
	{#if !isKey}<p>{task}</p>{/if}
	<div class="graph"><PaperGraph {map} route={isKey ? key.path : null} /></div>
	{#if !isKey}
		<ul>
			{#each rules as rule (rule)}<li>{rule}</li>{/each}
		</ul>
	{/if}
	<div class="table" class:crowded={tables[0].columns.length > 13}>
		<LayoutTable mode={isKey ? 'key' : 'blank'} label={LAYOUTS[table].title} {tables} {room} />
	</div>
	{#if !isKey}<small>
			{hintsFor(tables)}
			{isBySteps ? 'You may not need every row.' : ''}
		</small>{/if}
	<dl class="flex-wrap">
		{#each facts as [title, value] (title)}
			<div>
				<dt>{title}</dt>
				<dd>{isKey ? value : ''}</dd>
			</div>
		{/each}
	</dl>
	{#if isKey && key.mistakes}
		<div class="wrong flex-column">
			{#if key.mistakes.some((it) => it.caught)}<WrongAnswers {exercise} />{/if}
			{#if seed === undefined}<p>{verdictOn(exercise)}</p>{/if}
		</div>
	{/if}
	{#if map.credit}<small class="credit">{map.credit}</small>{/if}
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
		flex: none;
		max-width: 70%;
		font-size: var(--text-xl);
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
	.table {
		display: grid;
		flex: 1;
		grid-template-columns: minmax(0, 1fr);
	}
	.crowded {
		font-size: var(--text-xs);
		overflow-wrap: anywhere;
	}
	.long {
		--graph-height: 12em;
	}
	.long ul {
		columns: 2;
		column-gap: var(--space-9);
		font-size: var(--text-xs);
		line-height: 1.25;
	}
	.long .table {
		--row-height: 1em;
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
		grid-template: 'top graph' auto 'facts graph' 1fr / 2fr 3fr;
	}
	.key h2 {
		max-width: 100%;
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
	.key :is(.table, .wrong, .credit) {
		grid-column: 1 / -1;
	}
	.key :is(.table:not(.crowded), .wrong) {
		font-size: var(--text-s);
	}
	.wrong {
		gap: var(--space-5);
	}
	@container (width < 36em) {
		.key {
			display: flex;
		}
	}
	/* 180 by 245 mm fits within the margins of both A4 and Letter. */
	@media print {
		article {
			--row-height: 1.4em;
			font-size: 3.6mm;
		}
		article:not(.key) {
			min-height: 245mm;
		}
		article:not(.key, :last-child) {
			break-after: page;
		}
		.key:not(:last-child) {
			margin-bottom: var(--space-9);
		}
	}
</style>
