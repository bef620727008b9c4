import type { Heuristic } from './world.ts';

export type Metric = (dx: number, dy: number) => number;

/** Distances on a plane, from the offsets between two points, which are never negative. */
export const METRICS = {
	euclidean: (dx, dy) => Math.sqrt(dx * dx + dy * dy),
	manhattan: (dx, dy) => dx + dy,
	chebyshev: (dx, dy) => (dx > dy ? dx : dy),
	octile: (dx, dy) => (dx > dy ? dx + (Math.SQRT2 - 1) * dy : dy + (Math.SQRT2 - 1) * dx)
} satisfies Record<string, Metric>;

/** The four distances and the two offsets, given how a world measures with a metric. */
export function planeHeuristics(measure: (metric: Metric) => Heuristic['towards']): {
	heuristics: Map<string, Heuristic>;
	offsets: Record<'dx' | 'dy', Heuristic['towards']>;
} {
	const heuristics = Object.entries(METRICS).map(([name, metric]): [string, Heuristic] => [
		name,
		{ title: name[0].toUpperCase() + name.slice(1), towards: measure(metric) }
	]);
	return {
		heuristics: new Map(heuristics),
		offsets: { dx: measure((dx) => dx), dy: measure((_dx, dy) => dy) }
	};
}
