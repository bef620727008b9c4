import { fromMapFile } from '../maps/from-map-file.ts';
import type { GraphMap, GridMap } from '../maps/model.ts';
import { Refusal } from '../search/refusal.ts';
import { Context } from './context.ts';
import { decode } from './decode.ts';
import type { FileInput } from './decode.ts';
import { readMovingAi } from './moving-ai.ts';
import type { ReadOptions } from './reading-options.ts';

export type { ReadOptions };

export interface Reading {
	map: GraphMap | GridMap;
	format: string;
	costColumn?: string;
	costChoices: string[];
	notes: string[];
}

export async function readMap(
	input: FileInput,
	options?: ReadOptions
): Promise<GraphMap | GridMap> {
	return (await inspectMap(input, options)).map;
}

export async function inspectMap(input: FileInput, options?: ReadOptions): Promise<Reading> {
	const context = new Context(options);
	const text = decode(input, context);
	const isGrid = /^\s*type\s+octile/i.test(text);
	const map = isGrid ? readMovingAi(text, context) : fromMapFile(parse(text), context.name);
	const format = isGrid ? 'Moving AI grid' : 'Pathstep map';
	return { map, format, costChoices: [], notes: context.notes };
}

function parse(text: string): unknown {
	try {
		return JSON.parse(text);
	} catch {
		throw new Refusal('The file is neither a Pathstep map nor a Moving AI grid.');
	}
}
