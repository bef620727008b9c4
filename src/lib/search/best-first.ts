import type { OpenQueue } from './open-queue.ts';
import type { Search } from './search.ts';
import { NONE } from './space.ts';
import type { Status } from './trace.ts';

/**
 * A search under way. It yields after each step, unless `advance` has asked for several at once,
 * and yields a promise when it has to wait.
 */
export type Steps = Generator<Promise<void> | undefined, Status, undefined>;

/** The one loop. A*, Dijkstra, greedy, BFS and DFS differ only in the order of `open`. */
export function* bestFirst(search: Search, open: OpenQueue): Steps {
	const { space, settings, trace } = search;
	const testsEarly = settings.goalTest === 'generate';
	for (let entry = open.next(); entry !== NONE; entry = open.next()) {
		if (trace.length >= settings.maxSteps) return 'limit';
		const node = trace.node[entry];
		if (space.prepare) yield space.prepare(node, trace.g[entry], false);

		open.take(entry);
		const goal = space.isGoal(node) ? entry : open.expand(entry, testsEarly);
		trace.finishStep(entry);
		if (trace.length >= search.pauseAt) yield;

		if (goal !== NONE) {
			trace.goal = goal;
			return 'found';
		}
	}
	return 'exhausted';
}
