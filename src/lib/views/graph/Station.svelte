<!-- A station that the search has not reached: a ring where lines meet, and else a tick. -->
<script lang="ts">
	import { WALK } from '../../maps/model.ts';
	import type { Line } from '../../maps/model.ts';
	import { lineColor } from '../colors.svelte.ts';
	import { along } from './polyline.ts';
	import type { SceneNode } from './scene.ts';

	let { node, lines, track }: { node: SceneNode; lines: Line[]; track: number } = $props();

	const [x, y] = $derived(node.at);
	const tick = $derived.by(() => {
		const [stroke, ...others] = node.strokes;
		if (!stroke || stroke.line === WALK || others.some(({ line }) => line !== stroke.line)) return;
		const points = stroke.from === node.place ? stroke.points : stroke.points.toReversed();
		const { angle } = along(points, 0);
		const [dx, dy] = [-Math.sin(angle) * track * 1.55, Math.cos(angle) * track * 1.55];
		const [left, top, right, bottom] = node.name?.box ?? [x, y - 1, x + 1, y];
		const side = Math.sign(dx * (left + right - 2 * x) + dy * (top + bottom - 2 * y)) || 1;
		const back = others.length === 0 ? side : 0;
		const d = `M${x - dx * back} ${y - dy * back}L${x + dx * side} ${y + dy * side}`;
		return { d, color: lineColor(lines[stroke.line].color) };
	});
</script>

{#if tick}
	<path d={tick.d} style:stroke={tick.color} stroke-width={track * 0.85} />
{:else}
	<circle cx={x} cy={y} r={node.radius} stroke-width={Math.max(1, track * 0.5)} />
{/if}

<style>
	circle {
		fill: var(--paper);
		stroke: var(--ink);
	}
</style>
