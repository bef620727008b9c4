// From what an answer says to what is made of it. Pasted text and cells on screen both come here.
import { Refusal } from '../base/refusal.ts';
import type { EngineRun, Run } from '../maps/run.ts';
import { EngineRecording } from '../record/engine-recording.ts';
import { NONE } from '../search/space.ts';
import { placeTaken } from '../teach/compare/divergence.ts';
import { typedName } from '../teach/naming.ts';
import { counted } from '../teach/numbers.ts';
import { alternativesFor } from './alternatives.ts';
import type { Answer } from './answer/answer.ts';
import { breaksTiesAsShown, whyRightAsShown } from './as-shown.ts';
import { MOST_STEPS, attempt, choicesAt, markingFor, partWith } from './attempt.ts';
import type { Attempt, Marking } from './attempt.ts';
import { firstFault } from './details/verdicts.ts';
import type { Verdict } from './details/verdicts.ts';
import { ORDER, checkedTables, findingsOf, headlineOf, praise } from './findings.ts';
import { judgePick } from './judge.ts';
import type { Diagnosis } from './judge.ts';
import { markOf } from './mark.ts';
import type { Leeway } from './options.ts';
import type { Check } from './result.ts';
import { mistakesBehind } from './wrong-ideas.ts';

const ROUNDED_NOTE =
	' It settles a tie by the rounded numbers shown, where the tie rule goes the other way.';

const MOST_STEPS_AS_SHOWN = 2000;
/** How far the search goes on past a wrong answer's end, to see how much is missing. */
const STEPS_BEYOND = 500;
/** Where a queue or a stack decides, these fit some wrong step or other by chance. */
const BY_COST = new Set(['lowest-h', 'lowest-g', 'cheapest-edge']);
const GUESSES = new Set([...BY_COST, 'missed-update']);

/** `fresh` is a search that has not begun. */
export function assess(fresh: EngineRun, given: Answer, leeway: Leeway): Check {
	const marking = markingFor(leeway, fresh.settings);
	const strict = attempt(fresh, given, marking);
	const tried = (!marking.anyTies && attemptAsShown(strict, given, marking)) || strict;
	const { run, places, matched, isRight } = tried;
	if (!isRight) tried.goOn(places.length - matched + STEPS_BEYOND);
	if (!given.steps && !run.trace.status) {
		throw new Refusal(
			`This search has not ended after ${counted(MOST_STEPS, 'step')}, so an answer must give its order.`
		);
	}

	const [picks, details] = [pickVerdicts(tried, given), tried.details()];
	const { mark, charged, onlyPicksAreWrong } = markOf(
		tried,
		given,
		picks,
		details,
		marking.listsGoal
	);
	const findings = findingsOf(given, isRight, details);
	const shared = {
		answer: places.slice(0, places.includes(NONE) ? places.indexOf(NONE) : undefined),
		findings,
		unchecked: findings.filter(({ status }) => status === 'unchecked').map(({ part }) => part),
		tables: checkedTables(run, given, [...details, ...picks], charged),
		mark
	};
	const isBeforePick = ({ step, said }: Verdict): boolean =>
		step <= matched && (!said || (said !== given.route && said !== given.cost));
	const first = firstFault(isRight ? details : details.filter(isBeforePick));
	if (isRight && !first) {
		const explanation = praise(tried, findings) + (tried === strict ? '' : ROUNDED_NOTE);
		return { ...shared, correct: true, headline: headlineOf(findings), explanation, mistakes: [] };
	}

	const step = first ? Math.max(1, first.step) : matched + 1;
	const doubted = first && partWith(first, given);
	const wrong = {
		...shared,
		correct: false,
		step,
		headline: headlineOf(findings, step),
		alternatives: alternativesFor(fresh.space, run, given, leeway, doubted),
		mistakes: mistakesBehind(run, given, marking, { step, onlyPicksAreWrong, doubted })
	} as const;
	if (first) {
		const { diagnosis, explanation } = first.fault!();
		const expected = [placeTaken(run, step)].filter((place) => place !== NONE);
		return {
			...wrong,
			diagnosis,
			explanation,
			expected,
			place: first.place,
			isNodeRight: true,
			isPath: false
		};
	}
	const isConvention = wrong.alternatives.some(({ changes }) => !changes.algorithm);
	const ruledOut = isConvention && run.frontier !== 'heap' ? BY_COST : undefined;
	const judged = wrongPick(tried, ruledOut);
	// Beside an idea that gives the whole answer, a guess from one step would only mislead.
	const { explanation } = wrong.mistakes.length > 0 ? wrongPick(tried, GUESSES) : judged;
	const isPath = !tried.hasGoalTooMany && isRoute(fresh, places);
	return { ...wrong, ...judged, explanation, isNodeRight: false, isPath };
}

function pickVerdicts(
	{ run, places, matched, isRight, judging }: Attempt,
	{ steps = [] }: Answer
): Verdict[] {
	return steps.map(({ said }, at) => {
		const step = judging.stepOf!(at + 1);
		const isAgain =
			step > matched + 1 && step <= run.length && placeTaken(run, step) === places[step - 1];
		if (isRight || step <= matched || isAgain) return { said, step, part: ORDER, status: 'right' };
		const right = step > run.length ? '' : typedName(run, run.trace.node[run.trace.taken[step]]);
		const fault = () => ({ diagnosis: 'wrong-queue', explanation: '', right }) as const;
		return { said, step, part: ORDER, status: 'wrong', fault };
	});
}

function wrongPick(
	{ run, matched, places, hasGoalTooMany, judging }: Attempt,
	ruledOut?: Set<string>
): { expected: number[]; diagnosis: Diagnosis; explanation: string } {
	const place = places[matched] ?? NONE;
	const judgement = judgePick(run, matched + 1, place, judging.anyTies, ruledOut);
	// A goal that was to be left out has that fault only if it comes in its turn.
	if (hasGoalTooMany && judgement.correct) {
		const explanation = `${run.space.world.label(place)} is taken next, but it is the goal, and list-goal=no leaves the goal out of the order.`;
		return { expected: [], diagnosis: 'went-on', explanation };
	}
	const { diagnosis = 'unknown', explanation } = judgement;
	const expected = judging.anyNeighbors ? choicesAt(judging, matched + 1) : judgement.expected;
	return { expected, diagnosis, explanation };
}

/** The answer with its ties broken as the rounded numbers have them, if that makes it right. */
function attemptAsShown(
	{ run, matched, places, isRight }: Attempt,
	given: Answer,
	marking: Marking
): Attempt | undefined {
	const isWithin =
		matched < Math.min(run.length, places.length) && places.length <= MOST_STEPS_AS_SHOWN;
	if (isRight || !isWithin || !whyRightAsShown(run, matched + 1, places[matched])) return undefined;
	const free = attempt(new EngineRecording(run.space, run.settings), given, {
		...marking,
		anyTies: true
	});
	return free.isRight && breaksTiesAsShown(free.run) ? free : undefined;
}

function isRoute({ space, settings }: Run, answer: number[]): boolean {
	if (answer[0] !== space.startPlace || !space.goalPlaces.includes(answer.at(-1)!)) return false;
	const run = new EngineRecording(space, settings);
	run.advance(MOST_STEPS);
	return run.route()?.nodes.map(space.world.placeOf).join() === answer.join();
}
