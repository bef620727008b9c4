// An answer's share of the marks. docs/tables.md gives the rule.
import { NONE } from '../search/space.ts';
import { placeTaken } from '../teach/compare/divergence.ts';
import type { Answer, Said } from './answer/answer.ts';
import type { Attempt } from './attempt.ts';
import { checkDetails } from './details/details.ts';
import { isWrong } from './details/verdicts.ts';
import type { Verdict } from './details/verdicts.ts';
import { Replay } from './replay.ts';
import type { Mark } from './result.ts';

export interface Marked {
	mark: Mark;
	/** What is wrong for a reason of its own. All else that is wrong follows from these. */
	charged: Set<Said>;
	/** Whether all but the choice of nodes is right by the student's own steps. */
	onlyPicksAreWrong: boolean;
}

const FEW_ERRORS = 3;

/** `picks` are the verdicts on the order, and `details` those on the rest. */
export function markOf(
	tried: Attempt,
	answer: Answer,
	picks: Verdict[],
	details: Verdict[],
	listsGoal: boolean
): Marked {
	const { judging, places, run } = tried;
	const all = [...picks, ...details];
	const counted = new Set(all.flatMap((it) => (isWorthAMark(it) ? [it.said!] : [])));
	if (tried.isRight && !all.some(isWrong)) {
		const outOf = Math.max(1, counted.size);
		return { mark: { earned: outOf, outOf }, charged: new Set(), onlyPicksAreWrong: false };
	}

	const beliefs = details.flatMap(({ beliefs = [], said }) =>
		beliefs.map((it) => ({ ...it, said: said! }))
	);
	const own = Replay.of(judging, answer.steps && places, beliefs);
	const ownFaults = (
		own ? checkDetails({ ...judging, run: own.run, anyParent: true }, answer) : details
	).filter(isWrong);
	const unexplained = new Set([...ownFaults.map(({ said }) => said), ...(own?.slips ?? [])]);

	const charged = new Set<Said>();
	// With no replay, a step that was left out or put in would shift all those after it.
	const isShifted = (step: number): boolean =>
		step > tried.matched + 1 &&
		placeTaken(run, Math.max(1, step + run.length - places.length)) === places[step - 1];
	for (const { said, step } of picks.filter(isWrong))
		if (own ? own.wrongSteps.has(step) : !isShifted(step)) charged.add(said!);
	const seen = new Set<string | undefined>();
	for (const { said, slip } of details.filter(isWrong).sort((a, b) => a.step - b.step)) {
		if (!said || !(unexplained.has(said) || said.content.isBlank)) continue;
		if (!slip || !seen.has(slip) || said.content.isBlank) charged.add(said);
		seen.add(slip);
	}

	const rows = answer.tables[0]?.rows.filter((row) => row.some((it) => counted.has(it))).length;
	// Anything follows from enough errors, so an answer that is full of them earns only what is right.
	const errors = [...charged].filter(({ content }) => !content.isBlank).length;
	if (errors > Math.max(FEW_ERRORS, (rows ?? picks.length) / 2))
		for (const { said } of all.filter(isWrong)) if (said) charged.add(said);
	const perRow = Math.max(
		1,
		Math.round(counted.size / (rows || picks.length || counted.size || 1))
	);
	const missing = answer.steps
		? stepsLeft(tried, own, listsGoal)
		: ownFaults.reduce((sum, it) => sum + (it.rows ?? 0), 0);
	const outOf = Math.max(1, counted.size + missing * perRow);
	const earned = Math.min(counted.size - charged.size, outOf - 1);
	const onlyPicksAreWrong = Boolean(own) && unexplained.size === 0;
	return { mark: { earned, outOf }, charged, onlyPicksAreWrong };
}

/** What is given, and a cell that is rightly empty, earn nothing. */
function isWorthAMark({ said, status, part }: Verdict): boolean {
	if (!said || status === 'unchecked') return false;
	const isEmpty = said.content.isBlank && !said.content.text;
	return status === 'wrong' || (!isEmpty && said.step !== 0 && part !== '');
}

function stepsLeft(
	{ run, places, isRight }: Attempt,
	own: Replay | undefined,
	listsGoal: boolean
): number {
	const isUnlisted = (place: number): boolean => !listsGoal && run.space.goalPlaces.includes(place);
	if (isRight || (own && (own.due === NONE || isUnlisted(own.due)))) return 0;
	const left = run.length - places.length - Number(isUnlisted(placeTaken(run, run.length)));
	return Math.max(own ? 1 : 0, left);
}
