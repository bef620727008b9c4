import { Refusal, quote } from '../../base/refusal.ts';
import type { Answer, Distance, Mention, State, Step, Written } from './answer.ts';
import { waysToCut } from './cells.ts';
import type { Line } from './cells.ts';
import { columnsOf, isHeading } from './columns.ts';
import type { Column } from './columns.ts';
import { HEADING } from './headings.ts';
import type { MentionReader } from './mentions.ts';
import { NUMBER, hasWords, numbersIn, written } from './notes.ts';
import { isBlank, readAround, readList, readProse } from './prose.ts';

interface Table {
	headings: string[];
	rows: string[][];
}

interface Row extends State {
	nodes: (Mention | undefined)[];
	numbers: Written[];
}

/** A trace table, in any of the layouts that we export or that people type, if the text is one. */
export function readTable(reader: MentionReader, text: string): Answer | undefined {
	const isHead = (cells: string[]): boolean => isHeading(reader, cells);
	if (!/[\r\n]|\\\\/.test(text.trim())) return undefined;
	for (const lines of waysToCut(text, isHead)) {
		const { tables, around } = tablesIn(lines, isHead);
		if (tables.length === 0) continue;
		const answer = roundsOf(reader, tables[0]) ?? answerOf(reader, tables);
		if (!answer) continue;
		readAround(reader, answer, around);
		return answer;
	}
	return undefined;
}

/** A long table may come in parts, each with its headings again. */
function tablesIn(
	lines: Line[],
	isHead: (cells: string[]) => boolean
): { tables: Table[]; around: string[] } {
	const tables = new Map<string, Table>();
	const around: string[] = [];
	let table: Table | undefined;
	let isAtTop = false;
	for (const { text, cells } of lines) {
		if (isHead(cells) && (!table || cells[0] === table.headings[0])) {
			const key = cells.join('\n');
			tables.set(key, (table = tables.get(key) ?? { headings: cells, rows: [] }));
			isAtTop = true;
		} else if (table && cells.length > 1 && !/^\p{L}[\p{L} ]*:/u.test(text)) {
			addRow(table, cells, isAtTop);
			isAtTop = false;
		} else around.push(text);
	}
	return { tables: [...tables.values()].filter(({ rows }) => rows.length > 0), around };
}

/** A row that is too tall for a page goes on at the top of the next, under its step and node again. */
function addRow({ headings, rows }: Table, cells: string[], isAtTop: boolean): void {
	const last = rows.at(-1);
	if (!isAtTop || !last || last[0] !== cells[0] || last[1] !== cells[1])
		return void rows.push(cells);
	headings.forEach((heading, at) => {
		if (/^(?:Open|Stack|Closed)\b/.test(heading)) last[at] += ` ${cells[at]}`;
	});
}

/** A table with a row a round: its limit, and then all the nodes that it expands. */
function roundsOf(reader: MentionReader, { headings, rows }: Table): Answer | undefined {
	const isRounds =
		headings.length === 2 && new RegExp(`^(?:${HEADING})`, 'i').test(`${headings[0]} 1:`);
	if (!isRounds || !/^(?:nodes? |states? )?(?:expan|visit|explor)/i.test(headings[1]))
		return undefined;
	return readProse(
		reader,
		rows.map(([limit, nodes]) => `${headings[0]} ${limit}: ${nodes}`).join('\n'),
		true
	);
}

function answerOf(reader: MentionReader, tables: Table[]): Answer | undefined {
	const columns = tables.map(({ headings, rows }) => columnsOf(reader, headings, rows));
	const has = (kind: Column['kind']): boolean => columns[0].some((it) => it.kind === kind);
	if (!has('node') && !has('open')) return undefined;

	const [{ headings, rows: cells }] = tables;
	const isOurs = headings[0] === 'Step' && headings[1] === 'Node' && cells[0][1] === '';
	if (columns[0][0].kind === 'step' && cells[0][1] && Number(cells[0][0]) > 1) {
		throw new Refusal(`The table begins at step ${cells[0][0]}. Paste it from its first row.`);
	}
	const rows: Row[] = [];
	tables.forEach((table, which) => {
		table.rows.forEach((cells, at) => {
			const role = `Row ${at + 1} of the table`;
			if (cells.slice(table.headings.length).some(Boolean)) {
				throw new Refusal(
					`${role} has ${cells.length} cells, under ${table.headings.length} headings. Put quotes around a cell that holds a list.`
				);
			}
			const row = (rows[at] ??= { nodes: [], numbers: [] });
			columns[which].forEach((column, index) =>
				readCell(reader, row, column, cells[index] ?? '', role, isOurs)
			);
		});
	});

	const answer: Answer = { steps: [], isOurs, unchecked: [] };
	rows.forEach(({ nodes, numbers, ...state }, at) => {
		// With no column for it, the node taken is the one at the front.
		const [node, ...repeats] = has('node') ? nodes : [state.open?.mentions[0]];
		if (!node && at === 0) answer.start = { ...state, numbers };
		else if (!node) {
			const isEmpty = !state.open?.mentions.length && !state.closed?.mentions.length;
			if (!isEmpty) reader.unchecked.add(`row ${at + 1}, which takes no node`);
		} else {
			const step: Step = { ...node, ...state, numbers: [...node.numbers, ...numbers] };
			answer.steps.push({ ...step, repeats: isOurs ? repeats : repeats.filter(Boolean) });
		}
	});
	return answer;
}

function readCell(
	reader: MentionReader,
	row: Row,
	column: Column,
	cell: string,
	where: string,
	isOurs: boolean
): void {
	const { kind, heading, label } = column;
	const role = (): string => `In ${where.toLowerCase()}, a name under ${quote(heading)}`;
	if (kind === 'open' || kind === 'closed') {
		const isOver = /^\W*(?:goal|done|stop|found)\b/i.test(cell) && !reader.naming.isName(cell);
		if (row[kind]) reader.unchecked.add(`the column ${quote(heading)}`);
		else row[kind] = readList(reader, isOver ? '' : cell, role, label);
	} else if (kind === 'node') {
		const isNone =
			isBlank(reader, cell) || (/^(?:start|init\w*)$/i.test(cell) && !reader.naming.isName(cell));
		const found = isNone ? [] : reader.lastOfPaths(reader.inCell(cell, role), false);
		if (found.length > 1) throw new Refusal(`${where} should take one node, not ${quote(cell)}.`);
		row.nodes.push(found[0]);
	} else if (kind === 'other') {
		if (cell) reader.unchecked.add(`the column ${quote(heading)}`);
	} else if (isBlank(reader, cell)) {
		// Our own table leaves no number out, once a node has been taken.
		const missing = written('nothing', label || 'd');
		if (!isOurs || (kind === 'number' && !row.nodes[0])) return;
		if (kind === 'distance')
			(row.distances ??= []).push({ node: column.node!, value: { ...missing, value: NaN } });
		else row.numbers.push({ ...missing, value: NaN });
	} else if (kind === 'distance') {
		(row.distances ??= []).push({ node: column.node!, ...readDistance(reader, cell, where, role) });
	} else if (kind === 'number' || isOurs) {
		if (hasWords(cell))
			throw new Refusal(
				`${where} should have a number under ${quote(heading)}, not ${quote(cell)}.`
			);
		row.numbers.push(...numbersIn(cell.replace(/^(\d+),(\d+)$/, '$1.$2'), label));
	}
}

const NUMBER_FIRST = new RegExp(String.raw`^\(?(?<value>${NUMBER})[*\s,/_]*(?<from>.*)$`);
const NUMBER_LAST = new RegExp(String.raw`^\(?(?<from>.*?)[\s,/]+(?<value>${NUMBER})\)?$`);

/** "140 (Arad)", "140, Arad", "Arad/140" or "∞". */
function readDistance(
	reader: MentionReader,
	cell: string,
	where: string,
	role: () => string
): Omit<Distance, 'node'> {
	const { value, from } = (NUMBER_FIRST.exec(cell) ?? NUMBER_LAST.exec(cell))?.groups ?? {};
	if (!value) throw new Refusal(`${where} should have a distance, not ${quote(cell)}.`);
	const [predecessor] = isBlank(reader, from) ? [] : reader.inCell(from, role);
	return { value: written(value, 'd'), predecessor };
}
