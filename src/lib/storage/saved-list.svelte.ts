import type { DocumentStore, Saved } from './document-store.ts';
import { maps } from './map-store.ts';

export interface Deleted {
	name: string;
	restore: () => Promise<void>;
}

/** A store's documents. It stays empty unless a page asks, so that a guest stores nothing. */
export class SavedList<Details = object> {
	readonly store: DocumentStore<Details>;
	list = $state.raw<Saved<Details>[]>();
	/** Why the list could not be read. */
	fault = $state<string>();
	/** What can still be brought back. */
	deleted = $state.raw<Deleted[]>([]);

	constructor(store: DocumentStore<Details>) {
		this.store = store;
	}

	async refresh(): Promise<void> {
		({ rows: this.list, fault: this.fault } = await this.store.list());
	}

	/** Keeps the list fresh until the returned function is called. */
	watch(): () => void {
		void this.store.recover().then(() => this.refresh());
		return this.store.onChange(() => this.refresh());
	}

	async remove({ id, name }: Saved): Promise<void> {
		const restore = await this.store.remove(id);
		this.deleted = [...this.deleted, { name, restore }];
	}

	async restore(gone: Deleted): Promise<void> {
		await gone.restore();
		this.deleted = this.deleted.filter((it) => it !== gone);
	}
}

/** "My maps". */
export const savedList = new SavedList(maps);
