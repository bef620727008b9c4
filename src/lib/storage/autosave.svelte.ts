import { Refusal } from '../base/refusal.ts';
import { newId } from './document-store.ts';
import type { Content, DocumentStore, Draft, Saved } from './document-store.ts';

/** Keeps one document in its store as it changes, and says so when it cannot. */
export class Autosave<Details = object> {
	readonly store: DocumentStore<Details>;
	saved = $state.raw<Saved<Details>>();
	/** The latest version, while the database does not have it. */
	unsaved = $state.raw<Content<Details>>();
	/** Why the last write failed. */
	fault = $state<string>();
	/** Set when another tab had changed the document too, so that this version was saved apart. */
	hasForked = $state(false);
	/** Whether the journal took the latest version. Undefined if it was not asked to. */
	isJournaled = $state<boolean>();
	/** Resolves when all that was asked for so far is stored, or has failed. */
	settled: Promise<unknown> = Promise.resolve();
	readonly #writer = newId();
	#edits = 0;
	/** The name that the document gave itself at the last write. The store may have another. */
	#name?: string;

	constructor(store: DocumentStore<Details>, saved?: Saved<Details>) {
		this.store = store;
		this.saved = saved;
	}

	/** Known from the first edit on, so that the address can name the document at once. */
	get id(): string | undefined {
		return this.saved?.id ?? (this.unsaved && this.#writer);
	}

	/** Whether storage has refused the latest version. */
	get isRefused(): boolean {
		return !!this.unsaved && (this.fault !== undefined || this.isJournaled === false);
	}

	/** Whether to close the tab now might lose the latest version. */
	get isAtRisk(): boolean {
		return this.isRefused || (!!this.unsaved && !this.isJournaled);
	}

	/**
	 * Resolves to the id once stored. A version that a newer one overtakes is never written. One
	 * that is too costly to store at each change comes with a pause, and skips the journal.
	 */
	keep(content: Content<Details>, pauseMs?: number): Promise<string | undefined> {
		this.unsaved = content;
		this.#edits++;
		this.isJournaled = pauseMs === undefined ? this.store.journal(this.#draft(content)) : undefined;
		const pause = pauseMs && new Promise((resume) => setTimeout(resume, pauseMs));
		const id = Promise.all([this.settled, pause]).then(() =>
			this.unsaved === content ? this.#write(content) : undefined
		);
		this.settled = id;
		return id;
	}

	#draft(content: Content<Details>): Draft<Details> {
		const { id, revision, name, changed, writer } = this.saved ?? {};
		return {
			content,
			before: this.saved && ({ id, revision, name, changed, writer } as Saved),
			writer: this.#writer,
			edit: this.#edits,
			isRenamed: content.name !== (this.#name ?? name),
			changed: Date.now()
		};
	}

	async #write(content: Content<Details>): Promise<string | undefined> {
		try {
			const { id } = this;
			this.saved = await this.store.write(this.#draft(content));
			this.hasForked ||= this.saved.id !== id;
			[this.#name, this.fault] = [content.name, undefined];
			if (this.unsaved === content) this.unsaved = undefined;
			return this.saved.id;
		} catch (error) {
			if (!(error instanceof Refusal)) throw error;
			this.fault = error.message;
		}
	}
}
