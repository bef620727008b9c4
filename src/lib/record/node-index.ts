import { countUpTo } from '../base/sorted.ts';
import type { Search } from '../search/search.ts';
import { NONE } from '../search/space.ts';
import { NodeTable } from '../search/tables/node-table.ts';
import { Fate } from '../search/trace.ts';
import type { Trace } from '../search/trace.ts';

/** Numbers in order, filed under groups, all in one array. */
class Groups {
	#starts: Int32Array;
	#members: Int32Array;

	/** `groupOf` has a group below `count`, or NONE, for each number. */
	constructor(groupOf: Int32Array, count: number) {
		const starts = (this.#starts = new Int32Array(count + 1));
		for (let at = 0; at < groupOf.length; at++) if (groupOf[at] !== NONE) starts[groupOf[at]]++;
		for (let group = 1; group <= count; group++) starts[group] += starts[group - 1];
		this.#members = new Int32Array(starts[count]);
		for (let at = groupOf.length - 1; at >= 0; at--) {
			if (groupOf[at] !== NONE) this.#members[--starts[groupOf[at]]] = at;
		}
	}

	/** A group's greatest member that is at most `limit`, or NONE. */
	last(group: number, limit: number): number {
		if (group === NONE) return NONE;
		const first = this.#starts[group];
		const end = countUpTo(this.#members, limit, first, this.#starts[group + 1]);
		return end > first ? this.#members[end - 1] : NONE;
	}
}

/** A trace's entries and steps, by their node. The two sides of a search count apart. */
export class NodeIndex {
	/** By entry: a number below `count` that stands for its node. NONE if it was never queued. */
	readonly groupOf: Int32Array;
	readonly count: number = 0;
	#trace: Trace;
	#sides = [new NodeTable(), new NodeTable()];
	#queued: Groups;
	#takes: Groups;

	constructor({ trace, ancestry }: Search) {
		this.#trace = trace;
		this.groupOf = new Int32Array(trace.size).fill(NONE);
		for (let entry = 0; entry < trace.size; entry++) {
			if (trace.fate[entry] === Fate.Cut) continue;
			const groups = this.#sides[Number(ancestry.isBackward(entry))];
			const group = groups.get(trace.node[entry]);
			if (group === NONE) groups.set(trace.node[entry], this.count);
			this.groupOf[entry] = group === NONE ? this.count++ : group;
		}
		const groupTaken = new Int32Array(trace.length + 1).fill(NONE);
		for (let step = 1; step <= trace.length; step++) {
			groupTaken[step] = this.groupOf[trace.taken[step]];
		}
		this.#queued = new Groups(this.groupOf, this.count);
		this.#takes = new Groups(groupTaken, this.count);
	}

	/** The last of the first `size` entries that was queued for a node, or NONE. */
	lastQueued(node: number, isBackward: boolean, size: number): number {
		return this.#queued.last(this.#sides[Number(isBackward)].get(node), size - 1);
	}

	/** The last entry that had been taken for a node by a step, or NONE. */
	lastTaken(node: number, isBackward: boolean, step: number): number {
		const last = this.#takes.last(this.#sides[Number(isBackward)].get(node), step);
		return last === NONE ? NONE : this.#trace.taken[last];
	}
}
