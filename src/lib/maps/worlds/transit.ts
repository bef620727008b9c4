import { Refusal } from '../../base/refusal.ts';
import { edgesAt, incoming, outgoing } from '../adjacency.ts';
import type { Adjacency } from '../adjacency.ts';
import { LIMITS, WALK } from '../model.ts';
import type { GraphMap } from '../model.ts';
import type { Trip } from '../trip.ts';
import type { Survey } from '../world.ts';
import { closestEdge, graphWorld } from './graph.ts';
import type { GraphWorld } from './graph.ts';
import { statesOf } from './line-states.ts';

/** Searches over (station, line last ridden), so that a change of line has its true cost. */
export function linesWorld(map: GraphMap, trip: Trip, hasStart: boolean): GraphWorld {
	const stations = graphWorld(map, trip);
	const states = statesOf(map);
	const { cluster, first } = states;
	const isWalk = (edge: number): boolean => map.edges.line![edge] === WALK;

	const after = (node: number, here: number, edge: number, there: number): number =>
		isWalk(edge) ? first[there] + (node - first[here]) : states.aboard(edge, there);
	const fare = (node: number, here: number, edge: number): number => {
		const isChange = !isWalk(edge) && node !== first[here] && node !== states.aboard(edge, here);
		return stations.costs[edge] + (isChange ? trip.changePenalty : 0);
	};
	// Having ridden nothing yet is possible only within a walk of the start.
	const from = trip.from ?? map.start;
	const start = from === undefined ? stations.firstPlace() : stations.find(from, 'The start');
	const existsAt = (node: number, here: number): boolean =>
		stations.exists(here) &&
		(node !== first[here] || !hasStart || cluster[here] === cluster[start]);

	const leaving = outgoing(map);
	const world: GraphWorld = {
		...stations,
		size: states.size,
		exists: (node) => existsAt(node, states.stationOf(node)),
		nodesAt: (place) =>
			Array.from({ length: first[place + 1] - first[place] }, (_, index) => first[place] + index),
		placeOf: (node) => states.stationOf(node),
		lineOf: (node) => states.lineOf(node),
		neighbors(node, arcs) {
			const here = states.stationOf(node);
			for (let slot = leaving.first[here]; slot < leaving.first[here + 1]; slot++) {
				const edge = leaving.edge[slot];
				arcs.add(after(node, here, edge, leaving.other[slot]), fare(node, here, edge));
			}
		},
		predecessors(node, arcs) {
			const here = states.stationOf(node);
			for (const { edge, other } of edgesAt(incoming(map), here)) {
				if (!isWalk(edge) && states.aboard(edge, here) !== node) continue;
				const befores = isWalk(edge) ? [after(node, here, edge, other)] : world.nodesAt(other);
				for (const before of befores) {
					if (existsAt(before, other)) arcs.add(before, fare(before, other, edge));
				}
			}
		},
		edgeBetween(from, to, cost) {
			const here = states.stationOf(from);
			const edges = edgesAt(leaving, here).filter(
				({ edge, other }) => after(from, here, edge, other) === to
			);
			return closestEdge(edges, ({ edge }) => fare(from, here, edge) - cost);
		},
		survey: () => surveyOf(world, trip.changePenalty)
	};
	return world;
}

/** Whether a pass over every state would be too much. */
export function hasTooManyStates(map: GraphMap): boolean {
	if (!map.edges.line) return false;
	const { size, walkCount } = statesOf(map);
	return size > 2 * LIMITS.nodes || walkCount > 4 * LIMITS.edges;
}

/**
 * A station with k lines has k × k changes. Here a change is in two parts, of which there are 2k:
 * pay the penalty to have "no line yet", and then board any line for nothing.
 */
function surveyOf(world: GraphWorld, penalty: number): Survey {
	const { map, costs } = world;
	if (hasTooManyStates(map)) {
		throw new Refusal(
			'Walks join too many stations and lines on this map to work out the true cost from each pair of them, as an audit and the perfect heuristic must.'
		);
	}
	const states = statesOf(map);
	const { first } = states;
	const [leaving, arriving] = [outgoing(map), incoming(map)].map((it) => movesOnLine(map, it));
	return {
		neighbors(node, arcs) {
			if (node === first[states.stationOf(node)]) world.neighbors(node, arcs);
			else leaving(node, (to, edge) => arcs.add(to, costs[edge]));
		},
		predecessors(node, arcs) {
			arriving(node, (before, edge, station) => {
				arcs.add(before, costs[edge]);
				if (map.edges.line![edge] !== WALK) arcs.add(first[station], costs[edge]);
			});
			const here = states.stationOf(node);
			if (node !== first[here]) return;
			for (let aboard = node + 1; aboard < first[here + 1]; aboard++) arcs.add(aboard, penalty);
		}
	};
}

type Visit = (state: number, edge: number, station: number) => void;

/** Visits the far ends of a state's walks and of its own line's edges, and looks at no other. */
function movesOnLine(map: GraphMap, adjacency: Adjacency): (state: number, visit: Visit) => void {
	const { edge, other } = adjacency;
	const states = statesOf(map);
	// The slots of each state are a linked list. Walks hang from the station's first state.
	const [head, next] = [new Int32Array(states.size).fill(-1), new Int32Array(edge.length)];
	for (let station = 0; station < map.nodes.id.length; station++) {
		for (let slot = adjacency.first[station + 1] - 1; slot >= adjacency.first[station]; slot--) {
			const state = states.aboard(edge[slot], station);
			next[slot] = head[state];
			head[state] = slot;
		}
	}
	return (state, visit) => {
		const onFoot = states.first[states.stationOf(state)];
		for (let slot = head[onFoot]; slot >= 0; slot = next[slot]) {
			visit(states.first[other[slot]] + (state - onFoot), edge[slot], other[slot]);
		}
		if (state === onFoot) return;
		for (let slot = head[state]; slot >= 0; slot = next[slot]) {
			visit(states.aboard(edge[slot], other[slot]), edge[slot], other[slot]);
		}
	};
}
