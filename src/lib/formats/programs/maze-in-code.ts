import type { GridMap, Point } from '../../maps/model.ts';
import { quote } from '../../base/refusal.ts';
import type { Context } from '../context.ts';
import { List, isContainer, itemsOf } from '../literal/values.ts';
import type { Value } from '../literal/values.ts';
import { ZERO_IS_WALL } from '../maze/ends.ts';
import type { Ends } from '../maze/ends.ts';
import { findMaze } from '../maze/find-maze.ts';
import { isChosenAsMaze, isMaze, looksLikeMaze } from '../maze/is-maze.ts';
import { readMaze } from '../maze/read-maze.ts';
import { splitStrings } from '../maze/split-rows.ts';
import type { Row } from '../table/sections.ts';
import { requireUnchanged } from './changes.ts';
import { bare, isOfEdges, roleOf } from './names.ts';
import type { Program, Variable } from './program.ts';

const HALF = /^(.+?)_?(?:(x|r|row|i)|(y|c|col|column|j))$/i;
const SHORT = new Map([
	['s', 'start'],
	['g', 'goal'],
	['e', 'goal']
]);

/** A block of text, a list of strings or a list of flat lists, as rows of cells. */
export function mazeRows({ value, line }: Variable, context: Context): Row[] | undefined {
	if (typeof value === 'string')
		return value.includes('\n') ? findMaze(value, context, line)?.rows : undefined;
	const items = itemsOf(value);
	if (items.length === 0) return undefined;
	const lone = items.map((item) => (itemsOf(item).length === 1 ? itemsOf(item)[0] : item));
	// A string does not know its line, but in a list that spans lines each has one of its own.
	const { lastLine = line } = value as List;
	const isSpread = lastLine - line >= items.length - 1;
	const lineOf = (at: number): number =>
		isSpread ? line + at + Number(lastLine - line > items.length - 1) : line;
	if (lone.every((item) => typeof item === 'string'))
		return splitStrings(lone.map((text, at) => ({ text, line: lineOf(at) })));
	if (!items.every((row): row is List => row instanceof List && !row.items.some(isContainer)))
		return undefined;
	return items.map((row) => ({ line: row.line, cells: row.items.map(symbolOf) }));
}

/** The variable as a grid, with the start and goal that stand beside it, if it is a maze. */
export function mazeIn(
	graph: Variable,
	program: Program,
	text: string,
	context: Context
): GridMap | undefined {
	const isChosen = isChosenAsMaze(context);
	const isEdges = graph.madeBy || (!isChosen && isOfEdges(graph.name));
	const rows = isChosen === false || isEdges ? undefined : mazeRows(graph, context);
	if (!rows) return undefined;
	const ends = endsIn(graph, program, text);
	// Rows that stand in a call go by the name of their parameter.
	const callee = graph.isInline
		? program.definitions.find(({ name }) => name === bare(graph.name))
		: undefined;
	const names = [graph.name, ...(callee?.parameters ?? [])];
	const isCalled = names.some((name) => roleOf(name) === 'maze') && !areEdges(rows);
	const isNamed = isCalled || ends.start !== undefined;
	if (!isChosen && !((isCalled || looksLikeMaze(rows)) && isMaze(rows, isNamed, context)))
		return undefined;

	requireUnchanged(graph, program, context, true);
	const grid = readMaze(rows, ends, context);
	for (const { name, line } of program.unread.filter(({ scope }) => scope === graph.scope)) {
		const role = roleOf(name);
		if ((role === 'start' || role === 'goals') && !grid[role])
			context.note(`${quote(name)} on line ${line} was left out: it is worked out by code.`);
	}
	return grid;
}

/** `board = [('A', 'B', 1)]` is a list of edges, whatever it is called. */
function areEdges(rows: Row[]): boolean {
	const isEdge = ({ cells }: Row): boolean =>
		cells.length <= 3 && cells.slice(0, 2).every((cell) => /^\p{L}/u.test(cell));
	return rows.every(isEdge) && !looksLikeMaze(rows);
}

function symbolOf(item: Value): string {
	if (typeof item === 'boolean') return item ? '1' : '0';
	return item === null ? 'none' : String(item) || ' ';
}

function endsIn(maze: Variable, { variables, calls, statements }: Program, text: string): Ends {
	const ends: Ends = {};
	const call = calls.find(({ items, words }) => {
		const isOfMaze = words.size === 0 || words.has(bare(maze.name));
		return isOfMaze && items.filter(pairOf).length === 2;
	});
	const [first, second] =
		call?.items.flatMap((item) => (pairOf(item) ? [pairOf(item)!] : [])) ?? [];
	if (first) [ends.start, ends.goals] = [first, [second]];

	// Where a name is set twice, as beside each of two mazes, the nearest after this maze counts.
	const near = variables.filter(({ scope }) => scope === undefined || scope === maze.scope);
	const before = near.filter(({ line }) => line < maze.line);
	const after = near.filter(({ line }) => line >= maze.line).reverse();
	const halves = { start: [NaN, NaN] as Point, goals: [NaN, NaN] as Point };
	for (const { name, value } of [...before, ...after]) {
		const [role, pair] = [roleOf(name), pairOf(value)];
		const pairs = pair ? [pair] : itemsOf(value).map(pairOf);
		if (role === 'start' && pair) ends.start = pair;
		if (role === 'goals' && pairs.length > 0 && pairs.every((it) => it !== undefined))
			ends.goals = pairs;
		const [, stem = '', isFirst] = HALF.exec(bare(name)) ?? [];
		const half = roleOf(SHORT.get(stem) ?? stem);
		if (typeof value === 'number' && (half === 'start' || half === 'goals'))
			halves[half][isFirst ? 0 : 1] = value;
	}
	if (halves.start.every(Number.isInteger)) ends.start ??= halves.start;
	if (halves.goals.every(Number.isInteger)) ends.goals ??= [halves.goals];
	const code = statements.map((it) => it.text).join('\n');
	// A legend is prose, so this alone is looked for in comments too.
	const prose = text.length < 100_000 ? text : text.slice(0, 50_000) + text.slice(-50_000);
	const isYx =
		/\[\w{0,9}y\w{0,2}\]\[\w{0,9}x\w{0,2}\]/.test(code) && !/y\w?, ?\w{0,9}x\w? ?=/.test(code);
	return { ...ends, axes: isYx ? 'x-y' : undefined, saysZeroIsWall: ZERO_IS_WALL.test(prose) };
}

function pairOf(value: Value): Point | undefined {
	const items = itemsOf(value);
	const isWhole = (item: Value): boolean => !isContainer(item) && /^-?\d+$/.test(String(item));
	return items.length === 2 && items.every(isWhole) ? (items.map(Number) as Point) : undefined;
}
