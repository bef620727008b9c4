<!-- Why something was refused. -->
<script lang="ts">
	import Icon from '../../views/Icon.svelte';

	let { text, ondismiss }: { text: string; ondismiss?: () => void } = $props();
</script>

<div class="flex-row">
	<Icon name="warning" />
	<p role="alert">{text}</p>
	{#if ondismiss}
		<button class="quiet icon" aria-label="Dismiss" onclick={ondismiss}>
			<Icon name="close" />
		</button>
	{/if}
</div>

<style>
	div {
		gap: 0.6em;
		padding: 0.15em 0.2em 0.15em 0.8em;
		border: 1px solid var(--bad);
		border-radius: var(--radius);
		background: var(--bad-wash);
		color: var(--bad);
	}
	p {
		flex: 1;
		margin: 0.45em 0.4em 0.45em 0;
		color: var(--ink);
		overflow-wrap: anywhere;
	}
	button {
		flex: none;
	}
</style>
