import type { Settings } from './settings.ts';

export interface Algorithm {
	title: string;
	/** Which entry it takes next, in a few words. */
	takes: string;
	frontier: 'heap' | 'queue' | 'stack';
	/** The value it watches: g + weight·h, g or h. Left out, costs play no part in its choices. */
	priority?: 'f' | 'g' | 'h';
	/** Rounds under a rising bound, or a search from each end. Left out, it is one plain pass. */
	strategy?: 'deepening' | 'bidirectional';
	/** The settings it heeds, besides `neighbors` and `maxSteps`. */
	uses: readonly (keyof Settings)[];
}

const CONVENTIONS = ['ties', 'duplicates', 'reopen', 'goalTest'] as const;

const TABLE = {
	astar: {
		title: 'A*',
		takes: 'the least f = g + h',
		frontier: 'heap',
		priority: 'f',
		uses: [...CONVENTIONS, 'weight']
	},
	dijkstra: {
		title: 'Dijkstra',
		takes: 'the least g',
		frontier: 'heap',
		priority: 'g',
		uses: ['ties', 'duplicates', 'goalTest']
	},
	greedy: {
		title: 'Greedy',
		takes: 'the least h',
		frontier: 'heap',
		priority: 'h',
		uses: CONVENTIONS
	},
	bfs: {
		title: 'Breadth-first',
		takes: 'the oldest entry',
		frontier: 'queue',
		uses: ['duplicates', 'goalTest']
	},
	dfs: {
		title: 'Depth-first',
		takes: 'the newest entry',
		frontier: 'stack',
		uses: ['duplicates', 'goalTest']
	},
	'level-order': {
		title: 'Level-order',
		takes: 'the oldest entry, level by level',
		frontier: 'queue',
		uses: ['duplicates', 'goalTest']
	},
	iddfs: {
		title: 'Iterative deepening',
		takes: 'the newest entry, under a rising depth bound',
		frontier: 'stack',
		strategy: 'deepening',
		uses: ['duplicates']
	},
	idastar: {
		title: 'IDA*',
		takes: 'the newest entry, under a rising bound on f',
		frontier: 'stack',
		priority: 'f',
		strategy: 'deepening',
		uses: ['duplicates']
	},
	bidirectional: {
		title: 'Bidirectional',
		takes: 'the least g from either end',
		frontier: 'heap',
		priority: 'g',
		strategy: 'bidirectional',
		uses: ['ties']
	}
} as const;

export type AlgorithmName = keyof typeof TABLE;

export const ALGORITHMS: Record<AlgorithmName, Algorithm> = TABLE;

export function usesHeuristic({ priority }: Algorithm): boolean {
	return priority === 'f' || priority === 'h';
}
