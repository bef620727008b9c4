// What plain JavaScript did with the first release. It must pass as it stands: only add to it.
import assert from 'node:assert/strict';
import { loadMap, readMap, routeProblem, search, solve, solveAsync } from 'pathstep';

const counting = { start: 1, goal: 3, neighbors: (n) => (n < 9 ? [[n + 1, 1]] : []) };

// An index arrives where options would.
const maps = await Promise.all(['romania-textbook', 'romania-textbook'].map(loadMap));
const trips = maps.map(routeProblem);
for (const { cost } of trips.map(solve)) assert.equal(cost, 418);
for (const { cost } of await Promise.all(trips.map(solveAsync))) assert.equal(cost, 418);
for (const steps of trips.map(search)) assert.equal([...steps].length, 6);
for (const { nodes } of await Promise.all(['A B', 'A B'].map(readMap)))
	assert.deepEqual(nodes.id, ['A', 'B']);

// A problem has fields of its own.
class Counting {
	start = 1;
	goal = 3;
	predecessors = new Map();
	neighbors = counting.neighbors;
	h() {
		return 99;
	}
}
assert.equal(solve(new Counting()).trace.at(1).h, 0);
assert.equal(solve({ ...counting, heuristic: 'none' }, { algorithm: 'bfs' }).cost, 2);
const tour = { ...counting, goal: undefined, target: 'canvas', goals: [] };
assert.equal(solve(tour).trace.length, 9);
const [root, leaf] = [{}, { id: 'leaf' }];
const tree = { start: root, goal: leaf, neighbors: (it) => (it === root ? [[leaf, 1]] : []) };
assert.equal(solve({ ...tree, hash: () => 0 }).cost, 1);
assert.equal(solve({ ...tree, key: (it) => it.id }).cost, 1);
assert.equal(solve({ ...counting, isGoal: (n) => n === 3, key: (n) => [n] }).cost, 2);

// So have options that serve other code too.
for (const options of [
	false,
	{ width: '100%', negative: false, depthLimit: null },
	{ algorithm: 'bfs', width: 0, negative: 'red', heuristic: () => 0, wieght: 2 },
	{ weights: [1, 2], neighbours: counting.neighbors, algo: 'astar', signals: [], tie: true }
])
	assert.equal(solve(counting, options).cost, 2);
for (const options of [
	{ start: 0, end: 10, source: 'lecture 3', target: {}, metrics: true, penalty: 2 },
	{ start: 'Arad', goal: 'Bucharest', heuristics: ['zero', 'table'] }
])
	assert.equal(solve(routeProblem(maps[0], options)).cost, 418);
assert.equal((await loadMap('maze', { sizes: [11, 21], seeds: [1, 2] })).width, 21);
for (const options of [
	'roads.txt',
	{ filename: 'roads.txt', node: 'A', costs: true, direction: 'LR', headers: {} },
	{ axes: true, graph: {}, estimates: false, sheet: null, wall: true, directed: 1 },
	{ decimal: ',' }
])
	assert.equal((await readMap('A -> B: 3', options)).edges.cost[0], 3);
