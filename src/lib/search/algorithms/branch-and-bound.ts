import type { Algorithm } from '../algorithm.ts';
import { expand, takeEach } from '../best-first.ts';
import type { Steps } from '../best-first.ts';
import { bestAfter, bestSoFar, bests, endWithBest } from '../best-so-far.ts';
import { AVOID_CYCLES } from '../conventions/no-closed-set.ts';
import type { Policy, Reason } from '../conventions/policy.ts';
import type { OpenQueue } from '../open-queue.ts';
import { mainLoop, onePass } from '../pseudocode.ts';
import type { Search } from '../search.ts';
import { astar } from './astar.ts';
import { dfs } from './dfs.ts';

const CANNOT_WIN: Reason = {
	kind: 'drop',
	name: 'hopeless',
	because: ({ path, bound }) => `its f, ${path.f}, is not below the best route, ${bound}`
};

const BEAT_THE_BEST: Policy = {
	...AVOID_CYCLES,
	drops(search, entry, _rival, step) {
		const best = bestAfter(search, step);
		const mayWin = best === undefined || search.costs.isCheaper(search.order.f(entry), best);
		return mayWin ? undefined : CANNOT_WIN;
	},
	tests: [['g(n) + h(n) ≥ best: drop it', 'drop'], ...AVOID_CYCLES.tests],
	rules: [
		...AVOID_CYCLES.rules,
		'When its turn comes, drop an entry whose g + h is the best cost or more, and do not list it.'
	]
};

/** Depth-first search that goes on after a goal, and gives up each path that cannot beat it. */
export const branchAndBound: Algorithm = {
	title: 'Branch and bound',
	name: 'branch and bound',
	family: 'Cheapest route',
	takes: () => 'the newest path whose f = g + h is below the best route so far',
	lesson: 'little-memory',

	frontier: 'stack',
	priority: 'f',
	f: astar.f,
	uses: [],
	policy: () => BEAT_THE_BEST,
	steps,

	findsCheapest: () => true,
	atGoal: 'notes it',

	pseudocode: (context) => [
		[0, 'best ← ∞'],
		...onePass(
			context,
			mainLoop(context, 'best ← g(n); next n'),
			'return the best route, or no path'
		)
	],
	rules: (settings) => [
		...dfs.rules(settings),
		'Taking the goal makes its g the best cost. List the goal each time, do not expand it, and go on until the stack is empty.'
	],
	afterGoal: (cost) => `so the best route now costs ${cost}`,
	bestAfter,
	figures: bestSoFar,
	whyEnded: ({ trace }) =>
		trace.status === 'found' ? 'nothing is left with an f below the best route' : undefined,
	findings: ({ trace }, { cost }) => ({ bounds: bests(trace).map((it) => cost(trace.g[it])) })
};

function* steps(search: Search, open: OpenQueue): Steps {
	const { space, trace } = search;
	open.start(space.start);

	const status = yield* takeEach(search, open, (entry): undefined => {
		if (search.isAtGoal(entry)) bests(trace).push(entry);
		else expand(search, open, entry);
	});
	return endWithBest(search, status);
}
