import { NONE, resized } from './space.ts';
import type { Trace } from './trace.ts';

/** What follows from the parent column, worked out only as far as it is asked for. */
export class Ancestry {
	#trace: Trace;
	#known = 0;
	#depth: Int32Array = new Int32Array(0);
	#fromGoal: Uint8Array = new Uint8Array(0);

	constructor(trace: Trace) {
		this.#trace = trace;
	}

	/** Edges between the entry and its root. */
	depth(entry: number): number {
		if (entry >= this.#known) this.#catchUp();
		return this.#depth[entry];
	}

	/** Whether the entry belongs to the goal's side of a bidirectional search. */
	isBackward(entry: number): boolean {
		if (entry >= this.#known) this.#catchUp();
		return this.#fromGoal[entry] === 1;
	}

	#catchUp(): void {
		const { parent, size, sizeAfter } = this.#trace;
		if (this.#depth.length < size) {
			this.#depth = resized(this.#depth, parent.length);
			this.#fromGoal = resized(this.#fromGoal, parent.length);
		}
		for (let entry = this.#known; entry < size; entry++) {
			const above = parent[entry];
			// The start is entry 0. Any other entry made before the first step is a goal.
			if (above === NONE) this.#fromGoal[entry] = Number(entry > 0 && entry < sizeAfter[0]);
			else {
				this.#depth[entry] = this.#depth[above] + 1;
				this.#fromGoal[entry] = this.#fromGoal[above];
			}
		}
		this.#known = size;
	}
}
