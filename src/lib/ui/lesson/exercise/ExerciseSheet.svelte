<!-- A student's graph, the table to fill in, and its mark. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { unlessRefused } from '../../../base/refusal.ts';
	import type { Assignment } from '../../../lesson/homework/assignment.ts';
	import type { Task } from '../../../lesson/tree.ts';
	import { checkCells } from '../../../practice/check-cells.ts';
	import { roomForSteps } from '../../../practice/exercise.ts';
	import { noticeFor } from '../../../session/setup.ts';
	import { blankCells, isGiven } from '../../../teach/tables/blank.ts';
	import Icon from '../../../views/Icon.svelte';
	import Notice from '../../controls/Notice.svelte';
	import PaperGraph from '../../practice/exercises/PaperGraph.svelte';
	import LayoutTable from '../../tables/LayoutTable.svelte';
	import TaskMark from '../TaskMark.svelte';
	import { getHost } from '../context.ts';

	let { assignment, task }: { assignment: Assignment; task: Task } = $props();

	const { homework } = getHost();
	const { map, options, table, tables, rules, seed } = $derived(assignment);
	const work = $derived(homework.workOn(task));
	const isClosed = $derived(homework.isClosed(task));
	const cells = $derived(Array.isArray(work.answer) ? work.answer : blankCells(tables));
	const isEmpty = $derived(
		cells.every((rows, at) =>
			rows.every((row, index) =>
				row.every((text, column) => !text.trim() || isGiven(tables[at], index, column))
			)
		)
	);
	const judge = () => checkCells(map, options, table, cells);
	/** The last try's verdict stays while the student mends her table. */
	let check = $state.raw(untrack(() => (work.isMarked ? unlessRefused(judge) : undefined)));
	let fault = $state<string>();

	function submit(): void {
		if (isClosed) return;
		fault = isEmpty ? 'Fill in the table first.' : undefined;
		if (fault) return;
		try {
			check = judge();
			homework.submit(task, cells, check.mark.earned / check.mark.outOf);
		} catch (error) {
			fault = `${noticeFor(error)} This has not cost you a try.`;
		}
	}
</script>

<div class="sheet">
	<div class="given">
		<p><strong>{assignment.task}</strong></p>
		<div class="graph">
			<PaperGraph {map} />
			{#if seed !== undefined}<small>Graph {seed}</small>{/if}
		</div>
		<ul class="muted">
			{#each rules as rule (rule)}<li>{rule}</li>{/each}
		</ul>
	</div>
	<div class="answer flex-column">
		<div class:unprinted={isEmpty}>
			<LayoutTable
				mode="fill"
				label="Your answer"
				{tables}
				bind:cells={() => cells, (typed) => ((fault = undefined), homework.write(task, typed))}
				checked={check?.tables}
				hidesRight={!isClosed}
				isReadonly={isClosed}
			/>
		</div>
		{#if isEmpty}
			<div class="blank"><LayoutTable mode="blank" {tables} room={roomForSteps(assignment)} /></div>
		{/if}
		<div class="foot flex-row flex-wrap">
			<button class="primary unprinted" aria-disabled={isClosed} onclick={submit}>
				Check my table
			</button>
			<TaskMark {task} />
		</div>
		{#if fault}<Notice text={fault} />{/if}
		<div aria-live="polite">
			{#if check}
				<div class="verdict {check.correct ? 'good' : 'bad'}">
					<strong class="flex-row">
						<Icon name={check.correct ? 'check' : 'close'} />{check.headline}
					</strong>
					{#each check.mistakes as { name, sentence } (name)}<p>{sentence}</p>{/each}
					<!-- It gives a right value away, so it waits while limited tries remain. -->
					{#if check.correct || isClosed || task.tries === undefined}<p>{check.explanation}</p>{/if}
				</div>
			{/if}
		</div>
	</div>
</div>

<style>
	.sheet {
		display: grid;
		gap: var(--space-5) var(--space-8);
		padding: var(--space-6);
		border: 1px solid var(--rule);
		border-radius: 0.6em;
	}
	.sheet > * {
		min-width: 0;
	}
	@container (width >= 58em) {
		.sheet {
			grid-template-columns: 2fr 3fr;
			padding: var(--space-7);
		}
	}
	p {
		margin: 0;
	}
	p strong {
		font-weight: 550;
	}
	/* The graph is drawn for paper, in either theme. */
	.graph {
		margin-block: var(--space-5);
		padding: var(--space-4);
		border-radius: var(--radius);
		background: var(--paper);
		color: var(--muted);
		color-scheme: light;
	}
	small {
		display: block;
		font-size: var(--text-xs);
		text-align: right;
	}
	ul {
		margin: 0;
		padding-left: var(--space-7);
		font-size: var(--text-s);
	}
	.answer {
		gap: var(--space-5);
	}
	.foot {
		gap: var(--space-2) var(--space-6);
		font-size: var(--text-l);
	}
	button {
		padding-inline: var(--space-6);
		font-size: var(--text-s);
	}
	.verdict {
		display: grid;
		gap: var(--space-3);
		padding: var(--space-5) var(--space-6);
		border-radius: var(--radius);
		background: var(--bad-wash);
	}
	.good {
		background: var(--good-wash);
	}
	.verdict strong {
		gap: var(--space-3);
		color: var(--tone);
	}
	/* On a phone, the graph needs all the width that there is. */
	@container (width < 30em) {
		.sheet {
			padding-inline: 0;
			border-inline: 0;
			border-radius: 0;
		}
		.graph {
			margin-inline: calc(-1 * var(--space-5));
			padding-inline: var(--space-1);
		}
	}
	@media screen {
		.blank {
			display: none;
		}
	}
	@media print {
		.sheet {
			break-inside: avoid;
		}
		.unprinted {
			display: none;
		}
	}
</style>
