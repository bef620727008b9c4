import { describe, expect, test } from 'vitest';
import { loadMap } from '../../../src/lib/maps/built-in.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { checkAnswer } from '../../../src/lib/practice/check.ts';
import { checkCells } from '../../../src/lib/practice/check-cells.ts';
import { MISTAKES } from '../../../src/lib/search/mistakes.ts';
import { toMarkdown } from '../../../src/lib/teach/exports/markdown.ts';
import { sheetsOf } from '../../../src/lib/teach/exports/sheets.ts';
import { reportRun } from '../../../src/lib/teach/report.ts';
import { graph } from '../../unit/teach/graphs.ts';
import { TABLES, guided, towns } from '../../unit/practice/course-tables.ts';

const PLANT = /«(.*?)¦(.*?)»/g;
const FROM_K = { algorithm: 'dijkstra', from: 'K' };
const romania = await loadMap('romania-textbook');

const planted = (text, which = -1) => {
	let at = 0;
	return text.replace(PLANT, (_, right, wrong) => (at++ === which ? wrong : right));
};
const cellsOf = ({ tables }) => tables.flatMap(({ rows }) => rows.flat());
const lost = ({ mark }) => mark.outOf - mark.earned;

describe.each(TABLES)('%s', (_, [map, options], layout, text) => {
	test('is right, and all of it is checked', () => {
		const check = checkAnswer(map, options, planted(text));
		expect(check, check.explanation).toMatchObject({ correct: true, unchecked: [] });
		expect([check.tables[0].layout, lost(check)]).toEqual([layout, 0]);
	});

	test.each([...text.matchAll(PLANT)].map(([plant], at) => [plant, at]))('%s is found', (_, at) => {
		const check = checkAnswer(map, options, planted(text, at));
		expect(check).toMatchObject({ correct: false, unchecked: [] });
		expect(check.explanation).not.toMatch(/undefined|NaN/);
		expect(lost(check), check.explanation).toBeGreaterThan(0);
		expect(lost(check), check.explanation).toBeLessThan(3);
	});
});

describe('what was checked', () => {
	const FINAL = 'Node|Far|Via\nK|0|-\nL|9|M\nM|6|R\nR|2|K\nT|13|M';

	test('a table by name claims nothing of the order', () => {
		expect(checkAnswer(towns, FROM_K, FINAL)).toMatchObject({
			headline: 'The distances and predecessors are right.',
			explanation: expect.stringMatching(/does not give the order/),
			answer: []
		});
	});

	test('a wrong cell is marked with its right value, at the step that fills it', () => {
		const check = checkAnswer(towns, FROM_K, FINAL.replace('L|9', 'L|8'));
		expect(check).toMatchObject({ step: 3, diagnosis: 'wrong-number' });
		expect(cellsOf(check).filter(({ status }) => status === 'wrong')).toEqual([
			{ text: '8', status: 'wrong', right: '9', isCarried: false }
		]);
	});

	test('a column that fits no role is named, and none of its cells is called right', () => {
		const text = 'Node|Far|People\nK|0|71\nL|9|55\nM|6|80\nR|2|12\nT|13|40';
		const check = checkAnswer(towns, FROM_K, text);
		expect(check).toMatchObject({ correct: true, unchecked: ['the column "People"'] });
		expect(check.tables[0].rows.map((row) => row[2].status)).not.toContain('right');
		expect(() => checkAnswer(towns, FROM_K, text, [[null, { role: 'h' }]])).toThrow(/has none/);
		const forced = [[null, { role: 'ignored' }, { role: 'g' }]];
		expect(checkAnswer(towns, FROM_K, text, forced)).toMatchObject({
			correct: false,
			unchecked: ['the column "Far"']
		});
	});

	test('costs that happen to count up are checked as costs', () => {
		const text = 'Knoten|Abstand|Vorgänger\nS|0|-\nA|1|S\nG|2|A';
		const check = checkAnswer(graph('S A 1, A G 1, S G 5'), { algorithm: 'dijkstra' }, text);
		expect(check.tables[0].columns.map(({ role }) => role)).toEqual(['node', 'g', 'parent']);
	});

	test('a column of neighbours is not taken for the queue', () => {
		const text = 'Take|Next to it\nK|R M\nR|M L\nM|L T\nL|T\nT|';
		expect(checkAnswer(towns, FROM_K, text).correct).toBe(true);
		const slip = 'Take|Queue\nK|R M\nR|M L\nM|L T\nL|M\nT|';
		expect(checkAnswer(towns, FROM_K, slip).diagnosis).toBe('wrong-queue');
		const all = 'Take|Next to it\nK|M R\nR|K M L\nM|K R L T\nL|R M T\nT|L M';
		expect(checkAnswer(towns, FROM_K, all)).toMatchObject({
			unchecked: ['the column "Next to it"']
		});
	});

	test.each([
		[FINAL.replace('\nL|9|M', ''), /no row for L/],
		['K|L|M|R|T\n0|∞|9|2|∞\n0|13|6|2|∞', /ends after step 2/]
	])('%j is not whole', (text, words) => {
		expect(checkAnswer(towns, FROM_K, text)).toMatchObject({
			diagnosis: 'stopped-early',
			explanation: expect.stringMatching(words)
		});
	});

	test('rows that could be steps or nodes are steps on request', () => {
		const text = 'Node|Far\nK|0\nR|2\nL|9\nM|6\nT|13';
		expect(checkAnswer(towns, FROM_K, text).correct).toBe(true);
		expect(checkAnswer(towns, { ...FROM_K, table: 'trace' }, text).step).toBe(3);
		expect(() => checkAnswer(towns, { ...FROM_K, table: 'times' }, text)).toThrow(/does not suit/);
	});

	test.each([
		['Path: K-R-M-T\nCost: 13', undefined, 'The route and cost are right.'],
		['Shortest route is K, R, M, T', undefined, 'The route is right.'],
		['Route: KRMT, length 13', undefined, 'The route and cost are right.'],
		['Path: K-R-M-T\nCost: 14', 'wrong-number', 'There is an error in the cost.'],
		['Path: K-M-T', 'wrong-route', 'There is an error in the route.']
	])('%j is a route', (text, diagnosis, headline) => {
		const check = checkAnswer(towns, { ...FROM_K, to: ['T'] }, text);
		expect([check.diagnosis, check.headline]).toEqual([diagnosis, headline]);
	});

	test.each([
		'Fruit|Price\napple|3\npear|4',
		'From,To,Cost\nK,M,9\nK,R,2\nR,M,4\nR,L,11\nM,L,3\nL,T,5\nM,T,7',
		'Town\tColour\nK\tred\nL\tblue\nM\tred\nR\tgreen\nT\tblue'
	])('%j is refused with what was seen, and an example', (text) => {
		expect(() => checkAnswer(towns, FROM_K, text)).toThrow(/fits no layout.* under "[^]*\nK \| 0/);
	});

	test('a misspelt node is refused by its row', () => {
		const text = 'Node|g\nArad|0\nSibu|140\nRimnicu Vilcea|220';
		expect(() => checkAnswer(romania, {}, text)).toThrow(/row 2 .*"Sibu".*Did you mean "Sibiu"/);
	});

	test('with no h, no order is put down to greedy search', () => {
		const check = checkAnswer(towns, FROM_K, 'K M R L T');
		expect(check.alternatives.map(({ text }) => text)).not.toContain('algorithm=greedy');
		expect(checkAnswer(towns, { from: 'K' }, 'K M R L T').mistakes).toEqual([]);
	});

	test('with any ties, a table that hides its order may have broken them either way', () => {
		const map = graph('S A 1, S B 1, A C 1, B G 5, C G 9');
		const text = 'A|B|C|G\n1|1|∞|∞\n1|1|∞|6\n1|1|2|6';
		expect(checkAnswer(map, { algorithm: 'dijkstra' }, text).correct).toBe(false);
		expect(checkAnswer(map, { algorithm: 'dijkstra', ties: 'any' }, text).correct).toBe(true);
	});
});

describe('a wrong idea', () => {
	test.each(Object.keys(MISTAKES))('%s is named from its table', (mistake) => {
		const text = toMarkdown(runOn(romania, { mistake }), 'trace');
		const check = checkAnswer(romania, {}, text);
		const isSame = text === toMarkdown(runOn(romania), 'trace');
		expect(check.mistakes.map(({ name }) => name).includes(mistake)).toBe(!isSame);
	});

	test('is preferred to a guess from one step, and has the step at which the two part', () => {
		const order = reportRun(runOn(romania, { mistake: 'walks-on' })).order.join();
		const check = checkAnswer(romania, {}, order);
		expect(check.mistakes).toContainEqual({
			name: 'walks-on',
			step: check.step,
			sentence: expect.stringContaining(MISTAKES['walks-on'].lesson)
		});
		expect(check.explanation).not.toMatch(/greedy|edge/);
	});

	test('is named from a final table, and from a route', () => {
		const names = (...args) => checkAnswer(...args).mistakes.map(({ name }) => name);
		const final = 'v|d|p\nK|0|\nL|13|R\nM|9|K\nR|2|K\nT|16|M';
		expect(names(towns, FROM_K, final)).toEqual(['never-updates']);
		expect(names(towns, FROM_K, 'v|d\nK|0\nL|3\nM|4\nR|2\nT|5')).toEqual(['last-edge']);
		expect(names(romania, {}, 'Path: A S F B\nCost: 450')).toContain('early-goal');
	});

	test('is not named for part of an answer, nor where only a convention differs', async () => {
		expect(checkAnswer(romania, {}, 'Arad, Sibiu, Fagaras').mistakes).toEqual([]);
		expect(checkAnswer(await loadMap('detour'), {}, 'S B C A G').mistakes).toEqual([]);
	});
});

describe('the mark', () => {
	test.each([
		['a final table', 'v|d|p\nK|0|\nL|10|M\nM|7|R\nR|2|K\nT|14|M'],
		['an update that is missed', 'v|d|p\nK|0|\nL|12|M\nM|9|K\nR|2|K\nT|16|M'],
		['boxes', 'v|o|d|w\nK|1|0|0\nL|4|10|13 10\nM|3|7|9 7\nR|2|2|2\nT|5|14|14'],
		['distances', 'v|L|M|R|T\nK|∞|9|2|∞\nR|13|7|2|∞\nM|10|7|2|14\nL|10|7|2|14\nT|10|7|2|14'],
		[
			'a slip that changes the order',
			'v|L|M|R|T\nK|∞|9|2|∞\nR|3|6|2|∞\nL|3|6|2|8\nM|3|6|2|8\nT|3|6|2|8'
		],
		['queues', 'v|g|Q\nK|0|R 2, M 9\nR|2|M 7, L 13\nM|7|L 10, T 14\nL|10|T 14\nT|14|'],
		['a node that is forgotten', 'v|Q\nK|R 2\nR|M 6, L 13\nM|L 9, T 13\nL|T 13\nT|'],
		[
			'a step out of turn',
			'n|v|g|Q\n1|K|0|R 2, M 9\n2|M|9|R 2, L 12, T 16\n3|R|2|L 12, T 16\n4|L|12|T 16\n5|T|16|'
		],
		['numbers beside an order', 'K(0) R(3) M(7) L(10) T(14)'],
		['two nodes swapped', 'K R L M T'],
		['a node left out', 'K R M T']
	])('one error in %s costs one', (_, text) => {
		const check = checkAnswer(towns, FROM_K, text);
		expect([check.correct, lost(check)]).toEqual([false, 1]);
	});

	test('two errors cost two, and what follows from them is shown as that', () => {
		const check = checkAnswer(towns, FROM_K, 'v|d|p\nK|0|\nL|10|M\nM|7|R\nR|2|K\nT|15|M');
		expect(check.mark).toEqual({ earned: 7, outOf: 9 });
		const wrong = cellsOf(check).filter(({ status }) => status === 'wrong');
		expect(wrong.map(({ isCarried }) => isCarried)).toEqual([true, false, false]);
	});

	test('steps that are not given earn nothing', () => {
		expect(checkAnswer(towns, FROM_K, 'K R').mark).toEqual({ earned: 2, outOf: 5 });
		expect(checkAnswer(towns, FROM_K, 'v|g\nK|0\nR|2').mark).toEqual({ earned: 4, outOf: 10 });
	});

	test('a wrong g carries into f, and into the next node', () => {
		const text = 'Node|g|h|f\nS|0|7|7\nA|2|6|8\nB|3|4|7\nC|5|2|7\nG|8|0|8';
		expect(lost(checkAnswer(guided, {}, text))).toBe(1);
	});
});

describe('cells filled in on screen', () => {
	const keyOf = (layout) => sheetsOf(runOn(towns, FROM_K), layout).map(({ rows }) => rows);

	test('may have spare rows, which come back in their place', () => {
		const [rows] = keyOf('trace');
		const check = checkCells(towns, FROM_K, 'trace', [[...rows, ['6', '', '', '', '']]]);
		expect([check.correct, check.tables[0].rows.length]).toEqual([true, 7]);
	});

	test.each(['trace', 'distances', 'link-state', 'final', 'boxes'])(
		'an empty %s earns nothing',
		(layout) => {
			const isGiven = (row, at) => at === 0 || (row[0] === '0' && layout !== 'link-state');
			const cells = keyOf(layout).map((rows) =>
				rows.map((row) => row.map((it, at) => (isGiven(row, at) ? it : '')))
			);
			expect(checkCells(towns, FROM_K, layout, cells)).toMatchObject({
				correct: false,
				mark: { earned: 0 }
			});
		}
	);

	test.each(['trace', 'distances', 'link-state', 'final', 'boxes'])(
		'a %s of one cell, or of junk, earns little',
		(layout) => {
			const options = { algorithm: 'dijkstra' };
			const [{ columns, rows }] = sheetsOf(runOn(romania, options), layout);
			const first = rows.findIndex((row) => row[1]);
			const shareOf = (fill) => {
				const cells = rows.map((row, index) =>
					row.map((cell, at) => (at === 0 || index < first ? cell : fill(cell, index, at)))
				);
				const { earned, outOf } = checkCells(romania, options, layout, [cells]).mark;
				return earned / outOf;
			};
			expect(shareOf((cell, index, at) => (index === first && at === 1 ? cell : ''))).toBeLessThan(
				0.15
			);
			const isName = (at) =>
				/^(Node|Previous)$/.test(columns[at].heading) || columns[at].kind === 'list';
			expect(shareOf((_, __, at) => (isName(at) ? 'Arad' : '1'))).toBeLessThan(0.25);
		}
	);

	test('a name that is not on the map is a wrong cell', () => {
		const [rows] = keyOf('trace');
		rows[2][1] = 'Q';
		const check = checkCells(towns, FROM_K, 'trace', [rows]);
		expect(check.tables[0].rows[2][1]).toMatchObject({ status: 'wrong', right: 'R' });
		expect([check.step, lost(check)]).toEqual([2, 1]);
	});
});
