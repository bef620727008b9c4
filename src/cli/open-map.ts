import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { readMap } from '../lib/formats/read-map.ts';
import type { ReadOptions } from '../lib/formats/read-map.ts';
import { READING_OPTIONS, readingOptionsFrom } from '../lib/formats/reading-options.ts';
import { BUILT_IN, loadMap } from '../lib/maps/built-in.ts';
import { GRID_RECIPE } from '../lib/maps/grids.ts';
import { toMapFile } from '../lib/maps/map-file.ts';
import { LIMITS } from '../lib/maps/model.ts';
import type { SearchMap } from '../lib/maps/model.ts';
import { TRIP } from '../lib/maps/trip.ts';
import { sourceOf } from '../lib/code/source.ts';
import { Refusal, quote } from '../lib/base/refusal.ts';
import { SETTINGS } from '../lib/search/settings.ts';
import { COURSE } from '../lib/teach/courses.ts';
import { flagsOf } from './command.ts';
import type { Call, Command, Flags } from './command.ts';
import { printable } from './text.ts';

const readingFlags = Object.entries(READING_OPTIONS).map(([name, option]) => {
	const values =
		'values' in option && option.values.length < 5 ? `\n${option.values.join(' | ')}` : '';
	const help = `${option.help[0].toUpperCase()}${option.help.slice(1)}.${values}`;
	return [name, { help, value: 'flag' in option ? undefined : 'NAME' }];
});

export const READING_FLAGS: Flags = {
	nodes: { help: 'A second file: a node table, h values or DIMACS coordinates.', value: 'FILE' },
	run: { help: 'Run a Python file, with your own rights, and take the graph that it builds.' },
	...(Object.fromEntries(readingFlags) as Flags)
};

export const MAP_FLAGS: Command['flags'] = {
	'Generated grids': flagsOf(GRID_RECIPE),
	'Reading a file': READING_FLAGS
};

export const RUN_FLAGS: Command['flags'] = {
	Trip: flagsOf(TRIP),
	Search: flagsOf({ ...SETTINGS, ...COURSE }),
	...MAP_FLAGS
};

/** The call's map: a built-in one, or a file. */
export async function openMap(call: Call, name = call.operand): Promise<SearchMap> {
	const looksLikeFile = /[./\\]/.test(name) || existsSync(name);
	if (BUILT_IN.has(name) || !looksLikeFile) return loadMap(name, call.options(GRID_RECIPE));

	const nodesFile = call.get('nodes');
	const options = {
		...readingOptionsFrom(Object.fromEntries(call.pairs)),
		fileName: basename(name),
		nodes: nodesFile === undefined ? undefined : await readBytes(nodesFile),
		// What was assumed goes beside the answer, not into it.
		onNote: (note: string) => console.error(`Note: ${printable(note)}`)
	};
	const bytes = await readBytes(name);
	const input = call.get('run') === 'true' ? await builtBy(bytes, options) : bytes;
	return readMap(input, options);
}

/** The graph that a Python file builds, as a map file, so that the reading options apply to it. */
async function builtBy(
	bytes: Uint8Array,
	options: ReadOptions & { fileName: string }
): Promise<string> {
	const { builtGraph } = await import('../lib/code/built-graph.ts');
	const { withPython } = await import('./python.ts');
	const name = options.fileName.replace(/\.\w+$/, '');
	const { map, notes } = await withPython((runner) =>
		builtGraph(runner, sourceOf(bytes, options.fileName), name, options)
	);
	for (const note of notes) console.error(`Note: ${printable(note)}`);
	return JSON.stringify(toMapFile(map));
}

const FILE_FAULTS = new Map([
	['ENOENT', 'there is no such file'],
	['EISDIR', 'it is a folder'],
	['EACCES', 'permission is denied']
]);

export async function readBytes(path: string): Promise<Uint8Array> {
	try {
		if ((await stat(path)).size <= LIMITS.fileBytes) return await readFile(path);
	} catch (error) {
		const { code = '', message } = error as NodeJS.ErrnoException;
		throw new Refusal(`Cannot read "${path}": ${FILE_FAULTS.get(code) ?? message}.`);
	}
	throw new Refusal(
		`${quote(basename(path))} is over the limit of ${LIMITS.fileBytes / 1e6} MB a file.`
	);
}
