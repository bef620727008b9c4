// IndexedDB writes later, and a reload can come first. Local storage is written at once, so each
// edit waits here until the database has it.

/** Characters. Local storage holds only a few million for the whole site. */
const LONGEST = 1_500_000;

/** Says whether local storage took it. */
export function writeEntry(key: string, entry: unknown): boolean {
	try {
		const text = JSON.stringify(entry);
		if (text.length > LONGEST) return false;
		localStorage.setItem(key, text);
		return true;
	} catch {
		return false;
	}
}

/** The text under a key, if local storage has one and may be read. */
export function readLocal(key: string): string | undefined {
	try {
		return localStorage.getItem(key) ?? undefined;
	} catch {
		return undefined;
	}
}

export function readEntry<T>(key: string): T | undefined {
	try {
		return JSON.parse(readLocal(key) ?? '') ?? undefined;
	} catch {
		return undefined;
	}
}

export function entriesUnder<T>(prefix: string): T[] {
	try {
		const keys = Array.from({ length: localStorage.length }, (_, at) => localStorage.key(at));
		return keys.flatMap((key) => (key?.startsWith(prefix) && readEntry<T>(key)) || []);
	} catch {
		return [];
	}
}

export function removeLocal(key: string): void {
	if (readLocal(key) !== undefined) localStorage.removeItem(key);
}
