import { memoize } from '../base/memoize.ts';
import { firstInOrder } from '../base/sorted.ts';
import type { Run } from '../maps/run.ts';
import { compareCosts } from '../search/costs.ts';
import { MOST_DECIMALS, asShown, decimalsFor } from './numbers.ts';

/** The rows at the head of the queue, whose numbers must look different if they are. */
export const ROWS_TOLD_APART = 8;

/**
 * The fewest decimals, from `least`, at which the numbers shown rank the entries as the true ones
 * do: by the priority shown, by adding up the g and h shown, and in a tie by h.
 */
export function decimalsToRank(run: Run, entries: number[], least: number): number {
	const { trace, order } = run;
	const rows = entries.map((it) => ({ g: trace.g[it], h: trace.h[it], f: order.f(it) }));
	const isFair = (decimals: number): boolean => {
		const shown = rows.map((row) => {
			const [g, h, f] = [row.g, row.h, row.f].map((value) => asShown(value, decimals));
			return { h, f, sum: order.priority(g, h) };
		});
		const misleads = (a: number, b: number): boolean => {
			const byPriority = compareCosts(rows[a].f, rows[b].f);
			if (byPriority === 0)
				return compareCosts(shown[a].h, shown[b].h) !== compareCosts(rows[a].h, rows[b].h);
			if (compareCosts(shown[a].f, shown[b].f) !== byPriority) return true;
			return run.source === 'engine' && compareCosts(shown[a].sum, shown[b].sum) !== byPriority;
		};
		return rows.every((_, a) => rows.every((_, b) => b <= a || !misleads(a, b)));
	};
	let decimals = least;
	while (decimals < MOST_DECIMALS && !isFair(decimals)) decimals++;
	return decimals;
}

/** What suits the run as a whole, so that the numbers seldom change width from step to step. */
export const usualDecimals = memoize((run: Run): number => {
	const { trace, order, algorithm } = run;
	const stride = Math.ceil(trace.size / 300);
	const sample = Array.from({ length: Math.ceil(trace.size / stride) }, (_, at) => at * stride);
	let decimals = decimalsFor(
		sample.flatMap((entry) => [trace.g[entry], trace.h[entry], order.f(entry)])
	);
	for (let step = 1; algorithm.frontier === 'heap' && step <= Math.min(run.length, 30); step++) {
		const head = firstInOrder(run.waiting(step), ROWS_TOLD_APART, order.compare);
		decimals = Math.max(decimals, Math.min(decimalsToRank(run, head, decimals), 2));
	}
	return decimals;
});

type Legs = { cost: number; total: number }[];

/** Whether a leg's cost and the total before it, as they are shown, make the total shown. */
export function addsUp(legs: Legs, at: number, decimals: number): boolean {
	const shown = (value = 0): number => asShown(value, decimals);
	return (
		compareCosts(shown(legs[at - 1]?.total) + shown(legs[at].cost), shown(legs[at].total)) === 0
	);
}

/** Decimals for a route's legs: up to two more than would do, if that makes every sum right. */
export function decimalsToAddUp(legs: Legs, least: number): number {
	const costs = legs.map(({ cost }) => cost);
	const first = costs.every(Number.isInteger) ? 0 : Math.max(least, decimalsFor(costs));
	const isRight = (decimals: number): boolean => legs.every((_, at) => addsUp(legs, at, decimals));
	return [first, first + 1, first + 2].find(isRight) ?? first;
}
