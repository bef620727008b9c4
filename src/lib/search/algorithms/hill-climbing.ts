import type { Algorithm } from '../algorithm.ts';
import { takeEach, testAndExpand } from '../best-first.ts';
import type { Steps } from '../best-first.ts';
import { NEW } from '../conventions/policy.ts';
import type { Policy, Reason } from '../conventions/policy.ts';
import type { OpenQueue } from '../open-queue.ts';
import { mainLoop, onePass } from '../pseudocode.ts';
import type { Search } from '../search.ts';
import { Fate } from '../trace.ts';

const NO_NEARER: Reason = {
	kind: 'skip',
	name: 'no nearer',
	because: ({ path, parent }) => `its h, ${path.h}, is not below ${parent.h}`
};

const ONLY_NEARER: Policy = {
	remembers: 'nothing',
	hasClosedSet: false,
	decide: (search, parent, node) =>
		search.costs.compare(search.estimate(node), search.trace.h[parent]) < 0 ? NEW : NO_NEARER,
	tests: [['h(m) ≥ h(n): skip it', 'skip']],
	rules: [
		'Queue only the neighbours whose h is below the current node’s. If there is none, the search is stuck.'
	]
};

/** Moves to the neighbour that looks nearest to the goal, and forgets the rest. */
export const hillClimbing: Algorithm = {
	title: 'Hill climbing',
	name: 'hill climbing',
	family: 'Follow the estimate',
	takes: () => 'the neighbour with the least h, as long as h falls. It never goes back',
	lesson: 'little-memory',

	frontier: 'heap',
	priority: 'h',
	f: (_g, h) => h,
	ignoresCosts: true,
	uses: [],
	policy: () => ONLY_NEARER,
	steps,
	discards: { kind: 'discard', name: 'left behind', because: () => 'the search never goes back' },

	findsCheapest: () => false,
	blindSpot: 'Hill climbing goes to the neighbour of least h, and ignores what the edge costs.',
	mayMissRoute: true,

	pseudocode: (context) =>
		onePass(
			context,
			[...mainLoop(context), [1, 'keep only n’s neighbours in open', 'discard']],
			'return stuck'
		),
	rules: () => ['Take the neighbour with the least h, the first of equals, and forget the others.'],
	whyEnded({ trace }, show, name) {
		if (trace.status !== 'exhausted') return undefined;
		const last = trace.taken[trace.length];
		return `it is stuck at ${name(last)}, where no neighbour’s h is below ${show(trace.h[last])}`;
	}
};

function steps(search: Search, open: OpenQueue): Steps {
	const { space, trace } = search;
	open.start(space.start);
	let oldest = 0;

	return takeEach(search, open, (entry) => {
		const firstNeighbor = trace.size;
		const ending = testAndExpand(search, open, entry);
		for (; !ending && oldest < firstNeighbor; oldest++) {
			if (trace.isOpen(oldest)) trace.end(oldest, Fate.Discarded);
		}
		return ending;
	});
}
