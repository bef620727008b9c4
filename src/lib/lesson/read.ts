// Apart from the parser, so that an exported lesson does without the readers of map formats.
import { Refusal, quote } from '../base/refusal.ts';
import { readMap } from '../formats/read-map.ts';
import { READING_OPTIONS, readingOptionsFrom } from '../formats/reading-options.ts';
import { packMap } from '../storage/packing.ts';
import { attachMaps } from './attach-maps.ts';
import type { PackedMaps } from './attach-maps.ts';
import { parseLesson } from './parse.ts';
import type { Fault, Lesson, MapBlock } from './tree.ts';

export interface Reading {
	lesson: Lesson;
	maps: PackedMaps;
	/** What was guessed in reading the maps. */
	notes: Fault[];
}

const TOO_LARGE = 'This map is too large for a lesson.';
/** One short line of DIMACS can ask for millions of nodes, which take seconds to make. */
const MANY_NODES = /^[^\S\n]*p[^\S\n]+\S+[^\S\n]+\d{5}/im;

type Outcome = { data?: string; fault?: string; notes: string[] };

/** Gives the text of the file that a `src` names. Only the command has files. */
type ReadFile = (name: string) => Promise<string>;

const noFiles: ReadFile = () => {
	throw new Refusal('Only the pathstep command can read a file. Put the map in a map block.');
};

/** The maps of the last lesson read, so that typing does not read them again. */
let known = new Map<string, Outcome>();

/** Parses a lesson, and reads its maps. */
export async function readLesson(text: string, readFile = noFiles): Promise<Reading> {
	const lesson = parseLesson(text);
	const reading: Reading = { lesson, maps: [], notes: [] };
	const outcomes = new Map<string, Outcome>();
	const add = (key: 'map' | 'src', name: string, outcome: Outcome, place: Place): void => {
		reading.maps.push({ key, name, data: outcome.data });
		reading.notes.push(...outcome.notes.map(place));
		if (outcome.fault) lesson.faults.push(place(outcome.fault));
	};
	for (const { line, ...block } of lesson.maps) {
		const key = JSON.stringify(block);
		outcomes.set(key, known.get(key) ?? (await outcomeOf(async () => block)));
		add('map', block.name, outcomes.get(key)!, inBlockAt(line));
	}
	known = outcomes;
	for (const { pairs, lines } of [...lesson.figures, ...lesson.exercises]) {
		const at = pairs.findIndex(([key]) => key === 'src');
		const name = pairs[at]?.[1];
		if (at < 0 || reading.maps.some((it) => it.key === 'src' && it.name === name)) continue;
		const outcome = await outcomeOf(async () => ({ name, flags: '', text: await readFile(name) }));
		add('src', name, outcome, (message) => ({ line: lines[at], message }));
	}
	lesson.faults.sort((a, b) => a.line - b.line);
	attachMaps(lesson, reading.maps);
	return reading;
}

type Place = (message: string) => Fault;

/** A reader counts lines from the top of the map, and the author from the top of the lesson. */
function inBlockAt(fence: number): Place {
	return (said) => {
		const message = said.replace(/(?<=\blines? (?:\d+ and )?)\d+/gi, (it) => `${+it + fence}`);
		const line = Number(/\bline (\d+)/i.exec(message)?.[1] ?? fence);
		const bare = message.replace(/^Line \d+: (.)/, (_, first: string) => first.toUpperCase());
		return { line, message: bare.replace(/^Line \d+(?=[, ])/, 'This line') };
	};
}

async function outcomeOf(source: () => Promise<Omit<MapBlock, 'line'>>): Promise<Outcome> {
	const notes: string[] = [];
	try {
		const { name, flags, text } = await source();
		if (MANY_NODES.test(text)) throw new Refusal(TOO_LARGE);
		const onNote = (note: string): void => void notes.push(note);
		const data = await packMap(
			await readMap(text, { ...optionsIn(flags), fileName: name, onNote })
		);
		if (data === undefined) throw new Refusal(TOO_LARGE);
		return { data, notes };
	} catch (error) {
		if (!(error instanceof Refusal)) throw error;
		return { fault: error.message, notes: [] };
	}
}

/** They are written as on the command line, which is how the readers' messages name them. */
function optionsIn(flags: string): ReturnType<typeof readingOptionsFrom> {
	const [stray, ...given] = ` ${flags}`.split(' --');
	const pairs = given.map((flag) => {
		const [, name, value] = /^([^\s=]*)[\s=]*"?(.*?)"?$/.exec(flag.trim())!;
		return [name, value || 'true'];
	});
	const unknown = stray.trim() || pairs.find(([it]) => !Object.hasOwn(READING_OPTIONS, it))?.[0];
	if (unknown === undefined) return readingOptionsFrom(Object.fromEntries(pairs));
	throw new Refusal(
		`A map’s name is one word. Only options such as --directed may follow it, not ${quote(unknown)}.`
	);
}
