import type { Run } from '../maps/run.ts';
import { MISTAKES } from '../search/mistakes.ts';
import type { Moment } from './moment.ts';
import { frontierName, goalNames, nameOf } from './naming.ts';
import { counted } from './numbers.ts';
import { priorityInWords } from './take-sentence.ts';

const MOST_GOALS_NAMED = 3;

/** Step 0, for someone who has never seen a search: the task, the rule, and what its letters mean. */
export function openingSentence(moment: Moment): string {
	const { run } = moment;
	return run.source === 'program' ? programOpening(moment) : `${taskOf(run)} ${ruleOf(run)}`;
}

/** It asks for the best only of an algorithm that looks for it. */
function taskOf(run: Run): string {
	const { algorithm, settings, space } = run;
	const { world, goalPlaces } = space;
	const isCheapest = algorithm.findsCheapest(settings);
	if (world.fixedGoals) {
		return `Find ${isCheapest ? 'the cheapest' : 'an'} order in which to visit every point.`;
	}
	if (world.map.kind === 'puzzle') {
		if (!run.hasGoal) return 'Explore the boards that sliding tiles can make, with no goal.';
		const how =
			isCheapest || algorithm.findsFewestEdges ? 'in the fewest moves' : 'by sliding tiles';
		return `Make ${goalNames(run)} ${how}.`;
	}
	if (!run.hasGoal) return `Explore from ${nameOf(run, 0)}, with no goal.`;
	const goals =
		goalPlaces.length > MOST_GOALS_NAMED
			? `any of ${counted(goalPlaces.length, 'goal')}`
			: goalNames(run);
	const other = algorithm.findsFewestEdges ? 'a route with the fewest edges' : 'a route';
	return `Find ${isCheapest ? 'the cheapest route' : other} from ${nameOf(run, 0)} to ${goals}.`;
}

export function ruleOf(run: Run): string {
	const { algorithm, settings } = run;
	if (settings.mistake !== 'none') {
		return `This is ${algorithm.name} with a mistake: it ${MISTAKES[settings.mistake].does}.`;
	}
	const rule = `At each step, ${algorithm.name} takes ${algorithm.takes(settings, run.hasGoal)}.`;
	if (!algorithm.priority) return rule;
	const [g, h] = ['g is the cost so far', `h is ${meaningOfH(run)}`];
	return `${rule} Here ${{ f: `${g}, and ${h}`, g, h }[algorithm.priority]}.`;
}

function meaningOfH({ space: { heuristicName, trip }, hasGoal, algorithm }: Run): string {
	const isEdited = trip.h.length > 0;
	// With no goal, only values that were written down are left.
	if (!hasGoal)
		return isEdited || heuristicName === 'table' ? 'each node’s given value' : 'always 0';
	if (heuristicName === 'zero' && !isEdited) return 'always 0';
	const rest = algorithm.priority === 'f' ? 'the rest' : 'reaching a goal';
	if (heuristicName === 'perfect' && !isEdited) return `the true cost of ${rest}`;
	return algorithm.priority === 'f'
		? 'an estimate of the rest'
		: 'an estimate of the cost still to go';
}

/** Nothing says what someone's own program is after, or what it will take. */
function programOpening(moment: Moment): string {
	const { run, open } = moment;
	if (open.length === 0) return 'Nothing has been expanded yet.';
	const holds = `The ${frontierName(run)} holds`;
	if (open.length > 1) return `${holds} ${counted(open.length, 'entry', 'entries')}.`;
	const numbers = run.algorithm.priority ? `, with ${priorityInWords(moment, 0)}` : '';
	return `${holds} only ${nameOf(run, 0)}${numbers}.`;
}
