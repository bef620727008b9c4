<!-- A state of the tour as a small picture, in a square from -30 to 30. -->
<script lang="ts">
	import { boxOf } from '../../maps/layouts/layout.ts';
	import type { Point } from '../../maps/model.ts';
	import type { TourWorld } from '../../maps/worlds/tour.ts';
	import { pathData } from '../graph/polyline.ts';

	/** `nodes` is the path to the state, or as much of its end as is known. */
	let { world, nodes }: { world: TourWorld; nodes: number[] } = $props();

	const node = $derived(nodes.at(-1)!);
	const visited = $derived(world.visited(node));
	const spots = $derived.by((): Point[] => {
		const [x, y] = [0, 1].map((axis) => Float64Array.from(world.points, (point) => point[axis]));
		const [left, low, right, high] = boxOf({ x, y });
		const place = (value: number, least: number, most: number): number =>
			((value - (least + most) / 2) / (most - least || 1)) * 48;
		return world.points.map(([across, up]) => [place(across, left, right), -place(up, low, high)]);
	});
</script>

<path d={pathData(nodes.flatMap((it) => world.current(it) ?? []).map((point) => spots[point]))} />
{#each spots as [cx, cy], point (point)}
	<circle
		{cx}
		{cy}
		r={point === world.current(node) ? 4.5 : 2.6}
		class:visited={visited.includes(point)}
	/>
{/each}

<style>
	path {
		fill: none;
		stroke: var(--ink);
		stroke-width: 1.8;
		stroke-linejoin: round;
	}
	circle {
		fill: var(--edge);
	}
	.visited {
		fill: var(--ink);
	}
</style>
