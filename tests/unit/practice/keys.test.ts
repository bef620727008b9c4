import { describe, expect, test } from 'vitest';
import { loadMap } from '../../../src/lib/maps/built-in.ts';
import { checkAnswer } from '../../../src/lib/practice/check.ts';
import { chain, graph } from '../teach/graphs.ts';

const romania = await loadMap('romania-textbook');
const NAMES = ['Arad', 'Sibiu', 'Rimnicu Vilcea', 'Fagaras', 'Pitesti', 'Bucharest'];
const G = [0, 140, 220, 239, 317, 418];
const H = [366, 253, 193, 176, 100, 0];
const ORDER = NAMES.join(', ');
const small = graph('S A 1, S B 4, A B 2, A G 9, B G 3', { S: 5, A: 4, B: 2 });
const RIGHT = { correct: true, unchecked: [] };

describe('numbers beside the nodes', () => {
	const STYLES = [
		(n, g, h) => `${n}(${g + h}), `,
		(n, g) => `${n} (${g}) -> `,
		(n, g, h) => `${n}[${h + g - G[NAMES.indexOf(n)]}] `,
		(n, g, h) => `${n} ${g + h}\n`,
		(n, g, h) => `${n}: ${g + h}\n`,
		(n, g, h) => `${n}=${g + h}; `,
		(n, g, h) => `${n[0]}=${g + h}, `,
		(n, g, h) => `${n[0]}${n[0] === 'R' ? ' ' : ':'}${g + h} `,
		(n, g) => `${n}/${g} `,
		(n, g) => `${n[0]}${g} `,
		(n, g) => `${n} (g ${g}) `,
		(n, g) => `${n} (${g} km), `,
		(n, g, h) => `${n} (${g}+${h}=${g + h}), `,
		(n, g, h) => `${n} ${g + h} = ${g} + ${h}\n`,
		(n, g, h) => `${n} (${g} + ${h}), `,
		(n, g, h) => `${n} (${g}, ${h}, ${g + h}), `,
		(n, g, h) => `${n} (g=${g}, h=${h}, f=${g + h})\n`,
		(n, g, h) => `${n} (G=${g}, H=${h})\n`,
		(n, g, h) => `${n}: f(n) = g + h = ${g} + ${h} = ${g + h}\n`,
		(n, g, h) => `f(${n}) = ${g + h}\n`,
		(n, g) => `Expanding ${n} with cost=${g}\n`,
		(n, g) => `Expanding ${n}, g=${g}\n`,
		(n, g, h) => `('${n}', ${g + h}), `,
		(n, g, h) => `(${g + h}, '${n}'), `,
		(n, g, h) => `'${n}': ${g + h}.0, `,
		(n, g, h) => `${NAMES.indexOf(n) + 1}. ${n} (${g + h})\n`
	];

	test.each(STYLES.map((style) => [style('Sibiu', 140, 253), style]))('%j', (_, style) => {
		const keyWith = (gs) => NAMES.map((name, at) => style(name, gs[at], H[at])).join('');
		expect(checkAnswer(romania, {}, keyWith(G))).toMatchObject(RIGHT);
		expect(checkAnswer(romania, {}, keyWith(G.with(3, 240)))).toMatchObject({
			correct: false,
			step: 4,
			diagnosis: 'wrong-number'
		});
	});

	test.each(['S=5, A=5, B=5, G=6', 'S5 A5 B5 G6', 'S₀ A₁ B₃ G₆', 'S A B G: 6', 'S A B G (cost 6)'])(
		'%j, where a node is called G',
		(text) => {
			expect(checkAnswer(small, {}, text)).toMatchObject(RIGHT);
			expect(checkAnswer(small, {}, text.replace(/[6₆]/, '7'))).toMatchObject({
				step: 4,
				diagnosis: 'wrong-number'
			});
		}
	);

	test('an unlabelled number is the same one throughout', () => {
		expect(checkAnswer(romania, {}, 'Arad(366), Sibiu(393), Rimnicu(220), Fagaras')).toMatchObject({
			step: 3,
			diagnosis: 'wrong-number',
			explanation: expect.stringMatching(/f = 220 \+ 193 = 413, not 220\. That is its g/)
		});
	});

	test('the first fault is told, be it a node or a number', () => {
		expect(checkAnswer(romania, {}, 'Arad(1), Zerind(449)').diagnosis).toBe('wrong-number');
		expect(checkAnswer(romania, {}, 'Arad(366), Zerind(1)').diagnosis).toBe('lowest-g');
	});

	test('a number is judged to the decimals written, and may add up rounded ones', () => {
		const map = graph('S A 1.44, A B 1.44, B G 1.44');
		const accepts = (g) => checkAnswer(map, {}, `S A B G(${g})`).correct;
		const tried = ['4', '4.3', '4.32', '4,32', '4.2', '3', '4.4', '4.30', '4.33'];
		expect(tried.filter(accepts)).toEqual(['4', '4.3', '4.32', '4,32', '4.2']);
	});

	test('on maps whose names are numbers', async () => {
		const numbered = chain(['1', '2', '3']);
		expect(checkAnswer(numbered, {}, '1(0) 2(1) 3(2)')).toMatchObject(RIGHT);
		expect(checkAnswer(numbered, {}, '1(0) 2(3) 3(2)').step).toBe(2);
		const [field, trip] = [await loadMap('field'), { from: '0,0', to: ['1,1'] }];
		expect(checkAnswer(field, trip, '(0, 0) (1.41), (1, 1) g=1.4')).toMatchObject(RIGHT);
		expect(checkAnswer(field, trip, '0,0 (0); 1,1 (2)').diagnosis).toBe('wrong-number');
	});
});

describe('rounds', () => {
	const diamond = graph('S A 1, S G 1');
	test.each([
		'Depth 0: S; Depth 1: S, A, G',
		'Limit = 0: S\nLimit = 1: S A G',
		'L=0: S, L=1: S, A, G',
		'Depth limit 0\nS\n\nDepth limit 1\nS -> A -> G',
		'Iteration 1 (limit 0): S\nIteration 2 (limit 1): S A G',
		'**Depth 0:** S\n**Depth 1:** S, A, G',
		'0: S\n1: S A G',
		'Iteration 1: S; Iteration 2: S A G',
		'First round: S\nSecond round: S A G',
		'1st pass: S\n2nd pass: S A G',
		'Max depth 0: S\nMax depth 1: S A G',
		'DLS(0): S\nDLS(1): S A G',
		'(limit=0) S (limit=1) S A G',
		'ℓ = 0: S\nℓ = 1: S A G',
		'Limit | Nodes expanded\n0 | S\n1 | S A G',
		'S | S A G',
		'[[S], [S, A, G]]'
	])('%j', (text) => {
		expect(checkAnswer(diamond, { algorithm: 'iddfs' }, text)).toMatchObject(RIGHT);
	});

	test('a heading’s bound or level is checked', () => {
		const key = (bound) => `Bound 5: S, A, B. Threshold = ${bound}: S, A, B, G`;
		expect(checkAnswer(small, { algorithm: 'idastar' }, key(6))).toMatchObject(RIGHT);
		expect(checkAnswer(small, { algorithm: 'idastar' }, key(7))).toMatchObject({
			step: 4,
			explanation: 'The bound here is 6, not 7.'
		});
		expect(
			checkAnswer(small, { algorithm: 'idastar' }, 'f ≤ 5: S A B; f=6: S A B G')
		).toMatchObject(RIGHT);
		expect(
			checkAnswer(small, { algorithm: 'idastar' }, 'Round 1: S A; Round 2: B S A B G')
		).toMatchObject({
			step: 3,
			explanation: 'The round here is 1, not 2.'
		});
		const passes = 'Pass 1: S; Pass 2: A B; Pass 3: G';
		expect(checkAnswer(small, { algorithm: 'bellman-ford' }, passes)).toMatchObject(RIGHT);
		const levels = (text) => checkAnswer(small, { algorithm: 'level-order' }, text);
		expect(levels('Level 0: S\nLevel 1: A B\nLevel 2: G')).toMatchObject(RIGHT);
		expect(levels('Level 0: S\nLevel 1: A\nLevel 2: B G').step).toBe(3);
	});
});

describe('the goal', () => {
	test('may be left out, on request', () => {
		expect(checkAnswer(small, { listGoal: 'no' }, 'S A B')).toMatchObject(RIGHT);
		expect(checkAnswer(small, { listGoal: 'no', ties: 'any' }, 'S A B')).toMatchObject(RIGHT);
		expect(checkAnswer(small, { listGoal: 'no' }, 'S A')).toMatchObject({
			step: 3,
			diagnosis: 'stopped-early'
		});
		expect(checkAnswer(small, {}, 'S A B').alternatives[0]).toMatchObject({
			text: 'list-goal=no',
			sentence: 'The answer is right if the goal is left out of the order.'
		});
		const listed = checkAnswer(small, { listGoal: 'no' }, 'S A B G');
		expect(listed).toMatchObject({ step: 4, diagnosis: 'went-on', expected: [] });
		expect(listed.alternatives[0].text).toBe('list-goal=yes');
	});

	test('may end the order, or not, where it is tested as it is generated', () => {
		const check = (text) => checkAnswer(small, { goalTest: 'generate' }, text);
		expect(['S A', 'S A G', 'S A G(10)'].map(check)).toMatchObject([RIGHT, RIGHT, RIGHT]);
		expect(check('S A B').diagnosis).toBe('went-on');
		expect(check('S A G(6)').diagnosis).toBe('wrong-number');
	});
});

describe('what else a key holds', () => {
	const ROUTE = 'Arad → Sibiu → Rimnicu Vilcea → Pitesti → Bucharest';
	test.each([
		[`\nPath: ${ROUTE}\nTotal cost: 418`, undefined],
		[`. Route found: ${ROUTE} (cost 418).`, undefined],
		['\nCost = 140 + 80 + 97 + 101 = 418', undefined],
		[`\nPath: ${ROUTE}\nCost: 450`, 'wrong-number'],
		['\nSolution path: A-S-F-B', 'wrong-route']
	])('%j', (rest, diagnosis) => {
		const check = checkAnswer(romania, {}, ORDER + rest);
		expect([check.diagnosis, check.unchecked]).toEqual([diagnosis, []]);
	});

	test.each([
		[{}, 'S A (via S) B G', /the remark "via S"/],
		[{}, 'S A B G\nNodes expanded: 4', /Nodes expanded: 4/],
		[{}, 'S A B G\nPath: north, east', /north, east/],
		[{}, 'S, SA, SAB, SABG', /the paths/],
		[{ algorithm: 'dijkstra' }, 'S h=5, A, B, G', /^h, which this search does not use/],
		[{}, 'Node\tWhy\nS\tfirst\nA\tleast\nB\tleast\nG\tlast', /the column "Why"/]
	])('says what it passed over in %j, %j', (options, text, words) => {
		expect(checkAnswer(small, options, text)).toMatchObject({
			correct: true,
			unchecked: [expect.stringMatching(words)]
		});
	});
});

describe('tables made by hand', () => {
	test.each([
		'Expanded | Frontier\nS | A(5), B(6)\nA | B(5), G(10)\nB | G(6)\nG | -',
		'Iteration\tOpen list\tNode expanded\tClosed\n1\t[S:5]\tS\t{}\n2\t[A:5, B:6]\tA\t{S}\n3\t[B:5, G:10]\tB\t{S, A}\n4\t[G:6]\tG\t{S, A, B}',
		'Open,Closed\n"S 5",\n"A 5, B 6",S\n"B 5, G 10","A, S"\n"G 6","B, A, S"',
		'step  current  queue\n0              (5, S)\n1     S        (5, A) (6, B)\n2     A        (5, B) (10, G)\n3     B        (6, G)\n4     G        goal!',
		'Pop;Fringe;Visited\nS;SA(5), SB(6);S A B\nA;SAB(5), SAG(10);S A B G\nB;SABG(6);S A B G\nG;;S A B G',
		'Node | d(S) | d(A) | d(B) | d(G)\nS | 0 | 1,S | 4,S | inf\nA | - | - | 3,A | 10,A\nB | | | | 6,B\nG | | | |',
		'Step 1: expand S; open: A(5), B(6); closed: S\nStep 2: expand A; open: B(5), G(10); closed: S, A\nStep 3: expand B; open: G(6)\nStep 4: expand G',
		"Frontier: [(5, 'S')]\nVisiting S\nFrontier: [(5, 'A'), (6, 'B')]\nVisiting A\nFrontier: [(5, 'B'), (10, 'G')]\nVisiting B\nVisiting G",
		'\\begin{tabular}{l|l}\nNode & Queue \\\\ \\hline\n$S$ & $A_{5}, B_{6}$ \\\\\n$A$ & $B_5, G_{10}$ \\\\\n$B$ & $G_6$ \\\\\n\\textbf{G} & $\\emptyset$\n\\end{tabular}'
	])('%j', (text) => {
		expect(checkAnswer(small, {}, text)).toMatchObject({ correct: true });
		expect(checkAnswer(small, {}, text.replace('10', '11')).diagnosis).toBe('wrong-number');
	});

	const table = (...queues) =>
		['Node\tOpen', ...NAMES.map((name, at) => `${name}\t${queues[at] ?? ''}`)].join('\n');
	const QUEUES = ['S T Z', 'R F T Z O', 'F P T Z C O', 'P T Z B C O', 'B T Z C O'];

	test.each([
		['R F T Z', /after step 2 should also have Oradea/],
		['R F T Z O A', /does not hold Arad\./],
		['R F T Z O O', /does not hold Oradea that many times/],
		['F R T Z O', /in the order Rimnicu Vilcea, Fagaras/]
	])('a queue of %s is wrong', (queue, words) => {
		expect(checkAnswer(romania, {}, table(...QUEUES.with(1, queue)))).toMatchObject({
			step: 2,
			diagnosis: 'wrong-queue',
			explanation: expect.stringMatching(words)
		});
	});

	test('queues in order of name are taken as sets', () => {
		const sorted = QUEUES.map((queue) => queue.split(' ').sort().join(' '));
		expect(checkAnswer(romania, {}, table(...sorted))).toMatchObject({
			correct: true,
			unchecked: ['the order within each queue']
		});
	});

	test('a convention that shows only in the queues is offered', () => {
		const text = 'Node|Open\nS|A(5), B(6)\nA|B(5), B(6), G(10)\nB|G(6), B(6), G(10)\nG|';
		const check = checkAnswer(small, {}, text);
		expect(check).toMatchObject({ step: 2, diagnosis: 'wrong-queue' });
		expect(check.alternatives[0].text).toBe('duplicates=keep');
	});
});
