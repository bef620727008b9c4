import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadMap } from '../../../src/lib/maps/built-in.ts';
import { fromMapFile } from '../../../src/lib/maps/from-map-file.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { checkAnswer } from '../../../src/lib/practice/check.ts';
import { judgePick } from '../../../src/lib/practice/judge.ts';
import { judgeNumber, questionsAt } from '../../../src/lib/practice/questions.ts';
import { reportRun } from '../../../src/lib/teach/report.ts';
import { samples } from '../samples.ts';
import { SEEDED, graph } from '../teach/graphs.ts';
import { anyMapFile, anySettings } from './searches.ts';

const romania = await loadMap('romania-textbook');
const detour = await loadMap('detour');
const TO_GOAL = 'Arad, Sibiu, Rimnicu Vilcea, Fagaras, Pitesti, Bucharest';
const tied = graph('S A 1, S B 1, S C 1, A G 5, B G 5, C G 5');
const dijkstra = { algorithm: 'dijkstra' };

const maps = anyMapFile.map((file) => fromMapFile(file));

describe('checkAnswer', () => {
	test('the true order is correct, under its own tie rule and under any', () => {
		const property = fc.property(maps, anySettings, (map, options) => {
			const order = reportRun(runOn(map, options)).order.join(' ');
			expect(checkAnswer(map, options, order).correct).toBe(true);
			expect(checkAnswer(map, { ...options, ties: 'any' }, order).correct).toBe(true);
		});
		fc.assert(property, { ...SEEDED, numRuns: samples(300) });
	});

	test('any other pick is wrong at that step, and is explained', () => {
		const property = fc.property(maps, anySettings, fc.nat(), (map, options, pick) => {
			const run = runOn(map, options);
			const { order } = reportRun(run);
			const at = pick % order.length;
			for (let place = 0; place < 7; place++) {
				const { correct, explanation, hint } = judgePick(run, at + 1, place);
				expect(correct).toBe(`N${place}` === order[at]);
				expect(`${explanation} ${correct || hint}`).not.toMatch(/undefined|NaN|step 0/);
				// A hint may name the right node only as the one just expanded.
				if (!correct && !order.slice(0, at).includes(order[at]))
					expect(hint).not.toContain(order[at]);
			}
			const answer = order.with(at, order[at] === 'N2' ? 'N3' : 'N2');
			expect(checkAnswer(map, options, answer.join())).toMatchObject({
				step: at + 1,
				expected: [Number(order[at][1])]
			});
		});
		fc.assert(property, { ...SEEDED, numRuns: samples(120) });
	});

	test('with the goal left out, wherever it is taken, it is correct on request', () => {
		const property = fc.property(maps, anySettings, (map, options) => {
			const order = reportRun(runOn(map, options)).order.filter((name) => name !== 'N1');
			expect(checkAnswer(map, { ...options, listGoal: 'no' }, order.join()).correct).toBe(true);
		});
		fc.assert(property, { ...SEEDED, numRuns: samples(150) });
	});

	test('an order under other conventions is offered some, and each makes it right', () => {
		const property = fc.property(maps, anySettings, anySettings, (map, options, other) => {
			const order = reportRun(runOn(map, { ...other, algorithm: options.algorithm })).order.join();
			const { correct, alternatives = [] } = checkAnswer(map, options, order);
			expect(correct || alternatives.length > 0).toBe(true);
			for (const { changes } of alternatives.slice(0, 3)) {
				expect(checkAnswer(map, { ...options, ...changes }, order).correct).toBe(true);
			}
		});
		fc.assert(property, { ...SEEDED, numRuns: samples(30) });
	});

	test.each([
		['tube', { from: 'Baker Street', to: ['Tower Hill'], algorithm: 'dijkstra' }],
		['trap', {}],
		['8-puzzle', {}],
		['tour', {}]
	])('follows ties on %s', async (name, options) => {
		const map = await loadMap(name);
		const order = reportRun(runOn(map, { ...options, ties: 'lifo' })).order.join('\n');
		expect(checkAnswer(map, { ...options, ties: 'any' }, order).correct).toBe(true);
	});

	test.each([
		['stopped-early', romania, {}, 'Arad, Sibiu', 3, /not over.*413/],
		['went-on', romania, {}, `${TO_GOAL}, Timisoara`, 7, /over after 6 steps/],
		['already-closed', romania, {}, 'Arad, Sibiu, Arad', 3, /expanded in step 1/],
		['already-closed', romania, { duplicates: 'keep' }, 'Arad, Sibiu, Arad', 3, /dropped/],
		['not-in-open', romania, {}, 'Arad, Pitesti', 2, /no step so far has added/],
		['not-in-open', romania, { algorithm: 'iddfs' }, 'Arad, Sibiu', 2, /starts again/],
		['goal-on-generate', romania, {}, TO_GOAL.replace('Pitesti, ', ''), 5, /417.*450/],
		['wrong-tie', tied, dijkstra, 'S B', 2, /tie at g = 1.*older/],
		['lowest-h', romania, {}, 'Arad, Sibiu, Fagaras', 3, /lowest h, 176.*greedy.*413/],
		['lowest-g', romania, {}, 'Arad, Zerind', 2, /lowest g, 75/],
		['cheapest-edge', graph('S A 2, S B 3, A C 2, A G 9'), dijkstra, 'S A C', 3, /from A, 2/],
		[
			'missed-update',
			graph('S A 1, S B 5, S C 4, A B 1, B G 1'),
			dijkstra,
			'S A C',
			3,
			/from 5 to 2/
		],
		['unknown', romania, {}, 'Arad, Timisoara', 2, /number 2 in the queue/],
		['unknown', tied, { algorithm: 'bfs' }, 'S B', 2, /neighbours go in the order that the map/],
		[
			'unknown',
			graph('S A 1, S B 1, A C 1, C G 1'),
			dijkstra,
			'S A C',
			3,
			/B, with g = 1. C has g = 2/
		],
		[
			'unknown',
			graph('S A 5, S B 1, A G 1, B G 1'),
			{ algorithm: 'dfs' },
			'S B G',
			2,
			/both neighbours of S/
		],
		['not-in-open', romania, { algorithm: 'beam' }, 'Arad, Zerind', 2, /thrown out in step 1/],
		[
			'unknown',
			romania,
			{ algorithm: 'beam' },
			'Arad, Sibiu, Rimnicu',
			3,
			/level 1 is not finished/
		],
		[
			'not-in-open',
			romania,
			{ algorithm: 'hill-climbing' },
			'Arad, Zerind',
			2,
			/374, is not below 366/
		],
		[
			'not-in-open',
			romania,
			{ algorithm: 'branch-and-bound', neighbors: 'name' },
			'A S F B O',
			5,
			/671, is not below the best route, 450/
		]
	])('diagnoses %s', (diagnosis, map, options, answer, step, words) => {
		const result = checkAnswer(map, options, answer);
		expect(result).toMatchObject({ correct: false, step, diagnosis });
		expect(result.explanation).toMatch(words);
	});

	test('with any ties, it expects all that tie after the choices already made', () => {
		const result = checkAnswer(tied, { ...dijkstra, ties: 'any' }, 'S C G');
		expect(result).toMatchObject({ step: 3, expected: [1, 2], diagnosis: 'goal-on-generate' });
	});

	test('says what would make the answer right', () => {
		const rightWith = (...args) => checkAnswer(...args).alternatives.map(({ text }) => text);
		expect(rightWith(detour, {}, 'S B C A G')).toEqual(['reopen=no', 'duplicates=first']);
		expect(rightWith(tied, dijkstra, 'S C B A G')).toEqual([
			'ties=lifo',
			'neighbors=reverse',
			'neighbors=reverse-name'
		]);
		expect(rightWith(tied, dijkstra, 'S B C A G')).toEqual(['ties=any']);
		expect(rightWith(romania, {}, 'Arad Sibiu Fagaras Bucharest')).toContain('algorithm=greedy');
		expect(rightWith(romania, {}, TO_GOAL.replace('Pitesti, ', ''))).toEqual([
			'goal-test=generate'
		]);
		expect(checkAnswer(romania, {}, TO_GOAL.replace('Fagaras, ', '')).isPath).toBe(true);
	});
});

describe('the numbers after a pick', () => {
	const run = runOn(romania);

	test('are those of the entries that the step adds or improves', () => {
		expect(questionsAt(run, 5)).toMatchObject([
			{ name: 'Bucharest', kind: 'update', g: 418, f: 418 }
		]);
		expect(questionsAt(run, 6)).toEqual([]);
	});

	test.each([
		['g', '239', true, /140 \+ 99 = 239/],
		['g', '240', false, /^Through Sibiu/],
		['g', '99', false, /last edge alone/],
		['f', ' 415,0 ', true, /415/],
		['f', '239', false, /g alone/],
		['f', '492', false, /h of Sibiu/]
	])('%s = %s for Fagaras', (field, text, correct, words) => {
		const question = questionsAt(run, 2).find(({ name }) => name === 'Fagaras');
		const judgement = judgeNumber(run, question, field, text);
		expect(judgement).toMatchObject({ correct, explanation: expect.stringMatching(words) });
		if (!correct) expect(judgement.hint).toMatch(/^\D+$/);
	});

	test('may be rounded, within reason', async () => {
		const grid = runOn(await loadMap('field'));
		const diagonal = questionsAt(grid, 1).at(-1);
		const accepts = (text) => judgeNumber(grid, diagonal, 'g', text).correct;
		expect(['1.4', '1.41', '1.414', '1', '1.5'].filter(accepts)).toEqual(['1.4', '1.41', '1.414']);
		expect(() => accepts('lots')).toThrow(/should be a number/);
	});
});
