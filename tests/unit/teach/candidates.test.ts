import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadMap } from '../../../src/lib/maps/built-in.ts';
import { fromMapFile } from '../../../src/lib/maps/from-map-file.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { ALGORITHMS } from '../../../src/lib/search/algorithms.ts';
import { candidatesFor } from '../../../src/lib/teach/practice/candidates.ts';
import { SEEDED, graph, graphFiles } from './graphs.ts';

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
	const options = fc.record({
		algorithm: fc.constantFrom(...Object.keys(ALGORITHMS)),
		duplicates: fc.constantFrom('update', 'keep', 'acyclic', 'tree'),
		maxSteps: fc.constant(25)
	});
	const files = fc.oneof(graphFiles(), graphFiles({ lines: true }));
	fc.assert(
		fc.property(files, options, (file, given) => expectAnswerable(runOn(fromMapFile(file), given))),
		SEEDED
	);
});

test('a long queue is cut down to eight', async () => {
	const run = runOn(await loadMap('field'), { algorithm: 'dijkstra', maxSteps: 80 });
	expectAnswerable(run);
	const { rows, waiting } = candidatesFor(run, 80);
	expect(rows).toHaveLength(8);
	expect(waiting).toBeGreaterThan(10);
});
