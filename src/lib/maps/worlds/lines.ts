import { edgesAt, incoming, outgoing, touching } from '../adjacency.ts';
import { WALK } from '../model.ts';
import type { GraphMap } from '../model.ts';
import { perMap } from '../per-map.ts';
import type { Trip } from '../trip.ts';
import { closestEdge, graphWorld } from './graph.ts';
import type { GraphWorld } from './graph.ts';

/**
 * A node for each station and each line that can be the last one ridden there. A walk keeps the
 * line, so stations joined by walks share their lines. A station's first node is "none yet".
 */
const statesOf = perMap((map: GraphMap) => {
	const count = map.nodes.id.length;
	const cluster = new Int32Array(count).fill(-1);
	const clusterLines: number[][] = [];
	for (let seed = 0; seed < count; seed++) {
		if (cluster[seed] >= 0) continue;
		const [members, lines] = [new Set([seed]), new Set([WALK])];
		for (const member of members) {
			cluster[member] = clusterLines.length;
			for (const { edge, other } of edgesAt(touching(map), member)) {
				if (map.edges.line![edge] === WALK) members.add(other);
				else lines.add(map.edges.line![edge]);
			}
		}
		clusterLines.push([...lines]);
	}
	const first = [0];
	const [station, line]: number[][] = [[], []];
	cluster.forEach((index, place) => {
		for (const ridden of clusterLines[index]) {
			station.push(place);
			line.push(ridden);
		}
		first.push(station.length);
	});
	return { cluster, first, station, line };
});

/** Searches over (station, line last ridden), so that a change of line has its true cost. */
export function linesWorld(map: GraphMap, trip: Trip, hasStart: boolean): GraphWorld {
	const stations = graphWorld(map, trip);
	const { cluster, first, station, line } = statesOf(map);
	const edgeLine = map.edges.line!;

	const nodesAt = (place: number): number[] =>
		Array.from({ length: first[place + 1] - first[place] }, (_, index) => first[place] + index);
	const after = (node: number, edge: number, place: number): number =>
		line.indexOf(edgeLine[edge] === WALK ? line[node] : edgeLine[edge], first[place]);
	const fare = (node: number, edge: number): number => {
		const isChange =
			edgeLine[edge] !== WALK && line[node] !== WALK && edgeLine[edge] !== line[node];
		return stations.costs[edge] + (isChange ? trip.changePenalty : 0);
	};
	// Having ridden nothing yet is possible only within a walk of the start.
	const from = trip.from ?? map.start;
	const start = from === undefined ? stations.firstPlace() : stations.find(from, 'The start');
	const exists = (node: number): boolean =>
		stations.exists(station[node]) &&
		(line[node] !== WALK || !hasStart || cluster[station[node]] === cluster[start]);

	const { first: firstSlot, other, edge } = outgoing(map);
	return {
		...stations,
		size: station.length,
		exists,
		nodesAt,
		placeOf: (node) => station[node],
		lineOf: (node) => line[node],
		neighbors(node, arcs) {
			for (let slot = firstSlot[station[node]]; slot < firstSlot[station[node] + 1]; slot++) {
				arcs.add(after(node, edge[slot], other[slot]), fare(node, edge[slot]));
			}
		},
		predecessors(node, arcs) {
			for (const { edge, other } of edgesAt(incoming(map), station[node])) {
				for (const before of nodesAt(other).filter(exists)) {
					if (after(before, edge, station[node]) === node) arcs.add(before, fare(before, edge));
				}
			}
		},
		edgeBetween(from, to, cost) {
			const edges = edgesAt(outgoing(map), station[from]).filter(
				({ edge, other }) => other === station[to] && after(from, edge, other) === to
			);
			return closestEdge(edges, ({ edge }) => fare(from, edge) - cost);
		}
	};
}
