import { Refusal } from '../base/refusal.ts';
import { Autosave } from './autosave.svelte.ts';
import { DocumentStore } from './document-store.ts';
import type { Content, Saved } from './document-store.ts';
import { SavedList } from './saved-list.svelte.ts';

/** The store for a kind of document that is only text, such as `textStore('program', '.py')`. */
export function textStore(noun: string, extension: string): DocumentStore {
	return new DocumentStore({
		noun,
		database: `pathstep-${noun}s`,
		rows: 'rows',
		files: ({ name, text }) => [{ what: noun, name: name + extension, text: () => text }]
	});
}

/** Asked before text that storage has refused is put away. */
export type MayLeave = (autosave: Autosave) => boolean;

/** The text in an editor, and the stored document that it is, or that its first edit will make. */
export class TextDocument {
	readonly list: SavedList;
	text = $state('');
	autosave: Autosave;
	/** Rises when another text is put in the editor. Undo must not go back past that. */
	openings = $state(0);
	#name = '';
	#turn = 0;
	readonly #store: DocumentStore;
	readonly #mayLeave: MayLeave;

	constructor(store: DocumentStore, mayLeave: MayLeave) {
		[this.#store, this.#mayLeave] = [store, mayLeave];
		this.list = new SavedList(store);
		this.autosave = $state.raw(new Autosave(store));
	}

	/** Undefined until the text is one of the user's documents, and so is `name`. */
	get id(): string | undefined {
		return this.autosave.id;
	}

	get name(): string | undefined {
		const { id, saved, unsaved } = this.autosave;
		return (this.list.list?.find((it) => it.id === id) ?? saved ?? unsaved)?.name;
	}

	/** Shows a text that is not stored, such as an example. Says whether it did. */
	show(content: Partial<Content> = {}): boolean {
		this.#turn++;
		return this.#replace(content);
	}

	/**
	 * Opens a stored document. If it is not here, this shows what `otherwise` gives. With neither,
	 * it opens the latest document. Says whether the editor now has another text.
	 */
	async open(id?: string, otherwise?: () => Promise<Content>): Promise<boolean> {
		const [mine, { text, autosave }] = [++this.#turn, this];
		await autosave.settled;
		await this.#store.recover();
		await this.list.refresh();
		const { list = [], fault } = this.list;
		const wanted = id ?? (otherwise ? undefined : list[0]?.id);
		// What is on show is newer than what is stored.
		const isAhead = (): boolean => wanted === this.id && (!!autosave.unsaved || text !== this.text);
		const found = list.some((it) => it.id === wanted) ? await this.#store.load(wanted!) : undefined;
		const content = found ? { ...found.saved, text: found.text } : await otherwise?.();
		if (mine !== this.#turn || (wanted && isAhead())) return false;
		if (content || id === undefined) return this.#replace(content ?? {}, found?.saved);
		const { noun } = this.#store.kind;
		throw new Refusal(
			fault ?? `Its ${noun} was saved in another browser, or has been deleted. Ask for its file.`
		);
	}

	/** A lesson is called by its title, so an edit may bring a new `name`. */
	edit(text: string, name?: string): void {
		this.#name = name ?? this.#name;
		if (this.id === undefined) this.#name = this.#freeName();
		this.text = text;
		void this.autosave.keep({ name: this.#name, text });
	}

	/** Deletes a document, which the list can undo. If it was on show, the editor is left blank. */
	async remove(saved: Saved): Promise<boolean> {
		await this.autosave.settled;
		await this.list.remove(saved);
		return saved.id === this.id && this.show();
	}

	#replace({ name, text = '' }: Partial<Content>, saved?: Saved): boolean {
		if (this.autosave.isRefused && !this.#mayLeave(this.autosave)) return false;
		this.autosave = new Autosave(this.#store, saved);
		this.#name = name ?? `My ${this.#store.kind.noun}`;
		// The editor has only one kind of line end, and would report any other as an edit.
		this.text = text.replace(/\r\n?/g, '\n');
		this.openings++;
		return true;
	}

	#freeName(): string {
		const taken = this.list.list?.map((it) => it.name) ?? [];
		let name = this.#name;
		for (let number = 2; taken.includes(name); number++) name = `${this.#name} ${number}`;
		return name;
	}
}
