import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CONVENTIONS } from '../../../src/lib/search/conventions/options.ts';
import { LISTINGS } from '../../../src/lib/lesson/fences.ts';
import { fragmentPairs, readScenario } from '../../../src/lib/session/scenario.ts';
import { BEYOND } from './beyond.ts';
import { INFORMED } from './informed.ts';
import { NAMES, readLesson } from './read.ts';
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

	test('has a summary, a place, captions and feedback, which a teacher’s own may lack', () => {
		expect(lesson.tree).toMatchObject({ summary: expect.any(String), order: expect.any(Number) });
		for (const { name, caption } of lesson.tree.figures) expect(caption, name).not.toBe('');
		for (const { feedback } of lesson.choices) expect(feedback).not.toEqual([]);
	});

	test('has figures, and a question', () => {
		expect(lesson.figures.length).toBeGreaterThan(0);
		expect(lesson.rightAnswers.length).toBeGreaterThan(0);
	});
});

test('no two lessons have the same place in the order', () => {
	expect(new Set([...lessons.values()].map((it) => it.tree.order)).size).toBe(NAMES.length);
});

test('every program is offered by a lesson', () => {
	const listed = [...lessons.values()].flatMap((it) => it.listed.map((name) => `${name}.py`));
	const files = readdirSync('content/listings').filter((file) => file.endsWith('.py'));
	expect(listed.sort()).toEqual(files.sort());
	expect(LISTINGS.map((name) => `${name}.py`).sort()).toEqual(files);
});

test.each(Object.entries({ ...UNINFORMED, ...INFORMED, ...BEYOND }))(
	'every number and phrase in %s agrees with the engine',
	(name, checkClaims) => {
		checkClaims(lessons.get(name));
		expect(lessons.get(name).unheld()).toEqual([]);
	}
);
