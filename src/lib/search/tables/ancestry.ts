import { NONE, resized } from '../space.ts';
import type { Trace } from '../trace.ts';

/** What follows from the parent column, worked out only as far as it is asked for. */
export class Ancestry {
	#trace: Trace;
	#known = 0;
	#depth: Int32Array = new Int32Array(0);
	#fromGoal: Uint8Array = new Uint8Array(0);
	/** An ancestor, spaced so that any other is a few leaps and strides away. */
	#leap: Int32Array = new Int32Array(0);

	constructor(trace: Trace) {
		this.#trace = trace;
	}

	/** Edges between the entry and its root. */
	depth(entry: number): number {
		if (entry >= this.#known) this.#catchUp();
		return this.#depth[entry];
	}

	/** Whether the entry's path follows edges against their direction. */
	isBackward(entry: number): boolean {
		if (this.#trace.backwardRoots.size === 0) return false;
		if (entry >= this.#known) this.#catchUp();
		return this.#fromGoal[entry] === 1;
	}

	/** Whether the path to `entry` goes through `other`, or ends there. */
	descendsFrom(entry: number, other: number): boolean {
		if (entry >= this.#known) this.#catchUp();
		// Numbers only fall on the way to the root.
		while (entry > other) {
			const leap = this.#leap[entry];
			entry = leap >= other && leap < entry ? leap : this.#trace.parent[entry];
		}
		return entry === other;
	}

	#catchUp(): void {
		const { parent, size } = this.#trace;
		if (this.#depth.length < size) {
			this.#depth = resized(this.#depth, parent.length);
			this.#leap = resized(this.#leap, parent.length);
			this.#fromGoal = resized(this.#fromGoal, parent.length);
		}
		const [depth, leap] = [this.#depth, this.#leap];
		for (let entry = this.#known; entry < size; entry++) {
			const above = parent[entry];
			if (above === NONE) {
				leap[entry] = entry;
				this.#fromGoal[entry] = Number(this.#trace.backwardRoots.has(entry));
				continue;
			}
			const far = leap[above];
			const isEven = depth[above] - depth[far] === depth[far] - depth[leap[far]];
			leap[entry] = isEven ? leap[far] : above;
			depth[entry] = depth[above] + 1;
			this.#fromGoal[entry] = this.#fromGoal[above];
		}
		this.#known = size;
	}
}
