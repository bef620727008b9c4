import type { Component } from 'svelte';
import audit from '../audit/AuditPanel.svelte';
import breaks from './BreaksPanel.svelte';
import hood from './HoodPanel.svelte';
import code from './PseudocodePanel.svelte';
import route from './RoutePanel.svelte';
import table from './TableTab.svelte';
import tree from './TreePanel.svelte';
import type { PanelProps } from './props.ts';

/** What fills each of `TABS`. Apart from them, so that reading a figure's options loads no panel. */
export const TAB_PANELS: Record<string, Component<PanelProps>> = {
	code,
	route,
	tree,
	table,
	breaks,
	audit,
	hood
};
