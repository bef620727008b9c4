import type { Algorithm } from '../algorithm.ts';
import { bestFirst } from '../best-first.ts';
import { cheapestWins } from '../conventions/cheapest-wins.ts';
import { duplicatesPolicy } from '../conventions/duplicates.ts';
import { onePass } from '../pseudocode.ts';

/** Takes the path that promises the least in all: its cost so far, plus an estimate of the rest. */
export const astar: Algorithm = {
	title: 'A*',
	name: 'A*',
	family: 'Cheapest route',
	takes: ({ weight }) =>
		`the waiting path with the least f = g + ${weight === 1 ? '' : `${weight} × `}h`,
	lesson: 'a-star',

	frontier: 'heap',
	priority: 'f',
	// f = g + h, unless h is given a weight. A weight of 0 is spelled out, as 0 × Infinity is NaN.
	f: (g, h, weight, costs) => (weight === 0 ? g : costs.add(g, weight * h)),
	uses: ['ties', 'duplicates', 'reopen', 'goalTest', 'weight', 'mistake'],
	policy: (settings) => duplicatesPolicy(settings, cheapestWins(settings.reopen === 'yes')),
	steps: bestFirst,

	// Without reopening, h would have to be consistent too.
	findsCheapest: ({ weight, goalTest, duplicates, reopen }) =>
		weight <= 1 && goalTest === 'expand' && duplicates !== 'first' && reopen === 'yes',

	pseudocode: onePass,
	rules: () => ['Take the entry with the least f = g + h.']
};
