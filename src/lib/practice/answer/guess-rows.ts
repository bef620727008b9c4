// The ways that a table's rows could be meant.
import { classIn } from '../details/details.ts';
import type { Content } from './answer.ts';
import { frameOfEdges, frameOfNodes, frameOfSteps, grows, onlyNode } from './frame.ts';
import type { Frame } from './frame.ts';
import type { Grid } from './grids.ts';

export interface Expected {
	startPlace: number;
	/** Whether the search has discovery times, and classes of edges. */
	hasTimes: boolean;
	/** What the rows are, if that was said. */
	rowsAre?: 'steps' | 'nodes';
}

/** A column's cells that are not blank. */
type Cells = Content[];

/** The likeliest come first. */
export function* framesOf({ rows, headings }: Grid, expected: Expected): Generator<Frame> {
	const columns = headings.map((_, at) => rows.map((row) => row[at]).filter((it) => !it.isBlank));
	if (expected.hasTimes) yield* asEdges(rows, columns);
	if (expected.rowsAre !== 'nodes') yield* asSteps(rows, columns, expected);
	if (expected.rowsAre !== 'steps') yield* asNodes(rows, columns, expected);
	const hasDistances = (cells: Cells): boolean => cells.some((it) => it.distances!.length > 0);
	if (expected.rowsAre !== 'nodes' && columns.filter(hasDistances).length > 1)
		yield frameOfSteps(rows);
}

/** The columns that pass the test. What says which row it is stands near one side or the other. */
function where(columns: Cells[], test: (cells: Cells) => unknown): number[] {
	const all = [...columns.keys()].filter((at) => columns[at].length > 0 && test(columns[at]));
	return all.filter((_, at) => at < 3 || at >= all.length - 2);
}

const areNames = (cells: Cells): boolean => cells.filter(onlyNode).length > cells.length / 2;
const distinct = (cells: Cells): number => new Set(cells.map(({ text }) => text)).size;

function* asEdges(rows: Content[][], columns: Cells[]): Generator<Frame> {
	const at = where(columns, (cells) => cells.every(({ text }) => classIn(text))).at(-1);
	if (at === undefined || columns.length > 4) return;
	const ends = where(columns, (cells) => cells.every(({ list }) => list)).filter((it) => it !== at);
	const frame = frameOfEdges(rows, ends.slice(0, 2), at);
	if (frame.used.length === rows.length) yield frame;
}

function* asSteps(rows: Content[][], columns: Cells[], { startPlace }: Expected): Generator<Frame> {
	const beginsAtStart = (cell?: Content): boolean => cell?.list?.mentions[0]?.place === startPlace;
	// "S, SA, SAB" could be paths, but a set that gains a node a row says as much.
	for (const at of where(columns, (cells) => areNames(cells) && !grows(cells))) {
		yield frameOfSteps(rows, { at, by: 'name' });
		// Some tables end each row with the node to take next, and so never name the start.
		const isEachOnce = distinct(columns[at]) >= columns[at].length - 1;
		if (isEachOnce && !columns[at].some(beginsAtStart) && columns.length > 2)
			yield frameOfSteps(rows, { at, by: 'name' }, { start: startPlace });
	}
	for (const at of where(columns, (cells) => beginsAtStart(cells.find(({ list }) => list)))) {
		if (columns[at].some(({ list }) => list && list.mentions.length > 1))
			yield frameOfSteps(rows, { at, by: 'gain' });
		if (columns[at].every(onlyNode)) continue;
		for (const by of ['first', 'last'] as const) yield frameOfSteps(rows, { at, by });
	}
}

function* asNodes(rows: Content[][], columns: Cells[], expected: Expected): Generator<Frame> {
	const roles = expected.hasTimes ? (['discovered', 'order'] as const) : (['order'] as const);
	const counts = where(columns, (cells) => cells.every(({ numbers }) => numbers!.length > 0));
	for (const at of where(
		columns,
		(cells) => areNames(cells) && distinct(cells) >= 0.75 * rows.length
	)) {
		for (const order of counts.flatMap((it) =>
			it === at ? [] : roles.map((role) => ({ at: it, role }))
		)) {
			const frame = frameOfNodes(rows, at, order);
			if (frame.steps?.[0].place === expected.startPlace && frame.steps.length > 1) yield frame;
		}
		yield frameOfNodes(rows, at);
	}
}
