import { AsyncProblemSpace, Pacer } from './async-space.ts';
import { settingsOf } from './options.ts';
import type { SharedOptions } from './options.ts';
import { ProblemSpace } from './problem-space.ts';
import type { AsyncProblem, Problem, Translation } from './problem.ts';
import { Reader } from './result.ts';
import type { Result, Step } from './result.ts';
import { EngineRecording } from '../record/engine-recording.ts';
import type { Settings } from '../search/settings.ts';

/**
 * Problems that come with a space of their own, such as trips on a map. They are known by
 * identity, so a copy with a changed heuristic is searched as written.
 */
export const READY_SPACES = new WeakMap<
	object,
	(settings: Settings) => Translation<unknown, number>
>();

/**
 * Searches lazily: one step is taken for each that is asked for. Returns what `solve` would.
 *
 * @example
 * for (const step of search(problem)) console.log(step.node, step.f, step.open().length);
 */
export function* search<S, C = number>(
	problem: Problem<S, C>,
	options?: SharedOptions
): Generator<Step<S, C>, Result<S, C>, undefined> {
	const { run, reader } = begin(problem, settingsOf(problem, options));
	while (!run.advance(1)) yield reader.at(run.trace.length);
	return Reader.result(reader);
}

/** Searches to the end: a goal, an empty queue, or the step budget. */
export function solve<S, C = number>(
	problem: Problem<S, C>,
	options?: SharedOptions
): Result<S, C> {
	const { run, reader } = begin(problem, settingsOf(problem, options));
	run.runToEnd();
	return Reader.result(reader);
}

/** As `solve`, but `neighbors` and `isGoal` may be async. Rejects with `signal.reason` on abort. */
export async function solveAsync<S, C = number>(
	problem: AsyncProblem<S, C>,
	options?: SharedOptions & { signal?: AbortSignal }
): Promise<Result<S, C>> {
	const settings = settingsOf(problem, options);
	const signal = options?.signal;
	signal?.throwIfAborted();
	const pacer = new Pacer(signal);
	const { run, reader } = begin(problem, settings, pacer);
	while (!run.trace.status) {
		const answers = run.resume();
		if (answers) await (signal ? unlessAborted(answers, signal) : answers);
		if (pacer.isDue) await pacer.pause();
		signal?.throwIfAborted();
	}
	return Reader.result(reader);
}

function begin<S, C>(
	problem: AsyncProblem<S, C>,
	settings: Settings,
	pacer?: Pacer
): { run: EngineRecording; reader: Reader<S, C> } {
	const words =
		(READY_SPACES.get(problem)?.(settings) as Translation<S, C> | undefined) ??
		(pacer ? new AsyncProblemSpace(problem, settings, pacer) : new ProblemSpace(problem, settings));
	const run = new EngineRecording(words.space, settings);
	return { run, reader: new Reader(run, words) };
}

function unlessAborted(work: Promise<void>, signal: AbortSignal): Promise<void> {
	return new Promise((resolve, reject) => {
		const abort = (): void => reject(signal.reason);
		if (signal.aborted) abort();
		signal.addEventListener('abort', abort);
		work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
	});
}
