import { bestFirst } from './best-first.ts';
import type { Steps } from './best-first.ts';
import { createDuplicates } from './duplicates.ts';
import { OpenQueue } from './open-queue.ts';
import type { Search } from './search.ts';
import { Fate } from './trace.ts';

/** Depth-first rounds under a bound, which rises each time to the least value that it cut off. */
export function* deepening(search: Search): Steps {
	const { space, settings, trace, order, algorithm, ancestry, costs } = search;
	const measure = (entry: number): number =>
		algorithm.priority ? order.f(entry) : ancestry.depth(entry);
	const isBelow = (a: number, b: number): boolean =>
		algorithm.priority ? costs.isCheaper(a, b) : a < b;

	const duplicates = createDuplicates(search);
	let bound = algorithm.priority ? search.estimate(space.start) : 0;
	while (true) {
		if (trace.length >= settings.maxSteps && trace.length > 0) return 'limit';
		const firstEntry = trace.size;
		trace.rounds.push({ bound, firstStep: trace.length + 1, firstEntry });
		const isBeyond = (entry: number): boolean => isBelow(bound, measure(entry));
		const open = new OpenQueue(search, [space.start], { duplicates, isBeyond });

		const status = yield* bestFirst(search, open);
		if (status !== 'exhausted') return status;

		let nextBound = Infinity;
		for (let entry = firstEntry; entry < trace.size; entry++) {
			if (trace.fate[entry] !== Fate.Cut) continue;
			// A node that the round reached as well by another path is no reason to go on.
			if (!duplicates.admits(trace.node[entry], trace.parent[entry], trace.g[entry])) continue;
			const value = measure(entry);
			if (nextBound === Infinity || isBelow(value, nextBound)) nextBound = value;
		}
		if (nextBound === Infinity) return 'exhausted';
		bound = nextBound;
	}
}
