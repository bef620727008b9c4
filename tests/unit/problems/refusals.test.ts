import { expect, test } from 'vitest';
import { loadMap, routeProblem, solve, solveAsync } from '../../../src/lib/index.ts';

const counting = { start: 1, goal: 3, neighbors: (n) => (n < 9 ? [[n + 1, 1]] : []) };
const cells = { start: [0], goal: [2], neighbors: ([x]) => (x < 5 ? [[[x + 1], 1]] : []) };
const romania = await loadMap('romania');
const trip = routeProblem(romania, { from: 'Arad', to: 'Bucharest' });

test.each([
	['algoritm', 'bfs', 'algorithm'],
	['algo', 'BFS', 'algorithm'],
	['goal_test', 'generate', 'goalTest'],
	['max-steps', 1, 'maxSteps'],
	['maxStep', 1, 'maxSteps'],
	['neighbours', 'name', 'neighbors'],
	['wieght', 2, 'weight'],
	['reOpen', false, 'reopen'],
	['tie', 'name', 'ties']
])('the option %s: %s is refused for %s', async (key, value, meant) => {
	expect(() => solve(counting, { [key]: value })).toThrow(`Did you mean \`${meant}\`?`);
	await expect(solveAsync(counting, { [key]: value })).rejects.toThrow(meant);
});

test('one object of options serves every call, with keys of its own', async () => {
	const options = {
		...{ from: 'Arad', to: 'Sibiu', heuristic: 'zero', algorithm: 'bfs', size: 9 },
		...{ height: 3, tiles: 'no', title: 'Mine', notes: [], speed: 2, start: 0, verbose: true }
	};
	expect(solve(routeProblem(await loadMap('romania', options), options), options).path).toEqual([
		'Arad',
		'Sibiu'
	]);
});

test.each([
	[() => solve(counting, 'bfs'), /should be an object/],
	[() => solve(counting, { heuristic: () => 0 }), /belongs in the problem/],
	[() => solve({ ...counting, heuristics: () => 0 }), /Did you mean `heuristic`/],
	[() => solve({ ...counting, goal: undefined, goals: [3] }), /Did you mean `goal`/],
	[() => solve({ ...counting, goal: undefined, is_goal: () => true }), /Did you mean `isGoal`/],
	[() => solve({ ...counting, goal: (n) => n === 3 }), /`isGoal`/],
	[() => solve({ ...counting, key: (n) => n.id }), /`key` returned undefined/],
	[() => solve({ ...counting, key: (n) => (n < 2 ? n : NaN) }), /`key` returned NaN/],
	[() => solve({ ...cells, key: (cell) => [...cell] }), /new array or object/],
	[() => solve(cells), /arrays need a `key`/],
	[() => solve(counting, { algorithm: 'beam', width: '100%' }), /width should be/],
	[() => solve(), /needs a `start`/],
	[() => routeProblem(romania, { start: 'Sibiu', goal: 'Iasi' }), /Did you mean `from`/],
	[() => routeProblem(romania, { from: 'Sibiu', goal: 'Iasi' }), /Did you mean `to`/],
	[() => routeProblem(romania, { closeNodes: ['Sibiu'] }), /Did you mean `closeNode`/],
	[() => routeProblem(loadMap('romania')), /Await/],
	[() => routeProblem('romania'), /needs a map/],
	[() => solve({ ...trip, goal: 'Iasi' }), /Call `routeProblem` again/]
])('%s is refused', (call, message) => {
	expect(call).toThrow(expect.objectContaining({ name: 'Refusal' }));
	expect(call).toThrow(message);
});

test('a copy of a trip may still have its own start or goal test', () => {
	expect(solve({ ...trip, start: 'Pitesti' }).path).toEqual(['Pitesti', 'Bucharest']);
	const isGoal = (city) => city === 'Zerind';
	expect(solve({ ...trip, isGoal }, { algorithm: 'dijkstra' }).path).toEqual(['Arad', 'Zerind']);
});

test('a problem may have fields that merely look like ours', () => {
	const own = { goals: [], keys: () => [], cost: () => 1, h: () => 0 };
	expect(solve({ ...counting, ...own }, { algorithm: 'bfs' }).cost).toBe(2);
});
