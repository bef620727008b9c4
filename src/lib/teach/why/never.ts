import { isBlockedAt } from '../../maps/blocked.ts';
import type { Run } from '../../maps/run.ts';
import { compareCosts } from '../../search/costs.ts';
import { historyOf } from '../history.ts';
import { Moment } from '../moment.ts';
import { theGoal } from '../naming.ts';
import { counted } from '../numbers.ts';
import { lastSetback, whyBehind } from './not-next.ts';
import type { Happening } from './story.ts';
import { apart, whichEntry } from './words.ts';

/** Why no step of the whole run takes a place, as a clause; or nothing, if one does. */
export function whyNever(run: Run, place: number, story: Happening[]): string | undefined {
	if (historyOf(run).firstTake[place] > 0) return undefined;
	if (isBlockedAt(run.space.world, place)) return 'it is blocked';
	const end = new Moment(run, Infinity);
	const entry = end.openAt.get(place);
	if (entry !== undefined) return whyLeftWaiting(end, entry);
	const stale = end.open.find((it) => end.placeOf(it) === place);
	if (stale !== undefined)
		return `what waited for it was ${end.whyStale(stale)!.name} when ${ending(run)}`;

	const { firstStep } = run.trace.roundAt(story.at(-1)?.step ?? 0);
	const setback = lastSetback(
		run,
		story.filter(({ step }) => step >= firstStep)
	);
	if (!setback) return whyUnreached(run);
	return firstStep === end.firstStep
		? setback
		: `${setback}, and ${ending(run)} before it was reached again`;
}

function whyLeftWaiting(end: Moment, entry: number): string {
	const { run } = end;
	const { trace, order, algorithm, settings } = run;
	const own = algorithm.whyLeftWaiting?.(run.search, entry, (a, b) => apart(end, a, b));
	if (own) return own;
	if (trace.status !== 'found' || run.source === 'program' || settings.mistake !== 'none')
		return `it was still waiting when ${ending(run)}`;
	if (settings.goalTest === 'generate') {
		return end.placeOf(trace.goal) === end.placeOf(entry)
			? `it is ${theGoal(run)}, and the search stops as soon as that is generated`
			: `it was still waiting when ${theGoal(run)} was generated, which ends the search`;
	}
	const cost = trace.g[trace.goal];
	const isByCost = algorithm.frontier === 'heap' && algorithm.priority !== 'h';
	// A goal's f is the final cost only if its h is 0.
	const isGoalAtCost = isByCost && compareCosts(order.f(trace.goal), cost) === 0;
	if (!isGoalAtCost || order.isTied(entry, trace.goal))
		return whyBehind(end, entry, trace.goal, 'the goal');
	const [value, final] = apart(end, order.f(entry), cost);
	return `its ${algorithm.priority}${whichEntry(run, entry)}, ${value}, is above the final cost, ${final}`;
}

function whyUnreached(run: Run): string {
	const { trace, algorithm } = run;
	const own = trace.status === 'exhausted' && algorithm.whyUnreached?.(run.search);
	if (own) return own;
	// No bound ever rises to an infinite f, so what lies behind one is not tried.
	const isWalledOff = algorithm.hasRounds && trace.h.subarray(0, trace.size).includes(Infinity);
	const triedAll = run.source === 'engine' && !algorithm.mayMissRoute && !isWalledOff;
	return trace.status === 'exhausted' && triedAll
		? 'no path leads to it from the start'
		: `${ending(run)} before it was reached`;
}

function ending({ trace, source }: Run): string {
	if (source === 'program') return 'the program ended';
	return {
		found: 'the route was found',
		exhausted: 'the search ran out',
		limit: `the search was stopped after ${counted(trace.length, 'step')}`,
		'negative-cycle': 'a negative cycle ended the search'
	}[trace.status!];
}
