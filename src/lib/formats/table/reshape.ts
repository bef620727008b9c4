// Tables of edges as print sets them, turned into the plain kind: a row an edge, a column an end.
import { Refusal, quote } from '../../base/refusal.ts';
import { plays } from '../draft/column-names.ts';
import { isNumeric } from '../draft/numbers.ts';
import { wayOfArrow } from '../text/statement.ts';
import { endColumns, isDash, isHeader, rowOf } from './sections.ts';
import type { Row } from './sections.ts';
import { lazyTable, tableOf } from './split-table.ts';
import type { Table } from './split-table.ts';

const TITLE_ROWS = 4;
const LONGEST_CELL = 200;
/** The likeliest first: a hyphen may be part of a name. */
const JOINTS = [
	/ ?(<?[-=–—]{1,3}>|<[-–—]{1,3}|[→⟶⇒➔←⟵↔⟷]) ?/,
	/ ?(-{2,3}|[–—]| - ) ?/,
	/ (to) /,
	/(-)/
];
const PAIR = /^[({[]? ?([^,(){}[\]]+?) ?, ?([^,(){}[\]]+?) ?[)}\]]?$/;

/** The table with an edge a row and each end in a column, if it was laid out in another way. */
export function reshaped(table: Table): Table | undefined {
	const upright = transposed(table) ?? table;
	const single = unfolded(upright) ?? upright;
	const split = withEndsApart(single);
	return (
		split ??
		(single.head.some(({ cells }) => endColumns(cells)) && single !== table ? single : undefined)
	);
}

/** A row of edges over a row of their costs, or rows called "from", "to" and "cost". */
function transposed({ head, delimiter }: Table): Table | undefined {
	const side = head.map(({ cells }) => cells[0]);
	const isAcross = plays(side[0] ?? '', 'edge')
		? head.length === 2
		: head.length === 3 && endColumns(side);
	if (!isAcross || !plays(side.at(-1)!, 'measure') || head[0].cells.length < 3) return undefined;
	const width = Math.max(...head.map(({ cells }) => cells.length));
	const rows = Array.from({ length: width }, (_, at) =>
		rowOf(
			head.at(-1)!.line,
			head.map((row) => (row.values ?? row.cells)[at] ?? '')
		)
	);
	return { ...tableOf(rows), delimiter };
}

/** To save paper, a header may repeat along its row, with several edges in each row under it. */
function unfolded(table: Table): Table | undefined {
	const isRepeated = ({ cells }: Row): boolean =>
		cells.lastIndexOf(cells[0]) > 1 && (plays(cells[0], 'edge') || plays(cells[0], 'from'));
	const header = table.head.slice(0, TITLE_ROWS).find(isRepeated);
	if (!header) return undefined;
	const { cells, line } = header;
	const period = cells.indexOf(cells[0], 2);
	if (cells.some((cell, at) => cell !== cells[at % period])) return undefined;
	return lazyTable(table.delimiter, function* () {
		for (const row of table.rows()) {
			if (row.line < line) yield row;
			else if (row.line === line) yield rowOf(line, cells.slice(0, period));
			for (let at = 0; row.line > line && at < row.cells.length; at += period) {
				const part = rowOf(row.line, (row.values ?? row.cells).slice(at, at + period));
				if (part.cells.length > 0) yield part;
			}
		}
	});
}

/** An edge in one cell, as `A→B`, `A-B`, `(A, B)` or, under the heading "Edge", `AB`. */
function withEndsApart(table: Table): Table | undefined {
	const { head, delimiter } = table;
	if (head.some(({ cells }) => isHeader(cells))) return undefined;
	const isEdgeHeading = (cell: string): boolean => plays(cell, 'edge');
	const headed = head
		.slice(0, TITLE_ROWS)
		.findIndex(({ cells }) => cells.length > 1 && cells.some(isEdgeHeading));
	const column = Math.max(0, head[headed]?.cells.findIndex(isEdgeHeading) ?? 0);
	const isCosted = ({ cells }: Row): boolean =>
		cells.length === 2 && (isNumeric(cells[1]) || isDash(cells[1]));
	// With no such heading, typed edges are read as they stand.
	if (headed < 0 && delimiter !== '|' && delimiter !== undefined) return undefined;
	const first = headed >= 0 ? headed + 1 : head.findIndex(isCosted);
	const body = head.slice(first);
	if (first < 0 || (headed < 0 && !body.every(isCosted))) return undefined;
	// "Road, Town, km" may have its two ends in two columns, as any table may.
	const next = head[headed]?.cells[column + 1] ?? '';
	const isKnown = (['line', 'oneWay', 'type', 'color', 'measure', 'cost'] as const).some((role) =>
		plays(next, role)
	);
	if (!isKnown && body.every(({ cells }) => /\p{L}/u.test(cells[column + 1] ?? '')))
		return undefined;
	const endsIn = (cell = ''): string[] | undefined => splitEdge(cell, headed >= 0);
	const splits = body.filter(({ cells }) => cells.length > 1 && endsIn(cells[column]));
	if (splits.length * 2 <= body.length) return undefined;
	if (delimiter === ' ' && body.some(({ cells }) => cells.length !== head[headed].cells.length))
		return undefined;

	const names = head[first - 1]?.cells.length > 1 ? head[first - 1].cells : ['edge', 'cost'];
	return lazyTable(delimiter, function* () {
		yield* head.slice(0, Math.max(0, first - Number(names === head[first - 1]?.cells)));
		const header = ['from', 'to', 'direction', ...names.toSpliced(column, 1)];
		yield { line: body[0].line - 1, cells: header };
		let [at, isNodes] = [0, false];
		for (const row of table.rows()) {
			if (at++ < first || row.cells.join() === names.join()) continue;
			isNodes ||= isHeader(row.cells);
			const ends = isNodes ? undefined : endsIn(row.cells[column]);
			if (ends) yield rowOf(row.line, [...ends, ...(row.values ?? row.cells).toSpliced(column, 1)]);
			else if (isNodes) yield row;
			else {
				throw new Refusal(
					`Line ${row.line} has ${quote(row.cells[column] ?? '')}, where an edge would be like A-B or A→B.`
				);
			}
		}
	});
}

/** An edge's two ends, and its direction if it shows one. */
function splitEdge(cell: string, mayBeLetters: boolean): string[] | undefined {
	if (cell.length > LONGEST_CELL) return undefined;
	for (const joint of JOINTS) {
		const [from, arrow, to, ...more] = cell.replace(/^\((.*)\)$/, '$1').split(joint);
		if (arrow === undefined) continue;
		return from && to && more.length === 0
			? [from.trim(), to.trim(), wayOfArrow(arrow) ?? '']
			: undefined;
	}
	const ends = PAIR.exec(cell) ?? (mayBeLetters ? /^(\p{L}) ?(\p{L})$/u.exec(cell) : null);
	return ends ? [ends[1], ends[2], ''] : undefined;
}
