import { Refusal, quote } from '../../base/refusal.ts';
import { Ambiguity } from '../ambiguity.ts';
import type { Context } from '../context.ts';
import { plays } from '../draft/column-names.ts';
import type { Draft } from '../draft/draft.ts';
import { isNumeric } from '../draft/numbers.ts';
import { isSymbol, requireGraphLike } from '../draft/plausible.ts';
import { readStatements } from '../text/statements.ts';
import { underCounts } from './counts.ts';
import { takeEstimates } from './estimates.ts';
import { findMatrix, readMatrix } from './matrix.ts';
import { reshaped } from './reshape.ts';
import {
	edgeReader,
	endColumns,
	isHeader,
	isListHeader,
	isNodeHeader,
	keyColumns,
	nodeReader,
	noteTitles
} from './sections.ts';
import type { Row, RowReader } from './sections.ts';
import type { Table } from './split-table.ts';

const KINDS = new Map([
	[',', 'CSV'],
	[';', 'CSV'],
	['\t', 'TSV'],
	['|', 'Markdown']
]);

/** Adds a table of edges, of neighbours or of costs between every two nodes to the draft. */
export function readTable(written: Table, draft: Draft, context: Context, labels?: string[]): void {
	const { header, shape } = context.options;
	const table =
		(shape === 'matrix' || shape === 'lists' ? undefined : reshaped(written)) ?? written;
	const kind = KINDS.get(table.delimiter ?? '');
	const call = (name: string): string => (context.format = kind ? `${name} (${kind})` : name);
	draft.delimiter = table.delimiter;
	if (table.head.length === 0) throw new Refusal('The table is empty.');

	const matrix = findMatrix(table, context, labels);
	if (matrix) {
		call('Matrix');
		return readMatrix(matrix, draft, context);
	}
	const top = header === 'no' ? -1 : findHeader(table.head);
	if (top >= 0) noteTitles(table.head.slice(0, top), context);
	if (shape === 'lists' || (top >= 0 && isListHeader(table.head[top].cells))) {
		call('Adjacency lists');
		const hColumn = table.head[top]?.cells.findIndex((cell, at) => at > 0 && plays(cell, 'h'));
		return readLists(
			table,
			top >= 0 ? top + 1 : Number(header === 'yes'),
			hColumn ?? -1,
			draft,
			context
		);
	}
	call('Edge list');
	draft.isTable = true;
	if (top < 0) return readUnnamed(table, draft, context);
	readRows(table, top, undefined, draft, context);
	if (draft.edgeCount > 0) return takeEstimates(draft, context);
	throw new Refusal(
		isNodeHeader(table.head[top].cells)
			? 'This is a table of nodes, with no edges. Open it beside the edges, with --nodes.'
			: 'The table is empty: it has a header and no edges.'
	);
}

/** The first row that names its columns, unless rows of edges come before it. */
function findHeader(head: Row[]): number {
	const top = head.findIndex(({ cells }) => isHeader(cells));
	if (top < 0) return top;
	const { cells } = head[top];
	const others = head.filter((row) => row.cells.join() !== cells.join());
	const isNode = (name: string): boolean =>
		others.some((row) => row.cells.slice(0, 2).includes(name));
	// "start,end" and "u,v" are edges where other rows have those nodes.
	if (cells.length === 2 && cells.some(isNode) && !/^(from|source)$/i.test(cells[0])) return -1;
	const isEdge = ({ cells }: Row): boolean =>
		cells.length === 3
			? isNumeric(cells[2]) && cells.every(Boolean)
			: cells.length === 2 && cells.every(isSymbol);
	const above = head.slice(0, top);
	const isTitled = cells.length > 2 && !isNodeHeader(cells) && above.filter(isEdge).length < 2;
	return !isTitled && above.some(isEdge) ? -1 : top;
}

/** Reads from row `top` on. A later header starts a new table, such as nodes under edges. */
function readRows(
	table: Table,
	top: number,
	first: RowReader | undefined,
	draft: Draft,
	context: Context
): void {
	let [read, at, lastLine, header] = [first, 0, 0, ''];
	let caption: Row | undefined;
	for (const row of table.rows()) {
		if (at++ < top) continue;
		const { cells, line } = row;
		const isAfterGap = line > lastLine + 1;
		lastLine = line;
		context.progress(row.done ?? 0);
		if (header.startsWith(`${cells[0]}\n`) && cells.join('\n') === header) continue;
		if (
			(!read || isAfterGap || caption) &&
			isHeader(cells) &&
			!(read && cells.some((cell) => draft.has(cell)))
		) {
			const ends = endColumns(cells);
			read = ends
				? edgeReader(cells, ends, draft, context)
				: nodeReader(cells, keyColumns(cells)[0], draft);
			header = cells.join('\n');
			if (caption) noteTitles([caption], context);
			caption = undefined;
			continue;
		}
		if (caption) read?.(caption);
		caption = isAfterGap && cells.length === 1 ? row : undefined;
		if (!caption) read?.(row);
	}
	if (caption) read?.(caption);
}

/** With no header that we know, the first two columns are an edge's ends. */
function readUnnamed(table: Table, draft: Draft, context: Context, mayBeCounted = true): void {
	const { head } = table;
	const widths = head.map(({ cells }) => cells.filter(Boolean).length);
	const width = widths.toSorted((a, b) => a - b)[widths.length >> 1];
	const isSpaced = table.delimiter === ' ';
	const hasCosts = head.some(({ cells }) => cells.slice(2).some(isNumeric));
	if (
		width < 2 ||
		(isSpaced && head.some(({ cells }) => /^[-*•+]$/.test(cells[0]))) ||
		(isSpaced && width > 3 && !head.some(({ cells }) => isNumeric(cells[2] ?? '')))
	) {
		if (!hasCosts && head.every(({ cells }) => cells.every(isSymbol)) && width > 1)
			throw askForLists(head[0]);
		throw new Refusal(
			`This does not look like a graph. Line ${head[0].line} has ${quote(head[0].cells.join(' '))}, where an edge would be like A B 3 or A -> B: 3. Put quotes around a name with spaces.`
		);
	}
	const isTitle = (row: Row, at: number): boolean =>
		widths[at] !== width &&
		!row.cells.every(isSymbol) &&
		!(isSpaced ? row.cells.slice(2).slice(-1) : row.cells.slice(2)).some(isNumeric) &&
		!recurs(row, table);
	const isCount = (row: Row, at: number): boolean => widths[at] === 1 && isNumeric(row.cells[0]);
	let top = Math.max(
		0,
		head.findIndex((row, at) => !isTitle(row, at) && !isCount(row, at))
	);
	noteTitles(head.slice(0, top), context);

	const edges = mayBeCounted ? underCounts(table, top, context) : undefined;
	if (edges) return readUnnamed(edges, draft, context, false);
	const isNamed = mayBeCounted && startsWithHeader(table, top, context);
	if (!isNamed) weighAgainstLists(table, top, context);
	const names = Array.from(
		{ length: Math.max(width, ...head.slice(top).map(({ cells }) => cells.length)) },
		(_, at) => `column ${at + 1}`
	);
	if (isNamed) {
		const { line, cells } = head[top++];
		if (!cells.every(isNumeric)) names.splice(0, names.length, ...cells);
		const text = `Line ${line} was read as a header, and the first two columns as each edge's ends.`;
		context.guess(text, 'header', ['no']);
	} else if (names.length > 2 && !hasCosts && context.options.cost === undefined) {
		const wide = head.slice(top).find(({ cells }) => cells.length > 2)!;
		if (wide.cells.every(isSymbol)) throw askForLists(wide);
		names[2] = 'cost';
	} else if (width <= 3) {
		names.splice(2, names.length, 'cost');
	}
	readRows(table, top, edgeReader(names, [0, 1], draft, context), draft, context);
	const isClear = hasCosts && width === 3 && (!isNamed || plays(names[2] ?? '', 'measure'));
	if (!isClear && !isTree(head.slice(top))) requireGraphLike(draft, 'edges', context);
}

function startsWithHeader(table: Table, top: number, context: Context): boolean {
	if (context.options.header) return context.options.header === 'yes';
	const [first, ...rest] = table.head.slice(top);
	const { line, cells } = first;
	const ask = (doubt: string): Ambiguity =>
		new Ambiguity(`Line ${line}, ${quote(cells.join(' '))}, could be ${doubt}.`, 'header', [
			'yes',
			'no'
		]);
	if (rest.length === 0) return false;

	if (cells.slice(2).some(isNumeric) || recurs(first, table)) return false;
	const overNumbers = cells.some(
		(cell, at) => !isNumeric(cell) && rest.every((row) => isNumeric(row.cells[at] ?? ''))
	);
	if (cells.slice(2).some((cell) => plays(cell, 'measure') || plays(cell, 'cost'))) return true;
	if (cells.slice(0, 2).every(isSymbol) && !overNumbers) return false;
	if (overNumbers && !cells.slice(0, 2).every(isSymbol)) return true;
	const hangsTogether = rest.some((row) => rest.some((other) => other.cells[0] === row.cells[1]));
	if (overNumbers || hangsTogether) throw ask('a header or an edge');
	return false;
}

/** Whether either of the row's first two cells is an end of another row. */
function recurs({ cells, line }: Row, table: Table): boolean {
	const names = cells
		.slice(0, 2)
		.filter((cell) => cell !== '' && (!isNumeric(cell) || isNumeric(cells[0])));
	let isPassed = false;
	for (const row of table.rows()) {
		if (!isPassed && row.line === line) isPassed = true;
		else if (names.includes(row.cells[0]) || names.includes(row.cells[1])) return true;
	}
	return false;
}

/** One node with several neighbours, none of which is a number. */
function isTree(rows: Row[]): boolean {
	const isPair = ({ cells }: Row): boolean =>
		cells.length === 2 && cells[0] === rows[0].cells[0] && !isNumeric(cells[1]);
	return rows.length > 1 && rows.every(isPair);
}

/** Rows of numbers that each start with a new node, and name only nodes, may be lists. */
function weighAgainstLists({ head, delimiter }: Table, top: number, context: Context): void {
	const rows = head.slice(top).map(({ cells }) => cells);
	const heads = new Set(rows.map((cells) => cells[0]));
	const isNode = (cell: string): boolean => /^\d+$/.test(cell) && Number(cell) <= rows.length;
	const isList = (cells: string[]): boolean =>
		cells.every(isNode) && new Set(cells).size === cells.length;
	if (context.options.shape || !delimiter || heads.size < rows.length || !rows.every(isList))
		return;
	if (rows.some(({ length }) => length !== rows[0].length || length > 3)) {
		const reason = 'These rows are no edges. Each may be a node and its neighbours.';
		throw new Ambiguity(reason, 'shape', ['lists']);
	}
	if (rows[0].length === 3)
		context.guess('Each row was read as an edge and its cost.', 'shape', ['lists']);
}

function askForLists({ line, cells }: Row): Ambiguity {
	const reason = `Line ${line} has ${quote(cells[2] ?? cells[0])} where a cost would be. Each row may be a node and its neighbours.`;
	return new Ambiguity(reason, 'shape', ['lists']);
}

/** A node and then its neighbours, in one cell or in many. They are read as typed lists are. */
function readLists(
	table: Table,
	top: number,
	hColumn: number,
	draft: Draft,
	context: Context
): void {
	const lines: string[] = [];
	let at = 0;
	for (const { line, cells, values } of table.rows()) {
		if (at++ < top) continue;
		const [node, ...neighbors] = cells.filter((_, column) => column !== hColumn);
		if (hColumn > 0) draft.describe(node, line, 'h', (values ?? cells)[hColumn]);
		const list =
			neighbors.length === 1
				? neighbors
				: neighbors
						.filter(Boolean)
						.map((cell) => (/[()]/.test(cell) ? cell : JSON.stringify(cell)));
		lines[Math.max(line - 1, lines.length)] = `${JSON.stringify(node)}: ${list.join(', ')}`;
	}
	readStatements(lines.join('\n'), draft, context);
}
