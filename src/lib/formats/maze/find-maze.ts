import { LIMITS } from '../../maps/model.ts';
import type { GridMap, Point } from '../../maps/model.ts';
import { Refusal, quote } from '../../base/refusal.ts';
import { roleOf } from '../programs/names.ts';
import type { Context } from '../context.ts';
import { firstOf } from '../text-lines.ts';
import type { Row } from '../table/sections.ts';
import { ZERO_IS_WALL } from './ends.ts';
import type { Ends } from './ends.ts';
import { isChosenAsMaze, isMaze, looksLikeMaze } from './is-maze.ts';
import { readMaze, requireFewEnoughCells } from './read-maze.ts';
import { splitRows } from './split-rows.ts';
import type { Line } from './split-rows.ts';

/** The rows of a maze in a text, and the lines above and below them. */
export interface Sheet {
	rows: Row[];
	/** The rows as they are written. */
	lines: Line[];
	beside: Line[];
	/** Whether its rows and its columns were numbered, as pandas saves a table. */
	isNumbered?: boolean;
}

/** So many lines tell whether a text is a maze, so that a long list of edges pays nothing. */
const HEAD = 60;
const MOST_BESIDE = 12;
const LONGEST = 8 * LIMITS.nodes;
const REMARK = /\p{L}.{0,9}[=:]|->|```/u;
const COUNTS = /^\s*\d{1,7}([ ,;\t]{1,9}\d{1,7}){0,3}[\s,;]*$/;
/** A short row of a maze, or the numbers of its columns. */
const BITS = /^\s*([01](\W{1,9}[01]){2,3}|0\W1\W2\W3)\W*$/;
const FILLED = /[^\s,;"]/;
const EDGE = /->|\w ?-- ?\w|→|^\W*(from|source|u)\W+(to|target|v)\b/i;
const LETTERED_EDGE = /^\s*\p{L}(\t|[,;] ?| ?-{1,2} ?| )\p{L}([\s,;:]{1,2}[\d.]+)?\s*$/u;
const END = /(\p{L}[\p{L}_ ]{0,20}?) ?[:=]? ?[([]? ?(\d{1,7}) ?[, ] ?(\d{1,7})/gu;

/** Reads the text as a maze, if it is one. */
export function readMazeIn(text: string, context: Context): GridMap | undefined {
	const sheet = findMaze(text, context);
	if (!sheet) return undefined;
	const hasTrip = sheet.beside.some((line) => /start/i.test(line.text));
	if (!isChosenAsMaze(context) && !isMaze(sheet.rows, hasTrip, context, sheet.isNumbered))
		return undefined;
	return readMaze(sheet.rows, readBeside(sheet, context), context);
}

/** The maze in a text, if it looks like one or the user says that it is. */
export function findMaze(text: string, context: Context, firstLine = 1): Sheet | undefined {
	const isChosen = isChosenAsMaze(context);
	if (isChosen === false) return undefined;
	const isFit = (sheet?: Sheet): sheet is Sheet =>
		sheet !== undefined &&
		(isChosen || isFramed(sheet) || (looksLikeMaze(sheet.rows) && standsAlone(sheet)));
	const head = sheetOf(firstOf(filledLines(text, firstLine), HEAD));
	if (!isFit(head)) {
		if (isChosen) throw new Refusal('This is not a maze: it has no block of rows of cells.');
		return undefined;
	}
	const width = head.rows[0].cells.length;
	let height = -head.beside.length;
	for (const { text: row } of filledLines(text, firstLine)) height += Number(/\S/.test(row));
	// A matrix may have more entries than a grid may have cells.
	const mayBeMatrix = !isChosen && height === width && /\d/.test(head.rows[0].cells[0]);
	if (mayBeMatrix && width * height > LIMITS.nodes) return undefined;
	requireFewEnoughCells(width * (height - MOST_BESIDE));
	const lines = firstOf(filledLines(text, firstLine), LIMITS.nodes);
	const sheet = lines.length < HEAD ? head : sheetOf(lines);
	return isFit(sheet) ? sheet : undefined;
}

/** Takes the start and the goal from the lines beside a maze, and names the rest. */
function readBeside({ rows, lines, beside }: Sheet, context: Context): Ends {
	const ends: Ends = { saysZeroIsWall: beside.some(({ text }) => ZERO_IS_WALL.test(text)) };
	const [height, width] = [rows.length, rows[0].cells.length];
	const sizes = [`${height} ${width}`, `${width} ${height}`, height === width && `${width}`];
	for (const { line, text } of beside) {
		let isUsed = text.includes('```') || sizes.includes(text.match(/\w+/g)?.join(' ') ?? '');
		for (const [, name, a, b] of text.slice(0, 200).matchAll(END)) {
			const [role, pair]: [unknown, Point] = [roleOf(name.trim()), [Number(a), Number(b)]];
			if (role === 'start') ends.start = pair;
			if (role === 'goals') (ends.goals ??= []).push(pair);
			isUsed ||= role === 'start' || role === 'goals';
		}
		if (!isUsed) context.note(`Line ${line}, ${quote(text.trim())}, was left out of the maze.`);
	}
	const gap = lines.find(({ line }, at) => at > 0 && line > lines[at - 1].line + 1);
	if (gap) context.note(`Line ${gap.line - 1} is empty, so it was not read as a row of the maze.`);
	return ends;
}

/** Unlike `linesOf`, it keeps blanks, which may be cells. */
function* filledLines(whole: string, first: number): Generator<Line> {
	for (let [at, line] = [0, first]; at < whole.length; line++) {
		const found = whole.indexOf('\n', at);
		const end = found < 0 ? whole.length : found;
		if (end > at) yield { line, text: whole.slice(at, end) };
		at = end + 1;
	}
}

function sheetOf(all: Line[]): Sheet | undefined {
	if (all.reduce((sum, { text }) => sum + text.length, 0) > LONGEST) return undefined;
	let [top, end] = [all.findIndex(isRow), all.findLastIndex(isRow) + 1];
	if (top < 0) return undefined;
	// Problem sites put the size above a maze, and the trip's ends above or below.
	const formOf = ({ text }: Line): number => {
		const cells = text.match(/[^\s,;]+/g) ?? [];
		return cells.length === 1 ? -cells[0].length : /\d/.test(text) ? cells.length : 0;
	};
	const longest = all.slice(top, end).filter(isRow).reduce(longer);
	const form = formOf(longest);
	const isCounts = (line: Line): boolean =>
		COUNTS.test(line.text) && formOf(line) !== form && !BITS.test(line.text);
	while (top < end && (isCounts(all[top]) || !isRow(all[top]))) top++;
	while (top < end && (isCounts(all[end - 1]) || !isRow(all[end - 1]))) end--;

	// A row with a bad cell is still a row, and is refused as one.
	const isSpoilt = (line?: Line): boolean =>
		line !== undefined &&
		form > 3 &&
		[form, form + 1].includes(formOf(line)) &&
		/([,;\t ][01]){2}/.test(line.text);
	if (isSpoilt(all[top - 1])) top--;
	if (isSpoilt(all[end])) end++;
	// Under a title, a spreadsheet has empty rows.
	while (top > 0 && top < end && !FILLED.test(all[top].text)) top++;

	const beside = [...all.slice(0, top), ...all.slice(end)].filter(({ text }) => FILLED.test(text));
	if (top === end || beside.length > MOST_BESIDE) return undefined;
	// A line of spaces is an open row only if it spans the maze.
	const isWhole = ({ text }: Line): boolean =>
		/\S/.test(text) || text.length >= longest.text.trimEnd().length;
	const lines = all.slice(top, end).filter(isWhole);
	const rows = splitRows(lines);
	if (rows.length === 0) return undefined;
	if (rows.length < 2 || !isRuler(rows[0].cells)) return { rows, lines, beside };
	const isNumbered = rows.slice(1).every(({ cells }, at) => cells[0] === String(at));
	return { rows: withoutRuler(rows), lines, beside: [...beside, all[top]], isNumbered };
}

/** A row of cells has no words. Its letters stand alone, but for those that are walls or floor. */
function isRow({ text }: Line): boolean {
	if (!/\S/.test(text) || REMARK.test(text)) return false;
	return !/\p{L}[a-np-wyz]|\p{L}{3}/u.test(
		text.replace(/[XxOoW]{2,}|X/g, '#').replace(/[XxOoW]/g, '')
	);
}

function longer(a: Line, b: Line): Line {
	return b.text.length >= a.text.length ? b : a;
}

/** The numbers of the columns, as pandas and printed grids have them. */
function isRuler(cells: string[]): boolean {
	const numbers = cells[0] === ' ' ? cells.slice(1) : cells;
	return numbers.length > 3 && numbers.every((cell, at) => cell === String(at));
}

function withoutRuler([ruler, ...rows]: Row[]): Row[] {
	const hasSide = rows[0].cells.length > ruler.cells.filter((cell) => cell !== ' ').length;
	return hasSide ? rows.map((row) => ({ ...row, cells: row.cells.slice(1) })) : rows;
}

/** What has # all round it, and nothing beside, is a maze whatever is in it. */
function isFramed({ lines, beside }: Sheet): boolean {
	const isSide = ({ text }: Line): boolean => /^\s*[#%]/.test(text) && /[#%]$/.test(text.trimEnd());
	const isTop = /^([#%])\1+$/.test(lines[0].text.trim());
	return lines.length > 2 && beside.length === 0 && isTop && lines.every(isSide);
}

/** A banner of # above a list of edges is no maze, and nor are the first rows of a table. */
function standsAlone({ rows, lines, beside }: Sheet): boolean {
	const uncommented = lines.filter(({ text }) => !/^\s*([#%]|$)/.test(text));
	if (uncommented.length > 0 && uncommented.every(({ text }) => LETTERED_EDGE.test(text)))
		return false;
	if (
		beside.some(({ text }) => EDGE.test(text)) ||
		lines.some(({ text }) => /\w ?-> ?\w/.test(text))
	)
		return false;
	const isFollowed = beside.some(({ line, text }) => line > rows[0].line && COUNTS.test(text));
	if (uncommented.length === 0 && rows.length < 3 && isFollowed) return false;
	const isBare = rows.every(({ cells }) => cells.every((cell) => /^[^\p{L}\d.]/u.test(cell)));
	return !isBare || beside.length * 2 < rows.length;
}
