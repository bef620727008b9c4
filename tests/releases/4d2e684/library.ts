// A typed program for the first release. It must compile and pass as it stands: only add to it.
import assert from 'node:assert/strict';
import { loadMap, readMap, routeProblem, search, solve, solveAsync } from 'pathstep';
import type { AsyncProblem, Problem, Result, SearchMap, SearchOptions, Step } from 'pathstep';

const doubling: Problem<number> = {
	start: 1,
	isGoal: (n) => n === 100,
	neighbors: (n) => [
		[n + 1, 1],
		[n * 2, 1]
	],
	heuristic: () => 0,
	key: (n) => n
};
const result: Result<number> = solve(doubling);
if (result.status !== 'found') throw new Error(result.status);
const path: number[] = result.path;
assert.deepEqual([result.cost, path], [8, [1, 2, 3, 6, 12, 24, 25, 50, 100]]);

const steps: Step<number>[] = [...search(doubling, { algorithm: 'bfs', maxSteps: 2 })];
const { index, node, g, h, f } = steps[1];
assert.deepEqual([index, node, g, h, f, steps[1].closed()], [2, 2, 1, 0, 1, [1, 2]]);
assert.deepEqual(result.trace.at(0).open()[0].path, [1]);
assert.equal(result.trace.at(-1).node, 100);

const waiting: AsyncProblem<number> = { start: 1, goal: 3, neighbors: async (n) => [[n + 1, 1]] };
assert.equal((await solveAsync(waiting, { signal: new AbortController().signal })).cost, 2);

const big: Problem<number, bigint> = {
	start: 0,
	goal: 2,
	neighbors: (n) => [[n + 1, 5n]],
	costs: { zero: 0n, add: (a, b) => a + b, compare: (a, b) => Number(a - b) }
};
assert.equal(solve(big).cost, 10n);

const romania: SearchMap = await loadMap('romania-textbook');
const trip = routeProblem(romania, { from: 'Arad', to: ['Bucharest'], heuristic: 'table' });
const every: Required<Pick<SearchOptions, 'algorithm' | 'weight' | 'ties' | 'reopen'>> = {
	algorithm: 'astar',
	weight: 1,
	ties: 'name',
	reopen: false
};
const rules: SearchOptions = { neighbors: 'name', duplicates: 'keep', goalTest: 'expand' };
assert.equal(solve(trip, { ...every, ...rules }).cost, 418);
const costs = (['dijkstra', 'greedy', 'bfs', 'iddfs', 'idastar', 'bidirectional'] as const).map(
	(algorithm) => solve(trip, { algorithm }).cost
);
assert.deepEqual(costs, [418, 450, 450, 450, 418, 418]);

const shared = { algorithm: 'astar' as const, width: '100%', negative: false };
assert.equal(solve(trip, shared).cost, 418);
assert.equal(solve({ ...trip, heuristic: () => 0 }).trace.length, 13);

const field = await loadMap('field', { size: 5, seed: 2 });
assert.equal(solve(routeProblem(field, { from: '0,0', to: '2,2', moves: 4 })).cost, 4);

const own = await readMap(new TextEncoder().encode('from,to,km,min\nA,B,3,9'), {
	fileName: 'roads.csv',
	cost: 'min',
	directed: true,
	header: 'yes',
	decimal: 'point',
	shape: 'edges',
	encoding: 'utf-8',
	nodes: 'id,h\nA,2\nB,0',
	onProgress: (fraction) => assert.ok(fraction <= 1)
});
if (own.kind !== 'graph') throw new Error(own.kind);
assert.deepEqual([own.name, own.nodes.id, own.edges.cost[0]], ['roads', ['A', 'B'], 9]);
