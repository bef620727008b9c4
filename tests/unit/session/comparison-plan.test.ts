import { expect, test } from 'vitest';
import { BUILT_IN, loadMap } from '../../../src/lib/maps/built-in.ts';
import { prepareRun } from '../../../src/lib/maps/run.ts';
import {
	PRESETS,
	isPreset,
	apportion,
	planPairs,
	readPlan,
	suited
} from '../../../src/lib/session/comparison-plan.ts';
import { fragmentPairs } from '../../../src/lib/session/scenario.ts';
import { axisOver } from '../../../src/lib/ui/compare/axis.ts';

test('a released link gives each run the shared options under its own', () => {
	const pairs = fragmentPairs(
		'#map=trap&ties=name&step=3&with=heuristic=zero&with=weight=2+ties=fifo'
	);
	expect(planPairs(readPlan(pairs))).toEqual(pairs);
	expect(apportion(readPlan(pairs))).toEqual([
		{ map: 'trap', step: 3 },
		[
			{ ties: 'name', heuristic: 'zero' },
			{ ties: 'fifo', weight: 2 }
		]
	]);
});

test.each([
	['', undefined, 'algorithm=dijkstra,algorithm=astar'],
	['map=tube&from=Bank', undefined, 'algorithm=dijkstra,algorithm=astar'],
	['mistake=walks-on', undefined, 'mistake=none,mistake=walks-on'],
	['step=2', 2, 'algorithm=dijkstra,algorithm=astar,weight=2,algorithm=greedy reopen=no'],
	['tab=plots', Infinity, 'algorithm=dijkstra,algorithm=astar,weight=2,algorithm=greedy reopen=no']
])('with no runs, "%s" opens at step %s on %s', (fragment, step, runs) => {
	const { scenario, variants } = readPlan(fragmentPairs(fragment));
	expect([scenario.step, String(variants)]).toEqual([step, runs]);
});

test.each([...BUILT_IN.keys()])('every ready-made comparison suits %s', async (name) => {
	const map = await loadMap(name);
	for (const preset of PRESETS.values()) {
		const runs = preset(prepareRun(map, { algorithm: 'bfs' }));
		const [, variants] = apportion({ scenario: {}, variants: runs });
		expect(
			isPreset(
				runs,
				variants.map((it) => suited(it, map, {}))
			)
		).toBe(true);
		for (const variant of variants)
			expect(() => prepareRun(map, suited(variant, map, {}))).not.toThrow();
	}
});

test.each([
	[[418, 450], '410 420 430 440 450'],
	[[8, 8], '0 2 4 6 8'],
	[[0, 0.7], '0 0.2 0.4 0.6 0.8'],
	[[0, 1_031_589], '0 500k 1000k 1500k'],
	[[], '0 0.2']
])('an axis over %j has round ticks', (values, ticks) => {
	expect(
		axisOver(values, 5)
			.ticks.map(({ text }) => text)
			.join(' ')
	).toBe(ticks);
});
