import { bestFirst } from './best-first.ts';
import type { Steps } from './best-first.ts';
import { BestInRound, createDuplicates } from './duplicates.ts';
import { OpenQueue } from './open-queue.ts';
import type { Search } from './search.ts';
import { Fate } from './trace.ts';

/** Depth-first rounds under a bound, which rises each time to the least value that it cut off. */
export function* deepening(search: Search): Steps {
	const { space, trace, order, algorithm, ancestry, costs } = search;
	const measure = (entry: number): number =>
		algorithm.priority ? order.f(entry) : ancestry.depth(entry);
	const isBelow = (a: number, b: number): boolean =>
		algorithm.priority ? costs.isCheaper(a, b) : a < b;

	let bound = algorithm.priority ? search.estimate(space.start) : 0;
	while (true) {
		const firstEntry = trace.size;
		trace.rounds.push({ bound, firstStep: trace.length + 1, firstEntry });
		const duplicates = createDuplicates(search);
		const isBeyond = (entry: number): boolean => isBelow(bound, measure(entry));
		const open = new OpenQueue(search, [space.start], { duplicates, isBeyond });

		const status = yield* bestFirst(search, open);
		if (status !== 'exhausted') return status;

		let nextBound = Infinity;
		for (let entry = firstEntry; entry < trace.size; entry++) {
			if (trace.fate[entry] !== Fate.Cut) continue;
			if (duplicates instanceof BestInRound && !duplicates.isPromising(entry)) continue;
			const value = measure(entry);
			if (nextBound === Infinity || isBelow(value, nextBound)) nextBound = value;
		}
		if (nextBound === Infinity) return 'exhausted';
		bound = nextBound;
	}
}
