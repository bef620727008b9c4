import { compareNames } from '../../base/natural-order.ts';
import type { Run } from '../../maps/run.ts';
import { Moment } from '../../teach/moment.ts';
import { frontierName, nameOf } from '../../teach/naming.ts';
import type { Listed } from '../answer/answer.ts';
import { groupBy } from '../group-by.ts';
import { afterStep, claimsOf, kindest, means, mentionName } from './findings.ts';
import type { Claim, Fault, Findings } from './findings.ts';
import { couldFit } from './numbers.ts';

/** A queue or closed set, and the step whose row it stands in. */
export interface ListAt {
	step: number;
	list: Listed;
}

/** What a list is taken to show. */
interface View {
	title: string;
	diagnosis: Fault['diagnosis'];
	/** 1 if a row shows how things stood before its step. */
	lag: number;
	entriesAt(moment: Moment): number[];
}

/** A list's entries, as it gives them and as they would come off. */
interface Row {
	step: number;
	moment: Moment;
	given: number[];
	all: number[];
}

interface Matched extends Findings {
	rows: Row[];
}

const NAMES_SHOWN = 8;

/** Tables differ on whether a row shows things before its step or after. Ours show them after. */
const lagsFor = (isOurs?: boolean): number[] => (isOurs ? [0] : [0, 1]);

export function checkQueues(
	run: Run,
	lists: ListAt[],
	anyTies: boolean,
	isOurs?: boolean
): Findings[] {
	const { trace } = run;
	const views = lagsFor(isOurs).map((lag): View => ({
		title: frontierName(run),
		diagnosis: 'wrong-queue',
		lag,
		entriesAt(moment) {
			const isRestart = lag === 1 && trace.taken[moment.step + 1] >= moment.size;
			return isRestart ? [trace.taken[moment.step + 1]] : moment.queue();
		}
	}));
	const matched = kindest(views.map((view) => match(run, lists, view, isOurs)));
	return [matched, checkOrder(run, matched, anyTies, isOurs)];
}

export function checkClosed(run: Run, lists: ListAt[], isOurs?: boolean): Findings {
	if (lists.length === 0) return {};
	if (!run.policy.hasClosedSet)
		return { unchecked: ['the closed set, which this search does not keep'] };
	const closed = { title: 'closed set', entriesAt: (it: Moment) => it.closed() };
	// To some courses, a node is "visited" once it has been queued.
	const reached = {
		title: 'set of nodes reached',
		entriesAt: (it: Moment) => [...new Set([...it.closed(), ...it.openAt.values()])]
	};
	const views = (isOurs ? [closed] : [closed, reached]).flatMap((it) =>
		lagsFor(isOurs).map((lag): View => ({ ...it, diagnosis: 'wrong-closed', lag }))
	);
	return kindest(views.map((view) => match(run, lists, view, isOurs)));
}

/** Pairs each name with an entry, as far as the first list that holds others than it should. */
function match(run: Run, lists: ListAt[], view: View, isOurs?: boolean): Matched {
	const { trace } = run;
	const { title, diagnosis } = view;
	const claims: Claim[] = [];
	const rows: Row[] = [];
	for (const { step, list } of lists) {
		// Once the goal is taken, people stop filling in the row.
		if (!isOurs && step === trace.length && trace.status === 'found' && list.mentions.length === 0)
			continue;
		const moment = new Moment(run, Math.max(0, step - view.lag));
		const all = view.entriesAt(moment);
		const left = groupBy(all, (entry) => moment.placeOf(entry));
		const when = afterStep(moment.step);
		const wrong = (what: string, place?: number): Matched => {
			const explanation = `The ${title} ${when} ${what}. It ${all.length > 0 ? `holds ${namesOf(run, all)}` : 'is empty'}.`;
			return { fault: { step, diagnosis, explanation, place }, claims, rows };
		};

		const given: number[] = [];
		for (const mention of list.mentions) {
			const atPlace = left.get(mention.place) ?? [];
			const named = atPlace.filter((entry) => means(run, mention, entry, isOurs));
			const entry =
				named.find((it) => named.length === 1 || couldFit(run, mention.numbers, it, step)) ??
				named.at(0);
			if (entry === undefined) {
				const isRepeat = given.some((it) => means(run, mention, it, isOurs));
				return wrong(
					`does not hold ${mentionName(run, mention)}${isRepeat ? ' that many times' : ''}`,
					mention.place
				);
			}
			atPlace.splice(atPlace.indexOf(entry), 1);
			given.push(entry);
			claims.push(
				...claimsOf(mention.numbers, title, { step, entry, where: `In the ${title} ${when}, ` })
			);
		}
		// By hand, few write down an entry that is sure to be dropped, or close the goal.
		const isOptional = (entry: number): boolean =>
			!isOurs &&
			((step === trace.length && entry === trace.goal) ||
				(trace.isOpenAt(entry, moment.step) && moment.isStale(entry)));
		const missing = [...left.values()].flat().filter((entry) => !isOptional(entry));
		if (list.more > 0 && missing.length !== list.more)
			return wrong(`has ${missing.length} more, not ${list.more}`);
		if (list.more === 0 && missing.length > 0)
			return wrong(`should also have ${nameOf(run, missing[0])}`, moment.placeOf(missing[0]));
		rows.push({ step, moment, given, all });
	}
	return { claims, rows };
}

/** A queue may be written next first, next last, as added or by name, but in one way throughout. */
function checkOrder(run: Run, { rows }: Matched, anyTies: boolean, isOurs?: boolean): Findings {
	const { order } = run;
	const long = rows.filter(({ given }) => given.length > 1);
	const isAlike = (a: number, b: number): boolean =>
		run.trace.node[a] === run.trace.node[b] &&
		(!isOurs || !run.algorithm.priority || order.f(a) === order.f(b));
	const misfits = (sorted: (row: Row) => number[]): Row[] =>
		long.filter((row) => !sorted(row).every((entry, at) => isAlike(entry, row.given[at])));
	const nextFirst = ({ given, all }: Row): number[] => {
		const listed = new Set(given);
		return anyTies
			? given.toSorted((a, b) => order.rank(a, b))
			: all.filter((it) => listed.has(it));
	};
	const wrong = misfits(nextFirst);
	if (wrong.length === 0) return {};

	const isAnotherWay = [
		(row: Row) => nextFirst(row).reverse(),
		({ given }: Row) => given.toSorted((a, b) => a - b),
		({ given }: Row) => given.toSorted((a, b) => compareNames(nameOf(run, a), nameOf(run, b)))
	].some((sorted) => misfits(sorted).length === 0);
	// One row out of order in our own table is a slip, however else it might be read.
	const isSlip =
		(isOurs && wrong.length === 1) || (!isAnotherWay && wrong.length <= long.length / 2);
	if (!isSlip) return { unchecked: [`the order within each ${frontierName(run)}`] };
	const [{ step, moment, all }] = wrong;
	const explanation = `The ${frontierName(run)} ${afterStep(moment.step)} has those entries, but they come off in the order ${namesOf(run, all)}.`;
	return { fault: { step, diagnosis: 'wrong-queue', explanation } };
}

function namesOf(run: Run, entries: number[]): string {
	const more = entries.length - NAMES_SHOWN;
	const names = entries.slice(0, NAMES_SHOWN).map((entry) => nameOf(run, entry));
	return `${names.join(names.some((it) => it.includes(',')) ? '; ' : ', ')}${more > 0 ? ` and ${more} more` : ''}`;
}
