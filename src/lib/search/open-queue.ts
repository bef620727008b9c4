import { NEW } from './conventions/policy.ts';
import type { Policy, Reason } from './conventions/policy.ts';
import { createFrontier } from './frontiers/create.ts';
import type { Frontier } from './frontiers/frontier.ts';
import type { Search } from './search.ts';
import { NONE } from './space.ts';
import { NodeTable } from './tables/node-table.ts';
import { Fate } from './trace.ts';
import type { Trace } from './trace.ts';

/** The paths that wait to be extended. Whatever happens to one is written to the trace. */
export class OpenQueue {
	readonly policy: Policy;
	/** Whether its paths follow edges against their direction. */
	readonly isBackward: boolean;
	#search: Search;
	#trace: Trace;
	#frontier: Frontier;
	#rivals = new NodeTable();

	constructor(search: Search, policy: Policy, isBackward = false) {
		this.policy = policy;
		this.isBackward = isBackward;
		this.#search = search;
		this.#trace = search.trace;
		this.#frontier = createFrontier(search.traits, search.order);
	}

	/** Queues a path of no edges. */
	start(node: number): void {
		if (this.isBackward) this.#trace.backwardRoots.add(this.#trace.size);
		this.add(node, NONE, 0, NEW);
		this.#trace.finishSetup();
	}

	/** The entry that the policy remembers for a node, or NONE. */
	rivalAt(node: number): number {
		return this.#rivals.get(node);
	}

	/** The entry whose turn it is, or NONE. */
	next(): number {
		for (let entry; (entry = this.#frontier.peek()) !== NONE; this.#frontier.pop()) {
			if (this.isLive(entry)) return entry;
			if (this.#trace.isOpen(entry)) this.#trace.end(entry, Fate.Dropped);
		}
		return NONE;
	}

	/** Whether an entry would be taken if it surfaced now. Dead ones are not worth digging out. */
	isLive(entry: number): boolean {
		const trace = this.#trace;
		if (!trace.isOpen(entry)) return false;
		return !this.policy.drops?.(this.#search, entry, this.rivalAt(trace.node[entry]), trace.length);
	}

	/** Takes off the entry that `next` gave, and closes its node. */
	take(entry: number): void {
		this.#frontier.pop();
		this.#trace.end(entry, Fate.Expanded);
		if (this.policy.remembers === 'taken') this.#rivals.set(this.#trace.node[entry], entry);
	}

	/** Takes any waiting entry. Its slot in the frontier is cleared when it surfaces. */
	takeOutOfTurn(entry: number): void {
		this.#trace.end(entry, Fate.Expanded);
	}

	/** Makes an entry, and does with it what the policy's reason says. */
	add(node: number, parent: number, g: number, { kind }: Reason): number {
		const trace = this.#trace;
		const entry = trace.add(node, parent, g, this.#search.estimateFor(node, parent));
		if (kind === 'cut') {
			trace.end(entry, Fate.Cut);
			return entry;
		}
		const rival = this.policy.remembers === 'queued' ? this.#rivals.set(node, entry) : NONE;
		const replaced = kind === 'update' ? rival : NONE;
		if (replaced !== NONE) trace.replace(replaced, entry, this.#search.traits.frontier === 'queue');
		this.#frontier.push(entry, replaced);
		return entry;
	}
}
