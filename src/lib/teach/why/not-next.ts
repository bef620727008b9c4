import { firstInOrder } from '../../base/sorted.ts';
import type { Run } from '../../maps/run.ts';
import { NONE } from '../../search/space.ts';
import type { Moment } from '../moment.ts';
import { frontierName, nameOf } from '../naming.ts';
import { counted } from '../numbers.ts';
import { measureInWords, takeSentence } from '../take-sentence.ts';
import type { Happening } from './story.ts';
import { apart, reasonFor, whichEntry } from './words.ts';

/** Why a place is, or is not, the next to be taken. Once the search is over, nothing is next. */
export function whyNow(moment: Moment, place: number, story: Happening[]): string | undefined {
	if (moment.stateOf(place) === 'current') return takeSentence(moment) + runnerUp(moment);
	if (moment.outcome) return undefined;
	const entry = moment.openAt.get(place);
	if (entry === undefined) return `It is not next: ${whyAbsent(moment, place, story)}.`;

	const { run } = moment;
	const which = whichEntry(run, entry);
	const subject = which ? `Its entry${which}` : 'It';
	// Nothing says what a program will take, or why.
	if (run.source === 'program') return `${subject} is waiting in the ${frontierName(run)}.`;
	const compare = run.orderAt(moment.step);
	const ahead = moment.open.filter((it) => compare(it, entry) < 0 && !moment.isStale(it));
	if (ahead.length === 0) {
		return `${subject} is next${moment.event ? ' so far' : ''}: ${whyFirst(moment, entry)}.`;
	}
	const next = ahead.reduce((first, it) => (compare(it, first) < 0 ? it : first));
	const behind = `waits behind ${counted(ahead.length, 'entry', 'entries')}`;
	return `${subject} ${behind}: ${whyBehind(moment, entry, next, nameOf(run, next))}.`;
}

/** Why `first`, called `name`, comes off before `entry`. */
export function whyBehind(moment: Moment, entry: number, first: number, name: string): string {
	const { algorithm, order } = moment.run;
	if (algorithm.frontier === 'queue') return `${name} was queued before it`;
	if (algorithm.frontier === 'stack') return `${name} lies above it on the stack`;
	const jumps = moment.run.jumpsQueueAt(moment.step);
	if (jumps?.(first) && !jumps(entry))
		return `${name} goes first, because ${algorithm.jumpsQueue!.because}`;
	if (order.stage(first) < order.stage(entry))
		return `${name} is in an earlier ${algorithm.stage!.name}`;
	const [own, other] = apart(moment, order.f(entry), order.f(first));
	const its = `its ${algorithm.priority}, ${own},`;
	return order.isTied(entry, first)
		? `${its} ties with that of ${name}, which ${order.settledBy(first, entry).beatsOne}`
		: `${its} is above that of ${name}, ${other}`;
}

/** The entry that the step would have taken otherwise, as a sentence. */
function runnerUp(moment: Moment): string {
	const { run, step, current } = moment;
	if (run.source === 'program') return '';
	const others = run
		.waiting(step - 1)
		.filter((it) => it !== current && !run.whyStale(it, step - 1));
	const [next] = firstInOrder(others, 1, run.orderAt(step - 1));
	if (next === undefined) return '';
	return ` Behind it came ${nameOf(run, next)} (${measureInWords(moment, next)}).`;
}

function whyFirst(moment: Moment, entry: number): string {
	const { algorithm, order } = moment.run;
	const aside = moment.whyStale(moment.queue(1)[0]);
	const live = aside ? `, ${aside.name} entries aside` : '';
	if (algorithm.frontier === 'queue') return `it is at the front of the queue${live}`;
	if (algorithm.frontier === 'stack') return `it is on top of the stack${live}`;
	if (moment.run.jumpsQueueAt(moment.step)?.(entry)) return algorithm.jumpsQueue!.because;
	const isTied = (it: number): boolean =>
		it !== entry && order.isTied(it, entry) && !moment.isStale(it);
	const lowest = algorithm.stage ? `lowest in its ${algorithm.stage.name}` : 'lowest';
	const rank = moment.open.some(isTied)
		? `ties for ${lowest} and wins the tie`
		: `is the ${lowest}`;
	return `its ${algorithm.priority}, ${moment.brief(order.f(entry))}, ${rank}${live}`;
}

function whyAbsent(moment: Moment, place: number, story: Happening[]): string {
	const { run, firstStep } = moment;
	const waiting = moment.open.find((entry) => moment.placeOf(entry) === place);
	const stale = waiting !== undefined && `what waits for it is ${moment.whyStale(waiting)!.name}`;
	const closer = moment.closerAt(place);
	if (closer !== NONE) {
		return `it was expanded at step ${run.trace.ended[closer]}, and ${stale || 'no entry for it is waiting'}`;
	}
	if (stale) return stale;
	const hasCome = ({ step, event }: Happening): boolean =>
		step < moment.step ||
		(step === moment.step &&
			moment.events.some(
				(it) => it.kind === event.kind && it.entry === event.entry && it.look?.to === event.look?.to
			));
	const setback = lastSetback(
		run,
		story.filter((it) => it.step >= firstStep && hasCome(it))
	);
	const when = run.algorithm.hasRounds ? 'in this round' : 'yet';
	return setback ?? `it has not been put on the ${frontierName(run)} ${when}`;
}

/** The last time that a path to a place was given up; or of those cut off, the nearest miss. */
export function lastSetback(run: Run, story: Happening[]): string | undefined {
	const measure = (it: Happening): number => run.order.measure(it.entry);
	const cuts = story
		.filter(({ kind }) => kind === 'cut off')
		.sort((a, b) => measure(a) - measure(b));
	const it = cuts[0] ?? story.findLast(({ kind }) => kind === 'dropped') ?? story.at(-1);
	return it?.event.reason && !it.isQueued
		? `it was ${it.kind} at step ${it.step}, as ${reasonFor(run, it)}`
		: undefined;
}
