import type { Arithmetic } from './costs.ts';
import { badEstimate } from './faults.ts';

/** No entry, or no node. */
export const NONE = -1;

/** A problem as the loop sees it: nodes are small whole numbers. */
export interface Space {
	start: number;
	isGoal(node: number): boolean;
	/** Adds the moves out of `node`, reached at cost `g`, to `arcs`. */
	neighbors(node: number, arcs: Arcs, g: number): void;
	heuristic(node: number): number;
	/** For messages, and for ordering by name. */
	name(node: number): string;
	/** Where names are made up for the screen: the one that the node came with, to order it by. */
	givenName?(node: number): string;
	/** Searching backward needs every goal, and the moves into a node. */
	goals?: readonly number[];
	predecessors?(node: number, arcs: Arcs): void;
	/** Starting again needs every node where a search could start, in order, and the one at a node's place. */
	starts?(): number[];
	startAt?(node: number): number;
	/** Present when costs are not plain numbers. */
	arithmetic?: Arithmetic;
	/** An async problem fetches here what the expansion of `node` is about to ask for. */
	prepare?(node: number, g: number, backward: boolean): Promise<void>;
}

/** The name that a node is ordered by. */
export function nameIn(space: Space, node: number): string {
	return space.givenName?.(node) ?? space.name(node);
}

/** A node's h. One that is negative, or not a number, is refused. */
export function estimateIn(space: Space, node: number): number {
	const h = space.heuristic(node);
	if (!(h >= 0)) throw badEstimate(space.name(node), h);
	return h;
}

/** The moves out of one node. A search refills the same list for every expansion. */
export class Arcs {
	count = 0;
	to: Int32Array = new Int32Array(8);
	cost: Float64Array = new Float64Array(8);

	add(to: number, cost: number): void {
		if (this.count === this.to.length) this.#grow();
		this.to[this.count] = to;
		this.cost[this.count++] = cost;
	}

	/** Makes room for this many more, so that `addUnlessZero` need not look. */
	reserve(more: number): void {
		while (this.count + more > this.to.length) this.#grow();
	}

	addUnlessZero(to: number, cost: number): void {
		this.to[this.count] = to;
		this.cost[this.count] = cost;
		this.count += +(cost !== 0);
	}

	list(): { to: number; cost: number }[] {
		return Array.from({ length: this.count }, (_, i) => ({ to: this.to[i], cost: this.cost[i] }));
	}

	/** By a key of the node that each leads to. Equals stay in order. */
	sort<Key>(keyOf: (node: number) => Key, compare: (a: Key, b: Key) => number): void {
		const moves = this.list().map(({ to, cost }) => ({ to, cost, key: keyOf(to) }));
		this.count = 0;
		for (const { to, cost } of moves.sort((a, b) => compare(a.key, b.key))) this.add(to, cost);
	}

	reverse(): void {
		this.to.subarray(0, this.count).reverse();
		this.cost.subarray(0, this.count).reverse();
	}

	#grow(): void {
		this.to = resized(this.to, this.to.length * 2);
		this.cost = resized(this.cost, this.cost.length * 2);
	}
}

export type Column = Uint8Array | Int32Array | Float64Array;

export function resized<T extends Column>(column: T, length: number): T {
	const copy = new (column.constructor as new (length: number) => T)(length);
	copy.set(length < column.length ? column.subarray(0, length) : column);
	return copy;
}
