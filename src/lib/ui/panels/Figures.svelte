<!-- The numbers that an algorithm keeps beside its queue: a bound, a limit, the best so far. -->
<script lang="ts">
	import { figuresAt } from '../../teach/figures.ts';
	import type { Moment } from '../../teach/moment.ts';

	let { moment }: { moment: Moment } = $props();

	const figures = $derived(figuresAt(moment));
</script>

{#if figures.length > 0}
	<dl>
		{#each figures as { name, text } (name)}
			<div class="flex-wrap">
				<dt>{name}</dt>
				<dd>{text}</dd>
			</div>
		{/each}
	</dl>
{/if}

<style>
	dl {
		display: flex;
		gap: var(--space-7);
		margin: 0;
		padding: var(--space-3) var(--gutter);
		border-bottom: 1px solid var(--rule);
		background: var(--wash);
	}
	div {
		align-items: baseline;
		column-gap: var(--space-4);
	}
	/* The first is a count or a setting, so that the second seldom moves. */
	div:first-child {
		min-width: 5.5em;
	}
	dd {
		margin: 0;
		font-size: var(--text-l);
		font-weight: 700;
		font-variant-numeric: tabular-nums;
	}
</style>
