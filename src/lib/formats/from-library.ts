import type { GraphMap, GridMap } from '../maps/model.ts';
import { meantBy, misspelt, nearMisses } from '../base/misspelling.ts';
import { Refusal, listed, quote } from '../base/refusal.ts';
import { checkSize } from './decode.ts';
import type { FileInput } from './decode.ts';
import { inspectMap } from './read-map.ts';
import type { Reading } from './read-map.ts';
import { READING_OPTIONS, readingOptionsFrom } from './reading-options.ts';
import type { ReadOptions } from './reading-options.ts';

type Contents = FileInput | Blob;

export type LibraryReadOptions = Omit<ReadOptions, 'nodes'> & {
	/** A second file: a node table, a table of h values, or DIMACS coordinates. */
	nodes?: Contents;
	/** The opposite of `directed`. */
	undirected?: boolean;
};

const NAMES = ['nodes', ...Object.keys(READING_OPTIONS)];
const SYNONYMS = { isdirected: 'directed', direction: 'directed', hasheader: 'header' };

/** `readMap` for a caller whose arguments nothing has checked. */
export async function readGiven(
	contents: Contents,
	given?: LibraryReadOptions
): Promise<GraphMap | GridMap> {
	// An index from `map`, or a file's name, has no bearing on what is read.
	const options = typeof given === 'object' && given !== null ? given : {};
	const input = await inputOf(contents, 'The file');
	const { map } = await readWith(input, options);
	for (const miss of nearMisses(options, NAMES, SYNONYMS)) {
		const heeded = {
			...options,
			[miss.meant]: miss.value,
			onNote: undefined,
			onProgress: undefined
		};
		const other = await readWith(input, heeded).catch((fault: unknown) => {
			if (!(fault instanceof Refusal)) throw fault;
		});
		if (other && JSON.stringify(other.map) !== JSON.stringify(map)) throw misspelt(miss);
	}
	return map;
}

async function readWith(input: FileInput, options: LibraryReadOptions): Promise<Reading> {
	const { fileName, nodes, encoding, onNote, onProgress } = options;
	const { words, unfit } = wordsOf(options);
	const chosen = readingOptionsFrom(words);
	const reading = await inspectMap(input, {
		...chosen,
		directed: chosen.directed ?? (words.directed === 'false' ? false : undefined),
		nodes: nodes ? await inputOf(nodes, '`nodes`') : undefined,
		// Any label that TextDecoder knows will do, and another is refused when it is tried.
		encoding,
		fileName,
		onNote,
		onProgress
	});
	const guessed = reading.notes.find(({ wayOut }) => wayOut && unfit.has(wayOut.option));
	if (guessed) throw unfit.get(guessed.wayOut!.option);
	return reading;
}

/**
 * The options as flags would give them. A value such as `axes: true` may be meant for other code,
 * so it is set aside as `unfit`, to be refused only if the file leaves that question open.
 */
function wordsOf(options: object): { words: Record<string, string>; unfit: Map<string, Refusal> } {
	const [words, unfit] = [{} as Record<string, string>, new Map<string, Refusal>()];
	for (const [name, option] of Object.entries(READING_OPTIONS)) {
		const given: unknown = Reflect.get(options, name);
		if (given === undefined || given === null || name === 'encoding') continue;
		const refusal = (wanted: string): Refusal =>
			new Refusal(`\`${name}\` should be ${wanted}, not ${quote(given)}.`);
		const word = typeof given === 'boolean' ? (given ? 'yes' : 'no') : String(given);
		if ('flag' in option) {
			if (!/^(yes|true|1|no|false|0)$/.test(word)) throw refusal('true or false');
			words[name] = String(/^(yes|true|1)$/.test(word));
		} else if ('values' in option) {
			const values: readonly string[] = option.values;
			if (values.includes(word.toLowerCase())) words[name] = word;
			else if (meantBy(word, values)) throw refusal(listed(values, 'or'));
			else unfit.set(name, refusal(listed(values, 'or')));
		} else if (typeof given === 'string' || typeof given === 'number') words[name] = word;
		else unfit.set(name, refusal('a name'));
	}
	return { words, unfit };
}

async function inputOf(contents: unknown, what: string): Promise<Uint8Array | string> {
	if (typeof contents === 'string') return contents;
	if (ArrayBuffer.isView(contents))
		return new Uint8Array(contents.buffer, contents.byteOffset, contents.byteLength);
	// By tag, since a test runner or a frame has classes of its own.
	const kind = Object.prototype.toString.call(contents).slice(8, -1);
	if (kind.endsWith('ArrayBuffer')) return new Uint8Array(contents as ArrayBuffer);
	if (kind === 'Blob' || kind === 'File') {
		checkSize((contents as Blob).size);
		return new Uint8Array(await (contents as Blob).arrayBuffer());
	}
	const advice = kind === 'Promise' ? ' It is a promise: await it.' : '';
	throw new Refusal(`${what} should be given as its bytes, its text or a Blob.${advice}`);
}
