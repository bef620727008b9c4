import type { Run } from '../maps/run.ts';
import { NONE } from '../search/space.ts';
import { Fate } from '../search/trace.ts';
import { because } from '../teach/event-sentences.ts';
import { Moment } from '../teach/moment.ts';
import { frontierName, nameOf } from '../teach/naming.ts';
import { counted } from '../teach/numbers.ts';
import { outcomeSentence } from '../teach/outcome-sentence.ts';
import { boundInWords, takeSentence } from '../teach/take-sentence.ts';
import type { Fault } from './details/verdicts.ts';
import { diagnose, rightChoice } from './diagnoses.ts';
import type { QueueDiagnosis } from './diagnoses.ts';

export type Diagnosis =
	| 'stopped-early'
	| 'went-on'
	| 'already-closed'
	| 'not-in-open'
	| QueueDiagnosis
	| Fault['diagnosis'];

export interface Judgement {
	correct: boolean;
	/** The places that would be right. Empty when the search is over. */
	expected: number[];
	/** Only for a wrong pick. */
	diagnosis?: Diagnosis;
	/** Why the pick is right or wrong, with its numbers. */
	explanation: string;
	/** Only for a wrong pick: what is wrong with it, without giving away the right one. */
	hint?: string;
}

/**
 * Judges `place` as the one that `step` takes. NONE says that the search is over by then.
 * With `anyTies`, every place that ties for first is right. No diagnosis in `ruledOut` is given.
 */
export function judgePick(
	run: Run,
	step: number,
	place: number,
	anyTies = false,
	ruledOut?: Set<string>
): Judgement {
	const { trace } = run;
	const before = new Moment(run, step - 1);
	if (step > trace.length) {
		if (place === NONE)
			return { correct: true, expected: [], explanation: outcomeSentence(before) };
		return { correct: false, expected: [], diagnosis: 'went-on', explanation: wentOn(before) };
	}

	const right = trace.taken[step];
	const isRestart = right >= before.size;
	const queue = isRestart ? [right] : before.queue().filter((entry) => !before.isStale(entry));
	const firsts = anyTies
		? queue.filter((it) => it === right || run.order.isTied(it, right))
		: [right];
	const expected = [...new Set(firsts.map((entry) => before.placeOf(entry)))];
	const wrong = (diagnosis: Diagnosis, explanation: string, hint?: string): Judgement => ({
		correct: false,
		expected,
		diagnosis,
		explanation,
		hint
	});
	if (expected.includes(place)) {
		const tie = `${run.space.world.label(place)} ties with ${nameOf(run, right)} for first.`;
		const explanation = place === before.placeOf(right) ? takeSentence(new Moment(run, step)) : tie;
		return { correct: true, expected, explanation };
	}

	const choice = isRestart ? restart(run, step) : rightChoice(before, right);
	if (place === NONE) return wrong('stopped-early', `The search is not over yet. ${choice}`);
	const picked = queue.find((entry) => before.placeOf(entry) === place);
	if (picked === undefined) {
		const isClosed = !isRestart && run.policy.hasClosedSet && before.closerAt(place) !== NONE;
		if (isRestart)
			return wrong(
				'not-in-open',
				choice,
				`The ${frontierName(run)} has run out, so a new round begins.`
			);
		const why = isClosed ? whyClosed(before, place) : whyNotOpen(before, place);
		return wrong(isClosed ? 'already-closed' : 'not-in-open', `${why} ${choice}`, why);
	}
	const { diagnosis, explanation, hint } = diagnose(
		{ run, before, queue, picked, right },
		ruledOut
	);
	return wrong(diagnosis, explanation, hint);
}

function wentOn(end: Moment): string {
	const { trace, settings } = end.run;
	const isEarly = settings.goalTest === 'generate' && trace.status === 'found';
	const note = isEarly ? ' With this goal test, the goal itself is never taken.' : '';
	return `The search is over after ${counted(trace.length, 'step')}. ${outcomeSentence(end)}${note}`;
}

function restart(run: Run, step: number): string {
	const bound = boundInWords(new Moment(run, step));
	return `The stack has run out, so the search starts again from ${nameOf(run, 0)}, with ${bound.replace('the', 'a')}.`;
}

function whyClosed(before: Moment, place: number): string {
	const { run } = before;
	const closed = `${run.space.world.label(place)} was expanded in step ${run.trace.ended[before.closerAt(place)]} and is closed`;
	if (before.open.some((entry) => before.placeOf(entry) === place)) {
		return `${closed}, so the entry for it in the ${frontierName(run)} is dropped, which is not a step.`;
	}
	return `${closed}.`;
}

function whyNotOpen(before: Moment, place: number): string {
	const { run, step, size } = before;
	const { trace, space } = run;
	const [name, frontier] = [space.world.label(place), frontierName(run)];
	const absent = `${name} is not in the ${frontier}`;
	if (step === 0) return `${absent}: the first step takes the start.`;
	const stale = before.open.find((entry) => before.placeOf(entry) === place);
	if (stale !== undefined) {
		const drop = {
			kind: 'drop',
			entry: stale,
			rival: NONE,
			reason: before.whyStale(stale),
			size
		} as const;
		return `${name} will be dropped, which is not a step: ${because(new Moment(run, step + 1), drop)}.`;
	}
	const skip = before.all('skip').find(({ look }) => space.world.placeOf(look!.to) === place);
	if (skip) return `${absent}: step ${step} skipped it, as ${because(before, skip)}.`;

	for (let entry = size - 1; entry >= trace.roundAt(step).firstEntry; entry--) {
		if (before.placeOf(entry) !== place) continue;
		const [fate, ended] = [trace.fate[entry], trace.ended[entry]];
		if (fate === Fate.Cut) return `${absent}: it was cut off, beyond ${boundInWords(before)}.`;
		const how = fate === Fate.Expanded ? 'came off' : 'was thrown out';
		return `${absent}: it ${how} in step ${ended}, and has not been added again.`;
	}
	return `${absent}: no step ${trace.rounds.length > 1 ? 'of this round' : 'so far'} has added it.`;
}
