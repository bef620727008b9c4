import type { GraphMap } from './model.ts';
import { memoize } from '../base/memoize.ts';

/** Each node's edges in the map's order: node n has the slots from `first[n]` up to `first[n + 1]`. */
export interface Adjacency {
	first: Int32Array;
	/** By slot: the node at the other end, and the edge. */
	other: Int32Array;
	edge: Int32Array;
}

export const outgoing = memoize((map: GraphMap) => build(map, map.edges.from, map.edges.to, false));
export const incoming = memoize((map: GraphMap) => build(map, map.edges.to, map.edges.from, false));
/** Every edge at a node, whichever way it runs. */
export const touching = memoize((map: GraphMap) => build(map, map.edges.from, map.edges.to, true));

export function edgesAt(adjacency: Adjacency, node: number): { edge: number; other: number }[] {
	const { first, edge, other } = adjacency;
	return Array.from({ length: first[node + 1] - first[node] }, (_, index) => ({
		edge: edge[first[node] + index],
		other: other[first[node] + index]
	}));
}

function build(map: GraphMap, tails: Int32Array, heads: Int32Array, both: boolean): Adjacency {
	const eachArc = (visit: (tail: number, head: number, edge: number) => void): void => {
		for (let edge = 0; edge < tails.length; edge++) {
			visit(tails[edge], heads[edge], edge);
			const isTwoWay = both || !map.edges.oneWay[edge];
			if (isTwoWay && tails[edge] !== heads[edge]) visit(heads[edge], tails[edge], edge);
		}
	};
	const count = map.nodes.id.length;
	const first = new Int32Array(count + 1);
	eachArc((tail) => first[tail + 1]++);
	for (let node = 0; node < count; node++) first[node + 1] += first[node];

	const [other, edge] = [new Int32Array(first[count]), new Int32Array(first[count])];
	const free = first.slice();
	eachArc((tail, head, index) => {
		other[free[tail]] = head;
		edge[free[tail]++] = index;
	});
	return { first, other, edge };
}
