import type { GraphMap, GridMap } from '../../maps/model.ts';
import { Refusal, quote, succeeds } from '../../base/refusal.ts';
import { Ambiguity } from '../ambiguity.ts';
import { Context } from '../context.ts';
import { someOf } from '../draft/account.ts';
import { plays } from '../draft/column-names.ts';
import { withNodeTable } from '../node-table.ts';
import type { NodeTable } from '../node-table.ts';
import { tableOf } from '../table/split-table.ts';
import { requireValues } from './graph-rows.ts';
import { cellsIn, layoutOf } from './layout.ts';
import type { Layout, NodeBlock } from './layout.ts';
import { notePassedOver, rangeOf, readSheet } from './read-sheet.ts';
import type { TextReader } from './read-sheet.ts';
import type { Sheet } from './sheet.ts';
import { sheetsOf } from './xlsx.ts';

const NODE_SHEET = /^(nodes|vertices|heuristics?|h|h values)$/i;
const REMARKS_SHEET = /^(read ?me|notes?|about|instructions|legend)$/i;

/** The graph of a workbook, with the tables of its nodes from whichever sheets hold them. */
export async function readWorkbook(
	bytes: Uint8Array,
	context: Context,
	readText: TextReader
): Promise<GraphMap | GridMap> {
	const { sheets, charts } = sheetsOf(bytes);
	if (charts.length > 0) context.note(`A chart or picture on ${someOf(charts)} was passed over.`);
	const layouts = sheets.map(layoutOf);
	const { sheet: wanted, nodes: ownTable } = context.options;
	const chosen = wanted === undefined ? await likeliest(layouts, readText) : named(wanted, layouts);
	// A sheet with a graph of its own keeps its tables to itself.
	const others = layouts.filter((it) => it !== chosen && !isHeaded(it) && ownTable === undefined);
	const blocks = [chosen, ...others].flatMap(({ nodes }) => nodes);
	const typed = others.filter((it) => it.nodes.length === 0 && NODE_SHEET.test(it.sheet.name));
	context.hasNodeTable ||= blocks.length + typed.length > 0;

	let map = await inSheet(chosen.sheet, () => readSheet(chosen, context, readText));
	const used = new Set([chosen.sheet]);
	for (const block of map.kind === 'graph' ? blocks : []) {
		const { sheet, area } = block;
		const graph = map as GraphMap;
		if (!adds(block, graph)) {
			if (sheet === chosen.sheet) notePassedOver(sheet, [area], context);
			continue;
		}
		requireValues(sheet, area);
		map = await inSheet(sheet, () => withNodeTable(graph, tableOf(block.rows), context));
		const role = block.isUnlabelled ? 'h values' : 'a table of nodes';
		context.note(`${rangeOf(area)} of the sheet ${quote(sheet.name)} was read as ${role}.`);
		used.add(sheet);
	}
	for (const { sheet } of typed) {
		if (map.kind === 'grid' || map.nodes.h) break;
		const graph = map;
		if (await succeeds(() => (map = withNodeTable(graph, textOf(sheet), context)))) used.add(sheet);
	}

	const unread = sheets.filter((sheet) => !used.has(sheet)).map(({ name }) => name);
	if (unread.length > 0) {
		const text = `The graph is the sheet ${quote(chosen.sheet.name)}, which leaves out ${someOf(unread)}.`;
		context.leaveOut(text, 'sheet', unread);
	}
	return map;
}

/** The table in a workbook that was given as a table of nodes. */
export function nodeTableIn(bytes: Uint8Array, context: Context): NodeTable {
	const { sheets } = sheetsOf(bytes);
	const [block] = sheets.flatMap((sheet) => layoutOf(sheet).nodes) as (NodeBlock | undefined)[];
	const sheet = block?.sheet ?? sheets[0];
	if (sheets.length > 1) context.note(`The table of nodes is the sheet ${quote(sheet.name)}.`);
	requireValues(sheet, block?.area ?? sheet.area);
	return block ? tableOf(block.rows) : textOf(sheet);
}

/** Whether a table is about this graph's nodes, and says something new of them. */
function adds(
	{ sheet, rows: [header, ...rows], isUnlabelled }: NodeBlock,
	{ nodes }: GraphMap
): boolean {
	if (nodes.h && header.cells.some((name) => plays(name, 'h'))) return false;
	const ids = new Set(nodes.id);
	const isRelated = rows.some(({ cells }) => cells.some((cell) => ids.has(cell)));
	if (!isUnlabelled) return isRelated || NODE_SHEET.test(sheet.name);
	return rows.every(({ cells }) => ids.has(cells[0])) && rows.some(({ cells }) => cells[1] === '0');
}

async function likeliest(all: Layout[], readText: TextReader): Promise<Layout> {
	const shown = all.filter((it) => !it.sheet.isHidden && isHeaded(it));
	const layouts = shown.length > 0 ? all.filter(({ sheet }) => !sheet.isHidden) : all;
	if (layouts.length === 1) return layouts[0];
	// Remarks can pass for a graph, so a header goes first. A question may be about a graph.
	const graphs = layouts.filter(isHeaded);
	const unlessAsking = (fault: unknown): void => {
		if (!(fault instanceof Ambiguity) || fault.choices.length === 1) throw fault;
	};
	for (const layout of graphs.length > 0 ? [] : layouts) {
		const read = (): Promise<unknown> => readSheet(layout, new Context(), readText);
		const isOther = [NODE_SHEET, REMARKS_SHEET].some((it) => it.test(layout.sheet.name));
		if (!isOther && (await succeeds(() => read().catch(unlessAsking)))) graphs.push(layout);
	}
	if (graphs.length <= 1) return graphs[0] ?? layouts.find((it) => it.graph[0]) ?? layouts[0];
	const names = graphs.map(({ sheet }) => sheet.name);
	throw new Ambiguity(`The sheets ${someOf(names)} could each be the graph.`, 'sheet', names);
}

function isHeaded({ headed }: Layout): boolean {
	return headed.length > 0;
}

function named(wanted: string, layouts: Layout[]): Layout {
	const names = layouts.map(({ sheet }) => sheet.name);
	const at = names.findIndex((name) => name.toLowerCase() === wanted.toLowerCase());
	if (at >= 0) return layouts[at];
	throw new Ambiguity(`No sheet with anything in it is called ${quote(wanted)}.`, 'sheet', names);
}

/** The readers of tables speak of lines, which here are the rows of a sheet. */
async function inSheet<T>(sheet: Sheet, read: () => T | Promise<T>): Promise<T> {
	try {
		return await read();
	} catch (fault) {
		const place = /^(In the node table: )?Line (?=\d)/;
		const row = (): string => `In the sheet ${quote(sheet.name)}, row `;
		if (fault instanceof Ambiguity)
			throw new Ambiguity(fault.reason.replace(place, row), fault.option, fault.choices);
		if (fault instanceof Refusal) fault.message = fault.message.replace(place, row);
		throw fault;
	}
}

function textOf(sheet: Sheet): string {
	const lines = cellsIn(sheet, sheet.area).map((cells) => cells.join('\t').trim());
	return lines.join('\n');
}
