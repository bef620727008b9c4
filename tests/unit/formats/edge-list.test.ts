import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printEdgeList } from '../../../src/lib/formats/print-edge-list.ts';
import { readTypedText } from '../../../src/lib/formats/read-typed-text.ts';
import { graph } from './graphs.ts';
import { graphOf, summarize } from './summary.ts';

const content = ({ nodes, edges, lines, start, goals }) => ({ nodes, edges, lines, start, goals });
const numRuns = Number(process.env.FORMAT_RUNS ?? 1500);

test('a printed graph reads back exactly, in the editor and as a file', async () => {
	await fc.assert(
		fc.asyncProperty(graph, async (map) => {
			const text = printEdgeList(map);
			expect(content(readTypedText(text)), text).toEqual(content(map));
			expect(content(await graphOf(text)), text).toEqual(content(map));
		}),
		{ seed: 1, numRuns }
	);
});

test.each(['node -- "h //": 0\n', 'A -- A ["costinf"]\n', 'from -> to\n'])(
	'%j is an edge',
	async (text) => {
		expect(printEdgeList(await graphOf(text))).toBe(text);
	}
);

test('it looks as a teacher would type it', () => {
	const text =
		'Arad -- Rimnicu Vilcea: 80 [Red]\nRimnicu Vilcea -> G: inf\n\nh(Arad) = 3\n\nstart: Arad\ngoal: G\n';
	expect(printEdgeList(readTypedText(text))).toBe(text);
});

test('the editor takes blank text, lone nodes and mixed styles', () => {
	expect(readTypedText('').nodes.id).toEqual([]);
	expect(summarize(readTypedText('Paris\nA B 3\nB, C, 4\nC -> D'))).toBe('A~B:3 B~C:4 C>D:1 Paris');
});
