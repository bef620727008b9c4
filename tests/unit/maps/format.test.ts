import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadMap, readMap, routeProblem, solve } from '../../../src/lib/index.ts';
import { fromMapFile } from '../../../src/lib/maps/from-map-file.ts';
import { printMapFile, toMapFile } from '../../../src/lib/maps/map-file.ts';
import { graphs, holds } from '../search/graphs.ts';

const saved = (map) => JSON.parse(printMapFile(toMapFile(map)));

test.each([
	['graph', 10.5, ['quay', 'mill', '__proto__']],
	['grid', 7, ['0,0', '0,1', '0,2', '1,2', '2,2', '3,2', '3,1', '3,0']]
])('the frozen version 1 %s opens, and saves as it was', async (kind, cost, path) => {
	const bytes = readFileSync(`tests/fixtures/maps/version-1-${kind}.json`);
	const map = await readMap(bytes);
	expect(solve(routeProblem(map, { moves: 4 }))).toMatchObject({ cost, path });
	expect(saved(map)).toEqual(JSON.parse(bytes.toString()));
});

test('any map is the same after saving and opening', async () => {
	const check = (map) => expect(fromMapFile(saved(map))).toEqual(map);
	holds([graphs], (graph) => check(fromMapFile(graph)), 50);
	for (const name of ['romania', 'tube', 'terrain', 'maze']) check(await loadMap(name));
});

test('a seed gives the same grid in every release', async () => {
	const hashes = {};
	for (const name of ['field', 'trap', 'maze', 'terrain']) {
		const hash = createHash('sha256');
		for (const recipe of [
			{},
			{ size: 5 },
			{ size: 64, seed: 7 },
			{ size: 129, seed: 2 ** 32 - 1 }
		]) {
			const { cells, start, goals } = await loadMap(name, recipe);
			hash.update(cells).update(`${start} ${goals}`);
		}
		hashes[name] = hash.digest('hex').slice(0, 16);
	}
	expect(hashes).toEqual({
		field: '1652eff2cbae5cde',
		trap: '8acab15bbe13b76b',
		maze: '952e770a1bf45c12',
		terrain: '5e4dd3135f86dd91'
	});
});

test('every generated grid has a route', async () => {
	for (const name of ['field', 'trap', 'maze', 'terrain']) {
		for (let size = 5; size <= 24; size++) {
			const trip = routeProblem(await loadMap(name, { size, seed: size }), { moves: 4 });
			expect(solve(trip).cost).toBeGreaterThan(0);
		}
	}
});
