import { misspelt, nearMisses, optionsIn } from '../base/misspelling.ts';
import { readOptions } from '../base/option.ts';
import { Refusal } from '../base/refusal.ts';
import type { Settings } from '../search/settings.ts';
import { fromMapFile } from './from-map-file.ts';
import { GRID_RECIPE, field, maze, terrain, trap } from './grids.ts';
import type { Grid, GridRecipe } from './grids.ts';
import type { GraphMap, SearchMap } from './model.ts';
import { NameIndex } from './names.ts';

export interface BuiltIn {
	title: string;
	group: 'Graphs' | 'Grids' | 'Puzzles';
	summary: string;
	load(recipe: GridRecipe): Promise<SearchMap>;
}

function fromContent(
	title: string,
	summary: string,
	file: () => Promise<{ default: unknown }>,
	extras?: Pick<GraphMap, 'heuristicTitle'>
): BuiltIn {
	let map: SearchMap | undefined;
	const load = async (): Promise<SearchMap> =>
		(map ??= { ...fromMapFile((await file()).default), ...extras });
	return { title, group: 'Graphs', summary, load };
}

function generated(title: string, summary: string, make: (recipe: GridRecipe) => Grid): BuiltIn {
	const load = async (recipe: GridRecipe): Promise<SearchMap> => ({
		...make(recipe),
		name: title,
		description: summary
	});
	return { title, group: 'Grids', summary, load };
}

function puzzle(map: SearchMap & { description: string }): BuiltIn {
	return { title: map.name, group: 'Puzzles', summary: map.description, load: async () => map };
}

/** What a link, an element or a command means when it names no map. */
export const DEFAULT_MAP = 'romania';
/** What a page shows when it is opened with no link. */
export const OPENING_MAP = 'romania-textbook';

/** The maps that are made for one algorithm. On any other, the choice is the user's. */
export const SUITED = new Map<string, Settings['algorithm']>([
	['tree', 'level-order'],
	['detour', 'astar'],
	['refund', 'bellman-ford'],
	['money-pump', 'bellman-ford'],
	['8-puzzle', 'astar'],
	['tour', 'astar']
]);

export const BUILT_IN = new Map<string, BuiltIn>(
	Object.entries({
		romania: fromContent(
			'Romania (41 roads)',
			'20 cities and 41 roads, each as long as its great circle.',
			() => import('../../../content/maps/romania.json')
		),
		'romania-textbook': fromContent(
			'Romania (textbook)',
			'Russell and Norvig’s 23 roads, with their table of distances to Bucharest.',
			() => import('../../../content/maps/romania-textbook.json'),
			{ heuristicTitle: 'Straight-line distance' }
		),
		tube: fromContent(
			'London Underground',
			'Eleven lines, in minutes, with a penalty for changing.',
			() => import('../../../content/maps/tube.json')
		),
		tree: fromContent(
			'Small tree',
			'Seven nodes on four levels.',
			() => import('../../../content/maps/tree.json')
		),
		detour: fromContent(
			'Detour',
			'An admissible but inconsistent heuristic, which makes A* reopen a node.',
			() => import('../../../content/maps/detour.json')
		),
		refund: fromContent(
			'Refund',
			'One negative cost, which leads Dijkstra’s algorithm astray.',
			() => import('../../../content/maps/refund.json')
		),
		'money-pump': fromContent(
			'Money pump',
			'A negative cycle, so that no route is the cheapest.',
			() => import('../../../content/maps/money-pump.json')
		),
		field: generated('Open field', 'No walls: ties and heuristics alone shape the search.', field),
		trap: generated('Concave trap', 'A cup of wall between the start and the goal.', trap),
		maze: generated('Maze', 'Winding corridors, where a distance is a poor guide.', maze),
		terrain: generated('Terrain', 'Ground that costs 1, 3 or 8 to enter.', terrain),
		'8-puzzle': puzzle({
			kind: 'puzzle',
			name: '8-puzzle',
			description: 'Slide eight tiles into order. Boards are made as the search reaches them.',
			unit: 'moves',
			start: '142658730',
			goals: ['012345678']
		}),
		tour: puzzle({
			kind: 'tour',
			name: 'Tour',
			description: 'The cheapest order in which to visit up to 12 points.'
		})
	})
);

/** The built-in map's own name, from one that is typed loosely. */
export function builtInName(typed: string): string {
	const names = [...BUILT_IN.keys()];
	return names[new NameIndex(names).find(typed, 'The map', 'a built-in map')];
}

/** A built-in map. `size` and `seed` shape the generated grids. */
export async function loadMap(name: string, recipe?: Partial<GridRecipe>): Promise<SearchMap> {
	if (typeof name !== 'string') throw new Refusal("A built-in map has a name, like 'romania'.");
	const options = optionsIn(recipe, 'size');
	const map = await BUILT_IN.get(builtInName(name))!.load(readOptions(GRID_RECIPE, options));
	const misses = map.kind === 'grid' ? nearMisses(options, Object.keys(GRID_RECIPE)) : [];
	const miss = misses.find(({ value }) => typeof value === 'number');
	if (miss) throw misspelt(miss);
	return map;
}
