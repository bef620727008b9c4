<script lang="ts">
	import type { Snippet } from 'svelte';
	import type { Block, Question } from '../../lesson/tree.ts';
	import Icon from '../../views/Icon.svelte';
	import Inline from './Inline.svelte';
	import TaskMark from './TaskMark.svelte';
	import { getHost } from './context.ts';

	interface Props {
		question: Question;
		line: number;
		feedback: Snippet<[Block[]]>;
	}

	let { question, line, feedback }: Props = $props();

	const id = $props.id();
	const { homework } = getHost();
	const { task, prompt, choices } = $derived(question);
	const work = $derived(homework.workOn(task));
	const isClosed = $derived(homework.isClosed(task));
	let picked = $derived(typeof work.answer === 'number' ? work.answer : undefined);
	let isEmpty = $state(false);
	const verdict = $derived(work.isMarked && picked !== undefined ? choices[picked] : undefined);

	function check(event: SubmitEvent): void {
		event.preventDefault();
		isEmpty = picked === undefined;
		if (picked !== undefined) homework.submit(task, picked, Number(choices[picked].isRight));
	}
</script>

<!-- With this method, a press before the page’s code has come does not reload the page. -->
<form method="dialog" onsubmit={check} class={verdict?.isRight ? 'good' : 'bad'} data-line={line}>
	<fieldset>
		<legend><Inline nodes={prompt} /></legend>
		{#each choices as choice, at (at)}
			<label class:judged={choice === verdict}>
				<input
					type="radio"
					name={id}
					value={at}
					disabled={isClosed && at !== picked}
					bind:group={picked}
					onchange={() => homework.write(task, at)}
				/>
				<span><Inline nodes={choice.answer} /></span>
			</label>
		{/each}
	</fieldset>
	<div class="foot flex-row flex-wrap">
		<button class="primary" aria-disabled={isClosed}>Check my answer</button>
		<TaskMark {task} />
	</div>
	<div aria-live="polite">
		{#each choices as choice, at (at)}
			<div class="feedback" hidden={choice !== verdict}>
				<strong class="flex-row">
					<Icon name={choice.isRight ? 'check' : 'close'} />
					{choice.isRight ? 'Right.' : 'Not quite.'}
				</strong>
				{@render feedback(choice.feedback)}
			</div>
		{/each}
		{#if isClosed && !verdict?.isRight}
			<p>The right answer is: <Inline nodes={choices.find((it) => it.isRight)!.answer} /></p>
		{/if}
		{#if isEmpty && picked === undefined}<p class="muted">Choose an answer first.</p>{/if}
	</div>
</form>

<style>
	fieldset {
		display: grid;
		gap: var(--space-4);
		min-width: 0;
		margin: 0 0 var(--space-6);
		padding: 0;
		border: 0;
	}
	legend {
		margin-bottom: var(--space-6);
		padding: 0;
	}
	label {
		display: flex;
		gap: var(--space-5);
		padding: var(--space-4) var(--space-5);
		border: 1px solid var(--rule);
		border-radius: var(--radius);
		line-height: 1.4;
		cursor: pointer;
	}
	label:hover {
		background: var(--wash);
	}
	label:has(:checked) {
		border-color: var(--open);
		background: var(--open-wash);
	}
	label.judged {
		border-color: var(--tone);
		background: var(--tint);
	}
	input[type='radio'] {
		flex: none;
		width: 1em;
		height: 1.4em;
	}
	.judged input[type='radio'] {
		accent-color: var(--tone);
	}
	.foot {
		gap: var(--space-2) var(--space-6);
	}
	button {
		padding-inline: var(--space-6);
		font-size: var(--text-s);
	}
	.good {
		--tint: var(--good-wash);
	}
	.bad {
		--tint: var(--bad-wash);
	}
	.feedback {
		margin-top: var(--space-6);
		padding: var(--space-5) var(--space-6);
		border-radius: var(--radius);
		background: var(--tint);
	}
	.feedback :global(p) {
		margin-block: var(--space-2);
	}
	strong {
		gap: var(--space-3);
		color: var(--tone);
	}
	@media print {
		form {
			break-inside: avoid;
		}
		button {
			display: none;
		}
	}
</style>
