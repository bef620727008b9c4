// What the Insert menu writes, and where it goes.
import { parseLesson } from './parse.ts';
import { breaksIn } from './reader.ts';
import { fenced } from './templates.ts';
import { phrasesIn } from './tree.ts';
import type { Lesson, Scene } from './tree.ts';

export interface Selection {
	from: number;
	to: number;
}

export interface Edit {
	changes: { from: number; to?: number; insert: string }[];
	/** In the new text: the words that the author will want to type over. */
	selection: [from: number, to: number];
}

const GRAPH = 'S -- A: 2\nS -- B: 5\nA -- B: 1\nA -- G: 8\nB -- G: 3\nstart: S\ngoal: G';

function freeName(name: string, blocks: { name: string }[]): string {
	let free = name;
	for (let number = 2; blocks.some((it) => it.name === free); number++) free = `${name}${number}`;
	return free;
}

function figureOn(map: string, algorithm: string, { figures }: Lesson, caption: string): string {
	const keys = `map: ${map}\nalgorithm: ${algorithm}\npanels: map queue\ncaption: ${caption}`;
	return fenced(`figure ${freeName('search', figures)}`, keys);
}

function exerciseWith(keys: string, { exercises }: Lesson): string {
	const all = `${keys}\ntable: final\nmarks: 10\ntries: 2`;
	return fenced(`exercise ${freeName('homework', exercises)}`, all);
}

export interface Insertable {
	title: string;
	about: string;
	/** The words to type over are between « and ». */
	write(lesson: Lesson): string;
	needsMap?: true;
}

export const INSERTABLE: Insertable[] = [
	{
		title: 'Figure',
		about: 'A search to step through',
		write: (it) => figureOn(it.maps.at(-1)?.name ?? 'romania', 'dijkstra', it, '«What it shows.»')
	},
	{
		title: 'My own graph',
		about: 'A list of edges, and its figure',
		write(lesson) {
			const name = freeName('graph', lesson.maps);
			const figure = figureOn(name, 'dijkstra', lesson, 'Dijkstra’s algorithm on my graph.');
			return `${figure}\n\n${fenced(`map ${name}`, `«${GRAPH}»`)}`;
		}
	},
	{
		title: 'Prediction',
		about: 'Its answer is hidden at first',
		write: () => '> Predict: «What happens next?»\n>\n> The answer goes here.'
	},
	{
		title: 'Question',
		about: 'Multiple choice, for 1 mark',
		write: () =>
			'«What do you want to ask?»\n\n- [ ] A wrong answer\n\n  Why it is wrong.\n\n- [x] The right answer\n\n  Why it is right.'
	},
	{
		title: 'Exercise',
		about: 'A table to fill in, on a graph for each student',
		write: (it) => exerciseWith('algorithm: «dijkstra»', it)
	},
	{
		title: 'Exercise on my graph',
		about: 'A table to fill in, the same for everyone',
		write: (it) => exerciseWith(`map: ${it.maps.at(-1)!.name}\nalgorithm: «dijkstra»`, it),
		needsMap: true
	},
	{
		title: 'Listing',
		about: 'An algorithm in Python and TypeScript',
		write: () => fenced('listing', '«dijkstra»')
	}
];

const partsOf = ({ before, subject, isRepeat, beside, after }: Scene) => [
	...before,
	...(subject && !isRepeat ? [subject] : []),
	...beside,
	...after
];

/** The scene that a line belongs to. */
export function sceneAt({ scenes }: Lesson, line: number): Scene | undefined {
	return scenes.findLast((scene) => partsOf(scene)[0]?.line <= line) ?? scenes[0];
}

/** A map block draws nothing itself, so a line in one stands for a block that uses the map. */
export function lineShownFor({ maps, figures, exercises }: Lesson, line: number): number {
	const map = maps.find((it) => line >= it.line && line <= it.line + breaksIn(it.text) + 2);
	const users = [...figures, ...exercises].filter(({ ownMap }) => map && ownMap === map.name);
	return (users.findLast((it) => it.line < line) ?? users.at(0))?.line ?? line;
}

/** Puts a block after the one that has the cursor. With the cursor not yet placed, it goes last. */
export function insertBlock(text: string, { to }: Selection, { write }: Insertable): Edit {
	const lesson = parseLesson(text);
	return afterLine(text, lesson, to === 0 ? Infinity : lineAt(text, to), write(lesson));
}

/** Selected words become the phrase. Where the cursor is not in prose, it gets a paragraph. */
export function insertPhrase(text: string, chosen: Selection, figure: string, step: number): Edit {
	const lesson = parseLesson(text);
	const line = lineAt(text, chosen.to);
	const link = (words: string): string => `[«${words}»](#${figure}:${step})`;
	const parts = lesson.scenes.flatMap(partsOf);
	const part = parts.findLast((it) => it.line <= line);
	const start = text.slice(0, chosen.to).lastIndexOf('\n') + 1;
	const [row] = text.slice(start).split('\n', 1);
	const isInProse =
		part &&
		['paragraph', 'list', 'quote', 'prediction', 'question'].includes(part.type) &&
		!lesson.maps.some((map) => map.line > part.line && map.line <= line) &&
		phrasesIn([part]).every((it) => it.figure === figure) &&
		row.trim() !== '';
	if (!isInProse) {
		const own = lesson.scenes.find(({ key }) => key === figure);
		const last = own?.beside.at(-1) ?? own?.subject;
		const isBelow = own && sceneAt(lesson, line) === own && line > own.subject!.line;
		const after = isBelow && row.trim() === '' ? line : (last?.line ?? Infinity);
		return afterLine(text, lesson, after, `${link(`Step ${step}`)}.`);
	}
	// A link cannot hold another, so one that is in the way is stepped over.
	const over = [...row.matchAll(/\[[^[\]]*\]\([^()]*\)[.,]?/g)]
		.map(({ index, 0: found }) => ({ from: start + index, to: start + index + found.length }))
		.findLast(({ from, to }) => chosen.to > from && chosen.from < to);
	const selected = over || chosen.from < start ? '' : text.slice(chosen.from, chosen.to);
	const words = selected.trim();
	if (words) {
		const from = chosen.from + selected.indexOf(words);
		return editOf(from, from + words.length, link(words));
	}
	const at = over?.to ?? chosen.to;
	const [before, after] = [
		/[^\s(]/.test(text[at - 1] ?? ''),
		/[\p{L}\p{N}[]/u.test(text[at] ?? '')
	];
	return editOf(at, at, `${before ? ' ' : ''}${link(`step ${step}`)}${after ? ' ' : ''}`);
}

const lineAt = (text: string, at: number): number => breaksIn(text.slice(0, at)) + 1;

/** Before the first block that begins after a line, with a blank line on each side. */
function afterLine(text: string, lesson: Lesson, line: number, block: string): Edit {
	const starts = [...lesson.scenes.flatMap(partsOf), ...lesson.maps].map((it) => it.line);
	const next = Math.min(...starts.filter((start) => start > line));
	const above = text.split('\n').slice(0, next - 1);
	const at = next === Infinity ? text.length : above.join('\n').length + Number(next > 1);
	const gap = at === 0 ? '' : '\n\n'.slice(/\n{0,2}$/.exec(text.slice(0, at))![0].length);
	return editOf(at, at, `${gap}${block}\n${next === Infinity ? '' : '\n'}`);
}

function editOf(from: number, to: number, marked: string): Edit {
	const [start, end] = [marked.indexOf('«'), marked.lastIndexOf('»')];
	const insert = marked.slice(0, start) + marked.slice(start + 1, end) + marked.slice(end + 1);
	return { changes: [{ from, to, insert }], selection: [from + start, from + end - 1] };
}
