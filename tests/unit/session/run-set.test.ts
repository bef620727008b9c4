import { describe, expect, test, vi } from 'vitest';
import { loadMap } from '../../../src/lib/maps/built-in.ts';
import { Comparison } from '../../../src/lib/session/comparison.svelte.ts';
import { Session } from '../../../src/lib/session/session.svelte.ts';
import { unpackMap } from '../../../src/lib/storage/packing.ts';

// A search that outlasts the page's patience runs here all the same.
vi.mock('../../../src/lib/workers/background.ts', async () => {
	const { search } = await import('../../../src/lib/workers/search-job.ts');
	return { inBackground: async (_, args) => search(...args) };
});

const TEXTBOOK = { map: 'romania-textbook', from: 'Arad', to: ['Bucharest'] };
const RUNS = ['algorithm=astar', 'algorithm=greedy'];
const algorithmsOf = ({ runs }) => runs.map(({ settings }) => settings.algorithm);

async function session(scenario = TEXTBOOK) {
	const shown = new Session();
	expect(await shown.open(scenario)).toBe(true);
	return shown;
}

async function comparison(scenario = TEXTBOOK) {
	const shown = new Comparison();
	expect(await shown.open(scenario, RUNS)).toBe(true);
	return shown;
}

describe.each([session, comparison].map((open) => [open.name, open]))('a %s', (_, open) => {
	test('keeps both of two quick changes', async () => {
		const shown = await open();
		await Promise.all([shown.change({ from: 'Oradea' }), shown.change({ to: ['Craiova'] })]);
		expect(shown.scenario).toMatchObject({ from: 'Oradea', to: ['Craiova'] });
		for (const { space } of shown.runs) expect(space.world.id(space.startPlace)).toBe('Oradea');
	});

	test('builds on a change whose map is still loading', async () => {
		const shown = await open();
		await Promise.all([shown.change({ map: 'romania' }), shown.change({ from: 'Iasi' })]);
		expect(shown.scenario).toMatchObject({ map: 'romania', from: 'Iasi' });
		expect(shown.map).toBe(await loadMap('romania'));
	});

	test('takes no part of a refused change, then or later', async () => {
		const shown = await open({ ...TEXTBOOK, step: 2 });
		const { scenario, runs } = shown;
		expect(await shown.change({ from: 'Oradea', to: ['Atlantis'] })).toBe(false);
		expect(shown.notice).toContain('Atlantis');
		expect(shown.scenario).toBe(scenario);
		expect(shown.runs).toBe(runs);
		expect(shown.playback.step).toBe(2);
		expect(await shown.change({ tab: 'route' })).toBe(true);
		expect(shown).toMatchObject({ notice: undefined, scenario: { from: 'Arad' } });
	});

	test('forgets a cancelled change', async () => {
		const shown = await open();
		const change = shown.change({ from: 'Oradea' });
		shown.cancel();
		expect(await change).toBe(false);
		await shown.change({ tab: 'route' });
		expect(shown.scenario.from).toBe('Arad');
	});

	test('searches again only when it must, and a finished search stays finished', async () => {
		const shown = await open({ ...TEXTBOOK, step: Infinity });
		const { runs } = shown;
		await shown.change({ tab: 'route' });
		expect(shown.runs).toBe(runs);
		await shown.change({ from: 'Neamt' });
		expect(shown.playback.isAtEnd).toBe(true);
		shown.playback.goTo(1);
		await shown.change({ from: 'Arad' });
		expect(shown.playback.step).toBe(0);
	});

	test('goes on from a pause', async () => {
		const shown = await open({ ...TEXTBOOK, pauseAt: 2 });
		const isPaused = () => (shown instanceof Session ? shown.isPaused : shown.isPaused(0));
		expect(isPaused()).toBe(true);
		await shown.goOn();
		expect([isPaused(), shown.length]).toEqual([false, 6]);
	});
});

test('a session names an edited map in its link, even if a change follows at once', async () => {
	const shown = await session();
	await Promise.all([shown.edit({ ...shown.map, name: 'Mine' }), shown.change({ ties: 'name' })]);
	await vi.waitFor(() => expect(shown.scenario.data).toBeDefined(), 10_000);
	expect((await unpackMap(shown.scenario.data)).name).toBe('Mine');
	expect(shown).toMatchObject({ isPacking: false, scenario: { ties: 'name' } });
});

test('a bad link opens the default, and says why', async () => {
	const [one, many] = [new Session(), new Comparison()];
	await one.openOrDefault(() => ({ map: 'atlantis' }), 'The link');
	await many.openOrDefault([['with', 'weight=2']], 'The link');
	expect(one.scenario.map).toBe('romania');
	expect(one.notice).toMatch(/^The link could not be opened.*atlantis/);
	expect(many.runs).toHaveLength(2);
	expect(many.notice).toMatch(/default comparison.*two to four runs/);
});

test('a comparison keeps quick changes to its runs, and searches only those', async () => {
	const shown = await comparison();
	const [first] = shown.runs;
	await Promise.all([
		shown.changeRun(1, { algorithm: 'bfs' }),
		shown.addRun(),
		shown.changeRun(2, { algorithm: 'dfs' })
	]);
	expect(algorithmsOf(shown)).toEqual(['astar', 'bfs', 'dfs']);
	expect(shown.runs[0]).toBe(first);
	await Promise.all([shown.removeRun(0), shown.removeRun(0)]);
	expect(algorithmsOf(shown)).toEqual(['bfs', 'dfs']);
});

test('a comparison carries its runs to a new map, less a heuristic that does not suit it', async () => {
	const shown = await comparison({ ...TEXTBOOK, heuristic: 'table' });
	expect(await shown.open({ map: 'maze' })).toBe(true);
	expect(shown.variants).toEqual([{ algorithm: 'astar' }, { algorithm: 'greedy' }]);
});
