import { decimalsFor, fixed } from '../lib/teach/numbers.ts';
import type { Format } from '../lib/teach/numbers.ts';

export const WIDTH = 96;

/** Rows as aligned columns. `align` has a letter for each column: `l` or `r`. */
export function columns(rows: string[][], align: string, indent = ''): string {
	const widths = [...align].map((_, at) =>
		rows.reduce((most, row) => Math.max(most, row[at].length), 0)
	);
	const pad = (cell: string, at: number): string =>
		align[at] === 'r' ? cell.padStart(widths[at]) : cell.padEnd(widths[at]);
	return rows.map((row) => `${indent}${row.map(pad).join('  ').trimEnd()}\n`).join('');
}

/** A name from a file must not be able to move the cursor or recolour the terminal. */
export function printable(text: string): string {
	return text.replace(/[^\P{Cc}\n\r\t]/gu, '\ufffd');
}

/** For a column of numbers: exact if two decimals will do, and else with three. */
export function columnFormat(values: number[]): Format {
	const decimals = decimalsFor(values.map((value) => value % 1));
	return (value) => fixed(value, decimals);
}

/** Text broken at spaces and at its own line ends into lines of at most `width`. A longer word has a line to itself. */
export function wrapped(text: string, width: number): string[] {
	return text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S+`, 'g')) ?? [];
}

export function paragraph(text: string, indent = ''): string {
	return wrapped(text, WIDTH - indent.length)
		.map((line) => `${indent}${line}\n`)
		.join('');
}
