import { countUpTo } from '../base/sorted.ts';
import { grow, shrink } from './tables/columns.ts';
import { NONE, resized } from './space.ts';

/** What became of an entry in the end. */
export const Fate = {
	Open: 0,
	Expanded: 1,
	/** A better entry for its node took its place. */
	Replaced: 2,
	/** It surfaced, and was no longer worth taking. */
	Dropped: 3,
	/** It lay beyond the round's bound, and was never queued. */
	Cut: 4,
	/** It was thrown out as a step ended, before its turn came. */
	Discarded: 5
} as const;
export type Fate = (typeof Fate)[keyof typeof Fate];

export type Status = 'found' | 'exhausted' | 'limit' | 'negative-cycle';

/** One depth-first pass of iterative deepening. */
export interface Round {
	bound: number;
	firstStep: number;
	firstEntry: number;
}

const ONLY_ROUND: Round = { bound: Infinity, firstStep: 1, firstEntry: 0 };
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
	/** The paths of no edges from which a search follows edges against their direction. */
	backwardRoots = new Set<number>();
	/** Whatever else an algorithm keeps, by name. Only its own file reads it: see `ownList`. */
	ownLists: Record<string, unknown[]> = {};
	/** By entry, if it took over another's place in a queue: the entry that first held it. */
	turns: Int32Array = new Int32Array(0);
	/** Unset while the search runs. */
	status?: Status;
	/** The entry that reached a goal; after a meeting, its forward half. */
	goal = NONE;

	/** The search stops once it has made this many entries, so as not to run out of memory. */
	mostEntries = Infinity;

	get isFull(): boolean {
		return this.size >= this.mostEntries;
	}

	/** Gives back its methods to a trace that came from a worker. */
	static revive(data: Trace): Trace {
		return Object.assign(new Trace(), data);
	}

	/** Empties it for another best-first search, and keeps its room. */
	cleared(): this {
		[this.size, this.length, this.status, this.goal] = [0, 0, undefined, NONE];
		return this;
	}

	add(node: number, parent: number, g: number, h: number): number {
		const entry = this.size++;
		if (entry === this.node.length) grow(this, ENTRY_COLUMNS);
		this.node[entry] = node;
		this.parent[entry] = parent;
		this.g[entry] = g;
		this.h[entry] = h;
		this.ended[entry] = 0;
		this.fate[entry] = Fate.Open;
		return entry;
	}

	/** Ends an entry's time in the queue, as part of the step under way. */
	end(entry: number, fate: Fate): void {
		this.ended[entry] = this.length + 1;
		this.fate[entry] = fate;
	}

	replace(old: number, entry: number, keepsTurn: boolean): void {
		this.end(old, Fate.Replaced);
		if (!keepsTurn) return;
		if (entry >= this.turns.length) this.turns = resized(this.turns, entry * 2);
		this.turns[entry] = this.turnOf(old);
	}

	/** Lower for an entry that is nearer the front of a first-in, first-out queue. */
	turnOf(entry: number): number {
		return (entry < this.turns.length && this.turns[entry]) || entry;
	}

	/** Whether an entry had been taken by the step that took `other`. */
	wasTakenBy(entry: number, other: number): boolean {
		return this.fate[entry] === Fate.Expanded && this.ended[entry] <= this.ended[other];
	}

	isOpen(entry: number): boolean {
		return this.fate[entry] === Fate.Open;
	}

	/** Step 0 holds the entries made before the first step. */
	finishSetup(): void {
		if (this.length === 0) this.sizeAfter[0] = this.size;
	}

	startRound(bound: number): void {
		this.rounds.push({ bound, firstStep: this.length + 1, firstEntry: this.size });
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
		return countUpTo(this.sizeAfter, entry, 0, this.length + 1);
	}

	/** The entries from the root down to this one. */
	lineage(entry: number): number[] {
		const entries = [];
		for (let at = entry; at !== NONE; at = this.parent[at]) entries.push(at);
		return entries.reverse();
	}

	/** The latest entry at `node` on the path to `entry`, itself included; or NONE. */
	onPath(entry: number, node: number): number {
		while (entry !== NONE && this.node[entry] !== node) entry = this.parent[entry];
		return entry;
	}

	/** If the entry's path has been at its node before: the entries since then, itself the last. */
	loopTo(entry: number): number[] | undefined {
		const before = this.onPath(this.parent[entry], this.node[entry]);
		return before === NONE ? undefined : this.lineage(entry).filter((it) => it > before);
	}

	/** The round that a step belongs to. A search without rounds is one round with no bound. */
	roundAt(step: number): Round {
		let at = this.rounds.length - 1;
		while (at > 0 && this.rounds[at].firstStep > step) at--;
		return at < 0 ? ONLY_ROUND : this.rounds[at];
	}

	/** The round in which an entry was taken. */
	roundOf(entry: number): Round {
		return this.roundAt(this.ended[entry]);
	}
}

/** Declares a list that an algorithm keeps. It lives in the trace, so it comes back from a worker. */
export function ownList<T>(name: string): (trace: Trace) => T[] {
	return (trace) => (trace.ownLists[name] ??= []) as T[];
}
