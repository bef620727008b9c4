<script lang="ts">
	import type { Snippet } from 'svelte';
	import Icon from '../../views/Icon.svelte';

	interface Choice {
		answer: Snippet;
		feedback: Snippet;
		isRight: boolean;
	}

	/** `children` is the question. */
	let { choices, children }: { choices: Choice[]; children: Snippet } = $props();

	const id = $props.id();
	let picked = $state<number>();
	let isChecked = $state(false);
	const verdict = $derived(isChecked && picked !== undefined ? choices[picked] : undefined);

	function check(event: SubmitEvent): void {
		event.preventDefault();
		isChecked = true;
	}
</script>

<!-- With this method, a press before the page’s code has come does not reload the page. -->
<form
	method="dialog"
	onsubmit={check}
	onchange={() => (isChecked = false)}
	class={verdict?.isRight ? 'good' : 'bad'}
>
	<fieldset>
		<legend>{@render children()}</legend>
		{#each choices as choice, at (at)}
			<label class:judged={isChecked && at === picked}>
				<input type="radio" name={id} value={at} bind:group={picked} />
				{@render choice.answer()}
			</label>
		{/each}
	</fieldset>
	<button class="primary">Check my answer</button>
	<div aria-live="polite">
		{#each choices as choice, at (at)}
			<div class="feedback" hidden={choice !== verdict}>
				<strong class="flex-row">
					<Icon name={choice.isRight ? 'check' : 'close'} />
					{choice.isRight ? 'Right.' : 'Not quite.'}
				</strong>
				{@render choice.feedback()}
			</div>
		{/each}
		{#if isChecked && !verdict}<p class="muted">Choose an answer first.</p>{/if}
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
