import { isBlockedAt } from '../../maps/blocked.ts';
import type { Run } from '../../maps/run.ts';
import { compareCosts } from '../../search/costs.ts';
import { theGoal } from '../event-sentences.ts';
import { historyOf } from '../history.ts';
import { Moment } from '../moment.ts';
import { counted } from '../numbers.ts';
import { nearestCut, whyBehind, whyCut } from './not-next.ts';
import type { Happening } from './story.ts';
import { apart, whichEntry } from './words.ts';

/** Why no step of the whole run takes a place, as a clause; or nothing, if one does. */
export function whyNever(run: Run, place: number, story: Happening[]): string | undefined {
	if (historyOf(run).firstTake[place] > 0) return undefined;
	if (isBlockedAt(run.space.world, place)) return 'it is blocked';
	const end = new Moment(run, Infinity);
	const entry = end.openAt.get(place);
	if (entry !== undefined) return whyLeftWaiting(end, entry);
	return story.length > 0 ? whyAlwaysCut(end, story) : whyUnreached(end);
}

function whyLeftWaiting(end: Moment, entry: number): string {
	const { run } = end;
	const { trace, order, algorithm, settings } = run;
	if (trace.status === 'limit') return `it was still waiting when ${ending(run)}`;
	if (algorithm.strategy === 'bidirectional') return whyNoMeeting(end, entry);
	if (settings.goalTest === 'generate') {
		return end.placeOf(trace.goal) === end.placeOf(entry)
			? `it is ${theGoal(run)}, and the search stops as soon as that is generated`
			: `it was still waiting when ${theGoal(run)} was generated, which ends the search`;
	}
	const cost = trace.g[trace.goal];
	const isByCost = algorithm.frontier === 'heap' && algorithm.priority !== 'h';
	// A goal's f is the final cost only if its h is 0.
	const isGoalAtCost = isByCost && compareCosts(order.f(trace.goal), cost) === 0;
	if (!isGoalAtCost || order.key(entry) === order.key(trace.goal)) {
		return whyBehind(end, entry, trace.goal, 'the goal');
	}
	const [own, final] = apart(end, order.f(entry), cost);
	const its = `its ${algorithm.priority}${whichEntry(run, entry)}`;
	return `${its}, ${own}, is above the final cost, ${final}`;
}

function whyNoMeeting(end: Moment, entry: number): string {
	const { trace, ancestry } = end.run;
	const isOpposite = (it: number): boolean =>
		ancestry.isBackward(it) !== ancestry.isBackward(entry);
	const least = end.open.filter(isOpposite).reduce((g, it) => Math.min(g, trace.g[it]), Infinity);
	if (least === Infinity) return 'it was still waiting when the other side’s queue ran out';
	const [sum, best] = apart(end, trace.g[entry] + least, trace.meetings.at(-1)!.cost);
	return `its g and the other side’s least add up to ${sum}, which cannot beat the best meeting, ${best}`;
}

/** With no entry left waiting and none taken, every entry that it ever had was cut off. */
function whyAlwaysCut(end: Moment, story: Happening[]): string {
	const { run } = end;
	const { firstStep } = run.trace.roundAt(story.at(-1)!.step);
	const cuts = story.filter(({ step }) => step >= firstStep);
	const cut = nearestCut(run, cuts);
	if (firstStep === end.firstStep) return whyCut(end, cut, 'the last bound');
	const then = whyCut(end, cut, `the bound at step ${cut.step}`);
	return `${then}, and ${ending(run)} before it was reached again`;
}

function whyUnreached({ run, history }: Moment): string {
	const { trace, space } = run;
	if (trace.status !== 'exhausted') return `${ending(run)} before it was reached`;
	if (history.hasSides && space.goals.length > 0) return 'one side ran out before it was reached';
	// No bound ever rises to an infinite f, so what lies behind one is not tried.
	const isWalledOff = trace.rounds.length > 0 && trace.h.subarray(0, trace.size).includes(Infinity);
	return isWalledOff
		? 'the search ran out before it was reached'
		: 'no path leads to it from the start';
}

function ending({ trace }: Run): string {
	if (trace.status === 'limit')
		return `the search was stopped after ${counted(trace.length, 'step')}`;
	return trace.status === 'found' ? 'the route was found' : 'the search ran out';
}
