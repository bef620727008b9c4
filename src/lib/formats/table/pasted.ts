import { tidy } from '../decode.ts';
import { hasLatexTable, latexTables } from './latex.ts';
import type { Row } from './sections.ts';
import { splitTable } from './split-table.ts';

/** The cells of a pasted table: CSV, TSV, Markdown, LaTeX, or columns set off by spaces. */
export function pastedRows(pasted: string): Row[] {
	const text = tidy(pasted);
	return [...splitTable(hasLatexTable(text) ? latexTables(text) : text).rows()];
}
