import fc from 'fast-check';
import { fromMapFile } from '../../../src/lib/maps/from-map-file.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { ALGORITHMS } from '../../../src/lib/search/algorithms.ts';
import { samples } from '../samples.ts';

// Listed, alphabetical and natural order all differ.
const NAMES = ['N10', 'N2', 'N7', 'N1', 'N30', 'N4', 'N11', 'N3'];
// Few values, so that ties are common; 0.1 + 0.2 and 0.3 differ only by noise.
const COSTS = [1, 1, 1, 2, 2, 3, 5, 9, 0, 0.1, 0.2, 0.3, Infinity];
const ESTIMATES = [0, 0, 1, 1, 2, 3, 6, 12, 0.3];

export const ONE_PASS = ['astar', 'dijkstra', 'greedy', 'bfs', 'level-order', 'dfs'];
export const EVERY_ALGORITHM = Object.keys(ALGORITHMS);

/** Small graphs with parallel edges, loops, blocked edges, any h, and up to three goals. */
export const graphs = graphsCosting(COSTS);
/** Most of them one-way, since a two-way edge of negative cost is a negative cycle by itself. */
export const negativeGraphs = graphsCosting(
	[...COSTS, -1, -2, -0.3],
	[true, true, true, true, true, false]
);

function graphsCosting(costs, directions = [false, true]) {
	return fc.integer({ min: 1, max: 24 }).chain((scale) => {
		const names = NAMES.slice(0, scale);
		const node = fc.constantFrom(...names);
		const edge = fc.record({
			from: node,
			to: node,
			cost: fc.constantFrom(...costs),
			directed: fc.constantFrom(...directions)
		});
		return fc.record({
			pathstep: fc.constant(1),
			nodes: fc.tuple(
				...names.map((id) => fc.record({ id: fc.constant(id), h: fc.constantFrom(...ESTIMATES) }))
			),
			edges: fc.array(edge, { maxLength: 22, size: 'max' }),
			start: node,
			goals: fc.oneof(fc.tuple(node), fc.uniqueArray(node, { maxLength: 3 }))
		});
	});
}

export const conventions = fc.record({
	ties: fc.constantFrom('low-h', 'fifo', 'lifo', 'name', 'path'),
	neighbors: fc.constantFrom(
		'listed',
		'listed',
		'name',
		'reverse',
		'reverse-name',
		'low-h',
		'low-h-name'
	),
	duplicates: fc.constantFrom('update', 'update', 'keep', 'acyclic', 'tree', 'first'),
	reopen: fc.constantFrom('yes', 'no'),
	goalTest: fc.constantFrom('expand', 'expand', 'generate'),
	weight: fc.constantFrom(1, 1, 0, 2.5),
	depthLimit: fc.constantFrom(2, 3, 1, 0),
	width: fc.constantFrom(2, 1, 3),
	negative: fc.constant('allow'),
	maxSteps: fc.constantFrom(25, 25, 25, 25, 4, 1, 0)
});

export function holds(arbitraries, check, numRuns = 200) {
	const property = fc.property(...arbitraries, (...values) => void check(...values));
	fc.assert(property, { seed: 2024, numRuns: samples(numRuns), unbiased: true });
}

export const runGraph = (graph, options) => runOn(fromMapFile(graph), options);

/** The moves out of a node, or into it, as [node, cost] in the order of the edges. */
export function movesOf(graph, node, backward = false) {
	return graph.edges.flatMap(({ from, to, cost, directed }) => {
		const [tail, head] = backward ? [to, from] : [from, to];
		if (tail === node) return [[head, cost]];
		return head === node && !directed ? [[tail, cost]] : [];
	});
}

export function problemOf(graph) {
	return {
		start: graph.start,
		...(graph.goals.length === 1 && { goal: graph.goals[0] }),
		...(graph.goals.length > 1 && { isGoal: (node) => graph.goals.includes(node) }),
		neighbors: (node) => movesOf(graph, node),
		predecessors: (node) => movesOf(graph, node, true),
		heuristic: (node) => graph.nodes.find(({ id }) => id === node).h
	};
}

/** Bellman-Ford: the cheapest cost from `start` to every state that `moves` can reach. */
export function cheapestFrom(start, moves) {
	const best = new Map([[start, 0]]);
	for (let changed = new Set([start]); changed.size > 0;) {
		const next = new Set();
		for (const state of changed) {
			for (const [to, cost] of moves(state)) {
				if (!(best.get(state) + cost < (best.get(to) ?? Infinity) - 1e-11)) continue;
				best.set(to, best.get(state) + cost);
				next.add(to);
			}
		}
		changed = next;
	}
	return best;
}

export function cheapestToGoal(graph, from = graph.start) {
	const best = cheapestFrom(from, (node) => movesOf(graph, node));
	return Math.min(...graph.goals.map((goal) => best.get(goal) ?? Infinity));
}

/** Whether some choice among parallel edges makes the path cost `total`. */
export function addsUp(graph, path, total) {
	let sums = [0];
	for (let at = 1; at < path.length; at++) {
		const costs = movesOf(graph, path[at - 1]).filter(([to]) => to === path[at]);
		sums = [...new Set(sums.flatMap((sum) => costs.map(([, cost]) => round(sum + cost))))];
	}
	return sums.includes(round(total));
}

export const round = (value) => Math.round(value * 1e9) / 1e9;
