import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sheetsOf } from '../../../src/lib/formats/workbook/xlsx.ts';
import { workbook } from './make-workbook.ts';
import { notesOf, read } from './summary.ts';

/** Rows parted by slashes and cells by commas. What looks like a number is one. */
const cells = (text) =>
	text
		.split('/')
		.map((row) => row.split(',').map((it) => (it === '' ? null : isNaN(it) ? it : Number(it))));
const sheet = (text, ...merged) => ({ rows: cells(text), merged });

const EDGES = 'From,To,Cost/S,A,3/A,G,4/S,G,9';
const [GRAPH, MATRIX] = ['S~A:3 A~G:4 S~G:9', 'S>A:3 S>G:9 A>G:4'];
const H = 'h(S)=6 h(A)=4 h(G)=0';

test.each([
	['a total', sheet(`${EDGES}/Total,,16`), GRAPH],
	['a total with no label', sheet(`${EDGES}/,,16`), GRAPH],
	['a merged total', sheet(`${EDGES}//Sum of costs,,16`, 'A6:B6'), GRAPH],
	['figures under the table', sheet(`${EDGES}//Number of edges,3/Average,5.3`), GRAPH],
	['footnotes', sheet(`${EDGES}/* in winter//Source: the survey/Notes`), GRAPH],
	['a footnote in two cells', sheet(`${EDGES}/Note:,in km/Notes`), GRAPH],
	['results under the table', sheet(`${EDGES}/Min,,3/Shortest path,,7//Step,Node,g/1,S,0`), GRAPH],
	['a column of arrows', sheet('From,,To,Cost/S,→,A,3/A,↔,G,4'), 'S>A:3 A~G:4'],
	['typed lines and a remark', sheet('S -> A: 3,,my note/A -> G: 4'), 'S>A:3 A>G:4'],
	['a matrix with h first', sheet('Node,h,S,A,G/S,6,,3,9/A,4,,,4/G,0'), `${MATRIX} ${H}`],
	[
		'a matrix that touches h',
		sheet(',S,A,G,Node,h/S,,3,9,S,6/A,,,4,A,4/G,,,,G,0'),
		`${MATRIX} ${H}`
	],
	['a maze with rulers', sheet(',1,2,3/1,S,,#/2,#/3,,#,G'), '..#/#../.#. start=0,0 goals=2,2'],
	['a merged title', sheet(`Roads/${EDGES}/All in km`, 'A1:C1', 'A6:C6'), GRAPH],
	['a subheading', sheet('From,To,Cost/S,A,3/The south/A,G,4//S,G,9'), GRAPH],
	['a remark at the side', sheet('From,To,Cost/S,A,3,,check this/A,G,4/S,G,9'), GRAPH],
	['blank columns', sheet('From,,To,,Cost/S,,A,,3/A,,G,,4/S,,G,,9'), GRAPH],
	['a blank row under the header', sheet('From,To,Cost//S,A,3/A,G,4/S,G,9'), GRAPH],
	['no header', sheet('Roads//S,A,3/A,G,4//S,G,9/Total,,16'), GRAPH],
	['a header of two rows', sheet('Edge,,Cost/From,To/S,A,3/A,G,4/S,G,9', 'A1:B1', 'C1:C2'), GRAPH],
	['the same, unmerged', sheet('Edge,,Cost/From,To/S,A,3/A,G,4/S,G,9'), GRAPH],
	['merged names', sheet('From,To,Cost/S,A,3/,G,9', 'A2:A3'), 'S~A:3 S~G:9'],
	['a merged direction', sheet('From,To,oneway/S,A,yes/A,G/S,G,no', 'C2:C3'), 'S>A:1 A>G:1 S~G:1'],
	['an edge in one cell', sheet('Edge,Cost/S–A,3/A–G,4/S–G,9/Total,16'), GRAPH],
	['two halves', sheet('From,To,Cost,,From,To,Cost/S,A,3,,A,G,4/S,G,9'), GRAPH],
	['h beside', sheet('From,To,Cost,,Node,h/S,A,3,,S,6/A,G,4,,A,4/S,G,9,,G,0'), `${GRAPH} ${H}`],
	['h touching', sheet('From,To,Cost,Node,h/S,A,3,S,6/A,G,4,A,4/S,G,9,G,0'), `${GRAPH} ${H}`],
	[
		'h on the left',
		sheet('Node,h,,From,To,Cost/S,6,,S,A,3/A,4,,A,G,4/G,0,,S,G,9'),
		`${GRAPH} ${H}`
	],
	['h with a gap and a sum', sheet(`${EDGES}//Node,h/S,6//A,4/G,0/,10`), `${GRAPH} ${H}`],
	[
		'h under two titles',
		sheet(
			'Week 3/Edges,,,,Of,nodes/From,To,Cost,,Node,h/S,A,3,,S,6/A,G,4,,A,4/S,G,9,,G,0',
			'A1:F1',
			'A2:C2'
		),
		`${GRAPH} ${H}`
	],
	[
		'h under group names',
		sheet('Ends,,Values/From,To,Cost,,Node,h/S,A,3,,S,6/A,G,4,,A,4/S,G,9,,G,0', 'A1:B1', 'C1:F1'),
		`${GRAPH} ${H}`
	],
	['h right under', sheet(`${EDGES}/Node,h/S,6/A,4/G,0`), `${GRAPH} ${H}`],
	['h under a caption', sheet(`${EDGES}//Heuristic/S,6/A,4/G,0`), `${GRAPH} ${H}`],
	['h with no word', sheet(`${EDGES}//S,6/A,4/G,0`), `${GRAPH} ${H}`],
	['h across', sheet(`${EDGES}//Node,S,A,G/h(n),6,4,0`), `${GRAPH} ${H}`],
	['h by another name', sheet(`${EDGES}//Town,Distance to G/S,6/A,4/G,0`), `${GRAPH} ${H}`],
	['typed h', sheet(`${EDGES}//h(S) = 6/h(A) = 4/h(G) = 0`), `${GRAPH} ${H}`],
	['other numbers of the nodes', sheet(`${EDGES}//Town,People/S,6/A,4/G,2`), GRAPH],
	['the trip', sheet(`Start,S/Goal,G//${EDGES}`), `${GRAPH} start=S goals=G`],
	['a matrix with h', sheet(',S,A,G,h/S,,3,9,6/A,,,4,4/G,,,,0'), `${MATRIX} ${H}`],
	['a matrix with h apart', sheet(',S,A,G,,h/S,,3,9,,6/A,,,4,,4/G,,,,,0'), `${MATRIX} ${H}`],
	['a matrix with totals', sheet(',S,A,G,Total/S,,3,9,12/A,,,4,4/G,,,,0/Total,0,3,13,16'), MATRIX],
	['a matrix with axes', sheet(',,To/,,S,A,G/From,S,,3,9/,A,,,4/,G', 'C1:E1', 'A3:A5'), MATRIX],
	['a matrix with a footnote', sheet('Costs/,S,A,G/S,-,3,9/A,-,-,4/G,-,-,-/- is no road'), MATRIX],
	['lists', sheet('Node,Neighbours,h/S,A (3); G (9),6/A,G (4),4/G,-,0'), `${MATRIX} ${H}`],
	['a maze off the corner', sheet('/,S,,,#/,#,#,,#/,G,,,#'), '...#/##.#/...# start=0,0 goals=0,2'],
	[
		'a maze with a title and a legend',
		sheet('My maze//,S,,#,,#,wall/,,,/,#,,G'),
		'..#/.../#.. start=0,0 goals=2,2'
	],
	['merged walls', sheet('#/S,,,G/#,,,#', 'A1:D1'), '####/..../#..# start=0,1 goals=3,1'],
	[
		'a maze in one column',
		sheet('#####/#S  #/#  G#/#####'),
		'#####/#...#/#...#/##### start=1,1 goals=3,2'
	]
])('%s', async (_, one, expected) => {
	expect(await read(workbook({ One: one }))).toBe(expected);
});

test.each([
	['Heuristic', 'S,6/A,4/G,0'],
	['Sheet2', 'Estimates to G//,Town,h(n)/,S,6/,A,4/,G,0'],
	['Sheet2', 'S,6/A,4/G,0'],
	['h', 'S,A,G/6,4,0'],
	['h', 'S = 6/A = 4/G = 0']
])('h on the sheet %s as %s', async (name, text) => {
	const file = workbook({ [name]: sheet(text), Roads: sheet(EDGES) });
	expect(await read(file)).toBe(`${GRAPH} ${H}`);
});

test.each([
	[sheet(`${EDGES}/S,,5`), /row 5.*two nodes/],
	[sheet(',S,A,h/S,,far,1/A,2,,0'), /row 2.*"far"/],
	[sheet(`${EDGES}/S,B`), /row 5 has no cost/],
	[
		sheet('First,,,,Second/From,To,Cost,,From,To,Cost/S,A,3,,S,A,4'),
		/two graphs, at A2:C3 and E2:G3/
	]
])('a faulty table is refused at its place: %#', async (one, message) => {
	expect(await read(workbook({ One: one }))).toMatch(message);
});

test('what is passed over is named', async () => {
	const file = workbook({ Plot: { chart: true }, One: sheet(`${EDGES}/Total,,16//* in winter`) });
	expect(await notesOf(file)).toMatch(/chart.*"Plot"[^]*"Total 16", at A5:C5[^]*winter", at A7/);
});

test('a number is not read by the decimal mark of the text beside it', async () => {
	const rows = [...cells('From,To,Cost/S,A,1.125'), ['A', 'G', '2,5']];
	expect(await read(workbook({ One: rows }))).toBe('S~A:1.125 A~G:2.5');
	const matrix = [...cells(',S,A/S,,1.125'), ['A', '2,5']];
	expect(await read(workbook({ One: matrix }))).toBe('S>A:1.125 A>S:2.5');
});

test('a formula counts only if it was computed, or is not needed', async () => {
	const formula = (value) => ({ xml: `<c><f>C2+6</f><v>${value}</v></c>` });
	const file = (row, settings) =>
		workbook({ One: [...cells('From,To,Cost,Speed/S,A,3'), row] }, {}, settings);
	const uncomputed = '<calcPr fullCalcOnLoad="1"/>';
	expect(await read(file(['A', 'G', formula(9)], uncomputed))).toBe('S~A:3 A~G:9');
	expect(await read(file(['A', 'G', formula(0)]))).toBe('S~A:3 A~G:0');
	expect(await read(file(['A', 'G', formula(0)], uncomputed))).toMatch(/Cell C3.*"=C2\+6"/);
	expect(await read(file([formula(''), 'G', 1]))).toMatch(/^refused: Cell A3/);
	expect(await read(file(['Total', null, formula('')]))).toBe('S~A:3');
	expect(await notesOf(file(['A', 'G', 1, formula('')]))).toMatch(/D3.*not needed/);
});

test('walls that are only a colour are asked for', async () => {
	const black = { xml: '<c s="2"/>' };
	const file = workbook({
		One: [
			['S', black, null],
			[null, black, null],
			[null, null, 'G']
		]
	});
	expect(await read(file)).toMatch(/^refused: Cell B1.*colour/);
});

test('cells keep their spaces, their runs of text and their numbers', () => {
	const strings = '<sst><si><r><t>a </t></r><r><t> b</t></r><rPh><t>x</t></rPh></si></sst>';
	const rows = [[{ xml: '<c t="s"><v>0</v></c>' }, 1.125, ' ']];
	const { sheets } = sheetsOf(workbook({ One: rows }, { 'xl/sharedStrings.xml': strings }));
	expect(sheets[0].rows).toEqual([['a  b', 1.125, ' ']]);
});

test('tables read the same wherever they stand', async () => {
	const names = fc.shuffledSubarray(['S', 'A', 'H', 'X', 'n1', 'Max', 'New York', 'é', '7'], {
		minLength: 3
	});
	const layout = fc.record({
		names,
		costs: fc.array(fc.constantFrom(1, 2, 1.125, 1500, 0.5), { minLength: 9, maxLength: 9 }),
		top: fc.nat(3),
		left: fc.nat(3),
		drop: fc.nat(2),
		h: fc.constantFrom('beside', 'under', 'sheet'),
		isMatrix: fc.boolean(),
		hasWords: fc.boolean()
	});
	await fc.assert(
		fc.asyncProperty(layout, async ({ names, costs, top, left, drop, h, isMatrix, hasWords }) => {
			const edges = names.slice(1).map((to, at) => [names[at], to, costs[at]]);
			const matrix = names.map((from, y) => [
				from,
				...names.map((_, x) => (x === y + 1 ? costs[y] : null))
			]);
			const table = isMatrix ? [[null, ...names], ...matrix] : [['From', 'To', 'Cost'], ...edges];
			const graph = hasWords
				? [['Week 3 roads'], ...table, ['Total', null, 9], ['* by car']]
				: table;
			const estimates = [['Node', 'h'], ...names.map((name, at) => [name, costs[at]])];
			const rows = Array.from({ length: 40 }, () => []);
			const put = (block, y, x) =>
				block.forEach((row, dy) => row.forEach((cell, dx) => (rows[y + dy][x + dx] = cell)));
			put(graph, top, left);
			if (h === 'beside') put(estimates, top + drop, left + table[0].length + 1);
			if (h === 'under') put(estimates, top + graph.length + 1, left + drop);
			const file = workbook({ One: rows, ...(h === 'sheet' && { Two: estimates }) });
			expect(await read(file)).toBe(
				[
					...edges.map(([from, to, cost]) => `${from}${isMatrix ? '>' : '~'}${to}:${cost}`),
					...names.map((name, at) => `h(${name})=${costs[at]}`)
				].join(' ')
			);
		}),
		{ seed: 5, numRuns: 300 }
	);
});
