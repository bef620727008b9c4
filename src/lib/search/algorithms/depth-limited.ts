import type { Algorithm } from '../algorithm.ts';
import { bestFirst } from '../best-first.ts';
import { SHORTEST_OF_ALL_ROUNDS } from '../conventions/best-of-all-rounds.ts';
import { DEPTH_BOUND, bounded } from '../conventions/bound.ts';
import { duplicatesPolicy } from '../conventions/duplicates.ts';
import type { Policy } from '../conventions/policy.ts';
import { onePass } from '../pseudocode.ts';
import type { Search } from '../search.ts';
import { Fate } from '../trace.ts';
import { dfs } from './dfs.ts';
import { iddfs } from './iddfs.ts';

/** With only one round, there are no earlier ones to speak of. */
const SHORTEST_SO_FAR: Policy = {
	...SHORTEST_OF_ALL_ROUNDS,
	tests: [
		['m was reached in as few edges: skip it', 'skip'],
		['m is closed: reopen it', 'reopen']
	],
	rules: ['Do not push a path if one with as few edges has been pushed to its node.']
};

/** One round of iterative deepening. It always ends, and sees nothing beyond its limit. */
export const depthLimited: Algorithm = {
	title: 'Depth-limited',
	name: 'depth-limited search',
	family: 'Depth first',
	takes: ({ depthLimit }) => `the newest waiting path, and goes no deeper than depth ${depthLimit}`,
	lesson: 'little-memory',

	frontier: 'stack',
	ignoresCosts: true,
	uses: ['duplicates', 'depthLimit'],
	readsAsUpdate: iddfs.readsAsUpdate,
	policy: (settings) => bounded(duplicatesPolicy(settings, SHORTEST_SO_FAR), DEPTH_BOUND),
	steps(search, open) {
		search.trace.startRound(search.settings.depthLimit);
		return bestFirst(search, open);
	},

	findsCheapest: () => false,
	blindSpot: 'Depth-limited search keeps the first route within its limit, whatever it costs.',
	mayMissRoute: true,

	pseudocode: (context) => [[0, `bound ← ${context.settings.depthLimit}`], ...onePass(context)],
	rules: (settings) => [
		...dfs.rules(settings),
		`A path of more than ${settings.depthLimit} edges is cut off: it is not pushed.`
	],
	figures: ({ settings }) => [{ name: 'depth limit', value: settings.depthLimit }],
	whyEnded(search) {
		if (search.trace.status !== 'exhausted') return undefined;
		const what = hasCut(search) ? 'cut off the paths that go deeper' : 'cut nothing off';
		return `the stack is empty, and the limit of ${search.settings.depthLimit} ${what}`;
	},
	findings: (search) => ({ cutOff: hasCut(search) })
};

function hasCut({ trace }: Search): boolean {
	return trace.fate.subarray(0, trace.size).includes(Fate.Cut);
}
