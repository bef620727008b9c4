// A typed program for the second release. It must compile and pass as it stands: only add to it.
import assert from 'node:assert/strict';
import { loadMap, readMap, routeProblem, solve } from 'pathstep';
import type { SearchOptions } from 'pathstep';

const trip = routeProblem(await loadMap('romania-textbook'), { from: 'Arad', to: 'Bucharest' });

const beam: SearchOptions = { algorithm: 'beam', width: 1, negative: 'refuse' };
const width: number | undefined = beam.width;
assert.deepEqual([width, solve(trip, beam).cost], [1, 450]);
const cutOff: boolean | undefined = solve(trip, {
	algorithm: 'depth-limited',
	depthLimit: 2
}).cutOff;
assert.equal(cutOff, true);
const bounds: number[] | undefined = solve(trip, { algorithm: 'branch-and-bound' }).bounds;
assert.equal(bounds?.at(-1), 418);
assert.equal(solve(trip, { algorithm: 'hill-climbing' }).cost, 450);
assert.equal(solve(trip, { algorithm: 'dfs', neighbors: 'low-h', duplicates: 'first' }).cost, 450);

const ring = routeProblem(await readMap('A -> B: 1\nB -> A: -2\nB -> C: 1'), {
	from: 'A',
	to: 'C'
});
const looped = solve(ring, { algorithm: 'bellman-ford' });
assert.ok(looped.status === 'negative-cycle' && looped.cycle?.includes('B'));
assert.equal(solve(ring, { algorithm: 'dijkstra', negative: 'allow' }).cost, 2);
assert.throws(() => solve(ring), { name: 'Refusal' });

const notes: string[] = [];
const program = "a = {'S': {'G': 2}}\nb = {'S': {'G': 5}}\nh1 = {'S': 1}\nh2 = {'S': 4}";
const chosen = await readMap(new Blob([program]), {
	graph: 'b',
	estimates: 'h2',
	undirected: true,
	onNote: (note) => notes.push(note)
});
assert.equal(solve(routeProblem(chosen, { from: 'G', to: 'S' })).cost, 5);
assert.ok(notes.length > 0);

const maze = await readMap('maze = [[1, 1, 1], [0, 0, 1]]\nstart = (0, 0)\ngoal = (2, 1)', {
	wall: 0,
	axes: 'x-y',
	shape: 'grid'
});
assert.equal(solve(routeProblem(maze)).cost, 3);
