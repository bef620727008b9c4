import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareNames } from '../../../src/lib/base/natural-order.ts';
import { Moment } from '../../../src/lib/teach/moment.ts';
import { reportRun } from '../../../src/lib/teach/report.ts';
import { sentenceFor } from '../../../src/lib/teach/sentences.ts';
import { graphs, holds, movesOf, runGraph } from './graphs.ts';

test.each(['bfs', 'dfs'])('%s starts again until it has a forest of every node', (algorithm) => {
	holds([graphs, fc.constantFrom('listed', 'name')], (graph, neighbors) => {
		const arranged = (names) => (neighbors === 'name' ? names.toSorted(compareNames) : names);
		const after = (node) =>
			arranged(movesOf(graph, node).flatMap(([to, cost]) => (cost < Infinity ? [to] : [])));
		const order = [];
		const visit = (node) => {
			if (order.includes(node)) return;
			const first = order.push(node) - 1;
			if (algorithm === 'dfs') return after(node).forEach(visit);
			for (let at = first; at < order.length; at++)
				for (const next of after(order[at])) if (!order.includes(next)) order.push(next);
		};
		[graph.start, ...arranged(graph.nodes.map(({ id }) => id))].forEach(visit);

		const run = runGraph({ ...graph, goals: [] }, { algorithm, neighbors, restart: 'yes' });
		deepStrictEqual(reportRun(run).order, order);
		deepStrictEqual(run.closedCount(run.length), order.length);
	});
});

const apart = { pathstep: 1, nodes: [{ id: 'A' }, { id: 'B' }], edges: [], start: 'A' };

test('the sentence says where it starts again', () => {
	const run = runGraph(apart, { algorithm: 'dfs', restart: 'yes' });
	expect(sentenceFor(new Moment(run, 2))).toContain('starts again at B');
});

test('with a goal, or at the end of its budget, it does not', () => {
	const options = { algorithm: 'bfs', restart: 'yes' };
	expect(reportRun(runGraph({ ...apart, goals: ['B'] }, options)).status).toBe('exhausted');
	const { trace } = runGraph(apart, { ...options, maxSteps: 1 });
	expect([trace.status, trace.size]).toEqual(['limit', 1]);
});
