<!-- An exercise's graph in black and white, for paper. -->
<script lang="ts">
	import { toMapFile } from '../../../maps/map-file.ts';
	import type { GraphMap } from '../../../maps/model.ts';

	/** `route` is drawn heavy, for the key. */
	let { map, route = [] }: { map: GraphMap; route?: string[] } = $props();

	const SCALE = { x: 25, y: 19 };
	const RADIUS = 23;
	const MARGIN = RADIUS + 7;

	const { nodes, edges } = $derived(toMapFile(map));
	const spots = $derived(
		new Map(nodes.map(({ id, x, y }) => [id, { x: x! * SCALE.x, y: -y! * SCALE.y }]))
	);
	const viewBox = $derived.by(() => {
		const [xs, ys] = (['x', 'y'] as const).map((axis) => [...spots.values()].map((it) => it[axis]));
		const [left, top] = [Math.min(...xs) - MARGIN, Math.min(...ys) - MARGIN];
		return [left, top, Math.max(...xs) + MARGIN - left, Math.max(...ys) + MARGIN - top].join(' ');
	});
	const description = $derived(
		[
			`Edges: ${edges.map(({ from, to, cost }) => `${from} to ${to} ${cost}`).join(', ')}.`,
			map.nodes.h ? `Estimates: ${nodes.map(({ id, h }) => `${id} ${h}`).join(', ')}.` : ''
		].join(' ')
	);
	const isOnRoute = (a: string, b: string): boolean =>
		route.includes(a) && route.includes(b) && Math.abs(route.indexOf(a) - route.indexOf(b)) === 1;
</script>

<svg {viewBox} role="img" aria-label={description}>
	{#each edges as { from, to, cost }, at (at)}
		{@const [a, b] = [spots.get(from)!, spots.get(to)!]}
		<line x1={a.x} y1={a.y} x2={b.x} y2={b.y} class:heavy={isOnRoute(from, to)} />
		<g transform="translate({(a.x + b.x) / 2} {(a.y + b.y) / 2})">
			<circle class="gap" r="11" />
			<text y="6">{cost}</text>
		</g>
	{/each}
	{#each nodes as { id, h } (id)}
		{@const { x, y } = spots.get(id)!}
		<g transform="translate({x} {y})">
			{#if map.goals?.includes(id)}<circle r={RADIUS + 4} />{/if}
			<circle r={RADIUS} class:start={id === map.start} />
			<text class="name" y={h === undefined ? 7 : -2}>{id}</text>
			{#if h !== undefined}<text class="estimate" y="13">h={h}</text>{/if}
		</g>
	{/each}
</svg>

<style>
	svg {
		display: block;
		width: 100%;
		max-height: var(--graph-height, 21em);
	}
	line,
	circle {
		fill: #fff;
		stroke: #000;
		stroke-width: 1.4;
	}
	.heavy {
		stroke-width: 5;
	}
	.start {
		stroke-width: 3;
	}
	.gap {
		stroke: none;
	}
	text {
		font-size: 17px;
		text-anchor: middle;
	}
	.name {
		font-size: 19px;
		font-weight: 700;
	}
	.estimate {
		font-size: 13px;
		font-style: italic;
	}
</style>
