import { compareCosts } from '../../search/costs.ts';

/** Counts offenders and keeps the worst, without ever holding many more than it will give back. */
export class Worst<T> {
	count = 0;
	#kept: { excess: number; offender: T }[] = [];
	#cutoff = -Infinity;
	#most: number;

	constructor(most: number) {
		this.#most = most;
	}

	add(excess: number, offender: T): void {
		this.count++;
		if (excess <= this.#cutoff) return;
		if (this.#kept.push({ excess, offender }) > 2 * this.#most) {
			this.#trim();
			this.#cutoff = this.#kept.at(-1)?.excess ?? Infinity;
		}
	}

	/** Worst first, and equals in the order that they came. */
	list(): T[] {
		this.#trim();
		return this.#kept.map(({ offender }) => offender);
	}

	#trim(): void {
		this.#kept.sort((a, b) => compareCosts(b.excess, a.excess));
		this.#kept.length = Math.min(this.#kept.length, this.#most);
	}
}
