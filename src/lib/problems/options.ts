import { misspelt, nearMisses, optionsIn } from '../base/misspelling.ts';
import type { NearMiss } from '../base/misspelling.ts';
import { Refusal } from '../base/refusal.ts';
import { SETTINGS, isUsed, needsHeuristic, resolveSettings } from '../search/settings.ts';
import type { SearchOptions, Settings } from '../search/settings.ts';

/** Options that may serve other code too, where these common words mean something else. */
export type SharedOptions = Omit<SearchOptions, 'width' | 'negative'> & {
	width?: number | string;
	negative?: string | boolean;
};

const NAMES = Object.keys(SETTINGS) as (keyof Settings)[];
const SYNONYMS = { algo: 'algorithm', tiebreak: 'ties', beamwidth: 'width' };

/** A call's settings. An option is checked only if the algorithm has a use for it. */
export function settingsOf(problem: { heuristic?: unknown }, given?: SharedOptions): Settings {
	const options = optionsIn(given, 'algorithm');
	const plain = resolveSettings({ algorithm: options.algorithm });
	const used = NAMES.filter((name) => isUsed(name, plain)).map((name) => [name, options[name]]);
	// Any other value leaves negative costs refused, which is never a wrong answer.
	const negative = options.negative === 'allow' ? 'allow' : undefined;
	const settings = resolveSettings({ ...Object.fromEntries(used), negative });

	const miss = nearMisses(options, NAMES, SYNONYMS).find((it) => wouldChange(settings, it));
	if (miss) throw misspelt(miss);
	// A trip's heuristic is a name, and may be here too if one object serves both calls.
	const heuristic: unknown = Reflect.get(options, 'heuristic');
	const isStray = typeof heuristic === 'function' && heuristic !== problem?.heuristic;
	if (isStray && needsHeuristic(settings))
		throw new Refusal('A `heuristic` function belongs in the problem, not in the options.');
	return settings;
}

function wouldChange(settings: Settings, { meant, value }: NearMiss): boolean {
	const name = meant as keyof Settings;
	const isYesOrNo = typeof value === 'boolean' && /^(yes|no)$/.test(String(settings[name]));
	const asked = isYesOrNo ? (value ? 'yes' : 'no') : value;
	const isOfItsKind = typeof asked === (SETTINGS[name].kind === 'number' ? 'number' : 'string');
	return isUsed(name, settings) && isOfItsKind && asked !== settings[name];
}
