<script lang="ts">
	import type { Moment } from '../../teach/moment.ts';

	let { moment }: { moment: Moment } = $props();

	const { expanded, generated, largestQueue } = $derived(moment.counters);
</script>

<dl>
	{#each Object.entries( { Expanded: expanded, Generated: generated, 'Largest queue': largestQueue } ) as [name, count] (name)}
		<div class="flex-wrap">
			<dt>{name}</dt>
			<dd>{count.toLocaleString('en')}</dd>
		</div>
	{/each}
</dl>

<style>
	dl {
		display: flex;
		flex: 1;
		justify-content: space-between;
		gap: var(--space-4);
		margin: 0;
		padding: var(--space-3) var(--gutter);
		font-size: var(--text-s);
	}
	div {
		gap: 0 var(--space-3);
	}
	dt {
		color: var(--muted);
	}
	dd {
		margin: 0;
		font-weight: 650;
		font-variant-numeric: tabular-nums;
	}
</style>
