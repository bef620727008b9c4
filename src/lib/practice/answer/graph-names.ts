import type { GraphMap } from '../../maps/model.ts';
import { fold } from '../../maps/names.ts';
import { indexOf, isName, keyOf, shortenedTo } from './name-index.ts';
import { isNumber, written } from './notes.ts';
import type { Note } from './notes.ts';
import { wordsOf } from './words.ts';
import type { Word } from './words.ts';

/** A name as typed, and the places that it could mean: none, if it is unknown. */
export interface Typed {
	text: string;
	start: number;
	end: number;
	places: number[];
	isShortened?: boolean;
}

export const isTyped = (piece: Typed | Note): piece is Typed => 'places' in piece;

/** One way to read the words from some word on. */
interface Reading {
	penalty: number;
	length: number;
	piece?: Typed | Note;
}

/** What each way of reading some words counts against it. The reading with the least wins. */
const PENALTY = { note: 0.5, name: 1, mark: 1.5, spacedOtherwise: 100, short: 200, unknown: 1e6 };

/**
 * Groups an answer's words into notes and the map's names, which may hold spaces, commas and numbers
 * themselves. It stops at the first name that is unknown.
 */
export function splitIntoNames(
	map: GraphMap,
	text: string,
	notes: Note[],
	mayShorten: boolean
): (Typed | Note)[] {
	const { byKey, longest, mostWords, hasNumberNames } = indexOf(map);
	const words = wordsOf(text).flatMap((word) => unpack(map, word, mayShorten));
	const noteAt = notesByWord(words, notes);
	const typedAs = (span: Word[], places: number[] = []): Typed => {
		const [{ start }, { end }] = [span[0], span.at(-1)!];
		return { text: span.length === 1 ? span[0].text : text.slice(start, end), start, end, places };
	};

	// From the end: the best way to read the words from each one on.
	const best = new Array<Reading>(words.length);
	for (let at = words.length - 1; at >= 0; at--) {
		const offer = (own: number, length: number, piece?: Typed | Note): void => {
			const penalty = own + (best[at + length]?.penalty ?? 0);
			if (penalty <= (best[at]?.penalty ?? Infinity)) best[at] = { penalty, length, piece };
		};
		const word = words[at];
		if (fold(word.text)) offer(PENALTY.unknown, 1, typedAs([word]));
		else offer(PENALTY.mark, 1);
		const number = word.text.replace(/\.$/, '');
		if (!hasNumberNames && isNumber(number)) {
			offer(PENALTY.mark, 1, { start: word.start, end: word.end, numbers: [written(number)] });
		}
		const noted = noteAt.get(at);
		if (noted) offer(PENALTY.note, noted.length, noted.note);

		let isShortening = mayShorten;
		for (let length = 1; length <= mostWords + 1 && at + length <= words.length; length++) {
			const span = words.slice(at, at + length);
			const typed = typedAs(span);
			const key = keyOf(typed.text);
			if (key.length > longest && fold(key)) break;
			const names = byKey.get(key);
			if (names) {
				const places = [...new Set(names.map(({ place }) => place))];
				const penalty = Math.min(...names.map((name) => penaltyOf(span, name.text)));
				// A name that looks like a note, such as g=2, is a name if it is written exactly so.
				const isExact = length > 1 && names.some((name) => name.text === typed.text);
				offer(isExact && noted?.length === length ? PENALTY.note : penalty, length, {
					...typed,
					places
				});
			} else if (isShortening && (length === 1 || !span.at(-1)!.isApart)) {
				const places = shortenedTo(map, typed.text);
				isShortening = places.length > 0;
				// "R V" is two initials, not one name.
				const isOne = length === 1 || span.some((it) => it.text.length > 1);
				if (isShortening && isOne)
					offer(PENALTY.short, length, { ...typed, places, isShortened: true });
			} else isShortening = false;
		}
	}

	const pieces: (Typed | Note)[] = [];
	const isUnknown = (at: number): boolean => {
		const { piece } = best[at];
		return piece !== undefined && isTyped(piece) && piece.places.length === 0;
	};
	for (let at = 0, previous = 0; at < words.length; previous = at, at += best[at].length) {
		const { piece } = best[at];
		if (isUnknown(at)) {
			// "Rimnicu Vilca" is one misspelt name, though its first word would do for it.
			const last = best[previous].piece;
			const from = !words[at].isApart && last && 'isShortened' in last ? previous : at;
			let end = at + 1;
			while (end < words.length && !words[end].isApart && isUnknown(end)) end++;
			return [...pieces.slice(0, from < at ? -1 : undefined), typedAs(words.slice(from, end))];
		}
		if (piece) pieces.push(piece);
	}
	return pieces;
}

/** Each note by its first word, with how many words it covers. */
function notesByWord(words: Word[], notes: Note[]): Map<number, { note: Note; length: number }> {
	const found = new Map<number, { note: Note; length: number }>();
	let at = 0;
	for (const note of notes) {
		while (at < words.length && words[at].start < note.start) at++;
		const first = at;
		while (at < words.length && words[at].start < note.end) at++;
		if (at > first) found.set(first, { note, length: at - first });
	}
	return found;
}

/** Ignoring punctuation must not turn "1, 2" or "1 2" into a node called 12. */
function penaltyOf(span: Word[], name: string): number {
	if (span.length === 1) return PENALTY.name;
	if (span.some(({ isQuoted }) => isQuoted)) return Infinity;
	const own = wordsOf(name);
	const marks = (words: Word[]): number => words.slice(1).filter(({ isApart }) => isApart).length;
	if (marks(span) > marks(own)) return Infinity;
	const spelling = (words: Word[]): string => words.map(({ text }) => fold(text)).join(' ');
	return spelling(span) === spelling(own) ? PENALTY.name : PENALTY.spacedOtherwise;
}

/** "S-A-G" and "SAG" are three names each, and "S7" has a number, on a map with no such name. */
function unpack(map: GraphMap, word: Word, mayShorten: boolean): Word[] {
	const fits = (text: string): boolean =>
		isName(map, text) || (mayShorten && shortenedTo(map, text).length > 0);
	if (word.isQuoted || fits(word.text)) return [word];
	const text = word.text.normalize('NFKC').replace(/\.$/, '');
	const scored = /^(\p{L}+)[-_^]?(\d[\d.]*)$/u.exec(text)?.slice(1);
	const parts = scored ?? (/^\p{Lu}{2,}$/u.test(text) ? [...text] : text.split(/[-–—./]+/));
	const names = scored ? parts.slice(0, 1) : parts;
	// Where names hold digits, a missing N12 must not be read as a shortened N1 with a number.
	const isPart = (name: string): boolean =>
		scored && indexOf(map).hasDigits ? isName(map, name) : fits(name);
	// At first, a word that follows another is left whole, as it may be part of one name with it.
	if (parts.length < 2 || !names.every(isPart) || (!scored && !word.isApart && !mayShorten))
		return [word];
	let start = word.start;
	return parts.map((part, at) => {
		start = word.start + text.indexOf(part, start - word.start);
		const end = start + part.length;
		const piece = { text: part, start, end, isApart: at === 0 && word.isApart, isQuoted: true };
		start = end;
		return piece;
	});
}
