<!-- A node's box: a row of cells, and perhaps a line of working under it. -->
<script lang="ts">
	import { PADDING } from './tags.ts';
	import type { Tag } from './tags.ts';

	let { tag }: { tag: Tag } = $props();

	const { about, box, cells, size, look } = $derived(tag);
	const { top, bottom } = $derived(cells!);
	const [width, height] = $derived([box[2] - box[0], box[3] - box[1]]);
	const [cell, row] = $derived([width / top.length, bottom === undefined ? height : height / 2]);
	const rules = $derived(top.slice(1).map((_, at) => `M${cell * (at + 1)} 0v${row}`));
</script>

<g
	class="label {look}"
	transform="translate({box[0]} {box[1]})"
	font-size={size}
	data-box={about[1]}
>
	<rect {width} {height} rx="2" />
	<path d="{rules.join('')}M0 {row}h{width}" />
	{#each top as text, at (at)}
		<text class="top" x={cell * (at + 0.5)} y={row / 2 + size * 0.35}>{text}</text>
	{/each}
	{#if bottom}<text x={PADDING * size} y={1.5 * row + size * 0.35}>{bottom}</text>{/if}
</g>

<style>
	rect,
	path {
		fill: var(--paper);
		stroke: var(--muted);
	}
	.current rect {
		fill: var(--current-wash);
		stroke: var(--current-edge);
		stroke-width: 1.6;
	}
	text {
		fill: var(--ink);
		font-variant-numeric: tabular-nums;
	}
	.top {
		font-weight: 650;
		text-anchor: middle;
	}
</style>
