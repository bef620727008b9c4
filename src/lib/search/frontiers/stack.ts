import { NONE } from '../space.ts';
import type { Frontier } from './frontier.ts';

/** A stack that takes a node's neighbours as one batch, the first on top, as recursion would. */
export class Stack implements Frontier {
	#entries: number[] = [];
	#batch: number[] = [];

	push(entry: number): void {
		this.#batch.push(entry);
	}

	peek(): number {
		while (this.#batch.length > 0) this.#entries.push(this.#batch.pop()!);
		return this.#entries.at(-1) ?? NONE;
	}

	pop(): void {
		this.#entries.pop();
	}

	slots(): number[] {
		return this.#entries.concat(this.#batch.toReversed());
	}
}
