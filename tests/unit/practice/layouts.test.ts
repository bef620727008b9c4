import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromMapFile } from '../../../src/lib/maps/from-map-file.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { checkAnswer } from '../../../src/lib/practice/check.ts';
import { checkCells } from '../../../src/lib/practice/check-cells.ts';
import { sheetsOf } from '../../../src/lib/teach/exports/sheets.ts';
import { reportRun } from '../../../src/lib/teach/report.ts';
import { LAYOUTS, layoutsFor } from '../../../src/lib/teach/tables/layouts.ts';
import { reportTable } from '../../../src/lib/teach/tables/report.ts';
import { samples } from '../samples.ts';
import { SEEDED, arcsOf, graphFiles } from '../teach/graphs.ts';

const RUNS = { ...SEEDED, numRuns: samples(100) };
const ALGORITHMS = ['astar', 'dijkstra', 'greedy', 'bfs', 'dfs', 'bellman-ford'];
const WORDS = [
	'Knoten',
	'zork',
	'距離',
	'Шаг',
	'Distance',
	'Previous',
	'Open',
	'col',
	'π',
	'Paso 2'
];

/** A search of at least four steps that the layout suits, with a goal or without. */
const searchesFor = (layout) =>
	fc
		.tuple(
			graphFiles(),
			fc.constantFrom(
				...ALGORITHMS.filter((algorithm) => layoutsFor({ algorithm }).includes(layout))
			),
			fc.boolean()
		)
		.map(([file, algorithm, hasGoal]) => {
			const [map, options] = [fromMapFile(file), { algorithm, ...(!hasGoal && { from: 'N0' }) }];
			return { map, options, run: runOn(map, options) };
		})
		.filter(({ run }) => new Set(reportRun(run).order).size >= 4);
const anyHeadings = fc.array(fc.constantFrom(...WORDS), { minLength: 9, maxLength: 9 });

const pasted = (tables, words) =>
	tables
		.map((rows, which) => [rows[0].map((_, at) => words[at + which]), ...rows])
		.map((rows) => rows.map((row) => `| ${row.join(' | ')} |`).join('\n'))
		.join('\n\n');

const CHANGES = [
	(cell) => cell.replace(/(?<![N\d])\d+/, (it) => `${Number(it) + 1}`),
	(cell) => cell.replace(/N(\d)/, (_, it) => `N${(Number(it) + 1) % 7}`),
	(cell) => cell.replace('∞', '3'),
	(cell) => cell.replace(/^tree|^back/, 'cross')
];

describe.each(Object.keys(LAYOUTS))('%s', (layout) => {
	const rowsOf = (run) => sheetsOf(run, layout).map(({ rows }) => rows);

	test('our own table is right, on screen and pasted under any headings', () => {
		const property = fc.property(
			searchesFor(layout),
			anyHeadings,
			({ map, options, run }, words) => {
				const text = pasted(rowsOf(run), words);
				const right = { correct: true, unchecked: [] };
				expect(checkAnswer(map, options, text), text).toMatchObject(right);
				expect(checkCells(map, options, layout, rowsOf(run)), text).toMatchObject(right);
			}
		);
		fc.assert(property, RUNS);
	});

	test('any one changed cell is found', () => {
		const property = fc.property(
			searchesFor(layout),
			anyHeadings,
			fc.nat(),
			({ map, options, run }, words, pick) => {
				const tables = rowsOf(run);
				// The first column, and an edge's ends, say only which row it is.
				const changes = tables.flatMap((rows, which) =>
					rows.flatMap((row, index) =>
						row.flatMap((cell, at) =>
							CHANGES.map((change) => ({ which, index, at, text: change(cell) })).filter(
								({ text }) => text !== cell && at > which
							)
						)
					)
				);
				const { which, index, at, text } = changes[pick % changes.length];
				tables[which][index][at] = text;
				const table = pasted(tables, words);
				const { correct, tables: checked } = checkCells(map, options, layout, tables);
				expect([correct, checked[which].rows[index][at].status], table).toEqual([false, 'wrong']);
				expect(checkAnswer(map, options, table).correct, table).toBe(false);
			}
		);
		fc.assert(property, RUNS);
	});
});

test('the times and the edges’ classes are those of recursion', () => {
	const property = fc.property(graphFiles(), (file) => {
		const [rows, classes] = [{}, new Map()];
		let time = 0;
		const visit = (node, parent) => {
			rows[node] = { node, parent, discovered: ++time };
			file.edges.forEach((edge, at) => {
				for (const { to } of arcsOf({ ...file, edges: [edge] }).filter(
					({ from }) => from === node
				)) {
					if (classes.has(at)) continue;
					const seen = rows[to];
					const isLater = seen?.discovered > rows[node].discovered;
					classes.set(at, !seen ? 'tree' : !seen.finished ? 'back' : isLater ? 'forward' : 'cross');
					if (!seen) visit(to, node);
				}
			});
			rows[node].finished = ++time;
		};
		for (const { id } of file.nodes) if (!rows[id]) visit(id, null);
		const run = runOn(fromMapFile(file), { algorithm: 'dfs', from: 'N0', restart: 'yes' });
		expect(reportTable(run, 'times')).toMatchObject({
			table: file.nodes.map(({ id }) => rows[id]),
			edges: file.edges.map(({ from, to }, at) => ({ from, to, class: classes.get(at) }))
		});
	});
	fc.assert(property, RUNS);
});

test.each([
	['dfs', 'update'],
	['bfs', 'update'],
	['dfs', 'acyclic'],
	['iddfs', 'acyclic']
])(
	'with any neighbours, %s under %s may take the order of any listing of the edges',
	(algorithm, duplicates) => {
		const files = graphFiles().chain((file) => {
			const edges = file.edges.filter(
				(it, at, all) =>
					at ===
					all.findIndex(
						(other) => [other.from, other.to].sort().join() === [it.from, it.to].sort().join()
					)
			);
			return fc.tuple(
				fc.constant({ ...file, edges }),
				fc.shuffledSubarray(edges, { minLength: edges.length })
			);
		});
		const property = fc.property(files, ([file, edges]) => {
			const options = { algorithm, duplicates, maxSteps: 30 };
			const { order } = reportRun(runOn(fromMapFile({ ...file, edges }), options));
			const check = checkAnswer(fromMapFile(file), { ...options, neighbors: 'any' }, order.join());
			expect(check.correct, order.join()).toBe(true);
		});
		fc.assert(property, RUNS);
	}
);
