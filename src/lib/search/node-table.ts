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

	set(node: number, entry: number): void {
		const page = node >> PAGE_BITS;
		while (this.#pages.length <= page) this.#pages.push(EMPTY_PAGE);
		if (this.#pages[page] === EMPTY_PAGE) this.#pages[page] = EMPTY_PAGE.slice();
		this.#pages[page][node & (PAGE_SIZE - 1)] = entry;
	}
}
