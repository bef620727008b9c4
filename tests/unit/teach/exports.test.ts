import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { loadMap } from '../../../src/lib/maps/built-in.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { ALGORITHMS } from '../../../src/lib/search/algorithms.ts';
import { toCsv } from '../../../src/lib/teach/exports/csv.ts';
import { toLatex } from '../../../src/lib/teach/exports/latex.ts';
import { toMarkdown } from '../../../src/lib/teach/exports/markdown.ts';
import { downward } from '../../../src/lib/teach/exports/pages.ts';
import { sheetsOf } from '../../../src/lib/teach/exports/sheets.ts';
import { fromMapFile } from '../../../src/lib/maps/from-map-file.ts';
import { toPosthoc } from '../../../src/lib/teach/exports/posthoc.ts';
import { tablesOf } from '../../../src/lib/teach/tables/table.ts';
import { reportStep } from '../../../src/lib/teach/report.ts';
import { SEEDED, chain, graph, graphFiles } from './graphs.ts';

const romania = await loadMap('romania-textbook');
const through = (...ids: string[]) => runOn(chain(ids), { algorithm: 'dijkstra' });
const names = (entries) => entries.map(({ name }) => name.replace(' from goal', ''));

test.each(Object.keys(ALGORITHMS))('the table for %s agrees with the steps', (algorithm) => {
	const run = runOn(romania, { algorithm });
	const [{ columns, rows }] = tablesOf(run, 'trace', { first: 1 });
	for (const { step, cells } of rows) {
		const named = (role) => names(cells[columns.findIndex((it) => it.role === role)]?.items ?? []);
		const report = reportStep(run, step);
		expect([...named('node'), ...named('open')]).toEqual(
			[report, ...report.open].map((it) => it.node)
		);
		expect(named('closed')).toEqual(report.closed);
	}
});

test('a window has only its own steps, and counts what a cell leaves out', () => {
	const [{ rows }] = tablesOf(runOn(romania), 'trace', { first: 3, last: 4, mostListed: 2 });
	expect(rows.map(({ step }) => step)).toEqual([3, 4]);
	expect(rows[0].cells.slice(2)).toMatchObject([
		{ text: '220' },
		{ text: '193' },
		{ text: '413' },
		{ more: 4 },
		{ more: 1 }
	]);
});

test('Dijkstra’s table shows a distance as it is lowered and settled', () => {
	const run = runOn(graph('S A 1, S G 5, A G 1'), { algorithm: 'dijkstra' });
	const [{ rows }] = tablesOf(run, 'distances');
	expect(rows.map(({ cells }) => cells[4])).toMatchObject([
		{ text: '∞', step: 0, isFinal: false },
		{ text: '5 (S)', step: 1, isFinal: false },
		{ text: '2 (A)', step: 2, isFinal: false },
		{ text: '2 (A)', step: 2, isFinal: true }
	]);
	expect(tablesOf(run, 'distances', { first: 2, last: 2 })[0].rows).toEqual([rows[2]]);
});

test('no CSV cell is a formula', () => {
	const { data } = Papa.parse(toCsv(through('=1+1', '@x', '-2', '+a\nb', 'a,"b"')).trimEnd());
	expect(data.slice(2).map((row) => row[1])).toEqual(["'=1+1", "'@x", "'-2", "'+a\nb", 'a,"b"']);
	expect(data.flat().filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
	expect(new Set(data.map((row) => row.length)).size).toBe(1);
});

test('Markdown keeps names as text', () => {
	const text = toMarkdown(through('a|b', '<b>*c*', '[d](e)\nf'));
	for (const cell of ['a\\|b', '&lt;b&gt;\\*c\\*', '\\[d\\](e) f'])
		expect(text).toContain(`| ${cell} |`);
});

test('LaTeX keeps names as text, in any script', () => {
	const text = toLatex(through('\\input{x}', '5%_&#$', 'a--b', '京'));
	for (const cell of ['\\textbackslash{}input\\{x\\}', '5\\%\\_\\&\\#\\$', 'a-{}-b', '京']) {
		expect(text).toContain(`& ${cell} &`);
	}
	expect(text).toContain('[U+4EAC]');
});

test('a Posthoc trace has every event, each after its parent', () => {
	const run = runOn(graph('S A 1, S G 5, A G 1'));
	const { version, events } = JSON.parse(toPosthoc(run, (place) => [place, 7]));
	expect(version).toBe('1.4.0');
	expect(events.map(({ type, id }) => `${type} ${id}`).join(', ')).toBe(
		'source S, destination G, generating S, expanding S, generating A, generating G, closing S, ' +
			'expanding A, updating G #2, closing A, expanding G #2, closing G #2, end G #2'
	);
	expect(events.at(-1)).toMatchObject({ node: 'G', pId: 'A', g: 2, h: 0, f: 2, x: 2, y: 7 });
});

test('Posthoc, which takes the latest event with an id for the parent, draws the route found', () => {
	const options = fc.record({
		algorithm: fc.constantFrom(...Object.keys(ALGORITHMS)),
		duplicates: fc.constantFrom('update', 'keep', 'acyclic', 'tree'),
		maxSteps: fc.constant(60)
	});
	const check = (file, chosen) => {
		const run = runOn(fromMapFile(file), chosen);
		const { events } = JSON.parse(toPosthoc(run));
		const drawn = [];
		for (let at = events.length - 1; at >= 0 && drawn.length < 100;) {
			const { node, pId } = events[at];
			drawn.unshift(node);
			at = events.findLastIndex(({ id }, before) => id === pId && before <= at);
		}
		expect(drawn.length).toBeLessThan(100);
		if (run.route()) expect(drawn).toEqual(run.route().nodes.map(run.space.id));
	};
	fc.assert(fc.property(graphFiles(), options, check), SEEDED);
});

test('LaTeX cuts a table so that each part fits a page, and loses no name', async () => {
	const run = runOn(await loadMap('field', { size: 30 }), { algorithm: 'bfs', maxSteps: 250 });
	const [trace] = sheetsOf(run);
	const parts = downward(trace);
	const closed = (rows) => rows.flatMap((row) => row.at(-1).split(/;\s*/)).filter(Boolean);
	expect(closed(parts.flatMap(({ rows }) => rows))).toEqual(closed(trace.rows));
	// A line of `article` holds 75 digits of \small, and its page holds 49 lines under a heading.
	for (const { rows, shares } of parts) {
		const lines = rows.map((row) => Math.ceil((0.7 * row.at(-1).length) / (75 * shares.at(-1))));
		expect(lines.reduce((sum, count) => sum + count)).toBeLessThan(49);
	}
});

test.each(['romania', 'tube', 'tree', 'maze', '8-puzzle', 'tour'])(
	'Posthoc can place %s',
	async (name) => {
		const { events } = JSON.parse(toPosthoc(runOn(await loadMap(name))));
		expect(
			events.every(({ id, x, y }) => id !== '' && Number.isFinite(x) && Number.isFinite(y))
		).toBe(true);
	}
);

test('a name cannot become a Posthoc expression', () => {
	const { views, events } = JSON.parse(toPosthoc(through('${{ evil() }}', '${{{ evil() }}}')));
	expect(JSON.stringify(views)).not.toContain('evil');
	expect(events.filter(({ id, pId }) => `${id}${pId}`.includes('{{'))).toEqual([]);
});

test('a huge run is refused, with a budget that fits', async () => {
	const field = await loadMap('field', { size: 100 });
	expect(() => toCsv(runOn(field, { algorithm: 'bfs' }))).toThrow(/Set max-steps to \d+ or less/);
	const runaway = runOn(field, { algorithm: 'bfs', duplicates: 'tree', maxSteps: 110_000 });
	expect(() => toPosthoc(runaway)).toThrow(/Set max-steps to \d+ or less/);
});
