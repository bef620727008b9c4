import { ALGORITHMS } from '../../search/algorithms.ts';
import { isCheaper } from '../../search/costs.ts';
import { brief } from '../../teach/numbers.ts';
import type { Assessed } from './best.ts';
import type { World } from './space.ts';

export const tooHigh = (state: string, h: number, cost: number): string =>
	`Its h overestimates: it is ${brief(h)} for ${state}, from which the goal is reached for ${brief(cost)}. A* can then miss the best route.`;

interface Overestimate {
	text: string;
	isGrave: boolean;
}

/** Each is a state, its h and a cost that reaches the goal from it. The nearest comes first. */
function worstOf(
	all: [string, number, number][],
	{ tree, order }: Assessed
): Overestimate | undefined {
	const high = all.filter(([, h, cost]) => isCheaper(cost, h));
	if (high.length === 0 || ALGORITHMS[order.algorithm].priority !== 'f') return undefined;
	// Two routes between sliding boards differ by an even number of moves, so 1 too many is harmless.
	const isSliding = order.g.isUnit && tree.run.boards[0]?.flat().includes('');
	const grave = high.find(([, h, cost]) => !isSliding || h > cost + 1);
	if (grave) return { text: tooHigh(...grave), isGrave: true };
	const text = `Its h is 1 too high for ${high[0][0]}, so it may count the blank. On a sliding puzzle, 1 too many does no harm.`;
	return { text, isGrave: false };
}

export function overestimateIn(
	{ explored: { h, states }, toGoal }: World,
	own: Assessed
): Overestimate | undefined {
	return h
		? worstOf(
				[...toGoal].map(([it, cost]) => [states[it], h[it], cost]),
				own
			)
		: undefined;
}

export function overestimateOn(own: Assessed, route: number[]): Overestimate | undefined {
	const {
		tree,
		order: { g, h }
	} = own;
	if (!h || tree.stateOf(tree.last) !== route.at(-1)) return undefined;
	const rest = (entry: number): number => g.values[tree.last] - g.values[entry];
	const chain = tree.chainTo(tree.last).reverse();
	return worstOf(
		chain.map((it) => [tree.nameOf(it), h.values[it], rest(it)]),
		own
	);
}
