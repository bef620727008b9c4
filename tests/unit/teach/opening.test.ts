import { ok, strictEqual } from 'node:assert';
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BUILT_IN, loadMap } from '../../../src/lib/maps/built-in.ts';
import { heuristicChoices } from '../../../src/lib/maps/heuristics.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { trueCosts } from '../../../src/lib/maps/true-costs.ts';
import { ALGORITHMS } from '../../../src/lib/search/algorithms.ts';
import { MISTAKES } from '../../../src/lib/search/mistakes.ts';
import { figuresAt } from '../../../src/lib/teach/figures.ts';
import { Moment } from '../../../src/lib/teach/moment.ts';
import { sentenceFor } from '../../../src/lib/teach/sentences.ts';

const CHEAPEST = /^(astar|dijkstra|idastar|bidirectional|branch-and-bound|bellman-ford)$/;
const FEWEST_EDGES = /^(bfs|level-order|iddfs)$/;
const USES_H = /^(astar|greedy|idastar|beam|hill-climbing|branch-and-bound)$/;
const opening = (run) => sentenceFor(new Moment(run, 0));

/** Holds each claim of step 0 against the trip, and against what the run then did. */
function checkOpening(run, { algorithm, weight = 1 }) {
	const text = opening(run);
	const { trace, space } = run;
	const { world, goalPlaces } = space;
	const claims = (words, isTrue) => strictEqual(words.test(text), isTrue, `${words}: ${text}`);
	ok(text.split('At each step')[1].length <= 160 && !/undefined|NaN| {2}/.test(text), text);
	ok(text.includes(`At each step, ${run.algorithm.name} takes `), text);

	const isCheapest = CHEAPEST.test(algorithm) && weight <= 1;
	claims(/with no goal/, !run.hasGoal);
	claims(
		/cheapest|fewest/,
		run.hasGoal && (isCheapest || (FEWEST_EDGES.test(algorithm) && !world.fixedGoals))
	);
	claims(/both ends/, run.directions.length === 2);
	claims(/ × h/, weight !== 1);
	if (/graph|grid/.test(world.map.kind)) {
		const ends = [space.startPlace, ...(goalPlaces.length <= 3 ? goalPlaces : [])];
		for (const place of ends) ok(text.includes(world.label(place)), text);
		claims(new RegExp(`any of ${goalPlaces.length} goals`), goalPlaces.length > 3);
	}

	const [rule, meanings = ''] = text.split('At each step')[1].split(' Here ');
	for (const letter of 'gh') {
		strictEqual(meanings.includes(`${letter} is`), new RegExp(`\\b${letter}\\b`).test(rule), text);
	}
	claims(/h is (?!below)/, USES_H.test(algorithm));
	const entries = [...Array(trace.size).keys()];
	if (/always 0/.test(text))
		ok(
			entries.every((it) => trace.h[it] === 0),
			text
		);
	if (/estimate|true cost/.test(text)) ok(run.hasGoal && space.heuristicName !== 'zero', text);
	if (/true cost/.test(text)) {
		const left = trueCosts(world, space.goals);
		ok(
			entries.every((it) => trace.h[it] === left[trace.node[it]]),
			text
		);
	}

	const keyOf = {
		'waiting path with the least f': (it) => trace.g[it] + (weight && weight * trace.h[it]),
		'waiting path with the least g': (it) => trace.g[it],
		'with the least h': (it) => trace.h[it],
		'waited longest': (it) => trace.turnOf(it),
		newest: (it) => -trace.parent[it]
	};
	const [, key] = Object.entries(keyOf).find(([words]) => rule.includes(words));
	for (let step = 1; step <= run.length; step++) {
		const taken = trace.taken[step];
		const rivals = run
			.waiting(step - 1)
			.filter((it) => !run.whyStale(it, step - 1))
			.filter((it) => !/in its level/.test(rule) || run.order.stage(it) === run.order.stage(taken));
		ok(
			rivals.every((it) => key(it) >= key(taken) - 1e-9),
			`step ${step}: ${text}`
		);
	}
}

test.each([...BUILT_IN.keys()])('step 0 is true of every search on %s', async (name) => {
	const map = await loadMap(name, { size: 9 });
	const { world, startPlace, goalPlaces } = runOn(map, { algorithm: 'bfs', maxSteps: 0 }).space;
	const others = runOn(map, { algorithm: 'bfs', from: world.id(startPlace), maxSteps: 6 });
	const near = [...new Set(others.trace.node.subarray(1, others.trace.size))].map(others.space.id);
	const from = world.id(startPlace);
	const trips = [goalPlaces.map(world.id), [], near.slice(0, 2), near.slice(0, 5)];
	for (const to of world.fixedGoals ? [[]] : trips) {
		const goals = to.map((it) => world.find(it, ''));
		const isSlow = map.kind === 'puzzle' || name === 'money-pump' || name === 'refund';
		const heuristics = [...heuristicChoices(world, goals).keys(), '=2*zero'].filter(
			(it) => !(isSlow && it === 'perfect')
		);
		for (const algorithm of Object.keys(ALGORITHMS))
			for (const heuristic of USES_H.test(algorithm) ? heuristics : ['zero'])
				for (const weight of algorithm === 'astar' ? [0, 0.5, 1, 2] : [1]) {
					const options = { from, to, algorithm, heuristic, weight, negative: 'allow' };
					checkOpening(runOn(map, { ...options, maxSteps: 5 }), options);
				}
	}
});

test.each([
	[{ heuristic: 'zero', h: ['Sibiu=9'] }, 'h is an estimate of the rest.'],
	[{ from: 'Arad', h: ['Sibiu=9'] }, 'h is each node’s given value.'],
	[{ goalTest: 'generate' }, 'Find a route from Arad to Bucharest.'],
	[{ algorithm: 'beam', width: 3 }, 'Only 3 of each level'],
	[{ algorithm: 'depth-limited', depthLimit: 5 }, 'no deeper than depth 5.'],
	...Object.entries(MISTAKES).map(([mistake, { does }]) => [
		{ mistake },
		`Find a route from Arad to Bucharest. This is A* with a mistake: it ${does}.`
	])
])('under %o, it says "%s"', async (options, words) => {
	expect(opening(runOn(await loadMap('romania-textbook'), options))).toContain(words);
});

test('every algorithm’s lesson exists', () => {
	for (const { lesson } of Object.values(ALGORITHMS)) {
		expect(existsSync(`content/lessons/${lesson}.md`), lesson).toBe(true);
	}
});

test.each([
	['astar', '', ''],
	['level-order', 'level 0', 'level 3'],
	['iddfs', 'round 1, depth bound 0', 'round 4, depth bound 3'],
	['idastar', 'round 1, f bound 366 km', 'round 6, f bound 418 km'],
	['depth-limited', 'depth limit 3', 'depth limit 3'],
	['beam', 'level 0, beam width 2', 'level 3, beam width 2'],
	['branch-and-bound', 'best so far none yet', 'best so far 418 km'],
	['bidirectional', 'best meeting none yet', 'best meeting 418 km'],
	['bellman-ford', 'pass 1, best so far none yet', 'pass 9, best so far 418 km']
])('the figures of %s go from "%s" to "%s"', async (algorithm, ...expected) => {
	const run = runOn(await loadMap('romania-textbook'), { algorithm });
	const shown = (step) => figuresAt(new Moment(run, step)).map((it) => `${it.name} ${it.text}`);
	expect([0, Infinity].map((step) => shown(step).join(', '))).toEqual(expected);
});

test.each([
	['branch-and-bound', 'goal', '450 km'],
	['bidirectional', 'meet', '450 km']
])('%s shows its first route only once the step has come to it', async (algorithm, kind, cost) => {
	const run = runOn(await loadMap('romania-textbook'), { algorithm });
	const step = [...Array(run.length + 1).keys()].find((it) => run.bestAfter(it));
	const event = 1 + run.events(step).findIndex((it) => it.kind === kind);
	const [before, after] = [event - 1, event].map((it) => figuresAt(new Moment(run, step, it))[0]);
	expect([before.text, after.text]).toEqual(['none yet', cost]);
});
