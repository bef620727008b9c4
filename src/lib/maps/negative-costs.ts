import { badCost } from '../search/faults.ts';
import type { SearchMap } from './model.ts';
import { memoize } from '../base/memoize.ts';
import type { World } from './world.ts';
import { isGraphWorld } from './worlds/graph.ts';

/** Whether the map has one, whatever a trip may close. */
export const holdsNegativeCost = memoize(
	(map: SearchMap) => map.kind === 'graph' && map.edges.cost.some((cost) => !(cost >= 0))
);

export function hasNegativeCost(world: World): boolean {
	return (
		isGraphWorld(world) && holdsNegativeCost(world.map) && world.costs.some((it) => !(it >= 0))
	);
}

/** Even one that the search never reaches: it could make the route found the wrong one. */
export function refuseNegativeCosts(world: World, advice?: string): void {
	if (!isGraphWorld(world) || !hasNegativeCost(world)) return;
	const { from, to, cost } = world.map.edges;
	const edge = world.costs.findIndex((it) => !(it >= 0));
	throw badCost(world.label(from[edge]), world.label(to[edge]), cost[edge], advice);
}
