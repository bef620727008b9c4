<!-- Long work under way, with a way out. -->
<script lang="ts">
	let { text, fraction, oncancel }: { text: string; fraction?: number; oncancel: () => void } =
		$props();
</script>

<div class="flex-row">
	{#if fraction === undefined}<progress aria-label="Progress"></progress>
	{:else}<progress aria-label="Progress" value={fraction}></progress>{/if}
	<span>{text}</span>
	<button onclick={oncancel}>Cancel</button>
</div>

<style>
	div {
		gap: var(--space-5);
		padding: var(--space-3) var(--space-3) var(--space-3) var(--space-6);
		border: 1px solid var(--rule);
		border-radius: var(--radius);
		background: var(--paper);
		font-variant-numeric: tabular-nums;
	}
	progress {
		width: 6em;
		accent-color: var(--open);
	}
	span {
		flex: 1;
	}
</style>
