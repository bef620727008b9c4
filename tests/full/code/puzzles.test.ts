import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { toLog } from '../../../src/lib/code/to-log.ts';
import { runFromLog } from '../../../src/lib/maps/run-from-log.ts';
import { read, usePython } from '../../unit/code/python.ts';

const { debug } = usePython();

/**
 * What each is judged as, its start, and its findings on order, answer, best answer and other
 * starts: r is right, w is wrong, and n is not judged.
 */
const RIGHT: Record<string, [string, string, string]> = {
	blocks_script: ['bfs', '((A, B, C), (), ())', 'rrnn'],
	bridge_side_table: ['dijkstra', '((1, 2, 5, 8), near)', 'rrnn'],
	jugs_parent_table: ['bfs', '(8, 0, 0)', 'rrrr'],
	jugs_recursion: ['dfs', '(0, 0)', 'rrnn'],
	knight_on_a_board: ['bfs', '(0, 0)', 'rrnn'],
	ladder_by_levels: ['bfs', 'boat', 'rrrr'],
	missionaries_filter: ['bfs', '(3, 3, 1)', 'rrnn'],
	queens_greedy: ['greedy', '(0, 0, 0, 0, 0)', 'rrnn'],
	start_never_queued: ['astar', '(3, 1, 2, 5, 4)', 'rrnn'],
	tiles_deepening: ['iddfs', '413/726/58_', 'rrrr'],
	tiles_node_class: ['astar', '283/164/7_5', 'rrrr'],
	tiles_removed_late: ['astar', '413/726/58_', 'rrnn'],
	tiles_tuples: ['astar', '724/5_6/831', 'rrrr']
};

/** The headline, and what is said of the fault. */
const FAULTY: Record<string, [string, RegExp]> = {
	bridge_last_trip: ['Wrong at step 9', /costs 18, and the best costs 15.*last edge/],
	coins_goal_on_sight: ['Wrong answer', /costs 8, and the best costs 5.*goal is queued/],
	farmer_dfs_on_a_queue: ['Wrong at step 5', /oldest entry/],
	hanoi_skips_a_state: ['Wrong answer', /no move/],
	jugs_for_ever: ['Never ends', /round the same 2 states/],
	jugs_on_a_stack: ['Wrong at step 3', /10 moves, and the best has 6.*a stack/],
	pancakes_parents_h: ['Wrong at step 3', /parent’s h/],
	tiles_board_first: ['Wrong at step 2', /priority has to come first/],
	tiles_deepening_shares_marks: ['Wrong from another start', /13 moves, and the best has 9/],
	tiles_forgets_g: ['Wrong priorities', /h alone/],
	tiles_h_piles_up: ['Wrong at step 7', /parent’s f/],
	tiles_squared_h: ['Wrong from another start', /10 moves, and the best has 8.*overestimates/],
	tiles_tie_crash: ['Crashes at line 16', /priorities tie/]
};

const resultsOf = ({ findings }) => findings.map(({ result }) => result[0]).join('');

test('every puzzle has its row', () => {
	const names = readdirSync('tests/programs/puzzles').map((it) => it.slice(0, -3));
	expect(names.sort()).toEqual(Object.keys({ ...RIGHT, ...FAULTY }).sort());
});

test.for(Object.entries(RIGHT))('%s is right, and plays', async ([name, expected]) => {
	const { program, watched, order, verdict } = await debug(read(`puzzles/${name}`));
	expect([program.guess.algorithm, order[0], resultsOf(verdict)]).toEqual(expected);
	expect(verdict.verdict).toBe('correct');
	const run = runFromLog(watched.map, watched.options, toLog(watched));
	const taken = order.map((_, at) => run.space.id(run.trace.node[run.trace.taken[at + 1]]));
	expect(taken).toEqual(order);
});

test.for(Object.entries(FAULTY))('%s is caught', async ([name, [headline, said]]) => {
	const { verdict } = await debug(read(`puzzles/${name}`));
	expect(verdict.headline).toBe(headline);
	expect(`${verdict.explanation} ${verdict.cause}`).toMatch(said);
});

test('the start that is offered shows the fault, once it is put in the file', async () => {
	const source = read('puzzles/tiles_squared_h');
	const { start } = (await debug(source)).verdict.counterexample!;
	const { verdict } = await debug(source.replace('[1, 4, 2, 3, 0, 5, 6, 7, 8]', start!));
	expect(verdict.headline).toBe('Wrong answer');
});

const TILES = read('puzzles/tiles_tuples').replace(
	'7, 2, 4, 5, 0, 6, 8, 3, 1',
	'4, 1, 3, 7, 2, 6, 5, 8, 0'
);

test.for([
	['counts the blank in h', /sum\(abs.*/, 'sum(a != b for a, b in zip(tiles, SOLVED))'],
	['is uniform-cost search by name, and is given an h', /a_star/g, 'uniform_cost'],
	['is best-first search under the name BFS', /a_star/g, 'bfs'],
	['leaves the last move out of every priority', 'g + 1 + manhattan', 'g + manhattan'],
	['gives up after a few steps', '    while heap:', '    while heap and len(closed) < 4:'],
	['uses a module that is missing', 'out = []', 'import mine; out = mine.moves() + []'],
	['reads a file that is missing', 'closed = set()', 'closed = set(open("seen.txt"))']
] as const)('a right program that %s is not blamed', async ([, old, changed]) => {
	const source = TILES.replace(old, changed);
	expect(source).not.toBe(TILES);
	expect((await debug(source)).verdict.verdict).toMatch(/correct|unsure/);
});

test('a run that outgrows the limits plays as far as it got', async () => {
	const { watched, verdict } = await debug(TILES.replace('4, 1, 3, 7', '1, 4, 3, 7'));
	expect(watched.order.length).toBeGreaterThan(500);
	expect(watched.ending.kind).toBe('limit');
	expect([verdict.verdict, resultsOf(verdict)]).toEqual(['unsure', 'rnnn']);
});

test('costs that a search works out itself are not replaced by ours', async () => {
	const { program, verdict } = await debug(`import heapq
def successors(n): return [it for it in (n + 1, n * 2) if it <= 30]
def ucs(start, goal):
    heap, done = [(0, start, [start])], set()
    while heap:
        cost, n, path = heapq.heappop(heap)
        if n == goal: return path
        if n in done: continue
        done.add(n)
        for it in successors(n): heapq.heappush(heap, (cost + (1 if it == n + 1 else 6), it, path + [it]))
ucs(3, 20)`);
	expect([program.kind, verdict.verdict]).toEqual(['own', 'correct']);
});
