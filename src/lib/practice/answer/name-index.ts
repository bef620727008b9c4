import type { GraphMap } from '../../maps/model.ts';
import { fold } from '../../maps/names.ts';
import { memoize } from '../../base/memoize.ts';

export interface Name {
	place: number;
	text: string;
}

export const keyOf = (text: string): string => fold(text) || text;

/** A graph's ids and labels, by how they read without case, accents and punctuation. */
export const indexOf = memoize(({ nodes }: GraphMap) => {
	const byKey = new Map<string, Name[]>();
	let longest = 0;
	let mostWords = 0;
	let hasDigits = false;
	let hasNumberNames = false;
	let hasMarks = false;
	nodes.id.forEach((id, place) => {
		for (const name of new Set([id, nodes.label?.[place] ?? id])) {
			for (const text of new Set([name, name.replaceAll('&', 'and')])) {
				const key = keyOf(text);
				longest = Math.max(longest, key.length);
				mostWords = Math.max(mostWords, text.split(/[^\p{L}\p{N}]+/u).length);
				hasDigits ||= /\d/.test(key);
				hasMarks ||= /[,;()]/.test(text);
				hasNumberNames ||= /^\d+$/.test(key);
				if (!byKey.get(key)?.push({ place, text })) byKey.set(key, [{ place, text }]);
			}
		}
	});
	return { byKey, longest, mostWords, hasDigits, hasNumberNames, hasMarks };
});

export function isName(map: GraphMap, text: string): boolean {
	return indexOf(map).byKey.has(keyOf(text));
}

const partsOf = (text: string): string[] =>
	text
		.split(/[\s._/-]+/)
		.map(fold)
		.filter(Boolean);

/** The words of each name, by its first letter. Made only when an answer needs it. */
const byInitial = memoize((map: GraphMap) => {
	const groups = new Map<string, { place: number; parts: string[] }[]>();
	for (const [key, names] of indexOf(map).byKey) {
		if (!/^\p{L}/u.test(key)) continue;
		if (!groups.has(key[0])) groups.set(key[0], []);
		for (const { place, text } of names) groups.get(key[0])!.push({ place, parts: partsOf(text) });
	}
	return groups;
});

/** The places whose names shorten to the text: "Rim", "R. Vilcea" or "RV". A number is never cut. */
export function shortenedTo(map: GraphMap, text: string): number[] {
	const typed = partsOf(text);
	const begins = (part: string | undefined, start: string): boolean =>
		part !== undefined &&
		part.startsWith(start) &&
		!(/\d$/.test(start) && /\d/.test(part.charAt(start.length)));
	const fits = (parts: string[]): boolean =>
		typed.length > 1
			? typed.every((start, at) => begins(parts[at], start))
			: begins(parts.join(''), typed[0]) || parts.map((part) => part[0]).join('') === typed[0];
	const names = byInitial(map).get(typed[0]?.[0]) ?? [];
	return [...new Set(names.filter(({ parts }) => fits(parts)).map(({ place }) => place))];
}
