import { NONE } from './space.ts';

const PAGE_BITS = 11;
const PAGE_SIZE = 1 << PAGE_BITS;
const EMPTY_PAGE = new Int32Array(PAGE_SIZE).fill(NONE);

/** An entry for each node, in pages made on demand: a short search never pays for a huge map. */
export class NodeTable {
	#pages: Int32Array[] = [];

	get(node: number): number {
		const page = node >> PAGE_BITS;
		return page < this.#pages.length ? this.#pages[page][node & (PAGE_SIZE - 1)] : NONE;
	}

	/** Returns the entry that the node had before. */
	set(node: number, entry: number): number {
		const before = this.get(node);
		const page = node >> PAGE_BITS;
		if (page >= this.#pages.length || this.#pages[page] === EMPTY_PAGE) this.#addPage(page);
		this.#pages[page][node & (PAGE_SIZE - 1)] = entry;
		return before;
	}

	#addPage(page: number): void {
		while (this.#pages.length < page) this.#pages.push(EMPTY_PAGE);
		this.#pages[page] = EMPTY_PAGE.slice();
	}
}
