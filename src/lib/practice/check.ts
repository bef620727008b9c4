import type { SearchMap } from '../maps/model.ts';
import { prepareRun } from '../maps/run.ts';
import type { Run, RunOptions } from '../maps/run.ts';
import { readOptions } from '../base/option.ts';
import type { OptionTable } from '../base/option.ts';
import { listed } from '../base/refusal.ts';
import { EngineRecording } from '../record/engine-recording.ts';
import { SETTINGS, isUsed } from '../search/settings.ts';
import { NONE } from '../search/space.ts';
import { counted } from '../teach/numbers.ts';
import { alternativesFor } from './alternatives.ts';
import type { Alternative, Leeway } from './alternatives.ts';
import type { Answer } from './answer/answer.ts';
import { readAnswer } from './answer/read.ts';
import { breaksTiesAsShown, whyRightAsShown } from './as-shown.ts';
import { judgePick } from './judge.ts';
import type { Diagnosis, Judgement } from './judge.ts';
import { mark } from './mark.ts';
import type { Marked } from './mark.ts';

export type CheckOptions = Omit<RunOptions, 'ties'> & Partial<Leeway>;

/** What a check takes that a search does not. */
export const CHECK_OPTIONS: OptionTable<Leeway> = {
	ties: {
		...SETTINGS.ties,
		kind: 'choice',
		choices: { ...('choices' in SETTINGS.ties && SETTINGS.ties.choices), any: 'Any will do' }
	},
	listGoal: {
		title: 'List the goal',
		help: 'Whether the order includes the goal, which is taken but not expanded.',
		kind: 'choice',
		choices: { yes: 'Yes', no: 'No' },
		default: 'yes'
	}
};

/** Plain data, so that a worker can send it. Nodes are given as places. */
export type Check = {
	answer: number[];
	explanation: string;
	/** What the answer holds that was passed over. */
	unchecked: string[];
} & (
	| { correct: true }
	| {
			correct: false;
			/** The first wrong step, from 1. */
			step: number;
			expected: number[];
			diagnosis: Diagnosis;
			/** Where the step's node is right: the place that a wrong number or list entry is about. */
			place?: number;
			/** Whether the answer is the route found, and not the order of expansion. */
			isPath: boolean;
			alternatives: Alternative[];
	  }
);

export const PATH_NOTE =
	'The answer is the route that the search finds. What is asked for is every node that it expands on the way, in order.';

const ROUNDED_NOTE =
	' It settles a tie by the rounded numbers shown, where the tie rule goes the other way.';

const MOST_STEPS_AS_SHOWN = 2000;
const MOST_UNCHECKED = 8;
/** A search that runs away is not followed to its end only to see whether the answer is its route. */
const MOST_STEPS_TO_ROUTE = 200_000;
const DECIMAL_COMMA = /(?<=[(=] ?\d+),(?=\d+\b)/g;
/** Where a queue or a stack decides, these fit some wrong step or other by chance. */
const BY_COST = new Set(['lowest-h', 'lowest-g', 'cheapest-edge']);

/** Checks an answer, as typed or pasted, against the search. */
export function checkAnswer(map: SearchMap, options: CheckOptions, text: string): Check {
	const check = checkAsWritten(map, options, text);
	if (check.correct || check.diagnosis !== 'wrong-number') return check;
	// "S(7,5)" is g and h in one country, and seven and a half in another.
	const pointed = text.replace(DECIMAL_COMMA, '.');
	const other = pointed !== text && map.kind === 'graph' && checkAsWritten(map, options, pointed);
	return other && (other.correct || other.step > check.step) ? other : check;
}

/** Whether the fault lies in what the answer says beside its node: a number, a queue. */
export function isNodeRight(check: Check): boolean {
	return check.correct || check.expected.includes(check.answer[check.step - 1]);
}

export function uncheckedSentence({ unchecked }: Check): string {
	return unchecked.length > 0 ? `Not checked: ${unchecked.join('; ')}.` : '';
}

function checkAsWritten(map: SearchMap, options: CheckOptions, text: string): Check {
	const leeway = readOptions(CHECK_OPTIONS, options);
	const fresh = prepareRun(map, {
		...options,
		ties: leeway.ties === 'any' ? undefined : leeway.ties
	});
	const { space, settings, algorithm } = fresh;
	const given = readAnswer(space.world, text, space.startPlace, algorithm.hasRounds ?? false);
	const anyTies = leeway.ties === 'any' && isUsed('ties', settings);
	const listsGoal = leeway.listGoal === 'yes';
	const strict = mark(fresh, given, { anyTies, listsGoal });
	const marked = (!anyTies && markedAsShown(strict, given, listsGoal)) || strict;
	const { run, places: answer, matched } = marked;
	const { fault, checked, ...details } = marked.details();
	const unchecked = [...given.unchecked, ...details.unchecked];
	const more = unchecked.splice(MOST_UNCHECKED).length;
	if (more > 0) unchecked.push(`${more} more`);
	if (marked.isRight && !fault)
		return {
			correct: true,
			answer,
			explanation: praise(marked, checked) + (marked === strict ? '' : ROUNDED_NOTE),
			unchecked
		};

	const alternatives = alternativesFor(run, given, leeway);
	const wrong = { correct: false, answer, unchecked, isPath: false, alternatives } as const;
	if (fault) {
		const step = Math.max(1, fault.step);
		const expected = step <= matched ? [answer[step - 1]] : judgePick(run, step, NONE).expected;
		return { ...wrong, ...fault, step, expected };
	}
	const isConvention = alternatives.some(({ changes }) => !changes.algorithm);
	const ruledOut = isConvention && algorithm.frontier !== 'heap' ? BY_COST : undefined;
	const {
		expected,
		diagnosis = 'unknown',
		explanation
	} = marked.hasGoalTooMany
		? goalTooMany(marked)
		: judgePick(run, matched + 1, answer[matched] ?? NONE, anyTies, ruledOut);
	return {
		...wrong,
		step: matched + 1,
		expected,
		diagnosis,
		explanation,
		isPath: !marked.hasGoalTooMany && isPath(run, answer)
	};
}

/** The answer with its ties broken as the rounded numbers have them, if that makes it right. */
function markedAsShown(
	{ run, matched, places, isRight }: Marked,
	given: Answer,
	listsGoal: boolean
): Marked | undefined {
	if (
		isRight ||
		matched >= Math.min(run.length, places.length) ||
		places.length > MOST_STEPS_AS_SHOWN
	)
		return undefined;
	if (!whyRightAsShown(run, matched + 1, places[matched])) return undefined;
	const free = mark(new EngineRecording(run.space, run.settings), given, {
		anyTies: true,
		listsGoal
	});
	return free.isRight && breaksTiesAsShown(free.run) ? free : undefined;
}

function praise({ run, matched, places }: Marked, checked: string[]): string {
	const goal = run.space.world.label(places.at(-1)!);
	const isOne = checked.length === 1 && !checked[0].endsWith('s');
	return [
		`That is the order of expansion, in all ${counted(matched, 'step')}.`,
		places.length > matched && `The search ends as it generates ${goal}, which is not a step.`,
		checked.length > 0 && `The ${listed(checked)} ${isOne ? 'is' : 'are'} right too.`
	]
		.filter(Boolean)
		.join(' ');
}

/** A goal in an answer that was to leave it out. Out of its turn, that is the lesser fault. */
function goalTooMany({ run, matched, places }: Marked): Omit<Judgement, 'correct' | 'hint'> {
	const judgement = judgePick(run, matched + 1, places[matched]);
	if (!judgement.correct) return judgement;
	const name = run.space.world.label(places[matched]);
	const explanation = `${name} is taken next, but it is the goal, and list-goal=no leaves the goal out of the order.`;
	return { expected: [], diagnosis: 'went-on', explanation };
}

function isPath({ space, settings }: Run, answer: number[]): boolean {
	if (answer[0] !== space.startPlace || !space.goalPlaces.includes(answer.at(-1)!)) return false;
	const run = new EngineRecording(space, settings);
	run.advance(MOST_STEPS_TO_ROUTE);
	return run.route()?.nodes.map(space.world.placeOf).join() === answer.join();
}
