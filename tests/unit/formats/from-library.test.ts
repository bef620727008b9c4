import { expect, test } from 'vitest';
import { loadMap, readMap } from '../../../src/lib/index.ts';
import { summarize } from './summary.ts';

const ARROW = 'A -> B: 3';
const read = async (...file) => summarize(await readMap(...file));

test('a file may be text, bytes in any view, or a Blob', async () => {
	const bytes = new TextEncoder().encode(`  ${ARROW}`);
	for (const file of [bytes, bytes.buffer, new DataView(bytes.buffer, 2), new Blob([ARROW])])
		expect(await read(file)).toBe('A>B:3');
	expect(await read(ARROW, { nodes: new Blob(['id,h\nA,1']) })).toBe('A>B:3 h(A)=1');
});

test('options mean what their flags do', async () => {
	expect(await read(ARROW, { undirected: true })).toBe('A~B:3');
	expect(await read(ARROW, { directed: false })).toBe('A~B:3');
	expect(await read('A B\nB C\nC D', { header: true })).toBe('B~C:1 C~D:1');
	expect(await read(Uint8Array.of(0xe9, 0x20, 0x42, 0x20, 0x33), { encoding: 'latin1' })).toBe(
		'é~B:3'
	);
});

test.each([
	[() => readMap('A;B;1,500', { decimal: ',' }), /decimal.* point or comma/],
	[() => readMap(ARROW, { directed: 'maybe' }), /`directed` should be true or false/],
	[() => readMap(ARROW, { shape: 'list' }), /`shape` should be/],
	[() => readMap('from,to,cost,km\nA,B,1,2', { costs: 'km' }), /Did you mean `cost`/],
	[() => readMap(Promise.resolve(ARROW)), /await it/],
	[() => readMap({ pathstep: 1 }), /its bytes, its text or a Blob/],
	[() => loadMap('maze', { sead: 1, sizes: 9 }), /Did you mean `size`/]
])('%s is refused', async (call, message) => {
	await expect(call()).rejects.toMatchObject({
		name: 'Refusal',
		message: expect.stringMatching(message)
	});
});
