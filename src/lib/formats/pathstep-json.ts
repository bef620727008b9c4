import { fromMapFile } from '../maps/from-map-file.ts';
import type { GraphMap, GridMap } from '../maps/model.ts';
import type { Context } from './context.ts';
import { requireFewEnoughValues } from './limits.ts';
import { LiteralParser } from './literal/parse-literal.ts';
import { Dict, List } from './literal/values.ts';
import type { Value } from './literal/values.ts';

export function readPathstepJson(text: string, context: Context): GraphMap | GridMap {
	const file = parse(text, context);
	blockNullCosts(file, context);
	return fromMapFile(file, context.name);
}

/** JavaScript writes an infinite cost as null. Where no edge has a cost, null is a missing one. */
function blockNullCosts(file: unknown, context: Context): void {
	const { edges } = Object(file) as { edges?: ({ cost?: unknown } | null)[] };
	if (!Array.isArray(edges) || !edges.some((edge) => typeof edge?.cost === 'number')) return;
	const first = edges.findIndex((edge) => edge?.cost === null);
	if (first < 0) return;
	context.note(`A cost of null was read as a blocked edge. The first is edge ${first + 1}.`);
	for (const edge of edges) if (edge?.cost === null) edge.cost = 'Infinity';
}

/** Our own parser is slower, but forgives a comment or a last comma, and names the line of a fault. */
function parse(text: string, context: Context): unknown {
	requireFewEnoughValues(text, 2.5);
	try {
		return JSON.parse(text);
	} catch {
		requireFewEnoughValues(text);
		const parser = new LiteralParser(text, context);
		const value = parser.value();
		if (parser.peek() !== '') throw parser.fault('the end of the file');
		return plain(value);
	}
}

function plain(value: Value): unknown {
	if (value instanceof List) return value.items.map(plain);
	if (!(value instanceof Dict)) return value;
	return Object.fromEntries(value.keys.map((key, at) => [String(key), plain(value.values[at])]));
}
