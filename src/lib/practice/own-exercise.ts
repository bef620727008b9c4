// A sheet and a key from a teacher's own graph.
import { readOptions } from '../base/option.ts';
import { Refusal } from '../base/refusal.ts';
import { GraphBuilder } from '../maps/graph-builder.ts';
import { quickLayout } from '../maps/layouts/thumbnail.ts';
import type { GraphMap, SearchMap } from '../maps/model.ts';
import { prepareRun, runOn } from '../maps/run.ts';
import type { Run, RunOptions } from '../maps/run.ts';
import { TRIP } from '../maps/trip.ts';
import type { GraphWorld } from '../maps/worlds/graph.ts';
import { MISTAKES } from '../search/mistakes.ts';
import { SETTINGS, resolveSettings } from '../search/settings.ts';
import { counted } from '../teach/numbers.ts';
import { reportStep } from '../teach/report.ts';
import { refuseUnsuited } from '../teach/tables/layouts.ts';
import type { LayoutName } from '../teach/tables/layouts.ts';
import { conventionsIn, describe } from './exercise.ts';
import type { Exercise } from './exercise.ts';
import { FEATURES } from './features.ts';
import { BY_NAME } from './task.ts';

const MOST = { nodes: 26, edges: 60, steps: 40 };

/** Why a map cannot be drawn on a sheet, if it cannot. */
export function whyNotOnPaper(map: SearchMap): string | undefined {
	if (map.kind !== 'graph' || map.edges.line)
		return `A sheet needs a graph of nodes and edges with no lines, and ${map.name} is not one.`;
	const [nodes, edges] = [map.nodes.id.length, map.edges.from.length];
	if (nodes <= MOST.nodes && edges <= MOST.edges) return undefined;
	return `A sheet has room for ${MOST.nodes} nodes and ${MOST.edges} edges, and ${map.name} has ${counted(nodes, 'node')} and ${counted(edges, 'edge')}.`;
}

/** Of the options, it takes the trip, the layout, and the conventions that a sheet can state. */
export function exerciseOn(
	map: SearchMap,
	options: RunOptions & { table?: LayoutName } = {}
): Exercise {
	const fault = whyNotOnPaper(map);
	if (fault) throw new Refusal(fault);
	const conventions = conventionsIn(readOptions(SETTINGS, options));
	const settings = { ...resolveSettings(conventions), maxSteps: MOST.steps };
	refuseUnsuited(settings, options.table);
	const printed = asPrinted(prepareRun(map, { ...readOptions(TRIP, options), ...settings }));
	const own = runOn(printed, settings);
	if (own.trace.status === 'limit') {
		throw new Refusal(
			`This search takes more than ${MOST.steps} steps, which is too many for a sheet. Choose a nearer goal, or another value of duplicates.`
		);
	}
	if (own.trace.status === 'negative-cycle')
		throw new Refusal('This graph has a cycle of negative cost, so the search has no answer.');
	// "In alphabetical order" is the shortest rule to print, where it changes nothing.
	const byName = runOn(printed, { ...settings, neighbors: BY_NAME[settings.neighbors] });
	const run = stepsOf(byName) === stepsOf(own) ? byName : own;
	return describe(run, FEATURES.mistakes.lacks(settings) ? [] : ['mistakes'], options.table);
}

/** For the teacher: the wrong ideas that her graph lets pass. Nothing for a search that has none. */
export function verdictOn({ key: { mistakes } }: Exercise): string | undefined {
	if (!mistakes) return undefined;
	const missed = mistakes.filter((it) => !it.caught).map((it) => MISTAKES[it.mistake].does);
	if (missed.length === 0) return `This graph catches all ${mistakes.length} common mistakes.`;
	return `This graph misses ${missed.length} of the ${mistakes.length} common mistakes. You would get the right order and route from a student who ${missed.join('; or who ')}.`;
}

function stepsOf(run: Run): string {
	return JSON.stringify(Array.from({ length: run.length }, (_, at) => reportStep(run, at + 1)));
}

/** The graph as the student sees it, so that the key is worked from the very numbers on the sheet. */
function asPrinted({ space, usesHeuristic }: Run): GraphMap {
	const world = space.world as GraphWorld;
	const { map, costs } = world;
	const labels = map.nodes.id.map((_, place) => world.label(place));
	const names = new Set(labels).size === labels.length ? labels : map.nodes.id;
	const { x, y } = quickLayout(map)!;
	const rounded = (value: number, figures: number): number =>
		Number.isInteger(value) ? value : Number(value.toPrecision(figures));
	const hOf = (place: number): number =>
		rounded(space.heuristic(place), space.heuristicName === 'table' ? 6 : 4);

	const builder = new GraphBuilder();
	names.forEach((name, place) => {
		if (!world.exists(place)) return;
		builder.node(name, { x: x[place], y: -y[place], h: usesHeuristic ? hOf(place) : undefined });
	});
	map.edges.from.forEach((from, edge) => {
		if (costs[edge] === Infinity) return;
		const facts = { cost: rounded(costs[edge], 6), directed: map.edges.oneWay[edge] === 1 };
		builder.edge(names[from], names[map.edges.to[edge]], facts);
	});
	const { name, credit, directed } = map;
	const [start, ...goals] = [space.startPlace, ...space.goalPlaces].map((place) => names[place]);
	return builder.build({ name, credit, directed, start, goals });
}
