import { DEFAULT_MAP } from '../maps/built-in.ts';
import { GRID_RECIPE } from '../maps/grids.ts';
import type { GridRecipe } from '../maps/grids.ts';
import { VIEW_TITLES } from '../maps/layouts/layout.ts';
import type { ViewName } from '../maps/layouts/layout.ts';
import { RUN_OPTIONS } from '../maps/run.ts';
import type { RunOptions } from '../maps/run.ts';
import { readPairs, toPairs } from '../base/option.ts';
import type { OptionTable } from '../base/option.ts';
import { TABLE_OPTION } from '../teach/tables/layouts.ts';
import type { LayoutName } from '../teach/tables/layouts.ts';

/** Which map: a built-in one by name, one packed into `data`, or one saved in this browser. */
export interface MapChoice {
	map: string | undefined;
	data: string | undefined;
	saved: string | undefined;
}

/** How a run is shown. None of this changes the search. */
export interface Display {
	view: ViewName | undefined;
	shade: 'state' | 'g' | 'h' | 'f' | 'order';
	hideLine: string[];
	tiles: 'no' | 'yes';
	tab: string | undefined;
	table: LayoutName | undefined;
	enlarge: 'no' | 'beside' | 'instead';
	break: string[];
	predict: 'no' | 'node' | 'numbers';
}

export interface Position {
	step: number;
	event: number | undefined;
	pauseAt: number | undefined;
}

/** All that a link holds, as plain data. */
export type Scenario = RunOptions & Partial<MapChoice & GridRecipe & Display & Position>;

export const MAP_CHOICE: OptionTable<MapChoice> = {
	map: {
		title: 'Map',
		help: `A built-in map. Left out, it is ${DEFAULT_MAP}.`,
		kind: 'text',
		placeholder: 'NAME',
		default: undefined
	},
	data: {
		title: 'Packed map',
		help: 'A map of one’s own, deflated and in base64url.',
		kind: 'text',
		placeholder: 'DATA',
		default: undefined
	},
	saved: {
		title: 'Saved map',
		help: 'A map in this browser’s “My maps”.',
		kind: 'text',
		placeholder: 'ID',
		default: undefined
	}
};

export const DISPLAY: OptionTable<Display> = {
	view: {
		title: 'View',
		help: 'How a graph is drawn, of the ways that it allows.',
		kind: 'choice',
		choices: VIEW_TITLES,
		default: undefined
	},
	shade: {
		title: 'Shade by',
		help: 'What colours a grid’s cells.',
		kind: 'choice',
		choices: { state: 'State', g: 'g', h: 'h', f: 'f', order: 'Order' },
		default: 'state'
	},
	hideLine: {
		title: 'Hidden line',
		help: 'Leaves a line out of the picture, though not out of the search.',
		kind: 'list',
		placeholder: 'LINE',
		default: []
	},
	tiles: {
		title: 'Street map',
		help: 'Fetches OpenStreetMap tiles to lie under a geographic view.',
		kind: 'choice',
		choices: { no: 'Off', yes: 'From OpenStreetMap' },
		default: 'no'
	},
	tab: {
		title: 'Tab',
		help: 'The panel that is open beside the map.',
		kind: 'text',
		placeholder: 'NAME',
		default: undefined
	},
	...TABLE_OPTION,
	enlarge: {
		title: 'Enlarge',
		help: 'Gives the open tab more room: beside the map, or instead of it.',
		kind: 'choice',
		choices: { no: 'Under the queue', beside: 'Beside the map', instead: 'In place of the map' },
		default: 'no'
	},
	break: {
		title: 'Breakpoint',
		help: 'Pauses at a line of the code, an event at a node, or a condition.',
		kind: 'list',
		placeholder: 'BREAKPOINT',
		default: []
	},
	predict: {
		title: 'Predict',
		help: 'Asks for each step before it is shown.',
		kind: 'choice',
		choices: { no: 'Off', node: 'The next node', numbers: 'The node and its numbers' },
		default: 'no'
	}
};

const POSITION: OptionTable<Position> = {
	pauseAt: {
		title: 'Pause at',
		help: 'The step at which a runaway search is paused.',
		kind: 'number',
		min: 1,
		whole: true,
		default: undefined
	},
	step: {
		title: 'Step',
		help: 'The step on show, or "end".',
		kind: 'number',
		min: 0,
		whole: true,
		default: 0
	},
	event: {
		title: 'Event',
		help: 'The event on show within that step, from 1.',
		kind: 'number',
		min: 1,
		whole: true,
		default: undefined
	}
};

export const SCENARIO = { ...MAP_CHOICE, ...GRID_RECIPE, ...RUN_OPTIONS, ...DISPLAY, ...POSITION };

/** From a link's keys or an element's attributes. A bad key or value is refused. */
export function readScenario(pairs: Iterable<readonly [string, string]>): Scenario {
	const spelled = [...pairs].map(([key, value]): [string, string] =>
		key === 'step' && value === 'end' ? [key, 'Infinity'] : [key, value]
	);
	return readPairs(SCENARIO, spelled);
}

export function scenarioPairs(scenario: Scenario): [string, string][] {
	return toPairs(SCENARIO, scenario);
}

/** The pairs in a link's fragment, with or without its "#". */
export function fragmentPairs(fragment: string): [string, string][] {
	return [...new URLSearchParams(fragment.replace(/^#/, ''))];
}

/** A fragment without its "#". Commas stay as they are, so that a cell reads as 3,4. */
export function toFragment(pairs: [string, string][]): string {
	return new URLSearchParams(pairs).toString().replaceAll('%2C', ',');
}

/** Whether two scenarios agree on all of a table's options. */
export function agreeOn<T>(table: OptionTable<T>, a: Partial<T>, b: Partial<T>): boolean {
	return JSON.stringify(toPairs(table, a)) === JSON.stringify(toPairs(table, b));
}
