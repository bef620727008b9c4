import type { Moment } from '../moment.ts';
import { frontierName, nameOf, placeNameOf } from '../naming.ts';
import { times } from '../numbers.ts';
import type { Sheet } from './sheets.ts';

/** The head of the open queue, next first, for a picture or a slide. */
export interface QueueSheet extends Sheet {
	title: string;
	/** What to say under the rows, if they are not the whole story. */
	footnote?: string;
}

export function queueSheet(moment: Moment, most: number): QueueSheet {
	const { run, fixed } = moment;
	const { trace, order, ancestry, space } = run;
	const { priority } = run.algorithm;
	const entries = moment.queue(most);

	const nameWithNotes = (entry: number): string => {
		const stale = moment.whyStale(entry);
		const side = ancestry.isBackward(entry) ? ' from goal' : '';
		return nameOf(run, entry) + side + (stale ? ` (${stale.name})` : '');
	};
	const parentName = (entry: number): string =>
		trace.parent[entry] < 0 ? '' : placeNameOf(run, trace.parent[entry]);
	const isWhole = entries.every((entry) => Number.isInteger(trace.g[entry]));
	const cells: Record<string, (entry: number) => string> = {
		Node: nameWithNotes,
		Via: parentName,
		...(!priority && { depth: (entry: number) => String(ancestry.depth(entry)) }),
		g: (entry) => (isWhole ? moment.brief : fixed)(trace.g[entry]),
		...((priority === 'f' || priority === 'h') && { h: (entry: number) => fixed(trace.h[entry]) }),
		...(priority === 'f' && { f: (entry: number) => fixed(order.f(entry)) })
	};
	// A station and its line are long enough, and the line says where it came from.
	if (space.world.map.kind === 'graph' && space.world.map.edges.line) delete cells.Via;

	const { weight } = run.settings;
	const rule = priority === 'f' && weight !== 1 ? `, by g + ${times(weight)}h` : '';
	const more = moment.open.length - entries.length;
	return {
		title: `Open ${frontierName(run)}, next first${rule}`,
		columns: Object.keys(cells).map((heading) => ({
			heading,
			kind: heading === 'Node' || heading === 'Via' ? 'name' : 'number'
		})),
		rows: entries.map((entry) => Object.values(cells).map((cell) => cell(entry))),
		footnote:
			more > 0 ? `and ${more.toLocaleString('en')} more` : entries.length > 0 ? undefined : 'Empty.'
	};
}

/** The latest of the closed set, in about so many letters. Empty while nothing is closed. */
export function closedLine(moment: Moment, letters: number): string {
	const names = moment.closed(letters).map((entry) => nameOf(moment.run, entry));
	// Cells of a grid have commas in their names.
	const joint = names.some((name) => name.includes(',')) ? '; ' : ', ';
	while (names.length > 1 && names.join(joint).length > letters) names.shift();
	const earlier = moment.closedCount - names.length;
	return (earlier > 0 ? `${earlier.toLocaleString('en')} earlier, then ` : '') + names.join(joint);
}
