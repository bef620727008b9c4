import type { Algorithm } from '../algorithm.ts';
import { duplicatesPolicy } from '../conventions/duplicates.ts';
import { NEWEST_WINS } from '../conventions/newest-wins.ts';
import { restarting, restartingCode } from '../restart.ts';

/** Takes the newest entry, so it follows one path as far as it goes, as recursion would. */
export const dfs: Algorithm = {
	title: 'Depth-first',
	name: 'depth-first search',
	family: 'Depth first',
	takes: () => 'the newest waiting path, so it goes deep before it goes back',
	lesson: 'depth-first',

	frontier: 'stack',
	ignoresCosts: true,
	uses: ['duplicates', 'goalTest', 'restart'],
	policy: (settings) => duplicatesPolicy(settings, NEWEST_WINS),
	steps: restarting,

	findsCheapest: () => false,
	blindSpot: 'Depth-first search keeps the first route that it comes to, whatever it costs.',

	pseudocode: restartingCode,
	rules: () => ['Take the top of the stack. Push its neighbours so that the first is on top.']
};
