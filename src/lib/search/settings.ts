import { readOptions } from '../base/option.ts';
import type { OptionTable } from '../base/option.ts';
import type { Algorithm } from './algorithm.ts';
import { ALGORITHMS } from './algorithms.ts';
import type { AlgorithmName } from './algorithms.ts';
import { NEIGHBOR_ORDERS } from './conventions/neighbors.ts';
import { CONVENTIONS } from './conventions/options.ts';
import type { Conventions } from './conventions/options.ts';
import type { Policy } from './conventions/policy.ts';
import { MISTAKES, mistakesIn, withMistake } from './mistakes.ts';
import type { MistakeName } from './mistakes.ts';
import { allowsNegative, usesHeuristic } from './search.ts';

export interface Settings extends Conventions {
	algorithm: AlgorithmName;
	mistake: MistakeName | 'none';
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
	...CONVENTIONS,
	mistake: {
		title: 'Mistake',
		help: 'Runs A* or Dijkstra as a student with one wrong idea would.',
		kind: 'choice',
		choices: {
			none: 'None',
			...Object.fromEntries(Object.entries(MISTAKES).map(([name, it]) => [name, it.title]))
		},
		default: 'none'
	}
};

/** The algorithm that the settings name, with their mistake if that can be made in it. */
export function algorithmOf({ algorithm, mistake }: Settings): Algorithm {
	const right = ALGORITHMS[algorithm];
	return mistake !== 'none' && mistakesIn(right).includes(mistake)
		? withMistake(right, mistake)
		: right;
}

export function policyOf(settings: Settings): Policy {
	return algorithmOf(settings).policy(settings);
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
	const { uses, ignoresCosts, handlesNegative } = algorithmOf(settings);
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
	if (algorithmOf(given) === ALGORITHMS[given.algorithm]) settings.mistake = 'none';
	const { readsAsUpdate } = ALGORITHMS[given.algorithm];
	if (readsAsUpdate?.includes(given.duplicates)) settings.duplicates = 'update';
	return settings as unknown as Settings;
}
