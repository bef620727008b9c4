import { afterEach, expect, test } from 'vitest';
import { checkAnswer } from '../../../src/lib/practice/check.ts';
import { Practice } from '../../../src/lib/ui/practice/practice.svelte.ts';
import {
	chooseCourse,
	chosenCourse,
	keepCourseIn
} from '../../../src/lib/ui/setup/course.svelte.ts';
import { SiteLinks } from '../../../src/routes/site-links.svelte.ts';

afterEach(() => void chooseCourse(undefined, {}));

function storage(items = {}) {
	return { getItem: (key) => items[key] ?? null, setItem: (key, value) => (items[key] = value) };
}
const keysFor = (links, route) => new URLSearchParams(links.fragmentFor(route).slice(1));
const HERS = '#data=abc&from=S&to=G';
const CS188_DFS = `${HERS}&algorithm=dfs&neighbors=reverse&duplicates=keep`;

test('her graph is in each page’s link after a reload of Help', () => {
	const [before, after, kept] = [new SiteLinks(), new SiteLinks(), storage()];
	before.keepIn(kept);
	before.leave('/', `${HERS}&algorithm=bfs&step=2`);
	after.keepIn(kept);
	after.leave('/help/[[name]]', '#links');
	expect(after.fragmentFor('/')).toBe(`${HERS}&algorithm=bfs&step=2`);
	expect(after.fragmentFor('/practice')).toBe(`${HERS}&algorithm=bfs`);
	expect(after.fragmentFor('/compare')).toBe(HERS);
	expect(after.fragmentFor('/code')).toBe(HERS);
});

test('Code is given no built-in map, nor one that was put away there', () => {
	const links = new SiteLinks();
	links.leave('/', '#map=tube&from=Bank&to=Oval');
	expect(links.fragmentFor('/code')).toBe('');
	links.leave('/', HERS);
	links.leave('/code', '#example=astar');
	expect(links.fragmentFor('/code')).toBe('');
	links.leave('/edit', '#saved=7');
	expect(links.fragmentFor('/code')).toBe('#saved=7');
});

test('each compared run has the course’s conventions for its own algorithm', () => {
	const links = new SiteLinks();
	chooseCourse('cs188', {});
	links.leave('/', CS188_DFS);
	const runs = keysFor(links, '/compare').getAll('with');
	expect(runs.length).toBeGreaterThan(1);
	for (const run of runs) expect(run).toMatch(/ties=fifo duplicates=keep/);
	expect(links.fragmentFor('/compare')).not.toContain('reverse');

	links.leave('/compare', '#map=tube&with=weight%3D1&with=weight%3D2');
	expect(links.fragmentFor('/')).toBe('#map=tube&algorithm=dfs&neighbors=reverse&duplicates=keep');
});

test('a course that is chosen on another page reaches the debugger', () => {
	const links = new SiteLinks();
	links.leave('/', `${HERS}&algorithm=dfs&step=3`);
	chooseCourse('cs188', {});
	links.leave('/practice', '#part=exercises&ties=fifo&duplicates=keep');
	expect(links.fragmentFor('/')).toBe(CS188_DFS);
});

test('the graph of a sheet comes along, but generated exercises change nothing', () => {
	const links = new SiteLinks();
	links.leave('/practice', '#part=exercises&data=abc&from=S&to=G');
	links.leave('/practice', '#part=exercises&seed=4&algorithm=bfs');
	expect(links.fragmentFor('/')).toBe(HERS);
});

test('a remembered course does not touch the search in somebody’s link', async () => {
	keepCourseIn(storage({ 'pathstep-course': 'cs188' }));
	const links = new SiteLinks();
	links.leave('/', '#map=tube&ties=name');
	for (const route of ['/', '/practice', '/compare'])
		expect(links.fragmentFor(route)).toBe('#map=tube&ties=name');

	const practice = new Practice(async (args) => checkAnswer(...args));
	const keys = 'map=romania-textbook&ties=fifo&duplicates=keep';
	await practice.open([...new URLSearchParams(`${keys}&part=check`)]);
	expect(practice.check.listsGoal).toBe(true);
	practice.close();
});

test('a stored name that is no course is passed over', () => {
	keepCourseIn(storage({ 'pathstep-course': 'constructor' }));
	expect(chosenCourse()).toBeUndefined();
});
