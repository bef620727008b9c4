import type { Algorithm, Figure } from './algorithm.ts';
import type { Search } from './search.ts';
import { ownList } from './trace.ts';
import type { Status } from './trace.ts';

// For the algorithms that go on past a goal.

/** The goals that were taken, each cheaper than the one before. */
export const bests = ownList<number>('bests');

export const bestAfter: NonNullable<Algorithm['bestAfter']> = ({ trace }, step) => {
	const best = bests(trace).findLast((entry) => trace.ended[entry] <= step);
	return best === undefined ? undefined : trace.g[best];
};

/** With no goal, there will never be one. */
export function bestSoFar(search: Search, step: number): Figure[] {
	if (search.space.goals?.length === 0) return [];
	return [{ name: 'best so far', value: bestAfter(search, step), isCost: true }];
}

/** A search that ran out has found the best of its goals. */
export function endWithBest({ trace }: Search, status: Status): Status {
	if (status !== 'exhausted' || bests(trace).length === 0) return status;
	trace.goal = bests(trace).at(-1)!;
	return 'found';
}
