import * as fake from 'fake-indexeddb';
import { openDB } from 'idb';
import { vi } from 'vitest';
import { toFragment } from '../../../src/lib/session/scenario.ts';
import { textStore } from '../../../src/lib/storage/text-document.svelte.ts';
import { sourcePairs } from '../../../src/lib/ui/code/link.ts';
import { Workbench } from '../../../src/lib/ui/code/workbench.svelte.ts';

const put = fake.IDBObjectStore.prototype.put;

/** Gives the test a browser's storage, empty or as a fixture has it. Either part can be made full. */
export async function freshBrowser({ local = {}, databases = {} } = {}) {
	const isFull = { local: false, database: false };
	const refuse = () => {
		throw new DOMException('', 'QuotaExceededError');
	};
	const items = new Map(Object.entries(local));
	for (const [name, value] of Object.entries(fake))
		if (name.startsWith('IDB')) vi.stubGlobal(name, value);
	vi.stubGlobal('indexedDB', new fake.IDBFactory());
	vi.stubGlobal('localStorage', {
		get length() {
			return items.size;
		},
		key: (at) => [...items.keys()][at],
		getItem: (key) => items.get(key) ?? null,
		setItem: (key, value) => (isFull.local ? refuse() : items.set(key, value)),
		removeItem: (key) => items.delete(key)
	});
	fake.IDBObjectStore.prototype.put = function (...given) {
		return isFull.database ? refuse() : put.apply(this, given);
	};
	for (const [name, { version, stores }] of Object.entries(databases)) {
		const upgrade = (database) => {
			for (const [store, { keyPath, entries }] of Object.entries(stores)) {
				const made = database.createObjectStore(store, { keyPath });
				for (const [key, value] of entries) made.put(value, keyPath ? undefined : key);
			}
		};
		(await openDB(name, version, { upgrade })).close();
	}
	return { isFull, items };
}

/** A tab on /code whose user never agrees to lose anything. Once closed, it starts no more writes. */
export async function codeTab(fragment = '') {
	const store = textStore('program', '.py');
	const bench = new Workbench(() => false, store);
	await bench.openLink([...new URLSearchParams(fragment)]);
	return {
		bench,
		document: bench.document,
		type: (more) => bench.edit(bench.source + more, false),
		address: async (pairs = bench.programPairs) =>
			toFragment([...((await sourcePairs(bench.source)) ?? []), ...pairs]),
		close: () => (store.write = () => new Promise(() => {}))
	};
}

/** Name and text, the latest first. */
export async function storedPrograms() {
	const store = textStore('program', '.py');
	await store.recover();
	const { rows } = await store.list();
	return Promise.all(rows.map(async ({ id, name }) => [name, (await store.load(id)).text]));
}
