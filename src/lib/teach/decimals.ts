import { memoize } from '../base/memoize.ts';
import { firstInOrder } from '../base/sorted.ts';
import type { Run } from '../maps/run.ts';
import { compareCosts } from '../search/costs.ts';
import { MOST_DECIMALS, asShown, decimalsFor } from './numbers.ts';

/** The rows at the head of the queue, which are near enough to be taken for the next. */
export const HEAD_ROWS = 8;

/**
 * The fewest decimals, from `least`, at which the numbers shown rank the entries as the true ones
 * do: by the priority shown, by adding up the g and h shown, and in a tie by h. Only the first
 * `leaders` are ranked against the rest. Two others may look equal, but rounding never swaps them.
 */
export function decimalsToRank(
	run: Run,
	entries: number[],
	least: number,
	leaders = entries.length
): number {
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
		return rows.slice(0, leaders).every((_, a) => rows.every((_, b) => b <= a || !misleads(a, b)));
	};
	let decimals = least;
	while (decimals < MOST_DECIMALS && !isFair(decimals)) decimals++;
	return decimals;
}

/** About three figures, for the whole run. The map shows these, and nothing shows fewer. */
export const usualDecimals = memoize(({ trace, order }: Run): number => {
	const stride = Math.ceil(trace.size / 300);
	const sample = Array.from({ length: Math.ceil(trace.size / stride) }, (_, at) => at * stride);
	return decimalsFor(sample.flatMap((entry) => [trace.g[entry], trace.h[entry], order.f(entry)]));
});

/** The least for a table, so that its numbers seldom change width from row to row. */
export const tableDecimals = memoize((run: Run): number => {
	let decimals = usualDecimals(run);
	for (
		let step = 1;
		run.algorithm.frontier === 'heap' && step <= Math.min(run.length, 30);
		step++
	) {
		const head = firstInOrder(run.waiting(step), HEAD_ROWS, run.order.compare);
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
