// Depth-first search as recursion has it: when each node is entered and left, and what each edge is.
import type { Run } from '../../maps/run.ts';
import { NONE } from '../../search/space.ts';

/** A time on the clock, and the step in which the clock showed it. */
interface Stamp {
	time: number;
	step: number;
}

interface Visit {
	parent: number;
	discovered: Stamp;
	finished?: Stamp;
}

export const EDGE_CLASSES = ['tree', 'back', 'forward', 'cross'] as const;

/** An edge between two places. It has no class if it is blocked, or an end was never discovered. */
export interface ClassedEdge {
	from: number;
	to: number;
	isOneWay: boolean;
	class?: (typeof EDGE_CLASSES)[number];
	step: number;
}

const known = new WeakMap<Run, { state: string; visits: Map<number, Visit> }>();

/** By node. A search that stops at its goal leaves the nodes on its path unfinished. */
export function timesOf(run: Run): Map<number, Visit> {
	const { trace } = run;
	const state = `${trace.length} ${trace.status}`;
	if (known.get(run)?.state === state) return known.get(run)!.visits;

	const visits = new Map<number, Visit>();
	const path: number[] = [];
	let time = 0;
	const backUpTo = (parent: number, step: number): void => {
		while (path.length > 0 && path.at(-1) !== parent)
			visits.get(path.pop()!)!.finished = { time: ++time, step };
	};
	for (let step = 1; step <= trace.length; step++) {
		const [node, from] = [trace.node[trace.taken[step]], trace.parent[trace.taken[step]]];
		if (visits.has(node)) continue;
		const parent = from === NONE ? NONE : trace.node[from];
		backUpTo(parent, step - 1);
		visits.set(node, { parent, discovered: { time: ++time, step } });
		path.push(node);
	}
	if (trace.status === 'exhausted') backUpTo(NONE, trace.length);
	known.set(run, { state, visits });
	return visits;
}

/** The map's edges as it lists them. A grid, a puzzle and a map with lines have none to class. */
export function classedEdges(run: Run): ClassedEdge[] {
	const { map } = run.space.world;
	if (map.kind !== 'graph' || map.edges.line) return [];
	const visits = timesOf(run);
	const isAncestor = (a: Visit, b: Visit): boolean =>
		a.discovered.time <= b.discovered.time && b.discovered.time < (a.finished?.time ?? Infinity);
	// Of parallel edges, only the first is in the tree.
	const joined = new Set<number>();
	const joins = (parent: number, child: number): boolean =>
		visits.get(child)!.parent === parent && !joined.has(child) && Boolean(joined.add(child));

	return Array.from(map.edges.from, (from, at): ClassedEdge => {
		const [to, isOneWay] = [map.edges.to[at], map.edges.oneWay[at] === 1];
		const [tail, head] = [visits.get(from), visits.get(to)];
		if (!tail || !head || map.edges.cost[at] === Infinity) return { from, to, isOneWay, step: 0 };
		const edge = { from, to, isOneWay, step: Math.max(tail.discovered.step, head.discovered.step) };
		if (joins(from, to) || (!isOneWay && joins(to, from))) return { ...edge, class: 'tree' };
		if (!isOneWay || isAncestor(head, tail)) return { ...edge, class: 'back' };
		return { ...edge, class: isAncestor(tail, head) ? 'forward' : 'cross' };
	});
}
