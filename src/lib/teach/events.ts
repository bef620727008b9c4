import type { Run } from '../maps/run.ts';
import { openEntries } from '../search/reading.ts';
import { hasClosedSet } from '../search/settings.ts';
import { NONE } from '../search/space.ts';
import { Fate } from '../search/trace.ts';
import { historyOf } from './history.ts';

/** Each kind also names the pseudocode line that it runs, but see `lineOf`. */
export type EventKind =
	| 'restart'
	| 'drop'
	| 'take'
	| 'goal'
	| 'close'
	| 'look'
	| 'skip'
	| 'cut'
	| 'push'
	| 'update'
	| 'reopen'
	| 'early-goal'
	| 'meet';

/** An edge out of the entry being expanded. */
export interface Look {
	to: number;
	cost: number;
	/** The cost of the whole path, if it went this way. */
	g: number;
}

export interface StepEvent {
	kind: EventKind;
	/** The entry that is dropped, taken or made. For a look or a skip, the one being expanded. */
	entry: number;
	look?: Look;
	/** The entry that the new path was measured against, or NONE. */
	rival: number;
	/** How many entries had been made once this event was over. */
	size: number;
}

/** The inside of one step. The trace does not store this: the step's neighbours are listed again. */
export function eventsOf(run: Run, step: number): StepEvent[] {
	if (step === 0) return [];
	const { trace, settings, space, algorithm } = run;
	const history = historyOf(run);
	const taken = trace.taken[step];
	const isBackward = history.hasSides && run.ancestry.isBackward(taken);
	const waiting = openEntries(trace, step - 1);
	const events: StepEvent[] = [];
	let size = trace.sizeAfter[step - 1];
	const note = (kind: EventKind, entry: number, look?: Look, rival = NONE): void => {
		events.push({ kind, entry, look, rival, size });
	};

	if (taken === size) {
		size++;
		note('restart', taken);
	}
	const isDropped = (entry: number): boolean =>
		trace.ended[entry] === step && trace.fate[entry] === Fate.Dropped;
	for (const entry of waiting.filter(isDropped).sort(run.order.compare)) note('drop', entry);
	const closer = (node: number, by: number): number => history.closerOf(node, isBackward, by, step);
	note('take', taken, undefined, closer(trace.node[taken], step - 1));

	const meetings = trace.meetings.filter((meeting) => meeting.step === step);
	const noteMeeting = (entry: number, look?: Look): void => {
		const meeting = meetings.find(
			({ forward, backward }) => entry === forward || entry === backward
		);
		if (meeting)
			note('meet', entry, look, entry === meeting.forward ? meeting.backward : meeting.forward);
	};
	const isTwoEnded = history.hasSides && space.goals.length > 0;
	const isGoal = isTwoEnded
		? meetings[0]?.cost === 0 && step === 1
		: space.isGoal(trace.node[taken]);
	if (isTwoEnded) noteMeeting(taken);
	else if (isGoal || (settings.goalTest === 'expand' && space.goals.length > 0))
		note('goal', taken);
	if (isGoal && size === trace.sizeAfter[step]) return events;
	if (hasClosedSet(settings)) note('close', taken);

	const openRivals = new Map<number, number>();
	for (const entry of settings.duplicates === 'update' ? waiting : []) {
		const isSameSide = !history.hasSides || run.ancestry.isBackward(entry) === isBackward;
		if (entry !== taken && isSameSide) openRivals.set(trace.node[entry], entry);
	}
	const earlierBest = (node: number): number =>
		settings.duplicates === 'update' ? history.closerOf(node, isBackward, step, 1) : NONE;
	for (const { to, cost } of run.movesFrom(taken, isBackward).list()) {
		const look = { to, cost, g: trace.g[taken] + cost };
		const rival =
			openRivals.get(to) ?? (settings.duplicates === 'update' ? closer(to, step) : NONE);
		note('look', taken, look);
		if (size === trace.sizeAfter[step] || trace.node[size] !== to || trace.g[size] !== look.g) {
			note('skip', taken, look, rival === NONE ? earlierBest(to) : rival);
			continue;
		}
		const child = size++;
		if (trace.fate[child] === Fate.Cut) note('cut', child, look);
		else {
			const kind = rival === NONE ? 'push' : openRivals.has(to) ? 'update' : 'reopen';
			note(kind, child, look, rival);
			if (settings.duplicates === 'update') openRivals.set(to, child);
		}
		if (algorithm.strategy === 'bidirectional') noteMeeting(child, look);
		if (settings.goalTest === 'generate' && space.isGoal(to)) {
			note('early-goal', child, look);
			break;
		}
	}
	return events;
}

/** Whether the event puts its entry on the queue as a neighbour of the one being expanded. */
export function queuesNeighbor({ kind }: StepEvent): boolean {
	return kind === 'push' || kind === 'update' || kind === 'reopen';
}
