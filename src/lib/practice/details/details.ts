// Checks all that an answer gives besides its order.
import type { Run } from '../../maps/run.ts';
import { compareCosts } from '../../search/costs.ts';
import { Arcs, NONE } from '../../search/space.ts';
import { nameOf, pathNames } from '../../teach/naming.ts';
import { brief } from '../../teach/numbers.ts';
import { EDGE_CLASSES, classedEdges } from '../../teach/tables/times.ts';
import type { Answer, Series } from '../answer/answer.ts';
import { groupBy } from '../group-by.ts';
import { judgeCell } from './cells.ts';
import { judgeLists } from './lists.ts';
import { checkNumbers, isRounded } from './numbers.ts';
import {
	claimsOf,
	firstFault,
	isWrong,
	means,
	mentionName,
	rowStep,
	spotOfRow
} from './verdicts.ts';
import type { Fault, Judging, Reading, Verdict } from './verdicts.ts';

const LAGS: Reading[] = [{}, { lag: 1 }];
const lagged = (as: Reading['as']): Reading[] => LAGS.map((it) => ({ ...it, as }));
const FROM_ONE_OR_NOUGHT: Reading[] = [{}, { offset: -1 }];
/** Only on a map this small does anyone list all the nodes that are not settled. */
const MOST_UNSETTLED = 60;

/** The ways in which courses write a column. The first is ours. */
function readingsOf({ run, isOurs }: Judging, { role, isOfNode }: Series): Reading[] {
	if (role === 'step') return [...FROM_ONE_OR_NOUGHT, ...(isOurs ? [] : [{ offset: 1 }])];
	if (isOurs) return [{}];
	if (isOfNode) return run.algorithm.priority === 'f' ? [...LAGS, ...lagged('f')] : LAGS;
	const { map, placeCount } = run.space.world;
	const isSmall = map.kind === 'graph' && placeCount <= MOST_UNSETTLED;
	if (role === 'open') return isSmall ? [...LAGS, ...lagged('unsettled')] : LAGS;
	// To some courses, a node is "visited" once it has been queued.
	if (role === 'closed') return [...LAGS, ...lagged('reached')];
	if (role === 'taken') return LAGS;
	if (role === 'depth') return [{}, { offset: 1 }];
	return /^(?:order|discovered|finished)$/.test(role) ? FROM_ONE_OR_NOUGHT : [{}];
}

/** Columns that must be read in one way, in whichever way has the least wrong with it. */
export function judgeSeries(
	judging: Judging,
	group: Series[]
): { verdicts: Verdict[]; lag: number } {
	let best = { verdicts: [] as Verdict[], lag: 0, loss: Infinity };
	for (const reading of readingsOf(judging, group[0])) {
		const verdicts = group.flatMap((series) => {
			const { role, cells } = series;
			if (role === 'class') return judgeEdges(judging.run, series);
			if (role === 'open' || role === 'added' || role === 'closed' || role === 'taken')
				return judgeLists(judging, series, reading);
			return cells.map((said) => judgeCell(judging, series, said, reading));
		});
		const faults = verdicts.filter(isWrong);
		const lateness = 1 / (2 + (firstFault(faults)?.step ?? Infinity));
		const loss = faults.reduce((sum, { fit = 0 }) => sum + 1 - fit / 2, lateness / 100);
		if (loss < best.loss) best = { verdicts, lag: reading.lag ?? 0, loss };
		if (loss === 0) break;
	}
	return best;
}

export function checkDetails(judging: Judging, answer: Answer): Verdict[] {
	const { run } = judging;
	const groups = groupBy(answer.series, (it) =>
		it.isOfNode ? 'nodes' : /^(?:discovered|finished)$/.test(it.role) ? 'times' : it
	);
	const verdicts = judgePicks(judging, answer);
	let shown: number | undefined;
	for (const group of groups.values()) {
		if (group[0].role === 'closed' && !run.policy.hasClosedSet) {
			verdicts.push({
				part: 'the closed set, which this search does not keep',
				status: 'unchecked',
				step: 0
			});
			continue;
		}
		const judged = judgeSeries(judging, group);
		for (const it of judged.verdicts) verdicts.push(it);
		const last = group[0].cells.at(-1)?.step;
		if (last !== undefined && group[0].role !== 'step')
			shown = Math.max(shown ?? 0, last - judged.lag);
	}
	const claims = verdicts.flatMap((it) => it.claims ?? []);
	const missing = answer.steps ? [] : missingRows(run, answer, shown);
	return [
		...checkNumbers(judging, claims),
		...verdicts,
		...missing,
		...judgeRoute(judging, answer)
	];
}

/** What stands beside each node of the order: its numbers, its line, its side. */
function judgePicks(judging: Judging, { steps = [] }: Answer): Verdict[] {
	const { run } = judging;
	return steps.flatMap((pick, at): Verdict[] => {
		const isPlain =
			pick.numbers.length === 0 && !(pick.line ?? pick.isBackward ?? pick.path) && !judging.isOurs;
		if (isPlain || pick.place === NONE) return [];
		const row = { content: pick.said.content, step: at + 1, node: pick };
		const [step, { entry }] = [rowStep(judging, row), spotOfRow(judging, row)];
		const verdict = { said: pick.said, part: '', step };
		if (entry === NONE) return [];
		if (means(judging, pick, entry)) {
			const claims = claimsOf(pick.numbers, 'node', { said: pick.said, step, entry, where: '' });
			return [{ ...verdict, status: 'right', claims }];
		}
		const side = run.ancestry.isBackward(entry) ? ' from goal' : '';
		const right = pick.path ? pathNames(run, entry).join(' → ') : nameOf(run, entry) + side;
		const explanation = `This step takes ${right}, not ${mentionName(run, pick)}.`;
		const fault = (): Fault => ({ diagnosis: 'wrong-queue', explanation, right });
		return [{ ...verdict, part: 'the entries taken', status: 'wrong', fault }];
	});
}

/** With no order to fall short, a table still must not end before the search has. */
function missingRows(run: Run, { listed }: Answer, shown: number | undefined): Verdict[] {
	const { trace, space } = run;
	const missing = (step: number, rows: number, explanation: string, place?: number): Verdict[] => {
		const fault = (): Fault => ({ diagnosis: 'stopped-early', explanation });
		return [{ part: 'the rows', status: 'wrong', step, rows, place, fault }];
	};
	if (listed) {
		const has = new Set([space.startPlace, ...listed.map(({ place }) => place)]);
		const placeOf = (entry: number): number => space.world.placeOf(trace.node[entry]);
		const absent = [...trace.taken.subarray(1, run.length + 1)].filter(
			(it) => !has.has(placeOf(it))
		);
		if (absent.length === 0) return [];
		const [name, step] = [nameOf(run, absent[0]), trace.ended[absent[0]]];
		const explanation = `The table has no row for ${name}, which step ${step} takes.`;
		return missing(step, new Set(absent.map(placeOf)).size, explanation, placeOf(absent[0]));
	}
	if (shown === undefined || shown >= run.length || trace.sizeAfter[shown] === trace.size)
		return [];
	const next = trace.sizeAfter[shown];
	const explanation = `The table ends after step ${shown}, but step ${trace.bornAt(next)} still finds a path to ${nameOf(run, next)}.`;
	return missing(shown + 1, trace.bornAt(trace.size - 1) - shown, explanation);
}

/** The class that a cell names, in full or by its first letter. */
export function classIn(text: string): string | undefined {
	const word = text.toLowerCase().replace(/[ -]?edge$/, '');
	return EDGE_CLASSES.find((it) => word === it || word === it[0] || word === `${it}ward`);
}

function judgeEdges(run: Run, { cells }: Series): Verdict[] {
	const left = classedEdges(run);
	const { label } = run.space.world;
	const verdicts = cells.map((said): Verdict => {
		const [from, to] = [said.node!.place, said.to!.place];
		const joins = left.filter(
			(it) =>
				(it.from === from && it.to === to) || (!it.isOneWay && it.from === to && it.to === from)
		);
		const given = classIn(said.content.text);
		const edge = joins.find((it) => it.class === given) ?? joins.at(0);
		if (edge) left.splice(left.indexOf(edge), 1);
		const verdict = { said, part: 'the edges’ classes', step: edge?.step || run.length };
		if (edge && (edge.class ? edge.class === given : said.content.isBlank))
			return { ...verdict, status: 'right' };
		const name = `edge from ${label(from)} to ${label(to)}`;
		const what = edge?.class
			? `is a ${edge.class} edge`
			: 'has no class, as the search never uses it';
		const explanation = edge
			? `The ${name} ${what}.`
			: `The map has no ${name}, or it is listed twice.`;
		const fault = (): Fault => ({
			diagnosis: 'wrong-class',
			explanation,
			right: edge?.class ?? ''
		});
		return { ...verdict, status: 'wrong', fault };
	});
	if (!left.some((it) => it.class)) return verdicts;
	return [...verdicts, { part: 'the edges that have no row', status: 'unchecked', step: 0 }];
}

function judgeRoute(judging: Judging, { route, cost, steps }: Answer): Verdict[] {
	if (!route && !cost) return [];
	const { run } = judging;
	if (!run.trace.status) return [{ part: 'the route and its cost', status: 'unchecked', step: 0 }];
	const found = run.route();
	const verdicts: Verdict[] = [];
	const add = (
		said: Answer['route'],
		part: string,
		diagnosis?: Fault['diagnosis'],
		what = ''
	): void => {
		const explanation = steps ? `The order is right, but ${what}.` : `${what.replace(/^t/, 'T')}.`;
		const fault = diagnosis && ((): Fault => ({ diagnosis, explanation }));
		verdicts.push({ said, part, step: run.length, status: fault ? 'wrong' : 'right', fault });
	};
	const places = route?.content.list!.mentions.map(({ place }) => place);
	const own = places && costOf(run, places);
	if (route && !found) add(route, 'the route', 'wrong-route', 'this search finds no route');
	else if (route && found) {
		const isAsCheap = compareCosts(own!, found.cost) === 0;
		const isFound = places!.join() === found.nodes.map(run.space.world.placeOf).join();
		const isRight = isFound || (isAsCheap && judging.anyTies && !steps);
		const what = `the route found is ${found.nodes.map(run.space.name).join(' → ')}`;
		add(
			route,
			'the route',
			isRight ? undefined : 'wrong-route',
			what + (isAsCheap ? ', at the same cost' : '')
		);
	}
	const number = cost?.content.numbers![0][0];
	if (number && !found) add(cost, 'the cost', 'wrong-route', 'this search finds no route');
	else if (number && found) {
		const what = `the route costs ${brief(found.cost, Math.max(3, number.decimals))}, not ${number.text}`;
		add(cost, 'the cost', isRounded(number, found.cost) ? undefined : 'wrong-number', what);
		// The true cost of a wrong route is no second error.
		if (own !== undefined && isRounded(number, own)) for (const it of verdicts) it.slip = 'route';
	}
	return verdicts;
}

/** What a route from the start to a goal costs at the least, or Infinity if it is no such route. */
function costOf({ space }: Run, places: number[]): number {
	if (places[0] !== space.startPlace || !space.goalPlaces.includes(places.at(-1)!)) return Infinity;
	let costs = new Map([[space.start, 0]]);
	for (const place of places.slice(1)) {
		const next = new Map<number, number>();
		for (const [node, g] of costs) {
			const arcs = new Arcs();
			space.neighbors(node, arcs, g);
			for (const { to, cost } of arcs.list())
				if (space.world.placeOf(to) === place)
					next.set(to, Math.min(g + cost, next.get(to) ?? Infinity));
		}
		costs = next;
	}
	return Math.min(...costs.values());
}
