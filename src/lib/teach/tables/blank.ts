// A table to fill in. Its cells are text, by table, row and column.
import { Refusal } from '../../base/refusal.ts';
import type { Run } from '../../maps/run.ts';
import type { LayoutName } from './layouts.ts';
import { tablesOf } from './table.ts';
import type { Table } from './table.ts';

const MOST_NODES = 100;

/** The headings and the given cells of a layout, without the work of filling it in. */
export function blankTablesOf(run: Run, layout: LayoutName): Table[] {
	const tables = tablesOf(run, layout, { last: 0, mostNodes: MOST_NODES });
	if (tables.every((it) => it.isComplete)) return tables;
	throw new Refusal(
		`A blank table has room for ${MOST_NODES} nodes, and this search reaches more.`
	);
}

/** How many rows to print for a search: a round number, so that it gives little away. */
export function roomFor(steps: number): number {
	return 5 * Math.ceil((steps + 1) / 5);
}

/** What a student is given: the numbers of the steps, the nodes or edges, and step 0 as an example. */
export function isGiven({ rowsAre, columns, rows }: Table, row: number, column: number): boolean {
	return columns[column].isGiven || (rowsAre === 'steps' && row === 0 && rows[0]?.step === 0);
}

function blankRow(table: Table, row: number): string[] {
	return table.columns.map(({ role }, column) => {
		if (role === 'step') return String(row);
		return isGiven(table, row, column) ? table.rows[row].cells[column].text : '';
	});
}

/** A table of steps gets `steps` rows to fill in, whatever the search needs. */
export function blankCells(tables: Table[], steps = 3): string[][][] {
	return tables.map((table) => {
		const length =
			table.rowsAre === 'steps' ? steps + Number(table.rows[0]?.step === 0) : table.rows.length;
		return Array.from({ length }, (_, row) => blankRow(table, row));
	});
}

/** With one cell changed. A table of steps keeps an empty row at its end, and so hides its length. */
export function withCell(
	tables: Table[],
	cells: string[][][],
	[at, row, column]: [table: number, row: number, column: number],
	text: string
): string[][][] {
	const rows = cells[at].with(row, cells[at][row].with(column, text));
	if (tables[at].rowsAre === 'steps' && text && row === rows.length - 1)
		rows.push(blankRow(tables[at], rows.length));
	return cells.with(at, rows);
}
