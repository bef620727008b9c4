import type { Algorithm } from '../algorithm.ts';
import { duplicatesPolicy } from '../conventions/duplicates.ts';
import { FIRST_WINS } from '../conventions/first-wins.ts';
import { restarting, restartingCode } from '../restart.ts';

/** Takes the oldest entry, so it tries every path of one edge before any of two. */
export const bfs: Algorithm = {
	title: 'Breadth-first',
	name: 'breadth-first search',
	family: 'Fewest edges',
	takes: () => 'the path that has waited longest, so it tries paths with few edges first',
	lesson: 'level-by-level',

	frontier: 'queue',
	ignoresCosts: true,
	uses: ['duplicates', 'goalTest', 'restart'],
	policy: (settings) => duplicatesPolicy(settings, FIRST_WINS),
	steps: restarting,

	findsCheapest: () => false,
	findsFewestEdges: true,

	pseudocode: restartingCode,
	rules: () => ['Take the entry that has waited longest.']
};
