import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { findNodeTable } from '../../../src/lib/formats/read-map.ts';
import { workbook } from './make-workbook.ts';
import { notesOf, read } from './summary.ts';

const HEADER = ['From', 'To', 'Cost'];
const EDGES = [HEADER, ['S', 'A, B', 1.125], ['A, B', 'G', 0.1 + 0.2]];
const GRAPH = 'S~A, B:1.125 A, B~G:0.3';
const NODES = [
	['id', 'h'],
	['S', 1]
];

test.each([
	['edges', { One: EDGES, Blank: [] }, GRAPH],
	[
		'a title and a margin',
		{ One: [['Roads of the north'], [], ...EDGES.map((row) => [null, ...row])] },
		GRAPH
	],
	[
		'a matrix',
		{
			One: [
				[null, 'S', 'G'],
				['S', 0, 2],
				['G', null, 0]
			]
		},
		'S>G:2'
	],
	['typed lines', { One: [['S, A, 3'], ['A, G, 4']] }, 'S~A:3 A~G:4'],
	[
		'nodes and remarks',
		{ About: [['Made for week three of the course']], Nodes: NODES, Edges: EDGES },
		`${GRAPH} h(S)=1`
	]
])('%s', async (_, sheets, expected) => {
	expect(await read(workbook(sheets))).toBe(expected);
});

test('of two graphs, one is chosen and the other is named', async () => {
	const file = workbook({ Small: [HEADER, ['S', 'G', 2]], Large: EDGES });
	expect(await read(file)).toMatch(/^refused: .*--sheet Small or Large/);
	expect(await read(file, { sheet: 'large' })).toBe(GRAPH);
	expect(await notesOf(file, { sheet: 'large' })).toMatch(/leaves out "Small"/);
});

test('a workbook can be the table of nodes', async () => {
	const [edges, nodes] = [workbook({ One: EDGES }), workbook({ One: NODES })];
	expect(await findNodeTable([nodes, edges])).toBe(0);
	expect(await read(edges, { nodes })).toBe(`${GRAPH} h(S)=1`);
});

test('a cost that became a date is refused at its row', async () => {
	const file = workbook({ One: [...EDGES, [], ['G', 'S', { xml: '<c s="1"><v>46143</v></c>' }]] });
	expect(await read(file)).toMatch(/"One", row 5: the cost "2026-05-01"/);
});

test.each(['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', '<c><f>1+1</f><v/></c>'])(
	'%s is named',
	async (xml) => {
		const file = workbook({
			One: [
				[null, 'S', 'G'],
				['S', 0, 2],
				['G', { xml }, 0]
			]
		});
		expect(await read(file)).toMatch(/^refused: Cell B3.*formula/);
	}
);

test('what would outgrow the limits is refused before it is made', async () => {
	const far = '<row r="900000"><c r="XFD900000"><v>1</v></c></row>';
	expect(await read(workbook({ One: far }))).toMatch(/cells, which is the limit/);

	const file = Buffer.from(workbook({ One: EDGES }, { 'big.xml': 'x' }));
	const entry = file.lastIndexOf('big.xml') - 46;
	file.writeUInt32LE(0, entry + 10);
	file.writeUInt32LE(2e9, entry + 24);
	expect(await read(file)).toMatch(/Unpacked.*100 MB/);
});

test('other archives are named', async () => {
	expect(await read(zipSync({ 'content.xml': strToU8('<a/>') }))).toMatch(/OpenDocument/);
	expect(await read(zipSync({ 'a.csv': strToU8('A,B') }))).toMatch(/zip archive/);
	expect(await read(workbook({ One: [] }))).toMatch(/workbook is empty/);
});

test('a damaged workbook is read or refused', async () => {
	const whole = workbook({ One: EDGES });
	const damage = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { maxLength: 3 });
	await fc.assert(
		fc.asyncProperty(damage, async (changes) => {
			const file = whole.slice();
			for (const [at, byte] of changes) file[at] = byte;
			expect(await read(file)).toMatch(/^refused: \S|:\d/);
		}),
		{ seed: 4, numRuns: 150 }
	);
});
