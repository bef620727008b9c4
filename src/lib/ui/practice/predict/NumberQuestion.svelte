<!-- The harder setting: the g and f of one entry that the step makes. -->
<script lang="ts">
	import { Moment } from '../../../teach/moment.ts';
	import { nameOf } from '../../../teach/naming.ts';
	import type { Question } from '../../../practice/questions.ts';
	import type { Predict } from '../../../session/predict.svelte.ts';

	let { predict, question }: { predict: Predict; question: Question } = $props();
	const id = $props.id();
	const typed = $state({ g: '', f: '' });

	const quiz = $derived(predict.quiz!);
	const { run } = $derived(quiz);
	const { name, given, fields } = $derived(question);
	const { brief } = $derived(new Moment(run, question.step));
	const from = $derived(nameOf(run, run.trace.parent[question.entry]));

	function onsubmit(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
		event.preventDefault();
		predict.answer(typed);
		const [fault] = quiz.feedback?.fields ?? [];
		const input = event.currentTarget.elements.namedItem(fault ?? '');
		if (!(input instanceof HTMLInputElement)) return;
		input.focus();
		input.select();
	}
</script>

<form aria-labelledby={id} {onsubmit}>
	<p {id}>
		{from} reaches {name}{question.kind === 'push' ? '' : ' again'}.
		{fields.length > 1 ? 'What are its new g and f?' : 'What is its new g?'}
	</p>
	<dl id="{id}-given">
		<dt><span class="g">g</span> of {from}</dt>
		<dd class="g">{brief(given.parentG)}</dd>
		<dt>Cost of the move</dt>
		<dd>{brief(given.cost)}</dd>
		{#if run.isInformed}
			<dt><span class="h">h</span> of {name}</dt>
			<dd class="h">{brief(given.h)}</dd>
		{/if}
		{#if run.settings.weight !== 1}
			<dt>Weight on <span class="h">h</span></dt>
			<dd>{run.settings.weight}</dd>
		{/if}
	</dl>
	<div>
		{#each fields as field (field)}
			<label>
				<span class={field}>{field}</span>
				<input
					name={field}
					inputmode="decimal"
					autocomplete="off"
					aria-label="{field} of {name}"
					aria-describedby="{id}-given"
					aria-invalid={quiz.feedback?.fields?.includes(field)}
					data-answer
					bind:value={typed[field]}
				/>
			</label>
		{/each}
		<button class="primary">Check</button>
	</div>
</form>

<style>
	form {
		display: grid;
		gap: var(--space-4);
		font-variant-numeric: tabular-nums;
	}
	p {
		margin: 0;
		font-size: var(--text-l);
		font-weight: 650;
		overflow-wrap: anywhere;
	}
	dl {
		display: grid;
		grid-template-columns: auto auto;
		justify-content: start;
		gap: var(--space-1) var(--space-7);
		margin: 0;
	}
	dd {
		margin: 0;
		font-weight: 500;
		text-align: right;
	}
	div,
	label {
		display: flex;
		align-items: center;
		gap: var(--space-5);
	}
	label {
		flex: 0 1 8em;
		gap: var(--space-3);
	}
	input {
		flex: 1;
		width: 0;
	}
</style>
