import { afterEach, describe, expect, test, vi } from 'vitest';
import { Comparison } from '../../../src/lib/session/comparison.svelte.ts';
import { Session } from '../../../src/lib/session/session.svelte.ts';
import { AddressBar } from '../../../src/lib/ui/address-bar.ts';
import { LossHunt } from '../../../src/lib/ui/compare/loss-hunt.svelte.ts';
import { FigureState } from '../../../src/lib/ui/figure/figure-state.svelte.ts';
import { readFigure } from '../../../src/lib/ui/figure/options.ts';
import {
	breakpointKeys,
	closeCardKey,
	handleKey,
	playbackKeys,
	presenterKeys
} from '../../../src/lib/ui/keys.ts';
import { UiState } from '../../../src/lib/ui/ui-state.svelte.ts';
import { TEXTBOOK, opened } from './sessions.ts';

vi.mock('../../../src/lib/workers/background.ts', () => import('./in-background.ts'));
afterEach(() => vi.useRealTimers());

describe('what is selected and in view', () => {
	async function isKept(scenario, change) {
		const session = await opened(scenario);
		const ui = new UiState(session);
		[ui.selected, ui.viewpoint.aim] = [1, { centre: [0, 0], closer: 1 }];
		ui.pointer.at(1);
		await change(session);
		const kept = [ui.selected, ui.viewpoint.aim, ui.pointer.place].map((it) => it !== undefined);
		expect(new Set(kept).size).toBe(1);
		return kept[0];
	}

	test('stays through another search, a refused map, and an edit with the same places', async () => {
		const maze = { map: 'maze', from: undefined, to: undefined };
		expect(await isKept({}, (it) => it.change({ from: 'Oradea' }))).toBe(true);
		expect(await isKept({}, (it) => it.open({ map: 'atlantis' }))).toBe(true);
		expect(await isKept({}, (it) => it.edit({ ...it.map }))).toBe(true);
		expect(await isKept(maze, (it) => it.edit({ ...it.map, name: 'Mine' }))).toBe(true);
	});

	test('goes with the map, even for one of the same name and size', async () => {
		const renamed = ({ map }) => ({
			...map,
			nodes: { ...map.nodes, id: map.nodes.id.toReversed() }
		});
		expect(await isKept({}, (it) => it.open({ map: 'tree' }))).toBe(false);
		expect(await isKept({}, (it) => it.open({}, renamed(it)))).toBe(false);
	});
});

test('a listener sees each change whole, may make another, and can stop', async () => {
	const session = new Session();
	const heard = [];
	const stop = session.onChange((change) => {
		heard.push([change.hasNewPlaces, change.hasNewRuns, session.playback.step]);
		if (!session.scenario.tab) session.change({ tab: 'route' });
	});
	await session.open({ ...TEXTBOOK, step: 2 });
	await session.change({ from: 'Oradea' });
	stop();
	await session.change({ from: 'Arad' });
	expect(heard).toEqual([
		[true, true, 2],
		[false, false, 2],
		[false, true, 0]
	]);
});

test('the map’s marks follow their owners', () => {
	const ui = new UiState(new Session());
	const owner = { marks: { edges: [] } };
	const remove = ui.addOverlay(() => owner);
	ui.addOverlay(() => ({ marks: { places: new Map() } }));
	expect(Object.keys(ui.marks)).toEqual(['edges', 'places']);
	remove();
	expect(Object.keys(ui.marks)).toEqual(['places']);
});

describe('keys', () => {
	/** Says whether the key was taken from the page. */
	function press(shortcuts, key, more = {}) {
		const event = Object.assign(new Event('keydown', { cancelable: true }), { key, ...more });
		handleKey(event, shortcuts);
		return event.defaultPrevented;
	}
	vi.stubGlobal('Element', class {});

	test('move the playback, and leave the browser its own', async () => {
		const { playback } = await opened();
		const keys = playbackKeys(playback);
		press(keys, 'PageDown');
		press(keys, 'ArrowRight', { shiftKey: true });
		expect(playback.spot).toEqual({ step: 2, event: 1 });
		expect(press(keys, 'ArrowLeft', { altKey: true })).toBe(false);
		expect(press(keys, 'q')).toBe(false);
		press(keys, ']', { ctrlKey: true, altKey: true });
		expect(playback.speed).toBe(2);
	});

	test('run to a breakpoint as soon as it is set, and so does Play', async () => {
		const session = await opened();
		const { playback } = session;
		await session.change({ break: ['expand Fagaras'] });
		press(breakpointKeys(playback), 'n');
		expect(playback.step).toBe(4);
		vi.useFakeTimers();
		playback.goTo(0);
		playback.play();
		vi.runAllTimers();
		expect([playback.step, playback.isPlaying]).toEqual([4, false]);
	});

	test('in Present veil the queue, and close a card before they stop presenting', () => {
		const [ui, onexit] = [new UiState(new Session()), vi.fn()];
		const keys = () => [...presenterKeys(ui, onexit), closeCardKey(ui)];
		press(keys(), '.');
		expect(ui.hidesQueue).toBe(true);
		ui.selected = 0;
		press(keys(), 'Escape');
		expect([ui.selected, onexit.mock.calls.length]).toEqual([undefined, 0]);
		press(keys(), 'Escape');
		expect(onexit).toHaveBeenCalledOnce();
	});
});

describe('the address bar', () => {
	function arrive() {
		vi.useFakeTimers();
		const [address, written] = [{ href: '', hash: '' }, []];
		const type = (hash) => Object.assign(address, { href: hash, hash });
		const bar = new AddressBar(address, (hash) => (written.push(hash), type(hash)));
		bar.read();
		return { bar, written, type };
	}

	test('writes only the last of many quick changes, or at once when asked', () => {
		const { bar, written } = arrive();
		for (const step of '123') {
			bar.write([['step', step]]);
			vi.advanceTimersByTime(10);
		}
		expect(written).toEqual(['#step=1']);
		bar.flush();
		expect(written).toEqual(['#step=1', '#step=3']);
	});

	test('never overwrites an address that the user has just typed', () => {
		const { bar, written, type } = arrive();
		bar.write([['step', '1']]);
		type('#map=tree');
		vi.advanceTimersByTime(10);
		expect(bar.read()).toEqual([['map', 'tree']]);
		vi.runAllTimers();
		expect(written).toEqual([]);
	});

	test('writes nothing once the page has been left', () => {
		const { bar, written } = arrive();
		bar.write([['step', '1']]);
		bar.stop();
		vi.runAllTimers();
		expect(written).toEqual([]);
	});
});

describe('the hunt for a losing trip', () => {
	async function hunting() {
		const comparison = new Comparison();
		await comparison.open(TEXTBOOK, ['algorithm=astar', 'algorithm=greedy']);
		return { comparison, hunt: new LossHunt(comparison) };
	}

	test('ends on a trip on which the run loses', async () => {
		const { comparison, hunt } = await hunting();
		await hunt.start(1);
		const [best, greedy] = comparison.moments.map(({ route }) => route.cost);
		expect(greedy).toBeGreaterThan(best);
		expect(hunt.reportOn(comparison.runs[1])).toContain(`at best ${greedy}, against ${best}`);
	});

	test('leaves alone a trip that the user has chosen meanwhile', async () => {
		const { comparison, hunt } = await hunting();
		await Promise.all([hunt.start(1), comparison.change({ from: 'Neamt' })]);
		expect(comparison.scenario).toMatchObject({ from: 'Neamt', to: ['Bucharest'] });
	});
});

test('a figure keeps its place while only its range or its panels change', async () => {
	const figure = new FigureState(new Session());
	const { playback } = figure.source;
	const show = (keys) => figure.show(readFigure(new URLSearchParams(`map=tree&${keys}`)));
	await show('step=1&first-step=2');
	expect(playback.step).toBe(2);
	playback.goTo(4);
	await show('step=1&panels=map&last-step=5');
	expect([playback.first, playback.step, playback.last]).toEqual([0, 4, 5]);
	await show('step=3');
	expect(playback.step).toBe(3);
});
