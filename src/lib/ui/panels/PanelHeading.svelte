<script lang="ts">
	let { title, count, note }: { title: string; count?: number; note?: string } = $props();
</script>

<div>
	<h2>{title}</h2>
	{#if count !== undefined}<span class="count">{count.toLocaleString('en')}</span>{/if}
	{#if note}<span class="note">{note}</span>{/if}
</div>

<style>
	div {
		display: flex;
		align-items: baseline;
		gap: var(--space-4);
		padding: var(--space-4) var(--gutter) var(--space-1);
	}
	h2 {
		margin: 0;
		font-size: var(--text-m);
		font-weight: 680;
		white-space: nowrap;
	}
	span {
		color: var(--muted);
		font-variant-numeric: tabular-nums;
	}
	.note {
		margin-left: auto;
		font-size: var(--text-s);
	}
</style>
