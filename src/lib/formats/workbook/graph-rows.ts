// The graph's blocks as the rows of one table, without its totals, subheadings and failed formulas.
import { Refusal, quote } from '../../base/refusal.ts';
import type { Context } from '../context.ts';
import type { Cell } from '../draft/attributes.ts';
import { plays } from '../draft/column-names.ts';
import { isNumeric } from '../draft/numbers.ts';
import { hasLabels } from '../table/matrix.ts';
import { endColumns, rowOf } from '../table/sections.ts';
import type { Row } from '../table/sections.ts';
import { isProse } from './blocks.ts';
import type { Layout } from './layout.ts';
import { addressOf, placeOf, span } from './sheet.ts';
import type { Area, Sheet } from './sheet.ts';
import { isNoteLabel, isTotal } from './labels.ts';

const HEAD_ROWS = 5;

/** The table's rows, and the areas that were passed over. */
export function graphRows(layout: Layout, context: Context): { rows: Row[]; skipped: Area[] } {
	const { sheet, graph } = layout;
	const skipped: Area[] = [];
	let columns = columnsOf(sheet, graph);
	let rows = rowsOf(sheet, graph, columns);
	const isMatrix = hasLabels(rows);
	const sums = columns.filter((_, at) => isMatrix && at > 0 && isTotal(rows[0].cells[at]));
	if (sums.length > 0) {
		const [top, bottom] = [rows[0].line - 1, rows.at(-1)!.line - 1];
		skipped.push(...sums.map((left) => ({ top, bottom, left, right: left })));
		columns = columns.filter((column) => !sums.includes(column));
		rows = rowsOf(sheet, graph, columns);
	}

	const top = isMatrix ? -1 : headerIn(rows);
	if (top > 0) rows[top] = joinedHeader(rows[top - 1], rows[top]);
	const ends = (top >= 0 && endColumns(rows[top].cells)) || [0, 1];
	const isEdge = ({ cells }: Row): boolean =>
		ends.every((end) => cells[end]) && !isNoteLabel(cells[0]);
	const last = rows.findLastIndex(isEdge);
	const nodes = new Set(
		last < rows.length - 1 ? rows.filter(isEdge).flatMap(({ cells }) => cells) : []
	);
	const isAside = ({ cells }: Row, at: number): boolean => {
		if (at <= top) return at < top;
		if (isMatrix) return at > 0 && (isTotal(cells[0]) || !cells[0]);
		const names = [...new Set(ends.map((end) => cells[end]).filter(Boolean))];
		// Under the last edge, a name alone may be a node with no edges.
		if (top >= 0 && at > last && !names.some((name) => nodes.has(name)))
			return (
				new Set(cells).size > 1 || isNoteLabel(cells[0]) || isProse(cells[0]) || isTotal(cells[0])
			);
		const isSum = top < 0 && cells.length === 2 && isTotal(cells[0]) && isNumeric(cells[1]);
		if (names.length === 2) return isSum;
		if (names.length === 0) return cells.some(isTotal);
		const isAlone = new Set(cells.filter(Boolean)).size === 1;
		return isTotal(names[0]) || (top >= 0 && isAlone && isProse(names[0]));
	};
	const kept = rows.filter((row, at) => {
		if (!isAside(row, at)) return true;
		const [left, right] = [columns[0], columns.at(-1)!];
		skipped.push({ top: row.line - 1, bottom: row.line - 1, left, right });
	});
	clearFaults(sheet, kept, columns, context);
	return { rows: kept, skipped };
}

/** Refuses a formula with no value in an area, all of which is needed. */
export function requireValues(sheet: Sheet, { top, left, bottom, right }: Area): void {
	for (const address of sheet.faults.keys()) {
		const { row, column } = placeOf(address)!;
		if (row >= top && row <= bottom && column >= left && column <= right)
			throw noValue(sheet, address);
	}
}

/** Those of the blocks, but for any that only widens the one to its left by merging. */
function columnsOf(sheet: Sheet, blocks: Area[]): number[] {
	const columns = new Set<number>();
	for (const { top, left, bottom, right } of blocks) {
		const rows = span(top, bottom);
		for (const column of span(left, right))
			if (!rows.every((row) => sheet.isContinued(row, column))) columns.add(column);
	}
	return [...columns].sort((a, b) => a - b);
}

function rowsOf(sheet: Sheet, blocks: Area[], columns: number[]): Row[] {
	const blocksAt = new Map<number, Area[]>();
	for (const block of blocks) {
		for (const row of span(block.top, block.bottom)) {
			if (!blocksAt.get(row)?.push(block)) blocksAt.set(row, [block]);
		}
	}
	const indexOf = new Map(columns.map((column, at) => [column, at]));
	return [...blocksAt]
		.sort(([a], [b]) => a - b)
		.map(([row, here]) => {
			const values = columns.map((): Cell => '');
			for (const column of here.flatMap(({ left, right }) => span(left, right))) {
				if (indexOf.has(column)) values[indexOf.get(column)!] = sheet.at(row, column);
			}
			return rowOf(row + 1, values);
		});
}

/** A header may be two rows high, and then its lower row counts. */
function headerIn(rows: Row[]): number {
	const isHeader = (row?: Row): boolean => row !== undefined && !!endColumns(row.cells);
	const top = rows.slice(0, HEAD_ROWS).findIndex(isHeader);
	// "start" and "end" may be nodes.
	if (top < 0 || rows.slice(0, top).some(({ values }) => values && values.length > 2)) return -1;
	return isHeader(rows[top + 1]) && rows[top].cells.length > 2 ? top + 1 : top;
}

function joinedHeader(upper: Row, lower: Row): Row {
	const width = Math.max(upper.cells.length, lower.cells.length);
	const cells = span(0, width - 1).map((at) => lower.cells[at] || upper.cells[at] || '');
	return { line: lower.line, cells };
}

/** A formula with no value is refused, unless it is in a column that the graph does not need. */
function clearFaults(sheet: Sheet, rows: Row[], columns: number[], context: Context): void {
	if (sheet.faults.size === 0 || rows.length === 0) return;
	const header = rows[0].cells;
	const { cost: chosen } = context.options;
	const cost = header.findIndex((name) => (chosen ? name === chosen : plays(name, 'cost')));
	const needed = ['from', 'to', 'oneWay', 'twoWay', 'type', 'line', 'h'] as const;
	const isSpare = (at: number): boolean =>
		endColumns(header) !== undefined &&
		at !== cost &&
		!needed.some((role) => plays(header[at] ?? '', role)) &&
		(cost >= 0 || (!plays(header[at] ?? '', 'measure') && header.some(isMeasure)));
	const spare = columns.map((_, at) => isSpare(at));
	let first: string | undefined;
	for (const { line, cells, values } of rows) {
		cells.forEach((cell, at) => {
			const address = cell.startsWith('=') ? addressOf(line - 1, columns[at]) : '';
			if (!sheet.faults.has(address)) return;
			if (!spare[at]) throw noValue(sheet, address);
			(values ?? cells)[at] = cells[at] = '';
			first ??= address;
		});
	}
	if (first) context.note(`${faultAt(sheet, first)}. Its column was not needed.`);
}

const isMeasure = (name: string): boolean => plays(name, 'measure');

function faultAt(sheet: Sheet, address: string): string {
	return `Cell ${address} of the sheet ${quote(sheet.name)} has ${sheet.faults.get(address)}`;
}

function noValue(sheet: Sheet, address: string): Refusal {
	return new Refusal(
		`${faultAt(sheet, address)}. Open the workbook in a spreadsheet, see that the cell has a value, and save it.`
	);
}
