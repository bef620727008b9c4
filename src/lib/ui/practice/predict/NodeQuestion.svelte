<!-- Which node is next: those that wait, with what it takes to work that out. -->
<script lang="ts">
	import { SETTINGS } from '../../../search/settings.ts';
	import { frontierName } from '../../../teach/naming.ts';
	import { counted } from '../../../teach/numbers.ts';
	import { candidatesFor } from '../../../practice/candidates.ts';
	import { tieRule } from '../../../practice/task.ts';
	import Swatch from '../../../views/Swatch.svelte';
	import type { Pointer } from '../../../views/view.svelte.ts';
	import type { Predict } from '../../../session/predict.svelte.ts';

	let { predict, pointer }: { predict: Predict; pointer: Pointer } = $props();
	const id = $props.id();

	const quiz = $derived(predict.quiz!);
	const { run } = $derived(quiz);
	const { columns, rows, waiting, hasTie } = $derived(candidatesFor(run, quiz.known + 1));
	const searcher = $derived(run.algorithm.name);
	const notes = $derived([
		waiting === 0 && `The ${frontierName(run)} is empty.`,
		waiting > rows.length && `It is one of these, of ${waiting.toLocaleString('en')} that wait.`,
		run.settings.weight !== SETTINGS.weight.default && `The weight on h is ${run.settings.weight}.`,
		hasTie && `In a tie, take ${tieRule(run.settings)}.`
	]);

	function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
		const { nextElementSibling, previousElementSibling } = event.currentTarget;
		if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
		event.preventDefault();
		const neighbor = event.key === 'ArrowDown' ? nextElementSibling : previousElementSibling;
		if (neighbor instanceof HTMLButtonElement) neighbor.focus();
	}
</script>

<p class="question" {id}>
	<b>Which node does {searcher} take next?</b>
	<span class="muted">{notes.filter(Boolean).join(' ') || 'Pick it here or on the map.'}</span>
</p>
<div
	class="list"
	role="group"
	aria-labelledby={id}
	style:grid-template-columns="minmax(0, 1fr){' auto'.repeat(columns.length)}"
>
	{#if columns.length > 0}
		<div class="head" aria-hidden="true">
			<span>{counted(rows.length, 'node')}, by name</span>
			{#each columns as column (column)}<span class="value {column}">{column}</span>{/each}
		</div>
	{/if}
	{#key rows}
		{#each rows as { place, name, isBackward, values } (place)}
			<button
				class:wrong={quiz.feedback?.place === place}
				class:pointed={pointer.place === place}
				aria-label={[name, ...values.map((value, at) => `${columns[at]} ${value}`)].join(', ')}
				data-answer
				onclick={() => predict.pick(place)}
				onpointermove={() => pointer.at(place)}
				onpointerleave={() => pointer.at()}
				onfocus={({ currentTarget }) =>
					currentTarget.matches(':focus-visible') && pointer.at(place)}
				onblur={() => queueMicrotask(() => pointer.place === place && pointer.at())}
				{onkeydown}
				{@attach () => () => pointer.at()}
			>
				<span class="name flex-row">
					<Swatch state={waiting > 0 ? 'open' : 'closed'} {isBackward} /><span>{name}</span>
				</span>
				{#each values as value, at (at)}<span class="value {columns[at]}">{value}</span>{/each}
			</button>
		{/each}
	{/key}
</div>

<style>
	.question {
		display: grid;
		margin: 0;
	}
	b {
		font-size: var(--text-l);
		font-weight: 650;
	}
	.muted {
		font-size: var(--text-s);
	}
	.list {
		display: grid;
		align-content: start;
		gap: var(--space-2) var(--space-6);
		min-height: 4.5em;
		overflow-y: auto;
		font-variant-numeric: tabular-nums;
		scroll-padding-top: var(--space-7);
		scrollbar-width: thin;
	}
	.head,
	button {
		display: grid;
		grid-column: 1 / -1;
		grid-template-columns: subgrid;
		column-gap: inherit;
		padding: 0 var(--space-5);
		text-align: left;
	}
	.head {
		position: sticky;
		top: 0;
		border-inline: 1px solid transparent;
		background: var(--paper);
		white-space: nowrap;
	}
	.head > :not(.g, .h),
	.Added {
		color: var(--muted);
		font-size: var(--text-s);
		font-weight: 400;
	}
	button {
		outline-offset: -2px;
	}
	.pointed {
		background: var(--open-wash);
	}
	.wrong {
		border-color: var(--bad);
		background: var(--bad-wash);
	}
	.name {
		gap: var(--space-4);
		font-weight: 600;
	}
	.name span {
		overflow: hidden;
		text-overflow: ellipsis;
	}
	.value {
		text-align: right;
	}
</style>
