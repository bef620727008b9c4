import { GRID_RECIPE } from '../maps/grids.ts';
import type { GraphMap } from '../maps/model.ts';
import { seededRandom } from '../maps/random.ts';
import { runOn } from '../maps/run.ts';
import type { EngineRun } from '../maps/run.ts';
import { ALGORITHMS } from '../search/algorithms.ts';
import { readOptions } from '../base/option.ts';
import type { OptionTable } from '../base/option.ts';
import { Refusal, listed, quote } from '../base/refusal.ts';
import { SETTINGS, isUsed, needsHeuristic, resolveSettings } from '../search/settings.ts';
import type { Settings } from '../search/settings.ts';
import { bestRoute } from '../teach/audit/best-route.ts';
import { reportRun } from '../teach/report.ts';
import { drawGraph } from './exercise-graph.ts';
import { FEATURES, featureNames, greedyBeside } from './features.ts';
import type { FeatureName } from './features.ts';
import { rulesFor, taskFor } from './task.ts';

/** The settings that a teacher may choose, besides the algorithm. */
export const EXERCISE_CONVENTIONS = [
	'ties',
	'neighbors',
	'duplicates',
	'reopen',
	'goalTest',
	'depthLimit',
	'width'
] as const;

type Conventions = Pick<Settings, 'algorithm' | (typeof EXERCISE_CONVENTIONS)[number]>;

function conventionsIn<T extends Record<keyof Conventions, unknown>>(
	all: T
): Pick<T, keyof Conventions> {
	const names = ['algorithm', ...EXERCISE_CONVENTIONS] as const;
	return Object.fromEntries(names.map((name) => [name, all[name]])) as Pick<T, keyof Conventions>;
}

export interface ExerciseOptions extends Conventions {
	seed: number;
	count: number;
	contains: string[];
}

export const EXERCISE_OPTIONS: OptionTable<ExerciseOptions> = {
	seed: { ...GRID_RECIPE.seed, help: 'Picks the first exercise. The next has the next seed.' },
	count: {
		title: 'Count',
		help: 'How many exercises to make.',
		kind: 'number',
		min: 1,
		max: 500,
		whole: true,
		default: 1
	},
	contains: {
		title: 'Must contain',
		help: `What each must contain: ${listed(Object.keys(FEATURES), 'or')}.`,
		kind: 'list',
		placeholder: 'WHAT',
		default: []
	},
	...conventionsIn(SETTINGS)
};

/** Plain data. `runOn(map, options)` is the search that the key describes. */
export interface Exercise {
	seed: number;
	map: GraphMap;
	options: Conventions;
	task: string;
	/** The conventions in force, a sentence each. */
	rules: string[];
	key: {
		order: string[];
		path: string[];
		cost: number;
		/** When greedy search is to go wrong: the route that it finds, and the least cost. */
		greedy?: { path: string[]; cost: number; bestCost: number };
	};
}

/** The first graph drawn that passes is the exercise, so these tests may never change either. */
const STEPS = { fewest: 5, most: 12, mostInRounds: 24 };
const MOST_DRAWS = 30_000;

/** No exercise for the algorithm takes more steps than this. */
export function mostSteps({ algorithm }: Conventions): number {
	return ALGORITHMS[algorithm].hasRounds ? STEPS.mostInRounds : STEPS.most;
}

export function makeExercises(given: Partial<ExerciseOptions> = {}): Exercise[] {
	const { seed, count, contains, ...conventions } = readOptions(EXERCISE_OPTIONS, given);
	const settings = resolveSettings(conventions);
	const features = readFeatures(contains, settings);
	return Array.from({ length: count }, (_, at) =>
		exerciseFor((seed + at) >>> 0, settings, features)
	);
}

function readFeatures(contains: string[], settings: Settings): FeatureName[] {
	return featureNames(contains).map((name) => {
		if (!Object.hasOwn(FEATURES, name)) {
			throw new Refusal(
				`contains should be ${listed(Object.keys(FEATURES), 'or')}, not ${quote(name)}.`
			);
		}
		const { title, lacks } = FEATURES[name as FeatureName];
		const need = lacks(settings);
		if (need) throw new Refusal(`${title} cannot be part of this exercise: it needs ${need}.`);
		return name as FeatureName;
	});
}

function exerciseFor(seed: number, settings: Settings, features: FeatureName[]): Exercise {
	const algorithm = ALGORITHMS[settings.algorithm];
	const wanted = features.includes('reopening') ? 'inconsistent' : 'consistent';
	const estimates = needsHeuristic(settings) ? wanted : 'none';
	const maxSteps = mostSteps(settings);
	// Greedy search goes nearly straight to the goal, as does a short dive that is not led astray by
	// the alphabet. The early test saves the last step.
	const dives =
		isUsed('depthLimit', settings) &&
		settings.depthLimit < 4 &&
		!['listed', 'name'].includes(settings.neighbors);
	const fewest =
		STEPS.fewest -
		Number(algorithm.priority === 'h' || dives) -
		Number(settings.goalTest === 'generate');
	const random = seededRandom(seed);
	for (let draw = 0; draw < MOST_DRAWS; draw++) {
		const map = drawGraph(random, estimates, `Exercise ${seed}`);
		const run = map && runOn(map, { ...settings, maxSteps });
		if (!run || run.trace.status !== 'found' || run.trace.length < fewest) continue;
		if (!features.every((name) => FEATURES[name].isIn(run, map))) continue;
		return describe(seed, run, map, features.includes('greedy-wrong'));
	}
	const advice =
		features.length > 0
			? 'Ask for less.'
			: isUsed('depthLimit', settings) && settings.depthLimit < 3
				? 'The goal is at least 3 edges away, so raise depth-limit.'
				: `This search takes more than ${maxSteps} steps on each, so try another value of duplicates.`;
	throw new Refusal(
		`No small graph from seed ${seed} has all that was asked for under these conventions. ${advice}`
	);
}

function describe(seed: number, run: EngineRun, map: GraphMap, asksForGreedy: boolean): Exercise {
	const greedyRun = asksForGreedy ? greedyBeside(run) : undefined;
	const { order, path, cost } = reportRun(run);
	const key: Exercise['key'] = { order, path: path!, cost: cost! };
	if (greedyRun) {
		const greedy = greedyRun.route()!;
		key.greedy = {
			path: greedy.nodes.map(run.space.id),
			cost: greedy.cost,
			bestCost: bestRoute(map)!.cost
		};
	}
	return {
		seed,
		map,
		options: conventionsIn(run.settings),
		task: taskFor(run, greedyRun),
		rules: rulesFor(run, greedyRun),
		key
	};
}
