import type { Algorithm } from '../algorithm.ts';
import { SHORTEST_OF_ALL_ROUNDS } from '../conventions/best-of-all-rounds.ts';
import { DEPTH_BOUND, bounded } from '../conventions/bound.ts';
import { duplicatesPolicy } from '../conventions/duplicates.ts';
import { IN_ROUNDS, deepening, inRounds } from '../deepening.ts';
import { dfs } from './dfs.ts';

/** Depth-first search to depth 0, then 1, then 2: it finds the fewest edges with only a stack. */
export const iddfs: Algorithm = {
	...IN_ROUNDS,
	title: 'Iterative deepening',
	name: 'iterative deepening',
	family: 'Fewest edges',
	takes: () => 'the newest waiting path, under a bound on the depth that rises each round',
	lesson: 'depth-first',

	ignoresCosts: true,
	policy: (settings) => bounded(duplicatesPolicy(settings, SHORTEST_OF_ALL_ROUNDS), DEPTH_BOUND),
	steps: (search, open) => deepening(search, open, DEPTH_BOUND, 0),

	findsCheapest: () => false,
	findsFewestEdges: true,

	pseudocode: (context) => inRounds(context, '0', 'bound + 1'),
	rules: (settings) => [
		...dfs.rules(settings),
		'The first bound is depth 0. A path of more edges than the bound is cut off: it is not pushed.',
		'When the stack is empty, start again with the bound one higher. List every round.'
	]
};
