<!-- Some of an array's slots, each under its index. -->
<script lang="ts">
	import { NONE } from '../../../search/space.ts';
	import Slot from './Slot.svelte';
	import type { StructureProps } from './props.ts';

	interface Props extends Omit<StructureProps, 'isPair'> {
		label: string;
		indexes: number[];
	}

	let { moment, ui, structure, label, indexes }: Props = $props();

	const { slots, ends } = $derived(structure);
	/** A cell is wide enough for the longest word. */
	const letters = $derived.by(() => {
		const { space, trace } = moment.run;
		const entries = indexes.map((index) => slots[index]).filter((entry) => entry !== NONE);
		const words = entries.flatMap((entry) => space.name(trace.node[entry]).split(' '));
		return Math.max(0, ...words.map((word) => word.length));
	});
	const endsAt = (index: number): string =>
		[index === ends?.head && 'head', index === ends?.tail && 'tail'].filter(Boolean).join(', ');
</script>

<ol class="plain-list" aria-label={label} style:--word="min(100%, {0.58 * letters + 1}em)">
	{#each indexes as index, at (at)}
		<li>
			<small>{index} <b>{endsAt(index)}</b></small>
			{#if slots[index] === NONE}
				<div><span class="unseen-text">empty</span></div>
			{:else}
				<Slot {moment} {ui} entry={slots[index]} />
			{/if}
		</li>
	{/each}
</ol>

<style>
	ol {
		display: grid;
		grid-template-columns: repeat(auto-fill, minmax(max(var(--cell, 6.6em), var(--word)), 1fr));
		gap: var(--space-1) var(--space-2);
	}
	li {
		position: relative;
		display: grid;
		grid-template: auto 1fr / minmax(0, 1fr);
	}
	small {
		color: var(--muted);
		font-size: var(--text-s);
		line-height: 1.3;
		white-space: nowrap;
	}
	b {
		color: var(--ink);
	}
	div {
		min-height: 1.95em;
		border: 1px solid var(--rule);
		border-radius: 0.25em;
	}
</style>
