import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { readMap } from '../../../src/lib/formats/read-map.ts';
import { Checker } from '../../../src/lib/lesson/check.ts';
import { INSERTABLE, insertBlock, insertPhrase } from '../../../src/lib/lesson/insert.ts';
import { readLesson } from '../../../src/lib/lesson/read.ts';
import { FIRST_LESSON, lessonAbout } from '../../../src/lib/lesson/templates.ts';
import { textOf } from '../../../src/lib/lesson/tree.ts';
import { loadMap } from '../../../src/lib/maps/built-in.ts';
import { toMapFile } from '../../../src/lib/maps/map-file.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { unpackMap } from '../../../src/lib/storage/packing.ts';
import { Moment } from '../../../src/lib/teach/moment.ts';
import { sentenceFor } from '../../../src/lib/teach/sentences.ts';
import { FIGURE_KEYS, readFigure } from '../../../src/lib/ui/figure/options.ts';
import { Writing } from '../../../src/lib/ui/write/writing.svelte.ts';
import { freshBrowser } from '../storage/browser.ts';

afterEach(() => void vi.unstubAllGlobals());

const checker = new Checker({ names: FIGURE_KEYS, read: readFigure });
const faultsIn = async (text) => checker.faultsIn((await readLesson(text)).lesson);

/** The text after an edit, with its selection between « and ». */
function applied(text, { changes: [{ from, to, insert }], selection: [start, end] }) {
	const edited = text.slice(0, from) + insert + text.slice(to);
	return `${edited.slice(0, start)}«${edited.slice(start, end)}»${edited.slice(end)}`;
}
const plain = (marked) => marked.replace(/[«»]/g, '');

describe('inserting', () => {
	const TEXT = `${FIRST_LESSON}\nWhich?\n\n- [x] A\n\n  Yes.\n\n- [ ] B\n\n\`\`\`map m\nA B\n\nB C\n\`\`\``;
	const ends = [...TEXT.matchAll(/$/gm)].map(({ index }) => ({ from: index, to: index }));

	test.each(INSERTABLE)('$title makes no mistake, wherever the cursor is', async (item) => {
		for (const cursor of ends) {
			const text = plain(applied(TEXT, insertBlock(TEXT, cursor, item)));
			expect(await faultsIn(text), text).toEqual([]);
			expect(text.length).toBeGreaterThan(TEXT.length);
		}
	});

	test('nor does a phrase', async () => {
		for (const cursor of ends) {
			const text = plain(applied(TEXT, insertPhrase(TEXT, cursor, 'roads', 3)));
			const { lesson } = await readLesson(text);
			expect(lesson.faults, text).toEqual([]);
			expect(lesson.scenes[0].cues.map(({ step }) => step).sort(), text).toEqual(['1', '3']);
		}
	});

	test.each([
		['Now «take it »then', 'Now [«take it»](#a:2) then'],
		['Now«»', 'Now [«step 2»](#a:2)'],
		['[«step 1»](#a:1). So', '[step 1](#a:1). [«step 2»](#a:2) So'],
		['[B](#b:1) an«»d', '[B](#b:1) and']
	])('a phrase in %s', (before, after) => {
		const head = '# T\n\n```figure a\n```\n\n```figure b\n```\n\n';
		const text = head + plain(before);
		const chosen = {
			from: head.length + before.indexOf('«'),
			to: head.length + before.indexOf('»') - 1
		};
		const edited = applied(text, insertPhrase(text, chosen, 'a', 2));
		expect(edited.split('\n').at(-1)).toBe(after);
		expect(edited).toContain('»](#a:2)');
	});
});

describe('"Use in a lesson"', () => {
	test.each([
		[
			'names that look like Markdown',
			'"*a*" -- "_b_": 2\n"_b_" -- "[c](d)": 1\n"[c](d)" -- "<i>&amp;": 4'
		],
		['a drawn graph', readFileSync('content/maps/detour.json', 'utf8')],
		['a maze', '#####\n#S..#\n#.#G#\n#####']
	])('tells each step, and keeps the map: %s', async (_, file) => {
		const map = await readMap(file);
		const run = runOn(map, { algorithm: 'dijkstra' });
		const pairs = [['algorithm', 'dijkstra']];
		const text = lessonAbout({ title: 'A*: mine', pairs, map, runs: [{ run }] });
		expect(await faultsIn(text)).toEqual([]);
		const { lesson, maps } = await readLesson(text);
		const told = Array.from(
			{ length: run.length },
			(_, at) => `Step ${at + 1}. ${sentenceFor(new Moment(run, at + 1))}`
		);
		expect(lesson.scenes[0].beside.map((it) => textOf([it]))).toEqual(told);
		const { nodes, edges, grid } = toMapFile(map);
		expect(toMapFile(await unpackMap(maps[0].data))).toMatchObject(
			grid ? { grid } : { nodes, edges }
		);
	});

	test('a long search gets its first steps and its last', async () => {
		const run = runOn(await loadMap('maze'));
		const text = lessonAbout({ title: 'Maze', pairs: [], map: 'maze', runs: [{ run }] });
		const { cues } = (await readLesson(text)).lesson.scenes[0];
		expect(cues.slice(-2).map(({ step }) => +step)).toEqual([30, run.length]);
	});
});

describe('a lesson as a document', () => {
	async function tab(link = {}) {
		const writing = new Writing(() => true);
		await writing.openLink(link);
		await writing.settled;
		return writing;
	}
	async function type(writing, change, isNew) {
		writing.edit(change(writing.document.text), isNew);
		writing.refresh();
		await Promise.all([writing.settled, writing.document.autosave.settled]);
	}
	const names = async () => (await tab()).document.list.list.map(({ name }) => name).sort();

	test('a copy is stored once it is edited, under its title, and its address opens it', async () => {
		await freshBrowser();
		const writing = await tab({ copy: 'states' });
		expect([writing.address, writing.faults, await names()]).toEqual([
			[['copy', 'states']],
			[],
			[]
		]);
		await type(writing, (text) => text.replace(/title: .*/, 'title: Week 3'));
		await type(writing, (text) => `${text}\n[a](#none:1)`);
		expect(await names()).toEqual(['Week 3']);
		const again = await tab(Object.fromEntries(writing.address));
		expect(again.document.text).toBe(writing.document.text);
		expect(again.faults).toHaveLength(1);
	});

	test('a paste over everything, a bad link and a bad file all leave a lesson as it was', async () => {
		await freshBrowser();
		const writing = await tab();
		await type(writing, (text) => `${text}Mine.`);
		await type(writing, () => '# Another\n\nQuite different.', true);
		expect(await names()).toEqual(['Another', 'My lesson']);
		for (const link of [{ draft: 'cut' }, { copy: 'none' }, { lesson: 'gone' }]) {
			await writing.openLink(link);
			expect(writing.notice).toContain('could not be opened');
		}
		await writing.add(new Blob([new Uint8Array([80, 75, 0, 255])]));
		expect([writing.notice, writing.lesson.title]).toEqual([
			expect.stringContaining('not a lesson'),
			'Another'
		]);
	});
});
