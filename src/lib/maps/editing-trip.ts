import { incoming, outgoing } from './adjacency.ts';
import type { Adjacency } from './adjacency.ts';
import { WALL } from './model.ts';
import type { GraphMap, GridMap } from './model.ts';

type Moves = (node: number, visit: (next: number) => void) => void;

/** The map with a start and a goal. Those that it lacks are chosen far apart, with a route between. */
export function withTrip<M extends GraphMap | GridMap>(map: M): M {
	if (map.start !== undefined && map.goals?.length) return map;
	return { ...map, ...(map.kind === 'grid' ? gridTrip(map) : graphTrip(map)) };
}

function graphTrip(map: GraphMap): { start: string; goals?: string[] } {
	const { id, h } = map.nodes;
	const along =
		({ first, other, edge }: Adjacency): Moves =>
		(node, visit) => {
			for (let slot = first[node]; slot < first[node + 1]; slot++)
				if (map.edges.cost[edge[slot]] !== Infinity) visit(other[slot]);
		};
	const [onward, back] = [along(outgoing(map)), along(incoming(map))];
	const named = (nodes: number[], pattern: RegExp): number | undefined =>
		nodes.find((node) => pattern.test(id[node]));
	const all = [...id.keys()];
	// A table of h values estimates the way to wherever it is 0.
	const zeros = h ? all.filter((node) => h[node] === 0) : [];
	const goal = map.goals?.length
		? id.indexOf(map.goals[0])
		: (named(zeros, GOAL) ?? zeros.findLast((node) => id[node] !== map.start));

	if (goal !== undefined) {
		const before = reach(id.length, goal, back).slice(1);
		const start = named(before, START) ?? (before.includes(0) ? 0 : (before.at(-1) ?? 0));
		return { start: map.start ?? id[start], goals: map.goals?.length ? map.goals : [id[goal]] };
	}
	const [start, ...others] =
		map.start === undefined
			? widestReach(id.length, [named(all, START) ?? 0, ...all], onward)
			: reach(id.length, id.indexOf(map.start), onward);
	// In a graph lettered A to Z, S and G are letters like the rest.
	const far = (START.test(id[start]) ? named(others, GOAL) : undefined) ?? others.at(-1);
	return { start: id[start], goals: far === undefined ? undefined : [id[far]] };
}

const START = /^(s|start|source)$/i;
const GOAL = /^(g|t|goal|target|end)$/i;

function gridTrip(map: GridMap): { start?: string; goals?: string[] } {
	const { width, cells } = map;
	const moves: Moves = (cell, visit) => {
		const x = cell % width;
		for (const next of [
			cell - width,
			cell + width,
			x > 0 ? cell - 1 : -1,
			x < width - 1 ? cell + 1 : -1
		])
			if ((cells[next] ?? WALL) !== WALL) visit(next);
	};
	const free = [...cells.keys()].filter((cell) => cells[cell] !== WALL);
	const name = (cell: number): string => `${cell % width},${Math.floor(cell / width)}`;
	const end = map.start ?? map.goals?.[0];
	const given = end === undefined ? end : free.find((cell) => name(cell) === end);
	const found = widestReach(cells.length, given === undefined ? free : [given], moves);
	if (found.length === 0) return {};
	const [near, far] = [name(found[0]), name(found.at(-1)!)];
	return map.goals?.length ? { start: far } : { start: map.start ?? near, goals: [far] };
}

/** The reach of the first candidate that gets to half of them, or else of the best of those tried. */
function widestReach(count: number, candidates: number[], moves: Moves): number[] {
	const seen = new Uint8Array(count);
	let [best, effort] = [[] as number[], 0];
	for (const start of candidates) {
		if (seen[start]) continue;
		const found = reach(count, start, moves);
		for (const node of found) seen[node] = 1;
		if (found.length > best.length) best = found;
		effort += found.length + count / 200;
		if (best.length > Math.max(1, candidates.length / 2 - 1) || effort > 8 * count) break;
	}
	return best;
}

/** The nodes within reach, nearest first. */
function reach(count: number, start: number, moves: Moves): number[] {
	const seen = new Uint8Array(count);
	const found: number[] = [];
	const visit = (node: number): void => {
		if (!seen[node]) found.push(node);
		seen[node] = 1;
	};
	visit(start);
	for (const node of found) moves(node, visit);
	return found;
}
