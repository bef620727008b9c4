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
		gap: 0.5em;
		padding: 0.55em var(--gutter) 0.1em;
	}
	h2 {
		margin: 0;
		font-size: 1em;
		font-weight: 680;
		white-space: nowrap;
	}
	span {
		color: var(--muted);
		font-variant-numeric: tabular-nums;
	}
	.note {
		margin-left: auto;
		font-size: 0.85em;
	}
</style>
