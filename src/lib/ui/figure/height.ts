import { TABS } from '../panels/tabs.ts';
import type { Plan } from './options.ts';

/** In em: the sentence and the controls, which always show. */
const CONTROLS = 7;
const MAP = 27;
const SIDE = new Map([
	['queue', 13],
	['closed', 5],
	['counters', 3]
]);
const TAB = 20;
const PREDICTION = 27;
const SETUP = 4.5;
/** A comparison with one row of panes, and with two. */
const COMPARISON = [42, 48];

/** The height, in em, that suits a figure whose panels lie beside its map. */
export function heightOf({ panels, scenario, with: runs }: Plan): number {
	if (runs.length > 0) return COMPARISON[runs.length > 2 ? 1 : 0];
	const lists = panels.reduce((sum, name) => sum + (SIDE.get(name) ?? 0), 0);
	const tabs = panels.some((name) => TABS.has(name)) ? TAB : 0;
	const side = (scenario.predict ?? 'no') === 'no' ? lists + tabs : PREDICTION;
	const body = Math.max(side, panels.includes('map') ? MAP : 0);
	return body + CONTROLS + (panels.includes('setup') ? SETUP : 0);
}
