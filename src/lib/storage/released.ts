// What earlier releases kept in local storage. A key is removed only once its text is stored anew.

import { Autosave } from './autosave.svelte.ts';
import type { DocumentStore } from './document-store.ts';
import { readEntry, readLocal, removeLocal } from './journal.ts';
import type { TypedText } from './map-store.ts';

const CODE = 'pathstep-code';

/** Makes a program of the one draft that /code had. Resolves to its text if that failed. */
export async function migrateDraft(programs: DocumentStore): Promise<string | undefined> {
	const text = readLocal(CODE);
	if (!text) return;
	const autosave = new Autosave(programs);
	const stored = autosave.keep({ name: 'My own code', text });
	// With no wait, a second tab that opens at the same time does not make a second program.
	if (!autosave.isJournaled && !(await stored)) return text;
	if (readLocal(CODE) === text) removeLocal(CODE);
}

/** Offers the editor's text for a map to `take`, which resolves to whether it has stored it. */
export async function migrateTyped(
	map: { id?: string; name?: string },
	take: (typed: TypedText) => unknown
): Promise<void> {
	const key = `pathstep-typed:${map.id ?? `new ${map.name}`}`;
	const typed = readEntry<TypedText>(key);
	if (typeof typed?.text === 'string' && (await take(typed))) removeLocal(key);
}
