import { readFileSync, readdirSync } from 'node:fs';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { Refusal } from '../../src/lib/base/refusal.ts';
import { builtGraph } from '../../src/lib/code/built-graph.ts';
import { isPython } from '../../src/lib/formats/programs/syntax.ts';
import { inspectMap } from '../../src/lib/formats/read-map.ts';
import { usePython } from '../unit/code/python.ts';
import { CHECKED_TEXTS } from '../unit/formats/check-cases.ts';
import { GRAPH_FILES, arcsOf } from '../unit/formats/python-files.ts';

// Much of the Python in these is put together by code, so it is gathered as they load.
// The query makes each a module of its own, which leaves the file free to run as itself.
import '../unit/formats/literals.test.ts?gathered';
import '../unit/formats/mazes.test.ts?gathered';
import '../unit/formats/programs.test.ts?gathered';
import '../unit/formats/python.test.ts?gathered';

const { runner } = usePython();

const filesIn = (folder, ending) =>
	readdirSync(folder, { recursive: true })
		.filter((name) => name.endsWith(ending))
		.map((name) => [`${folder}/${name}`, readFileSync(`${folder}/${name}`, 'utf8')]);

/** The strings in a test that assign a list or a dictionary. */
function inlineIn([path, code]) {
	const found = [];
	const visit = (node) => {
		if (ts.isStringLiteralLike(node) && /^\s*\w+ = [[{]/m.test(node.text)) found.push(node.text);
		ts.forEachChild(node, visit);
	};
	visit(ts.createSourceFile(path, code, ts.ScriptTarget.Latest));
	return found;
}

const unlessRefused = (work) =>
	work.catch((fault) => (fault instanceof Refusal ? undefined : Promise.reject(fault)));

const estimatesOf = ({ nodes: { id, h } }) =>
	id.flatMap((name, node) => (h?.[node] > 0 ? `${name}=${h[node]}` : [])).sort();

/** Whether both readers gave a map. If they did, the maps must agree. */
async function compare(name, text) {
	if (!isPython(text)) return false;
	const read = await unlessRefused(inspectMap(text));
	const run = read && (await unlessRefused(builtGraph(runner, text)));
	if (!run || run.notes.some((note) => note.includes('may not be whole'))) return false;
	const needsRun = read.notes.some((note) => note.needsRun && note.text.startsWith('No h values'));
	const factsOf = (map) =>
		map.kind === 'grid'
			? { width: map.width, moves: map.moves, cells: [...map.cells].join('') }
			: { arcs: arcsOf(map).join(' '), h: needsRun ? '' : estimatesOf(map).join(' ') };
	expect.soft(factsOf(read.map), name).toEqual(factsOf(run.map));
	return true;
}

describe('the reader that runs nothing agrees with --run, or refuses', { timeout: 300_000 }, () => {
	test('on every Python file', async () => {
		let count = 0;
		for (const [path, text] of [...filesIn('tests', '.py'), ...filesIn('content', '.py')])
			count += Number(await compare(path, text));
		expect(count).toBeGreaterThan(80);
	});

	test('on the Python inside tests', async () => {
		const texts = new Set([...CHECKED_TEXTS, ...filesIn('tests', '.ts').flatMap(inlineIn)]);
		let count = 0;
		for (const text of texts)
			if (typeof text === 'string') count += Number(await compare(text, text));
		expect(count).toBeGreaterThan(40);
		expect(CHECKED_TEXTS.length).toBeGreaterThan(200);
	});
});

describe('--run', () => {
	const run = async (text, options) => (await builtGraph(runner, text, 'Test', options)).map;

	test.for(GRAPH_FILES)('takes the graph of $name', async ({ text, arcs }) => {
		expect(arcsOf(await run(text))).toEqual(arcs);
	});

	test('heeds --graph', async () => {
		const text = `graph = {'S': ['G']}\nbig = {'A': ['B', 'C'], 'B': ['C']}\nroads = [(0, 1, 5)]
def bfs(graph, start): return graph[start]\nbfs(big, 'A')`;
		expect(arcsOf(await run(text, { graph: 'big' }))).toHaveLength(3);
		expect(arcsOf(await run(text.replace("['G']", "['G'], 'G': []"), { graph: 'graph' }))).toEqual([
			'S>G:1'
		]);
		expect(arcsOf(await run(text, { graph: 'roads', directed: true }))).toEqual(['0>1:5']);
		await expect(run(text, { graph: 'other' })).rejects.toThrow(/no graph in "other".*--graph/);
	});

	test('takes h for the goal from a table by goal', async () => {
		const { text } = GRAPH_FILES.find(({ name }) => name.startsWith('h_by_goal_named'));
		expect(estimatesOf(await run(text))).toEqual(['A=3', 'S=5']);
	});
});
