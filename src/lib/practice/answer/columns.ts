import { Refusal } from '../../base/refusal.ts';
import type { Mention } from './answer.ts';
import type { MentionReader } from './mentions.ts';
import { hasWords } from './notes.ts';
import { isBlank } from './prose.ts';

export interface Column {
	heading: string;
	kind: 'step' | 'node' | 'open' | 'closed' | 'number' | 'distance' | 'other';
	/** What the heading calls its numbers. */
	label: string;
	/** The node whose distances it has. */
	node?: Mention;
}

const STEP = /^(?:step|iter(?:ation)?|no\.?|#|[ikt]|)$/i;
const OPEN = /^p?q$|^(?!de-?queue|pop).*\b(?:open|frontier|fringe|queue|stack|agenda)\b/i;
const CLOSED = /\b(?:closed|reached|seen)\b/i;
/** One name a cell is the node taken, and several are the closed set. */
const TAKEN =
	/^(?:[nuvx]$|(?:nodes?|states?|vertex|city|current|expan\w+|visit\w*|explor\w+|extend\w*|pop\w*|de-?queue\w*|select\w*|remov\w+|taken|chosen|settled)\b)/i;
const MEASURE = /^([fghd])(?:\(\w+\)|[ -]?(?:value|score|cost))?(?: ?=.*)?$/i;

/** Whether a row is the headings of a trace table, and not nodes that happen to read so. */
export function isHeading(reader: MentionReader, cells: string[]): boolean {
	const isKnown = (cell: string): boolean =>
		/^[^:\d]{2,40}$/.test(cell) &&
		(TAKEN.test(cell) || OPEN.test(cell)) &&
		!reader.naming.isName(cell) &&
		// "Expanding Arad, cost 0" is a line of a log.
		!tryNames(reader, cell.replace(/\(.*\)|^\S+(?: node)?/g, ''))?.length;
	return cells.length > 1 && cells.some(isKnown);
}

export function columnsOf(reader: MentionReader, headings: string[], rows: string[][]): Column[] {
	const nodes = distanceHeadings(reader, headings);
	let hasNode = false;
	return headings.map((heading, at): Column => {
		const column = (kind: Column['kind'], label = ''): Column => ({ heading, kind, label });
		const cells = rows.map((row) => row[at] ?? '').filter((cell) => !isBlank(reader, cell));
		if (nodes.has(at)) return { ...column('distance'), node: nodes.get(at) };
		if (at === 0 && STEP.test(heading) && !cells.every(hasWords)) return column('step', 'step');
		if (OPEN.test(heading)) return column('open', /\(([fgh])\)/.exec(heading)?.[1]);
		if (CLOSED.test(heading)) return column('closed');
		if (TAKEN.test(heading)) {
			const isList = cells.some((cell) => (tryNames(reader, cell)?.length ?? 0) > 1);
			if (!hasNode && (!isList || /^(?:node|current)$/i.test(heading))) {
				hasNode = true;
				return column('node');
			}
			return column(
				/^(?:nodes? )?(?:expan|visit|explor|exten|settled)/i.test(heading) ? 'closed' : 'other'
			);
		}
		const measure = MEASURE.exec(heading)?.[1];
		const isNumeric = measure || !cells.some(hasWords);
		return isNumeric ? column('number', (measure ?? heading).toLowerCase()) : column('other');
	});
}

/** Dijkstra's table ends in a column for each node. Nodes called f, g and h do not make one. */
function distanceHeadings(reader: MentionReader, headings: string[]): Map<number, Mention> {
	const nodes = new Map<number, Mention>();
	const seen = new Set<string>();
	for (let at = headings.length - 1; at > 0 && !seen.has(headings[at]); at--) {
		const name = headings[at].replace(/^(?:d|dist)[([](.+?)[)\]].*$/i, '$1');
		const isWord = name.length > 1 && [OPEN, CLOSED, TAKEN].some((it) => it.test(name));
		const found = isWord && !reader.naming.isName(name) ? [] : tryNames(reader, name);
		if (found?.length !== 1 || found[0].numbers.length > 0) break;
		nodes.set(at, found[0]);
		seen.add(headings[at]);
	}
	const isReal = [...nodes.keys()].some((at) => !/^[fghd](?:\(n\))?$/i.test(headings[at]));
	return isReal ? nodes : new Map();
}

function tryNames(reader: MentionReader, text: string): Mention[] | undefined {
	try {
		return reader.lastOfPaths(
			reader.inCell(text, () => 'A name'),
			false
		);
	} catch (error) {
		if (error instanceof Refusal) return undefined;
		throw error;
	}
}
