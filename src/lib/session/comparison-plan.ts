import { defaultHeuristic, heuristicChoices } from '../maps/heuristics.ts';
import type { SearchMap } from '../maps/model.ts';
import { holdsNegativeCost } from '../maps/negative-costs.ts';
import { prepareRun } from '../maps/run.ts';
import type { Run } from '../maps/run.ts';
import { Refusal } from '../base/refusal.ts';
import { SETTINGS } from '../search/settings.ts';
import { VARIANTS, parseVariant, printVariant } from '../teach/compare/variant.ts';
import type { Variant } from '../teach/compare/variant.ts';
import { readScenario, scenarioPairs } from './scenario.ts';
import type { Scenario } from './scenario.ts';

/** A comparison as plain data: what its runs share, and each run in the syntax of `--with`. */
export interface ComparisonPlan {
	scenario: Scenario;
	variants: string[];
}

/** Greedy search as books give it: reopening would only add work, since it ignores the cost so far. */
const FOUR = ['algorithm=dijkstra', 'algorithm=astar', 'weight=2', 'algorithm=greedy reopen=no'];
const RACE = ['algorithm=dijkstra', 'algorithm=astar'];
const OPENING: Scenario = { map: 'romania-textbook' };
const OF_A_RUN = new Set([...Object.keys(SETTINGS), 'heuristic', 'h']);

const each = (key: string, values: (string | number)[]): string[] =>
	values.map((it) => `${key}=${it}`);

/** Comparisons worth making on any map, by title. None changes the trip. */
export const PRESETS = new Map<string, (run: Run) => string[]>([
	['Dijkstra and A*', () => RACE],
	['Dijkstra to greedy', () => FOUR],
	['Heuristics', heuristics],
	['Weights on h', () => each('weight', [0.5, 1, 1.5, 3])],
	['Tie rules', () => each('ties', ['low-h', 'fifo', 'lifo', 'name'])],
	['No heuristic', () => each('algorithm', ['bfs', 'dfs', 'dijkstra', 'bidirectional'])],
	[
		'Little memory',
		() => each('algorithm', ['idastar', 'branch-and-bound', 'beam', 'hill-climbing'])
	],
	['Dijkstra and Bellman-Ford', () => each('algorithm', ['dijkstra', 'bellman-ford'])],
	['A student’s mistake', () => each('mistake', ['none', 'early-goal'])]
]);

function heuristics({ space: { world, goalPlaces } }: Run): string[] {
	const choices = heuristicChoices(world, goalPlaces);
	const usual = defaultHeuristic(world, goalPlaces);
	const rival = ['manhattan', ...choices.keys()].find((it) => choices.has(it) && it !== usual)!;
	return each('heuristic', [...new Set(['zero', usual, rival, 'perfect'])]);
}

/** Whether the runs are a preset's, apart from what the map made them allow. */
export function isPreset(preset: string[], variants: Variant[]): boolean {
	const print = (it: Variant): string => printVariant({ ...it, negative: undefined });
	return String(preset.map(parseVariant).map(print)) === String(variants.map(print));
}

/** From a link's keys: the debugger's, and `with` for each run. With no runs, two at their start. */
export function readPlan(pairs: Iterable<readonly [string, string]>): ComparisonPlan {
	const all = [...pairs];
	const scenario = readScenario(all.filter(([key]) => key !== 'with'));
	const variants = all.filter(([key]) => key === 'with').map(([, text]) => text);
	if (variants.length > 0) return { scenario, variants };
	const { mistake = 'none', step, tab } = scenario;
	if (mistake !== 'none') return { scenario, variants: each('mistake', ['none', mistake]) };
	// Such a link points at something in the four runs that the page once opened on.
	if (step !== undefined || tab)
		return { scenario: { step: Infinity, ...scenario }, variants: FOUR };
	return { scenario: all.length > 0 ? scenario : OPENING, variants: RACE };
}

export function planPairs({ scenario, variants }: ComparisonPlan): [string, string][] {
	return [...scenarioPairs(scenario), ...variants.map((it): [string, string] => ['with', it])];
}

/** Hands the algorithm, heuristic and conventions to each run, so that each can change its own. */
export function apportion({ scenario, variants }: ComparisonPlan): [shared: Scenario, Variant[]] {
	if (variants.length < VARIANTS.fewest || variants.length > VARIANTS.most) {
		throw new Refusal(
			`A comparison needs two to four runs, each given by "with", not ${variants.length}.`
		);
	}
	const [shared, own] = split(scenario);
	return [shared, variants.map((text) => ({ ...own, ...parseVariant(text) }))];
}

/** The options that belong to the map and the trip, and those that belong to a run. */
export function split(scenario: Scenario): [shared: Scenario, own: Variant] {
	const entries = Object.entries(scenario).filter(([, value]) => value !== undefined);
	return [
		Object.fromEntries(entries.filter(([name]) => !OF_A_RUN.has(name))),
		Object.fromEntries(entries.filter(([name]) => OF_A_RUN.has(name)))
	];
}

/** The run as it was, but for what a new map or goal would refuse: its heuristic, or negative costs. */
export function suited(given: Variant, map: SearchMap, shared: Scenario): Variant {
	const variant: Variant = holdsNegativeCost(map) ? { ...given, negative: 'allow' } : given;
	try {
		prepareRun(map, { ...shared, ...variant, algorithm: 'astar' });
		return variant;
	} catch (error) {
		if (!(error instanceof Refusal)) throw error;
		if (variant.heuristic === undefined) return { ...variant, h: undefined };
		return suited({ ...variant, heuristic: undefined }, map, shared);
	}
}
