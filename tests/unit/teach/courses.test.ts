import { expect, test } from 'vitest';
import { runOn } from '../../../src/lib/maps/run.ts';
import { ALGORITHMS } from '../../../src/lib/search/algorithms.ts';
import { COURSES, caveatOf, conventionsOf, followsCourse } from '../../../src/lib/teach/courses.ts';
import { reportRun } from '../../../src/lib/teach/report.ts';
import { graph } from './graphs.ts';

const diamond = graph('S B 1, S A 1, A C 1, B C 1, C G 1');
// A overestimates nothing, but falls by more than its edge, so C is first closed by the dearer way.
const detour = graph('S A 1, S B 1, A C 1, B C 2, C G 3', { A: 4, B: 1, C: 1 });

// Each order was worked out from the rules that docs/courses.md gives for the course.
test.each([
	['aima', 'bfs', diamond, 'S B A C'],
	['aima', 'dfs', diamond, 'S B C G'],
	['aima', 'iddfs', diamond, 'S S A B S A C B C S A C G'],
	['aima', 'astar', detour, 'S B C A C G'],
	['cs188', 'dfs', diamond, 'S A C G'],
	['cs188', 'dijkstra', diamond, 'S B A C G'],
	['cs188', 'astar', detour, 'S B C A C G'],
	['poole-mackworth', 'dfs', diamond, 'S B C G'],
	['poole-mackworth', 'dijkstra', diamond, 'S B A C C G'],
	['poole-mackworth-pruning', 'dijkstra', diamond, 'S A B C G'],
	['poole-mackworth-pruning', 'astar', detour, 'S B C A G'],
	['mit-6034', 'bfs', diamond, 'S A B C C G'],
	['mit-6034-extended', 'bfs', diamond, 'S A B C G'],
	['mit-6034-extended', 'astar', detour, 'S B C A G'],
	['clrs', 'bfs', diamond, 'S B A C G']
])('%s runs %s its own way', (course, algorithm, map, order) => {
	const run = runOn(map, { algorithm, ...conventionsOf(course, algorithm) });
	expect(reportRun(run).order.join(' ')).toBe(order);
});

test('a course is followed under every algorithm, until a convention is changed', () => {
	for (const course of Object.keys(COURSES)) {
		for (const algorithm of Object.keys(ALGORITHMS)) {
			const options = { algorithm, ...conventionsOf(course, algorithm) };
			expect(followsCourse(course, options)).toBe(true);
			expect(followsCourse(course, { ...options, neighbors: 'low-h' })).toBe(false);
		}
	}
});

test('6.034 gives a tie to the path that comes first by name', () => {
	const options = { algorithm: 'dijkstra', ...conventionsOf('mit-6034', 'dijkstra') };
	expect(reportRun(runOn(graph('S G 3, S B 1, B G 2'), options)).path).toEqual(['S', 'B', 'G']);
});

test('in CLRS only depth-first search starts again', () => {
	const restarts = Object.keys(ALGORITHMS).filter((it) => conventionsOf('clrs', it).restart);
	expect(restarts).toEqual(['dfs']);
});

test('an algorithm that is not the course’s own of that name says so', () => {
	expect(caveatOf('mit-6034', 'hill-climbing')).toContain('low-h-name');
	expect(caveatOf('clrs', 'bellman-ford')).toContain('every edge');
	expect(caveatOf('clrs', 'dijkstra')).toBeUndefined();
});
