// What a student with each wrong idea would answer.
import type { Run } from '../maps/run.ts';
import { EngineRecording } from '../record/engine-recording.ts';
import { mistakesIn } from '../search/mistakes.ts';
import type { MistakeName } from '../search/mistakes.ts';
import { SETTINGS } from '../search/settings.ts';
import { Trace } from '../search/trace.ts';

/** The route and its cost are null if none is found. */
export interface Answer {
	order: string[];
	path: string[] | null;
	cost: number | null;
}

export interface WrongAnswer extends Answer {
	mistake: MistakeName;
	/** False if it has the right order and route, so that the exercise would let it pass. */
	caught: boolean;
}

export function answerOf(run: Run): Answer {
	const { trace, space } = run;
	const route = run.route();
	return {
		order: Array.from(trace.taken.subarray(1, run.length + 1), (it) => space.id(trace.node[it])),
		path: route?.nodes.map(space.id) ?? null,
		cost: route?.cost ?? null
	};
}

const gist = ({ order, path }: Answer): string => `${order.join('\n')}\n\n${path?.join('\n')}`;

/** Making a trace takes longer than a search this small, so one is used again and again. */
const scratch = new Trace();

function* eachWrongAnswer(run: Run): Generator<WrongAnswer> {
	const right = gist(answerOf(run));
	for (const mistake of mistakesIn(run.algorithm)) {
		const settings = { ...run.settings, mistake, maxSteps: SETTINGS.maxSteps.default };
		const answer = answerOf(new EngineRecording(run.space, settings, scratch.cleared()).runToEnd());
		yield { mistake, ...answer, caught: gist(answer) !== right };
	}
}

/** The answers that chose a graph are kept for its key. */
const known = new WeakMap<Run, WrongAnswer[]>();

export function wrongAnswers(run: Run): WrongAnswer[] {
	return known.get(run) ?? [...eachWrongAnswer(run)];
}

/** Whether the right search and every mistake all differ from one another in order or route. */
export function tellsMistakesApart(run: Run): boolean {
	const byGist = new Map<string, WrongAnswer>();
	for (const answer of eachWrongAnswer(run)) {
		if (!answer.caught || byGist.has(gist(answer))) return false;
		byGist.set(gist(answer), answer);
	}
	known.set(run, [...byGist.values()]);
	return true;
}
