import { Refusal, quote } from '../base/refusal.ts';
import { fromMapFile } from '../maps/from-map-file.ts';
import { FORMAT_VERSION, fileNumber } from '../maps/map-file.ts';
import type { GraphFile, GridFile } from '../maps/map-file.ts';
import { WALL } from '../maps/model.ts';
import type { GraphMap, GridMap } from '../maps/model.ts';
import { memoize } from '../base/memoize.ts';
import { createWorld, tripSpace } from '../maps/trip-space.ts';
import { TRIP } from '../maps/trip.ts';
import type { Trip } from '../maps/trip.ts';
import type { World } from '../maps/world.ts';
import { readOptions } from '../base/option.ts';
import { isCheaper } from '../search/costs.ts';
import { Arcs } from '../search/space.ts';
import type { Arc, Binding, Task } from './protocol.ts';

const MOST_NODES = 20_000;
const MOST_MATRIX_NODES = 1000;

/** A trip on a map as a program is given it, and the place of each node. Lines play no part. */
export function taskOn(
	map: GraphMap | GridMap,
	options: Partial<Trip>,
	binding: Binding
): { task: Task; places: number[] } {
	const trip = readOptions(TRIP, options);
	const plain = map.kind === 'graph' ? { ...map, edges: { ...map.edges, line: undefined } } : map;
	const world = createWorld(plain, trip);
	const isMatrix = Object.values(binding.roles).some((role) => role.startsWith('matrix'));
	const most = isMatrix ? MOST_MATRIX_NODES : MOST_NODES;
	if (world.placeCount > most) {
		const limit = most.toLocaleString('en');
		throw new Refusal(`${binding.function} can be run on up to ${limit} nodes. This map has more.`);
	}
	const space = tripSpace(world, trip, binding.takesH);
	if (binding.takesGoal && space.goalPlaces.length > 1) {
		throw new Refusal(`${binding.function} is given one goal at a time. Choose one.`);
	}
	const all = Array.from({ length: world.placeCount }, (_, place) => place);
	const places = binding.takesGrid ? all : all.filter(world.exists);
	const nodeAt = new Map(places.map((place, node) => [place, node]));
	const task: Task = {
		names: places.map(world.id),
		arcs: places.map((place) =>
			arcsFrom(world, place).map(([to, cost]) => [nodeAt.get(to)!, binding.takesCosts ? cost : 1])
		),
		h: places.map(space.heuristic),
		start: nodeAt.get(space.startPlace)!,
		goal: binding.takesGoal ? (nodeAt.get(space.goalPlaces[0]) ?? null) : null
	};
	if (binding.takesGrid && map.kind === 'grid') {
		task.grid = { width: map.width, walls: all.filter((cell) => map.cells[cell] === WALL) };
	}
	if (binding.isCornered && !isCornered(task)) {
		throw new Refusal(
			`${binding.function} takes no start, so it needs a square grid, from the top left corner to the bottom right.`
		);
	}
	if (binding.isTwoWay) addWaysBack(task);
	const isZeroLost = Object.values(binding.roles).includes('matrix:costs');
	const free = isZeroLost ? task.arcs.findIndex((arcs) => arcs.some(([, cost]) => !cost)) : -1;
	if (free >= 0) {
		const name = quote(task.names[free]);
		throw new Refusal(`An edge from ${name} costs 0, which in your matrix means no edge.`);
	}
	return { task, places };
}

/** The cheapest of parallel edges, and no loop or blocked edge. */
export function arcsFrom(world: World, place: number): Arc[] {
	const arcs = new Arcs();
	if (world.exists(place)) world.neighbors(place, arcs);
	const costs = new Map<number, number>();
	for (const { to, cost } of arcs.list()) {
		if (to !== place && cost < (costs.get(to) ?? Infinity)) costs.set(to, cost);
	}
	return [...costs];
}

export function isCornered({ names, grid, start, goal }: Task): boolean {
	return grid?.width === Math.sqrt(names.length) && start === 0 && goal === names.length - 1;
}

function addWaysBack(task: Task): void {
	task.arcs.forEach((arcs, from) => {
		for (const [to, cost] of arcs) {
			const back = task.arcs[to].find(([other]) => other === from);
			if (back) back[1] = Math.min(back[1], cost);
			else task.arcs[to].push([from, cost]);
		}
	});
}

export function costBetween({ arcs }: Task, from: number, to: number): number {
	return Math.min(...arcs[from].filter(([other]) => other === to).map(([, cost]) => cost));
}

export function isSymmetric(task: Task): boolean {
	return task.arcs.every((arcs, from) =>
		arcs.every(([to, cost]) => costBetween(task, to, from) === cost)
	);
}

export function isConsistent({ arcs, h, goal }: Task): boolean {
	const drops = (from: number): boolean =>
		arcs[from].some(([to, cost]) => isCheaper(cost + h[to], h[from]));
	return (goal === null || h[goal] === 0) && !arcs.some((_, from) => drops(from));
}

/** The least cost, or the fewest edges, from the start to each node. No cost may be negative. */
export const distances = memoize((task: Task) => ({
	cost: leastTo(task, false),
	edges: leastTo(task, true)
}));

function leastTo({ arcs, start }: Task, countsEdges: boolean): number[] {
	const least = arcs.map((_, node) => (node === start ? 0 : Infinity));
	const waiting = new Set([start]);
	for (const from of waiting) {
		waiting.delete(from);
		for (const [to, cost] of arcs[from]) {
			const total = least[from] + (countsEdges ? 1 : cost);
			if (!isCheaper(total, least[to])) continue;
			least[to] = total;
			waiting.add(to);
		}
	}
	return least;
}

export function hasRoute(task: Task): boolean {
	return task.goal !== null && leastTo(task, true)[task.goal] < Infinity;
}

/** `twoWay` lists the edges of a task whose edges all go both ways, in the order to keep. */
export function fileOf(
	task: Task & { twoWay?: [number, number, number][] },
	name: string
): GraphFile | GridFile {
	const { names, arcs, h, start, goal, grid, twoWay } = task;
	const goals = goal === null ? [] : [names[goal]];
	const basics = { pathstep: FORMAT_VERSION, name, start: names[start], goals };
	if (grid) {
		const walls = new Set(grid.walls);
		const cells = names.map((_, cell) => (walls.has(cell) ? '@' : '.')).join('');
		return { ...basics, grid: cells.match(new RegExp(`.{${grid.width}}`, 'g'))! };
	}
	const edges = twoWay ?? arcs.flatMap((row, from) => row.map(([to, cost]) => [from, to, cost]));
	const hasH = h.some((value) => value !== 0);
	return {
		...basics,
		directed: !twoWay,
		nodes: names.map((id, node) => (hasH ? { id, h: fileNumber(h[node]) } : { id })),
		edges: edges.map(([a, b, cost]) => ({ from: names[a], to: names[b], cost: fileNumber(cost) }))
	};
}

/** With each edge once, if they all go both ways and every node's neighbours can keep their order. */
export function mapOf(task: Task, name: string): GraphMap | GridMap {
	return fromMapFile(fileOf({ ...task, twoWay: task.grid ? undefined : paired(task) }, name));
}

function paired({ arcs }: Task): [number, number, number][] | undefined {
	const edges: [number, number, number][] = [];
	const done = arcs.map(() => 0);
	const waiting = new Set(arcs.keys());
	for (const from of waiting) {
		waiting.delete(from);
		const [to, cost] = arcs[from][done[from]] ?? [];
		const back = arcs[to]?.[done[to]];
		if (from === to || back?.[0] !== from || back[1] !== cost) continue;
		edges.push([from, to, cost]);
		done[from]++;
		done[to]++;
		waiting.add(from).add(to);
	}
	return arcs.every((row, node) => done[node] === row.length) ? edges : undefined;
}
