import type { Sheet } from './sheets.ts';
import { FORMULA } from './csv.ts';

const RULE = 'border:1px solid #b4bac4;padding:3px 8px;vertical-align:top';
/** Tells Excel, and then LibreOffice, that a cell is text: else 4,9 becomes a number and 1-2 a date. */
const AS_TEXT = String.raw`style="${RULE};mso-number-format:'\@'" sdnum="1033;0;@"`;

/** A table for the clipboard, by media type: slides take the HTML, and spreadsheets either. */
export function pastedTable({ columns, rows }: Sheet): Record<'text/html' | 'text/plain', string> {
	const isNumber = (column: number): boolean => columns[column].kind === 'number';
	const headings = columns.map(({ heading }) => asText(heading));
	// A spreadsheet knows only the keyboard's minus.
	const body = rows.map((row) =>
		row.map((cell, at) => (isNumber(at) ? cell.replace('−', '-') : asText(cell)))
	);
	const rowOf = (tag: string, cells: string[]): string => {
		const looks = (at: number): string =>
			isNumber(at) ? `align="right" style="${RULE}"` : `align="left" ${AS_TEXT}`;
		return `<tr>${cells.map((cell, at) => `<${tag} ${looks(at)}>${escaped(cell)}</${tag}>`).join('')}</tr>`;
	};
	const html = `<thead>${rowOf('th', headings)}</thead><tbody>${body.map((row) => rowOf('td', row)).join('')}</tbody>`;
	return {
		'text/html': `<meta charset="utf-8"><table style="border-collapse:collapse">${html}</table>`,
		'text/plain': [headings, ...body].map((row) => `${row.map(quoted).join('\t')}\n`).join('')
	};
}

/** Several, with a blank line between them. */
export function pastedTables(sheets: Sheet[]): ReturnType<typeof pastedTable> {
	const all = sheets.map(pastedTable);
	return {
		'text/html': all.map((it) => it['text/html']).join('<br>'),
		'text/plain': all.map((it) => it['text/plain']).join('\n')
	};
}

function asText(cell: string): string {
	const line = cell.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
	return FORMULA.test(line) ? `'${line}` : line;
}

/** A spreadsheet would strip a leading quotation mark, and read on to the next one. */
function quoted(cell: string): string {
	return /^\s*"/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

function escaped(text: string): string {
	return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
