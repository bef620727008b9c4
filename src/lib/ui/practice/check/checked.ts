import type { Run } from '../../../maps/run.ts';
import type { Check } from '../../../teach/practice/check.ts';
import type { Marks } from '../../../views/view.svelte.ts';

/** A check, and the run whose places it speaks of. */
export interface Checked {
	run: Run;
	check: Check;
}

/** How many steps of the answer the run shares. Ties broken another way can part them early. */
export function sharedSteps({ run: { trace, space }, check: { answer } }: Checked): number {
	const isShared = (step: number): boolean =>
		step <= trace.length && space.world.placeOf(trace.node[trace.taken[step]]) === answer[step - 1];
	let steps = 0;
	while (isShared(steps + 1)) steps++;
	return steps;
}

/** Whether the run stands as the student's own search did, just before its wrong step. */
export function isOnTrack(checked: Checked): boolean {
	const { check } = checked;
	return sharedSteps(checked) === (check.correct ? check.answer.length : check.step - 1);
}

export function marksFor(checked: Checked): Marks {
	const { check } = checked;
	if (check.correct) return {};
	const places: NonNullable<Marks['places']> = new Map();
	const picked = check.answer.at(check.step - 1);
	if (picked !== undefined) places.set(picked, { tone: 'bad', note: `your step ${check.step}` });
	for (const place of check.expected) places.set(place, { tone: 'good', note: 'comes next' });
	return { places };
}
