<!-- Text to take away, with a button that copies it. -->
<script lang="ts">
	import Icon from '../../views/Icon.svelte';

	/** `what` names the button: "Copy the link". With no `rows`, the text keeps to one line. */
	let { label, what, text, rows }: { label: string; what: string; text: string; rows?: number } =
		$props();
	let field = $state<HTMLInputElement | HTMLTextAreaElement>();
	let copied = $state<{ text: string; worked: boolean }>();

	const outcome = $derived(copied?.text === text ? copied : undefined);

	async function copy(): Promise<void> {
		try {
			await navigator.clipboard.writeText(text);
			copied = { text, worked: true };
		} catch {
			// A page on plain HTTP has no clipboard of its own.
			field!.select();
			copied = { text, worked: document.execCommand('copy') };
		}
	}
</script>

<div>
	{#if rows}
		<textarea
			bind:this={field}
			aria-label={label}
			readonly
			{rows}
			value={text}
			onfocus={() => field!.select()}></textarea>
	{:else}
		<input
			bind:this={field}
			aria-label={label}
			readonly
			value={text}
			onfocus={() => field!.select()}
		/>
	{/if}
	<button
		class:primary={!rows}
		aria-label="Copy {what}"
		onclick={copy}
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
		gap: 0.5em;
	}
	input,
	textarea {
		flex: 1;
		min-width: 0;
		background: var(--wash);
	}
	textarea {
		font: 0.84em / 1.45 var(--mono);
		resize: none;
		scrollbar-width: thin;
		overflow-wrap: anywhere;
	}
	button {
		flex: none;
		width: 6.3em;
	}
	p {
		margin: 0.3em 0 0;
	}
</style>
