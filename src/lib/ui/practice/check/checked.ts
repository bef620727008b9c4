import type { Run } from '../../../maps/run.ts';
import type { Check, NamedMistake } from '../../../practice/result.ts';
import type { ComparisonPlan } from '../../../session/comparison-plan.ts';
import type { Scenario } from '../../../session/scenario.ts';
import type { Marks } from '../../../views/view.svelte.ts';

/** A check, and the run whose places it speaks of. */
export interface Checked {
	run: Run;
	check: Check;
}

/** How many of the answer's right steps the run shares. Ties broken another way can part them early. */
function sharedSteps({ run: { trace, space }, check }: Checked): number {
	const answer = check.correct ? check.answer : check.answer.slice(0, check.step);
	const isShared = (step: number): boolean =>
		step <= trace.length && space.world.placeOf(trace.node[trace.taken[step]]) === answer[step - 1];
	let steps = 0;
	while (isShared(steps + 1)) steps++;
	return steps;
}

/** An answer that gives no order, such as a table of final distances, is shown where it goes wrong. */
export function stepOnShow(checked: Checked): number {
	const { check, run } = checked;
	if (check.answer.length > 0) return sharedSteps(checked);
	return Math.min(check.correct ? Infinity : check.step, run.length);
}

/** The student's rule beside the right one, at the step where they part. */
export function comparisonFor(scenario: Scenario, { name, step }: NamedMistake): ComparisonPlan {
	return {
		scenario: { ...scenario, predict: undefined, table: undefined, step },
		variants: ['mistake=none', `mistake=${name}`]
	};
}

/** Whether the run stands as the student's own search did, just before its wrong step. */
export function isOnTrack(checked: Checked): boolean {
	const { check } = checked;
	if (check.answer.length === 0) return true;
	const right = check.correct ? checked.run.trace.length : check.step - Number(!check.isNodeRight);
	return sharedSteps(checked) === Math.min(right, check.answer.length);
}

export function marksFor(checked: Checked): Marks {
	const { check } = checked;
	if (check.correct) return {};
	if (check.isNodeRight) {
		const place = check.place ?? check.expected[0];
		if (place === undefined) return {};
		return { places: new Map([[place, { tone: 'bad', note: 'look here' }]]) };
	}
	const places: NonNullable<Marks['places']> = new Map();
	const picked = check.answer.at(check.step - 1);
	if (picked !== undefined) places.set(picked, { tone: 'bad', note: `your step ${check.step}` });
	for (const place of check.expected) places.set(place, { tone: 'good', note: 'comes next' });
	return { places };
}
