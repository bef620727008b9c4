// The rows of a table, once it is known what they stand for; and an answer, once its columns are.
import { quote } from '../../base/refusal.ts';
import { NONE } from '../../search/space.ts';
import type { LayoutName } from '../../teach/tables/layouts.ts';
import { ROLES } from '../../teach/tables/roles.ts';
import type { Table } from '../../teach/tables/table.ts';
import type { ColumnRole } from '../result.ts';
import type { Answer, Content, Mention, Pick, Said, Series } from './answer.ts';

/** A column's role. `node` is for one that is all about one node. */
export interface Meant {
	role: ColumnRole['role'];
	node?: Mention;
}

/** The column that says which node a row is about. */
export interface Key {
	at: number;
	/** It names the node, or it is a set that gains it, or a queue with it at one end. */
	by: 'name' | 'gain' | 'first' | 'last';
}

export interface Frame {
	rowsAre: Table['rowsAre'];
	rows: Said[][];
	/** The rows that are about a step, a node or an edge. */
	used: Said[][];
	steps?: Pick[];
	/** The roles that made the frame, by column. */
	keys: Map<number, Meant>;
}

export interface Understood extends Frame {
	headings: string[];
	roles: Meant[];
	layout: LayoutName;
}

const KEY_ROLES = { name: 'node', gain: 'taken', first: 'open', last: 'open' } as const;

export function onlyNode({ list }: Content): Mention | undefined {
	return list?.ends.length === 1 ? list.ends[0] : undefined;
}

/** Whether each cell has one node more than the last, as a set of settled nodes does. */
export function grows(cells: Content[]): boolean {
	return cells.length > 1 && cells.every(({ list }, at) => list?.mentions.length === at + 1);
}

function nodesBy({ at, by }: Key, rows: Content[][]): (Mention | undefined)[] {
	const seen = new Set<string>();
	const idOf = ({ place, line }: Mention): string => `${place} ${line}`;
	return rows.map(({ [at]: cell }) => {
		if (by === 'name') return onlyNode(cell);
		const { mentions = [], ends = [] } = cell.list ?? {};
		const node =
			by === 'gain' ? mentions.find((it) => !seen.has(idOf(it))) : ends.at(by === 'first' ? 0 : -1);
		if (node) seen.add(idOf(node));
		return node && { ...node, numbers: [] };
	});
}

interface StepHabits {
	/** The start, if it has no row of its own. */
	start?: number;
	/** Whether every row from this one is a step, whatever it holds. */
	firstRow?: number;
}

/** Rows before the first node are step 0, and one after the last shows how the search ends. */
export function frameOfSteps(
	cells: Content[][],
	key?: Key,
	{ start, firstRow }: StepHabits = {}
): Frame {
	if (!key) {
		const rows = cells.map((row, at) => row.map((content) => ({ content, step: at + 1 })));
		return { rowsAre: 'steps', rows, used: rows, keys: new Map() };
	}
	const nodes = nodesBy(key, cells);
	const [first, last] = [firstRow ?? nodes.findIndex(Boolean), nodes.findLastIndex(Boolean)];
	const steps: Pick[] =
		start === undefined ? [] : [{ place: start, numbers: [], said: { content: { text: '' } } }];
	const used: Said[][] = [];
	const rows = cells.map((row, at) => {
		const node = at < first ? undefined : nodes[at];
		const isStep = at >= first && (node !== undefined || firstRow !== undefined);
		const step = at < first ? 0 : steps.length + 1;
		const said = row.map((content): Said => ({ content, step, node }));
		if (isStep) steps.push({ place: NONE, numbers: [], ...node, said: said[key.at] });
		const isEnd = at === last + 1 && (key.by !== 'name' || row[key.at].isBlank);
		if (isStep || at < first || isEnd) used.push(said);
		return said;
	});
	const keys = new Map([[key.at, { role: KEY_ROLES[key.by] }]]);
	return { rowsAre: 'steps', rows, used, steps, keys };
}

/** `order` is a column whose numbers put the nodes in the order in which they were taken. */
export function frameOfNodes(
	cells: Content[][],
	at: number,
	order?: { at: number; role: 'order' | 'discovered' }
): Frame {
	const rows = cells.map((row) =>
		row.map((content): Said => ({ content, node: onlyNode(row[at]) }))
	);
	const used = rows.filter(([{ node }]) => node);
	const keys = new Map<number, Meant>([[at, { role: 'node' }]]);
	const frame: Frame = { rowsAre: 'nodes', rows, used, keys };
	if (!order) return frame;

	const countOf = ({ content }: Said): number => content.numbers?.[0]?.at(-1)?.value ?? Infinity;
	const counted = used.map((row) => row[order.at]).filter((it) => countOf(it) < Infinity);
	const counts = counted.sort((a, b) => countOf(a) - countOf(b)).map(countOf);
	// Numbers that no order could give are only wrong numbers.
	const most = (index: number): number => counts[0] + index * (order.role === 'order' ? 1 : 2);
	const isOrder = counts.every(
		(it, at) => it <= most(at) && (at === 0 ? it <= 1 : it > counts[at - 1])
	);
	if (!isOrder || counts.length === 0) return frame;
	keys.set(order.at, { role: order.role });
	return { ...frame, steps: counted.map((said) => ({ ...said.node!, numbers: [], said })) };
}

/** The two ends of each edge are in `ends`, which is one column or two. */
export function frameOfEdges(cells: Content[][], ends: number[], at: number): Frame {
	const rows = cells.map((row) => {
		const [node, to, more] = ends.flatMap((it) => row[it].list?.mentions ?? []);
		return row.map((content): Said => (more ? { content } : { content, node, to }));
	});
	const keys = new Map<number, Meant>(ends.map((it, side) => [it, { role: side ? 'to' : 'from' }]));
	keys.set(at, { role: 'class' });
	return { rowsAre: 'edges', rows, used: rows.filter(([{ to }]) => to), keys };
}

export function seriesOf(rows: Said[][], at: number, { role, node }: Meant, heading = ''): Series {
	const cells = rows.map((row) => (node ? { ...row[at], node } : row[at]));
	const label = /\(([fgh])\)/.exec(heading)?.[1];
	return { role: role as Series['role'], cells, isOfNode: Boolean(node), label };
}

/** The first table that has an order gives it. The others are held against it. */
export function answerOf(tables: Understood[]): Answer {
	const answer: Answer = { series: [], tables: [], unchecked: [] };
	const unchecked = new Set<string>();
	for (const { rowsAre, rows, used, steps, keys, headings, roles, layout } of tables) {
		const givesOrder = steps !== undefined && !answer.steps;
		if (givesOrder) answer.steps = steps;
		if (rowsAre === 'nodes') (answer.listed ??= []).push(...used.map(([{ node }]) => node!));
		roles.forEach((meant, at) => {
			const { role } = meant;
			const column = headings[at] ? `the column ${quote(headings[at])}` : `column ${at + 1}`;
			if (role === 'ignored' && rows.some((row) => !row[at].content.isBlank)) unchecked.add(column);
			if (role === 'ignored' || role === 'from' || role === 'to') return;
			if (role !== 'class' && /^nodes?$/.test(ROLES[role].kind))
				for (const row of used) row[at].content.list?.remarks?.forEach((it) => unchecked.add(it));
			const hasNumbers = (row: Said[]): unknown =>
				row[at].content.list?.mentions.some((it) => it.numbers.length);
			if ((role === 'path' || (role === 'node' && rowsAre === 'nodes')) && used.some(hasNumbers))
				unchecked.add(`the numbers in ${column}`);
			if (role === 'node' && keys.has(at) && (givesOrder || rowsAre === 'nodes')) return;
			const series = seriesOf(used, at, meant, headings[at]);
			series.cells.forEach((said, row) => (used[row][at] = said));
			answer.series.push(series);
		});
		const isUsed = new Set(used);
		rows.forEach((row, at) => {
			if (isUsed.has(row) || row.every(({ content }) => content.isBlank)) return;
			unchecked.add(`row ${at + 1}, which ${rowsAre === 'steps' ? 'takes' : 'names'} no node`);
		});
		const columns = roles.map(({ role, node }, at) => ({
			role,
			place: node?.place,
			heading: headings[at]
		}));
		answer.tables.push({ layout, rowsAre, columns, rows });
	}
	return { ...answer, unchecked: [...unchecked] };
}
