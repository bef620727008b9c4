import { Refusal } from '../../base/refusal.ts';
import type { Run } from '../../maps/run.ts';
import { historyOf } from '../history.ts';
import { counted } from '../numbers.ts';
import { LAYOUTS } from '../tables/layouts.ts';
import type { LayoutName } from '../tables/layouts.ts';
import { tablesOf } from '../tables/table.ts';
import type { Table } from '../tables/table.ts';

/** A table as plain text, which each format then escapes in its own way. */
export interface Sheet {
	columns: { heading: string; kind: 'number' | 'name' | 'list' }[];
	rows: string[][];
	/** Whether it has a row for each step, beginning with the step and the node or nodes taken. */
	isBySteps?: boolean;
}

/** A row may list the whole queue and closed set, so a table grows with the square of the steps. */
const LIMITS = { steps: 2000, names: 2_000_000, nodeColumns: 100, nodeRows: 10_000 };

/**
 * A layout's tables, up to step `last`. With no layout they are the trace and, for a search that has
 * them on few enough nodes, the distances.
 */
export function sheetsOf(run: Run, layout?: LayoutName, last = run.length): Sheet[] {
	const isBySteps = LAYOUTS[layout ?? 'trace'].rowsAre === 'steps';
	if (isBySteps) refuseHugeTable(run, last);
	const mostNodes = isBySteps ? LIMITS.nodeColumns : LIMITS.nodeRows;
	const tables = tablesOf(run, layout ?? 'trace', { last, mostNodes });
	if (tables.some(({ isComplete }) => !isComplete)) {
		throw new Refusal(
			`This search is too large for the table "${layout}", which has room for ${counted(mostNodes, 'node')}. Set max-steps to export its beginning.`
		);
	}
	if (!layout && run.algorithm.hasDistanceTable)
		tables.push(...tablesOf(run, 'distances', { last, mostNodes }).filter((it) => it.isComplete));
	return tables.map(sheetOf);
}

export function sheetOf({ columns, rows, rowsAre }: Table): Sheet {
	return {
		columns: columns.map(({ heading, kind }) => ({
			heading,
			kind: kind === 'number' ? kind : kind === 'nodes' ? 'list' : 'name'
		})),
		rows: rows.map(({ cells }) => cells.map(({ text }) => text)),
		isBySteps: rowsAre === 'steps'
	};
}

function refuseHugeTable(run: Run, last: number): void {
	const { trace } = run;
	const { queueSize } = historyOf(run);
	for (let step = 1, names = 0; step <= last; step++) {
		names += queueSize[step] + run.closedCount(step);
		if (step <= LIMITS.steps && names <= LIMITS.names) continue;
		throw new Refusal(
			`This run has ${counted(trace.length, 'step')}, too many for a table that lists the queue at each. Set max-steps to ${step - 1} or less to export its beginning.`
		);
	}
}
