// Whatever Pathstep prints as a graph can be pasted back.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../../src/cli/commands/all.ts';
import { parseCall } from '../../../src/cli/parse.ts';
import { readTyped } from '../../../src/lib/editor/typed-graph.ts';
import { tidy } from '../../../src/lib/formats/decode.ts';
import { printEdgeList } from '../../../src/lib/formats/print-edge-list.ts';
import { fromMapFile } from '../../../src/lib/maps/from-map-file.ts';
import { printMapFile, toMapFile } from '../../../src/lib/maps/map-file.ts';
import { graph } from './graphs.ts';
import { graphOf, read, summarize } from './summary.ts';

/** The same graph may list its nodes in another order. */
const facts = (map) => summarize(map).split(' ').sort();

async function expectBack(text, map) {
	expect(facts(await graphOf(text)), text).toEqual(facts(map));
	expect(facts(fromMapFile((await readTyped(text, true)).graph)), text).toEqual(facts(map));
}

async function exercise(...args) {
	const command = COMMANDS.get('exercise');
	return [...(await command.run(parseCall('exercise', command, args)))].join('');
}

test('the editor’s text, and the file that convert and debug print', async () => {
	await fc.assert(
		fc.asyncProperty(graph, async (map) => {
			await expectBack(printEdgeList(map), map);
			const file = printMapFile(toMapFile(map));
			// Any file is read with its accents in one form.
			if (file === tidy(file)) await expectBack(file, map);
		}),
		{ seed: 6, numRuns: Number(process.env.FORMAT_RUNS ?? 400) }
	);
});

test('an exercise, whole or in part, and the words for its picture', async () => {
	const algorithm = fc.constantFrom('astar', 'dijkstra', 'greedy', 'bfs', 'dfs');
	await fc.assert(
		fc.asyncProperty(fc.integer({ min: 1, max: 9999 }), algorithm, async (seed, algorithm) => {
			const flags = ['--seed', `${seed}`, '--algorithm', algorithm];
			const file = JSON.parse(await exercise(...flags, '--format', 'json')).exercises[0].map;
			const [whole, map] = [await exercise(...flags), fromMapFile(file)];
			const sheet = whole.slice(0, whole.indexOf('Key to'));
			const graphAlone = sheet.slice(sheet.indexOf('  Edges'));
			const bare = { ...map, start: undefined, goals: undefined };
			await expectBack(whole, map);
			await expectBack(sheet, map);
			await expectBack(graphAlone, bare);
			await expectBack(graphAlone.replace(/ +/g, ' '), bare);
			await expectBack(graphAlone.replace('Edges', ''), bare);

			const edges = file.edges.map(({ from, to, cost }) => `${from} to ${to} ${cost}`);
			const h = map.nodes.h && file.nodes.map(({ id, h }) => `${id} ${h}`);
			await expectBack(
				`Edges: ${edges.join(', ')}. ${h ? `Estimates: ${h.join(', ')}.` : ''}`,
				bare
			);
		}),
		{ seed: 7, numRuns: 25 }
	);
});

test('several exercises are not run together', async () => {
	expect(await read(await exercise('--count', '2'))).toMatch(/^refused: .*second exercise/);
});
