import { openDB } from 'idb';
import type { IDBPDatabase, IDBPObjectStore } from 'idb';
import { Refusal } from '../base/refusal.ts';
import { entriesUnder, readEntry, removeLocal, writeEntry } from './journal.ts';

/** A document. Its `Details` are what its kind keeps beside the text. */
export type Content<Details = object> = Details & { name: string; text: string };

/** A row of a list. The text is stored apart, so that listing stays quick. */
export type Saved<Details = object> = Details & {
	id: string;
	/** Rises with each write, which is how a tab learns that another has written. 0 is unwritten. */
	revision: number;
	name: string;
	/** Milliseconds since 1970. */
	changed: number;
	writer?: string;
	edit?: number;
};

/** An edit on its way to the database. To write it twice, or from another tab, does no harm. */
export interface Draft<Details = object> {
	content: Content<Details>;
	/** The version that it was made from. */
	before?: Saved;
	/** Stands for one opening of a document in one tab. A new document takes it as its id. */
	writer: string;
	/** Counts that writer's edits. */
	edit: number;
	/** If not, the stored name stays, since the list may have changed it. */
	isRenamed: boolean;
	changed: number;
}

export interface DocumentKind<Details = object> {
	/** Such as "program". */
	noun: string;
	/**
	 * Each kind has a database of its own, which stays at version 1. A higher version would shut
	 * out a tab that still runs an older release.
	 */
	database: string;
	/** The name of the object store that holds the rows. */
	rows: string;
	/** The files that a document can be downloaded as. */
	files(content: Content<Details>): { what: string; name: string; text: () => string }[];
	whyTooLarge?(content: Content<Details>): string | undefined;
}

type Table<Mode extends IDBTransactionMode> = IDBPObjectStore<unknown, string[], string, Mode>;

/** The user's documents of one kind. Any failure of storage becomes a refusal. */
export class DocumentStore<Details = object> {
	readonly kind: DocumentKind<Details>;
	readonly #journal: string;
	readonly #channel: string;

	constructor(kind: DocumentKind<Details>) {
		this.kind = kind;
		this.#journal = `pathstep-draft:${kind.noun}:`;
		this.#channel = `pathstep-${kind.noun}s`;
	}

	/** The latest first. If the database cannot be read, it has only what waits in the journal. */
	async list(): Promise<{ rows: Saved<Details>[]; fault?: string }> {
		let fault: string | undefined;
		const stored: Saved<Details>[] = await this.#transact('readonly', (it) => it.getAll()).catch(
			(error: Refusal) => ((fault = error.message), [])
		);
		const rows = new Map(stored.map((row) => [row.id, row]));
		for (const draft of this.#drafts()) rows.set(idOf(draft), rowOf(draft));
		return { rows: [...rows.values()].sort((a, b) => b.changed - a.changed), fault };
	}

	async load(id: string): Promise<{ saved: Saved<Details>; text: string } | undefined> {
		await this.recover();
		const draft = this.#drafts().findLast((it) => idOf(it) === id);
		if (draft) return { saved: rowOf(draft), text: draft.content.text };
		const [saved, text] = await this.#transact('readonly', (rows, files) =>
			Promise.all([rows.get(id), files.get(id)])
		);
		return saved && text !== undefined ? { saved, text } : undefined;
	}

	/** Keeps a draft at once, until `write` is done with it. Says whether that worked. */
	journal(draft: Draft<Details>): boolean {
		return writeEntry(this.#journal + draft.writer, draft);
	}

	/** Writes the drafts that a closed or reloaded tab left. Those that fail stay in the journal. */
	async recover(): Promise<void> {
		for (const draft of this.#drafts()) await this.write(draft).catch(() => {});
	}

	/**
	 * Saves over the version that the draft was made from. If another writer has changed that
	 * since, both versions are kept: this one gets an id and a name of its own.
	 */
	async write(draft: Draft<Details>): Promise<Saved<Details>> {
		const { content, before, writer, edit, isRenamed } = draft;
		const tooLarge = this.kind.whyTooLarge?.(content);
		if (tooLarge) throw new Refusal(tooLarge);
		const { text, name: given, ...details } = content;
		const saved = await this.#transact('readwrite', async (rows, files) => {
			const all: Saved<Details>[] = await rows.getAll();
			const own = all.find((row) => row.writer === writer);
			if (own && own.edit! >= edit) return own;
			const stored = own ?? all.find((row) => row.id === idOf(draft));
			const name = isRenamed ? given : ((stored ?? before)?.name ?? given);
			const looksSame = !own && stored && holds(stored, { ...details, name });
			if (looksSame && (await files.get(stored.id)) === text) return stored;

			const isSameVersion =
				stored?.revision === before?.revision && stored?.writer === before?.writer;
			const isOvertaken = stored && !own && !isSameVersion;
			const row = {
				...rowOf(draft, details),
				id: isOvertaken ? newId() : (stored?.id ?? idOf(draft)),
				revision: ((stored ?? before)?.revision ?? 0) + 1,
				name: isOvertaken ? `${name} (second version)` : name
			};
			await rows.put(row);
			await files.put(text, row.id);
			return row;
		});
		const waiting = readEntry<Draft>(this.#journal + writer);
		if (waiting && waiting.edit <= edit) removeLocal(this.#journal + writer);
		this.#announce();
		return saved;
	}

	async duplicate(id: string): Promise<void> {
		const found = await this.load(id);
		if (!found) return;
		const content = { ...found.saved, name: `${found.saved.name} (copy)`, text: found.text };
		await this.write({ content, writer: newId(), edit: 1, isRenamed: true, changed: Date.now() });
	}

	async rename(id: string, name: string): Promise<void> {
		await this.recover();
		await this.#transact('readwrite', async (rows) => {
			const row = await rows.get(id);
			if (row) await rows.put({ ...row, name });
		});
		this.#announce();
	}

	/** Resolves to a function that brings the document back. */
	async remove(id: string): Promise<() => Promise<void>> {
		await this.recover();
		const drafts = this.#drafts().filter((it) => idOf(it) === id);
		const [row, text] = await this.#transact('readwrite', (rows, files) =>
			Promise.all([rows.get(id), files.get(id), rows.delete(id), files.delete(id)])
		);
		for (const { writer } of drafts) removeLocal(this.#journal + writer);
		this.#announce();
		return async () => {
			for (const draft of drafts) this.journal(draft);
			await this.#transact('readwrite', async (rows, files) => {
				if (!row) return;
				// A tab that still had the document open may have saved it again meanwhile.
				const back = (await rows.count(id)) ? { ...row, id: newId(), writer: undefined } : row;
				await rows.put(back);
				await files.put(text, back.id);
			}).finally(() => this.#announce());
		};
	}

	/** Hears of each write, by this tab or another, until the returned function is called. */
	onChange(listener: () => void): () => void {
		const channel = new BroadcastChannel(this.#channel);
		channel.onmessage = listener;
		return () => channel.close();
	}

	#announce(): void {
		const channel = new BroadcastChannel(this.#channel);
		channel.postMessage(null);
		channel.close();
	}

	/** The oldest first. */
	#drafts(): Draft<Details>[] {
		return entriesUnder<Draft<Details>>(this.#journal)
			.filter((it) => typeof it.content?.text === 'string')
			.sort((a, b) => a.changed - b.changed);
	}

	/** All of the work is stored, or none of it. */
	async #transact<T, Mode extends IDBTransactionMode>(
		mode: Mode,
		work: (rows: Table<Mode>, files: Table<Mode>) => Promise<T>
	): Promise<T> {
		const { noun, database: name, rows } = this.kind;
		let database: IDBPDatabase | undefined;
		try {
			database = await openDB(name, 1, {
				upgrade(empty) {
					empty.createObjectStore(rows, { keyPath: 'id' });
					empty.createObjectStore('files');
				}
			});
			const tables = [rows, 'files'];
			const transaction = database.transaction(tables, mode);
			const done = work(transaction.objectStore(tables[0]), transaction.objectStore(tables[1]));
			// Work that throws by itself leaves the transaction open.
			done.catch(() => transaction.error || transaction.abort()).catch(() => {});
			return (await Promise.all([done, transaction.done]))[0];
		} catch (error) {
			const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
			throw new Refusal(
				isFull
					? 'This browser’s storage is full.'
					: `This browser does not let Pathstep store ${noun}s.`,
				{ cause: error }
			);
		} finally {
			database?.close();
		}
	}
}

export function newId(): string {
	return crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
}

function idOf({ before, writer }: Draft<unknown>): string {
	return before?.id ?? writer;
}

/** The row of a draft that is not written yet. */
function rowOf<Details>(draft: Draft<Details>, details: object = draft.content): Saved<Details> {
	const { content, before, writer, edit, changed, isRenamed } = draft;
	const name = before && !isRenamed ? before.name : content.name;
	return { ...(details as Details), id: idOf(draft), revision: 0, name, changed, writer, edit };
}

/** Whether a row already has these values. */
function holds(row: object, values: object): boolean {
	const stored = new Map(Object.entries(row));
	return Object.entries(values).every(
		([key, value]) => JSON.stringify(stored.get(key) ?? null) === JSON.stringify(value)
	);
}
