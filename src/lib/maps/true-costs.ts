import { bestFirst } from '../search/best-first.ts';
import { OpenQueue } from '../search/open-queue.ts';
import { Search } from '../search/search.ts';
import { resolveSettings } from '../search/settings.ts';
import type { Space } from '../search/space.ts';
import { advance } from '../search/steps.ts';
import type { World } from './world.ts';

/** The cheapest cost from every node to its nearest goal: Dijkstra, backward from the goals. */
export function trueCosts(world: World, goals: readonly number[]): Float64Array {
	const space: Space = {
		start: goals[0],
		isGoal: () => false,
		heuristic: () => 0,
		neighbors: world.neighbors,
		predecessors: world.predecessors,
		name: (node) => world.label(world.placeOf(node))
	};
	const search = new Search(space, resolveSettings({ algorithm: 'dijkstra', maxSteps: Infinity }));
	advance(search, bestFirst(search, new OpenQueue(search, goals, { backward: true })));

	const { length, taken, node, g } = search.trace;
	const costs = new Float64Array(world.size).fill(Infinity);
	for (const entry of taken.subarray(1, length + 1)) costs[node[entry]] = g[entry];
	return costs;
}
