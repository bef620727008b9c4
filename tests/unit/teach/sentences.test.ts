import { ok, strictEqual } from 'node:assert';
import { expect, test } from 'vitest';
import { loadMap } from '../../../src/lib/index.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { itinerary } from '../../../src/lib/teach/itinerary.ts';
import { Moment } from '../../../src/lib/teach/moment.ts';
import { brief, decimalsToTellApart, fixed } from '../../../src/lib/teach/numbers.ts';
import { sentenceFor } from '../../../src/lib/teach/sentences.ts';
import {
	EVERY_ALGORITHM,
	conventions,
	graphs,
	holds,
	negativeGraphs,
	round,
	runGraph
} from '../search/graphs.ts';
import { momentsOf } from './moments.ts';

/** Claims that can be checked from their own numbers, written with # for a number. */
const CLAIMS = Object.entries({
	'# \\+ # = #': (a, b, sum) => round(a + b) === sum,
	'# \\+ # × # = #': (a, weight, b, sum) => round(a + weight * b) === sum,
	'#,? (?:which )?beats #': (a, b) => a < b,
	'#, and # is no better': (known, found) => found >= known,
	'#, and # is worse': (known, found) => found > known,
	'#, is beyond the bound of #': (value, bound) => value > bound,
	'#, is not below the best route, #': (value, best) => value >= best,
	'#, is not below #': (h, own) => h >= own,
	'add up to # \\+ #, which is not below the best meeting. The \\w+ costs #': (a, b, cost) =>
		round(a + b) >= cost
}).map(([form, isTrue]) => [new RegExp(form.replaceAll('#', '(−?\\d+(?:\\.\\d+)?)'), 'g'), isTrue]);

function checkSentence(moment) {
	const text = sentenceFor(moment);
	ok(text.length <= 220 && /^\S.*\.$/.test(text), text);
	ok(!/NaN|undefined|Infinity|null|false|–| {2}/.test(text), text);
	for (const [form, isTrue] of CLAIMS) {
		for (const [, ...numbers] of text.matchAll(form))
			ok(isTrue(...numbers.map((it) => Number(it.replace('−', '-')))), text);
	}
	if (moment.event?.kind === 'take') checkChoice(moment, text);
	ok(!/although/.test(text), text);
	if (!moment.event) {
		strictEqual(/(?<!best )(route|tour) costs/.test(text), moment.outcome === 'found', text);
		strictEqual(/No path|Done:/.test(text), moment.outcome === 'exhausted', text);
	}
}

function checkChoice({ run: { trace, order }, current, open }, text) {
	open = open.filter((entry) => order.stage(entry) === order.stage(current));
	const tied = open.filter((entry) => round(order.f(entry)) === round(order.f(current)));
	const beats = (test) => ok(tied.length > 0 && tied.every(test), text);
	if (/was the lowest/.test(text))
		ok(
			open.every((it) => order.f(it) > order.f(current)),
			text
		);
	if (/others for lowest/.test(text)) ok(text.includes(`with ${tied.length} others`), text);
	if (/it has the lowe(r|st) h\./.test(text)) beats((other) => trace.h[current] < trace.h[other]);
	if (/it is (older|the oldest)\./.test(text)) beats((other) => current < other);
	if (/it is (newer|the newest)\./.test(text)) beats((other) => current > other);
}

test.each(EVERY_ALGORITHM)('%s is told truly and briefly on random graphs', (algorithm) => {
	const check = (graph, chosen) => {
		const maxSteps = Math.min(chosen.maxSteps, 15);
		for (const moment of momentsOf(runGraph(graph, { ...chosen, algorithm, maxSteps }))) {
			checkSentence(moment);
		}
	};
	holds([graphs, conventions], check, 35);
	holds([negativeGraphs, conventions], check, 15);
});

test.each(['romania', 'tube', 'terrain', '8-puzzle', 'tour'])('and on %s', async (name) => {
	const map = await loadMap(name, { size: 9 });
	for (const algorithm of EVERY_ALGORITHM) {
		const run = runOn(map, { algorithm, maxSteps: 1000 });
		for (const moment of momentsOf(run, 6)) checkSentence(moment);
	}
});

test('the textbook’s search is told with the textbook’s numbers', async () => {
	const run = runOn(await loadMap('romania-textbook'));
	expect([0, 2, 5, 6].map((step) => sentenceFor(new Moment(run, step)))).toEqual([
		'Find the cheapest route from Arad to Bucharest. At each step, A* takes the waiting path with the least f = g + h. Here g is the cost so far, and h is an estimate of the rest.',
		'Took Sibiu: its f = 140 + 253 = 393 was the lowest. Queued Fagaras, Oradea and Rimnicu Vilcea.',
		'Took Pitesti: its f = 317 + 100 = 417 was the lowest. Reached Bucharest through Pitesti for 418, which beats 450.',
		'Took Bucharest: its f = 418 + 0 = 418 was the lowest. Bucharest is the goal: the route costs 418 km.'
	]);
});

test.each(['romania', 'tube', 'terrain', '8-puzzle', 'tour'])(
	'the itinerary on %s adds up',
	async (name) => {
		for (const algorithm of ['astar', 'bidirectional']) {
			const run = runOn(await loadMap(name), { algorithm });
			let total = 0;
			for (const row of itinerary(run, run.route())) {
				expect(row.total).toBeCloseTo((total += row.cost), 9);
			}
			expect(total).toBeCloseTo(run.route().cost, 9);
		}
	}
);

test.each([
	['8-puzzle', 1, /^Took the start board: .* Queued “8 down” and “3 right”\.$/],
	['8-puzzle', 2, /^Took the board that slid 8 down:/],
	['8-puzzle', Infinity, /Sliding 1 right makes the goal: the route costs 8 moves\.$/],
	['tour', Infinity, /^Took B after \{A,C,D,E,F,G,H\}:/]
])('a state of the %s is told in a form that can be read', async (name, step, words) => {
	expect(sentenceFor(new Moment(runOn(await loadMap(name)), step))).toMatch(words);
});

test.each(EVERY_ALGORITHM)(
	'%s tells the 8-puzzle in moves, and never in codes',
	async (algorithm) => {
		const run = runOn(await loadMap('8-puzzle'), { algorithm, maxSteps: 40 });
		for (const moment of momentsOf(run)) expect(sentenceFor(moment)).not.toMatch(/\d{9}/);
	}
);

test('numbers have as few decimals as tell them apart', () => {
	expect(decimalsToTellApart([1.234, 1.236, 0.1 + 0.2, 0.3], 0)).toBe(2);
	expect([brief(100, 2), brief(2.5), brief(Infinity), fixed(-0.001, 1)]).toEqual([
		'100',
		'2.5',
		'∞',
		'0.0'
	]);
});

test.each([
	[
		{ reopen: 'no' },
		'Threw away a cheaper way to C (2 beats 5): it is closed, and is never reopened.'
	],
	[
		{ reopen: 'no', duplicates: 'keep' },
		'Threw away a cheaper way to C (2 beats 5): it is closed, and is never reopened.'
	],
	[{ duplicates: 'first' }, 'Threw away a cheaper way to C (2 beats 5): it is already closed.']
])('under %o, a cheaper path that is thrown away is told as that', async (options, words) => {
	const run = runOn(await loadMap('detour'), options);
	const steps = [...momentsOf(run)].filter(({ event }) => !event);
	expect(steps.map(sentenceFor).join(' ')).toContain(words);
});

test.each(['romania', 'tube'])(
	'on %s, adding up the numbers shown gives the next step',
	async (name) => {
		const run = runOn(await loadMap(name));
		for (let step = 1; step < Math.min(run.length, 60); step++) {
			const moment = new Moment(run, step);
			const sum = (it) =>
				round(Number(moment.fixed(run.trace.g[it])) + Number(moment.fixed(run.trace.h[it])));
			const [next, ...others] = moment.queue(20);
			for (const other of others.filter((it) => !run.order.isTied(it, next)))
				ok(sum(next) < sum(other));
		}
	}
);
