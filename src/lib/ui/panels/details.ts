import type { Scenario } from '../../session/scenario.ts';

// On the site, the tabs, the counters and the heuristic's badge wait behind one button.

/** A link that speaks of a tab or a breakpoint shows them, unless its tab is "none". */
export function showsDetails({ tab, enlarge = 'no', break: breaks = [] }: Scenario): boolean {
	return tab !== 'none' && (tab !== undefined || enlarge !== 'no' || breaks.length > 0);
}

/** The change that shows them if they are hidden, and hides them if they show. */
export function toggleDetails(scenario: Scenario): Scenario {
	if (!showsDetails(scenario)) return { tab: 'code' };
	return { tab: scenario.break?.length ? 'none' : undefined, enlarge: undefined };
}
