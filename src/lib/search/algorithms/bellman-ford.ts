import type { Algorithm } from '../algorithm.ts';
import { expand, takeEach } from '../best-first.ts';
import type { Steps } from '../best-first.ts';
import { bestAfter, bestSoFar, bests, endWithBest } from '../best-so-far.ts';
import { cheapestWins } from '../conventions/cheapest-wins.ts';
import type { OpenQueue } from '../open-queue.ts';
import { stageAt } from '../order.ts';
import { mainLoop, onePass } from '../pseudocode.ts';
import type { Search } from '../search.ts';
import { NONE } from '../space.ts';
import { ownList } from '../trace.ts';
import type { Trace } from '../trace.ts';

/** For each pass after the first, the first entry that queued for it. */
const passes = ownList<number>('passes');

/** Expands again every node whose g fell, until none falls. No order of taking can mislead it. */
export const bellmanFord: Algorithm = {
	title: 'Bellman-Ford',
	name: 'Bellman-Ford',
	family: 'Cheapest route',
	takes: () => 'the path that has waited longest. It goes on until no node’s g can fall',
	lesson: 'negative-costs',

	frontier: 'queue',
	priority: 'g',
	stage: { name: 'pass', of: ({ trace }, entry) => passOf(trace, entry) },
	handlesNegative: true,
	uses: [],
	policy: () => cheapestWins(true),
	steps,

	findsCheapest: () => true,
	atGoal: 'expands it',
	hasDistanceTable: true,

	pseudocode: (context) =>
		onePass(
			context,
			[...mainLoop(context, false), [2, 'if m is on n’s path: negative cycle', 'cycle']],
			context.hasGoal ? 'return the best route, or no path' : 'return'
		),
	rules: () => [
		'Take the entry that has waited longest. A waiting node whose g falls keeps its place.',
		'Expand the goal like any node, and go on until the queue is empty.'
	],
	bestAfter,
	figures: (search, step) => [
		{ name: 'pass', value: stageAt(search, step) },
		...bestSoFar(search, step)
	],
	whyEnded: ({ trace }) =>
		trace.status === 'found' ? 'the queue is empty, so no g can fall any further' : undefined,
	findings({ trace }, { state }) {
		if (trace.status !== 'negative-cycle') return { cycle: null };
		const last = trace.size - 1;
		return { cycle: [last, ...trace.loopTo(last)!.slice(0, -1)].map(state) };
	}
};

/** The start is the first pass, and each later pass is what the one before it queued. */
function passOf(trace: Trace, entry: number): number {
	return 2 + passes(trace).findLastIndex((first) => first <= trace.turnOf(entry));
}

function* steps(search: Search, open: OpenQueue): Steps {
	const { space, trace, costs } = search;
	open.start(space.start);

	// Only a cheaper path is queued, so one that comes back to its own node went round for less than 0.
	let hasSeenNegative = false;
	const closesCycle = (child: number): boolean => {
		const parent = trace.parent[child];
		hasSeenNegative ||= costs.compare(trace.g[child], trace.g[parent]) < 0;
		return hasSeenNegative && trace.onPath(parent, trace.node[child]) !== NONE;
	};

	const status = yield* takeEach(search, open, (entry) => {
		if (trace.turnOf(entry) >= (passes(trace).at(-1) ?? 0)) passes(trace).push(trace.size);
		const best = bests(trace).at(-1);
		const isBest = best === undefined || costs.isCheaper(trace.g[entry], trace.g[best]);
		if (search.isAtGoal(entry) && isBest) bests(trace).push(entry);

		return expand(search, open, entry, closesCycle) === NONE ? undefined : 'negative-cycle';
	});
	return endWithBest(search, status);
}
