import type { Algorithm } from '../algorithm.ts';
import { takeEach, testAndExpand } from '../best-first.ts';
import type { Steps } from '../best-first.ts';
import { duplicatesPolicy } from '../conventions/duplicates.ts';
import { FIRST_WINS } from '../conventions/first-wins.ts';
import type { Policy, Reason } from '../conventions/policy.ts';
import type { OpenQueue } from '../open-queue.ts';
import { LEVELS, stageAt } from '../order.ts';
import { mainLoop, onePass } from '../pseudocode.ts';
import type { Search } from '../search.ts';
import { NONE } from '../space.ts';
import { Fate } from '../trace.ts';

const FELL_BEFORE: Reason = {
	kind: 'skip',
	name: 'fell before',
	because: () => 'it has fallen from the beam, and is not queued again'
};

const QUEUED_ONCE: Policy = {
	...FIRST_WINS,
	decide(search, parent, node, g, rival) {
		const { fate, ended } = search.trace;
		const fell = rival !== NONE && fate[rival] === Fate.Discarded && ended[rival] < ended[parent];
		return fell ? FELL_BEFORE : FIRST_WINS.decide(search, parent, node, g, rival);
	},
	tests: [['m has ever been queued: skip it', 'skip']]
};

/** Breadth-first search that keeps only the few most promising entries of each level. */
export const beam: Algorithm = {
	title: 'Beam',
	name: 'beam search',
	family: 'Follow the estimate',
	takes: ({ width }) =>
		`the path with the least h in its level. Only ${width} of each level can stay`,
	lesson: 'little-memory',

	frontier: 'heap',
	priority: 'h',
	f: (_g, h) => h,
	stage: LEVELS,
	ignoresCosts: true,
	uses: ['ties', 'duplicates', 'goalTest', 'width'],
	policy: (settings) => duplicatesPolicy(settings, QUEUED_ONCE),
	steps,
	discards: {
		kind: 'discard',
		name: 'off the beam',
		because: () => 'the beam keeps only a level’s least h'
	},

	findsCheapest: () => false,
	blindSpot: 'Beam search keeps only the least h of each level, and ignores the cost so far.',
	mayMissRoute: true,

	pseudocode: (context) =>
		onePass(context, [
			...mainLoop(context),
			[1, 'if n was the last of its level'],
			[2, `keep the next level’s ${context.settings.width} of least h`, 'discard']
		]),
	rules: ({ width }) => [
		'Finish each level before the next, and within a level take the least h.',
		`When a level has no entry left to expand, keep only the first ${width} of the next, by h and then by the tie rule.`
	],
	figures: (search, step) => [
		{ name: 'level', value: stageAt(search, step) },
		{ name: 'beam width', value: search.settings.width }
	],
	whyEnded({ trace }) {
		if (trace.status !== 'exhausted') return undefined;
		const fell = trace.fate.subarray(0, trace.size).includes(Fate.Discarded);
		return `the beam has run out, and ${fell ? 'what fell from it is lost' : 'nothing fell from it'}`;
	}
};

function steps(search: Search, open: OpenQueue): Steps {
	const { space, trace, order, settings } = search;
	open.start(space.start);
	let level = [0];
	let firstOfNext = trace.size;

	return takeEach(search, open, (entry) => {
		const ending = testAndExpand(search, open, entry);
		if (ending || level.findLast((it) => open.isLive(it)) !== undefined) return ending;

		level = Array.from({ length: trace.size - firstOfNext }, (_, at) => firstOfNext + at);
		firstOfNext = trace.size;
		const fallen = level.sort(order.compare).splice(settings.width);
		for (const it of fallen) trace.end(it, Fate.Discarded);
	});
}
