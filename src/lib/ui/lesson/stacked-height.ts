import type { Plan } from '../figure/options.ts';
import { TABS } from '../panels/tabs.ts';

/** In em. The controls include a spare line, so that a long sentence does not move the text below. */
const CONTROLS = 12.8;
const PANELS = new Map([
	['map', 20.6],
	['queue', 13.6],
	['closed', 6],
	['counters', 3],
	['setup', 9]
]);
const TAB = 22;
const PREDICTION = 22;
/** Two runs fit in a row. */
const COMPARISON = { oneRow: 50, twoRows: 66 };

/** The height, in em, of a figure on a phone, where its panels lie under its map. */
export function stackedHeightOf({ panels, scenario, with: runs }: Plan): number {
	if (runs.length > 0) return runs.length > 2 ? COMPARISON.twoRows : COMPARISON.oneRow;
	const isPredicting = (scenario.predict ?? 'no') !== 'no';
	if (isPredicting) return CONTROLS + PANELS.get('map')! + PREDICTION;
	const tabs = panels.some((name) => TABS.has(name)) ? TAB : 0;
	return panels.reduce((sum, name) => sum + (PANELS.get(name) ?? 0), CONTROLS + tabs);
}
