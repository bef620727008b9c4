// Verdicts as the user gets them. What is said of the whole is made from the findings, and only here.
import { listed } from '../base/refusal.ts';
import type { Run } from '../maps/run.ts';
import { capitalised } from '../teach/naming.ts';
import { counted } from '../teach/numbers.ts';
import { ROLES, rolesFor } from '../teach/tables/roles.ts';
import type { Answer, ReadTable, Said } from './answer/answer.ts';
import type { Attempt } from './attempt.ts';
import { isWrong } from './details/verdicts.ts';
import type { Verdict } from './details/verdicts.ts';
import { groupBy } from './group-by.ts';
import type { Check, CheckedCell, CheckedTable, ColumnRole, Finding } from './result.ts';

export const ORDER = 'the order of expansion';

export const PATH_NOTE =
	'The answer is the route that the search finds. What is asked for is every node that it expands on the way, in order.';

const MOST_UNCHECKED = 8;
const MOST_NODES_OFFERED = 30;

export function findingsOf(answer: Answer, isOrderRight: boolean, details: Verdict[]): Finding[] {
	const named = details.filter(({ part }) => part);
	const judged = groupBy(
		named.filter(({ status }) => status !== 'unchecked'),
		({ part }) => part
	);
	const passed = named.filter(({ status }) => status === 'unchecked').map(({ part }) => part);
	const unchecked = [...new Set([...answer.unchecked, ...passed])];
	const more = unchecked.splice(MOST_UNCHECKED).length;
	if (more > 0) unchecked.push(`${more} more`);
	const finding = (part: string, isRight: boolean): Finding => ({
		part,
		status: isRight ? 'right' : 'wrong'
	});
	return [
		...(answer.steps ? [finding(ORDER, isOrderRight)] : []),
		...[...judged].map(([part, verdicts]) => finding(part, !verdicts.some(isWrong))),
		...unchecked.map((part): Finding => ({ part, status: 'unchecked' }))
	];
}

const partsThatAre = (findings: Finding[], wanted: Finding['status']): string[] =>
	findings
		.filter(({ part, status }) => status === wanted && part !== ORDER)
		.map(({ part }) => part);

/** "The distances and predecessors are". */
function subject(parts: string[]): string {
	const verb = parts.length > 1 || /s$|s of /.test(parts[0]) ? 'are' : 'is';
	return `The ${listed(parts.map((part) => part.replace(/^the /, '')))} ${verb}`;
}

/** `step` is the first wrong one, if there is one. */
export function headlineOf(findings: Finding[], step?: number): string {
	const hasOrder = findings.some(({ part }) => part === ORDER);
	if (step !== undefined && hasOrder) return `Step ${step} is the first wrong one.`;
	if (step !== undefined) {
		const wrong = partsThatAre(findings, 'wrong');
		return `There is an error in ${listed(wrong)}.`;
	}
	const right = partsThatAre(findings, 'right');
	if (!hasOrder) return `${subject(right)} right.`;
	return partsThatAre(findings, 'unchecked').length > 0
		? 'Right, as far as it was checked.'
		: 'Right.';
}

export function praise({ run, matched, places }: Attempt, findings: Finding[]): string {
	if (findings[0].part !== ORDER)
		return 'The answer does not give the order of expansion, so that was not checked.';
	let right = partsThatAre(findings, 'right');
	// Only if nothing was passed over can g, h and f be called "the numbers".
	const others = right.filter((part) => !/^the (?:numbers|values of .)$/.test(part));
	const isWhole = partsThatAre(findings, 'unchecked').length === 0;
	if (isWhole && others.length < right.length) right = ['the numbers', ...others];
	return [
		`That is ${ORDER}, in all ${counted(matched, 'step')}.`,
		places.length > matched &&
			`The search ends as it generates ${run.space.world.label(places.at(-1)!)}, which is not a step.`,
		right.length > 0 && `${subject(right)} right too.`
	]
		.filter(Boolean)
		.join(' ');
}

export function uncheckedSentence({ unchecked }: Check): string {
	return unchecked.length > 0 ? `Not checked: ${unchecked.join('; ')}.` : '';
}

/** A cell is right only if all that it says was compared. */
export function checkedTables(
	run: Run,
	answer: Answer,
	verdicts: Verdict[],
	charged: Set<Said>
): CheckedTable[] {
	const about = groupBy(verdicts, ({ said }) => said);
	const cellOf = (said: Said): CheckedCell => {
		const [{ text }, own = []] = [said.content, about.get(said)];
		const faults = own.filter(isWrong);
		if (faults.length === 0) {
			const isRight = own.length > 0 && own.every(({ status }) => status === 'right');
			return {
				text,
				status: isRight && !said.content.list?.remarks?.length ? 'right' : 'unchecked'
			};
		}
		// A list knows all that belongs in it, and a number in it only its own.
		const whole = faults.find((it) => it.claims) ?? faults[0];
		return {
			text,
			status: 'wrong',
			right: whole.fault!().right ?? '',
			isCarried: !charged.has(said)
		};
	};
	return answer.tables.map((table) => ({
		...table,
		columns: table.columns.map((it) => ({ ...it, title: titleOf(run, it) })),
		rows: table.rows.map((row) => row.map(cellOf)),
		choices: choicesFor(run, table).map((it) => ({ ...it, title: titleOf(run, it) }))
	}));
}

function titleOf({ space, algorithm }: Run, { role, place }: ColumnRole): string {
	if (role === 'ignored') return 'Not checked';
	if (role === 'from' || role === 'to' || role === 'class') return capitalised(role);
	if (place !== undefined)
		return `${role === 'parent' ? 'Previous' : 'Distance'} of ${space.world.label(place)}`;
	if (role === 'distance') return 'Distance and previous';
	return role === 'g' && algorithm.priority === 'g' ? 'Distance' : ROLES[role].heading;
}

function choicesFor(run: Run, { rowsAre, columns }: ReadTable): ColumnRole[] {
	const own = columns.map(({ role, place }) => ({ role, place }));
	if (rowsAre === 'edges') return own;
	const { placeCount } = run.space.world;
	const places =
		rowsAre === 'steps' && placeCount <= MOST_NODES_OFFERED ? [...Array(placeCount).keys()] : [];
	const all: ColumnRole[] = [
		{ role: 'ignored' },
		...rolesFor(run, rowsAre).map((role) => ({ role })),
		...(['distance', 'parent'] as const).flatMap((role) =>
			places.map((place) => ({ role, place }))
		),
		...own
	];
	return [...groupBy(all, ({ role, place }) => `${role} ${place}`).values()].map(
		([first]) => first
	);
}
