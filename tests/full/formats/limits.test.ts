import { expect, test } from 'vitest';
import { tidy } from '../../../src/lib/formats/decode.ts';
import { read } from '../../unit/formats/summary.ts';

const many = (count, write) => Array.from({ length: count }, (_, at) => write(at)).join(' ');

test.each([
	['brackets', () => `[${'[],'.repeat(2_000_001)}]`, /2,000,000 lists/],
	['cells', () => `${','.repeat(1000)}\n`.repeat(10_001), /10,000,000 cells/],
	['a line', () => 'a'.repeat(5_000_001), /5,000,000 characters/],
	[
		'columns',
		() => `from to ${many(10_001, (at) => `c${at}`)}\nA B ${many(10_001, () => 'x')}`,
		/10,000 columns/
	],
	[
		'a product of subgraphs',
		() => `graph { {${many(2000, (at) => `a${at}`)}} -- {${many(2000, String)}} }`,
		/3,000,000 edges/
	]
])('too much is refused before it is made: %s', async (_, text, message) => {
	expect(await read(text())).toMatch(message);
});

test('a long run of blank lines is passed over, and counted', async () => {
	const gap = '\n'.repeat(300_000);
	expect(await read(`A,B,1${gap}B,C,2${gap}`)).toBe('A~B:1 B~C:2');
	expect(await read(`A,B,1\nB,C,2${gap}C,D,two`)).toMatch(/Line 300002/);
	const remarks = '# none\n,,\n'.repeat(20_000);
	expect(await read(`${remarks}# from,to,km\nA,B,1\n${remarks}B,C,two`)).toMatch(/Line 80003/);
	expect(await read(`Exercise one${gap}A -> B: 1`)).toBe('A>B:1');
});

test.each(['\r', '\r\n', '\r\r\n'])('%j ends one line, wherever a long text is cut', (end) => {
	for (const length of [999_997, 999_998, 999_999, 1_000_000])
		expect(tidy(`${'a'.repeat(length)}${end}b`).slice(length)).toBe('\nb');
});
