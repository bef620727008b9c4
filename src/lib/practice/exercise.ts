import { GRID_RECIPE } from '../maps/grids.ts';
import type { GraphMap } from '../maps/model.ts';
import { seededRandom } from '../maps/random.ts';
import { runOn } from '../maps/run.ts';
import type { EngineRun } from '../maps/run.ts';
import { ALGORITHMS } from '../search/algorithms.ts';
import { readOptions } from '../base/option.ts';
import type { OptionTable } from '../base/option.ts';
import { Refusal, listed, quote } from '../base/refusal.ts';
import { SETTINGS, isUsed, needsHeuristic, policyOf, resolveSettings } from '../search/settings.ts';
import type { Settings } from '../search/settings.ts';
import { bestRoute } from '../teach/audit/best-route.ts';
import { roomFor } from '../teach/tables/blank.ts';
import { TABLE_OPTION, refuseUnsuited } from '../teach/tables/layouts.ts';
import type { LayoutName } from '../teach/tables/layouts.ts';
import { EDGE_CLASSES, classedEdges } from '../teach/tables/times.ts';
import { drawGraph } from './exercise-graph.ts';
import type { Recipe } from './exercise-graph.ts';
import { FEATURES, needAsTyped, featureNames, greedyBeside } from './features.ts';
import type { FeatureName } from './features.ts';
import { rulesFor, taskFor } from './task.ts';
import { answerOf, wrongAnswers } from './wrong-answers.ts';
import type { Answer, WrongAnswer } from './wrong-answers.ts';

/** The settings that a teacher may choose, besides the algorithm. */
export const EXERCISE_CONVENTIONS = [
	'ties',
	'neighbors',
	'duplicates',
	'reopen',
	'goalTest',
	'restart',
	'depthLimit',
	'width'
] as const;

export type Conventions = Pick<Settings, 'algorithm' | (typeof EXERCISE_CONVENTIONS)[number]>;

export function conventionsIn<T extends Record<keyof Conventions, unknown>>(
	all: T
): Pick<T, keyof Conventions> {
	const names = ['algorithm', ...EXERCISE_CONVENTIONS] as const;
	return Object.fromEntries(names.map((name) => [name, all[name]])) as Pick<T, keyof Conventions>;
}

export interface ExerciseOptions extends Conventions {
	seed: number;
	count: number;
	contains: string[];
	table: LayoutName | undefined;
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
	...conventionsIn(SETTINGS),
	...TABLE_OPTION
};

/** Plain data. `runOn(map, options)` is the search that the key describes. */
export interface Exercise {
	/** A teacher's own graph has none. */
	seed?: number;
	map: GraphMap;
	options: Conventions;
	/** The layout to fill in, if one was asked for. */
	table?: LayoutName;
	task: string;
	/** The conventions in force, a sentence each. */
	rules: string[];
	key: Answer & {
		/** When greedy search is to go wrong: the route that it finds, and the least cost. */
		greedy?: { path: string[]; cost: number; bestCost: number };
		mistakes?: WrongAnswer[];
	};
}

/** The first graph drawn that passes is the exercise, so these tests may never change either. */
const STEPS = { fewest: 5, most: 12, mostInRounds: 24 };
const MOST_DRAWS = 30_000;

/** No exercise for the algorithm takes more steps than this. */
function mostSteps({ algorithm }: Conventions): number {
	return ALGORITHMS[algorithm].hasRounds ? STEPS.mostInRounds : STEPS.most;
}

/** How many steps a blank table has room for. Their number gives nothing away. */
export function roomForSteps({ seed, options, key }: Exercise): number {
	return seed === undefined ? roomFor(key.order.length + 1) : mostSteps(options);
}

export function makeExercises(given: Partial<ExerciseOptions> = {}): Exercise[] {
	const { seed, count, contains, table, ...conventions } = readOptions(EXERCISE_OPTIONS, given);
	const settings = resolveSettings(conventions);
	refuseUnsuited(settings, table);
	const features = readFeatures(contains, settings);
	return Array.from({ length: count }, (_, at) => {
		const own = (seed + at) >>> 0;
		const run = table === 'times' ? wholeSearch(own, settings) : searchFor(own, settings, features);
		return { seed: own, ...describe(run, features, table) };
	});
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
		if (need)
			throw new Refusal(`${title} cannot be part of this exercise: it needs ${needAsTyped(need)}.`);
		return name as FeatureName;
	});
}

function recipeFor(settings: Settings, features: FeatureName[]): Recipe {
	const { frontier, priority, hasRounds } = ALGORITHMS[settings.algorithm];
	const wanted = features.includes('reopening') ? 'inconsistent' : 'consistent';
	const estimates = needsHeuristic(settings) ? wanted : 'none';
	// With no closed set, a search on two-way edges goes to and fro for longer than a sheet allows.
	if (features.includes('mistakes')) {
		const style = priority === 'f' ? 'tricky' : 'plain';
		if (!policyOf(settings).hasClosedSet) return { style, estimates, ways: 'onward' };
		const isWeak = priority === 'f' && estimates === 'consistent';
		return { style, estimates: isWeak ? 'weak' : estimates, ways: 'both' };
	}
	const isBlind = settings.duplicates === 'tree' && estimates === 'none' && !priority && !hasRounds;
	const isTooLong = isBlind && (frontier === 'stack' || settings.goalTest === 'expand');
	return { style: 'plain', estimates, ways: isTooLong ? 'dead end' : 'both' };
}

function searchFor(seed: number, settings: Settings, features: FeatureName[]): EngineRun {
	const algorithm = ALGORITHMS[settings.algorithm];
	const recipe = recipeFor(settings, features);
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
		const map = drawGraph(random, recipe, `Exercise ${seed}`);
		const run = map && runOn(map, { ...settings, maxSteps });
		if (!run || run.trace.status !== 'found' || run.length < fewest) continue;
		// A search that never has to turn back shows nothing of its order.
		if (recipe.ways === 'dead end' && run.length <= run.route()!.nodes.length) continue;
		if (features.every((name) => FEATURES[name].isIn(run, map))) return run;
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

/** For depth-first times: a search with no goal that reaches every node, and every class of edge. */
function wholeSearch(seed: number, settings: Settings): EngineRun {
	const estimates = needsHeuristic(settings) ? 'consistent' : 'none';
	const random = seededRandom(seed);
	for (;;) {
		const map = drawGraph(random, { style: 'plain', estimates, ways: 'any' }, `Exercise ${seed}`);
		if (!map) continue;
		const run = runOn({ ...map, goals: undefined }, { ...settings, restart: 'no' });
		const classes = new Set(classedEdges(run).map((edge) => edge.class));
		if (run.length === map.nodes.id.length && classes.size === EDGE_CLASSES.length) return run;
	}
}

/** The sheet and the key for a search on a graph. */
export function describe(run: EngineRun, features: FeatureName[], table?: LayoutName): Exercise {
	const map = run.space.world.map as GraphMap;
	const greedyRun = features.includes('greedy-wrong') ? greedyBeside(run) : undefined;
	const key: Exercise['key'] = answerOf(run);
	if (greedyRun) {
		const { path, cost } = answerOf(greedyRun);
		key.greedy = { path: path!, cost: cost!, bestCost: bestRoute(map)!.cost };
	}
	if (features.includes('mistakes')) key.mistakes = wrongAnswers(run);
	return {
		map,
		options: conventionsIn(run.settings),
		...(table && { table }),
		task: taskFor(run, greedyRun, table),
		rules: rulesFor(run, greedyRun),
		key
	};
}
