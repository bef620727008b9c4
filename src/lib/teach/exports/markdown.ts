import type { Run } from '../../maps/run.ts';
import type { LayoutName } from '../tables/layouts.ts';
import { sheetsOf } from './sheets.ts';
import type { Sheet } from './sheets.ts';

export function toMarkdown(run: Run, layout?: LayoutName): string {
	return sheetsOf(run, layout)
		.map(tableOf)
		.join(layout ? '\n' : '\nDistances, with predecessors:\n\n');
}

function tableOf({ columns, rows }: Sheet): string {
	const line = (cells: string[]): string => `| ${cells.join(' | ')} |\n`;
	return [
		line(columns.map(({ heading }) => escape(heading))),
		line(columns.map(({ kind }) => (kind === 'number' ? '--:' : '---'))),
		...rows.map((row) => line(row.map(escape)))
	].join('');
}

/** Not every dialect honours a backslash before `<` or `&`, but all of them read entities. */
function escape(text: string): string {
	return text
		.replace(/[\\`*_[\]|~$^{}@:]|(?<=www)\./gi, '\\$&')
		.replaceAll('&', '&amp;')
		.replaceAll('<', '&lt;')
		.replaceAll('>', '&gt;')
		.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}
