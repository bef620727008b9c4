import { readOptions } from '../base/option.ts';
import type { Move, Problem } from '../problems/problem.ts';
import { READY_SPACES } from '../problems/solve.ts';
import { refusesNegative } from '../search/settings.ts';
import { Arcs } from '../search/space.ts';
import { misspelt, nearMisses, optionsIn } from '../base/misspelling.ts';
import type { NearMiss } from '../base/misspelling.ts';
import { Refusal, unlessRefused } from '../base/refusal.ts';
import type { SearchMap } from './model.ts';
import { createWorld, tripSpace } from './trip-space.ts';
import type { TripSpace } from './trip-space.ts';
import { refuseNegativeCosts } from './negative-costs.ts';
import { TRIP } from './trip.ts';
import type { Trip } from './trip.ts';

type OneOrMore<T> = T extends string[] ? string | readonly string[] : T;

export type RouteOptions = { [Name in keyof Omit<Trip, 'moves'>]?: OneOrMore<Trip[Name]> } & {
	moves?: 4 | 8 | Trip['moves'];
};

const SYNONYMS = {
	...Object.fromEntries(['start', 'source', 'origin'].map((name) => [name, 'from'])),
	...Object.fromEntries(['goal', 'goals', 'target', 'end', 'destination'].map((it) => [it, 'to'])),
	penalty: 'changePenalty'
};

/** A trip on a map as a problem whose states are node ids. A bad name is refused at once. */
export function routeProblem(map: SearchMap, given?: RouteOptions): Readonly<Problem<string>> {
	requireMap(map);
	const options = optionsIn(given, 'from');
	const space = spaceOf(map, options);
	const { world } = space;
	const miss = nearMisses(options, Object.keys(TRIP), SYNONYMS).find((it) =>
		wouldChange(space, it)
	);
	if (miss) throw misspelt(miss);

	// Called directly, the problem has to carry the line last ridden in its states.
	const nodes = new Map<string, number>();
	const stateOf = (node: number): string => {
		const line = space.line(node);
		const state = line === undefined ? space.id(node) : `${space.id(node)} (${line})`;
		nodes.set(state, node);
		return state;
	};
	const nodeOf = (state: string): number =>
		nodes.get(state) ?? world.nodesAt(world.find(state, 'The node'))[0];
	const movesBy = (list: (node: number, arcs: Arcs) => void) => (state: string) => {
		const arcs = new Arcs();
		list(nodeOf(state), arcs);
		return arcs.list().map(({ to, cost }): Move<string, number> => [stateOf(to), cost]);
	};

	const problem: Problem<string> = {
		start: stateOf(space.start),
		neighbors: movesBy(world.neighbors),
		predecessors: movesBy(world.predecessors),
		heuristic: (state) => space.heuristic(nodeOf(state))
	};
	if (space.goals.length === 1) problem.goal = stateOf(space.goals[0]);
	if (space.goals.length > 0) {
		problem.isGoal = function (state) {
			// In a copy, this test and the heuristic would still aim at the old goal.
			if (this?.goal !== undefined && this.goal !== problem.goal) throw newGoalRefusal();
			return space.isGoal(nodeOf(state));
		};
	} else if (map.kind === 'graph' && map.edges.line) {
		const { neighbors } = problem;
		problem.neighbors = function (state, g) {
			// A station's name alone is never reached by a ride.
			if (this?.goal !== undefined && !this.isGoal) throw newGoalRefusal();
			return neighbors(state, g);
		};
	}
	READY_SPACES.set(problem, (settings) => {
		if (refusesNegative(settings)) refuseNegativeCosts(world);
		return { space, state: space.id, cost: (value) => value };
	});
	return Object.freeze(problem);
}

function spaceOf(map: SearchMap, options: RouteOptions): TripSpace {
	const trip = readOptions(TRIP, options);
	return tripSpace(createWorld(map, trip), trip, true);
}

/** `start: 'Sibiu'` asks for another trip. `start: 0` or `source: 'lecture 3'` names no place. */
function wouldChange(space: TripSpace, { meant, value }: NearMiss): boolean {
	const { map } = space.world;
	const other = unlessRefused(() => spaceOf(map, { ...space.trip, [meant]: value }));
	if (!other) return false;
	if (meant === 'from') return other.startPlace !== space.startPlace;
	if (meant === 'to') return `${other.goalPlaces}` !== `${space.goalPlaces}`;
	const hasUse: Record<string, boolean> = {
		changePenalty: map.kind === 'graph' && map.edges.line !== undefined,
		moves: map.kind === 'grid',
		corners: map.kind === 'grid',
		points: map.kind === 'tour',
		metric: map.kind === 'tour'
	};
	const name = meant as keyof Trip;
	return hasUse[name] !== false && `${other.trip[name]}` !== `${space.trip[name]}`;
}

function requireMap(map: unknown): void {
	const { kind, then } = Object(map) as { kind?: string; then?: unknown };
	if (then) throw new Refusal('The map is a promise. Await `loadMap` or `readMap` first.');
	if (!/^(graph|grid|puzzle|tour)$/.test(kind ?? ''))
		throw new Refusal('`routeProblem` needs a map from `loadMap` or `readMap`.');
}

function newGoalRefusal(): Refusal {
	return new Refusal(
		'A copy of a trip cannot have another `goal`. Call `routeProblem` again, with the new `to`.'
	);
}
