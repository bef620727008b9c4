import type { Algorithm } from '../algorithm.ts';
import { bestFirst } from '../best-first.ts';
import { cheapestWins } from '../conventions/cheapest-wins.ts';
import { duplicatesPolicy } from '../conventions/duplicates.ts';
import { onePass } from '../pseudocode.ts';

/** Takes the node that looks nearest to the goal, whatever it cost to get there. */
export const greedy: Algorithm = {
	title: 'Greedy',
	name: 'greedy search',
	family: 'Follow the estimate',
	takes: () => 'the waiting path with the least h',
	lesson: 'a-star',

	frontier: 'heap',
	priority: 'h',
	f: (_g, h) => h,
	uses: ['ties', 'duplicates', 'reopen', 'goalTest'],
	policy: (settings) => duplicatesPolicy(settings, cheapestWins(settings.reopen === 'yes')),
	steps: bestFirst,

	findsCheapest: () => false,
	blindSpot: 'Greedy search goes by h alone, and ignores the cost so far.',

	pseudocode: onePass,
	rules: () => ['Take the entry with the least h.']
};
