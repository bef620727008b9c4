import { Refusal, quote } from '../../base/refusal.ts';
import { edgesAt, incoming, outgoing, touching } from '../adjacency.ts';
import type { Adjacency } from '../adjacency.ts';
import { kilometresIn } from '../geography.ts';
import type { GraphMap } from '../model.ts';
import { NameIndex } from '../names.ts';
import { memoize } from '../../base/memoize.ts';
import { labelOf, labelsOf } from '../streets.ts';
import type { Trip } from '../trip.ts';
import { NODES_ARE_PLACES } from '../world.ts';
import type { World } from '../world.ts';
import { graphDistances } from './graph-distances.ts';

export interface GraphWorld extends World {
	map: GraphMap;
	/** By edge, in the trip's unit. A closed edge costs Infinity. */
	costs: Float64Array;
	/** What one of the map's units is in the trip's. */
	scale: number;
	closedPlaces: Set<number>;
	/** The edge of a move from one node to another. Its cost tells parallel edges apart. */
	edgeBetween(from: number, to: number, cost: number): number;
	/** On a map with lines: the line last ridden at a node, or WALK before any. */
	lineOf?(node: number): number;
}

export function isGraphWorld(world: World): world is GraphWorld {
	return world.map.kind === 'graph';
}

export const namesOf = memoize((map: GraphMap) => new NameIndex(map.nodes.id, () => labelsOf(map)));

export function graphWorld(map: GraphMap, trip: Trip): GraphWorld {
	const names = namesOf(map);
	const [own, wanted] = [kilometresIn(map.unit), kilometresIn(trip.unit)];
	const scale = own && wanted ? own / wanted : 1;
	const closedPlaces = new Set(trip.closeNode.map((name) => names.find(name, 'The closed node')));
	const costs = tripCosts(map, trip, scale, closedPlaces);
	const leaving = outgoing(map);
	let movesInto: World['predecessors'] | undefined;

	return {
		...NODES_ARE_PLACES,
		...graphDistances(map, scale),
		map,
		unit: own && wanted ? trip.unit : map.unit,
		size: map.nodes.id.length,
		placeCount: map.nodes.id.length,
		costs,
		scale,
		closedPlaces,
		exists: (node) => !closedPlaces.has(node),
		neighbors: movesAlong(leaving, costs),
		predecessors: (node, arcs) => (movesInto ??= movesAlong(incoming(map), costs))(node, arcs),
		id: (place) => map.nodes.id[place],
		label: (place) => labelOf(map, place),
		board: map.boards && ((place) => map.boards![place] ?? undefined),
		find(name, role) {
			const place = names.find(name, role);
			if (closedPlaces.has(place)) throw new Refusal(`${role}, ${quote(name)}, is closed.`);
			return place;
		},
		firstPlace: () => map.nodes.id.findIndex((_, place) => !closedPlaces.has(place)),
		edgeBetween(from, to, cost) {
			const edges = edgesAt(leaving, from).filter(({ other }) => other === to);
			return closestEdge(edges, ({ edge }) => costs[edge] - cost);
		}
	};
}

/** Costs laid out in the order of the slots, so that a node's moves lie side by side in memory. */
const slotCosts = memoize(({ edge }: Adjacency) =>
	memoize((costs: Float64Array) => new Float64Array(edge).map((index) => costs[index]))
);

function movesAlong(adjacency: Adjacency, costs: Float64Array): World['neighbors'] {
	const { first, other } = adjacency;
	const cost = slotCosts(adjacency)(costs);
	return (node, arcs) => {
		const end = first[node + 1];
		for (let slot = first[node]; slot < end; slot++) arcs.add(other[slot], cost[slot]);
	};
}

export function closestEdge<E extends { edge: number }>(
	edges: E[],
	error: (it: E) => number
): number {
	return edges.reduce((best, it) => (Math.abs(error(it)) < Math.abs(error(best)) ? it : best)).edge;
}

function tripCosts(map: GraphMap, trip: Trip, scale: number, closed: Set<number>): Float64Array {
	const closures = closed.size + trip.closeEdge.length + trip.closeLine.length;
	if (scale === 1 && closures === 0) return map.edges.cost;
	const costs = map.edges.cost.map((cost) => cost * scale);
	for (const place of closed) {
		for (const { edge } of edgesAt(touching(map), place)) costs[edge] = Infinity;
	}
	for (const pair of trip.closeEdge)
		for (const edge of edgesNamed(map, pair)) costs[edge] = Infinity;
	const lines = new NameIndex(map.lines.map(({ id }) => id));
	for (const name of trip.closeLine) {
		const closedLine = lines.find(name, 'The closed line');
		map.edges.line?.forEach((line, edge) => line === closedLine && (costs[edge] = Infinity));
	}
	return costs;
}

/** The edges that "A--B" means. A name may hold dashes too, so every split is tried. */
export function edgesNamed(map: GraphMap, pair: string, role = 'The closed edge'): number[] {
	for (let at = pair.indexOf('--'); at >= 0; at = pair.indexOf('--', at + 1)) {
		const [[a], [b]] = [pair.slice(0, at), pair.slice(at + 2)].map((it) =>
			namesOf(map).matches(it)
		);
		if (a === undefined) continue;
		const edges = edgesAt(touching(map), a).filter(({ other }) => other === b);
		if (edges.length > 0) return edges.map(({ edge }) => edge);
	}
	throw new Refusal(`${role}, ${quote(pair)}, is not on this map. Write it as NODE--NODE.`);
}
