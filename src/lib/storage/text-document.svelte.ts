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

/** A document that was on show until other text was put over it. */
interface Covered {
	autosave: Autosave;
	name: string;
	text: string;
}

/** Whether a text keeps most of an older one's lines, and all of its functions and classes. */
function isVersionOf(old: string, text: string): boolean {
	const linesOf = (whole: string): string[] => whole.match(/\S(?:.*\S)?/g) ?? [];
	const namesOf = (whole: string): string[] => whole.match(/\b(?:def|class) \w+/g) ?? [];
	const [lines, names] = [new Set(linesOf(text)), new Set(namesOf(text))];
	const kept = linesOf(old).filter((line) => lines.has(line));
	return kept.length > linesOf(old).length * 0.6 && namesOf(old).every((it) => names.has(it));
}

/** The text in an editor, and the stored document that it is, or that its first edit will make. */
export class TextDocument {
	readonly list: SavedList;
	text = $state('');
	autosave: Autosave;
	/** Rises when another text is put in the editor. Undo must not go back past that. */
	openings = $state(0);
	#name = '';
	#turn = 0;
	/** Since the last opening, the latest first. Undo, or a new version, goes back to them. */
	#covered: Covered[] = [];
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
		return this.#put(content);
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
		if (content || id === undefined) return this.#put(content ?? {}, found?.saved);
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

	/**
	 * An edit that leaves none of the old text. Unless it is a new version of that text, it makes
	 * another document, and the old one stays as it was. Says whether the editor has the text.
	 */
	replace(text: string, name?: string): boolean {
		const shown = { autosave: this.autosave, name: this.#name, text: this.text };
		const known = [shown, ...this.#covered];
		const same =
			known.find((it) => it.text === text) ?? known.find((it) => isVersionOf(it.text, text));
		// The last letter of a text that is being rubbed out is not worth keeping.
		if (same !== shown && (same || shown.text.trim().length > 1)) {
			if (!this.#mayPutAway()) {
				this.openings++;
				return false;
			}
			this.#covered = known.filter((it) => it !== same && it.text.trim());
			this.autosave = same?.autosave ?? new Autosave(this.#store);
			this.#name = same?.name ?? this.#plainName;
		}
		if (text === '' && this.id === undefined) this.text = text;
		else this.edit(text, name);
		return true;
	}

	/** Deletes a document, which the list can undo. If it was on show, the editor is left blank. */
	async remove(saved: Saved): Promise<boolean> {
		await this.autosave.settled;
		await this.list.remove(saved);
		return saved.id === this.id && this.show();
	}

	#put({ name, text = '' }: Partial<Content>, saved?: Saved): boolean {
		if (!this.#mayPutAway()) return false;
		this.#covered = [];
		this.autosave = new Autosave(this.#store, saved);
		this.#name = name ?? this.#plainName;
		// The editor has only one kind of line end, and would report any other as an edit.
		this.text = text.replace(/\r\n?/g, '\n');
		this.openings++;
		return true;
	}

	#mayPutAway(): boolean {
		return !this.autosave.isRefused || this.#mayLeave(this.autosave);
	}

	get #plainName(): string {
		return `My ${this.#store.kind.noun}`;
	}

	#freeName(): string {
		const taken = this.list.list?.map((it) => it.name) ?? [];
		let name = this.#name;
		for (let number = 2; taken.includes(name); number++) name = `${this.#name} ${number}`;
		return name;
	}
}
