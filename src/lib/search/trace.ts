import { grow, shrink } from './columns.ts';
import { NONE } from './space.ts';

/** What became of an entry in the end. */
export const Fate = {
	Open: 0,
	Expanded: 1,
	/** A better entry for its node took its place. */
	Replaced: 2,
	/** It surfaced after its node had been closed. */
	Dropped: 3,
	/** It lay beyond the round's bound, and was never queued. */
	Cut: 4
} as const;
export type Fate = (typeof Fate)[keyof typeof Fate];

export type Status = 'found' | 'exhausted' | 'limit';

/** One depth-first pass of iterative deepening. */
export interface Round {
	bound: number;
	firstStep: number;
	firstEntry: number;
}

/** A route through a node that both ends of a bidirectional search have reached. */
export interface Meeting {
	step: number;
	forward: number;
	backward: number;
	cost: number;
}

const FIRST_CAPACITY = 256;
const ENTRY_COLUMNS = ['node', 'parent', 'g', 'h', 'ended', 'fate'] as const;
const STEP_COLUMNS = ['taken', 'sizeAfter'] as const;

/**
 * Everything a search did, as a table that only grows: a row (an entry) for each path queued.
 * The open queue after step t is the entries made by then that had not ended by then, so any
 * step can be read back at any time and nothing is ever copied or undone.
 */
export class Trace {
	/** Entries made. */
	size = 0;
	node: Int32Array = new Int32Array(FIRST_CAPACITY);
	parent: Int32Array = new Int32Array(FIRST_CAPACITY);
	g: Float64Array = new Float64Array(FIRST_CAPACITY);
	h: Float64Array = new Float64Array(FIRST_CAPACITY);
	/** The step in which the entry left the queue, or 0 while it is there. */
	ended: Int32Array = new Int32Array(FIRST_CAPACITY);
	fate: Uint8Array = new Uint8Array(FIRST_CAPACITY);

	/** Steps finished. */
	length = 0;
	/** By step, from 1: the entry that it took. */
	taken: Int32Array = new Int32Array(FIRST_CAPACITY).fill(NONE, 0, 1);
	/** By step, from 0: how many entries had been made when it finished. */
	sizeAfter: Int32Array = new Int32Array(FIRST_CAPACITY);

	rounds: Round[] = [];
	/** Each is cheaper than the one before. */
	meetings: Meeting[] = [];
	/** Unset while the search runs. */
	status?: Status;
	/** The entry that reached a goal; after a meeting, its forward half. */
	goal = NONE;

	/** Gives back its methods to a trace that came from a worker. */
	static revive(data: Trace): Trace {
		return Object.assign(new Trace(), data);
	}

	/** The entry's h is for the caller to fill in. */
	add(node: number, parent: number, g: number): number {
		const entry = this.size++;
		if (entry === this.node.length) grow(this, ENTRY_COLUMNS);
		this.node[entry] = node;
		this.parent[entry] = parent;
		this.g[entry] = g;

		this.ended[entry] = 0;
		this.fate[entry] = Fate.Open;
		return entry;
	}

	/** Ends an entry's time in the queue, as part of the step under way. */
	end(entry: number, fate: Fate): void {
		this.ended[entry] = this.length + 1;
		this.fate[entry] = fate;
	}

	isOpen(entry: number): boolean {
		return this.fate[entry] === Fate.Open;
	}

	/** Step 0 holds the entries made before the first step. */
	finishSetup(): void {
		if (this.length === 0) this.sizeAfter[0] = this.size;
	}

	finishStep(taken: number): void {
		const step = ++this.length;
		if (step === this.taken.length) grow(this, STEP_COLUMNS);
		this.taken[step] = taken;
		this.sizeAfter[step] = this.size;
	}

	finish(status: Status): void {
		this.status = status;
		if (this.size > FIRST_CAPACITY) this.trim();
	}

	/** Gives up the room that was kept for growth. */
	trim(): void {
		shrink(this, ENTRY_COLUMNS, this.size);
		shrink(this, STEP_COLUMNS, this.length + 1);
	}

	/** Whether an entry made by `step` was in the queue after it. */
	isOpenAt(entry: number, step: number): boolean {
		const ended = this.ended[entry];
		return ended === 0 || ended > step;
	}

	/** The step that made the entry. */
	bornAt(entry: number): number {
		let [low, high] = [0, this.length + 1];
		while (low < high) {
			const middle = (low + high) >>> 1;
			if (this.sizeAfter[middle] > entry) high = middle;
			else low = middle + 1;
		}
		return low;
	}

	/** The entries from the root down to this one. */
	lineage(entry: number): number[] {
		const entries = [];
		for (let at = entry; at !== NONE; at = this.parent[at]) entries.push(at);
		return entries.reverse();
	}

	/** The round that a step belongs to. A search without rounds is one round with no bound. */
	roundAt(step: number): Round {
		const round = this.rounds.findLast(({ firstStep }) => firstStep <= Math.max(step, 1));
		return round ?? { bound: Infinity, firstStep: 1, firstEntry: 0 };
	}
}
