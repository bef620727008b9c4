import type { GraphMap, GridMap } from '../maps/model.ts';
import { Refusal, quote, succeeds } from '../base/refusal.ts';
import { Context } from './context.ts';
import { archiveIn, checkSize, decode, sizeOf } from './decode.ts';
import type { FileInput } from './decode.ts';
import { withDirection } from './direction.ts';
import { unfenced } from './fences.ts';
import { formatOf } from './formats.ts';
import { readNodeTable, withNodeTable } from './node-table.ts';
import type { NodeTable } from './node-table.ts';
import { withFlags } from './notes.ts';
import type { Note } from './notes.ts';
import { READERS } from './readers.ts';
import { NO_COST } from './reading-options.ts';
import type { ReadOptions } from './reading-options.ts';
import { namingLookalike } from './unread.ts';

export type { ReadOptions };

/** A map, and how its file was understood. Read it again with other options to correct that. */
export interface Reading {
	map: GraphMap | GridMap;
	/** The format's name, for people. */
	format: string;
	/** The column or attribute that the costs came from. */
	costColumn?: string;
	/** What the `cost` option could name instead, besides `none`. */
	costChoices: string[];
	notes: Note[];
}

/** Reads a map in any format, which is told from the content. Bad input throws a `Refusal`. */
export async function readMap(
	input: FileInput,
	options?: ReadOptions
): Promise<GraphMap | GridMap> {
	return (await inspectMap(input, options)).map;
}

/** As `readMap`, with what a preview shows. A file that needs a choice throws an `Ambiguity`. */
export async function inspectMap(input: FileInput, options: ReadOptions = {}): Promise<Reading> {
	const context = new Context({ ...options });
	checkSize(sizeOf(input) + sizeOf(options.nodes ?? ''));
	const read = await readFile(input, context);
	if (read.kind === 'grid' && options.nodes !== undefined)
		throw new Refusal('A grid takes no node table.');
	if (read.kind === 'graph' && options.shape === 'grid')
		throw new Refusal(`This is not a maze: it was read as ${quote(context.format)}.`);
	const map = read.kind === 'graph' ? await withOptions(read, context) : read;
	options.onProgress?.(1);
	const { format, costColumn, costChoices, notes } = context;
	for (const note of notes) options.onNote?.(withFlags(note));
	return { map, format, costColumn, costChoices, notes };
}

/** Of two files that were given together, the index of the one that describes the other's nodes. */
export async function findNodeTable(
	files: [FileInput, FileInput],
	options: ReadOptions = {}
): Promise<0 | 1> {
	const context = new Context({ encoding: options.encoding, decimal: 'point' });
	const [first, second] = files.map((file) => archiveIn(file) ?? decode(file, context));
	const isTable = (file: FileInput): Promise<boolean> =>
		succeeds(async () => readNodeTable(await nodeTableOf(file, context), new Set(), context));
	const tables = [await isTable(first), await isTable(second)];
	if (tables[0] !== tables[1]) return tables[0] ? 0 : 1;
	const maps = [await succeeds(() => readMap(first)), await succeeds(() => readMap(second))];
	if (maps[0] !== maps[1]) return maps[0] ? 1 : 0;
	// "A 3" can be an edge and "A B 1" an h value, but only one way round do the names agree.
	const fits = [
		await succeeds(() => readMap(second, { nodes: first })),
		await succeeds(() => readMap(first, { nodes: second }))
	];
	if (fits[0] !== fits[1]) return fits[0] ? 0 : 1;
	throw new Refusal(
		'Two files should be a list of edges and a table of its nodes, with a header such as id,lat,lon. Otherwise open one at a time.'
	);
}

async function readText(whole: string, context: Context): Promise<GraphMap | GridMap> {
	const text = unfenced(whole, context);
	const reader = READERS[(context.format = formatOf(text))];
	return namingLookalike(text, () => reader(text, context));
}

async function readFile(input: FileInput, context: Context): Promise<GraphMap | GridMap> {
	const archive = archiveIn(input);
	if (!archive) return readText(decode(input, context), context);
	const { readWorkbook } = await import('./workbook/read-workbook.ts');
	return readWorkbook(archive, context, readText);
}

async function nodeTableOf(input: FileInput, context: Context): Promise<NodeTable> {
	const archive = archiveIn(input);
	if (!archive) return input;
	return (await import('./workbook/read-workbook.ts')).nodeTableIn(archive, context);
}

async function withOptions(read: GraphMap, context: Context): Promise<GraphMap> {
	const { cost, nodes, directed = context.direction } = context.options;
	let map = read;
	if (map.nodes.id.length === 0) throw new Refusal('The graph is empty: it has no nodes.');
	noteCaseTwins(map.nodes.id, context);
	noteHiddenLabel(map.nodes, context);
	if (cost === NO_COST) {
		map = { ...map, unit: undefined, edges: { ...map.edges, cost: map.edges.cost.map(() => 1) } };
		context.costColumn = undefined;
	} else if (cost !== undefined && cost !== 'cost' && context.costColumn === undefined) {
		throw new Refusal(
			`${context.format} has one cost for each edge, and none called ${quote(cost)}.`
		);
	}
	if (directed !== undefined) map = withDirection(map, directed);
	if (nodes === undefined) return map;
	return withNodeTable(map, await nodeTableOf(nodes, context), context);
}

/** A phone's keyboard capitalises the start of a line, which turns one typed node into two. */
function noteCaseTwins(ids: readonly string[], context: Context): void {
	const seen = new Map<string, string>();
	for (const id of ids.slice(0, 1000)) {
		const twin = seen.get(id.toLowerCase());
		if (twin)
			return context.note(
				`${quote(twin)} and ${quote(id)} differ only in case, and are two nodes.`
			);
		seen.set(id.toLowerCase(), id);
	}
}

/** Nodes may be numbered from 0 and shown from 1, and a typed name means an id before a label. */
function noteHiddenLabel({ id: ids, label = [] }: GraphMap['nodes'], context: Context): void {
	const first = new Set(ids.slice(0, 1000));
	const at = label.slice(0, 1000).findIndex((it, node) => it !== ids[node] && first.has(it ?? ''));
	if (at < 0) return;
	context.note(
		`The node ${quote(ids[at])} has the label ${quote(label[at])}, which is another node's id. A name that you type means the id.`
	);
}
