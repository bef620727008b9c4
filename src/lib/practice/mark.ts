import type { EngineRun } from '../maps/run.ts';
import { EngineRecording } from '../record/engine-recording.ts';
import { NONE } from '../search/space.ts';
import { placeTaken } from '../teach/compare/divergence.ts';
import type { Answer } from './answer/answer.ts';
import { checkDetails } from './details/details.ts';
import type { Details } from './details/details.ts';
import { follow, followAnyTies } from './follow.ts';
import type { Followed } from './follow.ts';
import { judgePick } from './judge.ts';

/** How an answer is to be taken. */
export interface Marking {
	anyTies: boolean;
	listsGoal: boolean;
	/** How many steps may go on second guesses at its ties. */
	spareSteps?: number;
}

/** An answer against one search. `isRight` speaks of its order alone. */
export interface Marked extends Followed {
	/** The answer's places, with the goal where it was to be left out. */
	places: number[];
	/** Whether its first wrong step is a goal that it should have left out. */
	hasGoalTooMany: boolean;
	/** Checks all the rest, as far as the order is right. */
	details(): Details;
}

/** `fresh` is a search that has not begun. */
export function mark(
	fresh: EngineRun,
	given: Answer,
	{ anyTies, listsGoal, spareSteps }: Marking
): Marked {
	const { space, settings } = fresh;
	const isGoal = (place: number | undefined): boolean => space.goalPlaces.includes(place!);
	let steps = given.steps;
	let places = steps.map(({ place }) => place);
	const attempt = (run: EngineRun, order: number[]): Followed =>
		anyTies ? followAnyTies(run, order, spareSteps) : follow(run, order);
	const again = (order: number[]): Followed => attempt(new EngineRecording(space, settings), order);

	const firstGoal = listsGoal ? -1 : places.findIndex(isGoal);
	let followed = attempt(fresh, firstGoal < 0 ? places : places.slice(0, firstGoal));
	let hasGoalTooMany = false;
	// Some searches take a goal several times, so it goes back in wherever it is due.
	for (let left = firstGoal < 0 ? Infinity : firstGoal; !listsGoal; left++) {
		const { run, matched } = followed;
		hasGoalTooMany = matched === left;
		if (followed.isRight || hasGoalTooMany || matched >= run.trace.length) break;
		const due = anyTies
			? judgePick(run, matched + 1, NONE, true).expected
			: [placeTaken(run, matched + 1)];
		const goal = due.find(isGoal);
		if (goal === undefined) break;
		steps = steps.toSpliced(matched, 0, { place: goal, numbers: [] });
		places = places.toSpliced(matched, 0, goal);
		followed = again(places.slice(0, left + 1));
	}

	const { run, matched } = followed;
	const isRight =
		!hasGoalTooMany && (followed.isRight || (listsGoal && endsWithGoalFound(followed, places)));
	const details = (): Details => checkDetails(run, { ...given, steps }, matched, isRight, anyTies);
	return { run, matched, isRight, places, hasGoalTooMany, details };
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
