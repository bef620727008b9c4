import { compareCosts } from '../../search/costs.ts';
import type { OwnRun } from './protocol.ts';

/** A number for each entry as it joined, and for those whose number changed, as they were taken. */
export interface Numbers {
	values: number[];
	later?: Record<number, number>;
}

export const whenTaken = ({ values, later }: Numbers, entry: number): number =>
	later?.[entry] ?? values[entry];

export const isSame = (a: number, b: number): boolean => compareCosts(a, b) === 0;

/** A step that passes over entries with a lower key. */
export interface Miss {
	/** From 1, with no stale take counted. */
	step: number;
	taken: number;
	expected: number[];
}

/** A program's own run, as the tree of its entries. */
export class Tree {
	readonly run: OwnRun;
	/** The takes that are steps. One of a state already taken, which queues nothing, is not. */
	readonly steps: OwnRun['steps'] = [];
	/** By entry. */
	readonly children: number[][];
	readonly depth: number[] = [];
	/** By entry: the step in which it joined. */
	readonly joinedIn: number[];
	/** The entry of the last step. */
	readonly last: number;

	constructor(run: OwnRun) {
		this.run = run;
		this.children = run.entries.map(() => []);
		this.joinedIn = run.entries.map(() => 0);
		run.entries.forEach(({ parent }, entry) => {
			this.depth[entry] = parent === null ? 0 : this.depth[parent] + 1;
			if (parent !== null) this.children[parent].push(entry);
		});
		const taken = new Set<number>();
		let dropped: number[] = [];
		for (const step of run.steps) {
			const [state, children] = [this.stateOf(step.entry), this.children[step.entry]];
			dropped.push(...step.left);
			if (taken.has(state) && children.length === 0) {
				dropped.push(step.entry);
				continue;
			}
			taken.add(state);
			this.steps.push({ ...step, left: dropped });
			for (const child of children) this.joinedIn[child] = this.steps.length;
			dropped = [];
		}
		this.last = this.steps.at(-1)?.entry ?? 0;
	}

	stateOf(entry: number): number {
		return this.run.entries[entry].state;
	}

	nameOf(entry: number): string {
		return this.run.states[this.stateOf(entry)];
	}

	parentOf(entry: number): number {
		return this.run.entries[entry].parent ?? entry;
	}

	/** The entries from the start to this one. */
	chainTo(entry: number): number[] {
		const chain = [entry];
		while (this.depth[chain.at(-1)!] > 0) chain.push(this.parentOf(chain.at(-1)!));
		return chain.reverse();
	}

	/** What its successor function gives for a move: the state, and the numbers beside it. */
	move(from: number, to: number): number[] | undefined {
		return this.run.successors?.moves[from]?.find(([state]) => state === to);
	}

	/** Whether a test holds for every entry but the start, which programs queue with any number. */
	holds(test: (entry: number) => boolean): boolean {
		return this.depth.every((depth, entry) => depth === 0 || test(entry));
	}

	/** Whether two numbers differ by the same amount in every entry. */
	areInStep(a: number[], b: number[]): boolean {
		return this.holds((entry) => isSame(a[entry] - b[entry], a.at(-1)! - b.at(-1)!));
	}

	/** The first step that does not take an entry of least key. Any tie is right. */
	firstMiss(keys: Numbers): Miss | undefined {
		const waiting = new Set([0]);
		const taken = new Set<number>();
		for (const [at, { entry, left }] of this.steps.entries()) {
			taken.add(this.stateOf(entry));
			waiting.delete(entry);
			for (const gone of left) waiting.delete(gone);
			const key = whenTaken(keys, entry);
			let least = key;
			for (const other of waiting) {
				if (taken.has(this.stateOf(other))) waiting.delete(other);
				else least = Math.min(least, keys.values[other]);
			}
			if (compareCosts(least, key) < 0) {
				const expected = [...waiting].filter((it) => isSame(keys.values[it], least));
				return { step: at + 1, taken: entry, expected };
			}
			for (const child of this.children[entry]) waiting.add(child);
		}
		return undefined;
	}

	/** Whether it queued every move that its successor function gives, or had seen where it leads. */
	get followsEveryMove(): boolean {
		const { entries, successors, frontier, hasRounds } = this.run;
		const queued = new Set(entries.map(({ state }) => state));
		// A recursion never comes back to the calls that led to its goal.
		const unfinished = new Set(frontier ? [this.last] : this.chainTo(this.last));
		const isAtBound = (entry: number): boolean => hasRounds && this.children[entry].length === 0;
		return this.steps
			.filter(({ entry }) => !unfinished.has(entry) && !isAtBound(entry))
			.every(({ entry }) =>
				successors?.moves[this.stateOf(entry)]?.every(([to]) => queued.has(to))
			);
	}
}
