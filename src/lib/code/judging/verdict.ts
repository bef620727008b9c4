import { ALGORITHMS } from '../../search/algorithms.ts';
import { counted } from '../../teach/numbers.ts';
import { fileOf, isConsistent } from '../tasks.ts';
import type { Verdict, WatchedOnMap } from '../types.ts';
import { causeOf } from './causes.ts';
import { SMALL, whyUnsure } from './why-unsure.ts';
import { explain } from './explain.ts';
import { remarksOn } from './remarks.ts';
import { FAULTS } from './standard.ts';
import type { Finding } from './standard.ts';
import { smallestWith } from './trial.ts';
import type { Trial } from './trial.ts';

export const COUNTEREXAMPLE = 'Counterexample';

const VERDICTS = {
	answer: 'wrong',
	step: 'wrong',
	crashed: 'crashed',
	endless: 'endless'
} as const;

const kindOf = ({ fault }: Finding): Verdict['verdict'] => (fault ? VERDICTS[fault] : 'correct');

export async function verdictOn(trial: Trial, watched: WatchedOnMap): Promise<Verdict> {
	const { program, standard, shown, generated } = trial;
	let smallest: Finding | undefined;
	const alike = FAULTS.filter((fault) => VERDICTS[fault] === kindOf(shown));
	for (const fault of new Set([...alike, ...FAULTS])) smallest ??= await smallestWith(fault, trial);

	// Conventions for an h that is not consistent are many, and a big map may only be slow.
	const isOddH = shown.fault === 'step' && !isConsistent(shown.task) && !smallest;
	const isSlow =
		shown.fault === 'endless' &&
		shown.task.names.length > SMALL &&
		smallest &&
		smallest.fault !== 'endless';
	const isHere = Boolean(shown.fault && !isOddH && !isSlow);
	const fault = isHere ? shown : smallest;
	if (!fault) return passed(trial);

	const { takes } = program.guess;
	const { text, diagnosis } = explain(fault, standard);
	const size = counted(fault.task.names.length, takes === 'grid' ? 'cell' : 'node');
	const explanation = isHere ? text : `It fails on a ${takes} of ${size}. ${text}`;
	const cause = causeOf(
		fault,
		isSlow ? generated : [shown, ...generated],
		standard,
		program.binding
	);
	const basics = { line: lineOf(fault, isHere, watched), tried: generated.length, remarks: [] };
	const doubt = whyUnsure(fault, generated, program, cause !== undefined);
	if (doubt) {
		const unsure = `This may be no fault of the code: ${doubt}. ${explanation}`;
		return { verdict: 'unsure', headline: 'Not sure', explanation: unsure, ...basics };
	}

	const verdict: Verdict = {
		verdict: kindOf(fault),
		headline: headlineOf(fault, isHere, takes),
		explanation,
		cause,
		...basics
	};
	verdict.isShown = isHere;
	if (isHere && shown.wrongStep) {
		const expected = shown.wrongStep.expected.map(({ node }) => watched.seen.places[node]);
		Object.assign(verdict, { step: shown.wrongStep.step, expected, diagnosis });
	}
	if (smallest && kindOf(smallest) === kindOf(fault)) {
		const file = fileOf(smallest.task, COUNTEREXAMPLE);
		verdict.counterexample = { file, explanation: explain(smallest, standard).text };
	}
	return verdict;
}

async function passed(trial: Trial): Promise<Verdict> {
	const { program, standard, generated } = trial;
	const tried = generated.length;
	const graphs = counted(tried, `generated ${program.guess.takes}`);
	const unfollowed = generated.filter(({ rule }) => !rule).length;
	if (standard.meanings.length === 0 && unfollowed * 10 > tried) {
		const explanation = `It ends on ${graphs}, but neither its steps nor its answers could be judged.`;
		return { verdict: 'unsure', headline: 'Not judged', explanation, tried, remarks: [] };
	}
	const explanation = `It is right as ${ALGORITHMS[standard.algorithm].name} here, and on ${graphs}.`;
	return {
		verdict: 'correct',
		headline: 'Correct',
		explanation,
		tried,
		remarks: await remarksOn(trial)
	};
}

/** The line that takes a node, if it took the wrong one. Otherwise the line that it ended on. */
function lineOf(
	{ wrongStep, observation }: Finding,
	isHere: boolean,
	{ steps }: WatchedOnMap
): number | undefined {
	const isTake = wrongStep && wrongStep.step <= observation.order.length;
	return (
		(isTake && steps[isHere ? wrongStep.step : 2]?.line) || observation.ending.line || undefined
	);
}

function headlineOf(
	{ fault, wrongStep, observation }: Finding,
	isHere: boolean,
	takes: string
): string {
	const elsewhere = isHere ? '' : ` on another ${takes}`;
	if (fault === 'crashed') return `Crashes${elsewhere || ` at line ${observation.ending.line}`}`;
	if (fault === 'endless') return `Never ends${elsewhere}`;
	return isHere && wrongStep ? `Wrong at step ${wrongStep.step}` : `Wrong${elsewhere || ' answer'}`;
}
