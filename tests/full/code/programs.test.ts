import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { watch } from '../../../src/lib/code/debug.ts';
import { fromMapFile } from '../../../src/lib/maps/from-map-file.ts';
import { TEXTBOOK, read, usePython } from '../../unit/code/python.ts';

const { runner, debug } = usePython();

const BY_COST = 'Arad Zerind Timisoara Sibiu Oradea Rimnicu Vilcea Lugoj Fagaras Mehadia Pitesti';

/** What each is judged as, how its order begins, and a remark that it gets. */
const RIGHT: Record<string, [string, string, RegExp?]> = {
	aima_best_first: ['astar', TEXTBOOK, /never reopens/],
	bellman_ford_edges: ['bellman-ford', ''],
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
const FAULTY: Record<string, [string, number?, number?, RegExp?]> = {
	astar_closed_on_push: ['wrong', 8, 3, /keeps the first path/],
	astar_is_greedy: ['wrong', 8, 3, /h alone/],
	break_for_continue: ['wrong', 15, 4],
	closed_test_does_nothing: ['endless', 6, 3, /round a cycle/],
	deque_pop_zero: ['unsure', undefined, undefined],
	dfs_forgets_to_return: ['wrong', 8, 3],
	dfs_with_queue: ['wrong', 9, 4, /oldest entry/],
	early_goal: ['wrong', 16, 3, /goal is queued/],
	grid_bfs_on_stack: ['wrong', 5, 9, /is a stack/],
	grid_ignores_walls: ['wrong', 8, 6],
	grid_skips_top_row: ['wrong', 6, 2],
	grid_squared_h: ['wrong', 11, 18],
	h_piles_up: ['wrong', 13, 3, /parent’s f/],
	leaf_has_no_key: ['crashed', 7, undefined, /D is a neighbour/],
	matrix_not_added: ['wrong', 12, 3, /last edge’s cost/],
	matrix_takes_farthest: ['wrong', 11, 3, /greatest cost/],
	misspelt_name: ['crashed', 15, 2],
	networkx_counts_edges: ['wrong', 7, 3, /counts edges/],
	never_pops: ['endless', 4, 2, /never leaves/],
	no_route_crash: ['crashed', 15, 2, /cannot be reached/],
	parent_not_updated: ['wrong', 13, 3, /Every step is right/],
	parent_overwritten: ['wrong', 15, 3, /Every step is right/],
	parents_h: ['wrong', 7, 3, /parent’s h/],
	path_never_popped: ['wrong', 7, 3, /Every step is right/],
	rebuilds_for_ever: ['endless', 8, 2],
	recursion_drops_answer: ['wrong', 8, 2, /Every step is right/],
	recursion_without_marks: ['crashed', 4, 3, /round a cycle/],
	returns_inside_loop: ['wrong', 8, 3],
	sorted_by_name: ['wrong', 8, 3, /order of name/],
	spanish_last_edge: ['wrong', 5, 3, /last edge’s cost/],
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
	const hasOrder = !['bellman-ford', 'iddfs'].includes(algorithm);
	expect(verdict.headline).toBe(hasOrder ? 'Correct' : 'Right answers, order not judged');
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
