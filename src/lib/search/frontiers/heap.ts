import type { Order } from '../order.ts';
import { NONE, resized } from '../space.ts';
import type { Frontier } from './frontier.ts';

/** A binary heap: the entry in slot i goes before those in slots 2i + 1 and 2i + 2. */
export class Heap implements Frontier {
	#order: Order;
	#size = 0;
	#entries: Int32Array = new Int32Array(64);
	#keys: Float64Array = new Float64Array(64);

	constructor(order: Order) {
		this.#order = order;
	}

	push(entry: number): void {
		if (this.#size === this.#entries.length) {
			this.#entries = resized(this.#entries, this.#size * 2);
			this.#keys = resized(this.#keys, this.#size * 2);
		}
		this.#rise(this.#size++, entry, this.#order.key(entry));
	}

	peek(): number {
		return this.#size === 0 ? NONE : this.#entries[0];
	}

	/** Sinks the gap at the root to a leaf, then lets the last entry rise from there. */
	pop(): void {
		const entries = this.#entries;
		const keys = this.#keys;
		const last = --this.#size;
		let gap = 0;
		for (let child = 1; child < last; child = 2 * gap + 1) {
			const left = keys[child];
			const right = keys[child + 1];
			if (left !== right) child += Number(right < left);
			else if (this.#order.breakTie(entries[child + 1], entries[child]) < 0) child++;
			if (child === last) break;
			entries[gap] = entries[child];
			keys[gap] = keys[child];
			gap = child;
		}
		this.#rise(gap, entries[last], keys[last]);
	}

	slots(): number[] {
		return Array.from(this.#entries.subarray(0, this.#size));
	}

	#rise(slot: number, entry: number, key: number): void {
		const entries = this.#entries;
		const keys = this.#keys;
		while (slot > 0) {
			const above = (slot - 1) >> 1;
			if (keys[above] < key) break;
			if (keys[above] === key && this.#order.breakTie(entries[above], entry) < 0) break;
			entries[slot] = entries[above];
			keys[slot] = keys[above];
			slot = above;
		}
		entries[slot] = entry;
		keys[slot] = key;
	}
}
