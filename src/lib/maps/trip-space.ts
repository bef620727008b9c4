import { Refusal } from '../base/refusal.ts';
import type { Space } from '../search/space.ts';
import { isBlockedAt } from './blocked.ts';
import { createHeuristic, defaultHeuristic } from './heuristics.ts';
import { WALK } from './model.ts';
import type { SearchMap } from './model.ts';
import type { Trip } from './trip.ts';
import type { World } from './world.ts';
import { graphWorld, isGraphWorld } from './worlds/graph.ts';
import { gridWorld, movesOn } from './worlds/grid.ts';
import { linesWorld } from './worlds/transit.ts';
import { puzzleWorld } from './worlds/puzzle.ts';
import { tourWorld } from './worlds/tour.ts';

/** A trip on a map, ready to search. */
export interface TripSpace extends Space {
	world: World;
	trip: Trip;
	goals: number[];
	startPlace: number;
	goalPlaces: number[];
	/** The heuristic asked for, or the default. An uninformed algorithm has `zero`. */
	heuristicName: string;
	predecessors: World['predecessors'];
	/** How output names a node: on a map with lines, by its station alone. */
	id(node: number): string;
	/** On a map with lines, the line last ridden at a node. */
	line(node: number): string | undefined;
}

/** With `hasStart` false, a journey may begin at any place, as an audit supposes. */
export function createWorld(map: SearchMap, trip: Trip, hasStart = true): World {
	if (map.kind === 'grid') return gridWorld(map, trip);
	if (map.kind === 'puzzle') return puzzleWorld(map);
	if (map.kind === 'tour') return tourWorld(map, trip);
	return map.edges.line ? linesWorld(map, trip, hasStart) : graphWorld(map, trip);
}

/** Unless the search `isInformed`, the trip's heuristic is ignored, faults and all. */
export function tripSpace(world: World, trip: Trip, isInformed: boolean): TripSpace {
	const { map } = world;
	const from = world.fixedGoals ? undefined : (trip.from ?? map.start);
	const to = trip.to.length === 0 && trip.from === undefined ? (map.goals ?? []) : trip.to;
	const startPlace = from === undefined ? world.firstPlace() : world.find(from, 'The start');
	if (startPlace < 0) throw new Refusal('There is nowhere to start: the whole map is blocked.');
	const goalPlaces = world.fixedGoals ?? [...new Set(to.map((it) => world.find(it, 'The goal')))];
	const goals = goalPlaces.flatMap(world.nodesAt).filter(world.exists);

	const heuristicName = isInformed
		? (trip.heuristic?.trim() ?? defaultHeuristic(world, goalPlaces))
		: 'zero';
	const ends = { places: goalPlaces, nodes: goals };
	const heuristic = createHeuristic(world, ends, heuristicName, isInformed ? trip.h : []);

	const [onlyGoal, goalSet] = [goals[0], new Set(goals)];
	return {
		world,
		trip: map.kind === 'grid' ? { ...trip, moves: movesOn(map, trip) } : trip,
		start: world.nodesAt(startPlace)[0],
		goals,
		startPlace,
		goalPlaces,
		heuristicName,
		heuristic,
		isGoal: goals.length === 1 ? (node) => node === onlyGoal : (node) => goalSet.has(node),
		starts: () =>
			Array.from({ length: world.placeCount }, (_, place) => place)
				.filter((place) => !isBlockedAt(world, place))
				.map((place) => world.nodesAt(place)[0])
				.filter(world.exists),
		startAt: (node) => world.nodesAt(world.placeOf(node))[0],
		neighbors: world.neighbors,
		predecessors: world.predecessors,
		name: (node) => world.label(world.placeOf(node)),
		...(map.kind === 'graph' &&
			map.edges.street && {
				givenName: (node) => map.nodes.label?.[world.placeOf(node)] ?? world.id(world.placeOf(node))
			}),
		id: (node) => world.id(world.placeOf(node)),
		line(node) {
			if (!isGraphWorld(world)) return undefined;
			const line = world.lineOf?.(node) ?? WALK;
			return line === WALK ? undefined : world.map.lines[line].id;
		}
	};
}
