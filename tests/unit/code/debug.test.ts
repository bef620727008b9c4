// Everything that needs Python is in this one file, since starting it takes seconds.
import { readFileSync, readdirSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startPython } from '../../../src/cli/python.ts';
import { builtGraph } from '../../../src/lib/code/built-graph.ts';
import { judge, openProgram, watch, watchAlone } from '../../../src/lib/code/debug.ts';
import { outputAt, variablesAt } from '../../../src/lib/code/variables.ts';
import { Runner } from '../../../src/lib/code/runner.ts';
import { toLog } from '../../../src/lib/code/to-log.ts';
import type { Choices } from '../../../src/lib/code/types.ts';
import { loadMap } from '../../../src/lib/maps/built-in.ts';
import { fromMapFile } from '../../../src/lib/maps/from-map-file.ts';
import { toMapFile } from '../../../src/lib/maps/map-file.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { reportRun } from '../../../src/lib/teach/report.ts';

const runner = new Runner(startPython, 120);
beforeAll(() => runner.ready(), 180_000);
afterAll(() => runner.stop());

const read = (name: string) => readFileSync(`tests/programs/${name}.py`, 'utf8');

async function open(source: string, choices?: Choices) {
	const program = await openProgram(runner, source, choices);
	if (program.kind === 'unbound') throw new Error(program.tried.join('\n'));
	return program;
}

async function watchOn(source: string, mapName?: string, trip = {}, choices?: Choices) {
	const program = await open(source, choices);
	const watched = await watch(runner, program, mapName ? await loadMap(mapName) : undefined, trip);
	const { names } = watched.seen.task;
	return { program, watched, order: watched.seen.observation.order.map((node) => names[node]) };
}

async function debug(source: string, mapName?: string, choices?: Choices) {
	const run = await watchOn(source, mapName, {}, choices);
	return { ...run, verdict: await judge(runner, run.program, run.watched) };
}

const TEXTBOOK = 'Arad Sibiu Rimnicu Vilcea Fagaras Pitesti Bucharest';
const BY_COST = 'Arad Zerind Timisoara Sibiu Oradea Rimnicu Vilcea Lugoj Fagaras Mehadia Pitesti';

/** What each is judged as, how its order begins, and a remark that it gets. */
const RIGHT: Record<string, [string, string, RegExp?]> = {
	aima_best_first: ['astar', TEXTBOOK, /never reopens/],
	bellman_ford_edges: ['bellman-ford', '', /Only its answers/],
	class_with_helper_dfs: ['dfs', '2 0 1 3'],
	contest_from_input: ['dijkstra', BY_COST],
	corner_to_corner: ['bfs', '0,0 1,0 2,0 2,1 2,2'],
	dataclass_coordinates: ['astar', 'mill ford inn keep'],
	default_list_dfs: ['dfs', '1 3 4 2'],
	edge_list_solution: ['dijkstra', BY_COST],
	fixed_goal_greedy: ['greedy', 'Lyon Dijon Paris'],
	generator_sets_dfs: ['dfs', 'A'],
	global_lists_bfs: ['bfs', '5 3 7 2 4 8'],
	goal_on_generate_bfs: ['bfs', 'Arad Sibiu Timisoara Zerind Fagaras'],
	grid_four_numbers: ['bfs', '0,0 0,1 1,1 1,2 2,1'],
	grid_node_objects: ['astar', '0,0 0,1 1,2 2,1 3,0'],
	grid_recursive_dfs: ['dfs', '0,0 1,0 1,1 1,2 2,2'],
	h_by_goal: ['astar', 'S A G'],
	iterative_deepening: ['iddfs', 'Arad Arad Sibiu'],
	lab_astar_letters: ['astar', 'S B', /not consistent/],
	levels_bfs: ['bfs', 'Arad'],
	mark_on_push_dfs: ['dfs', '0 2 1 3'],
	matrix_min_distance: ['dijkstra', BY_COST, /infinite distance/],
	matrix_ones_bfs: ['bfs', 'Bath Ayr Deal Cork'],
	nested_forest_dfs: ['dfs', '0 1 2 3'],
	never_constructed: ['astar', TEXTBOOK],
	networkx_dijkstra: ['dijkstra', 'home park work', /again, to no effect/],
	own_heap_class: ['dijkstra', 'x y z'],
	own_problem_astar: ['astar', 'S A B G'],
	pacman_generic: ['dfs', 'Arad Zerind Oradea Sibiu'],
	portuguese_unvisited: ['dijkstra', 'a c b d', /goes on after/],
	script_without_function: ['dijkstra', 'S B A G'],
	sorted_paths_ucs: ['dijkstra', 'S A B G'],
	stack_keeps_place: ['dfs', 'a b d c'],
	text_maze_marks: ['bfs', '0,0 0,1 1,0 0,2'],
	vertex_objects: ['dijkstra', 'a c b']
};

/** The verdict, the line, the counterexample's nodes or cells, and the cause. */
const FAULTY: Record<string, [string, number, number | undefined, RegExp?]> = {
	astar_closed_on_push: ['wrong', 8, 3, /keeps the first way/],
	astar_is_greedy: ['wrong', 8, 3, /h alone/],
	break_for_continue: ['wrong', 15, 4],
	closed_test_does_nothing: ['endless', 6, 3, /round a cycle/],
	deque_pop_zero: ['crashed', 7, 1],
	dfs_forgets_to_return: ['wrong', 8, 3],
	dfs_with_queue: ['wrong', 9, 4, /oldest entry/],
	early_goal: ['wrong', 16, 3, /first sees the goal/],
	grid_bfs_on_stack: ['wrong', 5, 9, /is a stack/],
	grid_ignores_walls: ['wrong', 8, 6],
	grid_skips_top_row: ['wrong', 6, 2],
	grid_squared_h: ['wrong', 11, 18],
	h_piles_up: ['wrong', 13, 3, /parent’s f/],
	leaf_has_no_key: ['crashed', 7, undefined, /D is a neighbour/],
	matrix_not_added: ['wrong', 12, 3, /not added up/],
	matrix_takes_farthest: ['wrong', 11, 3, /greatest cost/],
	misspelt_name: ['crashed', 15, 2],
	networkx_counts_edges: ['wrong', 7, 3, /counts edges/],
	never_pops: ['endless', 4, 2, /never leaves/],
	no_route_crash: ['crashed', 15, 2, /cannot be reached/],
	parent_not_updated: ['wrong', 13, 3, /Every step is right/],
	parent_overwritten: ['wrong', 15, 3, /Every step is right/],
	parents_h: ['wrong', 7, 3, /h of the node that it is expanding/],
	path_never_popped: ['wrong', 7, 3, /Every step is right/],
	rebuilds_for_ever: ['endless', 8, 2],
	recursion_drops_answer: ['wrong', 8, 2, /Every step is right/],
	recursion_without_marks: ['crashed', 4, 3, /round a cycle/],
	returns_inside_loop: ['wrong', 8, 3],
	sorted_by_name: ['wrong', 8, 3, /order of name/],
	spanish_last_edge: ['wrong', 5, 3, /not added up/],
	stale_priority: ['wrong', 7, 4, /keeps its old place/],
	start_never_tested: ['wrong', 3, 2, /start is the goal/],
	swallows_everything: ['endless', 3, 1],
	tie_crash: ['crashed', 19, 3, /priorities tie/],
	total_of_all_taken: ['wrong', 13, 3, /Every step is right/],
	waits_for_ever: ['endless', 8, 2, /counts as true/]
};

test('every program has its row', () => {
	const names = (folder: string) =>
		readdirSync(`tests/programs/${folder}`).map((it) => it.slice(0, -3));
	expect(names('right').sort()).toEqual(Object.keys(RIGHT).sort());
	expect(names('faulty').sort()).toEqual(Object.keys(FAULTY).sort());
});

test.for(Object.entries(RIGHT))('%s is right', async ([name, [algorithm, begins, remark]]) => {
	const { program, order, verdict } = await debug(read(`right/${name}`));
	expect(verdict).toMatchObject({ verdict: 'correct' });
	expect(verdict.tried).toBeGreaterThan(100);
	expect(program.guess.algorithm).toBe(algorithm);
	expect(order.join(' ').slice(0, begins.length)).toBe(begins);
	if (remark) expect(verdict.remarks.join(' ')).toMatch(remark);
});

test.for(Object.entries(FAULTY))('%s is caught', async ([name, [kind, line, size, cause]]) => {
	const { program, verdict } = await debug(read(`faulty/${name}`));
	const file = verdict.counterexample?.file;
	const nodes = file && ('grid' in file ? file.grid.join('') : file.nodes).length;
	expect([verdict.verdict, verdict.line, nodes]).toEqual([kind, line, size]);
	expect(verdict.cause ?? '').toMatch(cause ?? /^$/);
	if (!file || kind !== 'crashed') return;
	const again = await watch(runner, program, fromMapFile(file));
	expect(again.ending).toMatchObject({ kind: 'crashed', line });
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
			'no function called "hop". It has hops.'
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
		const source = 'def bfs(a, b):\n    while a < b:\n        a *= 2\n        print(a)\nbfs(1, 5)';
		const found = await openProgram(runner, source);
		expect(found).toMatchObject({ kind: 'unbound', tried: [expect.stringMatching(/^bfs/)] });
		const { steps } = await watchAlone(runner, source);
		expect([outputAt(steps, 2), variablesAt(steps, 2).get('a')]).toEqual(['2\n4\n', '4']);
	});

	test('is blamed before the program is', async () => {
		const source = read('faulty/parents_h')
			.replace(', heuristic)', ')')
			.replace('heuristic(node)', 'ord(other[0])');
		const { verdict } = await debug(source);
		expect(verdict).toMatchObject({ verdict: 'unsure' });
		expect(verdict.explanation).toContain('no way was found to give it h');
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
	test('end a flood of output, and a recursion with no limit of its own', async () => {
		const flood = await watchAlone(runner, 'while True:\n    print("x" * 5000)');
		expect(flood.ending).toEqual({ kind: 'limit', limit: 'output', line: 1 });
		const deep = 'import sys\nsys.setrecursionlimit(10**8)\ndef f(): f()\nf()';
		expect((await watchAlone(runner, deep)).ending).toMatchObject({
			error: 'RecursionError',
			line: 3
		});
	});

	// Last, since it ends Python.
	test('end Python when one line runs for ever', async () => {
		const impatient = new Runner(() => runner.ready(), 1);
		await expect(openProgram(impatient, 'sum(range(10**15))')).rejects.toThrow(
			'one line ran for too long'
		);
	});
});
