// An answer, held against one search.
import type { EngineRun, Run } from '../maps/run.ts';
import { EngineRecording } from '../record/engine-recording.ts';
import { isUsed } from '../search/settings.ts';
import type { Settings } from '../search/settings.ts';
import { placeTaken } from '../teach/compare/divergence.ts';
import type { Answer } from './answer/answer.ts';
import { followAnyNeighbors, siblingsAt } from './any-neighbors.ts';
import { checkDetails } from './details/details.ts';
import { firstFault, isWrong } from './details/verdicts.ts';
import type { Judging, Verdict } from './details/verdicts.ts';
import { follow, followAnyTies } from './follow.ts';
import type { Followed } from './follow.ts';
import type { Leeway } from './options.ts';

/** How an answer is to be taken. */
export interface Marking {
	anyTies: boolean;
	anyNeighbors: boolean;
	listsGoal: boolean;
	/** How many steps may go on second guesses at its ties, and on a search that it gives no order for. */
	spareSteps?: number;
	mostSteps?: number;
}

/** `isRight` speaks of the order alone, and is true if the answer gives none. */
export interface Attempt extends Followed {
	/** The answer's places, with the goal where it was to be left out. */
	places: number[];
	/** Whether its first wrong step is a goal that it should have left out. */
	hasGoalTooMany: boolean;
	judging: Judging;
	/** Checks all the rest, or only a part of the answer. */
	details(part?: Answer): Verdict[];
}

/** A search that runs away is not followed to its end. */
export const MOST_STEPS = 200_000;
/** How many other ways to break ties are tried, for an answer that does not show its own. */
const MOST_TRIES = 150;

export function markingFor(leeway: Leeway, settings: Settings): Marking {
	const anyTies = leeway.ties === 'any' && isUsed('ties', settings);
	return {
		anyTies,
		anyNeighbors: leeway.neighbors === 'any' && !anyTies,
		listsGoal: leeway.listGoal === 'yes'
	};
}

/** The places that a step may take. The one that it does take is among them. */
export function choicesAt({ run, anyTies, anyNeighbors }: Judging, step: number): number[] {
	const { trace, order, space } = run;
	if (step > run.length) return [];
	const taken = trace.taken[step];
	const isTied = (entry: number): boolean =>
		order.isTied(entry, taken) && !run.whyStale(entry, step - 1);
	const others = anyTies
		? run.open(step - 1).filter(isTied)
		: anyNeighbors
			? siblingsAt(run, step)
			: [];
	return [...new Set([...others, taken].map((entry) => space.world.placeOf(trace.node[entry])))];
}

/** `fresh` is a search that has not begun. */
export function attempt(fresh: EngineRun, given: Answer, marking: Marking): Attempt {
	if (!given.steps) return attemptWithoutOrder(fresh, given, marking);
	const { space, settings } = fresh;
	const { listsGoal } = marking;
	const isGoal = (place: number | undefined): boolean => space.goalPlaces.includes(place!);
	let places = given.steps.map(({ place }) => place);
	const putBack: number[] = [];

	const firstGoal = listsGoal ? -1 : places.findIndex(isGoal);
	let followed = followWith(marking, fresh, firstGoal < 0 ? places : places.slice(0, firstGoal));
	let hasGoalTooMany = false;
	// Some searches take a goal several times, so it goes back in wherever it is due.
	for (let left = firstGoal < 0 ? Infinity : firstGoal; !listsGoal; left++) {
		const { run, matched } = followed;
		hasGoalTooMany = matched === left;
		if (followed.isRight || hasGoalTooMany) break;
		const goal = choicesAt({ ...marking, run }, matched + 1).find(isGoal);
		if (goal === undefined) break;
		const longer = places.toSpliced(matched, 0, goal);
		const again = new EngineRecording(space, settings);
		const next = followWith(marking, again, longer.slice(0, left + 1));
		// A goal that might have come next, but could not be made to, would go back in for ever.
		if (next.matched <= matched) break;
		putBack.push(matched + 1);
		[places, followed] = [longer, next];
	}

	const isRight =
		!hasGoalTooMany && (followed.isRight || (listsGoal && endsWithGoalFound(followed, places)));
	const stepOf = (row: number): number =>
		putBack.reduce((step, at) => step + Number(at <= step), row);
	const judging = { ...judgingOf(followed.run, given, marking), stepOf };
	const details = (part = given): Verdict[] => checkDetails(judging, part);
	return { ...followed, isRight, places, hasGoalTooMany, judging, details };
}

/** The part of an answer that holds a fault. If another search fails on that, the rest need not be tried. */
export function partWith({ said }: Verdict, answer: Answer): Answer {
	const own = answer.series.find(({ cells }) => cells.includes(said!));
	const series = own ? [{ ...own, cells: answer.steps ? [said!] : own.cells }] : [];
	return { ...answer, series, steps: answer.steps && (own ? [] : answer.steps) };
}

/** Whether the search gives the whole answer. `doubted` is the part that it is likeliest to fail on. */
export function givesAnswer({ isRight, details }: Attempt, doubted?: Answer): boolean {
	return isRight && !(doubted && details(doubted).some(isWrong)) && !details().some(isWrong);
}

function judgingOf(
	run: Run,
	{ isOurs, isPrinted }: Answer,
	{ anyTies, anyNeighbors }: Marking
): Judging {
	return { run, isOurs, isPrinted, anyTies, anyNeighbors };
}

function followWith(marking: Marking, fresh: EngineRun, order: number[]): Followed {
	if (marking.anyTies) return followAnyTies(fresh, order, marking.spareSteps);
	return marking.anyNeighbors ? followAnyNeighbors(fresh, order) : follow(fresh, order);
}

/** Where there is a choice, each step takes whichever node leaves the least wrong with the answer. */
function attemptWithoutOrder(fresh: EngineRun, given: Answer, marking: Marking): Attempt {
	const { mostSteps = MOST_STEPS } = marking;
	const beginning = (
		order: number[],
		run = new EngineRecording(fresh.space, fresh.settings)
	): Attempt => {
		const followed = followWith({ ...marking, spareSteps: 0 }, run, order);
		followed.goOn(mostSteps);
		const judging = judgingOf(followed.run, given, marking);
		let whole: Verdict[] | undefined;
		const details = (part?: Answer): Verdict[] =>
			part ? checkDetails(judging, part) : (whole ??= checkDetails(judging, given));
		const matched = followed.run.length;
		return {
			...followed,
			matched,
			isRight: true,
			places: [],
			hasGoalTooMany: false,
			judging,
			details
		};
	};
	const lossOf = ({ details }: Attempt): number =>
		details().filter(isWrong).length + 1 / (2 + (firstFault(details())?.step ?? Infinity));

	let best = beginning([], fresh);
	if (!marking.anyTies && !marking.anyNeighbors) return best;
	let tries = Math.min(MOST_TRIES, (marking.spareSteps ?? MOST_STEPS) / (best.run.length + 1));
	const order: number[] = [];
	for (let step = 1; step <= Math.min(best.run.length, MOST_TRIES) && lossOf(best) > 0; step++) {
		const taken = placeTaken(best.run, step);
		for (const place of choicesAt(best.judging, step)) {
			if (place === taken || tries-- < 1) continue;
			const other = beginning([...order, place]);
			if (lossOf(other) < lossOf(best)) best = other;
		}
		order.push(placeTaken(best.run, step));
	}
	return best;
}

/** A goal that is tested as it is generated is never taken, but many keys still end with it. */
function endsWithGoalFound({ run, matched }: Followed, places: number[]): boolean {
	const { trace, space } = run;
	if (run.settings.goalTest !== 'generate' || trace.status !== 'found') return false;
	const isTaken = trace.taken[trace.length] === trace.goal;
	const goal = space.world.placeOf(trace.node[trace.goal]);
	return (
		!isTaken &&
		matched === trace.length &&
		places.length === matched + 1 &&
		places[matched] === goal
	);
}
