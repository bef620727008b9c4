import Papa from 'papaparse';
import type { Run } from '../../maps/run.ts';
import type { LayoutName } from '../tables/layouts.ts';
import { sheetsOf } from './sheets.ts';

/** What a spreadsheet would run as a formula. Such a cell gets an apostrophe, which marks text. */
export const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

/** A second table of steps goes on in further columns, and any other after an empty line. */
export function toCsv(run: Run, layout?: LayoutName): string {
	const sheets = sheetsOf(run, layout);
	const [first, second] = sheets.map(({ columns, rows }) => [
		columns.map((it) => it.heading),
		...rows
	]);
	const rows = sheets[1]?.isBySteps
		? first.map((row, at) => [...row, ...second[at].slice(2)])
		: [...first, ...(second ? [[], ...second] : [])];
	const text = Papa.unparse(rows, {
		escapeFormulae: FORMULA,
		// Where the list separator is a semicolon, a bare one would begin a new cell.
		quotes: (cell: string) => /[;\t]/.test(cell)
	});
	return `${text}\r\n`;
}
