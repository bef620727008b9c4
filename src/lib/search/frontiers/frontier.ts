/** Holds entries until their turn. A replaced entry may stay inside, and is skipped as it surfaces. */
export interface Frontier {
	/** `replaced` is the entry that it makes useless, if there is one. */
	push(entry: number, replaced?: number): void;
	/** The entry that comes off next, or NONE. */
	peek(): number;
	/** Removes the entry that `peek` gave. */
	pop(): void;
	/** Its slots as they lie in memory, with NONE in an unused one. For showing, not searching. */
	slots(): number[];
}
