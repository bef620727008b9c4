import { DEFAULT_MAP, loadMap } from '../maps/built-in.ts';
import { GRID_RECIPE } from '../maps/grids.ts';
import type { SearchMap } from '../maps/model.ts';
import { packMap, unpackMap } from './packing.ts';
import { MAP_CHOICE, agreeOn } from './scenario.ts';
import type { MapChoice, Scenario } from './scenario.ts';

/** The choice that names no map: what a scenario has while its own map cannot be linked to. */
export const NO_CHOICE: MapChoice = { map: undefined, data: undefined, saved: undefined };

export function mapFor(scenario: Scenario): Promise<SearchMap> {
	if (scenario.data !== undefined) return unpackMap(scenario.data);
	return loadMap(scenario.map ?? DEFAULT_MAP, scenario);
}

/** How a link can name a map that is not built in. */
export async function choiceFor(map: SearchMap): Promise<MapChoice> {
	if (map.kind !== 'graph' && map.kind !== 'grid') return NO_CHOICE;
	return { ...NO_CHOICE, data: await packMap(map) };
}

export function namesSameMap(a: Scenario, b: Scenario): boolean {
	return agreeOn(MAP_CHOICE, a, b) && agreeOn(GRID_RECIPE, a, b);
}
