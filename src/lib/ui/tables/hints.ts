import type { Column, Table } from '../../teach/tables/table.ts';

const HINTS: Partial<Record<Column['role'], string>> = {
	open: 'Give the lists as they stand after each step, with the next entry first.',
	distance: 'Give each distance with the node before it, as in 6 (A), or ∞.',
	values: 'Give each node’s working values in order, as in 13, 9.',
	parent: 'Leave a cell empty if the search never fills it.',
	class: 'An edge’s class is tree, back, forward or cross.'
};

/** How to write in the cells. */
export function hintsFor(tables: Table[]): string {
	const columns = tables.flatMap((it) => it.columns);
	return [...new Set(columns.flatMap(({ role }) => HINTS[role] ?? []))].join(' ');
}
