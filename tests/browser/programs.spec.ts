// A student's programs on /code. Python is kept out, for speed. The long walk is in tests/full/storage.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { FULL, button, expect, expectAccessible, test } from './harness.ts';

const released = JSON.parse(readFileSync('tests/fixtures/storage/adeacea.json', 'utf8'));
const editor = (page) => page.getByRole('textbox', { name: 'Your code' });
const examples = (page) => page.getByRole('combobox', { name: 'Example' });
const menu = (page) => page.getByRole('button', { name: /^My programs/ });
const rows = (page) => page.getByRole('list', { name: 'Saved programs' }).getByRole('listitem');
const firstLine = (page) => editor(page).locator('.cm-line').first();

test.beforeEach(({ context }) => context.route('**/python/*/*', (route) => route.abort()));

async function typeAtTop(page, text) {
	await editor(page).press('Control+Home');
	await page.keyboard.type(text);
}

test('the old draft outlives undo, an example, and a key in that example', async ({ page }) => {
	await page.goto('/maps');
	await page.evaluate((local) => Object.assign(localStorage, local), released.local);
	await page.goto('/code/');
	await editor(page).press('Control+z');
	await expect(editor(page)).toContainText('homework');
	await examples(page).selectOption('crash');
	await editor(page).press('Control+z');
	await expect(editor(page)).toContainText('def uniform_cost');
	await typeAtTop(page, '@');
	await page.reload();
	await expect(firstLine(page)).toHaveText(/^@/);

	await menu(page).press('Enter');
	await expect(rows(page)).toHaveCount(2);
	await page.getByLabel('Name of My own code').fill('Week 3');
	await page.keyboard.press('Enter');
	await button(page, 'Delete Week 3').click();
	await expect(button(page, 'Undo')).toBeFocused();
	await expectAccessible(page);
	await page.keyboard.press('Enter');
	await button(page, 'Open Week 3').click();
	await expect(editor(page)).toContainText('homework');
	await expect(menu(page)).toHaveText('Week 3');
});

test(
	'a seeded walk over two tabs loses nothing that was typed',
	FULL,
	async ({ page, context }) => {
		const tabs = [page, await context.newPage()];
		const typed = [];
		const type = async (tab) => {
			typed.push(`<${typed.length}>`);
			await typeAtTop(tab, typed.at(-1));
		};
		const follow = async (tab, link, words) => {
			await tab.evaluate((link) => (location.hash = link), link);
			await expect(editor(tab)).toContainText(words);
		};
		const moves = {
			example: (tab) => examples(tab).selectOption('bfs'),
			link: (tab) => follow(tab, released.links[0].fragment, 'homework'),
			reload: (tab) => tab.reload(),
			paste: (tab) => editor(tab).fill(`other = ${typed.length}`),
			async back(tab) {
				await follow(tab, 'example=crash', 'def uniform_cost');
				await type(tab);
				await tab.goBack();
				await expect(editor(tab)).not.toContainText(typed.at(-1));
			}
		};
		await page.goto('/code/');
		await type(page);
		await tabs[1].goto(page.url());
		await type(tabs[1]);
		await type(page);
		await expect(page.getByRole('alert')).toContainText('changed in another tab');

		const move = fc.tuple(fc.nat(1), fc.constantFrom(...Object.keys(moves)));
		const walk = fc.sample(move, { seed: 17, numRuns: 16, unbiased: true });
		expect(new Set(walk.map(([, name]) => name)).size).toBe(5);
		for (const [at, name] of walk) {
			await moves[name](tabs[at]);
			await type(tabs[at]);
		}

		await tabs[1].close();
		await page.reload();
		await menu(page).click();
		await rows(page).first().waitFor();
		let found = '';
		for (let at = 0, count = await rows(page).count(); at < count; at++) {
			const download = page.waitForEvent('download');
			await rows(page).nth(at).getByTitle('Download').click();
			found += (await (await (await download).createReadStream()).toArray()).join('');
			// Chromium drops downloads that come faster than ten a second.
			if (at % 8 === 7) await page.reload().then(() => menu(page).click());
		}
		expect(typed.filter((it) => !found.includes(it))).toEqual([]);
	}
);

test('full storage is said, and every way out asks first', FULL, async ({ page }) => {
	await page.addInitScript(() => {
		Storage.prototype.setItem = IDBObjectStore.prototype.put = () => {
			throw new DOMException('', 'QuotaExceededError');
		};
	});
	const asked = [];
	page.on('dialog', (it) => (asked.push(it.type()), it.dismiss()));
	await page.goto('/code/');
	await typeAtTop(page, 'mine = 1');
	await expect(page.getByRole('alert')).toContainText('storage is full');
	await expectAccessible(page);
	await examples(page).selectOption('bfs');
	await expect(examples(page)).toHaveValue('');
	await page.getByRole('link', { name: 'Lessons' }).click();
	await page.evaluate(() => (location.hash = 'example=crash'));
	await expect.poll(() => asked).toEqual(['confirm', 'confirm', 'confirm']);
	await expect(page).toHaveURL(/#code=/);
	await page.close({ runBeforeUnload: true });
	await expect.poll(() => asked.at(3)).toBe('beforeunload');
	await expect(editor(page)).toHaveText('mine = 1');
	const download = page.waitForEvent('download');
	await button(page, 'Download the program').click();
	expect((await (await (await download).createReadStream()).toArray()).join('')).toBe('mine = 1');
});

test(
	'text that replaces the whole program is a new start, however alike the two are',
	FULL,
	async ({ page }) => {
		await page.goto('/code/');
		await editor(page).fill('# first\nx = 1\ny = 2');
		for (let turn = 0; turn < 10; turn++) {
			await editor(page).press('F9');
			await expect(page.locator('.cm-line.break')).toHaveCount(1);
			await editor(page).fill(`# ${turn}\nx = 1\ny = 2`);
			await expect(editor(page)).toHaveText(`# ${turn}x = 1y = 2`);
			await expect(page.locator('.cm-line.break')).toHaveCount(0);
		}
	}
);
