import { fragmentPairs, toFragment } from '../session/scenario.ts';

/** Browsers throttle a page that rewrites its address too often, as scrubbing would. */
const PAUSE_MS = 150;

type Pairs = [string, string][];
type Address = Pick<Location, 'href' | 'hash'>;

/** Reads and writes the address's fragment, and never overwrites one that the user has just typed. */
export class AddressBar {
	#address: Address;
	#replace: (fragment: string) => void;
	#wanted?: Pairs;
	#timer?: ReturnType<typeof setTimeout>;
	/** The address as we last read it or left it. */
	#known?: string;

	constructor(address: Address, replace: (fragment: string) => void) {
		this.#address = address;
		this.#replace = replace;
	}

	read(): Pairs {
		this.#wanted = undefined;
		this.#known = this.#address.href;
		return fragmentPairs(this.#address.hash);
	}

	/** With no pairs, nothing is settled, and the address stays as it is. */
	write(pairs: Pairs | undefined): void {
		this.#wanted = pairs;
		// On arrival the router is not ready until the current task is over.
		this.#timer ??= setTimeout(() => this.flush());
	}

	/** Writes what is waiting, now. */
	flush(): void {
		this.stop();
		if (this.#wanted === undefined) return;
		// An address that the user has just changed waits a turn, so that it can be read.
		if (this.#address.href === this.#known) {
			const fragment = `#${toFragment(this.#wanted)}`;
			if (fragment !== this.#address.hash) this.#replace(fragment);
			this.#wanted = undefined;
		}
		this.#known = this.#address.href;
		this.#timer = setTimeout(() => this.flush(), PAUSE_MS);
	}

	stop(): void {
		clearTimeout(this.#timer);
		this.#timer = undefined;
	}
}
