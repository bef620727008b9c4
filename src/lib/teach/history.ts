import type { Run } from '../maps/run.ts';
import { NONE } from '../search/space.ts';
import { Fate } from '../search/trace.ts';

export interface Counters {
	expanded: number;
	/** Entries put on the queue, the start included. */
	generated: number;
	largestQueue: number;
	/** Steps that took a node which had been expanded before, in the same round. */
	reopened: number;
}

/** Indexes of a finished run, built in one pass, that make any step quick to read. */
export class History {
	readonly run: Run;
	/** By step: the length of the open queue after it. */
	readonly queueSize: Int32Array;
	/** By place: the first step that took it, or 0. */
	readonly firstTake: Int32Array;
	/** By step: the next step that took the same place, or 0. Absent if no place is taken twice. */
	readonly nextTake?: Int32Array;
	/** The steps that lengthened the queue beyond all before, that reopened, and that cut. */
	#records: number[] = [];
	#repeats: number[] = [];
	#cuts: number[] = [];

	constructor(run: Run) {
		this.run = run;
		const { length, size, sizeAfter, ended, fate, taken, node } = run.trace;
		const { world } = run.space;

		const queueSize = new Int32Array(length + 2);
		for (let entry = 0; entry < size; entry++) {
			if (ended[entry] > 0) queueSize[ended[entry]]++;
			if (fate[entry] === Fate.Cut) this.#cuts.push(ended[entry]);
		}
		for (let step = 0, gone = 0, largest = -1; step <= length; step++) {
			gone += queueSize[step];
			queueSize[step] = sizeAfter[step] - gone;
			if (queueSize[step] <= largest) continue;
			largest = queueSize[step];
			this.#records.push(step);
		}
		this.queueSize = queueSize.subarray(0, length + 1);

		this.firstTake = new Int32Array(world.placeCount);
		for (let step = length; step >= 1; step--) {
			const place = world.placeOf(node[taken[step]]);
			const later = this.firstTake[place];
			if (later > 0) (this.nextTake ??= new Int32Array(length + 1))[step] = later;
			this.firstTake[place] = step;
		}
		if (this.nextTake) this.#findRepeats();
	}

	counters(step = this.run.trace.length): Counters {
		return {
			expanded: step,
			generated: this.run.trace.sizeAfter[step] - countUpTo(this.#cuts, step),
			largestQueue: this.queueSize[this.#records[countUpTo(this.#records, step) - 1]],
			reopened: countUpTo(this.#repeats, step)
		};
	}

	/** The steps from `first` to `last` that took a place. */
	takesOf(place: number, first: number, last: number): number[] {
		const steps = [];
		for (let step = this.firstTake[place]; step > 0 && step <= last;) {
			if (step >= first) steps.push(step);
			step = this.nextTake?.[step] ?? 0;
		}
		return steps;
	}

	/** The latest of those steps, or 0. */
	lastTake(place: number, first: number, last: number): number {
		let step = this.firstTake[place];
		if (step > last) return 0;
		const next = this.nextTake;
		if (next && step > 0) while (next[step] > 0 && next[step] <= last) step = next[step];
		return step >= first ? step : 0;
	}

	/** The entry that last closed the same node as `node`, on the same side, by `step`; or NONE. */
	closerOf(node: number, isBackward: boolean, step: number, round = step): number {
		const { trace, space, ancestry } = this.run;
		const { firstStep } = trace.roundAt(round);
		let closer = NONE;
		let past = this.firstTake[space.world.placeOf(node)];
		for (; past > 0 && past <= step; past = this.nextTake?.[past] ?? 0) {
			const entry = trace.taken[past];
			if (past < firstStep || trace.node[entry] !== node) continue;
			if (!this.hasSides || ancestry.isBackward(entry) === isBackward) closer = entry;
		}
		return closer;
	}

	get hasSides(): boolean {
		return this.run.algorithm.strategy === 'bidirectional';
	}

	#findRepeats(): void {
		const { trace, space } = this.run;
		// Each side of a bidirectional search is Dijkstra, which closes a node once.
		if (this.hasSides) return;
		const lastTake = new Int32Array(space.world.size);
		for (let step = 1, round = 0, roundStart = 1; step <= trace.length; step++) {
			if (trace.rounds[round]?.firstStep === step) roundStart = trace.rounds[round++].firstStep;
			const node = trace.node[trace.taken[step]];
			if (lastTake[node] >= roundStart) this.#repeats.push(step);
			lastTake[node] = step;
		}
	}
}

const histories = new WeakMap<Run, History>();

export function historyOf(run: Run): History {
	if (!histories.has(run)) histories.set(run, new History(run));
	return histories.get(run)!;
}

/** How many of a sorted list's numbers are at most `limit`. */
export function countUpTo(sorted: ArrayLike<number>, limit: number): number {
	let [low, high] = [0, sorted.length];
	while (low < high) {
		const middle = (low + high) >>> 1;
		if (sorted[middle] <= limit) low = middle + 1;
		else high = middle;
	}
	return low;
}
