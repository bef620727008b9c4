import type { Search } from './search.ts';
import { hasClosedSet } from './settings.ts';
import { NONE } from './space.ts';
import type { Trace } from './trace.ts';

const BLOCK = 512;
const lastEndings = new WeakMap<Trace, Int32Array>();

/** For each block of a finished trace's entries, the step by which all of them had ended. */
function lastEndingsOf(trace: Trace): Int32Array | undefined {
	if (!trace.status || trace.size <= BLOCK || lastEndings.has(trace)) return lastEndings.get(trace);
	const endings = new Int32Array(Math.ceil(trace.size / BLOCK));
	for (let entry = 0; entry < trace.size; entry++) {
		const block = Math.floor(entry / BLOCK);
		endings[block] = Math.max(endings[block], trace.ended[entry] || trace.length + 1);
	}
	lastEndings.set(trace, endings);
	return endings;
}

/** The entries that were open after a step, oldest first. */
export function openEntries(trace: Trace, step: number): number[] {
	const endings = lastEndingsOf(trace);
	const open = [];
	const size = trace.sizeAfter[step];
	for (let entry = trace.roundAt(step).firstEntry; entry < size; entry++) {
		if (entry % BLOCK === 0 && endings && endings[entry / BLOCK] <= step) entry += BLOCK - 1;
		else if (trace.isOpenAt(entry, step)) open.push(entry);
	}
	return open;
}

/** The open queue after a step, in the order that it would come off. */
export function openQueue({ trace, order }: Search, step: number): number[] {
	return openEntries(trace, step).sort(order.compare);
}

/** The closed set after a step, as the entries that closed each node, in the order of closing. */
export function closedSet(
	{ trace, settings, ancestry, algorithm }: Search,
	step: number
): number[] {
	if (!hasClosedSet(settings)) return [];
	const hasSides = algorithm.strategy === 'bidirectional';
	const keyOf = (entry: number): number =>
		hasSides && ancestry.isBackward(entry) ? ~trace.node[entry] : trace.node[entry];
	const closed = new Map<number, number>();
	for (let past = trace.roundAt(step).firstStep; past <= step; past++) {
		const entry = trace.taken[past];
		closed.delete(keyOf(entry));
		closed.set(keyOf(entry), entry);
	}
	// Reopening moves a node from the closed set back to the queue.
	if (settings.duplicates === 'update') {
		for (const entry of openEntries(trace, step)) closed.delete(keyOf(entry));
	}
	return [...closed.values()];
}

export interface Route {
	nodes: number[];
	/** The cost so far at each node. */
	g: number[];
	cost: number;
}

export function routeTo(trace: Trace, entry: number): Route {
	const entries = trace.lineage(entry);
	const g = entries.map((at) => trace.g[at]);
	return { nodes: entries.map((at) => trace.node[at]), g, cost: trace.g[entry] };
}

/** The route that the search found, if it found one. */
export function foundRoute({ trace }: Search): Route | undefined {
	if (trace.status !== 'found') return undefined;
	const route = routeTo(trace, trace.goal);
	const meeting = trace.meetings.at(-1);
	if (!meeting) return route;
	for (let at = trace.parent[meeting.backward]; at !== NONE; at = trace.parent[at]) {
		route.nodes.push(trace.node[at]);
		route.g.push(meeting.cost - trace.g[at]);
	}
	return { ...route, cost: meeting.cost };
}

/** When there was a goal and it was not found: the path to the first taken node with the least h. */
export function nearestRoute({ trace, costs, space }: Search): Route | undefined {
	if (trace.status === 'found' || space.goals?.length === 0 || trace.length === 0) return undefined;
	// Entry 0 is the start, so a search from both ends never answers with a backward path.
	let nearest = 0;
	for (let step = 1; step <= trace.length; step++) {
		const entry = trace.taken[step];
		if (costs.isCheaper(trace.h[entry], trace.h[nearest])) nearest = entry;
	}
	return routeTo(trace, nearest);
}

/** The entries taken up to a step, grouped by their depth. */
export function levelsOf({ trace, ancestry }: Search, step = trace.length): number[][] {
	const levels: number[][] = [];
	for (const entry of trace.taken.subarray(1, step + 1)) {
		(levels[ancestry.depth(entry)] ??= []).push(entry);
	}
	return levels;
}
