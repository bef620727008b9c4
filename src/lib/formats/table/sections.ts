import { Refusal, quote } from '../../base/refusal.ts';
import type { Context } from '../context.ts';
import type { Cell } from '../draft/attributes.ts';
import { plays } from '../draft/column-names.ts';
import type { Role } from '../draft/column-names.ts';
import type { Draft } from '../draft/draft.ts';
import { isNumeric } from '../draft/numbers.ts';

export interface Row {
	line: number;
	/** Trimmed, with no blanks at the end. */
	cells: string[];
	/** The same cells, in a row of a sheet that has numbers: those stay numbers. */
	values?: Cell[];
	/** How much of the text has been read, from 0 to 1. */
	done?: number;
}

/** Adds one row under a header to the draft. */
export type RowReader = (row: Row) => void;

const NODE_FACTS: Role[] = ['h', 'x', 'lat', 'zone'];

const indexOf = (cells: string[], role: Role): number =>
	cells.findIndex((cell) => plays(cell, role));

export function rowOf(line: number, all: Cell[]): Row {
	const values = all.slice(0, all.findLastIndex((cell) => cell !== '') + 1);
	const hasNumbers = values.some((cell) => typeof cell === 'number');
	return { line, cells: values.map(String), ...(hasNumbers && { values }) };
}

/** What a table has where there is nothing to say. */
export function isDash(cell = ''): boolean {
	return /^(-{1,3}|[‐‑‒–—―−])$/.test(cell);
}

/** The columns of an edge's two ends, if the row names them. */
export function endColumns(cells: string[]): [from: number, to: number] | undefined {
	const plain = (role: 'from' | 'to', word: RegExp): number => {
		const exact = cells.findIndex((cell) => word.test(cell));
		return exact >= 0 ? exact : indexOf(cells, role);
	};
	const from = plain('from', /^(from|source)$/i);
	const to = from < 0 ? -1 : plain('to', /^(to|target)$/i);
	// "u,v,3" and "start,end,3" are edges.
	return to < 0 || cells.some(isNumeric) ? undefined : [from, to];
}

export function isNodeHeader(cells: string[]): boolean {
	if (cells.length < 2 || cells.some(isNumeric) || endColumns(cells)) return false;
	const hasName = indexOf(cells, 'id') >= 0 || indexOf(cells, 'label') >= 0;
	// A matrix may have nodes called N, H and X.
	const isLetters = cells.length > 4 && cells.slice(1).every((cell) => cell.length === 1);
	const isEdge = cells.length === 2 && cells.every((cell) => cell.length === 1);
	return hasName && !isLetters && !isEdge && NODE_FACTS.some((role) => indexOf(cells, role) >= 0);
}

/** A node and its neighbours, and perhaps its h value in a third column. */
export function isListHeader(header: string[]): boolean {
	const cells = header.filter((cell, at) => at === 0 || !plays(cell, 'h'));
	return (
		header.length <= 3 &&
		cells.length === 2 &&
		/s( |$)| to$|children/i.test(cells[1]) &&
		plays(cells[1], 'neighbors')
	);
}

export function isHeader(cells: string[]): boolean {
	if (cells.length < 2 || cells.some(isNumeric)) return false;
	return endColumns(cells) !== undefined || isNodeHeader(cells) || isListHeader(cells);
}

/** A typed edge is no header, even between nodes called "from" and "to". */
export function hasHeader(rows: Row[]): boolean {
	return rows.some(({ cells }) => !/\s(--|->)\s/.test(cells.join(' ')) && isHeader(cells));
}

export function edgeReader(
	header: string[],
	[from, to]: number[],
	draft: Draft,
	context: Context
): RowReader {
	const names = distinctNames(header);
	const costs = names.flatMap((name, at) =>
		at !== from && at !== to && (plays(name, 'cost') || plays(name, 'measure')) ? [at] : []
	);
	return (row) => {
		const { line, cells } = row;
		requireFit(row, names);
		if (!cells[from] || !cells[to]) {
			// A row with one name and nothing else is a node with no edges.
			if (
				cells[from] &&
				cells.filter(Boolean).length === 1 &&
				draft.delimiter !== ' ' &&
				!/[\s,;:]/.test(cells[from])
			) {
				draft.node(cells[from], line);
				return;
			}
			throw new Refusal(`Line ${line}, ${quote(cells.join(' '))}, does not name two nodes.`);
		}
		if (costs.length > 0 && costs.every((at) => isDash(cells[at]))) {
			for (const end of [from, to]) draft.node(cells[end], line);
			return context.note('A dash for a cost was read as "no edge".');
		}
		const edge = draft.edge(cells[from], cells[to], line);
		(row.values ?? cells).forEach(
			(cell, at) => at !== from && at !== to && draft.edges.set(edge, names[at], cell)
		);
	};
}

/** `key` is the column that names the node. */
export function nodeReader(header: string[], key: number, draft: Draft): RowReader {
	const names = distinctNames(header);
	const seen = new Map<string, string>();
	return (row) => {
		const { line, cells } = row;
		requireFit(row, names);
		const [id, whole] = [cells[key] ?? '', cells.join('\n')];
		if ((seen.get(id) ?? whole) !== whole) {
			throw new Refusal(`Line ${line} describes ${quote(id)} a second time, and differently.`);
		}
		seen.set(id, whole);
		draft.node(id, line);
		(row.values ?? cells).forEach(
			(cell, at) => at !== key && draft.describe(id, line, names[at], cell)
		);
	};
}

/** The columns that could name a node, the likeliest first. */
export function keyColumns(header: string[]): number[] {
	const found = (role: Role): number[] =>
		header.flatMap((cell, at) => (plays(cell, role) ? [at] : []));
	return [...new Set([...found('id'), ...found('label'), 0])];
}

export function noteTitles(rows: Row[], context: Context): void {
	for (const { line, cells } of rows) {
		context.note(
			`Line ${line}, ${quote(cells.filter(Boolean).join(' '))}, was skipped as a title.`
		);
	}
}

function distinctNames(header: string[]): string[] {
	const seen = new Set<string>();
	return header.map((cell, at) => {
		const name = cell === '' ? `unnamed ${at + 1}` : seen.has(cell) ? `${cell} (${at + 1})` : cell;
		seen.add(cell);
		return name;
	});
}

function requireFit({ line, cells }: Row, names: string[]): void {
	if (cells.length <= names.length) return;
	throw new Refusal(
		`Line ${line}, ${quote(cells.join(' '))}, has ${cells.length} values, and the table has ${names.length} columns. Put quotes around a name or a number that holds the separator.`
	);
}
