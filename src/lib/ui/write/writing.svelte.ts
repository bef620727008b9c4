import { Refusal, quote } from '../../base/refusal.ts';
import { Checker } from '../../lesson/check.ts';
import { textInPage } from '../../lesson/export/page.ts';
import { UNTITLED, titleOf } from '../../lesson/front-matter.ts';
import { LIMITS } from '../../lesson/limits.ts';
import type { LessonLink } from '../../lesson/link.ts';
import { readLesson } from '../../lesson/read.ts';
import { reuse } from '../../lesson/reuse.ts';
import { FIRST_LESSON } from '../../lesson/templates.ts';
import type { Fault, Lesson } from '../../lesson/tree.ts';
import { noticeFor } from '../../session/setup.ts';
import type { Content, DocumentStore, Saved } from '../../storage/document-store.ts';
import { unpackLesson } from '../../storage/packing.ts';
import { TextDocument, textStore } from '../../storage/text-document.svelte.ts';
import type { MayLeave } from '../../storage/text-document.svelte.ts';
import { FIGURE_KEYS, readFigure } from '../figure/options.ts';

/** Half a word is often a fault, so the lesson is read once the keys have rested this long. */
const PAUSE_MS = 120;
/** An exported page can be opened too, and it holds a script. */
const LARGEST_FILE = 50 * LIMITS.characters;

const OURS = import.meta.glob<string>('../../../../content/lessons/*.md', {
	query: '?raw',
	import: 'default'
});

const contentOf = (text: string): Content => ({ name: titleOf(text), text });

async function copyOf(name: string): Promise<Content> {
	const load = OURS[`../../../../content/lessons/${name}.md`];
	if (!load) throw new Refusal(`There is no lesson called ${quote(name)}.`);
	// Its place among the site's lessons means nothing in a copy.
	return contentOf((await load()).replace(/^order:.*\n/m, ''));
}

/** The lesson that is being written, and what its text comes to. */
export class Writing {
	readonly document: TextDocument;
	readonly checker = new Checker({ names: FIGURE_KEYS, read: readFigure });
	lesson = $state.raw<Lesson>();
	/** Which of the document's `openings` that lesson is from. */
	opening = $state(0);
	faults = $state.raw<Fault[]>([]);
	/** What was guessed in reading its maps. */
	notes = $state.raw<Fault[]>([]);
	notice = $state<string>();
	/** Resolves when the lesson and its faults have caught up with the last `refresh`. */
	settled: Promise<unknown> = Promise.resolve();
	/** The link that the text came by, until the first edit makes it a document. */
	#origin = $state.raw<[string, string][]>([]);
	#timer?: ReturnType<typeof setTimeout>;

	constructor(mayLeave: MayLeave, store: DocumentStore = textStore('lesson', '.md')) {
		this.document = new TextDocument(store, mayLeave);
	}

	get address(): [string, string][] {
		const { id } = this.document;
		return id ? [['lesson', id]] : this.#origin;
	}

	/** A link with no keys opens the latest lesson, or else a first one. */
	async openLink({ lesson, copy, draft }: LessonLink): Promise<void> {
		const { document } = this;
		const carried = async (): Promise<Content> =>
			copy ? copyOf(copy) : contentOf(await unpackLesson(draft!));
		this.notice = undefined;
		try {
			if (!(await document.open(lesson, copy || draft ? carried : undefined))) return;
			this.#origin = copy ? [['copy', copy]] : draft ? [['draft', draft]] : [];
		} catch (error) {
			this.notice = `That lesson could not be opened. ${noticeFor(error)}`;
			if (document.openings > 0) return;
			await document.open();
		}
		if (document.id === undefined && document.text === '') this.start();
		else this.refresh();
	}

	/** Shows a lesson to start from. The first edit makes it a document. */
	start(): void {
		if (!this.document.show(contentOf(FIRST_LESSON))) return;
		this.#origin = [];
		this.refresh();
	}

	/** Makes a new lesson of a Markdown file, or of a page that was exported. */
	async add(file: Blob): Promise<void> {
		const whole = file.size > LARGEST_FILE ? undefined : await file.text();
		const text = whole && (textInPage(whole) ?? whole);
		if (!text || text.length > LIMITS.characters || /[\0\uFFFD]/.test(text)) {
			this.notice = `That file is not a lesson. A lesson is Markdown in UTF-8, of at most ${LIMITS.characters.toLocaleString('en')} characters.`;
		} else if (this.document.show(contentOf(text))) {
			this.notice = undefined;
			this.document.edit(this.document.text);
			this.refresh();
		}
	}

	async remove(saved: Saved): Promise<void> {
		if (await this.document.remove(saved)) this.start();
	}

	/** The document's name follows the title. `isNew` says that next to none of the old text is left. */
	edit(text: string, isNew = false): void {
		const title = titleOf(text);
		const isRetitled = title !== titleOf(this.document.text) && title !== UNTITLED;
		this.document[isNew ? 'replace' : 'edit'](text, isRetitled ? title : undefined);
		clearTimeout(this.#timer);
		this.#timer = setTimeout(() => this.refresh(), PAUSE_MS);
	}

	/** Reads the text now. */
	refresh(): void {
		clearTimeout(this.#timer);
		this.settled = this.#read();
	}

	async #read(): Promise<void> {
		const { text, openings } = this.document;
		const isStale = (): boolean => text !== this.document.text;
		const { lesson, notes } = await readLesson(text);
		if (isStale()) return;
		[this.lesson, this.opening] = [reuse(this.lesson, lesson), openings];
		this.notes = reuse(this.notes, notes);
		const faults = await this.checker.faultsIn(lesson);
		if (!isStale()) this.faults = reuse(this.faults, faults);
	}
}
