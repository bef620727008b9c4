import fc from 'fast-check';
import { fromMapFile } from '../../../src/lib/maps/from-map-file.ts';

export const SEEDED = { seed: 45, numRuns: 300 };

/** One-way edges written "S A 2, A G 3", from S to G. */
export function graph(edges: string, h: Record<string, number> = {}) {
	const rows = edges.split(', ').map((edge) => edge.split(' '));
	const ids = [...new Set(rows.flatMap(([from, to]) => [from, to]))];
	return fromMapFile({
		pathstep: 1,
		directed: true,
		start: 'S',
		goals: ['G'],
		nodes: ids.map((id) => ({ id, h: h[id] ?? 0 })),
		edges: rows.map(([from, to, cost]) => ({ from, to, cost: Number(cost) }))
	});
}

/** A chain through nodes with these names. */
export function chain(ids: string[]) {
	const edges = ids.slice(1).map((to, at) => ({ from: ids[at], to }));
	const nodes = ids.map((id) => ({ id }));
	return fromMapFile({ pathstep: 1, nodes, edges, start: ids[0], goals: [ids.at(-1)] });
}

/** Small files with many ties, parallel edges, loops and dead ends, from N0 to N1. */
export function graphFiles({ lines = false } = {}) {
	const node = fc.integer({ min: 0, max: 6 }).map((at) => `N${at}`);
	const edge = fc.record({
		from: node,
		to: node,
		cost: fc.integer({ min: 0, max: 5 }),
		line: lines ? fc.constantFrom('Red', 'Blue', undefined) : fc.constant(undefined)
	});
	const h = fc.array(fc.integer({ min: 0, max: 7 }), { minLength: 7, maxLength: 7 });
	return fc
		.tuple(fc.array(edge, { minLength: 6, maxLength: 16, size: 'max' }), h, fc.boolean())
		.map(([edges, values, directed]) => ({
			pathstep: 1,
			directed,
			start: 'N0',
			goals: ['N1'],
			nodes: values.map((value, at) => ({ id: `N${at}`, h: at === 1 ? 0 : value })),
			edges
		}));
}

export function arcsOf({ edges, directed }) {
	return directed ? edges : edges.flatMap((it) => [it, { ...it, from: it.to, to: it.from }]);
}

/** Bellman–Ford: the cost from each node to the goal. */
export function oracleCosts(file): Record<string, number> {
	const costs = Object.fromEntries(file.nodes.map(({ id }) => [id, Infinity]));
	costs[file.goals[0]] = 0;
	for (let round = 0; round < file.nodes.length; round++) {
		for (const { from, to, cost } of arcsOf(file))
			costs[from] = Math.min(costs[from], cost + costs[to]);
	}
	return costs;
}
