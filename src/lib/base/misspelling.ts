import { Refusal } from './refusal.ts';

/** Names that people write for an option, in lower case, though they are no slip of the finger. */
export type Synonyms = Record<string, string>;

/** A key that looks like a slip for the option `meant`, which is not given itself. */
export interface NearMiss {
	key: string;
	meant: string;
	value: unknown;
}

/**
 * A call's options. `list.map(solve)` hands over an index, which says nothing and is passed over.
 * A word or a list would be a request that went unheard.
 */
export function optionsIn<T extends object>(given: T | undefined, example: string): Partial<T> {
	if (given && (typeof given === 'string' || Array.isArray(given)))
		throw new Refusal(`Options should be an object, like { ${example}: … }.`);
	return typeof given === 'object' && given !== null ? given : {};
}

/**
 * One object of options may serve several calls, and hold keys of its owner's. So a caller
 * refuses one of these only if heeding it would change the answer.
 */
export function nearMisses(
	options: object,
	known: readonly string[],
	synonyms: Synonyms = {}
): NearMiss[] {
	return Object.entries(options).flatMap(([key, value]) => {
		const meant = value === undefined ? undefined : meantBy(key, known, synonyms);
		return meant && Reflect.get(options, meant) === undefined ? [{ key, meant, value }] : [];
	});
}

export function misspelt({ key, meant }: NearMiss): Refusal {
	return new Refusal(`There is no option called \`${key}\`. Did you mean \`${meant}\`?`);
}

/** The known name that `key` is a near miss of, if it is one. */
export function meantBy(
	key: string,
	known: readonly string[],
	synonyms: Synonyms = {}
): string | undefined {
	if (known.includes(key) || key.startsWith('_')) return undefined;
	const typed = key.toLowerCase().replace(/[-_ ]/g, '');
	if (Object.hasOwn(synonyms, typed)) return synonyms[typed];
	return known.find((name) => isNear(typed, name.toLowerCase()));
}

/** Short names have real words beside them, as "nodes" has "notes", so they are allowed less. */
function isNear(typed: string, name: string): boolean {
	if (typed === name) return true;
	if (name.length < 4 || typed[0] !== name[0]) return false;
	if (name.length > 5) return isWithin(typed, name, name.length < 9 ? 1 : 2);
	const letters = (word: string): string => [...new Set(word)].sort().join('');
	const isSlip = typed.length < name.length || letters(typed) === letters(name);
	return typed === `${name}s` || (isSlip && isWithin(typed, name, 1));
}

/** An edit adds, drops or changes a letter, or swaps two. */
function isWithin(a: string, b: string, edits: number): boolean {
	if (a === b) return true;
	if (edits === 0) return false;
	let same = 0;
	while (a[same] === b[same]) same++;
	const without = (fromA: number, fromB: number): boolean =>
		isWithin(a.slice(same + fromA), b.slice(same + fromB), edits - 1);
	const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
	return without(1, 0) || without(0, 1) || without(1, 1) || (isSwap && without(2, 2));
}
