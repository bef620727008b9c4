import { WALL } from '../../maps/model.ts';
import type { GridMap } from '../../maps/model.ts';
import { Refusal, quote } from '../../base/refusal.ts';
import type { Context } from '../context.ts';
import { readMazeIn } from '../maze/find-maze.ts';
import { span } from './sheet.ts';
import type { Area, Sheet } from './sheet.ts';

const SYMBOL = /^([^,]\ufe0f?|-?\d{1,3}|inf)$/u;

/** A maze with a symbol in each cell. Blank cells are open, but only within the symbols' bounds. */
export function sheetMaze(sheet: Sheet, context: Context): GridMap | undefined {
	const box: Area = { top: Infinity, left: Infinity, bottom: -1, right: -1 };
	const remarks: { row: number; column: number; text: string }[] = [];
	sheet.rows.forEach((_, row) => {
		for (const { column, cells } of runsIn(sheet, row)) {
			if (cells.every((cell) => SYMBOL.test(cell))) {
				[box.top, box.bottom] = [Math.min(box.top, row), row];
				box.left = Math.min(box.left, column);
				box.right = Math.max(box.right, column + cells.length - 1);
			} else {
				const own = cells.filter((_, at) => !sheet.isContinued(row, column + at));
				remarks.push({ row, column, text: own.join(' ') });
			}
		}
	});
	const isLevel = (row: number): boolean => row >= box.top && row <= box.bottom;
	const isInside = remarks.some(
		({ row, column }) => isLevel(row) && column >= box.left && column <= box.right
	);
	if (box.bottom < 0 || isInside) return undefined;

	if (hasRulers(sheet, box)) {
		context.note('The numbers of the rows and columns were left out of the maze.');
		box.top++;
		box.left++;
	}

	// A line for each row of the sheet, so that messages name the right one.
	const lines = sheet.rows.map(() => '');
	const columns = span(box.left, box.right);
	for (const row of span(box.top, box.bottom))
		lines[row] = columns.map((column) => sheet.at(row, column)).join(',');
	for (const { row, text } of remarks) {
		if (isLevel(row)) lines.push(text);
		else lines[row] = `${lines[row]} ${text}`;
	}
	const grid = readMazeIn(lines.join('\n'), context);
	if (grid && sheet.coloredBlank && !grid.cells.includes(WALL)) throw coloredWalls(sheet);
	if (grid && sheet.coloredBlank)
		context.note(`Colours are not read, so a cell such as ${sheet.coloredBlank} is no wall.`);
	return grid;
}

export function coloredWalls({ name, coloredBlank }: Sheet): Refusal {
	return new Refusal(
		`Cell ${coloredBlank} of the sheet ${quote(name)} has a colour and no value, and colours are not read. If this is a maze, type # in each wall.`
	);
}

function hasRulers(sheet: Sheet, { top, left, bottom, right }: Area): boolean {
	const counts = (cells: unknown[]): boolean =>
		cells.length > 2 && [0, 1].some((first) => cells.every((cell, at) => cell === first + at));
	return (
		counts(span(left + 1, right).map((column) => sheet.at(top, column))) &&
		counts(span(top + 1, bottom).map((row) => sheet.at(row, left)))
	);
}

/** The runs of filled cells in a row. */
function runsIn(sheet: Sheet, row: number): { column: number; cells: string[] }[] {
	const runs: { column: number; cells: string[] }[] = [];
	sheet.rows[row].forEach((_, column) => {
		const [cell, last] = [`${sheet.at(row, column)}`, runs.at(-1)];
		if (cell === '') return;
		if (last && last.column + last.cells.length === column) last.cells.push(cell);
		else runs.push({ column, cells: [cell] });
	});
	return runs;
}
