<!-- A* on the concave trap, run by the engine and drawn as a plain picture. -->
<script lang="ts">
	import { trap } from '../../lib/maps/grids.ts';
	import { WALL } from '../../lib/maps/model.ts';
	import { runOn } from '../../lib/maps/run.ts';
	import type { PlaceState } from '../../lib/teach/moment.ts';
	import Marker from '../../lib/views/Marker.svelte';

	const [SIZE, CELL] = [15, 24];
	const grid = trap({ size: SIZE, seed: 1 });
	const run = runOn({ ...grid, name: 'Trap' });
	const { trace } = run;
	const route = run.route()!.nodes;

	const centre = (cell: number): [x: number, y: number] => [
		((cell % SIZE) + 0.5) * CELL,
		(Math.floor(cell / SIZE) + 0.5) * CELL
	];
	const states = new Map<number, PlaceState>([
		...run.closed(trace.length).map((entry) => [trace.node[entry], 'closed'] as const),
		...run.open(trace.length).map((entry) => [trace.node[entry], 'open'] as const),
		[route.at(-1)!, 'current']
	]);
</script>

<svg viewBox="0 {CELL / 2} {SIZE * CELL} {(SIZE - 1) * CELL}" aria-hidden="true">
	<polyline points={route.map(centre).join(' ')} />
	{#each grid.cells as ground, cell (cell)}
		{@const [x, y] = centre(cell)}
		{@const state = states.get(cell)}
		{#if ground === WALL}
			<rect x={x - CELL / 2} y={y - CELL / 2} width={CELL} height={CELL} />
		{:else if state}
			<Marker {state} {x} {y} rx={state === 'current' ? 7 : 4.5} isStart={cell === route[0]} />
		{:else if y > CELL && y < (SIZE - 1) * CELL}<circle cx={x} cy={y} r="1.3" />{/if}
	{/each}
</svg>

<style>
	svg {
		display: block;
		width: min(100%, 23em);
		margin-top: var(--space-8);
		overflow: visible;
	}
	polyline {
		fill: none;
		stroke: var(--path);
		stroke-width: 5;
		stroke-linejoin: round;
	}
	rect {
		fill: var(--rule);
		shape-rendering: crispEdges;
	}
	circle {
		fill: var(--edge);
	}
	@media (width < 54em) {
		svg {
			display: none;
		}
	}
</style>
