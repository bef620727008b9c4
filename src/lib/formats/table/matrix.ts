import { Refusal, quote } from '../../base/refusal.ts';
import { Ambiguity } from '../ambiguity.ts';
import { Context, counted } from '../context.ts';
import type { Cell } from '../draft/attributes.ts';
import { plays } from '../draft/column-names.ts';
import type { Draft } from '../draft/draft.ts';
import { isInfinite, isNumeric } from '../draft/numbers.ts';
import { isDash, noteTitles, rowOf } from './sections.ts';
import type { Row } from './sections.ts';
import type { Table } from './split-table.ts';

export interface Matrix {
	names: string[];
	/** The rows of values, each with the node that its edges leave. */
	rows: (Row & { from: string })[];
	titles: Row[];
	/** From a last column or a last row that is called h. */
	estimates?: { id: string; line: number; value?: Cell }[];
}

const isBlank = (cell = ''): boolean =>
	isDash(cell) || /^([.·∅x×/_]?|n\/?a|nan|none|null|false)$/i.test(cell);
const isZero = (cell = ''): boolean => /^[-+]?(0+([.,]0*)?|[.,]0+)(e[-+]?\d+)?$/i.test(cell);
const isNoEdge = (cell?: string): boolean => isBlank(cell) || isZero(cell) || isInfinite(cell!);
const isValue = (cell: string): boolean => isBlank(cell) || isNumeric(cell) || cell === 'true';

/** The table as a matrix, if it is one. `labels` names the nodes of one that is only numbers. */
export function findMatrix(table: Table, context: Context, labels?: string[]): Matrix | undefined {
	const { shape } = context.options;
	if (shape && shape !== 'matrix') return undefined;
	for (let top = 0; top < Math.min(table.head.length, 8); top++) {
		const found = matrixAt(table, top, context, labels);
		if (found) return { ...found, titles: table.head.slice(0, top) };
		const { cells } = table.head[top];
		if (cells.length > 1 && cells.slice(2).some(isNumeric) && cells.slice(2).every(isValue)) break;
		// A pair of numbers over another is an edge, not a title.
		const isPair = cells.length === 2 && cells.every(isNumeric) && cells.join() !== '0,1';
		if (isPair && table.head[top + 1]?.cells.length === 2) break;
	}
	if (shape)
		throw new Refusal('This is not a matrix: it needs as many rows of numbers as columns.');
	return undefined;
}

/** Whether the first rows have the same names along the top and down the side. */
export function hasLabels([first, ...below]: Row[]): boolean {
	const names = new Set(first?.cells.slice(1));
	const head = below.slice(0, Math.min(names.size - 1, 3));
	const isCorner =
		names.size > 1 &&
		(first.cells[0] === '' || !first.cells.some(isNumeric) || /[\\/]/.test(first.cells[0]));
	const isRow = ({ cells: [name, ...rest] }: Row): boolean =>
		name !== '' &&
		names.has(name) &&
		((first.cells[0] === '' && !isNumeric(name)) ||
			rest.every((cell) => isValue(cell) || cell.startsWith('=')));
	return isCorner && !names.has('') && head.length > 0 && head.every(isRow);
}

/** Whether a table that looks like typed edges is a matrix, whose dashes mean "no edge". */
export function isDashedMatrix(table: Table): boolean {
	const { head } = table;
	const isEdge = ({ cells }: Row): boolean => cells.length <= 4 && isDash(cells[1]);
	if (head.every(isEdge) || !head.some(({ cells }) => cells.some(isDash))) return false;
	const isTyped = ({ cells }: Row): boolean =>
		cells.some((cell, at) => at > 0 && isDash(cell) && !isValue(cells[at + 1] ?? ''));
	if (table.delimiter?.startsWith(' ') && head.some(isTyped)) return false;
	try {
		return findMatrix(table, new Context()) !== undefined;
	} catch (fault) {
		if (!(fault instanceof Refusal)) throw fault;
		return hasLabels(head);
	}
}

function namesEstimates(name: string): boolean {
	return (
		(plays(name, 'h') && !/^h\d$/i.test(name)) || /^(distance|estimate\w*|sld) to /i.test(name)
	);
}

/** The h values may stand right beside the names of the rows. */
function withEstimatesLast(rows: Row[]): Row[] {
	const [, second = '', ...names] = rows[0].cells;
	const isMatrix = rows.length > 2 && rows.slice(1).every(({ cells }) => names.includes(cells[0]));
	if (second === 'H' || !namesEstimates(second) || !isMatrix) return rows;
	return rows.map(({ line, cells, values = cells }) =>
		rowOf(line, [values[0], ...names.map((_, at) => values[at + 2] ?? ''), values[1] ?? ''])
	);
}

/** Takes off a last column or a last row of h values. A node called H has both, or neither. */
function withoutEstimates(written: Row[]): Pick<Matrix, 'estimates'> & { rows: Row[] } {
	const rows = withEstimatesLast(written);
	const [{ cells: names }, ...below] = rows;
	const side = below.map(({ cells }) => cells[0]);
	const isH = (own: string[], across: string[]): boolean => {
		const [before = '', name = ''] = own.slice(-2);
		const isNextLetter = before + name === 'GH' || before + name === 'gh';
		return own.length > 2 && namesEstimates(name) && !across.includes(name) && !isNextLetter;
	};
	if (isH(names, side) && side.every((name) => names.includes(name))) {
		// The header has no cell over the rows' names where spaces set the columns off.
		const at = names.length - Number(!side.includes(names[0]));
		const estimates = below.map(({ line, cells, values }) => ({
			id: cells[0],
			line,
			value: (values ?? cells)[at]
		}));
		const cut = below.map((row) => ({ ...row, cells: row.cells.slice(0, at) }));
		return { estimates, rows: [{ ...rows[0], cells: names.slice(0, -1) }, ...cut] };
	}
	if (!isH(side, names) || !side.slice(0, -1).every((name) => names.includes(name)))
		return { rows };
	const { line, cells, values } = below.at(-1)!;
	const ids = side.includes(names[0]) ? names : names.slice(1);
	const estimates = ids.map((id, at) => ({ id, line, value: (values ?? cells)[at + 1] }));
	return { estimates, rows: rows.slice(0, -1) };
}

function matrixAt(
	table: Table,
	top: number,
	context: Context,
	labels?: string[]
): Omit<Matrix, 'titles'> | undefined {
	const { cells: header, line } = table.head[top];
	if (header.length < 2) return undefined;
	const all: Row[] = [];
	for (const row of table.rows()) {
		if (row.line >= line && all.push(row) > header.length + top + 2) break;
	}
	// Rows of a Python list may share a line.
	const start = all.findIndex(({ cells }) => cells.join() === header.join());
	const { rows, estimates } = withoutEstimates(all.slice(Math.max(0, start)));
	const first = rows[0].cells;
	const below = rows.slice(1);
	const rowNames = below.map(({ cells }) => cells[0]);
	const labelled = (each: Row[]): Matrix['rows'] =>
		each.map((row) => ({
			...row,
			from: row.cells[0],
			cells: row.cells.slice(1),
			values: row.values?.slice(1)
		}));
	const numbered = (each: Row[], names: string[]): Matrix['rows'] =>
		each.map((row, at) => ({ ...row, from: names[at] }));

	// Names along the top and down the side, with or without a corner cell.
	const isNumbers = first.every(isValue) && first[0] !== '';
	for (const names of [first.slice(1), first]) {
		const known = new Set(names);
		const isSquare = known.size === names.length && new Set(rowNames).size === rowNames.length;
		const isCornered = first[0] === '' || /[\\/]/.test(first[0]);
		const isWhole =
			names.length === rowNames.length && below.every(({ cells }) => cells.slice(1).every(isValue));
		const isWide = below.every(({ cells }) => cells.length === names.length + 1) && names === first;
		if (names.length < 2 || !isSquare || below.length === 0 || (isNumbers && !isWide)) continue;
		const agree = rowNames.filter((name) => known.has(name)).length;
		if (
			agree === rowNames.length &&
			(isWhole || isCornered || (names.length > 2 && agree === names.length))
		) {
			return { names, rows: labelled(below), estimates };
		}
		if (isCornered && agree * 2 > rowNames.length) {
			const stray = below.find(({ cells }) => !known.has(cells[0]))!;
			throw new Refusal(
				`Line ${stray.line}: the matrix has a row ${quote(stray.cells[0])}, but no such column.`
			);
		}
	}

	const isGrid = (each: Row[], skip: number): boolean =>
		each.every(
			({ cells }) => cells.length - skip === each.length && cells.slice(skip).every(isValue)
		);
	const isNamed = !first.some(isNumeric) && new Set(first).size === first.length;
	if (
		isNamed &&
		below.length === first.length &&
		isGrid(below, 0) &&
		hasEmptyDiagonal(below, 0, context)
	) {
		return { names: first, rows: numbered(below, first) };
	}
	if (
		!isNumeric(first[0]) &&
		rows.length > 2 &&
		isGrid(rows, 1) &&
		hasEmptyDiagonal(rows, 1, context)
	) {
		return { names: rows.map(({ cells }) => cells[0]), rows: labelled(rows) };
	}
	if (!isGrid(rows, 0) || !(labels?.length === rows.length || isBareMatrix(rows, context)))
		return undefined;
	const names = labels?.length === rows.length ? labels : rows.map((_, at) => String(at));
	if (names.every((name, at) => name === String(at))) {
		const isBinary = rows.every(({ cells }) => cells.every((cell) => /^[01]$/.test(cell)));
		const others = [...(isBinary ? ['grid'] : []), ...(rows.length <= 3 ? ['edges'] : [])];
		context.guess('The rows were read as a matrix, with nodes numbered from 0.', 'shape', others);
	}
	return { names, rows: numbered(rows, names) };
}

function hasEmptyDiagonal(rows: Row[], skip: number, context: Context): boolean {
	return (
		context.options.shape === 'matrix' || rows.every(({ cells }, at) => isNoEdge(cells[at + skip]))
	);
}

/** Three rows of three numbers may be three edges, and a square of 0s and 1s may be a maze. */
function isBareMatrix(rows: Row[], context: Context): boolean {
	if (context.options.shape === 'matrix') return true;
	const isEdge = ({ cells: [from, to] }: Row): boolean =>
		/^\d+$/.test(from) && /^\d+$/.test(to) && from !== to;
	const isSymmetric = rows.every(({ cells }, y) =>
		cells.every((cell, x) => cell === rows[x].cells[y])
	);
	const couldBeEdges = rows.length <= 3 && rows.every(isEdge);
	const isEmpty = hasEmptyDiagonal(rows, 0, context);
	if (isEmpty && (isSymmetric || !couldBeEdges)) return true;
	if (!isEmpty && couldBeEdges) {
		context.guess('Each row was read as an edge.', 'shape', ['matrix']);
		return false;
	}
	const reason = `These ${rows.length} rows of ${rows.length} numbers may or may not be a matrix of costs.`;
	throw new Ambiguity(reason, 'shape', ['matrix', rows.length <= 3 ? 'edges' : 'grid']);
}

/** Programs write -1 for "no edge", or a number such as 9999 that is far above every cost. */
function standInForNoEdge(rows: Row[]): string | undefined {
	const values = new Set<string>();
	for (const { cells } of rows) for (const cell of cells) values.add(cell);
	if (values.has('-1')) return '-1';
	const huge = [...values].find((cell) => /^(9{3,}|10{6,}|2147483647)$/.test(cell));
	const others = [...values].filter((cell) => cell !== huge && !isNoEdge(cell));
	const isFarAbove = others.every((cell) => Number(cell) * 5 <= Number(huge));
	return others.length > 0 && isFarAbove ? huge : undefined;
}

export function readMatrix(matrix: Matrix, draft: Draft, context: Context): void {
	const { names, rows, titles, estimates = [] } = matrix;
	noteTitles(titles, context);
	const hasCell = (test: (cell: string) => boolean): boolean =>
		rows.some(({ cells, from }) => cells.some((cell, at) => names[at] !== from && test(cell)));
	const hasZeros = hasCell(isZero);
	const zeroIsCost = hasZeros && hasCell(isInfinite);
	const standIn = hasCell(isNoEdge) ? undefined : standInForNoEdge(rows);
	if (hasZeros) {
		context.note(
			zeroIsCost
				? 'Infinity marks "no edge" here, so 0 is an edge that costs nothing.'
				: 'A 0 in the matrix was read as "no edge".'
		);
	}
	if (standIn) context.note(`A ${standIn} in the matrix was read as "no edge".`);

	draft.facts.directed = true;
	draft.direction = 'as listed';
	for (const name of names) draft.node(name, rows[0].line);
	for (const { id, line, value } of estimates) draft.describe(id, line, 'h', value);
	for (const { line, from, cells, values } of rows) {
		const isShort = cells.length < names.length && draft.delimiter?.startsWith(' ');
		if (cells.length > names.length || isShort) {
			throw new Refusal(
				`Line ${line} has ${counted(cells.length, 'value')}, and the matrix has ${names.length} columns.`
			);
		}
		cells.forEach((cell, at) => {
			const isFree = zeroIsCost && isZero(cell) && names[at] !== from;
			if ((isNoEdge(cell) && !isFree) || cell === standIn) return;
			draft.edges.set(
				draft.edge(from, names[at], line),
				'cost',
				cell === 'true' ? 1 : (values ?? cells)[at]
			);
		});
	}
}
