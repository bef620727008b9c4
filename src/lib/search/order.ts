import { Refusal } from '../base/refusal.ts';
import type { Conventions } from './conventions/options.ts';
import { TIES } from './conventions/ties.ts';
import type { Criterion, Tied } from './conventions/ties.ts';
import { NUMBERS, rounded } from './costs.ts';
import type { Arithmetic } from './costs.ts';
import type { Ancestry } from './tables/ancestry.ts';
import type { Trace } from './trace.ts';

/** Between two entries: negative when `a` goes first. */
export type Compare = (a: number, b: number) => number;

/** What an order is worked out from. */
export interface Entries extends Tied {
	settings: Conventions;
	ancestry: Ancestry;
}

/** How an algorithm lines up its entries. */
export interface Ranking {
	/** Only a heap is ordered by the priority. */
	frontier: 'heap' | 'queue' | 'stack';
	/** The name of the value that it watches. Left out, it watches depth. */
	priority?: 'f' | 'g' | 'h';
	/** Works that value out for a path. Left out, it is g. */
	f?(g: number, h: number, weight: number, costs: Arithmetic): number;
	/** It finishes each level or pass before the next. */
	stage?: { name: string; of(entries: Entries, entry: number): number };
}

export const LEVELS: Ranking['stage'] = {
	name: 'level',
	of: ({ ancestry }, entry) => ancestry.depth(entry)
};

/** The level or pass of the entry that a step took. Before any step, it is the start's. */
export function stageAt({ trace, order }: { trace: Trace; order: Order }, step: number): number {
	return order.stage(step === 0 ? 0 : trace.taken[step]);
}

/** The order in which a search's entries come off its queue. Older entries have lower numbers. */
export class Order {
	/** The tie rule. */
	readonly criteria: Criterion[];
	#entries: Entries;
	#trace: Trace;
	#costs: Arithmetic;
	#ranking: Ranking;
	#weight: number;
	#tieRule?: Compare;
	/** Whether plain numbers rank the entries and settle most ties, so that the heap can hold them. */
	#hasKeys: boolean;
	#tiesGoByH: boolean;
	/** Each entry's f, where adding two costs makes a new object. */
	#sums: number[] = [];

	constructor(entries: Entries, ranking: Ranking, tieRule?: Compare) {
		const { weight, ties } = entries.settings;
		if (entries.costs !== NUMBERS && weight !== 1) {
			throw new Refusal('A weight needs costs that are numbers. Scale the heuristic instead.');
		}
		this.#entries = entries;
		this.#trace = entries.trace;
		this.#costs = entries.costs;
		this.#ranking = ranking;
		this.#weight = weight;
		this.criteria = TIES[ties];
		this.#tieRule = tieRule;
		this.#hasKeys = entries.costs === NUMBERS && !ranking.stage;
		this.#tiesGoByH = this.#hasKeys && ties === 'low-h' && !tieRule;
	}

	priority(g: number, h: number): number {
		const { f } = this.#ranking;
		return f ? f(g, h, this.#weight, this.#costs) : g;
	}

	f(entry: number): number {
		const { g, h } = this.#trace;
		if (this.#costs === NUMBERS) return this.priority(g[entry], h[entry]);
		return (this.#sums[entry] ??= this.priority(g[entry], h[entry]));
	}

	/** What the algorithm watches: the priority, or with none the depth. */
	measure(entry: number): number {
		return this.#ranking.priority ? this.f(entry) : this.#entries.ancestry.depth(entry);
	}

	/** The entry's level or pass, or 0 if the algorithm has none. */
	stage(entry: number): number {
		return this.#ranking.stage?.of(this.#entries, entry) ?? 0;
	}

	/** By stage and then by priority, which is 0 for a tie. */
	rank(a: number, b: number): number {
		return this.stage(a) - this.stage(b) || this.#costs.compare(this.f(a), this.f(b));
	}

	isTied(a: number, b: number): boolean {
		return this.#ranking.frontier === 'heap' && this.rank(a, b) === 0;
	}

	/** The part of the tie rule that tells two entries apart. */
	settledBy(a: number, b: number): Criterion {
		return this.criteria.find(({ compare }) => compare(this.#entries, a, b) !== 0)!;
	}

	/** Whether the tie rule puts `a` before `b`. */
	winsTie(a: number, b: number): boolean {
		return this.settledBy(a, b).compare(this.#entries, a, b) < 0;
	}

	readonly compare: Compare = (a, b) => {
		const trace = this.#trace;
		const { frontier } = this.#ranking;
		if (frontier === 'queue') return trace.turnOf(a) - trace.turnOf(b);
		if (frontier === 'stack') return trace.parent[a] === trace.parent[b] ? a - b : b - a;
		const left = this.#key(a);
		const right = this.#key(b);
		return left === right ? this.breakTie(a, b) : left < right ? -1 : 1;
	};

	/**
	 * For the heap: writes the entry's key, and a second that settles most ties as `breakTie` would.
	 * Numbers this large would each be allocated if they were returned.
	 */
	writeKeys(entry: number, into: Float64Array): void {
		const { g, h } = this.#trace;
		into[0] = this.#hasKeys ? rounded(this.priority(g[entry], h[entry])) : 0;
		into[1] = this.#tiesGoByH ? rounded(h[entry]) : 0;
	}

	#key(entry: number): number {
		return this.#hasKeys ? rounded(this.f(entry)) : 0;
	}

	/** Between entries with equal keys. */
	breakTie(a: number, b: number): number {
		let verdict = (this.#hasKeys ? 0 : this.rank(a, b)) || this.#tieRule?.(a, b) || 0;
		for (let at = 0; verdict === 0 && at < this.criteria.length; at++) {
			verdict = this.criteria[at].compare(this.#entries, a, b);
		}
		return verdict;
	}
}
