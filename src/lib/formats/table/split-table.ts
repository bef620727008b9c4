import Papa from 'papaparse';
import { Refusal } from '../../base/refusal.ts';
import { lineAt } from '../decode.ts';
import { firstOf, linesOf, withoutLongFiller } from '../text-lines.ts';
import { plainLatex } from './latex.ts';
import { isHeader } from './sections.ts';
import type { Row } from './sections.ts';

export interface Table {
	/** A space stands for any run of blanks. Absent for rows that were not text. */
	delimiter?: string;
	/** The first rows, from which the layout is told. */
	head: Row[];
	/** Every row that is not blank, a comment or a rule. Each call starts again from the top. */
	rows: () => Iterable<Row>;
}

const HEAD_ROWS = 60;
const BLOCK_SIZE = 16_384;
/** Past this, a quotation mark was a stray one, as in 5" pipe. */
const LONGEST_QUOTE = 1_000_000;
const WIDE_SPACE = '  ';
const WORD = /"[^"]*"(?!\S)|'[^']*'(?!\S)|“[^“”]*”|‘[^‘’]*’(?!\S)|\S+/g;

export function tableOf(rows: Row[]): Table {
	return { head: rows.slice(0, HEAD_ROWS), rows: () => rows };
}

export function lazyTable(delimiter: string | undefined, rows: () => Iterable<Row>): Table {
	return { delimiter, head: firstOf(rows(), HEAD_ROWS), rows };
}

/** The rows on lines `first` to `last`. */
export function tableFrom(table: Table, first: number, last: number): Table {
	return lazyTable(table.delimiter, function* () {
		for (const row of table.rows()) if (row.line >= first && row.line <= last) yield row;
	});
}

/** Finds the delimiter of CSV, TSV, a Markdown table or columns set off by spaces. */
export function splitTable(source: string): Table {
	const declared = /^\s*"?sep=(.)"?[,;]*$/m.exec(source.slice(0, 20));
	const text = withoutLongFiller(declared ? source.replace(declared[0].trim(), '') : source);
	const delimiter = declared?.[1] ?? findDelimiter(text);
	const sample = firstOf(rowsOf(text, delimiter, false), HEAD_ROWS).filter(
		({ cells }) => cells.length > 1
	);
	// A table need not start in a sheet's first column.
	const indents = sample.map(({ cells }) => cells.findIndex(Boolean));
	const indent = Math.min(
		...indents.filter((_, at) => sample[at].cells.filter(Boolean).length > 1)
	);
	function* rows(isStrict = true): Generator<Row> {
		for (const row of rowsOf(text, delimiter, isStrict)) {
			if (indent > 0) row.cells = row.cells.slice(Math.min(indent, row.cells.findIndex(Boolean)));
			yield row;
		}
	}
	return { delimiter, head: firstOf(rows(false), HEAD_ROWS), rows };
}

function findDelimiter(text: string): string {
	const [tab, semicolon, pipe, comma, space, wide] = ['\t', ';', '|', ',', ' ', WIDE_SPACE].map(
		(delimiter) => {
			const rows = firstOf(rowsOf(text, delimiter, false), HEAD_ROWS);
			const widths = rows.map(({ cells }) => cells.length);
			const usual = widths.toSorted((a, b) => a - b)[widths.length >> 1] ?? 0;
			const agreeing = usual < 2 ? 0 : widths.filter((width) => width === usual).length;
			const hasGaps = rows.some(({ cells }) => cells.slice(1).includes(''));
			return { delimiter, rows, usual, agreeing, hasGaps, isEven: agreeing === rows.length };
		}
	);
	// Typed columns may be lined up with several tabs, or with tabs and spaces mixed.
	const isAligned = space.isEven && !tab.isEven;
	const marked = [...(isAligned ? [] : [tab]), semicolon, pipe, comma];
	const headed = marked.find(({ rows }) => rows.some(({ cells }) => isHeader(cells)));
	if (headed) return headed.delimiter;

	const hasDecimalCommas =
		space.usual > 2 &&
		space.rows.every(({ cells }) =>
			cells.every((cell) => !/\D,|,\D|^,|,$/.test(cell) && cell.split(',').length < 3)
		);
	const found = marked.find((each) => each.usual > 1 && !(each === comma && hasDecimalCommas));
	if (found) return found.delimiter;
	return wide.agreeing > space.agreeing ? WIDE_SPACE : ' ';
}

function* rowsOf(text: string, delimiter: string, isStrict: boolean): Generator<Row> {
	const isTyped = delimiter === '|' || delimiter.startsWith(' ');
	// A row such as "#1,#2,5" is data, where "#" starts names.
	const hasHashNames = !isTyped && text.slice(0, BLOCK_SIZE).includes(`${delimiter}#`);
	let isTop = true;
	for (const row of isTyped ? typedRows(text, delimiter) : csvRows(text, delimiter, isStrict)) {
		const { cells } = row;
		while (cells.at(-1) === '') cells.pop();
		if (cells.length === 0 || (/^:?[-=+]{2}/.test(cells[0]) && /^[-=+: ]*$/.test(cells.join(''))))
			continue;
		const comment = /^(#+|%|\/\/|```) ?/.exec(cells[0]);
		if (comment && !(hasHashNames && comment[0] === '#')) {
			// NumPy and others write the header as a comment.
			cells[0] = cells[0].slice(comment[0].length);
			if (cells[0] === '' && isTyped) cells.shift();
			if (!isTop || !isHeader(cells)) continue;
		}
		isTop = false;
		yield row;
	}
}

function* typedRows(whole: string, delimiter: string): Generator<Row> {
	for (const { line, text, done } of linesOf(whole)) {
		let cells: string[];
		if (delimiter === '|') {
			if (/^[-|:+ ]+$/.test(text) && text.includes('-')) continue;
			cells = text.replace(/^\|/, '').split(/(?<!\\)\|/);
			// This "#" heads the rows' numbers, and starts no comment.
			if (/^\| ?# *\| *\p{L}{2}/u.test(text)) cells[0] = 'no';
			cells = cells.map((cell) =>
				cell
					.trim()
					.replace(/^\$[^$]+\$$/, plainLatex)
					.replace(/^(\*\*|`)(.+)\1$/, '$2')
					.replaceAll('\\|', '|')
			);
		} else {
			const bare = text.replace(/\s(#\s|\/\/).*/, '');
			cells = delimiter === ' ' ? (bare.match(WORD) ?? []) : bare.split(/\s{2,}|\t/);
			cells = cells.map((cell) => cell.replace(/^"(.*)"$/, '$1'));
		}
		yield { line, cells: cells.map(cleanCell), done };
	}
}

/** Parses a block at a time, so that a long file's rows are never all in memory. */
function* csvRows(text: string, delimiter: string, isStrict: boolean): Generator<Row> {
	const spaceBeforeQuote = new RegExp(
		`(^|[${delimiter.replace(/[\\\]^]/, '\\$&')}])[ \\xa0]+(?="[^"])`,
		'gm'
	);
	for (let [start, line] = [0, 1]; start < text.length;) {
		for (; text[start] === '\n'; start++) line++;
		const end = blockEnd(text, start);
		const block = text.slice(start, end).replace(spaceBeforeQuote, '$1');
		const { data, errors } = Papa.parse<string[]>(block, { delimiter, newline: '\n' });
		if (isStrict && errors.length > 0) {
			const place = line + lineAt(block, errors[0].index ?? 0) - 1;
			throw new Refusal(
				`Line ${place} has a quotation mark that is not closed, or is out of place.`
			);
		}
		for (const cells of data) {
			yield { line, cells: cells.map(cleanCell), done: end / text.length };
			line++;
			for (const cell of cells) if (cell.includes('\n')) line += lineAt(cell, cell.length) - 1;
		}
		if (data.length === 0) line++;
		start = end + 1;
	}
}

/** The first line end after a block's worth of text that is not inside quotation marks. */
function blockEnd(text: string, start: number): number {
	let isQuoted = false;
	for (let at = start; at < text.length; at++) {
		if (text[at] === '"') isQuoted = !isQuoted;
		else if (text[at] === '\n' && at >= start + (isQuoted ? LONGEST_QUOTE : BLOCK_SIZE)) return at;
	}
	return text.length;
}

export function cleanCell(cell: string): string {
	if (/^[\w.]*$/.test(cell)) return cell;
	const text = cell
		.replace(/[\u200b\u200e\u200f]/g, '')
		.replace(/\s+/g, ' ')
		.trim();
	return /^('.+'|“.+”|‘.+’|„.+“)$/.test(text) ? text.slice(1, -1) : text;
}
