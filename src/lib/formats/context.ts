import type { GraphMap, GridMap } from '../maps/model.ts';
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
	#notes = new Set<string>();
	#progress = 0;

	constructor(options: ReadOptions = {}) {
		this.options = options;
	}

	/** The name for a map whose file gives none. */
	get name(): string {
		const file = this.options.fileName?.split(/[\\/]/).at(-1);
		return file?.replace(/\.\w+$/, '') || 'Untitled';
	}

	get notes(): string[] {
		return [...this.#notes];
	}

	/** Tells the user, once, of something assumed or left out. */
	note(sentence: string): void {
		this.#notes.add(sentence);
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
