import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { openEditor } from '../../../src/lib/editor/open-editor.ts';
import { toFragment } from '../../../src/lib/session/scenario.ts';
import { maps } from '../../../src/lib/storage/map-store.ts';
import { EXAMPLES } from '../../../src/lib/ui/code/examples.ts';
import { codeTab, freshBrowser, storedPrograms } from '../../unit/storage/browser.ts';

afterEach(() => void vi.unstubAllGlobals());

/** Each move has a tab, a number to choose with, and how far storage gets before the next move. */
const walks = (names) =>
	fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(1), fc.nat(99), fc.nat(8)), {
		maxLength: 60,
		size: 'max'
	});

async function letStorageWork(turns) {
	while (turns--) await new Promise(setImmediate);
}

test('whatever was last typed in each program can still be found', async () => {
	const names =
		'type type type type paste clear version example link file list back reload twin full'.split(
			' '
		);
	const property = fc.asyncProperty(walks(names), async (walk) => {
		const { isFull } = await freshBrowser();
		const tabs = [await codeTab(), await codeTab()];
		const addresses = [''];
		/** The oracle: a text may go only when the user edits that very text as their own program. */
		const mustFind = new Set();
		const isOwn = [false, false];
		let count = 0;

		const type = (at) => {
			if (isOwn[at]) mustFind.delete(tabs[at].bench.source);
			tabs[at].type(`<${count++}>`);
			mustFind.add(tabs[at].bench.source);
			isOwn[at] = true;
		};
		const change = async (at, own, work) => {
			const { openings } = tabs[at].document;
			await work(tabs[at].bench);
			if (tabs[at].document.openings > openings) isOwn[at] = own;
		};
		const namesOwn = (address) => !address || address.includes('program=');
		const follow = (at, address) =>
			change(at, namesOwn(address), (it) => it.openLink([...new URLSearchParams(address)]));
		const reload = async (at, address) => {
			if (tabs[at].document.autosave.isAtRisk) return;
			tabs[at].close();
			[tabs[at], isOwn[at]] = [await codeTab(address), namesOwn(address)];
		};

		for (const [name, at, pick, turns] of walk) {
			const among = (all) => all[pick % all.length];
			const { bench, document, address } = tabs[at];
			if (name === 'type') type(at);
			if (name === 'paste' || name === 'clear') {
				const text = name === 'paste' ? `pasted ${count++}` : '';
				bench.edit(text, true);
				if (text && bench.source === text) mustFind.add(text);
				if (bench.source === text) isOwn[at] = true;
			}
			if (name === 'version') {
				if (isOwn[at]) mustFind.delete(bench.source);
				bench.edit(`${bench.source}\n<${count++}>`, true);
				mustFind.add(bench.source);
				isOwn[at] = true;
			}
			if (name === 'example') await change(at, false, () => bench.load(among(EXAMPLES).source));
			if (name === 'link') await follow(at, among(addresses).replace(/&?program=\w+/, ''));
			if (name === 'back') await follow(at, among(addresses));
			if (name === 'reload') await reload(at, toFragment(bench.programPairs));
			if (name === 'twin') await reload(at, await tabs[1 - at].address());
			if (name === 'full') [isFull.database, isFull.local] = [pick % 4 === 0, pick % 3 === 0];
			if (name === 'list' && document.list.list.length > 0)
				await change(at, true, () => bench.open(among(document.list.list).id));
			if (name === 'file') {
				const text = `file ${count++}`;
				await change(at, true, () => bench.add(text, 'file'));
				if (bench.source === text) mustFind.add(text);
			}
			if (pick < 30) addresses.push(await address());
			await letStorageWork(turns);
		}

		isFull.database = isFull.local = false;
		for (const [at, tab] of tabs.entries()) {
			if (tab.document.autosave.isAtRisk) type(at);
			tab.close();
		}
		const found = (await storedPrograms()).map(([, text]) => text);
		expect([...mustFind].filter((it) => !found.includes(it))).toEqual([]);
	});
	await fc.assert(property, { seed: 17, numRuns: 300 });
});

test('whatever was last typed in each map can still be found, faults and all', async () => {
	const names = 'type type type move reload twin blank'.split(' ');
	const property = fc.asyncProperty(walks(names), async (walk) => {
		await freshBrowser();
		const first = await openEditor({});
		first.addNode([0, 0]);
		const tabs = [first, await openEditor({ saved: first.autosave.id })];
		const editors = new Set(tabs);
		const mustFind = new Set();
		for (const [step, [name, at, x, turns]] of walk.entries()) {
			const editor = tabs[at];
			if (name === 'type') {
				mustFind.delete(editor.typed?.text);
				editor.type(`${editor.typed?.text ?? editor.printed}\nA -- B: bad${step}`);
				mustFind.add(editor.typed.text);
			} else if (name === 'move') {
				editor.change((it) => ({ ...it, nodes: it.nodes.map((node) => ({ ...node, x })) }));
			} else {
				const from = { reload: editor, twin: tabs[1 - at] }[name];
				editors.add((tabs[at] = await openEditor({ saved: from?.autosave.id })));
			}
			await letStorageWork(turns);
		}
		for (const { autosave } of editors) await autosave.settled;
		const found = [];
		for (const { id } of (await maps.list()).rows)
			found.push((await openEditor({ saved: id })).typed?.text);
		expect([...mustFind].filter((it) => !found.includes(it))).toEqual([]);
	});
	await fc.assert(property, { seed: 17, numRuns: 100 });
});
