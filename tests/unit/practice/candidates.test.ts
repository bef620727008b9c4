import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadMap } from '../../../src/lib/maps/built-in.ts';
import { fromMapFile } from '../../../src/lib/maps/from-map-file.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { whyRightAsShown } from '../../../src/lib/practice/as-shown.ts';
import { checkAnswer } from '../../../src/lib/practice/check.ts';
import { candidatesFor } from '../../../src/lib/practice/candidates.ts';
import { judgePick } from '../../../src/lib/practice/judge.ts';
import { SEEDED, graph } from '../teach/graphs.ts';
import { anyMapFile, anySettings } from './searches.ts';

const shown = ({ rows }) => rows.map(({ name, values }) => [name, ...values].join(' '));

function expectAnswerable(run) {
	for (let step = 1; step <= run.trace.length; step++) {
		const places = candidatesFor(run, step).rows.map(({ place }) => place);
		expect(places).toContain(run.space.world.placeOf(run.trace.node[run.trace.taken[step]]));
		expect(new Set(places).size).toBe(places.length);
		expect(places.length).toBeLessThanOrEqual(10);
	}
}

test('the candidates are in order of name, with g and h but not f', () => {
	const run = runOn(graph('S C 1, S A 4, S B 2, C G 9', { A: 1, B: 5, C: 2 }));
	expect(shown(candidatesFor(run, 2))).toEqual(['A 4 1', 'B 2 5', 'C 1 2']);
});

test('where age decides, they say when each was added', () => {
	const map = graph('S C 1, S A 1, C B 1, B G 1');
	const expected = ['A step 1, 2nd', 'B step 2, 1st'];
	expect(shown(candidatesFor(runOn(map, { algorithm: 'bfs' }), 3))).toEqual(expected);
	const tied = candidatesFor(runOn(map, { algorithm: 'dijkstra' }), 2);
	expect(shown(tied)).toEqual(['A 1 step 1, 2nd', 'C 1 step 1, 1st']);
});

test('the right node is always among them', () => {
	const property = fc.property(anyMapFile, anySettings, (file, given) =>
		expectAnswerable(runOn(fromMapFile(file), given))
	);
	fc.assert(property, SEEDED);
});

test('a pick that comes first on the rounded numbers shown is not marked wrong', () => {
	// They tie, and B has the lower h. Rounded, A has the lower sum.
	const run = runOn(graph('S A 11.042, S B 12.084, A G 20, B G 20', { A: 12.042, B: 11 }));
	const [a, b] = candidatesFor(run, 2).rows.map(({ values: [g, h] }) => Number(g) + Number(h));
	expect(a).toBeLessThan(b);
	expect(whyRightAsShown(run, 2, 1)).toMatch(/A is as good as B. Unrounded, the two tie/);
	const { map } = run.space.world;
	expect(checkAnswer(map, {}, 'S A B G').explanation).toMatch(/That is the order.*rounded numbers/);
	expect(checkAnswer(map, {}, 'S B A G').explanation).not.toMatch(/rounded/);
	expect(whyRightAsShown(runOn(graph('S A 2, S B 1, A G 9, B G 9')), 2, 1)).toBeUndefined();
});

test('on Romania, the least sum of the numbers shown is always accepted', async () => {
	const map = await loadMap('romania');
	for (const from of map.nodes.id) {
		const run = runOn(map, { from, to: ['Bucharest'] });
		for (let step = 1; step <= run.length; step++) {
			const { rows, hasTie } = candidatesFor(run, step);
			const sum = ({ values: [g, h] }) => Number(g) + Number(h);
			const least = Math.min(...rows.map(sum));
			for (const { place } of rows.filter((it) => !hasTie && sum(it) - least < 1e-9)) {
				expect(
					judgePick(run, step, place).correct || whyRightAsShown(run, step, place)
				).toBeTruthy();
			}
		}
	}
});

test('a long queue is cut down to eight', async () => {
	const run = runOn(await loadMap('field'), { algorithm: 'dijkstra', maxSteps: 80 });
	expectAnswerable(run);
	const { rows, waiting } = candidatesFor(run, 80);
	expect(rows).toHaveLength(8);
	expect(waiting).toBeGreaterThan(10);
});
