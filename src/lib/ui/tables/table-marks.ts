import type { Table } from '../../teach/tables/table.ts';
import type { Marks } from '../../views/view.svelte.ts';

/** On a map this small every node has its box from the start, as on an exam paper. */
const MOST_EMPTY = 12;

/** The boxes or the depth-first times, and the edges' classes, as they are written on a graph. */
export function marksOf([nodes, edges]: Table[], step: number): Marks {
	const isBoxes = nodes.columns.some(({ role }) => role === 'values');
	const boxes: Marks['boxes'] = new Map();
	for (const { place, cells } of nodes.rows) {
		const [name, first, second, third] = cells.map(({ text }) => text);
		const isChanged = cells.slice(1).some((it) => it.text && it.step === step);
		const top = name.length <= 3 ? [name, first, second] : [first, second];
		if (!isBoxes && first) boxes.set(place, { top: [`${first}/${second}`], isChanged });
		if (isBoxes && (third || nodes.rows.length <= MOST_EMPTY))
			boxes.set(place, { top, bottom: third, isChanged });
	}
	return { boxes, edgeWords: edges?.rows.map(({ cells }) => cells[2].text) };
}
