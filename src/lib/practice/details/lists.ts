// Holds queues and closed sets against the search's.
import { compareNames } from '../../base/natural-order.ts';
import { quote } from '../../base/refusal.ts';
import type { Run } from '../../maps/run.ts';
import { NONE } from '../../search/space.ts';
import { tableDecimals } from '../../teach/decimals.ts';
import { frontierName, nameOf, pathNames } from '../../teach/naming.ts';
import { brief } from '../../teach/numbers.ts';
import { ROLES, spotOfStep } from '../../teach/tables/roles.ts';
import { cellOf } from '../../teach/tables/table.ts';
import type { Mention, Said, Series } from '../answer/answer.ts';
import { written } from '../answer/notes.ts';
import { groupBy } from '../group-by.ts';
import { couldFit } from './numbers.ts';
import { afterStep, claimsOf, means, mentionName, rowStep, spotOfMention } from './verdicts.ts';
import type { Claim, Fault, Judging, Reading, Verdict } from './verdicts.ts';

export type ListRole = 'open' | 'added' | 'closed' | 'taken';

/** A list's entries, as it gives them and as they would come off. */
interface Row {
	verdict: Verdict;
	shown: number;
	given: number[];
	all: number[];
}

const NAMES_SHOWN = 8;

export function judgeLists(judging: Judging, series: Series, reading: Reading): Verdict[] {
	const rows = series.cells.map((said) => judgeList(judging, series, said, reading));
	const verdicts = rows.map(({ verdict }) => verdict);
	if (series.role !== 'open' || reading.as) return verdicts;
	return [...verdicts, ...judgeOrder(judging, rows)];
}

function entriesAt(run: Run, role: ListRole, step: number, { lag, as }: Reading): number[] {
	const { trace } = run;
	const of = (it: ListRole): number[] =>
		ROLES[it].value(run, spotOfStep(run, step), Infinity).entries;
	if (as === 'reached') {
		const all = [...of('closed'), ...of('open')].reverse();
		return [...new Map(all.map((entry) => [trace.node[entry], entry])).values()].reverse();
	}
	const next = lag && step < run.length ? trace.taken[step + 1] : NONE;
	if (role === 'open' && next >= trace.sizeAfter[step]) return [next];
	// In a search that goes by a student's numbers, a node that was forgotten waits at ∞.
	return of(role).filter((entry) => trace.g[entry] < Infinity);
}

/** Pairs each name with an entry. */
function judgeList(judging: Judging, series: Series, said: Said, reading: Reading): Row {
	const { run, isOurs } = judging;
	const { trace, space } = run;
	const role = series.role as ListRole;
	const { list, text } = said.content;
	const step = rowStep(judging, said);
	const shown = Math.min(Math.max(0, step - (reading.lag ?? 0)), run.length);
	const [all, given]: number[][] = [entriesAt(run, role, shown, reading), []];
	const claims: Claim[] = [];
	const verdict: Verdict = {
		said,
		part: `the ${ROLES[role].plural}`,
		status: 'right',
		step,
		claims
	};
	const row = { verdict, shown, given, all };

	// Once the goal is taken, people stop filling in the row.
	const isOver = step >= run.length && (trace.status === 'found' || !list);
	if (!isOurs && isOver && !list?.mentions.length && (all.length > 0 || !list))
		return { ...row, verdict: { ...verdict, status: 'unchecked', part: '' } };

	const isWaiting = role === 'open' || role === 'added';
	const closed = reading.as ? 'set of nodes reached' : 'closed set';
	const title = { open: frontierName(run), added: 'list of new entries', closed, taken: closed }[
		role
	];
	const placeOf = (entry: number): number => space.world.placeOf(trace.node[entry]);
	const left = groupBy(all, placeOf);
	const unreached = new Set(reading.as === 'unsettled' ? unreachedAt(judging, shown) : []);
	const names = (isWaiting || list?.ends.length !== 1 ? list?.ends : list.mentions) ?? [];
	const extra: Mention[] = [];
	for (const mention of names) {
		const numbers = mention.numbers.map((it, _, { length }) =>
			length === 1 && !it.label && series.label ? { ...it, label: series.label } : it
		);
		const atPlace = left.get(mention.place) ?? [];
		const named = atPlace.filter((entry) => means(judging, mention, entry));
		const entry =
			named.find((it) => named.length === 1 || couldFit(run, numbers, it, step)) ?? named.at(0);
		if (entry === undefined) {
			const isFar = numbers.every(({ value }) => value === Infinity);
			if (!isFar || !unreached.delete(mention.place)) extra.push(mention);
			continue;
		}
		atPlace.splice(atPlace.indexOf(entry), 1);
		given.push(entry);
		const where = `In the ${title} ${afterStep(shown)}, `;
		const waitsAfter = isWaiting ? shown : undefined;
		claims.push(
			...claimsOf(numbers, title, { said, step, entry, where, waitsAfter, part: verdict.part })
		);
	}
	// By hand, few write down an entry that is sure to be dropped, or close the goal.
	const isOptional = (entry: number): boolean =>
		!judging.isPrinted &&
		((step >= run.length && entry === trace.goal) ||
			(trace.isOpenAt(entry, shown) && run.whyStale(entry, shown) !== undefined));
	const absent = [...left.values()].flat().filter((entry) => !isOptional(entry));
	const missing = [...absent.map(placeOf), ...unreached];
	if (list && extra.length === 0 && missing.length === list.more) return row;

	const what = (): string => {
		if (!list) return `is given as ${quote(text)}, which has a name that is not on this map`;
		if (extra.length > 0) {
			const isRepeat = given.some((it) => means(judging, extra[0], it));
			return `does not hold ${mentionName(run, extra[0])}${isRepeat ? ' that many times' : ''}`;
		}
		if (list.more > 0) return `has ${missing.length} more, not ${list.more}`;
		return `should also have ${absent.length > 0 ? nameOf(run, absent[0]) : space.world.label(missing[0])}`;
	};
	const holds = (): string =>
		all.length > 0
			? `holds ${namesOf(
					run,
					all,
					names.some(({ path }) => path)
				)}`
			: 'is empty';
	const place = extra[0]?.place ?? missing[0];
	const forgotten = role === 'open' && given.length > 0 && list?.more === 0 ? missing : [];
	Object.assign(verdict, {
		status: 'wrong',
		place,
		slip: `${role} ${extra.map((it) => it.place)} ${missing}`,
		fit: (names.length - extra.length) / (names.length + missing.length || 1),
		beliefs: forgotten.map((it) => ({
			place: it,
			step: shown,
			measure: 'g',
			number: written('∞')
		})),
		fault: () =>
			faultIn(run, role, row, `The ${title} ${afterStep(shown)} ${what()}. It ${holds()}.`)
	});
	return row;
}

function unreachedAt(judging: Judging, step: number): number[] {
	return [...Array(judging.run.space.world.placeCount).keys()].filter(
		(place) => spotOfMention(judging, { place, numbers: [] }, step).entry === NONE
	);
}

function faultIn(run: Run, role: ListRole, { shown, all }: Row, explanation: string): Fault {
	const value = { entries: all, numbers: [], since: shown };
	const right = cellOf(run, role, value, (number) => brief(number, tableDecimals(run))).text;
	return {
		diagnosis: role === 'open' || role === 'added' ? 'wrong-queue' : 'wrong-closed',
		explanation,
		right
	};
}

/** A queue may be written next first, next last, as added or by name, but in one way throughout. */
function judgeOrder({ run, anyTies, anyNeighbors, isOurs }: Judging, rows: Row[]): Verdict[] {
	const { order, trace } = run;
	const long = rows.filter(({ given, verdict }) => given.length > 1 && verdict.status === 'right');
	const isAlike = (a: number, b: number): boolean =>
		(trace.node[a] === trace.node[b] &&
			(!isOurs || !run.algorithm.priority || order.f(a) === order.f(b))) ||
		(Boolean(anyNeighbors) && run.frontier !== 'heap' && trace.parent[a] === trace.parent[b]);
	const misfits = (sorted: (row: Row) => number[]): Row[] =>
		long.filter((row) => !sorted(row).every((entry, at) => isAlike(entry, row.given[at])));
	const nextFirst = ({ given, all }: Row): number[] => {
		const listed = new Set(given);
		return anyTies
			? given.toSorted((a, b) => order.rank(a, b))
			: all.filter((it) => listed.has(it));
	};
	const wrong = misfits(nextFirst);
	if (wrong.length === 0) return [];

	const isAnotherWay = [
		(row: Row) => nextFirst(row).reverse(),
		({ given }: Row) => given.toSorted((a, b) => a - b),
		({ given }: Row) => given.toSorted((a, b) => compareNames(nameOf(run, a), nameOf(run, b)))
	].some((sorted) => misfits(sorted).length === 0);
	// One row out of order in our own table is a slip, however else it might be read.
	const isSlip =
		(isOurs && wrong.length === 1) || (!isAnotherWay && wrong.length <= long.length / 2);
	if (!isSlip)
		return [{ part: `the order within each ${frontierName(run)}`, status: 'unchecked', step: 0 }];
	for (const row of wrong) {
		const fault = (): Fault =>
			faultIn(
				run,
				'open',
				row,
				`The ${frontierName(run)} ${afterStep(row.shown)} has those entries, but they come off in the order ${namesOf(run, row.all)}.`
			);
		Object.assign(row.verdict, { status: 'wrong', fit: 0.95, fault });
	}
	return [];
}

function namesOf(run: Run, entries: number[], asPaths = false): string {
	const more = entries.length - NAMES_SHOWN;
	const names = entries
		.slice(0, NAMES_SHOWN)
		.map((entry) => (asPaths ? pathNames(run, entry).join(' → ') : nameOf(run, entry)));
	return `${names.join(names.some((it) => it.includes(',')) ? '; ' : ', ')}${more > 0 ? ` and ${more} more` : ''}`;
}
