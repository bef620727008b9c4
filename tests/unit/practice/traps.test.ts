import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { COMMANDS } from '../../../src/cli/commands/all.ts';
import { parseCall } from '../../../src/cli/parse.ts';
import { readMap } from '../../../src/lib/formats/read-map.ts';
import { loadMap } from '../../../src/lib/maps/built-in.ts';
import { fromMapFile } from '../../../src/lib/maps/from-map-file.ts';
import { toMapFile } from '../../../src/lib/maps/map-file.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { makeExercises } from '../../../src/lib/practice/exercise.ts';
import { exerciseOn, verdictOn } from '../../../src/lib/practice/own-exercise.ts';
import { MISTAKES } from '../../../src/lib/search/mistakes.ts';
import { audit } from '../../../src/lib/teach/audit/audit.ts';
import { COURSES, conventionsOf } from '../../../src/lib/teach/courses.ts';
import { reportRun } from '../../../src/lib/teach/report.ts';
import { tablesOf } from '../../../src/lib/teach/tables/table.ts';
import { samples } from '../samples.ts';
import { graph } from '../teach/graphs.ts';

const APPLYING = {
	astar: Object.keys(MISTAKES),
	dijkstra: ['early-goal', 'never-updates', 'overwrites', 'walks-on', 'last-edge']
};

function answer(map, options) {
	const { order, path, cost } = reportRun(runOn(map, options));
	return { order, path, cost };
}

async function exercise(line) {
	const command = COMMANDS.get('exercise');
	return [...(await command.run(parseCall('exercise', command, line.split(' '))))].join('');
}

describe.each(Object.keys(APPLYING))('%s', (algorithm) => {
	test.each([undefined, ...Object.keys(COURSES)])('traps every mistake under %s', (course) => {
		const property = fc.property(fc.nat(), (seed) => {
			const asked = { algorithm, ...conventionsOf(course, algorithm) };
			const [made] = makeExercises({ ...asked, seed, contains: ['mistakes'] });
			const map = fromMapFile(toMapFile(made.map));
			const right = answer(map, asked);
			const wrong = APPLYING[algorithm].map((mistake) => answer(map, { ...asked, mistake }));
			const distinct = new Set([right, ...wrong].map(({ order, path }) => `${order} ${path}`));
			expect(distinct.size).toBe(wrong.length + 1);
			expect(made.key).toMatchObject({ ...right, mistakes: wrong });
			expect(map.nodes.id.length).toBeLessThanOrEqual(10);
			expect(right.order.length).toBeLessThanOrEqual(12);
			if (map.nodes.h) expect(audit(map)).toMatchObject({ admissible: true, consistent: true });
		});
		fc.assert(property, { seed: 20, numRuns: samples(25) });
	});
});

test.each([
	[{ algorithm: 'bfs' }, /needs astar or dijkstra/],
	[{ goalTest: 'generate' }, /needs goal-test=expand/],
	[{ duplicates: 'first' }, /needs duplicates=update, keep, acyclic or tree/]
])('there are no traps under %j', (options, message) => {
	expect(() => makeExercises({ ...options, contains: ['mistakes'] })).toThrow(message);
});

test.each(['bfs', 'dfs', 'level-order'])('Poole and Mackworth get a %s exercise', (algorithm) => {
	const options = { algorithm, ...conventionsOf('poole-mackworth', algorithm) };
	for (const { map, task, key } of makeExercises({ ...options, count: 5 })) {
		expect(task).toContain('one way');
		expect(key).toEqual(answer(map, options));
		expect(key.order.length).toBeGreaterThan(key.path.length);
	}
});

test('an exercise on depth-first times finishes every node, and has every class of edge', () => {
	for (const { map, options } of makeExercises({ algorithm: 'dfs', table: 'times', count: 5 })) {
		const [nodes, edges] = tablesOf(runOn(map, options), 'times');
		const times = nodes.rows.flatMap(({ cells }) => [cells[1].text, cells[2].text]).map(Number);
		expect(times.sort((a, b) => a - b)).toEqual(times.map((_, at) => at + 1));
		const classes = new Set(edges.rows.map(({ cells }) => cells[2].text));
		expect([...classes].sort()).toEqual(['back', 'cross', 'forward', 'tree']);
	}
});

describe('a teacher’s own graph', () => {
	test('has the key that her search gives, and names the mistakes that would pass', async () => {
		const map = await loadMap('romania-textbook');
		const made = exerciseOn(map);
		const right = answer(map, {});
		expect(made.key).toMatchObject({ ...right, cost: 418 });
		const passing = APPLYING.astar.filter((mistake) => {
			const { order, path } = answer(map, { mistake });
			return `${order} ${path}` === `${right.order} ${right.path}`;
		});
		expect(passing.length).toBeGreaterThan(0);
		for (const name of APPLYING.astar)
			expect(verdictOn(made).includes(MISTAKES[name].does), name).toBe(passing.includes(name));
	});

	test('spells out her order of neighbours only where it matters', () => {
		const map = graph('S B 1, S A 2, A G 1, B G 5');
		expect(exerciseOn(map, { algorithm: 'dijkstra' }).rules.join(' ')).toContain('alphabetical');
		const { rules, key } = exerciseOn(map, { algorithm: 'dfs' });
		expect(rules.join(' ')).toContain('From S: B, A.');
		expect(key.order).toEqual(['S', 'B', 'G']);
	});

	test('is worked from the numbers that are printed, without what is closed', async () => {
		const trip = { from: 'Arad', to: ['Craiova'], closeNode: ['Sibiu'] };
		const { map, options, key } = exerciseOn(await loadMap('romania'), trip);
		expect(map.nodes.id).not.toContain('Sibiu');
		expect(map.nodes.h.every((h) => h === Number(h.toPrecision(4)))).toBe(true);
		expect(key).toMatchObject(answer(map, options));
	});

	test('may have no goal', () => {
		const { task, rules, key } = exerciseOn(graph('S A 1, A G 1'), { algorithm: 'bfs', from: 'A' });
		expect(task).not.toContain('route');
		expect(rules.at(-1)).toBe('There is no goal, so go on until the queue is empty.');
		expect(key.path).toBeNull();
	});

	test.each([
		['exercise tube', /graph of nodes and edges with no lines/],
		['exercise romania-textbook --algorithm dfs --duplicates tree', /more than 40 steps/],
		['exercise romania-textbook --count 3', /--count is for graphs that Pathstep makes/],
		['exercise --from S', /--from is for your own graph/],
		['exercise --table times', /does not suit/]
	])('%s is refused', async (line, message) => {
		await expect(exercise(line.slice(9))).rejects.toThrow(message);
	});
});

test('the printed key gives each wrong answer its cause', async () => {
	const [{ key }] = makeExercises({ contains: ['mistakes'] });
	const lines = (await exercise('--contains mistakes')).split('\n');
	for (const { mistake, order } of key.mistakes)
		expect(lines.find((it) => it.includes(MISTAKES[mistake].title))).toContain(order.join(', '));
});

test.each([
	'--algorithm dfs --course poole-mackworth',
	'--algorithm dfs --table times',
	'--contains mistakes --table final'
])('the sheet of %s can be pasted back as its graph', async (line) => {
	const [{ map, options, key }] = JSON.parse(await exercise(`${line} --format json`)).exercises;
	const pasted = await readMap(await exercise(line));
	expect(pasted.edges.from).toHaveLength(map.edges.length);
	expect(answer(pasted, options).order).toEqual(key.order);
});
