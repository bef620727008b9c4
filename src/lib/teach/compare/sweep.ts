import type { SearchMap } from '../../maps/model.ts';
import { runOn } from '../../maps/run.ts';
import type { RunOptions } from '../../maps/run.ts';
import { bestRoute } from '../audit/best-route.ts';
import { scoreOf } from './scoreboard.ts';
import type { Score } from './scoreboard.ts';

export interface SweepPoint extends Score {
	weight: number;
}

/** From Dijkstra at 0, through A* at 1, towards greedy search. */
const WEIGHTS = [0, 0.25, 0.5, 0.75, 1, 1.1, 1.25, 1.5, 2, 2.5, 3, 4, 5];

/** A* at each weight, with the options' heuristic and conventions: work against cost. */
export function weightSweep(map: SearchMap, options: RunOptions, weights = WEIGHTS): SweepPoint[] {
	const optimum = bestRoute(map, options)?.cost ?? null;
	return weights.map((weight) => ({
		weight,
		...scoreOf(runOn(map, { ...options, algorithm: 'astar', mistake: 'none', weight }), optimum)
	}));
}
