import { memoize } from '../base/memoize.ts';
import { countUpTo } from '../base/sorted.ts';
import type { Run } from '../maps/run.ts';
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
	/** The steps in which the queue grew longer than ever before, and how long. */
	#records: number[] = [];
	#largest: number[] = [];
	/** For each entry that was cut off, its step. */
	#cuts: number[] = [];

	constructor(run: Run) {
		this.run = run;
		const { length, size, sizeAfter, ended, fate, taken, node } = run.trace;
		const { world } = run.space;

		const queueSize = new Int32Array(length + 2);
		const discarded = new Map<number, number>();
		for (let entry = 0; entry < size; entry++) {
			const step = ended[entry];
			if (step > 0) queueSize[step]++;
			if (fate[entry] === Fate.Discarded) discarded.set(step, (discarded.get(step) ?? 0) + 1);
			if (fate[entry] === Fate.Cut) this.#cuts.push(step);
		}
		for (let step = 0, gone = 0, largest = -1; step <= length; step++) {
			gone += queueSize[step];
			queueSize[step] = sizeAfter[step] - gone;
			const peak = queueSize[step] + (discarded.size > 0 ? (discarded.get(step) ?? 0) : 0);
			if (peak <= largest) continue;
			this.#largest.push((largest = peak));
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
	}

	counters(step = this.run.trace.length): Counters {
		return {
			expanded: step,
			generated: this.run.trace.sizeAfter[step] - countUpTo(this.#cuts, step),
			largestQueue: this.#largest[countUpTo(this.#records, step) - 1],
			reopened: this.nextTake ? this.run.repeats(step) : 0
		};
	}

	/** The latest step from `first` to `last` that took a place, or 0. */
	lastTake(place: number, first: number, last: number): number {
		let step = this.firstTake[place];
		if (step > last) return 0;
		const next = this.nextTake;
		if (next && step > 0) while (next[step] > 0 && next[step] <= last) step = next[step];
		return step >= first ? step : 0;
	}
}

export const historyOf = memoize((run: Run) => new History(run));
