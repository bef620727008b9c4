import type { GraphMap, GridMap } from '../../maps/model.ts';
import { Refusal, quote } from '../../base/refusal.ts';
import type { Context } from '../context.ts';
import { decode } from '../decode.ts';
import { Draft } from '../draft/draft.ts';
import { readTable } from '../table/read-table.ts';
import { keyColumns } from '../table/sections.ts';
import { tableOf } from '../table/split-table.ts';
import { Extras } from '../text/extras.ts';
import { isTripRow } from './blocks.ts';
import { graphRows, requireValues } from './graph-rows.ts';
import type { Layout } from './layout.ts';
import { addressOf, span } from './sheet.ts';
import type { Area, Sheet } from './sheet.ts';
import { coloredWalls, sheetMaze } from './sheet-maze.ts';

export type TextReader = (text: string, context: Context) => Promise<GraphMap | GridMap>;

const MOST_NAMED = 6;

/** The graph or the maze of one sheet, without what its tables of nodes add. */
export async function readSheet(
	layout: Layout,
	context: Context,
	readText: TextReader
): Promise<GraphMap | GridMap> {
	const { sheet, graph, headed, nodes, rest } = layout;
	const typed = typedLines(sheet, [...graph, ...rest]);
	if (typed !== undefined) return readText(decode(typed, context), context);
	const mayBeMaze = headed.length === 0 || context.options.shape === 'grid';
	const maze = mayBeMaze ? sheetMaze(sheet, context) : undefined;
	if (maze) return maze;
	if (sheet.coloredBlank && graph.every(({ left, right }) => left === right))
		throw coloredWalls(sheet);
	const inColumn = [...graph, ...rest].filter(({ left }) => left === graph[0]?.left);
	const lines = typedLines(sheet, [...new Set([...graph, ...inColumn])]);
	if (lines !== undefined) {
		notePassedOver(
			sheet,
			rest.filter(({ left }) => left !== graph[0].left),
			context
		);
		return readText(decode(lines, context), context);
	}
	if (headed.length > 1) accountForSeveral(layout, context);
	if (graph.length === 0) {
		const cause = nodes.length > 0 ? 'a table of nodes, and no edges' : 'no table of edges';
		throw new Refusal(`The sheet ${quote(sheet.name)} has ${cause}.`);
	}

	const draft = new Draft(context);
	// Nodes are in the order in which the sheet first names them.
	for (const { area, rows, isUnlabelled } of nodes) {
		if (isUnlabelled || area.bottom >= graph[0].top) continue;
		const [key] = keyColumns(rows[0].cells);
		for (const { line, cells } of rows.slice(1)) if (cells[key]) draft.node(cells[key], line);
	}
	const { rows, skipped } = graphRows(layout, context);
	readTable(tableOf(rows), draft, context);
	context.format += ' (workbook)';
	const aside = [...skipped, ...readExtras(layout, draft)];
	notePassedOver(sheet, aside, context);
	return draft.build();
}

export function notePassedOver(sheet: Sheet, areas: Area[], context: Context): void {
	const sorted = areas.toSorted((a, b) => a.top - b.top || a.left - b.left);
	for (const area of sorted.slice(0, MOST_NAMED)) {
		const words = quote(sheet.valuesIn(area.top, area).join(' '));
		context.note(`${words}, at ${rangeOf(area)} of ${quote(sheet.name)}, was passed over.`);
	}
	if (sorted.length > MOST_NAMED)
		context.note(`More was passed over, from ${rangeOf(sorted[MOST_NAMED])} on.`);
}

export function rangeOf({ top, left, bottom, right }: Area): string {
	return [...new Set([addressOf(top, left), addressOf(bottom, right)])].join(':');
}

/** Tables with one header are parts of one graph, unless they stand side by side under two titles. */
function accountForSeveral({ sheet, headed: [first, second] }: Layout, context: Context): void {
	const places = `at ${rangeOf(first)} and ${rangeOf(second)} of ${quote(sheet.name)}`;
	const isTitled = (area: Area): boolean => sheet.valuesIn(area.top - 1, area).length > 0;
	if (first.top === second.top && isTitled(first) && isTitled(second))
		throw new Refusal(`There are two graphs, ${places}. Give each a sheet of its own.`);
	context.note(`The tables ${places} were read as one graph.`);
}

/** Text that was pasted into a sheet stays in one column, and is read as text. */
function typedLines(sheet: Sheet, blocks: Area[]): string | undefined {
	const isTyped = ({ left, top, bottom, right }: Area): boolean =>
		left === blocks[0].left &&
		span(top, bottom).every((row) => sheet.valuesIn(row, { left, top, bottom, right }).length < 2);
	if (blocks.length === 0 || !blocks.every(isTyped)) return undefined;
	const lines: string[] = [];
	for (const block of blocks) {
		requireValues(sheet, block);
		for (const row of span(block.top, block.bottom))
			lines[row] = `${sheet.rows[row]?.[block.left] ?? ''}`;
	}
	return lines.join('\n');
}

/** Takes the trip and typed h values from the cells around the table. Returns the other cells. */
function readExtras({ sheet, rest }: Layout, draft: Draft): Area[] {
	const textOf = (row: number, area: Area): string => {
		const values = sheet.valuesIn(row, area);
		if (!isTripRow(values)) return values.join(' ');
		return `${`${values[0]}`.replace(/( city)? ?:?$/i, '')}: ${values[1]}`;
	};
	return rest.filter((area) => {
		const lines = span(area.top, area.bottom).map((row) => textOf(row, area));
		try {
			const extras = new Extras(lines.join('\n'));
			extras.addTo(draft);
			return /\S/.test(extras.body);
		} catch (fault) {
			// "Source: the 2019 survey" is a footnote.
			if (fault instanceof Refusal) return true;
			throw fault;
		}
	});
}
