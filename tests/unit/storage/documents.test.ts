import { readFileSync } from 'node:fs';
import { openDB } from 'idb';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { openEditor } from '../../../src/lib/editor/open-editor.ts';
import { maps } from '../../../src/lib/storage/map-store.ts';
import { exampleNamed } from '../../../src/lib/ui/code/examples.ts';
import { codeTab, freshBrowser, storedPrograms } from './browser.ts';

afterEach(() => void vi.unstubAllGlobals());

const fixture = (name) => JSON.parse(readFileSync(`tests/fixtures/storage/${name}.json`, 'utf8'));

async function tabWith(text) {
	const tab = await codeTab();
	tab.type(text);
	await tab.document.autosave.settled;
	return tab;
}

describe('programs', () => {
	test('an example is stored only once it is edited, and then as one new program', async () => {
		await freshBrowser();
		const tab = await tabWith('mine');
		const { source, title } = exampleNamed('bfs');
		tab.bench.load(source);
		expect(await storedPrograms()).toEqual([['My program', 'mine']]);
		for (const key of 'abc') tab.type(key);
		expect(Object.fromEntries(await storedPrograms())).toEqual({
			'My program': 'mine',
			[`${title} (copy)`]: `${source}abc`
		});
	});

	test('the last key survives a reload that comes before the database has it', async () => {
		const { items } = await freshBrowser();
		const tab = await tabWith('a');
		const address = await tab.address();
		tab.close();
		tab.type('b');
		expect(tab.document.autosave.isAtRisk).toBe(false);
		expect((await codeTab(address)).bench.source).toBe('ab');
		expect(await storedPrograms()).toEqual([['My program', 'ab']]);
		expect(items.size).toBe(0);
	});

	test('an address from another browser shows its code, or says that it has none', async () => {
		await freshBrowser();
		const address = await (await tabWith('theirs')).address();
		await freshBrowser();
		await tabWith('mine');
		expect((await codeTab(address)).bench.source).toBe('theirs');
		const { bench } = await codeTab(address.replace(/code=.*&/, ''));
		expect(bench.session.notice).toContain('saved in another browser');
		expect(bench.source).toBe('mine');
	});

	test('two tabs keep both versions, and then each carries on with its own', async () => {
		await freshBrowser();
		const [one, two] = [await tabWith('x'), await codeTab()];
		for (const [tab, key] of [one, two, one, two].map((it, at) => [it, at])) {
			tab.type(key);
			await tab.document.autosave.settled;
		}
		expect([one, two].map((it) => it.document.autosave.hasForked)).toEqual([false, true]);
		expect(Object.fromEntries(await storedPrograms())).toEqual({
			'My program': 'x02',
			'My program (second version)': 'x13'
		});
	});

	test('a new name outlives the next edit, and a deletion can be undone', async () => {
		await freshBrowser();
		const { bench, document, type } = await tabWith('x');
		await document.list.store.rename(document.id, 'Week 3');
		type('y');
		expect(await storedPrograms()).toEqual([['Week 3', 'xy']]);
		await document.list.refresh();
		await bench.remove(document.list.list[0]);
		expect([bench.source, await storedPrograms()]).toEqual(['', []]);
		await document.list.restore(document.list.deleted[0]);
		expect(await storedPrograms()).toEqual([['Week 3', 'xy']]);
	});

	test('full storage is said, and the text stays until there is room', async () => {
		const { isFull } = await freshBrowser();
		isFull.database = isFull.local = true;
		const { bench, document, type } = await tabWith('long');
		expect(document.autosave.fault).toBe('This browser’s storage is full.');
		bench.load(exampleNamed('bfs').source);
		expect([bench.source, document.autosave.isAtRisk]).toEqual(['long', true]);
		isFull.database = false;
		type('er');
		await document.autosave.settled;
		expect([document.autosave.fault, document.autosave.isAtRisk]).toEqual([undefined, false]);
		expect(await storedPrograms()).toEqual([['My program', 'longer']]);
	});

	test.each(['colour=red', 'algorithm=magic', 'step=-1', 'map=atlantis'])(
		'a link with %s keeps its code and its other keys',
		async (bad) => {
			await freshBrowser();
			const [{ fragment, text }] = fixture('adeacea').links;
			const { bench } = await codeTab(`${fragment}&${bad}`);
			expect([bench.source, bench.breaks]).toEqual([text, [2]]);
			expect(bench.session.notice).toMatch(/colour|magic|-1|atlantis/);
		}
	);
});

describe.each(['adeacea', 'documents-1'])('what %s stored', (name) => {
	const frozen = fixture(name);

	test('its programs open whole, and only once', async () => {
		const { items } = await freshBrowser(frozen);
		const tabs = await Promise.all([codeTab(), codeTab()]);
		expect(tabs.map((it) => it.bench.source)).toEqual(tabs.map(() => frozen.programs[0][1]));
		expect(await storedPrograms()).toEqual(frozen.programs);
		expect(items.has('pathstep-code')).toBe(false);
	});

	test.each(['database', 'local', 'both'])(
		'its latest program opens with %s full',
		async (part) => {
			const { isFull } = await freshBrowser(frozen);
			[isFull.database, isFull.local] = [part !== 'local', part !== 'database'];
			expect((await codeTab()).bench.source).toBe(frozen.programs[0][1]);
			isFull.database = isFull.local = false;
			await codeTab();
			expect(await storedPrograms()).toEqual(frozen.programs);
		}
	);

	test('its links open whole in another browser', async () => {
		await freshBrowser();
		for (const { fragment, text } of frozen.links) {
			const { bench } = await codeTab(fragment);
			expect([bench.source, bench.session.notice]).toEqual([text, undefined]);
		}
	});

	test('its maps open with their typed text, beside a tab that holds version 1', async () => {
		const { items } = await freshBrowser(frozen);
		const held = await openDB('pathstep', 1);
		for (const { saved, text } of frozen.typed) {
			const editor = await openEditor({ saved });
			expect(editor.typed.text).toBe(text);
			expect((await openEditor({ saved: editor.autosave.id })).typed.text).toBe(text);
		}
		expect([...items.keys()].filter((it) => it.startsWith('pathstep-typed'))).toEqual([]);
		expect((await maps.list()).rows).toHaveLength(frozen.typed.length);
		expect(await held.count('maps')).toBe(frozen.typed.length);
		held.close();
	});
});

test('other code put over a program is a new program, and a new version of it is not', async () => {
	await freshBrowser();
	const { bench, document } = await codeTab();
	const graph = 'graph = {\n"A": ["B"],\n"B": ["C"],\n"C": []\n}\n';
	const [bfs, dfs] = ['bfs', 'dfs'].map((name) => `${graph}def ${name}(start):\n    pass`);
	const after = async (...texts) => {
		for (const text of texts) {
			bench.edit(text, true);
			await document.autosave.settled;
			await document.list.refresh();
		}
		return Object.fromEntries(await storedPrograms());
	};
	expect(await after(bfs, `${bfs} # 2`)).toEqual({ 'My program': `${bfs} # 2` });
	expect(await after('')).toEqual({ 'My program': `${bfs} # 2` });
	expect(await after(bfs)).toEqual({ 'My program': bfs });
	expect(await after(dfs)).toEqual({ 'My program': bfs, 'My program 2': dfs });
	// As Undo and Redo do.
	expect(await after(bfs, dfs, bfs)).toEqual({ 'My program': bfs, 'My program 2': dfs });
	expect([document.name, document.openings]).toEqual(['My program', 1]);
});
