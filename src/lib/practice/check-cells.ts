// Checks a table that was filled in on screen. Its columns are known, so nothing is guessed.
import { Refusal } from '../base/refusal.ts';
import type { SearchMap } from '../maps/model.ts';
import { EngineRecording } from '../record/engine-recording.ts';
import { LAYOUTS, refuseUnsuited } from '../teach/tables/layouts.ts';
import type { LayoutName } from '../teach/tables/layouts.ts';
import { tablesOf } from '../teach/tables/table.ts';
import type { Table } from '../teach/tables/table.ts';
import type { Content } from './answer/answer.ts';
import { contentReader } from './answer/content.ts';
import { answerOf, frameOfEdges, frameOfNodes, frameOfSteps } from './answer/frame.ts';
import type { Frame, Understood } from './answer/frame.ts';
import { MentionReader } from './answer/mentions.ts';
import { assess } from './assess.ts';
import { MOST_STEPS } from './attempt.ts';
import { prepareCheck } from './options.ts';
import type { CheckOptions } from './options.ts';
import type { Check } from './result.ts';

/** `cells` are by table, row and column of the layout's tables. Spare rows of steps may be empty. */
export function checkCells(
	map: SearchMap,
	options: CheckOptions,
	layout: LayoutName,
	cells: string[][][]
): Check {
	// The layout has a row for the goal.
	const { fresh, leeway } = prepareCheck(map, { ...options, listGoal: 'yes' });
	const { space, settings } = fresh;
	refuseUnsuited(settings, layout);
	const key = new EngineRecording(space, settings);
	key.advance(MOST_STEPS);
	const read = contentReader(new MentionReader(space.world, space.startPlace));

	const blanks = tablesOf(key, layout, { first: key.length, mostListed: 0 });
	const tables = blanks.map((blank, at): Understood => {
		const { columns } = blank;
		const rows = (cells[at] ?? []).map((row) =>
			columns.map((_, at) => read(row[at]?.trim() ?? ''))
		);
		const roles = columns.map(({ role, node }) => ({
			role,
			node:
				node === undefined
					? undefined
					: { place: space.world.placeOf(node), line: space.line(node), numbers: [] }
		}));
		const headings = columns.map(({ heading }) => heading);
		return { ...frameOf(blank, rows, layout), roles, headings, layout };
	});
	if (tables[0].rows.length === 0) throw new Refusal('The table has no rows.');
	return assess(fresh, { ...answerOf(tables), isOurs: true }, leeway);
}

function frameOf({ rowsAre, columns }: Table, rows: Content[][], layout: LayoutName): Frame {
	if (rowsAre === 'edges') return frameOfEdges(rows, [0, 1], 2);
	const { role } = columns[1];
	if (rowsAre === 'nodes')
		return frameOfNodes(
			rows,
			0,
			role === 'order' || role === 'discovered' ? { at: 1, role } : undefined
		);

	const isFilled = (row: Content[]): boolean =>
		row.some(({ text }, at) => text && !columns[at].isGiven);
	const count = rows.findLastIndex(isFilled) + 1;
	const firstRow = 1 - (LAYOUTS[layout].firstStep ?? 0);
	const frame = frameOfSteps(
		rows.slice(0, count),
		{ at: 1, by: role === 'node' ? 'name' : 'gain' },
		{ firstRow }
	);
	const spare = rows
		.slice(count)
		.map((row) => row.map(({ text }) => ({ content: { text, isBlank: true } })));
	return { ...frame, rows: [...frame.rows, ...spare] };
}
