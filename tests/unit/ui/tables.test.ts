import { describe, expect, test } from 'vitest';
import { runOn } from '../../../src/lib/maps/run.ts';
import { blankCells, blankTablesOf, withCell } from '../../../src/lib/teach/tables/blank.ts';
import { tablesOf } from '../../../src/lib/teach/tables/table.ts';
import { expanded, moveFor } from '../../../src/lib/ui/tables/cell-keys.ts';
import { marksOf } from '../../../src/lib/ui/tables/table-marks.ts';
import { graph } from '../teach/graphs.ts';

const map = graph('S A 1, S G 5, A G 1');
const run = runOn(map, { algorithm: 'dijkstra' });

describe('a blank table', () => {
	test.each([
		['distances', ['0,,0,∞,∞', '1,,,,', '2,,,,', '3,,,,']],
		['link-state', ['0,,,', '1,,,', '2,,,']],
		['boxes', ['S,,,', 'A,,,', 'G,,,']]
	])('of %s gives away no answer', (layout, rows) => {
		expect(blankCells(blankTablesOf(run, layout))[0].map(String)).toEqual(rows);
		expect(blankCells(tablesOf(run, layout))[0].map(String)).toEqual(rows);
	});

	test('of steps grows when its last row is begun, and one of nodes never does', () => {
		const lengthAfter = (layout, row) => {
			const tables = blankTablesOf(run, layout);
			return withCell(tables, blankCells(tables), [0, row, 1], 'x')[0].length;
		};
		expect([lengthAfter('trace', 2), lengthAfter('trace', 3), lengthAfter('boxes', 2)]).toEqual([
			4, 5, 3
		]);
	});
});

test.each([
	[{ key: 'ArrowLeft' }, [1, 1], undefined],
	[{ key: 'ArrowLeft' }, [0, 0], [0, -1]],
	[{ key: 'ArrowRight' }, [0, 2], [0, 1]],
	[{ key: 'ArrowRight', shiftKey: true }, [2, 2], undefined],
	[{ key: 'Enter', shiftKey: true }, [1, 1], [-1, 0]],
	[{ key: 'Enter', ctrlKey: true }, [1, 1], undefined]
])(
	'%j with %j of two letters selected moves by %j',
	(event, [selectionStart, selectionEnd], move) => {
		expect(moveFor(event, { value: '12', selectionStart, selectionEnd })).toEqual(move);
	}
);

test('* is ∞ only where a distance can be, and a ditto mark is the cell above', () => {
	const [, node, distance] = blankTablesOf(run, 'distances')[0].columns;
	expect([expanded('*', distance), expanded('*', node), expanded('5*', distance)]).toEqual([
		'∞',
		'*',
		'5*'
	]);
	expect(expanded('“', distance, '5 S')).toBe('5 S');
});

test('the map’s boxes and times are those of the step on show', () => {
	const { boxes } = marksOf(tablesOf(run, 'boxes', { last: 2 }), 2);
	expect(boxes.get(0)).toEqual({ top: ['S', '1', '0'], bottom: '0', isChanged: false });
	expect(boxes.get(2)).toEqual({ top: ['G', '', ''], bottom: '5, 2', isChanged: true });
	const dfs = runOn(map, { algorithm: 'dfs', from: 'S' });
	const times = (last) => marksOf(tablesOf(dfs, 'times', { last }), last);
	expect([...times(2).boxes.values()].map(({ top }) => top[0])).toEqual(['1/', '2/']);
	expect([...times(3).boxes.values()].map(({ top }) => top[0])).toEqual(['1/6', '2/5', '3/4']);
	expect(times(2).edgeWords).toEqual(['tree', '', '']);
});
