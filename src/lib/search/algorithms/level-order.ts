import type { Algorithm, Words } from '../algorithm.ts';
import { LEVELS, stageAt } from '../order.ts';
import type { Search } from '../search.ts';
import { bfs } from './bfs.ts';

/** Breadth-first search that also reports the nodes at each depth. */
export const levelOrder: Algorithm = {
	...bfs,
	title: 'Level-order',
	name: 'level-order search',
	takes: () => 'the path that has waited longest, so it goes level by level',
	stage: LEVELS,

	figures: (search, step) => [{ name: 'level', value: stageAt(search, step) }],
	findings<S>({ trace, ancestry }: Search, { state }: Words<S, unknown>) {
		const levels: S[][] = [];
		for (const entry of trace.taken.subarray(1, trace.length + 1)) {
			(levels[ancestry.depth(entry)] ??= []).push(state(entry));
		}
		return { levels };
	}
};
