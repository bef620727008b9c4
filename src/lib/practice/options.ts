import { readOptions } from '../base/option.ts';
import type { Option, OptionTable } from '../base/option.ts';
import type { SearchMap } from '../maps/model.ts';
import { prepareRun } from '../maps/run.ts';
import type { EngineRun, RunOptions } from '../maps/run.ts';
import { SETTINGS } from '../search/settings.ts';
import type { Settings } from '../search/settings.ts';
import type { LayoutName } from '../teach/tables/layouts.ts';

/** The choices that a check has and a search has not. */
export interface Leeway {
	ties: Settings['ties'] | 'any';
	neighbors: Settings['neighbors'] | 'any';
	listGoal: 'yes' | 'no';
}

export type CheckOptions = Omit<RunOptions, keyof Leeway> & Partial<Leeway & { table: LayoutName }>;

const orAny = <T>(option: Option<T>): Option<T | 'any'> => ({
	...option,
	kind: 'choice',
	choices: { ...('choices' in option && option.choices), any: 'Any will do' }
});

export const CHECK_OPTIONS: OptionTable<Leeway> = {
	ties: orAny(SETTINGS.ties),
	neighbors: orAny(SETTINGS.neighbors),
	listGoal: {
		title: 'List the goal',
		help: 'Whether the order includes the goal, which is taken but not expanded.',
		kind: 'choice',
		choices: { yes: 'Yes', no: 'No' },
		default: 'yes'
	}
};

/** A search that has not begun, with the defaults wherever any choice will do. */
export function prepareCheck(
	map: SearchMap,
	options: CheckOptions
): { fresh: EngineRun; leeway: Leeway } {
	const leeway = readOptions(CHECK_OPTIONS, options);
	const ties = leeway.ties === 'any' ? undefined : leeway.ties;
	const neighbors = leeway.neighbors === 'any' ? undefined : leeway.neighbors;
	return { fresh: prepareRun(map, { ...options, ties, neighbors }), leeway };
}
