import { Ambiguity } from '../ambiguity.ts';
import type { Context } from '../context.ts';
import type { Row } from '../table/sections.ts';
import {
	FLOORS,
	GOALS,
	NUMBER,
	SPARE_WALLS,
	STARTS,
	WALLS,
	areMarks,
	censusOf,
	isNumbers,
	tally
} from './legend.ts';
import type { Census } from './legend.ts';
import { usualWidth } from './read-maze.ts';

/** A square this large with cells on its diagonal, and no symmetry, is no class's matrix. */
const LARGE_SQUARE = 10;
const BINARY = /^[01]$/;

/** Whether the user has said that the file is a maze, or that it is not. */
export function isChosenAsMaze({ options }: Context): boolean | undefined {
	if (options.shape) return options.shape === 'grid';
	return options.wall !== undefined || options.axes !== undefined || undefined;
}

/** Whether rows are made of what mazes are made of. Numbers may yet be a matrix: see `isMaze`. */
export function looksLikeMaze(rows: Row[]): boolean {
	const [census, width] = [censusOf(rows), usualWidth(rows)];
	if (rows.length < 2 || width < 2) return false;
	const [cells, ends] = [tally(census, /^/), tally(census, STARTS, GOALS)];
	if (ends > Math.max(2, cells / 4)) return false;
	// Names down the side are those of a matrix, or of edges' ends.
	const side = new Set(rows.map((row) => row.cells[0]));
	const isLettered = [...side].every((cell) => /^[\p{L}]/u.test(cell ?? ''));
	const isMatrixWide = width <= Math.max(3, rows.length + 1) && tally(census, NUMBER) > 0;
	if (isLettered && side.size === rows.length && isMatrixWide) return false;
	return isNumbers(census) ? looksBinary(rows, census, width) : looksDrawn(rows, census, width);
}

function looksBinary(rows: Row[], census: Census, width: number): boolean {
	// Beside 1s, an x is a matrix's way to write "no edge".
	const known = [BINARY, STARTS, GOALS, census.has('1') ? /^[#█]$/ : WALLS];
	const others = [...census.keys()].filter(
		(symbol) => !known.some((pattern) => pattern.test(symbol))
	);
	const isNumbered =
		rows.length > 2 &&
		rows.every(({ cells }, y) => Number(cells[0]) - y === Number(rows[0].cells[0]));
	if (isNumbered || !rows[0].cells.some(isDigit)) return false;
	const isSlip = others.length === 1 && census.get(others[0])!.count === 1 && rows.length !== width;
	if (width > 3 && isSlip && rows.length > 2) return true;
	if (width > 3)
		return (
			others.length === 0 || (others.every(isDigit) && areMarks(others, census) && rows.length > 2)
		);
	const isEdge = ({ cells: [from, to, cost] }: Row): boolean => from !== to && cost !== '0';
	const isEven = rows.every(({ cells }) => cells.length === width);
	return others.length === 0 && isEven && !(rows.length === 2 && rows.every(isEdge));
}

function looksDrawn(rows: Row[], census: Census, width: number): boolean {
	const count = (...patterns: RegExp[]): number => tally(census, ...patterns);
	const kinds = (pattern: RegExp): number =>
		[...census.keys()].filter((it) => pattern.test(it)).length;
	const [cells, starts, digits] = [count(/^/), count(STARTS), count(/^[1-9]/)];
	const signs = [WALLS, SPARE_WALLS, FLOORS];
	const strange = cells - count(...signs, STARTS, GOALS) - (starts > 0 ? count(/^[1-9]$/) : 0);
	const isSign = (cell: string): boolean => !/[ 0]/.test(cell) && signs.some((it) => it.test(cell));
	const drawn = rows.filter((row) => row.cells.some(isSign)).length;
	const hasTrip = starts === 1 && count(GOALS) === 1 && strange + digits === 0;
	if (strange > cells / 8 || (drawn < rows.length * 0.6 && !hasTrip)) return false;
	if (count(/^[#%@*█▓■⬛🧱]$/u) > 0) return true;

	// Letters, dots and rules also make up matrices, tables, and edges such as "S X".
	if (
		digits > 0 ||
		kinds(/^[XxW]$/) > 1 ||
		(width <= 3 && count(/^[._]$/) === 0 && !(hasTrip && width > 2))
	)
		return false;
	if (count(/^[+\u2500-\u257f]$/) > 0) return strange === 0;
	return count(/^[XxW]$/) > 0 || (starts > 0 && census.has('.'));
}

/** Settles rows that look like a maze, or `isNamed` as one, but may be a matrix. */
export function isMaze(
	rows: Row[],
	isNamed: boolean,
	context: Context,
	isNumbered = false
): boolean {
	const size = rows.length;
	const census = censusOf(rows);
	if (tally(census, NUMBER, /^Infinity$/) < tally(census, /^/)) return true;
	if (!rows.every(({ cells }) => cells.length === size)) {
		if (!isNamed)
			context.note('The rows of numbers were read as a maze: a matrix would be square.');
		return true;
	}
	const isBinary = tally(census, BINARY, /^-1$/) === size * size;
	const hasNoLoops = rows.every(({ cells }, at) => cells[at] === '0');
	if (hasNoLoops && !isNamed) return false;
	const isSymmetric = rows.every(({ cells }, y) => cells.every((it, x) => it === rows[x].cells[y]));
	const isWalled = rows.every(({ cells }, y) =>
		(y % (size - 1) === 0 ? cells : [cells[0], cells[size - 1]]).every((cell) => cell === '1')
	);
	const isClear = isNamed
		? isBinary || !hasNoLoops
		: (isWalled && census.has('0') && size > 3) || (size >= LARGE_SQUARE && !isSymmetric);
	const square = `${size} rows of ${size} numbers`;
	if (!isClear && isNumbered) {
		context.guess(`The ${square} were read as a matrix, by their labels.`, 'shape', ['grid']);
		return false;
	}
	if (!isClear)
		throw new Ambiguity(`These ${square} could be a maze or a matrix of edges.`, 'shape', [
			'grid',
			'matrix'
		]);
	context.guess(`The ${square} were read as a maze.`, 'shape', ['matrix']);
	return true;
}

function isDigit(symbol: string): boolean {
	return /^\d$/.test(symbol);
}
