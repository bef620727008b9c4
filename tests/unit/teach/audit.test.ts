import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadMap } from '../../../src/lib/maps/built-in.ts';
import { fromMapFile } from '../../../src/lib/maps/from-map-file.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { ALGORITHMS } from '../../../src/lib/search/algorithms.ts';
import { resolveSettings } from '../../../src/lib/search/settings.ts';
import { EVERY_ALGORITHM, cheapestToGoal, conventions, graphs, holds } from '../search/graphs.ts';
import { negativeGraphs, runGraph } from '../search/graphs.ts';
import { audit, isTooLargeToAudit } from '../../../src/lib/teach/audit/audit.ts';
import { bestRoute } from '../../../src/lib/teach/audit/best-route.ts';
import { whyLonger } from '../../../src/lib/teach/audit/why-longer.ts';
import { samples } from '../samples.ts';
import { SEEDED, arcsOf, graph, graphFiles, oracleCosts } from './graphs.ts';

describe('audit', () => {
	test('names every offender and no other, worst first', () => {
		const property = fc.property(graphFiles(), (file) => {
			const [result, truth] = [audit(fromMapFile(file)), oracleCosts(file)];
			const h = Object.fromEntries(file.nodes.map((it) => [it.id, it.h]));
			const over = file.nodes
				.map(({ id, h }, place) => ({ place, h, trueCost: truth[id] }))
				.filter((it) => it.h > it.trueCost)
				.sort((a, b) => b.h - b.trueCost - (a.h - a.trueCost));
			expect(result.overestimates).toEqual(over);

			const bad = arcsOf(file).filter(({ from, to, cost }) => h[from] > cost + h[to]);
			expect(result.inconsistentEdges.map(({ from, to }) => `N${from} N${to}`).sort()).toEqual(
				[...new Set(bad.map(({ from, to }) => `${from} ${to}`))].sort()
			);
			const excess = result.inconsistentEdges.map((it) => it.hFrom - it.cost - it.hTo);
			expect(excess).toEqual(excess.toSorted((a, b) => b - a));
			expect([result.admissible, result.consistent]).toEqual([!over.length, !bad.length]);
			expect(audit(fromMapFile(file), {}, 1).overestimates).toEqual(over.slice(0, 1));
		});
		fc.assert(property, SEEDED);
	});

	test.each([false, true])('a heuristic that passes never misleads A* (lines: %s)', (lines) => {
		const property = fc.property(graphFiles({ lines }), (file) => {
			const map = fromMapFile(file);
			const { admissible, consistent } = audit(map);
			fc.pre(admissible);
			for (const { id: from } of file.nodes) {
				const cost = (options) => runOn(map, { from, to: ['N1'], ...options }).route()?.cost;
				const best = lines ? cost({ algorithm: 'dijkstra' }) : oracleCosts(file)[from];
				expect(cost({ reopen: consistent ? 'no' : 'yes' }) ?? Infinity).toBe(best ?? Infinity);
			}
		});
		fc.assert(property, { ...SEEDED, numRuns: samples(100) });
	});

	test('h above 0 at the goal is not consistent, and a dead end is no overestimate', () => {
		const result = audit(graph('S G 1, S D 1', { S: 2, G: 1, D: 99 }));
		expect(result).toMatchObject({ consistent: false, inconsistentEdges: [], deadEnds: 1 });
		expect(result.overestimates.map(({ place }) => place)).toEqual([0, 1]);
	});

	test('rounding noise is no offence', () => {
		expect(audit(graph('S A 0.15, A G 0.15', { S: 0.1 + 0.2, A: 0.15 })).consistent).toBe(true);
	});

	test('does not depend on the start or the algorithm, and names a station once', async () => {
		const [tube, trip] = [await loadMap('tube'), { to: ['Angel'], heuristic: '=3 * euclidean' }];
		const result = audit(tube, trip, Infinity);
		expect(audit(tube, { ...trip, from: 'Nowhere', algorithm: 'bfs' }, Infinity)).toEqual(result);
		expect(result.overestimateCount).toBeGreaterThan(0);
		expect(new Set(result.overestimates.map((it) => it.place)).size).toBe(result.overestimateCount);
		expect(structuredClone(result)).toEqual(result);
	});

	test('bounds its lists and its plot, but not its counts', async () => {
		const field = await loadMap('field', { size: 100 });
		const result = audit(field, { heuristic: 'manhattan' });
		expect([result.overestimates.length, result.overestimateCount]).toEqual([200, 99 * 99]);
		expect(result.points.length).toBeLessThanOrEqual(1550);
		expect(isTooLargeToAudit({ ...field, cells: new Uint8Array(1024 ** 2) })).toBe(false);
		expect(isTooLargeToAudit({ ...field, cells: new Uint8Array(1025 ** 2) })).toBe(true);
	});

	test('refuses a trip with no goal, and a negative h', () => {
		expect(() => audit(graph('S G 1'), { from: 'S' })).toThrow(/needs a goal/);
		expect(() => audit(graph('S G 1'), { heuristic: '=0 - 1' })).toThrow(/"S" is negative/);
	});
});

describe('whyLonger', () => {
	test.each([
		[
			{ h: ['A=20'] },
			'overestimate',
			/At A, on the best route, h is 20 but the true cost is only 8/
		],
		[{ weight: 2 }, 'overestimate', /weight × h is 2 × 8 = 16/],
		[
			{ reopen: 'no' },
			'no-reopening',
			/C was reached for 5 before the way to it for 2.*never reopened/
		],
		[{ goalTest: 'generate' }, 'early-goal-test', /A, on the best route, was still waiting/],
		[{ algorithm: 'greedy' }, 'algorithm', /h alone/],
		[{ algorithm: 'idastar', h: ['A=20'] }, 'overestimate', /At A/]
	])('%o is put down to %s', async (options, cause, words) => {
		const longer = whyLonger(runOn(await loadMap('detour'), options));
		expect(longer).toMatchObject({ cause, cost: 12, best: { cost: 9 } });
		expect(longer.sentence).toMatch(words);
	});

	test('speaks of just the longer routes, and blames only what is there', () => {
		const options = fc.record({
			algorithm: fc.constantFrom('astar', 'astar', 'dijkstra', 'idastar'),
			reopen: fc.constantFrom('yes', 'no'),
			goalTest: fc.constantFrom('expand', 'generate'),
			duplicates: fc.constantFrom('update', 'keep', 'acyclic')
		});
		const property = fc.property(graphFiles(), options, (file, options) => {
			const [map, truth] = [fromMapFile(file), oracleCosts(file)];
			const run = runOn(map, { ...options, maxSteps: 500 });
			const longer = whyLonger(run);
			expect(bestRoute(map)?.cost ?? Infinity).toBe(truth.N0);
			expect(longer !== undefined).toBe(run.route()?.cost > truth.N0);
			if (!longer) return;
			const { id, h } = file.nodes[longer.place];
			const isThere = {
				overestimate: h > truth[id],
				'no-reopening': run.settings.reopen === 'no',
				'early-goal-test': run.settings.goalTest === 'generate'
			};
			expect(isThere[longer.cause]).toBe(true);
		});
		fc.assert(property, { ...SEEDED, numRuns: samples(1500) });
	});
});

test.each(EVERY_ALGORITHM)(
	'a dearer route by %s is put down to something that is there',
	(algorithm) => {
		const check = (graph, chosen) => {
			const run = runGraph(graph, { ...chosen, algorithm, maxSteps: 60 });
			const longer = whyLonger(run);
			if (!longer) return;
			const { best, cause, sentence } = longer;
			const { settings } = run;
			expect(best.cost).toBeCloseTo(cheapestToGoal(graph), 9);
			const overestimates = (node, at) =>
				settings.weight * run.estimate(node) > best.cost - best.g[at];
			const isThere = {
				overestimate: run.isInformed && best.nodes.some(overestimates),
				'no-reopening': settings.reopen === 'no',
				'no-updating': settings.duplicates === 'first',
				'early-goal-test': settings.goalTest === 'generate',
				'negative-cost': best.g.some((g, at) => g < best.g[at - 1]),
				algorithm: !run.algorithm.findsCheapest(resolveSettings())
			};
			expect(isThere[cause], sentence).toBe(true);
			expect(sentence).not.toMatch(/undefined|NaN/);
		};
		const runs = ALGORITHMS[algorithm].findsCheapest(resolveSettings()) ? 150 : 25;
		holds([fc.oneof(graphs, negativeGraphs), conventions], check, runs);
	}
);
