/** Times the check of class-sized tables, beside another build if one is set: `npm run bench:check`. */
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fromMapFile } from '../src/lib/maps/from-map-file.ts';
import { runOn } from '../src/lib/maps/run.ts';
import { toMarkdown } from '../src/lib/teach/exports/markdown.ts';
import { OTHER_BUILD } from './other-build.ts';

const [ROUNDS, CHECKS] = [10, 3];

const H = { S: 17, A: 14, B: 13, C: 11, D: 10, E: 8, F: 6, H: 4, J: 3, G: 0 };
const EDGES = 'SA3 SB7 SC9 AB2 AD8 BC3 BD4 BE9 CE4 DE6 DF5 EF8 EH6 FH7 FJ4 HG9 JG5 HJ3';
const FILE = {
	pathstep: 1,
	start: 'S',
	goals: ['G'],
	nodes: Object.entries(H).map(([id, h]) => ({ id, h })),
	edges: EDGES.split(' ').map(([from, to, cost]) => ({ from, to, cost: Number(cost) }))
};

/** Tables that every version can read. A hand leaves out the row before the first step. */
function answers(): [name: string, options: object, text: string][] {
	const map = fromMapFile(FILE);
	const byHand = (text: string): string =>
		text.replace(/^\| 0 .*\n/m, '').replace('| Step | Node |', '| Iteration | Current |');
	const dijkstra = { algorithm: 'dijkstra' } as const;
	const tables: [string, object, string][] = [
		['A*, as exported', {}, toMarkdown(runOn(map))],
		['Dijkstra, as exported', dijkstra, toMarkdown(runOn(map, dijkstra))],
		['A*, by hand', {}, byHand(toMarkdown(runOn(map)))],
		['distances, by hand', dijkstra, byHand(toMarkdown(runOn(map, dijkstra), 'distances'))]
	];
	return tables.flatMap(([name, options, text]) => [
		[name, options, text],
		[`${name}, a wrong number`, options, text.replace(/(?<=[( ])14\b/, '15')],
		[`${name}, a wrong step`, options, text.replace(/^(\| 3 \| )B/m, '$1C')]
	]);
}

async function checkerOf(root: string): Promise<(options: object, text: string) => boolean> {
	const from = (path: string) => import(pathToFileURL(join(resolve(root), 'src/lib', path)).href);
	// Before 0.2.0, practice was a part of teach.
	const folder = existsSync(join(root, 'src/lib/practice')) ? 'practice' : 'teach/practice';
	const { checkAnswer } = await from(`${folder}/check.ts`);
	const map = (await from('maps/from-map-file.ts')).fromMapFile(FILE);
	return (options, text) => checkAnswer(map, options, text).correct;
}

const checkers = await Promise.all(['.', ...(OTHER_BUILD ? [OTHER_BUILD] : [])].map(checkerOf));
const rows = answers().map(([name, options, text]) => {
	// The builds take turns, and each counts its best round, so that a busy moment favours neither.
	const best = checkers.map(() => Infinity);
	for (let round = 0; round < ROUNDS; round++) {
		checkers.forEach((check, at) => {
			const start = performance.now();
			for (let count = 0; count < CHECKS; count++) check(options, text);
			best[at] = Math.min(best[at], (performance.now() - start) / CHECKS);
		});
	}
	const [own, other] = best;
	return {
		table: name,
		right: checkers.map((check) => check(options, text)).join(', '),
		ms: own.toFixed(2),
		...(other && { 'other build': other.toFixed(2), ratio: (own / other).toFixed(2) })
	};
});
console.table(rows);
