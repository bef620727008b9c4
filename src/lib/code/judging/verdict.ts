import { ALGORITHMS } from '../../search/algorithms.ts';
import { counted } from '../../teach/numbers.ts';
import { doubtful, moot, notJudged, right, verdictFrom, wrong } from '../findings.ts';
import type { Fault, Findings, Judged } from '../findings.ts';
import { fileOf, isConsistent } from '../tasks.ts';
import type { Verdict, WatchedOnMap } from '../types.ts';
import { isReturned, routeIn, wrongAnswer } from './answers.ts';
import { causeOf } from './causes.ts';
import { explain, explainStep, sentence, whyEnded } from './explain.ts';
import { rulesOf } from './follow.ts';
import { remarksOn } from './remarks.ts';
import { FAULTS, promisedBy } from './standard.ts';
import type { Examined } from './standard.ts';
import { smallestWith } from './trial.ts';
import type { Trial } from './trial.ts';
import { SMALL, lacksH, whyUnsure } from './why-unsure.ts';

export const COUNTEREXAMPLE = 'Counterexample';

const KINDS = { answer: 'wrong', step: 'wrong', crashed: 'crashed', endless: 'endless' } as const;

const kindOf = ({ fault }: Examined): Fault['kind'] | undefined => fault && KINDS[fault];

/** The verdict on a search that takes our graphs. */
export async function verdictOn(trial: Trial, watched: WatchedOnMap): Promise<Verdict> {
	const { program, standard, shown, generated } = trial;
	let smallest: Examined | undefined;
	const alike = FAULTS.filter((fault) => KINDS[fault] === kindOf(shown));
	for (const fault of new Set([...alike, ...FAULTS])) smallest ??= await smallestWith(fault, trial);

	// Conventions for an h that is not consistent are many, and a big map may only be slow.
	const isOddH = shown.fault === 'step' && !isConsistent(shown.task) && !smallest;
	const isSlow =
		shown.fault === 'endless' &&
		shown.task.names.length > SMALL &&
		smallest &&
		smallest.fault !== 'endless';
	const evidence = isSlow ? generated : [shown, ...generated];
	const blame: Blame = (found, reason) => {
		const cause = causeOf(found, evidence, standard, program.binding);
		const doubt = whyUnsure(found, generated, program, cause !== undefined);
		if (doubt) return doubtful(`This may be no fault of the code: ${doubt}. ${reason}`);
		const isShown = found === shown;
		const line = lineOf(found, isShown, watched);
		const causeLine =
			cause?.mistake && cause.mistake !== 'early-goal' ? queueingLine(watched) : undefined;
		const { ending } = found.observation;
		const isOutOfMemory = ending.kind === 'limit' && ending.limit === 'memory';
		return wrong(reason, {
			kind: kindOf(found),
			isOutOfMemory,
			...cause,
			causeLine,
			line,
			isShown
		});
	};
	const findings: Findings = {
		order: orderOf(trial, watched, isOddH ? () => right(ODD_H) : blame),
		...answersOf(
			trial,
			isSlow ? (_, reason) => notJudged(`${reason} It may only be slow.`) : blame
		),
		others: othersOf(trial, smallest, blame)
	};
	const own = program.ownCall?.answer;
	if (own?.fault?.kind === 'crashed' && findings.answer.fault?.kind !== 'crashed') {
		const reason = `On its own data, ${own.reason[0].toLowerCase()}${own.reason.slice(1)}`;
		findings.answer = { ...own, reason };
	}
	const isRight = Object.values(findings).every(({ fault, isDoubt }) => !fault && !isDoubt);
	return verdictFrom(findings, {
		judgedAs: ALGORITHMS[standard.algorithm].name,
		other: program.binding.takesGrid ? 'grid' : 'graph',
		tried: generated.length,
		remarks: isRight ? await remarksOn(trial) : []
	});
}

/** Makes a failure the program's fault, unless it may come from how we called it. */
type Blame = (found: Examined, reason: string) => Judged;

const ODD_H =
	'h is not consistent here, where conventions differ. With a consistent h, each step is right.';

function orderOf({ program, standard, shown }: Trial, watched: WatchedOnMap, blame: Blame): Judged {
	const algorithm = ALGORITHMS[standard.algorithm];
	if (shown.wrongStep) {
		const { text, diagnosis } = explainStep(shown, standard);
		const judged = blame(shown, text);
		const { step } = shown.wrongStep;
		const expected = shown.wrongStep.expected.map(({ node }) => watched.seen.places[node]);
		return { ...judged, fault: judged.fault && { ...judged.fault, step, expected, diagnosis } };
	}
	if (shown.fault && shown.fault !== 'answer') return notJudged('The run did not come to its end.');
	if (lacksH(program)) return doubtful('No way was found to give it h, so it ran without one.');
	if (shown.rule) {
		const { length } = shown.observation.order;
		const steps = length === 1 ? 'Its one step is' : `Each of its ${counted(length, 'step')} is`;
		return right(`${steps} one that ${algorithm.name} could take.`);
	}
	const own = program.ownCall?.order;
	if (own?.finding.result === 'right' && own.algorithm === standard.algorithm) {
		return right(`This was judged on its own data. ${own.finding.reason}`);
	}
	if (rulesOf(algorithm).length === 0)
		return notJudged(`Steps are not judged for ${algorithm.name}.`);
	return notJudged(
		standard.seesSteps
			? 'Its steps on a grid follow none of the usual distances.'
			: 'Its steps could not be seen.'
	);
}

function answersOf(trial: Trial, blame: Blame): Pick<Findings, 'answer' | 'best'> {
	const { program, standard, shown } = trial;
	const { meanings, algorithm, movement } = standard;
	const none = notJudged('It has no answer to compare.');
	if (shown.fault === 'crashed' || shown.fault === 'endless') {
		return { answer: blame(shown, sentence(whyEnded(shown.observation.ending)!)), best: none };
	}
	if (meanings.length === 0) {
		const own = program.ownCall?.answer;
		const isSound = program.binding.takesGoal && trial.generated.every(({ fault }) => !fault);
		if (own?.result === 'right' && isSound)
			return { answer: right(`This was judged on its own data. ${own.reason}`), best: none };
		const unread =
			'No route, cost or table of distances was recognised in what it returns or prints.';
		const answer = givesAnswer(trial)
			? notJudged(unread)
			: moot('It only visits nodes, and gives no route or cost.');
		return { answer, best: none };
	}
	if (shown.task.arcs.flat().some(([, cost]) => cost < 0)) {
		return { answer: moot('Answers are not judged on a graph with a negative cost.'), best: none };
	}
	const promised = promisedBy(algorithm, shown.task, movement);
	const hasRoute = routeIn(meanings, shown) !== undefined;
	const invalid = hasRoute
		? wrongAnswer(meanings, shown, { ...promised, least: undefined })
		: shown.wrongAnswer;
	if (shown.wrongAnswer && invalid) return { answer: blame(shown, invalid), best: none };
	const answer = right(
		hasRoute
			? 'Its route follows edges from the start to the goal.'
			: 'What it gives is true of this graph.'
	);
	if (shown.wrongAnswer) return { answer, best: blame(shown, shown.wrongAnswer) };
	if (meanings.every(({ kind }) => kind === 'flag')) {
		return { answer, best: notJudged('It says only whether there is a route.') };
	}
	const { name, priority } = ALGORITHMS[algorithm];
	const unpromised = priority === 'f' ? 'with an h that is not consistent, ' : '';
	return {
		answer,
		best: promised.least
			? right(promised.least === 'cost' ? 'No route is cheaper.' : 'No route has fewer edges.')
			: notJudged(sentence(`${unpromised}${name} does not promise the best route`))
	};
}

/** Whether it returns or prints more than the nodes that it visits, and is of a kind that answers. */
function givesAnswer({ program: { binding }, standard, generated }: Trial): boolean {
	if (!binding.takesGoal && ALGORITHMS[standard.algorithm].ignoresCosts) return false;
	const answering = generated.filter(({ task, observation: { answer, order } }) =>
		Object.entries(answer).some(([key, { nodes, number, numbers }]) => {
			const isVisits = nodes && order.every((it) => nodes.includes(it)) && !numbers;
			const isSaid = isReturned(key) || key.startsWith('print');
			const isMore = nodes ? nodes.some((it) => it !== task.goal) : number !== undefined;
			return isSaid && !isVisits && (isMore || numbers !== undefined);
		})
	);
	return answering.length * 4 > generated.length || (!binding.takesGoal && binding.takesCosts);
}

function othersOf(trial: Trial, smallest: Examined | undefined, blame: Blame): Judged {
	const { program, standard, generated } = trial;
	const { takes } = program.guess;
	if (smallest) {
		const explanation = explain(smallest, standard);
		const size = counted(smallest.task.names.length, takes === 'grid' ? 'cell' : 'node');
		const judged = blame(smallest, `It fails on a ${takes} of ${size}. ${explanation}`);
		const counterexample = { file: fileOf(smallest.task, COUNTEREXAMPLE), explanation };
		return { ...judged, fault: judged.fault && { ...judged.fault, counterexample } };
	}
	const graphs = counted(generated.length, `generated ${takes}`);
	if (generated.some(({ fault }) => fault))
		return notJudged(`It was stopped on one of ${graphs}, where it may only be slow.`);
	const areFollowed = generated.filter(({ rule }) => !rule).length * 10 <= generated.length;
	const judged = [areFollowed && 'steps', standard.meanings.length > 0 && 'answers'].filter(
		Boolean
	);
	return judged.length > 0
		? right(`Its ${judged.join(' and ')} are right on ${graphs}.`)
		: notJudged(`It ends on ${graphs}, but neither its steps nor its answers could be judged.`);
}

/** The line that takes a node, if it took the wrong one. Otherwise the line that it ended on. */
function lineOf(
	{ wrongStep, observation }: Examined,
	isHere: boolean,
	{ steps }: WatchedOnMap
): number | undefined {
	const isTake = wrongStep && wrongStep.step <= observation.order.length;
	return (
		(isTake && steps[isHere ? wrongStep.step : 2]?.line) || observation.ending.line || undefined
	);
}

/** A wrong priority shows where an entry is taken, but it is made where the entry is queued. */
function queueingLine({ steps }: WatchedOnMap): number | undefined {
	const at = steps[1]?.joined[0]?.at;
	return at === undefined ? undefined : steps.flatMap(({ lines }) => lines)[at]?.line;
}
