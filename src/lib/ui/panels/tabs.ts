import type { Run } from '../../maps/run.ts';

export interface Tab {
	title: string;
	/** What it shows, as a tooltip. */
	about: string;
	/** Whether it gives away the order of the queue. */
	showsQueue?: boolean;
}

/** By the name that `panels` and `tab` use. */
export const TABS = new Map<string, Tab>(
	Object.entries({
		code: {
			title: 'Pseudocode',
			about: 'The algorithm, with the line that has just run'
		},
		route: {
			title: 'Route',
			about: 'The path found, leg by leg'
		},
		tree: {
			title: 'Tree',
			about: 'The search tree: every path generated so far'
		},
		table: {
			title: 'Table',
			about: 'The trace table: a row for each step',
			showsQueue: true
		},
		breaks: {
			title: 'Breakpoints',
			about: 'Where Play should pause'
		},
		audit: {
			title: 'Heuristic',
			about: 'Whether h is admissible and consistent'
		},
		hood: {
			title: 'Memory',
			about: 'The queue as it lies in memory',
			showsQueue: true
		}
	})
);

/** The parts that are not tabs, with their titles. */
export const PARTS = new Map([
	['setup', 'Setup bar'],
	['map', 'Map'],
	['queue', 'Open queue'],
	['closed', 'Closed set'],
	['counters', 'Counters']
]);

/** Every part of the debugger that can be left out. The sentence and the controls always show. */
export const PANELS = [...PARTS.keys(), ...TABS.keys()];

/** Those of the panels that a run has a use for. */
export function usedBy(run: Run, panels: string[]): string[] {
	return panels.filter((name) => name !== 'closed' || run.policy.hasClosedSet);
}

export const panelTitle = (name: string): string => PARTS.get(name) ?? TABS.get(name)!.title;
