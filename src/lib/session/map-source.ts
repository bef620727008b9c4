import { Refusal, quote } from '../base/refusal.ts';
import { DEFAULT_MAP, loadMap } from '../maps/built-in.ts';
import { GRID_RECIPE } from '../maps/grids.ts';
import type { SearchMap } from '../maps/model.ts';
import { holdsNegativeCost } from '../maps/negative-costs.ts';
import { refusesNegative, resolveSettings } from '../search/settings.ts';
import { loadSaved, savedIds } from '../storage/map-store.ts';
import { packMap, unpackMap } from '../storage/packing.ts';
import { MAP_CHOICE, agreeOn } from './scenario.ts';
import type { MapChoice, Scenario } from './scenario.ts';

/** The choice that names no map: what a scenario has while its own map cannot be linked to. */
export const NO_CHOICE: MapChoice = { map: undefined, data: undefined, saved: undefined };

export async function mapFor(scenario: Scenario): Promise<SearchMap> {
	if (scenario.data !== undefined) return unpackMap(scenario.data);
	if (scenario.saved === undefined) return loadMap(scenario.map ?? DEFAULT_MAP, scenario);
	const { saved, map } = await loadSaved(scenario.saved);
	if (!map) throw new Refusal(`${quote(saved.name)} has no nodes yet. Edit it from “My maps”.`);
	savedIds.set(map, Promise.resolve(scenario.saved));
	return map;
}

/** How a link can name a map that is not built in: packed if it fits, and else by its saved id. */
export async function choiceFor(map: SearchMap): Promise<MapChoice> {
	if (map.kind !== 'graph' && map.kind !== 'grid') return NO_CHOICE;
	const data = await packMap(map);
	return { ...NO_CHOICE, data, saved: data === undefined ? await savedIds.get(map) : undefined };
}

/** The options, changed as far as is needed for a search to run on a map with negative numbers. */
export function runnable(map: SearchMap, options: Scenario = {}): Scenario {
	if (map.kind !== 'graph') return options;
	const fitted: Scenario =
		holdsNegativeCost(map) && refusesNegative(resolveSettings(options))
			? { ...options, algorithm: 'bellman-ford' }
			: options;
	return map.nodes.h?.some((h) => h < 0) ? { ...fitted, heuristic: 'zero' } : fitted;
}

export function isUnnamed({ map, data, saved }: Scenario): boolean {
	return (map ?? data ?? saved) === undefined;
}

/** The scenario with one choice of map at most: none beside a map in hand, and else the default if need be. */
export function withChoice(scenario: Scenario, inHand?: SearchMap): Scenario {
	if (inHand) return { ...scenario, ...NO_CHOICE };
	const isBuiltIn = (scenario.data ?? scenario.saved) === undefined;
	return { ...scenario, map: isBuiltIn ? (scenario.map ?? DEFAULT_MAP) : undefined };
}

export function namesSameMap(a: Scenario, b: Scenario): boolean {
	return agreeOn(MAP_CHOICE, a, b) && agreeOn(GRID_RECIPE, a, b);
}
