import type { Component } from 'svelte';
import PseudocodePanel from './PseudocodePanel.svelte';
import type { PanelProps } from './props.ts';

export interface Tab {
	title: string;
	/** What it shows, as a tooltip. */
	about: string;
	/** Whether it gives away the order of the queue. */
	showsQueue?: boolean;
	/** The first screen's tab is at hand. The others load when they are opened. */
	load(): { default: Component<PanelProps> } | Promise<{ default: Component<PanelProps> }>;
}

/** By the name that `panels` and `tab` use. */
export const TABS = new Map<string, Tab>(
	Object.entries({
		code: {
			title: 'Pseudocode',
			about: 'The algorithm, with the line that has just run',
			load: () => ({ default: PseudocodePanel })
		},
		route: {
			title: 'Route',
			about: 'The path found, leg by leg',
			load: () => import('./RoutePanel.svelte')
		},
		tree: {
			title: 'Tree',
			about: 'The search tree: every path generated so far',
			load: () => import('./TreePanel.svelte')
		},
		table: {
			title: 'Table',
			about: 'The trace table: a row for each step',
			showsQueue: true,
			load: () => import('./TablePanel.svelte')
		},
		breaks: {
			title: 'Breakpoints',
			about: 'Where Play should pause',
			load: () => import('./BreaksPanel.svelte')
		},
		audit: {
			title: 'Heuristic',
			about: 'Whether h is admissible and consistent',
			load: () => import('../audit/AuditPanel.svelte')
		},
		hood: {
			title: 'Memory',
			about: 'The queue as it lies in memory',
			showsQueue: true,
			load: () => import('./HoodPanel.svelte')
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

export const panelTitle = (name: string): string => PARTS.get(name) ?? TABS.get(name)!.title;
