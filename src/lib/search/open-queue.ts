import { createDuplicates } from './duplicates.ts';
import type { Duplicates } from './duplicates.ts';
import { createFrontier } from './frontiers/create.ts';
import type { Frontier } from './frontiers/frontier.ts';
import { badCost } from './search.ts';
import type { Search } from './search.ts';
import { NONE } from './space.ts';
import { Fate } from './trace.ts';
import type { Trace } from './trace.ts';

export interface Rules {
	duplicates?: Duplicates;
	/** Follows edges against their direction. */
	backward?: boolean;
	/** Says which entries lie beyond a round's bound. */
	isBeyond?: (entry: number) => boolean;
}

/** The paths that wait to be extended. Whatever happens to one is written to the trace. */
export class OpenQueue {
	#search: Search;
	#trace: Trace;
	#frontier: Frontier;
	#duplicates: Duplicates;
	#backward: boolean;
	#isBeyond: Rules['isBeyond'];

	constructor(search: Search, roots: readonly number[], rules: Rules = {}) {
		this.#search = search;
		this.#trace = search.trace;
		this.#frontier = createFrontier(search.algorithm, search.order);
		this.#duplicates = rules.duplicates ?? createDuplicates(search);
		this.#backward = rules.backward ?? false;
		this.#isBeyond = rules.isBeyond;
		for (const root of roots) this.#enqueue(search.trace.add(root, NONE, 0));
		search.trace.finishSetup();
	}

	/** The entry whose turn it is, or NONE. */
	next(): number {
		for (let entry; (entry = this.#frontier.peek()) !== NONE; this.#frontier.pop()) {
			// Skipping a replaced entry here is cheaper than digging it out of the frontier.
			if (!this.#trace.isOpen(entry)) continue;
			if (!this.#duplicates.isStale(entry)) return entry;
			this.#trace.end(entry, Fate.Dropped);
		}
		return NONE;
	}

	/** Takes off the entry that `next` gave, and closes its node. */
	take(entry: number): void {
		this.#frontier.pop();
		this.#trace.end(entry, Fate.Expanded);
		this.#duplicates.taken(entry);
	}

	/** Queues the entry's neighbours. With `stopAtGoal`, returns the first goal queued, or NONE. */
	expand(entry: number, stopAtGoal: boolean): number {
		const { space, costs } = this.#search;
		const { to, cost, count } = this.#search.movesFrom(entry, this.#backward);
		const gSoFar = this.#trace.g[entry];
		for (let move = 0; move < count; move++) {
			const neighbor = to[move];
			if (cost[move] === Infinity) continue;
			if (!(cost[move] >= 0)) this.#checkOddCost(entry, neighbor, cost[move]);
			const g = costs.add(gSoFar, cost[move]);
			if (!this.#duplicates.admits(neighbor, entry, g)) continue;
			const child = this.#trace.add(neighbor, entry, g);
			this.#enqueue(child);
			if (stopAtGoal && space.isGoal(neighbor)) return child;
		}
		return NONE;
	}

	#enqueue(entry: number): void {
		this.#trace.h[entry] = this.#search.estimate(this.#trace.node[entry]);
		if (this.#isBeyond?.(entry)) this.#trace.end(entry, Fate.Cut);
		else {
			const replaced = this.#duplicates.queued(entry);
			if (replaced !== NONE) this.#trace.end(replaced, Fate.Replaced);
			this.#frontier.push(entry, replaced);
		}
	}

	/** A negative cost does no harm to an algorithm that never compares costs. */
	#checkOddCost(entry: number, neighbor: number, cost: number): void {
		const { space, algorithm } = this.#search;
		if (cost < 0 && !algorithm.priority) return;
		const ends = [space.name(this.#trace.node[entry]), space.name(neighbor)];
		const [from, to] = this.#backward ? ends.reverse() : ends;
		throw badCost(from, to, cost);
	}
}
