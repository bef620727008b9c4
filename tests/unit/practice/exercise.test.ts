import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { toMapFile } from '../../../src/lib/maps/map-file.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { ALGORITHMS } from '../../../src/lib/search/algorithms.ts';
import { audit } from '../../../src/lib/teach/audit/audit.ts';
import { makeExercises } from '../../../src/lib/practice/exercise.ts';
import { FEATURES, needInWords } from '../../../src/lib/practice/features.ts';
import { resolveSettings } from '../../../src/lib/search/settings.ts';
import { reportRun, reportStep } from '../../../src/lib/teach/report.ts';
import { oracleCosts } from '../teach/graphs.ts';

const frozen = JSON.parse(readFileSync('tests/fixtures/exercises/frozen.json', 'utf8'));

test.each(frozen)('$options gives what it always gave', ({ options, map, key }) => {
	const [exercise] = makeExercises(options);
	expect({ map: toMapFile(exercise.map), key: exercise.key }).toEqual({ map, key });
});

test('what a feature needs is said in the words of the controls', () => {
	const need = (name, options) => needInWords(FEATURES[name].lacks(resolveSettings(options)));
	expect(need('improved', { duplicates: 'keep' })).toBe('Duplicates set to “One entry a node”');
	expect(need('reopening', { algorithm: 'bfs' })).toBe('Algorithm set to “A*” or “Greedy”');
});

test('each of a set is the exercise of its own seed', () => {
	expect(makeExercises({ seed: 5, count: 3 })[2]).toEqual(makeExercises({ seed: 7 })[0]);
});

const CONTAINS = {
	improved: (steps) =>
		steps.some(({ open }, at) =>
			open.some((it) => steps[at - 1]?.open.some((old) => old.node === it.node && old.g > it.g))
		),
	tie: (steps) => steps.slice(0, -1).some(({ open }) => open[0].f === open[1]?.f),
	reopening: (steps) => new Set(steps.map(({ node }) => node)).size < steps.length,
	'greedy-wrong': (_, map) =>
		reportRun(runOn(map, { algorithm: 'greedy' })).cost > oracleCosts(toMapFile(map)).S
};

test.each([
	...Object.keys(CONTAINS).map((name) => ['astar', [name]]),
	['astar', ['improved', 'tie', 'greedy-wrong']],
	['dijkstra', ['improved', 'tie']],
	['greedy', ['greedy-wrong', 'tie']]
])('%s exercises contain %j', (algorithm, contains) => {
	for (const { map, options, key } of makeExercises({ algorithm, contains, count: 6 })) {
		const run = runOn(map, options);
		const steps = key.order.map((_, at) => reportStep(run, at + 1));
		for (const name of contains) expect(CONTAINS[name](steps, map), name).toBe(true);
		expect(audit(map)).toMatchObject({
			admissible: true,
			consistent: !contains.includes('reopening')
		});
	}
});

test.each(Object.keys(ALGORITHMS))('%s exercises are whole numbers, drawn cleanly', (algorithm) => {
	for (const { map, options, key } of makeExercises({ algorithm, count: 8 })) {
		expect(reportRun(runOn(map, { ...options, neighbors: 'name' }))).toMatchObject(key);
		const { nodes, edges } = toMapFile(map);
		const numbers = [
			...nodes.flatMap(({ x, y, h = 0 }) => [x, y, h]),
			...edges.map((it) => it.cost)
		];
		expect(numbers.every(Number.isInteger)).toBe(true);

		const at = Object.fromEntries(nodes.map((node) => [node.id, node]));
		const along = ({ from, to }) =>
			Array.from({ length: 21 }, (_, i) => ({
				x: at[from].x + ((at[to].x - at[from].x) * i) / 20,
				y: at[from].y + ((at[to].y - at[from].y) * i) / 20
			}));
		const gap = (a, b) =>
			Math.min(...a.flatMap((p) => b.map((q) => Math.hypot(p.x - q.x, p.y - q.y))));
		const gaps = edges.flatMap((edge) => {
			const isApart = (id) => id !== edge.from && id !== edge.to;
			const others = edges.filter(({ from, to }) => isApart(from) && isApart(to)).map(along);
			return gap(along(edge), [...nodes.filter(({ id }) => isApart(id)), ...others.flat()]);
		});
		expect(Math.min(...gaps)).toBeGreaterThanOrEqual(3);
	}
});

test('the task states the conventions in force', () => {
	const [{ rules }] = makeExercises({ ties: 'name', reopen: 'no', goalTest: 'generate' });
	expect(rules.join(' ')).toMatch(/first in the alphabet.*never expanded again.*G is generated/);
});

test.each([
	[{ algorithm: 'dijkstra', contains: ['reopening'] }, /needs astar or greedy/],
	[{ reopen: 'no', contains: ['reopening'] }, /needs reopen=yes/],
	[{ algorithm: 'bfs', contains: ['tie'] }, /A tie cannot/],
	[{ algorithm: 'dfs', contains: ['greedy-wrong'] }, /needs astar, greedy, idastar/],
	[{ contains: ['constructor'] }, /should be improved, tie/]
])('refuses %j', (options, message) => {
	expect(() => makeExercises(options)).toThrow(message);
});
