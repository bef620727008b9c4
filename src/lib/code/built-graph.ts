import { Refusal, listed, quote, unlessRefused } from '../base/refusal.ts';
import { Ambiguity } from '../formats/ambiguity.ts';
import { Context } from '../formats/context.ts';
import { withDirection } from '../formats/direction.ts';
import { scan } from '../formats/programs/scan.ts';
import { storesOneWay, storingCode } from '../formats/programs/stored-way.ts';
import type { ReadOptions } from '../formats/reading-options.ts';
import { fromMapFile } from '../maps/from-map-file.ts';
import type { GraphMap, GridMap } from '../maps/model.ts';
import { sentence, whyEnded } from './judging/explain.ts';
import { askAbout } from './refusals.ts';
import type { Runner } from './runner.ts';
import { fileOf, mapOf } from './tasks.ts';

/** Runs a Python file, and takes the graph that it built. The notes are sentences. */
export async function builtGraph(
	runner: Runner,
	source: string,
	mapName = 'Untitled',
	{ graph: variable, directed }: ReadOptions = {}
): Promise<{ map: GraphMap | GridMap; notes: string[] }> {
	const { own, name, others, ending, isEdgeList, terrain } = await askAbout(runner, {
		job: 'graph',
		source,
		variable
	});
	const trouble = whyEnded(ending);
	if (!own && variable !== undefined && others.length > 0)
		throw new Ambiguity(`The program left no graph in ${quote(variable)}.`, 'graph', others);
	if (!own) {
		const why = trouble ? ` ${sentence(trouble)}` : '';
		throw new Refusal(`The program ran, and left no graph in any variable.${why}`);
	}
	// To pair an edge with its reverse would lose one of them once all are made one-way.
	const map = directed ? fromMapFile(fileOf(own, mapName)) : mapOf(own, mapName);
	const isTwoWay = isEdgeList && directed === undefined && !isFollowedOneWay(name, source);
	const notes = [
		`The graph is what the program left in ${name}.`,
		others.length > 0 && `Left out: ${listed(others)}.`,
		isTwoWay && 'It lists edges with no direction, which were read as two-way.',
		trouble && `${sentence(trouble)} The graph may not be whole.`
	];
	const said = notes.filter((note) => typeof note === 'string');
	if (map.kind === 'graph') return { map: isTwoWay ? withDirection(map, false) : map, notes: said };
	const cells = terrain ? Uint8Array.from(terrain) : map.cells;
	return { map: { ...map, cells, moves: 4 }, notes: said };
}

/** A list of edges has no direction of its own, even when run. The loops over it tell. */
function isFollowedOneWay(name: string, source: string): boolean {
	const program = unlessRefused(() => scan(source, new Context()));
	const loop = program && storingCode({ name, line: 0 }, program);
	return loop !== undefined && storesOneWay(loop) === true;
}
