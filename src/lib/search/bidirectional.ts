import type { Steps } from './best-first.ts';
import { CheapestWins } from './duplicates.ts';
import { OpenQueue } from './open-queue.ts';
import type { Search } from './search.ts';
import { NONE } from './space.ts';

/**
 * Dijkstra from both ends. The first meeting need not be the cheapest: it is safe to stop only
 * when the two queues' least g add up to the best meeting's cost, or when either queue is empty.
 */
export function* bidirectional(search: Search, goals: readonly number[]): Steps {
	const { space, settings, trace, order, costs } = search;
	const [fromStart, fromGoal] = [new CheapestWins(search), new CheapestWins(search)];
	const forward = new OpenQueue(search, [space.start], { duplicates: fromStart });
	const backward = new OpenQueue(search, goals, { duplicates: fromGoal, backward: true });

	const beatsBest = (a: number, b: number): boolean => {
		const best = trace.meetings.at(-1);
		return !best || costs.isCheaper(costs.add(trace.g[a], trace.g[b]), best.cost);
	};
	const meetAt = (node: number): void => {
		const [a, b] = [fromStart.reached.get(node), fromGoal.reached.get(node)];
		if (a === NONE || b === NONE || !beatsBest(a, b)) return;
		const cost = costs.add(trace.g[a], trace.g[b]);
		trace.meetings.push({ step: trace.length + 1, forward: a, backward: b, cost });
	};

	while (true) {
		const [a, b] = [forward.next(), backward.next()];
		if (a === NONE || b === NONE || !beatsBest(a, b)) break;
		if (trace.length >= settings.maxSteps) return 'limit';

		const [open, entry] = order.compare(a, b) < 0 ? [forward, a] : [backward, b];
		if (space.prepare) yield space.prepare(trace.node[entry], trace.g[entry], open === backward);

		const firstChild = trace.size;
		open.take(entry);
		meetAt(trace.node[entry]);
		// A meeting at no cost means that the start is a goal.
		if (trace.meetings.at(-1)?.cost !== 0) open.expand(entry, false);
		for (let child = firstChild; child < trace.size; child++) meetAt(trace.node[child]);
		trace.finishStep(entry);
		yield;
	}
	trace.goal = trace.meetings.at(-1)?.forward ?? NONE;
	return trace.goal === NONE ? 'exhausted' : 'found';
}
