<!-- Text to take away, with a button that copies it. -->
<script lang="ts">
	import Icon from '../../views/Icon.svelte';
	import { copy } from './clipboard.ts';

	/** `what` names the button: "Copy the link". With no `rows`, the text keeps to one line. */
	let { label, what, text, rows }: { label: string; what: string; text: string; rows?: number } =
		$props();
	let copied = $state<{ text: string; worked: boolean }>();

	const outcome = $derived(copied?.text === text ? copied : undefined);

	async function onclick(): Promise<void> {
		copied = { text, worked: await copy({ 'text/plain': text }) };
	}
</script>

<div>
	{#if rows}
		<textarea
			aria-label={label}
			readonly
			{rows}
			value={text}
			onfocus={({ currentTarget }) => currentTarget.select()}></textarea>
	{:else}
		<input
			aria-label={label}
			readonly
			value={text}
			onfocus={({ currentTarget }) => currentTarget.select()}
		/>
	{/if}
	<button
		class:primary={!rows}
		aria-label="Copy {what}"
		{onclick}
		onblur={() => (copied = undefined)}
	>
		<Icon name={outcome?.worked ? 'check' : 'copy'} />{outcome?.worked ? 'Copied' : 'Copy'}
	</button>
</div>
<p class={outcome?.worked === false ? 'muted' : 'unseen-text'} aria-live="polite">
	{#if outcome}{outcome.worked
			? 'Copied.'
			: 'The browser would not copy it. Select the text and copy it yourself.'}{/if}
</p>

<style>
	div {
		display: flex;
		align-items: start;
		gap: var(--space-4);
	}
	input,
	textarea {
		flex: 1;
		min-width: 0;
		background: var(--wash);
	}
	textarea {
		font: var(--text-s) / 1.45 var(--mono);
		resize: none;
		scrollbar-width: thin;
		overflow-wrap: anywhere;
	}
	button {
		flex: none;
		width: 6.3em;
	}
	p {
		margin: var(--space-2) 0 0;
	}
</style>
