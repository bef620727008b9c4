import type { OpenQueue } from './open-queue.ts';
import type { Search } from './search.ts';
import { NONE } from './space.ts';
import type { Status } from './trace.ts';

/** A search under way. It yields after a step, and yields a promise when it has to wait. */
export type Steps = Generator<Promise<void> | undefined, Status, undefined>;

/** What a step does with the entry that it took. It returns a status to end the search. */
export type Visit = (entry: number) => Status | undefined;

/** A*, Dijkstra, greedy, BFS and DFS are all this. They differ in the order of `open`. */
export function bestFirst(search: Search, open: OpenQueue, start = search.space.start): Steps {
	open.start(start);
	return takeEach(search, open, (entry) => testAndExpand(search, open, entry));
}

/** The one loop: while open is not empty, take its first entry and visit it. */
export function* takeEach(
	search: Search,
	open: Pick<OpenQueue, 'next' | 'take'>,
	visit: Visit
): Steps {
	const { space, settings, trace } = search;
	for (let entry = open.next(); entry !== NONE; entry = open.next()) {
		if (trace.length >= settings.maxSteps || trace.isFull) return 'limit';
		if (space.prepare) yield search.prepare(entry);

		open.take(entry);
		const ending = visit(entry);
		trace.finishStep(entry);

		if (trace.length >= search.pauseAt) yield;
		if (ending) return ending;
	}
	return 'exhausted';
}

/** Ends the search if the entry is at a goal, and otherwise expands it. */
export function testAndExpand(search: Search, open: OpenQueue, entry: number): Status | undefined {
	const stopsAt = search.settings.goalTest === 'generate' ? search.isAtGoal : undefined;
	const goal = search.isAtGoal(entry) ? entry : expand(search, open, entry, stopsAt);
	if (goal === NONE) return undefined;
	search.trace.goal = goal;
	return 'found';
}

/** Queues each neighbour that is worth it. Returns the first new entry that it `stopsAt`, or NONE. */
export function expand(
	search: Search,
	open: OpenQueue,
	entry: number,
	stopsAt?: (child: number) => boolean
): number {
	const { to, cost, count } = search.movesFrom(entry, open.isBackward);
	const gSoFar = search.costSoFar(entry);
	for (let move = 0; move < count; move++) {
		const neighbor = to[move];
		if (search.isBlocked(entry, neighbor, cost[move])) continue;
		const g = search.costs.add(gSoFar, cost[move]);

		// Is it new, or cheaper than the path that is known? The policy says, and says why.
		const reason = open.policy.decide(search, entry, neighbor, g, open.rivalAt(neighbor));
		if (reason.kind === 'skip') continue;

		const child = open.add(neighbor, entry, g, reason);
		if (stopsAt?.(child)) return child;
	}
	return NONE;
}
