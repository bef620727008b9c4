import { readOptions } from '../base/option.ts';
import type { OptionTable } from '../base/option.ts';
import { ALGORITHMS } from './algorithms.ts';
import type { AlgorithmName } from './algorithms.ts';
import { NEIGHBOR_ORDERS } from './conventions/neighbors.ts';
import { CONVENTIONS } from './conventions/options.ts';
import type { Conventions } from './conventions/options.ts';
import type { Policy } from './conventions/policy.ts';
import { allowsNegative, usesHeuristic } from './search.ts';

export interface Settings extends Conventions {
	algorithm: AlgorithmName;
}

/** Settings as a caller gives them: any may be left out. */
export type SearchOptions = Partial<Omit<Settings, 'reopen'>> & {
	reopen?: Settings['reopen'] | boolean;
};

export const SETTINGS: OptionTable<Settings> = {
	algorithm: {
		title: 'Algorithm',
		help: 'Which entry comes off the open queue next.',
		kind: 'choice',
		choices: Object.fromEntries(Object.entries(ALGORITHMS).map(([name, it]) => [name, it.title])),
		default: 'astar'
	},
	...CONVENTIONS
};

export function policyOf(settings: Settings): Policy {
	return ALGORITHMS[settings.algorithm].policy(settings);
}

export function refusesNegative(settings: Settings): boolean {
	return !allowsNegative(ALGORITHMS[settings.algorithm], settings);
}

/** Whether h plays any part: in the algorithm's choices, or only in the order of neighbours. */
export function needsHeuristic({ algorithm, neighbors }: Settings): boolean {
	return NEIGHBOR_ORDERS[neighbors].usesHeuristic ?? usesHeuristic(ALGORITHMS[algorithm]);
}

/** Whether a setting makes any difference, given the others. */
export function isUsed(name: keyof Settings, settings: Settings): boolean {
	const { uses, ignoresCosts, handlesNegative } = ALGORITHMS[settings.algorithm];
	if (name === 'algorithm' || name === 'neighbors' || name === 'maxSteps') return true;
	if (name === 'negative') return !ignoresCosts && !handlesNegative;
	if (name === 'reopen' && policyOf(settings).reopens === undefined) return false;
	return uses.includes(name);
}

/** Checks the options, fills in defaults, and resets those that the algorithm has no use for. */
export function resolveSettings(options: SearchOptions = {}): Settings {
	const given = readOptions(SETTINGS, options);
	const settings: Record<string, unknown> = { ...given };
	for (const name of Object.keys(CONVENTIONS) as (keyof Conventions)[]) {
		if (!isUsed(name, given)) settings[name] = CONVENTIONS[name].default;
	}
	const { readsAsUpdate } = ALGORITHMS[given.algorithm];
	if (readsAsUpdate?.includes(given.duplicates)) settings.duplicates = 'update';
	return settings as unknown as Settings;
}
