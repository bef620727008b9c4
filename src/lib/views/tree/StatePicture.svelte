<!-- A puzzle's state as a small picture, in a square from -20 to 20. -->
<script lang="ts">
	import { boxOf } from '../../maps/layouts/layout.ts';
	import type { Point } from '../../maps/model.ts';
	import type { World } from '../../maps/world.ts';
	import { tilesOf } from '../../maps/worlds/puzzle.ts';
	import { isTourWorld } from '../../maps/worlds/tour.ts';
	import { pathData } from '../graph/polyline.ts';

	/** `nodes` is the path to the state, or as much of its end as is known. */
	let { world, nodes }: { world: World; nodes: number[] } = $props();

	const node = $derived(nodes.at(-1)!);
	const spots = $derived.by((): Point[] => {
		if (!isTourWorld(world)) return [];
		const [x, y] = [0, 1].map((axis) => Float64Array.from(world.points, (point) => point[axis]));
		const [left, low, right, high] = boxOf({ x, y });
		const place = (value: number, least: number, most: number): number =>
			((value - (least + most) / 2) / (most - least || 1)) * 32;
		return world.points.map(([across, up]) => [place(across, left, right), -place(up, low, high)]);
	});
</script>

{#if isTourWorld(world)}
	{@const visited = world.visited(node)}
	<path d={pathData(nodes.flatMap((it) => world.current(it) ?? []).map((point) => spots[point]))} />
	{#each spots as [cx, cy], point (point)}
		<circle
			{cx}
			{cy}
			r={point === world.current(node) ? 3.2 : 1.8}
			class:visited={visited.includes(point)}
		/>
	{/each}
{:else}
	{@const moved = nodes.length > 1 ? tilesOf(nodes.at(-2)!).indexOf(0) : -1}
	{#each tilesOf(node) as tile, square (square)}
		{#if tile > 0}
			<g
				transform="translate({((square % 3) - 1) * 13.4} {(Math.floor(square / 3) - 1) * 13.4})"
				class:moved={square === moved}
			>
				<rect x="-6.3" y="-6.3" width="12.6" height="12.6" rx="2" />
				<text y="3.7">{tile}</text>
			</g>
		{/if}
	{/each}
{/if}

<style>
	rect {
		fill: var(--wash);
	}
	text {
		fill: var(--ink);
		font-size: 10.5px;
		font-weight: 600;
		text-anchor: middle;
	}
	.moved rect {
		fill: var(--ink);
	}
	.moved text {
		fill: var(--paper);
	}
	path {
		fill: none;
		stroke: var(--ink);
		stroke-width: 1.3;
		stroke-linejoin: round;
	}
	circle {
		fill: var(--edge);
	}
	.visited {
		fill: var(--ink);
	}
</style>
