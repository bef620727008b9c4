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
		gap: var(--space-4);
		padding: var(--space-1) var(--space-2) var(--space-1) var(--space-5);
		border: 1px solid var(--bad);
		border-radius: var(--radius);
		background: var(--bad-wash);
		color: var(--bad);
	}
	p {
		flex: 1;
		margin: var(--space-4) var(--space-3) var(--space-4) 0;
		color: var(--ink);
		overflow-wrap: anywhere;
	}
	button {
		flex: none;
	}
</style>
