// Cuts a sheet into blocks of cells: its tables, and the titles and remarks around them.
import type { Cell } from '../draft/attributes.ts';
import { plays } from '../draft/column-names.ts';
import { isNumeric } from '../draft/numbers.ts';
import { endColumns, isNodeHeader } from '../table/sections.ts';
import { span } from './sheet.ts';
import type { Area, Sheet } from './sheet.ts';

/** Each level looks at every cell once, so this keeps the time in line with the size. */
const DEEPEST = 8;
const TRIP_LABEL = /^(start|initial|goals?)( (nodes?|states?|city))? ?:?$/i;
const NODE_HEADING = /^(node|state|name|city|id|vertex)$/i;

type Cut = (sheet: Sheet, area: Area) => Area[];

/** The blocks from the top down, and from left to right. */
export function blocksOf(sheet: Sheet, area = sheet.area, depth = 0): Area[] {
	const cuts: Cut[] = [atBlankRows, atBlankColumns, atRemarks, atSideLabel, atNodeHeader];
	for (const cut of depth < DEEPEST ? cuts : []) {
		const parts = cut(sheet, area);
		if (parts.length === 1) area = parts[0];
		else return parts.flatMap((part) => blocksOf(sheet, part, depth + 1));
	}
	return [area];
}

/** Two cells such as "Start" and "Arad". */
export function isTripRow([label, ...names]: Cell[]): boolean {
	return names.length === 1 && TRIP_LABEL.test(`${label}`) && !plays(`${names[0]}`, 'to');
}

/** Words with a space or a mark, which are less like a name than like a note. */
export function isProse(cell: Cell | undefined): boolean {
	return typeof cell === 'string' && /[\s,;:*†]/.test(cell) && !isNumeric(cell);
}

function atBlankRows(sheet: Sheet, area: Area): Area[] {
	const isFilled = (row: number): boolean =>
		sheet.rows[row]?.slice(area.left, area.right + 1).some(isSomething) ?? false;
	return runs(area.top, area.bottom, isFilled).map(([top, bottom]) => ({ ...area, top, bottom }));
}

function atBlankColumns(sheet: Sheet, area: Area): Area[] {
	const rows = span(area.top, area.bottom);
	const isFilled = (column: number): boolean =>
		rows.some((row) => isSomething(sheet.rows[row]?.[column]));
	return runs(area.left, area.right, isFilled).map(([left, right]) => ({ ...area, left, right }));
}

/** A title, a footnote or the trip may touch its table. */
function atRemarks(sheet: Sheet, area: Area): Area[] {
	if (area.left === area.right || area.top === area.bottom) return [area];
	const isRemark = (row: number, isAbove: boolean): boolean => {
		const values = sheet.valuesIn(row, area);
		if (isAbove && values.length > 1 && isGroupNames(sheet, row, area)) return true;
		if (values.length > 1) return area.right - area.left > 1 && isTripRow(values);
		if (isAbove) return !isNumeric(values[0] ?? '');
		// The last row of a matrix may have nothing but its name.
		return isProse(values[0]) && !sheet.valuesIn(top, area).includes(values[0]);
	};
	let { top, bottom } = area;
	while (top < bottom && isRemark(top, true) && !isLoneHeading(sheet, top, area)) top++;
	while (top < bottom && isRemark(bottom, false)) bottom--;
	return [
		{ ...area, bottom: top - 1 },
		{ ...area, top, bottom },
		{ ...area, top: bottom + 1 }
	].filter((part) => part.top <= part.bottom);
}

/** Merged cells that each span several of the columns under them. */
function isGroupNames(sheet: Sheet, row: number, { left, right }: Area): boolean {
	const isWide = (column: number): boolean =>
		sheet.isContinued(row, column) || sheet.isContinued(row, column + 1);
	return span(left, right).every(
		(column) =>
			(isWide(column) || sheet.at(row, column) === '') &&
			!sheet.isContinued(row + 1, column) &&
			!isNumeric(sheet.at(row, column))
	);
}

/** An "h" over its values, with no heading over the names. */
function isLoneHeading(sheet: Sheet, row: number, { left, right }: Area): boolean {
	return right === left + 1 && sheet.at(row, left) === '';
}

/** The "From" that stands beside the names of a matrix's rows. */
function atSideLabel(sheet: Sheet, area: Area): Area[] {
	const { top, left, bottom, right } = area;
	const side = new Set(span(top, bottom).map((row) => sheet.at(row, left)));
	side.delete('');
	const isLabel = side.size === 1 && plays(`${[...side][0]}`, 'from');
	if (!isLabel || right - left < 3 || endColumns(sheet.valuesIn(top, area).map(String)))
		return [area];
	return [
		{ ...area, right: left },
		{ ...area, left: left + 1 }
	];
}

/** A table of nodes may start right beside the edges, or right under them. */
function atNodeHeader(sheet: Sheet, area: Area): Area[] {
	const { top, left, bottom, right } = area;
	const cells = (row: number, first: number, last: number): string[] =>
		span(first, Math.min(last, first + 20)).map((column) => `${sheet.at(row, column)}`);
	const startsNodes = (row: number, column: number): boolean =>
		NODE_HEADING.test(`${sheet.at(row, column)}`) && isNodeHeader(cells(row, column, right));
	const column = span(left + 2, right).find(
		(it) =>
			startsNodes(top, it) && (sheet.at(top, left) === '' || endColumns(cells(top, left, it - 1)))
	);
	if (column !== undefined)
		return [
			{ ...area, right: column - 1 },
			{ ...area, left: column }
		];
	const row = span(top + 1, bottom).find((it) => startsNodes(it, left));
	if (row === undefined) return [area];
	return [
		{ ...area, bottom: row - 1 },
		{ ...area, top: row }
	];
}

function isSomething(cell: Cell | undefined): boolean {
	return cell !== undefined && (typeof cell === 'number' || /\S/.test(cell));
}

/** The first and last index of each run that passes the test. */
function runs(first: number, last: number, test: (at: number) => boolean): [number, number][] {
	const found: [number, number][] = [];
	for (let at = first; at <= last; at++) {
		if (!test(at)) continue;
		const run = found.at(-1);
		if (run?.[1] === at - 1) run[1] = at;
		else found.push([at, at]);
	}
	return found;
}
