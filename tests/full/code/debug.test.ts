// Every quick test that needs Python is here. The sample programs are swept in tests/full/code.
import { describe, expect, test } from 'vitest';
import { builtGraph } from '../../../src/lib/code/built-graph.ts';
import { judge, openProgram, watch, watchAlone } from '../../../src/lib/code/debug.ts';
import { outputAt, variablesAt } from '../../../src/lib/code/variables.ts';
import { debugAll, leading } from '../../../src/lib/code/searches.ts';
import { Runner } from '../../../src/lib/code/runner.ts';
import { toLog } from '../../../src/lib/code/to-log.ts';
import { fromMapFile } from '../../../src/lib/maps/from-map-file.ts';
import { toMapFile } from '../../../src/lib/maps/map-file.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { reportRun } from '../../../src/lib/teach/report.ts';
import { TEXTBOOK, read, usePython } from '../../unit/code/python.ts';

const { runner, open, watchOn, debug } = usePython();

test('a right program is tried on many graphs, and found correct', async () => {
	const { verdict } = await debug(read('right/sorted_paths_ucs'));
	expect(verdict.verdict).toBe('correct');
	expect(verdict.tried).toBeGreaterThan(100);
});

describe('a watched run', () => {
	test('has their frontier in its order, with their numbers', async () => {
		const { watched } = await watchOn(read('faulty/parents_h'), 'romania-textbook');
		const { names } = watched.seen.task;
		const [, first, second] = watched.steps;
		const queue = first.order.map((id) => first.joined.find((it) => it.id === id)!);
		expect(queue.map((it) => [names[it.node], it.g, it.priority])).toEqual([
			['Zerind', 75, 441],
			['Timisoara', 118, 484],
			['Sibiu', 140, 506]
		]);
		expect(second.taken).toMatchObject({ id: queue[0].id, parent: first.taken!.id });
		expect(watched.frontier).toBe('heap');
	});

	test('has each step’s lines, variables and output', async () => {
		const { watched } = await watchOn(read('right/global_lists_bfs'));
		const { steps } = watched;
		expect(steps[2].lines.map(({ line }) => line).slice(0, 4)).toEqual([10, 11, 12, 13]);
		expect(variablesAt(steps, 2).get('queue')).toBe("['7', '2', '4']");
		expect(variablesAt(steps, 2, 0).get('queue')).toBe("['7']");
		expect([outputAt(steps, 2), outputAt(steps, 6)]).toEqual(['5 3 ', '5 3 7 2 4 8 ']);
		expect(toLog(watched).frontier).toBe('queue');
	});

	test('keeps the steps before a crash', async () => {
		const { watched, order } = await watchOn(read('faulty/leaf_has_no_key'));
		expect(order).toEqual(['A', 'B', 'C']);
		expect(watched.outcome).toBe("Line 7 raised KeyError: 'D'.");
	});

	test.for([
		['tube', { from: 'Brixton', to: ['Angel'] }],
		['trap', {}]
	] as const)('of a graph search on %s finds the cheapest route', async ([name, trip]) => {
		const { watched } = await watchOn(read('right/networkx_dijkstra'), name, trip);
		const { cost } = reportRun(runOn(watched.map, watched.options));
		expect(watched.seen.observation.answer['return.0'].number).toBeCloseTo(cost!);
		expect(toLog(watched).steps).toHaveLength(watched.order.length + 1);
	});

	test('of a counterexample shows the fault', async () => {
		const { program, verdict } = await debug(read('faulty/early_goal'));
		const { file, explanation } = verdict.counterexample!;
		expect(explanation).toContain('costs 3, and the best costs 2');
		const watched = await watch(runner, program, fromMapFile(file));
		expect(await judge(runner, program, watched)).toMatchObject({
			step: 2,
			diagnosis: 'stopped-early'
		});
	});
});

describe('a program’s own run', () => {
	test('plays over its own boards, with its frontier, lines and variables', async () => {
		const { watched, order, verdict } = await debug(read('puzzles/tiles_h_piles_up'));
		const [, first] = watched.steps;
		expect(order[0]).toBe('413/726/58_');
		expect(watched.map).toHaveProperty('boards.0', [
			['4', '1', '3'],
			['7', '2', '6'],
			['5', '8', '']
		]);
		expect(first.joined.map(({ g, h, priority }) => [g, h, priority])).toEqual([
			[1, 6, 12],
			[1, 6, 12]
		]);
		expect(variablesAt(watched.steps, 1).get('gap')).toBe('8');
		expect(verdict).toMatchObject({ step: 7, line: 12, mistake: 'h-piles-up', causeLine: 23 });
	});

	test('that crashes is the verdict, whatever it does on our graphs', async () => {
		for (const map of [undefined, 'romania-textbook']) {
			const { verdict } = await debug(read('brought/crashes_on_own_data'), map, {
				needsMap: !!map
			});
			expect(verdict).toMatchObject({ verdict: 'crashed', line: 19 });
		}
	});

	test('reads the lines that it is given, and says when they run out', async () => {
		const source = read('puzzles/ladder_by_levels').replace('ladder("boat"', 'ladder(input()');
		expect((await watchOn(source, undefined, {}, { input: 'card\n' })).order[0]).toBe('card');
		expect(await openProgram(runner, source)).toMatchObject({ wantsInput: true });
	});

	test('is not judged right if its answer cannot be read', async () => {
		const { verdict } = await debug(read('brought/prints_wrong_distances'));
		expect(verdict.headline).toBe('Right order, answer not judged');
		const mended = read('brought/prints_wrong_distances')
			.replace('] = 1', '] = 0')
			.replace('v - 1', 'v');
		expect((await debug(mended)).verdict.headline).toBe('Correct');
	});
});

test('every search in a file is judged, and the first at fault leads', async () => {
	const reports = await debugAll(runner, read('brought/two_searches'));
	expect(reports).toMatchObject([
		{ function: 'depthFirstSearch', verdict: { verdict: 'correct' } },
		{ function: 'aStarSearch', verdict: { verdict: 'wrong', mistake: 'h-alone' } }
	]);
	expect(leading(reports).function).toBe('aStarSearch');
});

describe('the guess', () => {
	test('is one line, and can be corrected', async () => {
		const source = read('right/pacman_generic');
		const { program, order } = await watchOn(
			source,
			'romania-textbook',
			{},
			{ function: 'aStarSearch' }
		);
		expect(program.guess.sentence).toBe('aStarSearch(problem, heuristic) as A*: heuristic is h.');
		expect(order.join(' ')).toBe(TEXTBOOK);
		const { verdict } = await debug(source, undefined, {
			function: 'breadthFirstSearch',
			algorithm: 'dijkstra'
		});
		expect(verdict.verdict).toBe('wrong');
		const { guess } = await open(read('right/levels_bfs'), { roles: { adj: 'dict:sets' } });
		expect(guess.sentence).toContain('adj is {node: {neighbour}}');
	});

	test('refuses what is not there', async () => {
		const source = read('right/levels_bfs');
		await expect(open(source, { function: 'hop' })).rejects.toThrow(
			'no function called "hop". Choose from hops.'
		);
		await expect(open(source, { roles: { x: 'goal' } })).rejects.toThrow(
			'takes nothing called "x"'
		);
		await expect(open(source, { roles: { s: 'begin' } })).rejects.toThrow('no role called "begin"');
		await expect(open('x = 1\nif x:\ny = 2')).rejects.toMatchObject({ line: 3 });
		await expect(watchOn(read('right/text_maze_marks'), 'romania')).rejects.toThrow(
			'searches a grid'
		);
	});

	test('that fails says what was tried, and the file runs alone', async () => {
		const source =
			'def grow(a, b):\n    while a < b:\n        a *= 2\n        print(a)\ngrow(1, 5)';
		const found = await openProgram(runner, source);
		expect(found).toMatchObject({ kind: 'unbound', tried: [expect.stringMatching(/^grow/)] });
		const { steps } = await watchAlone(runner, source);
		expect([outputAt(steps, 2), variablesAt(steps, 2).get('a')]).toEqual(['2\n4\n', '4']);
	});

	test('is blamed before the program is', async () => {
		const source = read('faulty/parents_h')
			.replace(', heuristic)', ')')
			.replace('heuristic(node)', 'ord(other[0])');
		const { verdict } = await debug(source);
		expect(verdict).toMatchObject({ verdict: 'unsure' });
		expect(verdict.explanation).toContain('No way was found to give it h');
	});
});

describe('the graph that a program builds', () => {
	test('is found inside an object, with its h', async () => {
		const { map } = await builtGraph(
			runner,
			`class Net:
    def __init__(self): self.out = {}
    def add(self, a, b, w): self.out.setdefault(a, []).append((b, w))
def main():
    net, heuristic, start = Net(), dict(S=2, A=1, G=0), 'A'
    for a, b in ['SA', 'AG']: net.add(a, b, 4)
main()`
		);
		expect(toMapFile(map)).toMatchObject({
			directed: true,
			start: 'A',
			nodes: [
				{ id: 'S', h: 2 },
				{ id: 'A', h: 1 },
				{ id: 'G', h: 0 }
			],
			edges: [
				{ from: 'S', to: 'A', cost: 4 },
				{ from: 'A', to: 'G', cost: 4 }
			]
		});
	});

	test.for([
		['networkx_dijkstra', 'home', 'work', 4],
		['vertex_objects', 'a', 'b', 5],
		['dataclass_coordinates', 'mill', 'keep', 10],
		['text_maze_marks', '0,0', '4,0', 6]
	] as const)('is taken from %s', async ([name, from, to, cost]) => {
		const { map } = await builtGraph(runner, read(`right/${name}`));
		expect(reportRun(runOn(map, { from, to: [to], moves: '4' })).cost).toBe(cost);
	});

	test('is refused if there is none', async () => {
		await expect(builtGraph(runner, 'x = 1\ny = x / 0')).rejects.toThrow(
			/no graph.*Line 2 raised Zero/
		);
	});
});

describe('limits', () => {
	test('drop a flood of output, and end a recursion with no limit of its own', async () => {
		const flood = await watchAlone(runner, 'for _ in range(300):\n    print("x" * 5000)');
		expect(flood.notes).toEqual([expect.stringContaining('printed over a million')]);
		const deep = 'import sys\nsys.setrecursionlimit(10**8)\ndef f(): f()\nf()';
		expect((await watchAlone(runner, deep)).ending).toMatchObject({
			error: 'RecursionError',
			line: 3
		});
	});

	test('stop a path that doubles, long before it fills the memory', async () => {
		const source =
			'path = [0]\nwhile True:\n    a = b = 0\n    a = b\n    b = a\n    path = path + path';
		expect((await watchAlone(runner, source)).ending).toMatchObject({ limit: 'memory' });
	});

	// Last, since it ends Python.
	test('end Python when one line runs for ever', async () => {
		const impatient = new Runner(() => runner.ready(), 1);
		await expect(openProgram(impatient, 'sum(range(10**15))')).rejects.toThrow(
			'one line ran for too long'
		);
	});
});
