import type { Algorithm } from '../algorithm.ts';
import { bestFirst } from '../best-first.ts';
import { cheapestWins } from '../conventions/cheapest-wins.ts';
import { duplicatesPolicy } from '../conventions/duplicates.ts';
import { onePass } from '../pseudocode.ts';

/** Takes the cheapest path so far. Unless a cost is negative, no later path to its node is cheaper. */
export const dijkstra: Algorithm = {
	title: 'Dijkstra',
	name: 'Dijkstra’s algorithm',
	family: 'Cheapest route',
	takes: () => 'the waiting path with the least g',
	lesson: 'dijkstra',

	frontier: 'heap',
	priority: 'g',
	f: (g) => g,
	uses: ['ties', 'duplicates', 'goalTest', 'mistake'],
	policy: (settings) => duplicatesPolicy(settings, cheapestWins(false)),
	steps: bestFirst,

	findsCheapest: ({ goalTest, duplicates }) => goalTest === 'expand' && duplicates !== 'first',
	hasDistanceTable: true,

	pseudocode: onePass,
	rules: () => ['Take the entry with the least g.']
};
