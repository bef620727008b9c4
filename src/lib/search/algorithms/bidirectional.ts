import { Refusal } from '../../base/refusal.ts';
import type { Algorithm, ShowApart } from '../algorithm.ts';
import { bestFirst, expand, takeEach } from '../best-first.ts';
import type { Steps } from '../best-first.ts';
import { cheapestWins } from '../conventions/cheapest-wins.ts';
import { OpenQueue } from '../open-queue.ts';
import { expansion, onePass } from '../pseudocode.ts';
import type { Context, Draft } from '../pseudocode.ts';
import type { Search } from '../search.ts';
import { NONE } from '../space.ts';
import { ownList } from '../trace.ts';

/** A route through a node that both ends have reached. */
interface Meeting {
	step: number;
	forward: number;
	backward: number;
	cost: number;
}

/** Each is cheaper than the one before. */
const meetings = ownList<Meeting>('meetings');

const hasSides = ({ trace }: Search): boolean => trace.backwardRoots.size > 0;

/** Dijkstra from both ends. With no goal there is only one end, and it is plain Dijkstra. */
export const bidirectional: Algorithm = {
	title: 'Bidirectional',
	name: 'bidirectional search',
	family: 'Cheapest route',
	takes: (_, hasGoal) =>
		`the waiting path with the least g${hasGoal ? ', in a search from both ends at once' : ''}`,
	lesson: 'dijkstra',

	frontier: 'heap',
	priority: 'g',
	uses: ['ties'],
	policy: () => cheapestWins(false),
	steps: (search, open) => (search.space.goals?.length === 0 ? bestFirst : twoEnded)(search, open),

	findsCheapest: () => true,
	atGoal: 'meets it halfway',

	pseudocode: (context) => (context.hasGoal ? twoEndedCode(context) : onePass(context)),
	rules: () => [
		'Run Dijkstra’s algorithm from the start and, with a queue and a closed set of its own, backward from the goal.',
		'Take the least g from either side, and list both sides’ nodes in one order. The entry for the start is older than that for the goal.',
		'The sides meet at a node that both have reached; of equal meetings, the first stays the best. Stop when the least g of the two sides add up to the best meeting or more, or when either queue is empty.'
	],
	whyEnded,
	whyLeftWaiting,
	whyUnreached: (search) =>
		hasSides(search) ? 'one side ran out before it was reached' : undefined,

	bestAfter,
	figures: (search, step) =>
		hasSides(search)
			? [{ name: 'best meeting', value: bestAfter(search, step), isCost: true }]
			: [],
	metBy({ trace }, entry, step) {
		const meeting = meetings(trace).findLast(
			(it) => it.step === (step ?? it.step) && (it.forward === entry || it.backward === entry)
		);
		return meeting?.[entry === meeting.forward ? 'backward' : 'forward'];
	}
};

/** The first meeting need not be the cheapest, so it goes on until none can be cheaper. */
function* twoEnded(search: Search, forward: OpenQueue): Steps {
	const { space, trace, order, costs, ancestry } = search;
	if (!space.goals || !space.predecessors) {
		throw new Refusal('Bidirectional search needs a problem with a `goal` and `predecessors`.');
	}
	const backward = new OpenQueue(search, forward.policy, true);
	const met = meetings(trace);
	forward.start(space.start);
	for (const goal of space.goals) backward.start(goal);

	const sideOf = (entry: number): OpenQueue => (ancestry.isBackward(entry) ? backward : forward);
	const beatsBest = (a: number, b: number): boolean => {
		if (a === NONE || b === NONE) return false;
		const best = met.at(-1);
		return !best || costs.isCheaper(costs.add(trace.g[a], trace.g[b]), best.cost);
	};
	const meets = (entry: number): boolean => {
		const [a, b] = [forward.rivalAt(trace.node[entry]), backward.rivalAt(trace.node[entry])];
		if (!beatsBest(a, b)) return false;
		const cost = costs.add(trace.g[a], trace.g[b]);
		met.push({ step: trace.length + 1, forward: a, backward: b, cost });
		return true;
	};
	const either = {
		next(): number {
			const [a, b] = [forward.next(), backward.next()];
			return !beatsBest(a, b) ? NONE : order.compare(a, b) < 0 ? a : b;
		},
		take: (entry: number): void => sideOf(entry).take(entry)
	};

	const status = yield* takeEach(search, either, (entry): undefined => {
		// Only a start that is a goal meets the other side as it is taken.
		if (meets(entry)) return;
		const firstChild = trace.size;
		expand(search, sideOf(entry), entry);
		for (let child = firstChild; child < trace.size; child++) meets(child);
	});
	if (status === 'limit' || met.length === 0) return status;
	trace.goal = met.at(-1)!.forward;
	return 'found';
}

function twoEndedCode(context: Context): Draft[] {
	return [
		[0, 'forward ← start; backward ← goal; best ← ∞', 'start'],
		[0, 'while the two sides’ least g add up to < best', 'loop'],
		[1, 'n ← take the least g from either side', 'take'],
		[1, 'add n to that side’s closed', 'close'],
		...expansion(context),
		[2, 'if the other side has m: update best', 'meet'],
		[0, 'return the best meeting, or no path', 'end']
	];
}

function bestAfter({ trace }: Search, step: number): number | undefined {
	return meetings(trace).findLast((it) => it.step <= step)?.cost;
}

/** The least g that was waiting at the end: on the start's side, and on the goal's. */
function leastWaiting({ trace, ancestry }: Search): number[] {
	const least = [Infinity, Infinity];
	for (let entry = 0; entry < trace.size; entry++) {
		const side = Number(ancestry.isBackward(entry));
		if (trace.isOpen(entry)) least[side] = Math.min(least[side], trace.g[entry]);
	}
	return least;
}

function whyEnded(search: Search, show: (g: number) => string): string | undefined {
	if (!hasSides(search)) return undefined;
	const least = leastWaiting(search);
	if (least.includes(Infinity)) return 'one side has nowhere left to go';
	return `the two sides’ least g add up to ${least.map((g) => show(g)).join(' + ')}, which is not below the best meeting`;
}

function whyLeftWaiting(search: Search, entry: number, show: ShowApart): string | undefined {
	const { trace, ancestry } = search;
	if (!hasSides(search) || trace.status === 'limit') return undefined;
	const least = leastWaiting(search)[Number(!ancestry.isBackward(entry))];
	if (least === Infinity) return 'it was still waiting when the other side’s queue ran out';
	const [sum, best] = show(trace.g[entry] + least, meetings(trace).at(-1)!.cost);
	return `its g and the other side’s least add up to ${sum}, which cannot beat the best meeting, ${best}`;
}
