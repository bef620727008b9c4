import type { SearchMap } from '../../maps/model.ts';
import type { RunOptions } from '../../maps/run.ts';
import { trueCosts } from '../../maps/true-costs.ts';
import { Arcs } from '../../search/space.ts';
import { audit, auditedSpace } from './audit.ts';
import type { Audit } from './audit.ts';

export type Range = [least: number, greatest: number];

/** Each is null if no h at the place would do, which may be the fault of another node. */
export interface Ranges {
	place: number;
	admissible: Range | null;
	consistent: Range | null;
}

/** The values that one node's h may have, with the others as they are. */
export function rangesOf(map: SearchMap, options: RunOptions, name: string): Ranges {
	const { world, goals, goalPlaces, heuristic, trip } = auditedSpace(map, options);
	const place = world.find(name, 'The node');
	const nodes = world.nodesAt(place).filter(world.exists);
	const movesOf = (list: typeof world.neighbors): { to: number; cost: number }[] => {
		const arcs = new Arcs();
		for (const node of nodes) list(node, arcs);
		return arcs.list().filter(({ to, cost }) => cost < Infinity && world.placeOf(to) !== place);
	};
	const auditWith = (h: number): Audit =>
		audit(map, { ...options, h: [...trip.h, `${world.id(place)}=${h}`] }, 1);

	const truth = trueCosts(world, goals);
	const trueCost = Math.min(...nodes.map((node) => truth[node]));
	// h may not fall by more than an edge costs, on the way in or on the way out.
	const least = movesOf(world.predecessors).reduce(
		(most, { to, cost }) => Math.max(most, heuristic(to) - cost),
		0
	);
	const greatest = movesOf(world.neighbors).reduce(
		(lowest, { to, cost }) => Math.min(lowest, cost + heuristic(to)),
		goalPlaces.includes(place) ? 0 : Infinity
	);
	return {
		place,
		admissible: auditWith(0).admissible ? [0, trueCost] : null,
		consistent: auditWith(least).consistent ? [least, Math.max(least, greatest)] : null
	};
}
