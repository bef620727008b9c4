import { expect, test } from 'vitest';
import { loadMap } from '../../../src/lib/maps/built-in.ts';
import { fromMapFile } from '../../../src/lib/maps/from-map-file.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import {
	divergesAt,
	onlyExpandedBy,
	partsAt,
	whyDiverged
} from '../../../src/lib/teach/compare/divergence.ts';
import { scoreOf } from '../../../src/lib/teach/compare/scoreboard.ts';
import { fSeries, queueSeries } from '../../../src/lib/teach/compare/series.ts';
import { weightSweep } from '../../../src/lib/teach/compare/sweep.ts';
import { variantTitles } from '../../../src/lib/teach/compare/titles.ts';
import { parseVariant, printVariant } from '../../../src/lib/teach/compare/variant.ts';
import { historyOf } from '../../../src/lib/teach/history.ts';

const map = await loadMap('romania-textbook');
const runs = (...texts: string[]) => texts.map((text) => runOn(map, parseVariant(text)));

test.each([
	['', {}],
	['heuristic==1.5 * euclidean weight=2', { heuristic: '=1.5 * euclidean', weight: 2 }],
	[
		'heuristic==max(dx, dy) goal-test=generate',
		{ heuristic: '=max(dx, dy)', goalTest: 'generate' }
	],
	['h=Rimnicu Vilcea=5 h=Arad=0 weight=1', { h: ['Rimnicu Vilcea=5', 'Arad=0'], weight: 1 }],
	['close-node="A ties=name"', { closeNode: ['A ties=name'] }]
])('the variant %j reads and prints back', (text, variant) => {
	expect(parseVariant(text)).toEqual(variant);
	expect(printVariant(variant)).toBe(text);
});

test.each([
	['greedy', /OPTION=VALUE/],
	['algorithm=greedy tie=name', /"tie".*Did you mean "ties"/],
	['weight=', /weight has no value/],
	['to=Sibiu', /share one trip/]
])('the variant %j is refused', (text, message) => {
	expect(() => parseVariant(text)).toThrow(message);
});

test('titles say only what differs', () => {
	const spelledOut = runOn(map, { from: 'Arad', to: ['Bucharest'], algorithm: 'greedy' });
	expect(variantTitles([runOn(map), spelledOut])).toEqual(['A*', 'Greedy']);
	expect(variantTitles(runs('', 'heuristic=zero'))).toEqual([
		'h = Straight-line distance',
		'h = Zero'
	]);
	expect(variantTitles(runs('', 'ties=name'))).toEqual([
		'Ties: lower h, then older',
		'Ties: by name'
	]);
	expect(variantTitles(runs('', 'algorithm=bfs ties=name'))).toEqual(['A*', 'Breadth-first']);
	expect(variantTitles(runs('', 'weight=2', 'reopen=no'))).toEqual([
		'A*',
		'Weight 2',
		'No reopening'
	]);
	expect(variantTitles(runs('algorithm=bfs', 'weight=3'))).toEqual([
		'Breadth-first',
		'A*, weight 3'
	]);
});

test('a mistake is always named, with the algorithm that it is made in', () => {
	expect(variantTitles(runs('', 'mistake=never-updates'))).toEqual([
		'A*, done right',
		'A*, never updates'
	]);
	expect(variantTitles(runs('mistake=g-alone', 'mistake=g-alone weight=2'))).toEqual([
		'A*, goes by g alone, weight 1',
		'A*, goes by g alone, weight 2'
	]);
	// Dijkstra's algorithm has no h to go by.
	expect(variantTitles(runs('mistake=h-alone', 'algorithm=dijkstra mistake=h-alone'))).toEqual([
		'A*, goes by h alone',
		'Dijkstra'
	]);
});

test('runs that take the same nodes still part, if they take one by different paths', () => {
	const edges = [
		['S', 'G', 5],
		['S', 'A', 1],
		['A', 'G', 1]
	].map(([from, to, cost]) => ({ from, to, cost }));
	const triangle = fromMapFile({ pathstep: 1, nodes: [...'SAG'].map((id) => ({ id })), edges });
	const pair = ['none', 'never-updates'].map((mistake) =>
		runOn(triangle, { from: 'S', to: ['G'], algorithm: 'dijkstra', mistake })
	);
	expect([divergesAt(pair), partsAt(pair)]).toEqual([null, 3]);
	expect(whyDiverged(pair).slice(1)).toEqual([
		'At step 3, “Dijkstra, done right” took G through A (g = 2).',
		'At step 3, “Dijkstra, never updates” took G through S (g = 5).'
	]);
	expect(partsAt(runs('', 'ties=name'))).toBeNull();
});

test('the sweep of weights is of A* done right', () => {
	expect(weightSweep(map, { mistake: 'early-goal' }, [1])[0].cost).toBe(418);
});

test('the scoreboard measures against the optimum', () => {
	const [greedy, cut] = runs('algorithm=greedy', 'max-steps=2').map((run) => scoreOf(run, 418));
	expect(greedy).toMatchObject({ cost: 450, over: 32, optimal: false, steps: 4, generated: 8 });
	expect(cut).toMatchObject({ status: 'limit', cost: null, over: null, optimal: false });
});

test('runs diverge where they choose differently, or where one has ended', () => {
	const pair = runs('', 'algorithm=greedy');
	expect(divergesAt(pair)).toBe(3);
	expect(whyDiverged(pair)[0]).toMatch(/Rimnicu Vilcea.*413.*Fagaras had f = 239 \+ 176 = 415/);
	expect(onlyExpandedBy(pair[0], pair[1], 6).map(pair[0].space.id)).toEqual([
		'Rimnicu Vilcea',
		'Pitesti'
	]);
	expect(onlyExpandedBy(pair[1], pair[0], 3).map(pair[0].space.id)).toEqual(['Fagaras']);
	expect(divergesAt(runs('', 'goal-test=generate'))).toBe(5);
	expect(whyDiverged(runs('', 'goal-test=generate'))[1]).toMatch(/had already ended/);
	expect(divergesAt(runs('', 'ties=name'))).toBeNull();
});

test('a series is whole when short, and keeps its ends and its peak when thinned', async () => {
	expect(fSeries(runs('')[0]).map(([, f]) => f)).toEqual([366, 393, 413, 415, 417, 418]);
	const run = runOn(await loadMap('terrain', { size: 60 }), { algorithm: 'dijkstra' });
	const series = queueSeries(run, 50);
	expect(series.length).toBeLessThanOrEqual(50);
	expect([series[0][0], series.at(-1)[0]]).toEqual([0, run.trace.length]);
	expect(Math.max(...series.map(([, size]) => size))).toBe(historyOf(run).counters().largestQueue);
});

test('a sweep trades work for cost', () => {
	const sweep = weightSweep(map, { algorithm: 'bfs' }, [0, 1, 5]);
	expect(sweep.map(({ expanded, cost }) => `${expanded} ${cost}`)).toEqual([
		'13 418',
		'6 418',
		'4 450'
	]);
});
