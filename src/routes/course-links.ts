import { kebab, readPairs } from '../lib/base/option.ts';
import { unlessRefused } from '../lib/base/refusal.ts';
import { SETTINGS } from '../lib/search/settings.ts';
import type { Settings } from '../lib/search/settings.ts';
import { apportion, planPairs, readPlan } from '../lib/session/comparison-plan.ts';
import { readScenario, scenarioPairs } from '../lib/session/scenario.ts';
import { printVariant } from '../lib/teach/compare/variant.ts';
import { underCourse } from '../lib/ui/setup/course.svelte.ts';

// Keys that would be refused are left as they are, for the page to say what is wrong with them.

type Pairs = [string, string][];

export function settingsIn(pairs: Pairs): Partial<Settings> {
	const own = pairs.filter(([key]) => Object.keys(SETTINGS).some((name) => kebab(name) === key));
	return unlessRefused(() => readPairs(SETTINGS, own)) ?? {};
}

/** A search's keys, with the chosen course's conventions. */
export function searchedByCourse(pairs: Pairs): Pairs {
	return unlessRefused(() => scenarioPairs(underCourse(readScenario(pairs)))) ?? pairs;
}

/** A comparison's keys, where each run has the chosen course's conventions for its own algorithm. */
export function comparedByCourse(pairs: Pairs): Pairs {
	const rewritten = unlessRefused(() => {
		const [scenario, runs] = apportion(readPlan(pairs));
		return planPairs({ scenario, variants: runs.map((run) => printVariant(underCourse(run))) });
	});
	return rewritten ?? pairs;
}
