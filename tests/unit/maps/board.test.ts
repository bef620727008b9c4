import { expect, test } from 'vitest';
import { slideBetween } from '../../../src/lib/maps/board.ts';

const board = (text) => text.split('/').map((row) => [...row].map((it) => it.replace('_', '')));

test.each([
	['1_/23', '_1/23', '1 right'],
	['1_/23', '13/2_', '3 up'],
	['ab_', 'a_b', 'b right'],
	['_a/bc', 'a_/bc', 'a left'],
	['a/_', '_/a', 'a down'],
	// A jump, a diagonal, a swap, a new piece, two moves, a changed tile, another shape and no move.
	['ab_', '_ba', undefined],
	['a_/__', '__/_a', undefined],
	['ab_', 'ba_', undefined],
	['Q_/__', 'Q_/_Q', undefined],
	['ab_', '_ab', undefined],
	['a_', '_b', undefined],
	['a_', '_/a', undefined],
	['a_', 'a_', undefined]
])('from %s to %s is the slide %s', (before, after, name) => {
	expect(slideBetween(board(before), board(after))?.name).toBe(name);
});
