// The words that mark a row as no part of the graph.
import type { Cell } from '../draft/attributes.ts';

const TOTAL =
	/^((grand|row|column|sub)[- ]?)?(totals?|totale|totaal|sum|summe|suma|somme|gesamt|average|avg|mean|median|count|(in|out)?[- ]?degree|number of)(?![\p{L}\d])|^([Σ∑]|minimum|maximum)$/iu;

/** Whether a cell is the label of a row or a column that sums up the others. */
export function isTotal(cell: Cell | undefined): boolean {
	return typeof cell === 'string' && TOTAL.test(cell);
}

/** Whether a cell opens a footnote. */
export function isNoteLabel(cell: Cell | undefined): boolean {
	return (
		typeof cell === 'string' && /^((notes?|remarks?|legend|n\.?b\.?):?|[*†‡]+|.+:)$/i.test(cell)
	);
}
