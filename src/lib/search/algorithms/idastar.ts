import type { Algorithm } from '../algorithm.ts';
import { CHEAPEST_OF_ALL_ROUNDS } from '../conventions/best-of-all-rounds.ts';
import { F_BOUND, bounded } from '../conventions/bound.ts';
import { duplicatesPolicy } from '../conventions/duplicates.ts';
import { IN_ROUNDS, deepening, inRounds } from '../deepening.ts';
import { astar } from './astar.ts';
import { dfs } from './dfs.ts';

/** Iterative deepening with a bound on f = g + h: it finds A*'s route with only a stack. */
export const idastar: Algorithm = {
	...IN_ROUNDS,
	title: 'IDA*',
	name: 'IDA*',
	family: 'Cheapest route',
	takes: () => 'the newest waiting path, under a rising bound on f = g + h',
	lesson: 'little-memory',

	priority: 'f',
	f: astar.f,
	policy: (settings) => bounded(duplicatesPolicy(settings, CHEAPEST_OF_ALL_ROUNDS), F_BOUND),
	steps: (search, open) => deepening(search, open, F_BOUND, search.estimate(search.space.start)),

	findsCheapest: () => true,

	pseudocode: (context) => inRounds(context, 'h(start)', 'the least new f cut off'),
	rules: (settings) => [
		...dfs.rules(settings),
		'The first bound is h at the start. A path whose f = g + h is above the bound is cut off: it is not pushed.',
		'When the stack is empty, start again. The new bound is the least f that the round cut off. List every round.'
	]
};
