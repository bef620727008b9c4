import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { assign } from '../../../src/lib/lesson/homework/assignment.ts';
import { Homework } from '../../../src/lib/lesson/homework/homework.svelte.ts';
import { inBrowser } from '../../../src/lib/lesson/homework/in-browser.ts';
import { readWorks } from '../../../src/lib/lesson/homework/suspend-data.ts';
import { readLesson } from '../../../src/lib/lesson/read.ts';
import { toMapFile } from '../../../src/lib/maps/map-file.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { checkCells } from '../../../src/lib/practice/check-cells.ts';
import { unpackLesson } from '../../../src/lib/storage/packing.ts';
import { tablesOf } from '../../../src/lib/teach/tables/table.ts';
import { Writing } from '../../../src/lib/ui/write/writing.svelte.ts';
import { freshBrowser } from '../storage/browser.ts';

afterEach(() => void vi.unstubAllGlobals());

const MAP = '```map m\nS A 2\nS G 9\nA G 3\nstart: S\ngoal: G\n```';
async function assigned(keys, student = 'ana') {
	const { lesson } = await readLesson(`# A\n\`\`\`exercise e\n${keys}\n\`\`\`\n${MAP}`);
	return assign(lesson.exercises[0], student);
}
const edgesOf = ({ map }) => toMapFile(map).edges;
const cellsOf = ({ tables }) =>
	tables.map(({ rows }) => rows.map(({ cells }) => cells.map(({ text }) => text)));

test.each([
	['', false],
	['seed: 7', true],
	['map: m', true]
])('with %j, two students have the same graph: %s', async (keys, isSame) => {
	const [ana, again, ben] = await Promise.all(
		['ana', 'ana', 'ben'].map((it) => assigned(keys, it))
	);
	expect(edgesOf(again)).toEqual(edgesOf(ana));
	expect(JSON.stringify(edgesOf(ben)) === JSON.stringify(edgesOf(ana))).toBe(isSame);
});

test.each([
	['', 'trace'],
	['algorithm: bfs\ntable: final', 'final'],
	['algorithm: dijkstra\ntable: link-state\nties: name', 'link-state'],
	['algorithm: dijkstra\ntable: boxes\nmap: m', 'boxes'],
	['algorithm: dfs\ncourse: clrs', 'times'],
	['map: romania-textbook\nfrom: Sibiu\nto: Bucharest\ncourse: cs188', 'trace']
])('%j has a table whose key earns full marks', async (keys, table) => {
	const assignment = await assigned(keys);
	expect(assignment.table).toBe(table);
	const { mark } = checkCells(assignment.map, assignment.options, table, cellsOf(assignment));
	expect(mark.earned / mark.outOf).toBe(1);
});

test('a wrong idea earns part marks and is named, on the graph that a student gets', async () => {
	const { map, options, table } = await assigned('algorithm: dijkstra');
	const wrong = tablesOf(runOn(map, { ...options, mistake: 'never-updates' }), table);
	const { mark, mistakes } = checkCells(map, options, table, cellsOf({ tables: wrong }));
	expect(mistakes.map(({ name }) => name)).toEqual(['never-updates']);
	expect(mark.earned).toBeGreaterThan(0);
	expect(mark.earned).toBeLessThan(mark.outOf);
});

test.each([
	['count: 3', 'count cannot be used here'],
	['from: A', '"from" is only for an exercise on a map'],
	['map: m\nseed: 2', '"seed" is only for an exercise with no map'],
	['map: tube', 'needs a graph'],
	['algorithm: bfs\ntable: boxes', 'does not suit']
])('%j is refused', (keys, cause) => expect(assigned(keys)).rejects.toThrow(cause));

describe('what the first release with lessons stored', () => {
	const frozen = JSON.parse(readFileSync('tests/fixtures/storage/lessons-1.json', 'utf8'));

	test('its lesson and its link open whole', async () => {
		await freshBrowser(frozen);
		const writing = new Writing(() => true);
		await writing.openLink({});
		await writing.settled;
		expect([writing.document.text, writing.faults]).toEqual([frozen.text, []]);
		expect(await unpackLesson(new URLSearchParams(frozen.link).get('text'))).toBe(frozen.text);
	});

	test('a student finds the same graph and the same work, in a browser or on a platform', async () => {
		await freshBrowser(frozen);
		const { lesson } = await readLesson(frozen.text);
		const browser = inBrowser(lesson);
		expect(edgesOf(await assign(lesson.exercises[0], browser.student))).toEqual(frozen.edges);
		for (const platform of [browser, { load: () => readWorks(frozen.suspendData) }]) {
			const homework = new Homework(() => lesson.tasks, platform);
			expect(lesson.tasks.map((task) => homework.workOn(task))).toEqual(frozen.works);
		}
	});
});
