import fc from 'fast-check';
import { Scorm12API } from 'scorm-again/scorm12';
import { describe, expect, test } from 'vitest';
import { Homework } from '../../../src/lib/lesson/homework/homework.svelte.ts';
import { nowhere } from '../../../src/lib/lesson/homework/platform.ts';
import { Scorm, findApi } from '../../../src/lib/lesson/homework/scorm.ts';
import { printWorks, readWorks } from '../../../src/lib/lesson/homework/suspend-data.ts';
import { LIMITS } from '../../../src/lib/lesson/limits.ts';
import { parseLesson } from '../../../src/lib/lesson/parse.ts';
import { seededRandom } from '../../../src/lib/maps/random.ts';

const QUESTION = { id: 'q', marks: 1, tries: 1 };
const TABLE = { id: 't', marks: 9, tries: 2 };
const homeworkOn = (platform, tasks = [QUESTION, TABLE]) => new Homework(() => tasks, platform);

test('the best try counts, and there is none after the last', () => {
	const homework = homeworkOn(nowhere());
	homework.submit(TABLE, [[['a']]], 0.5);
	homework.submit(TABLE, [[['a']]], 0.5);
	expect([homework.total, homework.outOf, homework.triesLeft(TABLE)]).toEqual([4.5, 10, 1]);
	homework.submit(TABLE, [[['b']]], 0.2);
	homework.submit(TABLE, [[['c']]], 1);
	homework.write(TABLE, [[['d']]]);
	expect(homework.workOn(TABLE)).toEqual({
		tries: 2,
		best: 0.5,
		answer: [[['b']]],
		isMarked: true
	});
});

test('an answer with a mistake is never rounded up to full marks', () => {
	const homework = homeworkOn(nowhere());
	homework.submit(QUESTION, [[['a']]], 0.98);
	expect(homework.marksFor(QUESTION)).toBe(0.9);
});

test('a lesson gives its tasks their marks and tries, and ids that outlast other edits', () => {
	const text = (prose, algorithm) =>
		`---\ntitle: A\ntries: 2\n---\n${prose}\n\nWhich?\n\n- [x] A\n- [ ] B\n\n` +
		`\`\`\`exercise a\nalgorithm: ${algorithm}\n\`\`\`\n\`\`\`exercise b\nmarks: 4\ntries: 5\n\`\`\``;
	const { tasks } = parseLesson(text('Old', 'bfs'));
	expect(tasks.map(({ marks, tries }) => [marks, tries])).toEqual([
		[1, 2],
		[10, 2],
		[4, 5]
	]);
	const later = parseLesson(text('New\n\nwords', 'dfs')).tasks;
	expect(later.map(({ id }, at) => id === tasks[at].id)).toEqual([true, false, true]);
});

describe('on scorm-again', () => {
	/** A visit to the lesson, by a student whose last visit left `cmi`. */
	function visit(cmi = {}, tasks = [QUESTION, TABLE]) {
		const api = new Scorm12API({ logLevel: 5 });
		api.loadFromJSON({ ...cmi, core: { ...cmi.core, student_id: 's1' } });
		const scorm = new Scorm(api, tasks.length > 0);
		return { api, scorm, homework: homeworkOn(scorm, tasks) };
	}

	test('each marked answer reports the score, and a second visit resumes', () => {
		const { api, scorm, homework } = visit();
		expect(scorm.student).toBe('s1');
		homework.write(QUESTION, 1);
		expect(api.cmi.core).toMatchObject({ lesson_status: 'incomplete', score: { raw: '' } });
		homework.submit(QUESTION, 1, 1);
		expect(api.cmi.core.score).toMatchObject({ raw: '10', min: '0', max: '100' });
		homework.write(TABLE, [[['Brașov', '"∞"']]]);
		scorm.finish();
		expect([api.isTerminated(), homework.isUnsaved]).toEqual([true, false]);

		const { suspend_data, core } = api.renderCMIToJSONObject().cmi;
		expect(core.exit).toBe('suspend');
		const again = visit({ suspend_data, core: { lesson_status: core.lesson_status } });
		expect(again.homework.workOn(TABLE).answer).toEqual([[['Brașov', '"∞"']]]);
		expect(again.homework.isClosed(QUESTION)).toBe(true);
		again.homework.submit(TABLE, [[['x']]], 1 / 3);
		expect(again.api.cmi.core).toMatchObject({ lesson_status: 'completed', score: { raw: '40' } });
	});

	test('a lesson with no tasks is complete once it is opened', () => {
		expect(visit({}, []).api.cmi.core.lesson_status).toBe('completed');
	});

	test('a mark that the platform refuses is owed, and the student is told until it is sent', () => {
		const { api, homework } = visit();
		const accept = api.LMSSetValue;
		api.LMSSetValue = () => 'false';
		homework.submit(QUESTION, 0, 1);
		expect(homework.isUnsaved).toBe(true);
		api.LMSSetValue = accept;
		homework.write(TABLE, [[['a']]]);
		expect([homework.isUnsaved, api.cmi.core.score.raw]).toEqual([false, '10']);
	});

	test('the largest lesson keeps every mark within 4,096 characters, whatever is typed', () => {
		const random = seededRandom(1);
		const noise = () => Math.floor(random() * 2 ** 32).toString(36);
		const tasks = Array.from({ length: LIMITS.questions + LIMITS.exercises }, () => ({
			id: noise(),
			marks: 7
		}));
		const { api, homework } = visit({}, tasks);
		const scribble = () => [[Array.from({ length: 300 }, noise)]];
		for (const [at, task] of tasks.entries())
			homework.submit(task, at < LIMITS.questions ? 3 : scribble(), random());
		const last = scribble();
		homework.write(tasks.at(-1), last);

		const { suspend_data } = api.cmi;
		expect(suspend_data.length).toBeLessThanOrEqual(4096);
		const again = visit({ suspend_data }, tasks).homework;
		expect([again.total, again.untried]).toEqual([homework.total, 0]);
		expect(again.workOn(tasks.at(-1)).answer).toEqual(last);
	});
});

test('the platform is found above the lesson or its opener, past the frames of other sites', () => {
	const API = { LMSInitialize: () => 'true' };
	const foreign = {
		get API() {
			throw new Error('Blocked');
		}
	};
	expect(findApi({ API: { id: 'a figure' }, parent: { parent: { API } } })).toBe(API);
	expect(findApi({ parent: Object.assign(foreign, { opener: { parent: { API } } }) })).toBe(API);
	const alone = {};
	expect(findApi(Object.assign(alone, { parent: alone }))).toBeUndefined();
});

test('any work is read back as it was stored, and any other text as none', () => {
	const cells = fc.array(fc.array(fc.array(fc.string({ unit: 'grapheme' }))), { maxLength: 2 });
	const work = fc.record({
		tries: fc.nat(999),
		best: fc.nat(1000).map((it) => it / 1000),
		isMarked: fc.boolean(),
		answer: fc.oneof(fc.nat(9), cells)
	});
	const works = fc.dictionary(fc.stringMatching(/^[a-z0-9]{5,7}$/), work, { maxKeys: 3 });
	const holds = (given, junk) => {
		expect(printWorks(given)).toMatch(/^[\w+/=:]+$/);
		expect(readWorks(printWorks(given))).toEqual(given);
		expect(readWorks(`1:${junk}`)).toEqual({});
	};
	fc.assert(fc.property(works, fc.string(), holds), { seed: 1, numRuns: 30 });
});
