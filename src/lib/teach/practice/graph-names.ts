import type { GraphMap } from '../../maps/model.ts';
import { fold } from '../../maps/names.ts';
import { perMap } from '../../maps/per-map.ts';
import { wordsOf } from './words.ts';
import type { Word } from './words.ts';

interface Name {
	place: number;
	text: string;
}

/** A name as typed, and its place if only one fits. */
export interface Typed {
	text: string;
	place?: number;
}

/** What each way of reading some words counts against it. The reading with the least wins. */
const PENALTY = { asWritten: 1, spacedOtherwise: 100, unknown: 1e6 };
const MOST_WORDS = 24;

const keyOf = (text: string): string => fold(text) || text;

const indexOf = perMap(({ nodes }: GraphMap) => {
	const byKey = new Map<string, Name[]>();
	let longest = 0;
	nodes.id.forEach((id, place) => {
		for (const name of new Set([id, nodes.label?.[place] ?? id])) {
			for (const text of new Set([name, name.replaceAll('&', 'and')])) {
				const key = keyOf(text);
				longest = Math.max(longest, key.length);
				if (!byKey.get(key)?.push({ place, text })) byKey.set(key, [{ place, text }]);
			}
		}
	});
	return { byKey, longest };
});

export function isName(map: GraphMap, text: string): boolean {
	return indexOf(map).byKey.has(keyOf(text));
}

/** Groups an answer's words into the map's names, which may hold spaces and commas themselves. */
export function splitIntoNames(map: GraphMap, text: string): Typed[] {
	const { byKey, longest } = indexOf(map);
	const words = wordsOf(text).flatMap((word) => unpack(map, word));
	const textOf = (span: Word[]): string =>
		span.length === 1 ? span[0].text : text.slice(span[0].start, span.at(-1)!.end);

	// From the end: the best way to read the words from each one on.
	const best = words.map(() => ({ penalty: Infinity, length: 1, isKnown: false }));
	for (let at = words.length - 1; at >= 0; at--) {
		const after = (length: number): number => best[at + length]?.penalty ?? 0;
		best[at].penalty =
			after(1) + (fold(words[at].text) ? PENALTY.unknown : 0.5 + PENALTY.asWritten);
		for (let length = 1; length <= MOST_WORDS && at + length <= words.length; length++) {
			const span = words.slice(at, at + length);
			const key = keyOf(textOf(span));
			if (key.length > longest && fold(key)) break;
			const fits = (byKey.get(key) ?? []).map((name) => penaltyOf(span, name.text));
			const penalty = Math.min(...fits) + after(length);
			if (penalty <= best[at].penalty) best[at] = { penalty, length, isKnown: true };
		}
	}

	const typed: Typed[] = [];
	for (let at = 0; at < words.length; at += best[at].length) {
		const name = textOf(words.slice(at, at + best[at].length));
		if (best[at].isKnown) {
			const places = new Set(byKey.get(keyOf(name))!.map(({ place }) => place));
			typed.push({ text: name, place: places.size === 1 ? [...places][0] : undefined });
		} else if (fold(name)) {
			return [...typed, { text: textOf(unknownAt(words, at, (it) => best[it].isKnown)) }];
		}
	}
	return typed;
}

/** Ignoring punctuation must not turn "1, 2" or "1 2" into a node called 12. */
function penaltyOf(span: Word[], name: string): number {
	if (span.length === 1) return PENALTY.asWritten;
	if (span.some(({ isQuoted }) => isQuoted)) return Infinity;
	const own = wordsOf(name);
	const marks = (words: Word[]): number => words.slice(1).filter(({ isApart }) => isApart).length;
	if (marks(span) > marks(own)) return Infinity;
	const spelling = (words: Word[]): string => words.map(({ text }) => fold(text)).join(' ');
	return spelling(span) === spelling(own) ? PENALTY.asWritten : PENALTY.spacedOtherwise;
}

/** "S-A-G" and "SAG" are three names each, on a map that has those and no such single one. */
function unpack(map: GraphMap, word: Word): Word[] {
	if (word.isQuoted || !word.isApart || isName(map, word.text)) return [word];
	const isRunTogether = /^\p{Lu}{3,}$/u.test(word.text);
	const parts = isRunTogether ? [...word.text] : word.text.split(/[-–—]/);
	if (!parts.every((part) => isName(map, part))) return [word];
	return parts.map((text) => ({ ...word, text, isQuoted: true }));
}

/** The words to blame for the unknown one at `at`: those after it, up to a mark or a known name. */
function unknownAt(words: Word[], at: number, isKnown: (at: number) => boolean): Word[] {
	let end = at + 1;
	while (end < words.length && !words[end].isApart && !isKnown(end)) end++;
	return words.slice(at, end);
}
