import { quote } from '../../base/refusal.ts';
import type { Context } from '../context.ts';
import type { Cell, Column } from '../draft/attributes.ts';
import { plays, wordsOf } from '../draft/column-names.ts';
import type { Draft } from '../draft/draft.ts';
import { isNumeric } from '../draft/numbers.ts';
import { NO_ESTIMATES } from '../reading-options.ts';

const ENDS = ['from', 'to'] as const;
type End = (typeof ENDS)[number];

/** Takes a column of h values in a table of edges, where it is plain which end they belong to. */
export function takeEstimates(draft: Draft, context: Context): void {
	const { columns } = draft.edges;
	const isEstimates = ({ name }: Column): boolean =>
		/^(h|heuristic)$/.test(wordsOf(name)[0] ?? '') || plays(name, 'h');
	if (columns.every(isEstimates) || context.options.estimates !== undefined) return;
	for (const column of columns.filter(isEstimates)) {
		if (column.name === context.options.cost || !column.cells.every(isNumeric)) continue;
		draft.edges.setAside(column.name);
		const end = endOf(column, draft);
		if (!end) continue;
		column.rows.forEach((edge, at) => {
			const found = draft.edgeAt(edge);
			draft.describe(found[end], found.line, 'h', column.cells[at]);
		});
		draft.edges.use(column.name);
		const text = `${quote(column.name)} was read as h at the node that each edge ${end === 'to' ? 'leads to' : 'leaves'}.`;
		context.guess(text, 'estimates', [NO_ESTIMATES]);
	}
}

/** The end that the heading names, or else the only one at which each node has one value. */
function endOf({ name, rows, cells }: Column, draft: Draft): End | undefined {
	const agrees = (end: End): boolean => {
		const seen = new Map<string, Cell>();
		return rows.every((edge, at) => {
			const id = draft.edgeAt(edge)[end];
			if (!seen.has(id)) seen.set(id, cells[at]);
			return seen.get(id) === cells[at];
		});
	};
	const word = wordsOf(name).at(-1) ?? '';
	const named = wordsOf(name).length <= 3 ? ENDS.filter((end) => plays(word, end)) : [];
	const fitting = (named.length > 0 ? named : ENDS).filter(agrees);
	return fitting.length === 1 ? fitting[0] : undefined;
}
