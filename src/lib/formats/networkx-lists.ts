import type { GraphMap } from '../maps/model.ts';
import { Refusal, quote } from '../base/refusal.ts';
import { Context, counted } from './context.ts';
import { Draft } from './draft/draft.ts';
import { requireFewEnoughRows } from './limits.ts';
import { firstOf, linesOf } from './text-lines.ts';
import type { TextLine } from './text-lines.ts';
import { LiteralParser } from './literal/parse-literal.ts';
import { Dict, cellOf } from './literal/values.ts';

/** A line of names, and perhaps a dictionary of attributes after them. */
interface Row {
	line: number;
	names: string[];
	data?: Dict;
}

/** What NetworkX's `write_edgelist`, `write_adjlist` and `write_multiline_adjlist` write. */
export function readNetworkX(text: string, context: Context): GraphMap {
	requireFewEnoughRows(text);
	const draft = new Draft(context);
	const head = firstOf(bodyOf(text), 2000);
	const hasData = head.map((it) => it.text.endsWith('}'));
	const rows = rowsOf(text, delimiterOf(head), context);
	if (hasData[0]) {
		context.format = 'Edge list (NetworkX)';
		for (const row of rows) addEdge(namesIn(row, 2), row, draft);
		return draft.build();
	}
	context.format = 'Adjacency lists (NetworkX)';
	const lists = hasData.includes(true) ? multiline(rows) : oneLine(rows);
	const listed = new Set<string>();
	let isDirected = false;
	for (const { node, line, neighbors } of lists) {
		draft.node(node, line);
		for (const neighbor of neighbors) {
			// Of an undirected graph, NetworkX writes no edge back to a node that has had its turn.
			isDirected ||= listed.has(neighbor.names[0]);
			addEdge([node, neighbor.names[0]], neighbor, draft);
		}
		listed.add(node);
	}
	[draft.facts.directed, draft.direction] = [isDirected, isDirected ? 'as listed' : 'stated'];
	if (!isDirected && draft.edgeCount > 0) {
		const reason = 'NetworkX does not record the direction, and no edge leads back up the file.';
		context.guess(`${reason} Edges were read as two-way.`, 'direction', ['directed']);
	}
	return draft.build();
}

interface Neighbors {
	node: string;
	line: number;
	neighbors: Row[];
}

function* oneLine(rows: Iterable<Row>): Generator<Neighbors> {
	for (const { line, names } of rows) {
		const neighbors = names.slice(1).map((name) => ({ line, names: [name] }));
		yield { node: names[0] ?? '', line, neighbors };
	}
}

/** A node and its number of neighbours, and then a line for each. */
function* multiline(rows: Generator<Row>): Generator<Neighbors> {
	for (const row of rows) {
		const [node, count] = namesIn(row, 2);
		if (!/^\d+$/.test(count) || row.data)
			throw new Refusal(`Line ${row.line} should have a node and its number of neighbours.`);
		const neighbors: Row[] = [];
		while (neighbors.length < Number(count)) {
			const next = rows.next();
			if (next.done || !next.value.data) {
				throw new Refusal(
					`Line ${row.line} promises ${counted(Number(count), 'neighbour')}, and ${quote(node)} has ${neighbors.length}.`
				);
			}
			neighbors.push({ ...next.value, names: namesIn(next.value, 1) });
		}
		yield { node, line: row.line, neighbors };
	}
}

function addEdge([from, to]: string[], { line, data }: Row, draft: Draft): void {
	const edge = draft.edge(from, to, line);
	for (const [key, value] of data?.entries() ?? [])
		draft.edges.set(edge, String(key), value === null ? undefined : (cellOf(value) ?? '[…]'));
}

function namesIn({ line, names }: Row, count: number): string[] {
	if (names.length === count) return names;
	throw new Refusal(
		`Line ${line} has ${quote(names.join(' '))}, which is not ${counted(count, 'name')}. If names have spaces, have NetworkX write the file with delimiter=",".`
	);
}

function* bodyOf(text: string): Generator<TextLine> {
	for (const line of linesOf(text)) if (!/^(#|```)/.test(line.text)) yield line;
}

/** What stands between names. A tuple's commas are part of its name. */
function delimiterOf(head: TextLine[]): string {
	const names = head.map(({ text }) => text.split('{', 1)[0].replace(/\([^()]*\)/g, '')).join('');
	return ['\t', ';', '|', ','].find((delimiter) => names.includes(delimiter)) ?? ' ';
}

function* rowsOf(whole: string, delimiter: string, context: Context): Generator<Row> {
	const name = new RegExp(`(?:\\([^()]*\\)|[^${delimiter}])+`, 'g');
	const quiet = new Context();
	for (const { line, text, done } of bodyOf(whole)) {
		context.progress(done);
		const brace = text.indexOf('{');
		const parts = (brace < 0 ? text : text.slice(0, brace)).match(name) ?? [];
		// The tuple (0, 1) is named 0,1, as a grid's cell is.
		const names = parts
			.map((part) => part.trim().replace(/^\((.*)\)$/, (_, it: string) => it.replace(/[ ']/g, '')))
			.filter(Boolean);
		yield { line, names, data: brace < 0 ? undefined : dataIn(text.slice(brace), line, quiet) };
	}
}

function dataIn(text: string, line: number, context: Context): Dict {
	const parser = new LiteralParser(text, context);
	parser.line = line;
	const data = parser.value();
	if (data instanceof Dict && parser.peek() === '') return data;
	throw new Refusal(`Line ${line} should end in attributes, like {'weight': 3}.`);
}
