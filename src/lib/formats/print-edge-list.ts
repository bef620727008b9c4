import { WALK } from '../maps/model.ts';
import type { GraphMap } from '../maps/model.ts';

const NAMES_A_LINE = 12;
const PLAIN = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_'’.&]*( [\p{L}&][\p{L}\p{M}\p{N}_'’.&]*){0,5}$/u;
/** Words and shapes that the reader would take for something other than a name. */
const MEANINGFUL =
	/(^| )(start|initial|source|goals?|targets?|nodes|vertices|edges|heuristics?|estimates|(un)?directed|and|arcs|roads|cost|weight|none|null|nil|inf|infinity|(di)?graph|strict)\b|^h$|^(\S|h values?) |^\d.*\D|^_+$/;

/**
 * The graph as a teacher would type it. `readTypedText` gives back its nodes and edges in order,
 * with their costs, directions, lines and h values, and its start and goals.
 */
export function printEdgeList(map: GraphMap): string {
	const { nodes, edges, lines, start, goals } = map;
	const names = nodes.id.map(printName);
	const hasCosts = edges.cost.some((cost) => cost !== 1);
	const edgeLines = Array.from(edges.from, (from, edge) => {
		const line = edges.line?.[edge] ?? WALK;
		const [arrow, to] = [edges.oneWay[edge] ? '->' : '--', names[edges.to[edge]]];
		// With no cost to end it, a name with a space could be read as a name and something more.
		const cost = hasCosts || to.includes(' ') ? `: ${printNumber(edges.cost[edge])}` : '';
		const onLine = line === WALK ? '' : ` [${printLineName(lines[line].id)}]`;
		return `${names[from]} ${arrow} ${to}${cost}${onLine}`;
	});
	const hLines = names.flatMap((name, node) => {
		const h = nodes.h?.[node] ?? NaN;
		return Number.isNaN(h) ? [] : [`h(${name}) = ${printNumber(h)}`];
	});
	const trip = [
		...(start === undefined ? [] : [`start: ${printName(start)}`]),
		...(goals?.length ? [`goal: ${goals.map(printName).join(', ')}`] : [])
	];
	const sections = [edgesTellNodes(map) ? [] : nodeLines(names), edgeLines, hLines, trip];
	const texts = sections
		.filter((section) => section.length > 0)
		.map((section) => section.join('\n'));
	return texts.map((text) => `${text}\n`).join('\n');
}

/** Whether the edges mention every node, and first mention them in the map's order. */
function edgesTellNodes({ nodes, edges }: GraphMap): boolean {
	let seen = 0;
	const isInOrder = (node: number): boolean => node < seen || node === seen++;
	const allInOrder = edges.from.every((from, edge) => isInOrder(from) && isInOrder(edges.to[edge]));
	return allInOrder && seen === nodes.id.length;
}

function nodeLines(names: string[]): string[] {
	return Array.from({ length: Math.ceil(names.length / NAMES_A_LINE) }, (_, row) => {
		return `nodes: ${names.slice(row * NAMES_A_LINE, (row + 1) * NAMES_A_LINE).join(', ')}`;
	});
}

function printName(name: string): string {
	const isPlain = name.length <= 60 && PLAIN.test(name) && name === name.normalize();
	return isPlain && (name === 'H' || !MEANINGFUL.test(name.toLowerCase())) ? name : quoted(name);
}

/** In square brackets, a number would be a cost. */
function printLineName(name: string): string {
	return /\d|inf/i.test(name) ? quoted(name) : printName(name);
}

/** Escapes what reading would change or lose: invisible characters, and accents that compose. */
function quoted(name: string): string {
	const fragile = name === name.normalize() ? /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu : /[^ -~]/gu;
	const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
	const escaped = (found: string): string => found.split('').map(escape).join('');
	return JSON.stringify(name)
		.replace(fragile, escaped)
		.replace(/(?<=\\(?:u[\da-f]{4}|[bfnrt]))\p{M}+/gu, escaped);
}

function printNumber(value: number): string {
	return value === Infinity ? 'inf' : String(value);
}
