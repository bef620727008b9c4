import type { GraphMap } from '../maps/model.ts';
import { runOn } from '../maps/run.ts';
import type { Run } from '../maps/run.ts';
import { kebab } from '../base/option.ts';
import { listed } from '../base/refusal.ts';
import type { Algorithm } from '../search/algorithm.ts';
import { ALGORITHMS } from '../search/algorithms.ts';
import { usesHeuristic } from '../search/search.ts';
import { SETTINGS, isUsed, resolveSettings } from '../search/settings.ts';
import type { Settings } from '../search/settings.ts';
import { Fate } from '../search/trace.ts';
import { bestRoute } from '../teach/audit/best-route.ts';
import { historyOf } from '../teach/history.ts';
import { Moment } from '../teach/moment.ts';
import { tellsMistakesApart } from './wrong-answers.ts';

/** A setting, and the values of it that would do. */
type Need = [name: keyof Settings, ...values: string[]];

/** As it is typed in a command or a link: "reopen=yes". */
export function needAsTyped([name, ...values]: Need): string {
	return `${name === 'algorithm' ? '' : `${kebab(name)}=`}${listed(values, 'or')}`;
}

/** As the controls have it: "Reopen set to “Yes”". */
export function needInWords([name, ...values]: Need): string {
	const option = SETTINGS[name];
	const titles = values.map((it) => `“${option.kind === 'choice' ? option.choices[it] : it}”`);
	return `${option.title} set to ${listed(titles, 'or')}`;
}

/** Something that a teacher can ask an exercise to contain. */
interface Feature {
	title: string;
	/** What it needs, if these settings lack it. */
	lacks(settings: Settings): Need | false;
	isIn(run: Run, map: GraphMap): boolean;
}

/** What is needed, if the algorithm in use is not among those that pass the test. */
function algorithmThat(
	test: (algorithm: Algorithm) => unknown,
	{ algorithm }: Settings
): Need | false {
	const names = Object.entries(ALGORITHMS).flatMap(([name, it]) => (test(it) ? name : []));
	return !names.includes(algorithm) && ['algorithm', ...names];
}

/** On a stack, an entry that is replaced is more moved than improved. */
const improves = ({ policy, frontier }: Algorithm): boolean =>
	frontier !== 'stack' && policy(resolveSettings()).tests.some(([, kind]) => kind === 'update');

/** Greedy search on the run's graph, under its conventions. It may be the run itself. */
export function greedyBeside(run: Run): Run {
	const settings = resolveSettings({ ...run.settings, algorithm: 'greedy' });
	return settings.algorithm === run.settings.algorithm ? run : runOn(run.space.world.map, settings);
}

export const FEATURES = {
	improved: {
		title: 'An improved entry',
		lacks: (settings) =>
			algorithmThat(improves, settings) ||
			(settings.duplicates !== 'update' && ['duplicates', 'update']),
		isIn: ({ trace }) => trace.fate.subarray(0, trace.size).includes(Fate.Replaced)
	},
	tie: {
		title: 'A tie',
		lacks: (settings) => algorithmThat(({ uses }) => uses.includes('ties'), settings),
		isIn: hasTie
	},
	reopening: {
		title: 'A reopening',
		lacks: (settings) =>
			algorithmThat(({ uses }) => uses.includes('reopen'), settings) ||
			(!isUsed('reopen', settings) && ['duplicates', 'update', 'keep']) ||
			(settings.reopen === 'no' && ['reopen', 'yes']),
		isIn: (run) => historyOf(run).counters().reopened > 0
	},
	'greedy-wrong': {
		title: 'Greedy search going wrong',
		lacks: (settings) => algorithmThat(usesHeuristic, settings),
		isIn(run, map) {
			const greedy = greedyBeside(run).route();
			return greedy !== undefined && greedy.cost > bestRoute(map)!.cost;
		}
	},
	mistakes: {
		title: 'A trap for each common mistake',
		// Under either of these two conventions, one of the mistakes is the rule.
		lacks: (settings) =>
			algorithmThat(({ uses }) => uses.includes('mistake'), settings) ||
			(settings.goalTest === 'generate' && ['goalTest', 'expand']) ||
			(settings.duplicates === 'first' && ['duplicates', 'update', 'keep', 'acyclic', 'tree']),
		isIn: tellsMistakesApart
	}
} satisfies Record<string, Feature>;

export type FeatureName = keyof typeof FEATURES;

/** The names in a `contains`, each of whose items may list several. */
export function featureNames(contains: string[]): string[] {
	return [...new Set(contains.flatMap((it) => it.split(/[\s,]+/)).filter(Boolean))];
}

/** A tie for first between different nodes. The two ends of a bidirectional search always begin so. */
function hasTie(run: Run): boolean {
	const { trace } = run;
	for (let step = 2; step <= trace.length; step++) {
		const taken = trace.taken[step];
		const isRival = (entry: number): boolean =>
			trace.node[entry] !== trace.node[taken] &&
			run.order.isTied(entry, taken) &&
			!new Moment(run, step - 1).isStale(entry);
		if (run.waiting(step - 1).some(isRival)) return true;
	}
	return false;
}
