import { deepStrictEqual, ok } from 'node:assert';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compareNames } from '../../../src/lib/base/natural-order.ts';
import { loadMap } from '../../../src/lib/index.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { MISTAKES } from '../../../src/lib/search/mistakes.ts';
import { Moment } from '../../../src/lib/teach/moment.ts';
import { pseudocode } from '../../../src/lib/teach/pseudocode.ts';
import { reportRun } from '../../../src/lib/teach/report.ts';
import { sentenceFor } from '../../../src/lib/teach/sentences.ts';
import { graphs, holds, movesOf, round, runGraph } from './graphs.ts';

/** The student, written plainly, with a list for a queue. */
function student(graph, algorithm, mistake, ties) {
	const isInformed = algorithm === 'astar';
	const hOf = (node) => (isInformed ? graph.nodes.find(({ id }) => id === node).h : 0);
	const { start, goals } = graph;
	const first = { node: start, path: [start], cost: 0, g: 0, f: hOf(start), age: 0 };
	let [open, age, beside] = [[first], 0, []];
	const order = [];
	const key = (it) => round({ 'h-alone': hOf(it.node), 'g-alone': it.g }[mistake] ?? it.f);
	const tie = {
		'low-h': (a, b) => hOf(a.node) - hOf(b.node),
		name: (a, b) => compareNames(a.node, b.node),
		path: (a, b) =>
			a.path.map((it, at) => b.path[at] && compareNames(it, b.path[at])).find(Boolean) ??
			a.path.length - b.path.length
	}[ties];
	while (open.length > 0) {
		open.sort((a, b) => key(a) - key(b) || tie(a, b) || a.age - b.age);
		const favoured = { 'early-goal': goals, 'walks-on': beside }[mistake] ?? [];
		const taken = open.find(({ node }) => favoured.includes(node)) ?? open[0];
		open = open.filter((it) => it !== taken);
		order.push(taken.node);
		if (goals.includes(taken.node)) return { order, path: taken.path, cost: round(taken.cost) };
		const moves = movesOf(graph, taken.node).filter(([, cost]) => cost < Infinity);
		beside = moves.map(([node]) => node);
		for (const [node, cost] of moves) {
			const g = ({ 'last-edge': 0, 'h-piles-up': taken.f }[mistake] ?? taken.g) + cost;
			const f = g + hOf(mistake === 'parents-h' ? taken.node : node);
			const old = open.find((it) => it.node === node);
			const wins =
				{ 'never-updates': false, overwrites: true }[mistake] ?? round(g) < round(old?.g);
			if (order.includes(node) || (old && !wins)) continue;
			const entry = { node, path: [...taken.path, node], cost: taken.cost + cost, g, f };
			open = [...open.filter((it) => it !== old), { ...entry, age: ++age }];
		}
	}
	return { order, path: null, cost: round(null) };
}

describe.each(Object.keys(MISTAKES))('%s', (mistake) => {
	const algorithms = fc.constantFrom('astar', MISTAKES[mistake].needsH ? 'astar' : 'dijkstra');

	test('gives the student’s order and route, at its true cost, and the queue shows what is next', () => {
		holds(
			[graphs, algorithms, fc.constantFrom('low-h', 'name', 'path')],
			(graph, algorithm, ties) => {
				const run = runGraph(graph, { algorithm, mistake, ties, duplicates: 'keep' });
				const { order, path, cost } = reportRun(run);
				deepStrictEqual(
					{ order, path, cost: round(cost) },
					student(graph, algorithm, mistake, ties)
				);
				for (let step = 1; step <= run.length; step++) {
					deepStrictEqual(run.open(step - 1)[0], run.trace.taken[step]);
					deepStrictEqual(run.events(step).at(-1).size, run.trace.sizeAfter[step]);
					ok(!/undefined|NaN/.test(sentenceFor(new Moment(run, step))));
				}
			}
		);
	});

	test('shows in the pseudocode and in the first sentence', async () => {
		const map = await loadMap('romania-textbook');
		const [right, wrong] = [runOn(map, { reopen: 'no' }), runOn(map, { mistake })];
		expect(pseudocode(wrong)).not.toEqual(pseudocode(right));
		expect(sentenceFor(new Moment(wrong, 0))).toContain(MISTAKES[mistake].does);
	});
});

test('a mistake that an algorithm cannot make is ignored', async () => {
	const map = await loadMap('romania-textbook');
	for (const algorithm of ['dijkstra', 'bfs']) {
		const run = runOn(map, { algorithm, mistake: 'h-alone', duplicates: 'keep' });
		expect(run.settings).toEqual(runOn(map, { algorithm, duplicates: 'keep' }).settings);
	}
});

test('a node that jumps the queue is told as that', async () => {
	const run = runOn(await loadMap('romania-textbook'), { mistake: 'early-goal' });
	expect(sentenceFor(new Moment(run, 5))).toContain(
		'Took Bucharest (f = 450 + 0 = 450) ahead of Pitesti (f = 317 + 100 = 417), because it is the goal.'
	);
});
