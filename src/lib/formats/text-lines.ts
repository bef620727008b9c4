import { lineAt } from './decode.ts';

export interface TextLine {
	/** Counted from 1. */
	line: number;
	text: string;
	/** How much of the whole text lies before the line's end, from 0 to 1. */
	done: number;
}

/** The lines that are not blank, trimmed, and made one at a time to spare memory. */
export function* linesOf(whole: string): Generator<TextLine> {
	for (let [at, line] = [0, 1]; at < whole.length; line++) {
		for (; whole[at] === '\n'; at++) line++;
		const found = whole.indexOf('\n', at);
		const end = found < 0 ? whole.length : found;
		const text = whole.slice(at, end).trim();
		if (text) yield { line, text, done: end / whole.length };
		at = end + 1;
	}
}

export function firstOf<T>(items: Iterable<T>, count: number): T[] {
	const first: T[] = [];
	for (const item of items) if (first.push(item) === count) break;
	return first;
}

const FILLER = /(?:[ \t]{0,40}(?:(?:#+ |%|\/\/).*|#+)|[-=+,;| \t]*)\n/y;
const FILLER_KEPT = 10_000;

/** Blanks the middle of any long run of comments or rules, which each look at a table would cross. */
export function withoutLongFiller(text: string): string {
	const pieces: string[] = [];
	let copied = 0;
	for (let at = 0; at < text.length;) {
		const start = at;
		for (FILLER.lastIndex = at; FILLER.test(text);) at = FILLER.lastIndex;
		if (at - start > 3 * FILLER_KEPT) {
			const from = text.indexOf('\n', start + FILLER_KEPT);
			const to = Math.max(from, text.lastIndexOf('\n', at - FILLER_KEPT));
			const middle = text.slice(from, to);
			pieces.push(text.slice(copied, from), '\n'.repeat(lineAt(middle, middle.length) - 1));
			copied = to;
		}
		at = text.indexOf('\n', at) + 1 || text.length;
	}
	return copied === 0 ? text : pieces.join('') + text.slice(copied);
}
