import type { GraphMap, GridMap } from '../maps/model.ts';
import { answerTo } from './notes.ts';
import type { Note, Question } from './notes.ts';
import type { ReadOptions } from './reading-options.ts';

/** How deep brackets, subgraphs and XML elements may nest. */
export const MAX_DEPTH = 100;

export type Reader = (text: string, context: Context) => GraphMap | GridMap;

/** What one reading was asked for, and what it found out on the way. */
export class Context {
	readonly options: ReadOptions;
	format = '';
	costColumn?: string;
	costChoices: string[] = [];
	/** Set when a file calls its graph two-way, though it lists neighbours. */
	direction?: false;
	/** Whether a table of nodes is still to come, which may hold the h values. */
	hasNodeTable: boolean;
	#notes = new Map<string, Note>();
	#progress = 0;

	constructor(options: ReadOptions = {}) {
		this.options = options;
		this.hasNodeTable = options.nodes !== undefined;
	}

	/** The name for a map whose file gives none. */
	get name(): string {
		const file = this.options.fileName?.split(/[\\/]/).at(-1);
		return file?.replace(/\.\w+$/, '') || 'Untitled';
	}

	get notes(): Note[] {
		return [...this.#notes.values()];
	}

	/** Tells the user, once, of something that was done to the file. */
	note(text: string, advice?: Omit<Note, 'text'>): void {
		this.#notes.set(text, { text, ...advice });
	}

	/** Says a guess, and the `others` that `option` could be. What the user chose is no guess. */
	guess(text: string, option: Question, others: readonly string[]): void {
		if (answerTo(option, this.options) === undefined) this.leaveOut(text, option, others);
	}

	/** Names what was not used, and the values of `option` that would use it, if any would. */
	leaveOut(text: string, option: Question, choices: readonly string[]): void {
		this.note(text, choices.length > 0 ? { wayOut: { option, choices } } : {});
	}

	/** Cheap enough to call for every row: only a rise of 1% is passed on. */
	progress(fraction: number): void {
		if (fraction < this.#progress + 0.01 || fraction >= 1) return;
		this.#progress = fraction;
		this.options.onProgress?.(fraction);
	}
}

export function counted(count: number, noun: string): string {
	return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
