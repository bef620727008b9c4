import type { Run } from '../../maps/run.ts';
import { NONE } from '../../search/space.ts';
import { Fate } from '../../search/trace.ts';
import type { Moment } from '../moment.ts';
import { frontierName, nameOf } from '../naming.ts';
import { counted } from '../numbers.ts';
import { takeSentence } from '../take-sentence.ts';
import type { Happening } from './story.ts';
import { apart, measureName, measureOf, tieWonBy, whichEntry } from './words.ts';

/** Why a place is, or is not, the next to be taken. Once the search is over, nothing is next. */
export function whyNow(moment: Moment, place: number, story: Happening[]): string | undefined {
	if (moment.stateOf(place) === 'current') return takeSentence(moment);
	if (moment.outcome) return undefined;
	const entry = moment.openAt.get(place);
	if (entry === undefined) return `It is not next: ${whyAbsent(moment, place, story)}.`;

	const { run } = moment;
	const ahead = moment.open.filter((it) => run.order.compare(it, entry) < 0 && !moment.isStale(it));
	const which = whichEntry(run, entry);
	const subject = which ? `Its entry${which}` : 'It';
	if (ahead.length === 0) {
		return `${subject} is next${moment.event ? ' so far' : ''}: ${whyFirst(moment, entry)}.`;
	}
	const next = ahead.reduce((first, it) => (run.order.compare(it, first) < 0 ? it : first));
	const behind = `waits behind ${counted(ahead.length, 'entry', 'entries')}`;
	return `${subject} ${behind}: ${whyBehind(moment, entry, next, nameOf(run, next))}.`;
}

/** Why `first`, called `name`, comes off before `entry`. */
export function whyBehind(moment: Moment, entry: number, first: number, name: string): string {
	const { run } = moment;
	const { algorithm, order } = run;
	if (algorithm.frontier === 'queue') return `${name} was queued before it`;
	if (algorithm.frontier === 'stack') return `${name} lies above it on the stack`;
	const [own, other] = apart(moment, order.f(entry), order.f(first));
	const its = `its ${algorithm.priority}, ${own},`;
	return order.key(entry) === order.key(first)
		? `${its} ties with that of ${name}, which ${tieWonBy(run, first, entry)}`
		: `${its} is above that of ${name}, ${other}`;
}

function whyFirst(moment: Moment, entry: number): string {
	const { algorithm, order } = moment.run;
	const live = moment.queue(1)[0] === entry ? '' : ', stale entries aside';
	if (algorithm.frontier === 'queue') return `it is the oldest in the queue${live}`;
	if (algorithm.frontier === 'stack') return `it is on top of the stack${live}`;
	const key = order.key(entry);
	const isTied = (it: number): boolean =>
		it !== entry && order.key(it) === key && !moment.isStale(it);
	const standing = moment.open.some(isTied) ? 'ties for lowest and wins the tie' : 'is the lowest';
	return `its ${algorithm.priority}, ${moment.brief(order.f(entry))}, ${standing}${live}`;
}

function whyAbsent(moment: Moment, place: number, story: Happening[]): string {
	const { run, firstStep } = moment;
	const { trace } = run;
	const closer = moment.closerAt(place);
	if (closer !== NONE) {
		const isStale = moment.open.some((entry) => moment.placeOf(entry) === place);
		const since = isStale ? 'what still waits for it is stale' : 'no entry for it is waiting';
		return `it was expanded at step ${trace.ended[closer]}, and ${since}`;
	}
	const cuts = story.filter(
		({ entry, step }) => trace.fate[entry] === Fate.Cut && step >= firstStep && entry < moment.size
	);
	if (cuts.length > 0) return whyCut(moment, nearestCut(run, cuts), 'the bound');
	const when = trace.rounds.length > 0 ? 'in this round' : 'yet';
	return `it has not been put on the ${frontierName(run)} ${when}`;
}

/** Of entries that were cut off, the one that came nearest to the bound. */
export function nearestCut(run: Run, cuts: Happening[]): Happening {
	return cuts.reduce((a, b) => (measureOf(run, b.entry) < measureOf(run, a.entry) ? b : a));
}

export function whyCut(moment: Moment, { entry, step }: Happening, boundName: string): string {
	const { run } = moment;
	const [own, bound] = apart(moment, measureOf(run, entry), run.trace.roundAt(step).bound);
	return `its ${measureName(run)}, ${own}, is beyond ${boundName}, ${bound}`;
}
