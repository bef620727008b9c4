import { GraphBuilder } from '../maps/graph-builder.ts';
import type { GraphMap } from '../maps/model.ts';
import { Refusal, quote } from '../base/refusal.ts';
import { scan } from './programs/scan.ts';
import { Context, counted } from './context.ts';
import { decode } from './decode.ts';
import type { FileInput } from './decode.ts';
import { readDimacsCoordinates } from './dimacs.ts';
import { plays } from './draft/column-names.ts';
import { Draft } from './draft/draft.ts';
import { isNumeric } from './draft/numbers.ts';
import { glimpse, isDimacs } from './formats.ts';
import { requireFewEnoughRows } from './limits.ts';
import { addNodes } from './literal/node-link.ts';
import { Dict, List, cellOf, isContainer, itemsOf, nameOf } from './literal/values.ts';
import { endColumns, isNodeHeader, keyColumns, nodeReader, noteTitles } from './table/sections.ts';
import { splitTable } from './table/split-table.ts';
import type { Table } from './table/split-table.ts';
import { Extras } from './text/extras.ts';

/** A file, or the rows of a sheet. */
export type NodeTable = FileInput | Table;

/** Adds what a second file says about the nodes to the map. */
export function withNodeTable(map: GraphMap, input: NodeTable, context: Context): GraphMap {
	const ids = new Set(map.nodes.id);
	const { encoding, decimal, estimates } = context.options;
	const own = new Context({ encoding, decimal, estimates });
	let table: GraphMap;
	try {
		table = readNodeTable(input, ids, own);
	} catch (fault) {
		if (fault instanceof Refusal) fault.message = `In the node table: ${fault.message}`;
		throw fault;
	}
	for (const { text, ...advice } of own.notes) context.note(`In the node table: ${text}`, advice);

	const shared = table.nodes.id.filter((id) => ids.has(id)).length;
	if (shared === 0) {
		throw new Refusal(
			`The node table has names such as ${quote(table.nodes.id[0])}, and the edges have names such as ${quote(map.nodes.id[0])}. None is in both.`
		);
	}
	const [unlisted, unjoined] = [ids.size - shared, table.nodes.id.length - shared];
	if (unlisted > 0) context.note(`The node table lacks ${counted(unlisted, 'node')} of the graph.`);
	if (unjoined > 0) context.note(`The node table adds ${counted(unjoined, 'node')} with no edges.`);

	const builder = new GraphBuilder();
	for (const { nodes } of [map, table]) {
		nodes.id.forEach((id, node) => {
			const [h, x, y, lat, lon] = [nodes.h, nodes.x, nodes.y, nodes.lat, nodes.lon].map((column) =>
				Number.isNaN(column?.[node]) ? undefined : column?.[node]
			);
			builder.node(id, { h, x, y, lat, lon, label: nodes.label?.[node], zone: nodes.zone?.[node] });
		});
	}
	return {
		...map,
		nodes: builder.build().nodes,
		...(unjoined > 0 && map.schematic && { schematic: undefined })
	};
}

/** A file about nodes, as a map with no edges. `ids` tells which of its columns names them. */
export function readNodeTable(input: NodeTable, ids: Set<string>, context: Context): GraphMap {
	const draft = new Draft(context);
	if (typeof input === 'object' && 'head' in input) {
		readRows(input, ids, draft, context);
		return requireNodes(draft.build());
	}
	const text = decode(input, context);
	const file = glimpse(text);
	if (isDimacs(file)) return requireNodes(readDimacsCoordinates(text, context));
	if (/^(\w{1,80} ?= ?)?[[{]/.test(file.start)) readData(text, draft, context);
	else {
		requireFewEnoughRows(text);
		if (!readRows(splitTable(text), ids, draft, context)) readHValues(text, draft);
	}
	return requireNodes(draft.build());
}

function requireNodes(table: GraphMap): GraphMap {
	if (table.nodes.id.length > 0 && Object.keys(table.nodes).length > 1) return table;
	throw new Refusal('No node has an h, x and y, lat and lon, zone or label.');
}

function readData(text: string, draft: Draft, context: Context): void {
	const [{ value, line } = { value: null, line: 1 }] = scan(text, context).variables;
	if (!(value instanceof Dict) || value.values.every((each) => each instanceof Dict)) {
		addNodes(value, line, draft);
		return;
	}
	for (const [key, each] of value.entries()) {
		const [id, point] = [nameOf(key, line), itemsOf(each)];
		if (!isContainer(each)) draft.describe(id, line, 'h', cellOf(each));
		else if (each instanceof List && point.length === 2)
			point.forEach((part, at) => draft.describe(id, each.line, 'xy'[at], cellOf(part)));
		else throw new Refusal(`Line ${each.line}: ${quote(id)} should have an h value or a position.`);
	}
}

/** Returns whether the table has a header, without which nothing is read. */
function readRows(table: Table, ids: Set<string>, draft: Draft, context: Context): boolean {
	const isNamed = (cells: string[]): boolean =>
		isNodeHeader(cells) ||
		(cells.length > 1 &&
			!cells.some(isNumeric) &&
			cells
				.slice(1)
				.some((cell) =>
					(['h', 'x', 'lat', 'zone', 'label'] as const).some((role) => plays(cell, role))
				));
	if (table.head.some(({ cells }) => endColumns(cells)))
		throw new Refusal('This is a table of edges.');
	const top = table.head.findIndex(({ cells }) => isNamed(cells));
	if (top < 0) return false;

	const { cells: header, line } = table.head[top];
	noteTitles(table.head.slice(0, top), context);
	const matches = (column: number): number =>
		table.head.filter(({ cells }) => ids.has(cells[column])).length;
	const [key] = keyColumns(header).toSorted((a, b) => matches(b) - matches(a));
	const read = nodeReader(header, key, draft);
	draft.delimiter = table.delimiter;
	for (const row of table.rows()) if (row.line > line) read(row);
	return true;
}

/** With no header, the only thing that a name and one number can be is an h value. */
function readHValues(text: string, draft: Draft): void {
	// The heading puts every line one further down.
	const extras = new Extras(`heuristics:\n${text}`);
	const stray = extras.body.split('\n').findIndex((line) => line.trim() !== '');
	if (stray >= 0) {
		throw new Refusal(
			`Line ${stray} is not a name and an h value. For more columns, start with a header such as id,lat,lon or id,x,y,h.`
		);
	}
	for (const { id, line, value } of extras.h) {
		if (draft.has(id)) throw new Refusal(`Line ${line - 1} gives ${quote(id)} a second h value.`);
		draft.describe(id, line - 1, 'h', value);
	}
}
