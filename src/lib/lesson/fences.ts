// The fenced blocks that are more than text: figures, exercises, maps and listings.
import type { Token } from 'marked';
import { listed, quote } from '../base/refusal.ts';
import type { Reader } from './reader.ts';
import type { Exercise, Figure, Keyed, Listing, MapBlock } from './tree.ts';

/** The algorithms that have programs in content/listings. */
export const LISTINGS = [
	...['bfs', 'dfs', 'dijkstra', 'greedy', 'astar', 'iddfs', 'depth-limited'],
	...['beam', 'hill-climbing', 'branch-and-bound', 'bellman-ford', 'idastar']
];
const KINDS = ['figure', 'exercise', 'map', 'listing'] as const;
/** Two hyphens mark a figure that is shown again. */
const NAME = /^(?!.*--)[\p{L}\p{N}_-]+$/u;
const EXERCISE_MARKS = 10;
const REFUSED_KEYS = new Map([
	['saved', 'A saved map is only in one browser. Put the map in a map block.'],
	['tiles', 'A lesson fetches nothing from other sites, so it cannot show a street map.']
]);

export interface Fence {
	kind: (typeof KINDS)[number];
	/** What follows the kind on the first line. */
	rest: string;
	text: string;
	isClosed: boolean;
}

export function fenceOf(token: Token): Fence | undefined {
	if (token.type !== 'code') return;
	const [, word, rest] = /^(\S*)\s*(.*)$/.exec(token.lang ?? '') ?? [];
	const kind = KINDS.find((it) => it === word);
	const isClosed = /\n\s*(```|~~~)[`~\s]*$/.test(token.raw) && !/^```/m.test(token.text);
	return kind && { kind, rest, text: token.text, isClosed };
}

/** A line of front matter, a figure or an exercise. Quotes round a whole value are dropped. */
export function pairIn(line: string): [key: string, value: string] | undefined {
	const [, key, value] = /^\s*([\w-]+):(.*)$/.exec(line) ?? [];
	return key ? [key, value.trim().replace(/^"([^"]*)"$|^'([^']*)'$/, '$1$2')] : undefined;
}

export function wholeNumber(
	[key, text]: [string, string],
	line: number,
	reader: Reader
): number | undefined {
	if (/^[1-9]\d{0,2}$/.test(text)) return Number(text);
	return reader.fault(line, `${key} should be a whole number from 1 to 999, not ${quote(text)}.`);
}

export function readFigure(fence: Fence, line: number, reader: Reader): Figure | undefined {
	const block = readKeyed(fence, line, reader);
	if (!block) return;
	const caption = take(block, 'caption')?.pair[1] ?? '';
	const given = take(block, 'swaps');
	const swaps = given && wholeNumber(given.pair, given.line, reader);
	return { ...block, type: 'figure', caption, swaps };
}

export function readExercise(
	fence: Fence,
	line: number,
	reader: Reader,
	maps: MapBlock[]
): Exercise | undefined {
	const block = readKeyed(fence, line, reader);
	if (!block) return;
	const [marks = EXERCISE_MARKS, tries = reader.tries] = ['marks', 'tries'].map((key) => {
		const given = take(block, key);
		return given && wholeNumber(given.pair, given.line, reader);
	});
	const map = maps.find(({ name }) => name === new Map(block.pairs).get('map'));
	const id = reader.taskIdOf(JSON.stringify([block.name, block.pairs, map?.text]));
	return { ...block, key: `exercise ${block.name}`, type: 'exercise', task: { id, marks, tries } };
}

export function readMapBlock(fence: Fence, line: number, reader: Reader): MapBlock | undefined {
	const [name, ...flags] = fence.rest.split(/\s+/);
	if (!hasName({ ...fence, rest: name }, line, reader)) return;
	return { name, line, flags: flags.join(' '), text: fence.text };
}

export function readListing(
	{ text, rest }: Fence,
	line: number,
	reader: Reader
): Listing | undefined {
	const wanted = [...new Set(`${rest} ${text}`.split(/\s+/).filter(Boolean))];
	const names = wanted.filter((name) => LISTINGS.includes(name));
	const unknown = wanted.find((name) => !names.includes(name));
	if (wanted.length === 0)
		reader.fault(line, 'A listing needs the name of an algorithm, such as bfs.');
	if (unknown)
		reader.fault(line, `There is no listing of ${quote(unknown)}. There are ${listed(LISTINGS)}.`);
	if (names.length > 0)
		return { type: 'listing', line, key: `listing ${reader.keyOf(names.join())}`, names };
}

function hasName({ kind, rest }: Fence, line: number, reader: Reader): boolean {
	if (!NAME.test(rest))
		reader.fault(line, `This ${kind} needs a name of one word, as in \`\`\`${kind} roads.`);
	return NAME.test(rest);
}

function readKeyed(fence: Fence, first: number, reader: Reader): Keyed | undefined {
	if (!hasName(fence, first, reader)) return;
	const block: Keyed = { name: fence.rest, key: fence.rest, line: first, pairs: [], lines: [] };
	for (const [at, text] of fence.text.split('\n').entries()) {
		const [pair, line] = [pairIn(text), first + at + 1];
		const refusal = pair
			? pair[1] !== 'no' && REFUSED_KEYS.get(pair[0])
			: text.trim() && `Each line here is "key: value", not ${quote(text.trim())}.`;
		if (refusal) reader.fault(line, refusal);
		else if (pair) {
			block.pairs.push(pair);
			block.lines.push(line);
		}
	}
	return block;
}

/** Takes a key out of a block. */
function take(block: Keyed, key: string): { pair: [string, string]; line: number } | undefined {
	const at = block.pairs.findIndex(([name]) => name === key);
	if (at >= 0) return { pair: block.pairs.splice(at, 1)[0], line: block.lines.splice(at, 1)[0] };
}
