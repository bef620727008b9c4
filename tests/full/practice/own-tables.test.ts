import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { loadMap } from '../../../src/lib/maps/built-in.ts';
import { fromMapFile } from '../../../src/lib/maps/from-map-file.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { toCsv } from '../../../src/lib/teach/exports/csv.ts';
import { toLatex } from '../../../src/lib/teach/exports/latex.ts';
import { toMarkdown } from '../../../src/lib/teach/exports/markdown.ts';
import { pastedTable } from '../../../src/lib/teach/exports/pasted-table.ts';
import { sheetsOf } from '../../../src/lib/teach/exports/sheets.ts';
import { checkAnswer } from '../../../src/lib/practice/check.ts';
import { SEEDED, chain } from '../../unit/teach/graphs.ts';
import { anyMapFile, anySettings } from '../../unit/practice/searches.ts';

// The real writers are given a table with one cell changed.
vi.mock('../../../src/lib/teach/exports/sheets.ts', { spy: true });

const toPasted = (run) => pastedTable(sheetsOf(run)[0])['text/plain'];
const WRITERS = { toCsv, toMarkdown, toLatex, toPasted };
const RIGHT = { correct: true, unchecked: [] };

function expectRight(map, options) {
	const run = runOn(map, options);
	for (const [name, write] of Object.entries(WRITERS)) {
		expect(checkAnswer(map, options, write(run)), name).toMatchObject(RIGHT);
	}
}

test('our own table is right in every format, and nothing in it goes unchecked', () => {
	const property = fc.property(anyMapFile, anySettings, (file, options) =>
		expectRight(fromMapFile(file), options)
	);
	fc.assert(property, { ...SEEDED, numRuns: 25 });
});

test.each([
	['romania', {}],
	['romania', { algorithm: 'dijkstra' }],
	['romania-textbook', { algorithm: 'bidirectional' }],
	['tube', { from: 'Baker Street', to: ['Edgware Road (Bakerloo)'], maxSteps: 12 }],
	['tube', { from: 'Green Park', to: ['Victoria'], algorithm: 'dijkstra' }],
	['field', { maxSteps: 8 }],
	['field', { algorithm: 'dijkstra', maxSteps: 5 }],
	['tree', { algorithm: 'dijkstra' }],
	['field', { algorithm: 'bfs', duplicates: 'keep', maxSteps: 24 }],
	['refund', { algorithm: 'dijkstra', negative: 'allow' }],
	['money-pump', { algorithm: 'bellman-ford' }],
	['8-puzzle', { maxSteps: 8 }],
	['tour', { maxSteps: 5 }]
])('so it is on %s, %j', async (name, options) => expectRight(await loadMap(name), options));

test.each([
	[['f', 'g', 'h', 'd', 'n', 'Q']],
	[['Washington, D.C.', 'a|b', '=SUM(x)', 'x_y & z%', '<b>', '"q"', '北京', 'A (1)', 'g=2']]
])('so it is with the names %j', (ids) => {
	for (const algorithm of ['astar', 'dijkstra', 'bfs']) expectRight(chain(ids), { algorithm });
});

/** Each gives the cell with one slip in it, or as it was if it has no room for that slip. */
const SLIPS = [
	(cell, pick) => replaceOne(cell, /(?<![N\d.])\d+/g, pick, (it) => `${Number(it) + 1}`),
	(cell, pick) => replaceOne(cell, /N\d/g, pick, (it) => `N${(Number(it[1]) + 1) % 7}`),
	(cell, pick) => replaceOne(cell, /Red|Blue/g, pick, (it) => (it === 'Red' ? 'Blue' : 'Red')),
	(cell) => cell.replace(' from goal', ''),
	(cell) => cell.replace('∞', '3'),
	(cell) => cell.split(', ').slice(1).join(', '),
	(cell, _, { kind }) => (kind === 'list' ? [cell, 'N3'].filter(Boolean).join(', ') : cell),
	(cell, _, { heading }) =>
		/^(Open|Stack)/.test(heading) ? cell.split(', ').reverse().join(', ') : cell
];

function replaceOne(cell, pattern, pick, change) {
	const count = cell.match(pattern)?.length;
	let at = 0;
	return cell.replace(pattern, (it) => (at++ === pick % count ? change(it) : it));
}

test('any one changed cell is found, at its own step', () => {
	const writers = fc.constantFrom(...Object.values(WRITERS));
	const property = fc.property(
		anyMapFile,
		anySettings,
		writers,
		fc.nat(),
		(file, options, write, pick) => {
			const map = fromMapFile(file);
			const run = runOn(map, options);
			const sheets = sheetsOf(run);
			// A line that the map lacks would be refused as an unknown name.
			fc.pre(map.lines.length !== 1);
			// A CSV has the step and the node only once, and a pasted table has no distances.
			const isWritten = (sheet, at) =>
				sheet === sheets[0] || (write !== toPasted && (write !== toCsv || at > 1));
			const changes = Object.values(sheets).flatMap((sheet) =>
				(sheet?.rows ?? []).flatMap((row, step) =>
					row.flatMap((cell, at) =>
						SLIPS.map((slip) => slip(cell, pick, sheet.columns[at]))
							.filter((text) => text !== cell && isWritten(sheet, at))
							.map((text) => ({ row, step, at, text }))
					)
				)
			);
			const { row, step, at, text } = changes[pick % changes.length];
			row[at] = text;
			vi.mocked(sheetsOf).mockReturnValueOnce(sheets);
			const table = write(run);
			expect(checkAnswer(map, options, table), table).toMatchObject({
				correct: false,
				step: Math.max(1, step)
			});
		}
	);
	fc.assert(property, { ...SEEDED, numRuns: 100 });
});
