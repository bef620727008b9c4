import { expect, test } from 'vitest';
import { loadMap } from '../../../src/lib/maps/built-in.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { audit } from '../../../src/lib/teach/audit/audit.ts';
import { findLosingTrip, mayLose } from '../../../src/lib/teach/compare/losing-trip.ts';

test.each([
	['terrain', { heuristic: 'manhattan' }],
	['trap', { heuristic: 'manhattan' }],
	['romania', { weight: 3 }],
	['tube', { algorithm: 'greedy' }]
])('on %s, %o is given a trip that it loses under every tie rule', async (name, options) => {
	const map = await loadMap(name);
	const { from, to, cost, best } = findLosingTrip(map, options).loss;
	expect(runOn(map, { from, to, algorithm: 'dijkstra' }).route().cost).toBeCloseTo(best, 9);
	const costs = ['low-h', 'fifo', 'lifo', 'name'].map(
		(ties) => runOn(map, { ...options, from, to, ties }).route().cost
	);
	expect(Math.min(...costs)).toBe(cost);
	expect(cost).toBeGreaterThan(best + 1e-6);
});

test('a trip that already loses stays', async () => {
	const trip = { from: '6,0', to: ['10,19'] };
	expect(
		findLosingTrip(await loadMap('terrain'), { ...trip, heuristic: 'manhattan' })
	).toMatchObject({ loss: trip, trips: 1 });
});

test('a table is tried from every start, but only to its own goal', async () => {
	expect(findLosingTrip(await loadMap('romania-textbook'), {})).toMatchObject({
		loss: undefined,
		trips: 19
	});
});

test('each trip is counted once, and none starts at its goal', async () => {
	expect(findLosingTrip(await loadMap('romania'), {})).toEqual({ loss: undefined, trips: 20 * 19 });
});

test.each([
	['romania', {}, false],
	['romania', { heuristic: 'zero', weight: 3, reopen: 'no' }, false],
	['romania', { weight: 3 }, true],
	['romania', { algorithm: 'greedy' }, true],
	['romania', { algorithm: 'idastar' }, false],
	['romania-textbook', {}, false],
	['romania-textbook', { reopen: 'no' }, false],
	['romania-textbook', { heuristic: 'perfect' }, false],
	['romania-textbook', { goalTest: 'generate' }, true],
	['romania-textbook', { mistake: 'never-updates' }, true],
	['detour', {}, false],
	['detour', { reopen: 'no' }, true],
	['trap', { heuristic: 'manhattan' }, true]
])('on %s, a search for a trip that %o loses is offered: %s', async (name, options, isOffered) => {
	const map = await loadMap(name);
	expect(mayLose(runOn(map, options), audit(map, options))).toBe(isOffered);
	expect(findLosingTrip(map, options).loss !== undefined).toBe(isOffered);
});
