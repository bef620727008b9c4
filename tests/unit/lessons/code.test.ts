// The code that lessons offer to copy expands the same nodes as the engine, and finds the same route.
import { readFileSync, readdirSync } from 'node:fs';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { loadPyodide } from 'pyodide';
import { describe, expect, test, vi } from 'vitest';
import { fromMapFile } from '../../../src/lib/maps/from-map-file.ts';
import { outcomeOf } from './read.ts';

/** What each program takes and gives, and the conventions that it follows. */
const PROGRAMS = {
	bfs: {},
	dfs: {},
	iddfs: { options: { duplicates: 'acyclic' } },
	'depth-limited': { options: { duplicates: 'acyclic' } },
	dijkstra: { hasCosts: true, hasHeap: true },
	astar: { hasCosts: true, hasHeap: true, hasH: true },
	greedy: { hasCosts: true, hasHeap: true, hasH: true, options: { duplicates: 'first' } },
	'bellman-ford': { hasCosts: true, leastCost: -3, expandsGoal: true },
	idastar: { hasCosts: true, hasH: true, options: { duplicates: 'acyclic' } },
	beam: { hasH: true },
	'hill-climbing': { hasH: true },
	'branch-and-bound': { hasCosts: true, hasH: true }
};
const CYCLE = 'negative cycle';

/** With ties, loops, dead ends, any h, and trips that have no route or start at the goal. */
function tripsFor({ hasCosts, leastCost = 0 }) {
	const names = ['D', 'A', 'G', 'C', 'F', 'B', 'E'];
	const node = fc.constantFrom(...names);
	const cost = fc.integer({ min: leastCost, max: 9 });
	const neighbours = fc.uniqueArray(node, { maxLength: 4 });
	const costed = fc.dictionary(node, cost, { maxKeys: 4, noNullPrototype: true });
	const table = (value) => fc.record(Object.fromEntries(names.map((name) => [name, value])));
	const graph = table(hasCosts ? costed : neighbours);
	const trip = fc.record({ graph, h: table(fc.nat(9)), start: node, goal: node });
	return fc.sample(trip, { seed: 11, numRuns: 200, unbiased: true });
}

function byTheEngine(algorithm, { graph, h, start, goal }, heapTies) {
	const { hasCosts, hasHeap, expandsGoal, options } = PROGRAMS[algorithm];
	const edges = Object.entries(graph).flatMap(([from, out]) =>
		hasCosts
			? Object.entries(out).map(([to, cost]) => ({ from, to, cost }))
			: out.map((to) => ({ from, to }))
	);
	const nodes = Object.keys(graph).map((id) => ({ id, h: h[id] }));
	const map = fromMapFile({ pathstep: 1, directed: true, nodes, edges, start, goals: [goal] });
	const ties = hasHeap ? heapTies : 'fifo';
	const { status, order, path, cost } = outcomeOf(map, { algorithm, ties, ...options });
	if (status === 'negative-cycle') return CYCLE;
	const expanded = order.filter((node) => expandsGoal || node !== goal);
	return { expanded, found: path && (hasCosts ? { path, cost } : path) };
}

const python = await loadPyodide();
const runPython = python.runPython(`
import contextlib, io, json

class Watched(dict):
    def __getitem__(self, node):
        self.expanded.append(node)
        return super().__getitem__(node)

def run(source, name, calls):
    scope, printed, results = {}, io.StringIO(), []
    with contextlib.redirect_stdout(printed):
        exec(source, scope)
    for graph, *rest in json.loads(calls):
        graph = Watched(graph)
        graph.expanded = []
        try:
            found = scope[name](graph, *rest)
        except ValueError as error:
            results.append(str(error))
            continue
        if isinstance(found, tuple):
            found = {"path": found[0], "cost": found[1]}
        results.append({"expanded": graph.expanded, "found": found})
    return json.dumps({"printed": printed.getvalue(), "results": results})

run`);

const sourceOf = (file) => readFileSync(`content/listings/${file}`, 'utf8');

/** Each runs a program's own example, then the calls. A heap of tuples breaks ties by name. */
const LANGUAGES = {
	py: {
		heapTies: 'name',
		run: async (name, calls) =>
			JSON.parse(
				runPython(sourceOf(`${name}.py`), name.replaceAll('-', '_'), JSON.stringify(calls))
			)
	},
	ts: {
		heapTies: 'fifo',
		async run(name, calls) {
			const log = vi.spyOn(console, 'log').mockImplementation(() => {});
			const [search] = Object.values(await import(`../../../content/listings/${name}.ts`));
			const printed = inspect(log.mock.lastCall[0]);
			log.mockRestore();
			const results = calls.map(([graph, ...rest]) => {
				const expanded = [];
				const watched = new Proxy(graph, { get: (_, node) => (expanded.push(node), graph[node]) });
				try {
					return { expanded, found: search(watched, ...rest) };
				} catch (error) {
					return error.message;
				}
			});
			return { printed, results };
		}
	}
};

test('every file is tested', () => {
	const files = Object.keys(PROGRAMS).flatMap((name) => [`${name}.py`, `${name}.ts`]);
	expect(readdirSync('content/listings').sort()).toEqual(files.sort());
});

describe.each(Object.entries(PROGRAMS))('%s', (name, program) => {
	test.each(Object.entries(LANGUAGES))('in .%s', async (extension, { heapTies, run }) => {
		const trips = tripsFor(program);
		const calls = trips.map(({ graph, h, start, goal }) =>
			program.hasH ? [graph, h, start, goal] : [graph, start, goal]
		);
		const { printed, results } = await run(name, calls);
		trips.forEach((trip, at) =>
			expect(results[at], JSON.stringify(trip)).toEqual(byTheEngine(name, trip, heapTies))
		);
		const endings = new Set(results.map((it) => (it === CYCLE ? it : it.found !== null)));
		expect(endings.size).toBe(program.leastCost ? 3 : 2);

		const lastComment = sourceOf(`${name}.${extension}`).trim().split('\n').at(-1);
		expect(printed.replace(/\s/g, '')).toBe(lastComment.replace(/[\s#/]/g, ''));
	});
});
