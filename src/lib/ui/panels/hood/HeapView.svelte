<!-- A heap twice over: its top levels as a tree, and the array in which that tree lies. -->
<script lang="ts">
	import { counted } from '../../../teach/numbers.ts';
	import Cells from './Cells.svelte';
	import Slot from './Slot.svelte';
	import { span } from './props.ts';
	import type { StructureProps } from './props.ts';

	/** With `moving`, that entry stands out, and entries slide from slot to slot. */
	let { moment, ui, structure, isPair, moving }: StructureProps & { moving?: number } = $props();

	const MOST_CELLS = 31;

	const { slots } = $derived(structure);
	const levelOf = (index: number): number => 31 - Math.clz32(index + 1);
	const levels = $derived(Math.min(isPair ? 3 : 4, levelOf(slots.length - 1) + 1));
	const inTree = $derived(Math.min(slots.length, 2 ** levels - 1));
	/** The middle of a slot's node: across in hundredths, and down in levels. */
	const x = (index: number): number => ((index + 1.5) / 2 ** levelOf(index) - 1) * 100;
	const y = (index: number): number => levelOf(index) + 0.35;
	/** Lines also lead off the bottom, to the children that the tree has no room for. */
	const lines = $derived(
		span(1, Math.min(slots.length - 1, 2 * inTree))
			.map((child) => `M${x((child - 1) >> 1)} ${y((child - 1) >> 1)}L${x(child)} ${y(child)}`)
			.join('')
	);
</script>

{#if slots.length === 0}
	<p class="muted">Empty.</p>
{:else}
	<div class="tree" style:--levels={levels} aria-hidden="true">
		<svg viewBox="0 0 100 {levels}" preserveAspectRatio="none"><path d={lines} /></svg>
		{#each slots.slice(0, inTree) as entry, index (entry)}
			{@const level = levelOf(index)}
			<div
				style:left="{x(index)}%"
				style:top="{(100 * y(index)) / levels}%"
				class:moving={entry === moving}
				style:width="{100 / 2 ** level}%"
			>
				<Slot {moment} {ui} {entry} isEcho hasName={level < (isPair ? 2 : 3)} />
			</div>
		{/each}
	</div>
	<Cells
		{moment}
		{ui}
		{structure}
		label="Heap array"
		indexes={span(0, Math.min(slots.length, MOST_CELLS))}
	/>
	<p class="muted">
		{#if slots.length > MOST_CELLS}And {counted(slots.length - MOST_CELLS, 'more slot')}.{/if}
		{#if !isPair}Slot i has its children at 2i&nbsp;+&nbsp;1 and 2i&nbsp;+&nbsp;2.{/if}
	</p>
{/if}

<style>
	.tree {
		position: relative;
		height: calc(var(--levels) * var(--level, 2.3em));
	}
	svg {
		width: 100%;
		height: 100%;
		fill: none;
		stroke: var(--faint);
	}
	path {
		vector-effect: non-scaling-stroke;
	}
	.tree > div {
		position: absolute;
		display: flex;
		justify-content: center;
		translate: -50% -50%;
	}
	.tree:has(.moving) > div {
		transition: var(--motion) ease-in-out;
	}
	.moving {
		--side: var(--current-edge);
		--side-wash: var(--current-wash);
		z-index: 1;
	}
	p {
		margin: var(--space-4) 0 0;
	}
</style>
