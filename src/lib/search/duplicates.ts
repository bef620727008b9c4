import { NodeTable } from './node-table.ts';
import type { Search } from './search.ts';
import { NONE } from './space.ts';

/** What a search does about a second path to a node. */
export interface Duplicates {
	/** Whether to queue the path that goes on from `parent` to `node`, costing `g` in all. */
	admits(node: number, parent: number, g: number): boolean;
	/** Returns the open entry that this one replaces, or NONE. */
	queued(entry: number): number;
	/** Whether to drop an entry that has come to the front. */
	isStale(entry: number): boolean;
	taken(entry: number): void;
}

export function createDuplicates(search: Search): Duplicates {
	const { duplicates } = search.settings;
	if (duplicates === 'keep') return new KeepAll(search);
	if (duplicates !== 'update') return duplicates === 'tree' ? NO_CHECK : new AvoidCycles(search);
	const { strategy, frontier } = search.algorithm;
	if (strategy === 'deepening') return new BestOfAllRounds(search);
	if (frontier === 'heap') return new CheapestWins(search);
	return frontier === 'stack' ? new NewestWins(search) : new OneEntry(search);
}

const NO_CHECK: Duplicates = {
	admits: () => true,
	queued: () => NONE,
	isStale: () => false,
	taken: () => {}
};

/** `update`: one open entry a node. As it stands this suits breadth-first: the first path wins. */
export class OneEntry implements Duplicates {
	/** Each node's latest entry, open or closed. */
	readonly reached = new NodeTable();
	protected search: Search;

	constructor(search: Search) {
		this.search = search;
	}

	admits(node: number, parent: number, g: number): boolean {
		const rival = this.reached.get(node);
		return rival === NONE || this.beats(rival, g, parent);
	}

	queued(entry: number): number {
		const { trace } = this.search;
		const rival = this.reached.set(trace.node[entry], entry);
		return rival !== NONE && trace.isOpen(rival) ? rival : NONE;
	}

	isStale(): boolean {
		return false;
	}

	taken(): void {}

	protected beats(_rival: number, _g: number, _parent: number): boolean {
		return false;
	}
}

export class CheapestWins extends OneEntry {
	protected override beats(rival: number, g: number): boolean {
		const { trace, costs, settings } = this.search;
		return costs.isCheaper(g, trace.g[rival]) && (settings.reopen === 'yes' || trace.isOpen(rival));
	}
}

/** Recursion visits a waiting node from the deepest place that sees it, by the first edge there. */
class NewestWins extends OneEntry {
	protected override beats(rival: number, _g: number, parent: number): boolean {
		const { trace } = this.search;
		return trace.isOpen(rival) && trace.parent[rival] !== parent;
	}
}

/**
 * Under a bound, a better path to a node can get further from it, so it is tried again. A worse
 * one than an earlier round knew is not: this round will come to the better one too.
 */
class BestOfAllRounds extends OneEntry {
	protected override beats(rival: number, g: number, parent: number): boolean {
		const { trace, costs, algorithm, ancestry } = this.search;
		const verdict = algorithm.priority
			? Number(costs.isCheaper(trace.g[rival], g)) - Number(costs.isCheaper(g, trace.g[rival]))
			: ancestry.depth(parent) + 1 - ancestry.depth(rival);
		return verdict < 0 || (verdict === 0 && rival < trace.rounds.at(-1)!.firstEntry);
	}
}

/** `keep`: every path is queued, and is dropped if its node is closed by the time it surfaces. */
class KeepAll implements Duplicates {
	#closed = new NodeTable();
	#search: Search;

	constructor(search: Search) {
		this.#search = search;
	}

	admits(): boolean {
		return true;
	}

	queued(): number {
		return NONE;
	}

	isStale(entry: number): boolean {
		const closer = this.#closed.get(this.#search.trace.node[entry]);
		return closer !== NONE && !reopens(this.#search, entry, closer);
	}

	taken(entry: number): void {
		this.#closed.set(this.#search.trace.node[entry], entry);
	}
}

/** Whether an entry for a node that `closer` has closed gets it expanded again. */
export function reopens(search: Search, entry: number, closer: number): boolean {
	const { trace, costs, algorithm, settings } = search;
	if (algorithm.frontier !== 'heap' || settings.reopen === 'no') return false;
	return costs.isCheaper(trace.g[entry], trace.g[closer]);
}

/** `acyclic`: a path never comes back to one of its own nodes. */
class AvoidCycles implements Duplicates {
	/** Only a node that has been taken can lie on a path, which saves most of the walks. */
	#everTaken = new NodeTable();
	#search: Search;

	constructor(search: Search) {
		this.#search = search;
	}

	admits(node: number, parent: number): boolean {
		if (this.#everTaken.get(node) === NONE) return true;
		const { trace } = this.#search;
		for (let at = parent; at !== NONE; at = trace.parent[at]) {
			if (trace.node[at] === node) return false;
		}
		return true;
	}

	queued(): number {
		return NONE;
	}

	isStale(): boolean {
		return false;
	}

	taken(entry: number): void {
		this.#everTaken.set(this.#search.trace.node[entry], entry);
	}
}
