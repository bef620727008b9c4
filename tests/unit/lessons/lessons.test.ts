import { readFileSync, readdirSync } from 'node:fs';
import { compile } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';
import { CONVENTIONS } from '../../../src/lib/search/conventions/options.ts';
import { fragmentPairs, readScenario } from '../../../src/lib/session/scenario.ts';
import { BEYOND } from './beyond.ts';
import { INFORMED } from './informed.ts';
import { NAMES, compileLesson, readLesson } from './read.ts';
import { UNINFORMED } from './uninformed.ts';

// Reading a lesson runs each of its figures, so one with a bad option is refused here.
const lessons = new Map(await Promise.all(NAMES.map(async (it) => [it, await readLesson(it)])));

describe.each([...lessons])('%s', (_, lesson) => {
	test('points only at steps, lessons and scenarios that exist', () => {
		for (const { words, step, first, last } of lesson.phrases) {
			expect(step, words).toBeGreaterThanOrEqual(first);
			expect(step, words).toBeLessThanOrEqual(last);
		}
		for (const { name, plan, runs } of lesson.figures) {
			const { step = 0 } = plan.scenario;
			expect(step === Infinity || runs.some((run) => step <= run.steps), name).toBe(true);
		}
		for (const url of lesson.urls) {
			if (url.startsWith('/lessons/')) expect(NAMES).toContain(url.split('/')[2]);
			if (url.startsWith('/#'))
				expect(() => readScenario(fragmentPairs(url.slice(1)))).not.toThrow();
		}
	});

	test('names each convention in which a figure differs from the debugger’s defaults', () => {
		const runs = lesson.figures.flatMap(({ runs }) => runs.flatMap(({ run }) => run ?? []));
		for (const [name, { title, choices, default: usual }] of Object.entries(CONVENTIONS)) {
			for (const { settings } of runs.filter((it) => choices && it.settings[name] !== usual)) {
				expect(lesson.text).toContain(`${title} is set to “${choices[settings[name]]}”`);
			}
		}
	});

	test('has figures, and a question', () => {
		expect(lesson.figures.length).toBeGreaterThan(0);
		expect(lesson.rightAnswers.length).toBeGreaterThan(0);
	});
});

test('no two lessons have the same place in the order', () => {
	expect(new Set([...lessons.values()].map((it) => it.frontMatter.order)).size).toBe(NAMES.length);
});

test('every program is offered by a lesson', () => {
	const listed = [...lessons.values()].flatMap((it) => it.listed.map((name) => `${name}.py`));
	const files = readdirSync('content/listings').filter((file) => file.endsWith('.py'));
	expect(listed.sort()).toEqual(files.sort());
});

test.each(Object.entries({ ...UNINFORMED, ...INFORMED, ...BEYOND }))(
	'every number and phrase in %s agrees with the engine',
	(name, checkClaims) => {
		checkClaims(lessons.get(name));
		expect(lessons.get(name).unheld()).toEqual([]);
	}
);

describe('a lesson’s Markdown', () => {
	const FRONT = '---\ntitle: New\norder: 9\nsummary: A test.\n---\n\n';
	const FIGURE = '```figure one\nmap: tree\ncaption: A tree.\n```\n\n';
	const codeOf = async (body) => (await compileLesson(FRONT + body)).code;

	test('keeps A*, braces and angle brackets as text', async () => {
		const code = await codeOf('A* and IDA* take {1, 2} or {a b} if a<b or a < b, as `{c}` *says*.');
		const { js } = compile(code, { generate: 'server' });
		expect(js.code).toContain('A* and IDA* take {1, 2} or {a b} if a&lt;b or a &lt; b');
		expect(js.code).toContain('<code>{c}</code> <em>says</em>');
	});

	test('makes links into the site relative, for a sub-path', async () => {
		expect(await codeOf('[Try](/practice/)')).toContain('href="../../practice/"');
	});

	test('gives each phrase its own figure, and the prose that goes with it', async () => {
		const code = await codeOf(
			`${FIGURE}First. [Go](#one:1) on. More. Then [stop](#one:end).\n\nStill.\n\n## Next\n\n` +
				`${FIGURE.replace('one', 'two')}## Last\n\n[Back](#one:2).`
		);
		const scenes = [...code.matchAll(/<Scene \{\.\.\.(.*)\}>/g)].map(([, it]) => JSON.parse(it));
		expect(scenes.map(({ figure, showing, cues }) => [figure.name, showing, cues])).toEqual([
			[
				'one',
				1,
				[
					{ step: '1', passage: 'First. Go on. More.' },
					{ step: 'end', passage: 'Then stop.\nStill.' }
				]
			],
			['two', 1, []],
			['one', 2, [{ step: '2', passage: 'Back.' }]]
		]);
	});

	test('compiles the example in the docs', async () => {
		const [, example] = /````md\n(.*?)````/s.exec(readFileSync('docs/writing-lessons.md', 'utf8'));
		const { js } = compile((await compileLesson(example)).code, {});
		for (const part of ['Scene(', 'heapq', 'Phrase(', 'Guess(', 'Question('])
			expect(js.code).toContain(part);
	});

	test.each([
		['[Go](#two:1)', 'line 7: No figure is named "two"'],
		[`${FIGURE}[Go](#one)`, 'line 12: A phrase links to #FIGURE:STEP'],
		[FIGURE + FIGURE, 'Two figures are named "one"'],
		['```figure\ncaption: A.\n```', 'needs a name'],
		['```figure one\nmap: tree\n```', 'needs a caption'],
		['```figure one\nmap tree\n```', 'not "map tree"'],
		['```figure one\nsrc: lost.json\n```', '"lost.json" cannot be read'],
		[`${FIGURE}${FIGURE.replace('one', 'two')}[A](#one:1), [B](#two:1)`, 'a paragraph of its own'],
		['```figure one\nswaps: all\ncaption: A.\n```', 'number of a step'],
		['```listing\nquicksort\n```', 'content/listings/quicksort.py'],
		['```listing\n```', 'needs the name of an algorithm'],
		['# Title', 'headings start at ##'],
		['> Predict: What?', 'needs its answer'],
		['Which?\n\n- [ ] A\n\n  No.', 'exactly one answer'],
		['Which?\n\n- [x] A', 'needs feedback']
	])('refuses %j', async (body, cause) => {
		await expect(codeOf(body)).rejects.toThrow(cause);
	});

	test('refuses front matter that is incomplete or unreadable', async () => {
		await expect(compileLesson('---\ntitle: New\n---\n')).rejects.toThrow('needs "order"');
		await expect(compileLesson('---\ntitle: A: b\n---\n')).rejects.toThrow('colon needs quotes');
	});
});
