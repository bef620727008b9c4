import { ALGORITHMS } from '../../search/algorithms.ts';
import { isConsistent } from '../tasks.ts';
import { rulesOf } from './follow.ts';
import type { Habit } from './follow.ts';
import { examine } from './standard.ts';
import { runOn } from './sweep.ts';
import { NEEDS_REOPENING } from './traps.ts';
import type { Trial } from './trial.ts';

const HABITS: Partial<Record<Habit, string>> = {
	repeats:
		'It sometimes expands a node again, to no effect. Skipping stale entries would save that work.',
	'goes-on': 'It goes on after it has reached the goal. It could stop there.',
	unreachable:
		'It goes on to nodes that cannot be reached from the start, which are at an infinite distance.'
};

const NEVER_REOPENS =
	'It never reopens a closed node. That is right while h is consistent. With an h that is only admissible, it can miss the cheapest route.';

/** What is worth knowing about a program, and is no fault. */
export async function remarksOn(trial: Trial): Promise<string[]> {
	const { standard, shown, generated } = trial;
	const algorithm = ALGORITHMS[standard.algorithm];
	const right = [shown, ...generated].filter(({ fault }) => !fault);
	const habits = new Set(right.flatMap((it) => [...it.habits]));
	const route = standard.meanings.find((it) => it.kind === 'route');
	const { task } = shown;
	return [
		(await neverReopens(trial)) && NEVER_REOPENS,
		...[...habits].map((habit) => HABITS[habit]),
		route?.isReversed && 'Its route runs from the goal back to the start.',
		route?.lacksGoal && 'Its route leaves out the goal.',
		algorithm.priority === 'f' &&
			!task.grid &&
			!isConsistent(task) &&
			'h is not consistent on this map, so a right search may still miss the cheapest route here.'
	].filter((remark) => typeof remark === 'string');
}

async function neverReopens({ runner, program, standard }: Trial): Promise<boolean> {
	const { takesH, steps } = program.binding;
	const mayReopen = rulesOf(ALGORITHMS[standard.algorithm]).some((rule) => rule.reopens);
	if (!mayReopen || !takesH || steps !== 'walks') return false;
	const [seen] = await runOn(runner, program, [NEEDS_REOPENING]);
	return !examine(standard, seen).habits.has('reopens');
}
