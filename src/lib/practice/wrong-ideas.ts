import type { Run } from '../maps/run.ts';
import { EngineRecording } from '../record/engine-recording.ts';
import { ALGORITHMS } from '../search/algorithms.ts';
import { MISTAKES, mistakesIn } from '../search/mistakes.ts';
import { resolveSettings } from '../search/settings.ts';
import type { SearchOptions } from '../search/settings.ts';
import { divergesAt } from '../teach/compare/divergence.ts';
import { hasNoEstimates, sparing } from './alternatives.ts';
import type { Answer } from './answer/answer.ts';
import { attempt, givesAnswer } from './attempt.ts';
import type { Attempt, Marking } from './attempt.ts';
import type { NamedMistake } from './result.ts';

/** What every mistake is made in. */
const PLAIN: SearchOptions = {
	duplicates: 'update',
	reopen: 'no',
	goalTest: 'expand',
	mistake: 'none'
};

/** Each mistake that gives the whole of an answer whose first wrong step is `step`. */
export function mistakesBehind(
	run: Run,
	answer: Answer,
	marking: Marking,
	{
		step,
		onlyPicksAreWrong,
		doubted
	}: { step: number; onlyPicksAreWrong: boolean; doubted?: Answer }
): NamedMistake[] {
	const { space, settings } = run;
	const tryWith = (changes: SearchOptions): Attempt => {
		const other = new EngineRecording(space, resolveSettings({ ...settings, ...changes }));
		return attempt(other, answer, sparing(run, marking));
	};
	const isUnguided = hasNoEstimates(run);
	const named = mistakesIn(ALGORITHMS[settings.algorithm]).flatMap((name) => {
		const { needsH, does, lesson, change } = MISTAKES[name];
		if (needsH && isUnguided) return [];
		const tried = tryWith({ mistake: name });
		// Someone who goes by the wrong number may still work out f rightly.
		if (!(tried.isRight && change.priority && onlyPicksAreWrong) && !givesAnswer(tried, doubted))
			return [];
		const sentence = `This is the answer of someone who ${does}. ${lesson}`;
		return [{ name, sentence, step: divergesAt([run, tried.run]) ?? step }];
	});
	// Under other conventions, a mistake that changes nothing on this map could give the answer too.
	return named.length > 0 && givesAnswer(tryWith(PLAIN), doubted) ? [] : named;
}
