import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { loadMap } from '../../../src/lib/maps/built-in.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { SETTINGS } from '../../../src/lib/search/settings.ts';
import { pastedTable } from '../../../src/lib/teach/exports/pasted-table.ts';
import { closedLine, queueSheet } from '../../../src/lib/teach/exports/queue-sheet.ts';
import { sheetsOf } from '../../../src/lib/teach/exports/sheets.ts';
import { Moment } from '../../../src/lib/teach/moment.ts';
import { reportStep } from '../../../src/lib/teach/report.ts';
import { SEEDED } from './graphs.ts';

const romania = await loadMap('romania-textbook');

test('a slide’s queue is the textbook’s, and counts what it leaves out', () => {
	const moment = new Moment(runOn(romania), 2);
	const { columns, rows, footnote } = queueSheet(moment, 2);
	expect([columns.map(({ heading }) => heading), ...rows]).toEqual([
		['Node', 'Via', 'g', 'h', 'f'],
		['Rimnicu Vilcea', 'Sibiu', '220', '193', '413'],
		['Fagaras', 'Sibiu', '239', '176', '415']
	]);
	expect(footnote).toBe('and 3 more');
	expect(closedLine(moment, 99)).toBe('Arad, Sibiu');
	expect(closedLine(moment, 6)).toBe('1 earlier, then Sibiu');
});

test.each(Object.keys(SETTINGS.algorithm.choices))(
	'%s: a slide has the step’s queue',
	(algorithm) => {
		const run = runOn(romania, { algorithm, maxSteps: 12 });
		for (let step = 1; step <= run.trace.length; step++) {
			const { columns, rows } = queueSheet(new Moment(run, step), Infinity);
			const g = columns.findIndex(({ heading }) => heading === 'g');
			expect(rows.map((row) => [row[0].replace(/ from goal| \(.*/, ''), Number(row[g])])).toEqual(
				reportStep(run, step).open.map(({ node, g }) => [node, g])
			);
		}
	}
);

test('a copied table stops at the step on show, even in a run too long to copy whole', async () => {
	const run = runOn(await loadMap('maze', { size: 101 }), { algorithm: 'bfs' });
	expect(() => sheetsOf(run)).toThrow('too many');
	expect(sheetsOf(run, 'trace', 3)[0].rows.map(([step]) => step)).toEqual(['0', '1', '2', '3']);
});

test('whatever a name holds, it pastes as one cell of text', () => {
	const columns = [
		{ heading: 'Node', kind: 'name' },
		{ heading: 'g', kind: 'number' }
	];
	const unit = fc.constantFrom(...'=+-@"\'\t\n\r <>&a1', '</td>');
	const isOneCell = (name) => {
		const forms = pastedTable({ columns, rows: [[name, '−2']] });
		const { data } = Papa.parse(forms['text/plain'], { delimiter: '\t', skipEmptyLines: true });
		expect(data).toEqual([
			['Node', 'g'],
			[expect.not.stringMatching(/^\s*[=+\-@]/), '-2']
		]);
		expect(data[1][0]).toContain(name.replace(/[\t\n\r]+/g, ' '));
		expect(forms['text/html'].match(/<\/td>/g)).toHaveLength(2);
	};
	fc.assert(fc.property(fc.string({ unit }), isOneCell), SEEDED);
});
