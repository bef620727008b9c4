// Python takes seconds to start, so each test that needs it does as much as it can in one page.
import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { FULL, button, expect, expectAccessible, queueOf, test } from './harness.ts';
import { host, isKept } from './host.ts';

const STARTING = { timeout: 120_000 };
const buggy = (name) => readFileSync(`content/buggy/${name}.py`, 'utf8');
const editor = (page) => page.getByRole('textbox', { name: 'Your code' });
const verdict = (page) => page.getByRole('region', { name: 'Verdict' });
const picker = (page) => page.getByRole('combobox', { name: 'Map' });
const litLine = (page) => page.locator('.cm-line.lit');

async function run(page, source) {
	await editor(page).fill(source);
	await button(page, 'Run').click();
}

test.describe.configure({ timeout: 240_000 });

test('from a paste to a verdict and a counterexample', FULL, async ({ page }) => {
	const status = page.getByRole('status');
	await page.goto('/code/');
	const source = `# Mine\n${buggy('wrong-turn')}`;
	await run(page, source);
	await expect(verdict(page)).toContainText('Wrong at step 3', STARTING);
	await expect(verdict(page)).toContainText(/Likely cause.*Rimnicu Vilcea.*413/s);

	await test.step('the queue has the program’s numbers, which are not g + h', async () => {
		await button(page, 'Step forward').click();
		await expect(litLine(page)).toContainText('heappop');
		await expect(page.getByText('least priority first')).toBeVisible();
		await expect
			.poll(() => queueOf(page))
			.toEqual([
				['Sibiu', '140', '759'],
				['Timisoara', '118', '813'],
				['Zerind', '75', '815']
			]);
	});

	await test.step('a breakpoint pauses on their line, with the queue as it stood', async () => {
		await button(page, 'Step back').click();
		await page.locator('.cm-lineNumbers').getByText('18', { exact: true }).click();
		await button(page, 'Play').click();
		await expect(status).toContainText('Line 18 has run. Queued Sibiu with priority 759.');
		await expect(page.getByRole('group', { name: 'Variables' })).toContainText(/new_f\s*759/);
		expect(await queueOf(page)).toHaveLength(1);
		await page.keyboard.press('n');
		await expect.poll(() => queueOf(page)).toHaveLength(2);
	});

	const theirs = page.getByRole('region', { name: 'Your code' });
	const right = page.getByRole('region', { name: 'A*, done right' });
	await button(page, 'Go to step 3').click();
	await expect(theirs).toContainText('took Timisoara');
	await expect(right).toContainText('took Rimnicu Vilcea');
	await expectAccessible(page);

	await page.getByRole('button', { name: 'Open the counterexample' }).click();
	await expect(picker(page).locator(':checked')).toHaveText('Counterexample');
	await expect(status).toContainText('That is not the cheapest');
	await expect(verdict(page)).toContainText('Wrong');
});

test('from a pasted 8-puzzle to its wrong step', async ({ page }) => {
	const findings = page.getByRole('list', { name: 'What was judged' }).getByRole('listitem');
	await page.goto('/code/');
	const download = page.waitForRequest(/pyodide/);
	await editor(page).fill(`# Mine\n${buggy('puzzle').replace('"moves"', '“moves”')}`);
	await download;
	await page.keyboard.press('Control+Enter');
	await expect(verdict(page)).toContainText('Wrong at step 6', STARTING);
	await expect(findings).toHaveText([
		/Order: wrong/,
		/Answer: right/,
		/Best answer: wrong.*10 moves.*8 moves/,
		/Other starts: wrong/
	]);
	await expect(verdict(page)).toContainText('Curly quotes');
	await expect(picker(page)).toHaveCount(0);

	await button(page, 'Go to step 6').press('Enter');
	await expect(page.getByRole('slider', { name: 'Timeline' })).toHaveValue('6');
	await expect(page.locator('.entry.current .lit.bad')).toBeVisible();
	await expect(page.locator('.entry.current .frame')).toBeVisible();
	await expect(litLine(page)).toContainText('heappop');
	await expect(page.getByRole('group', { name: 'Variables' })).toContainText('closed');
	await expectAccessible(page);

	const judgedAs = page.getByRole('combobox', { name: 'Judged as' });
	await judgedAs.focus();
	await judgedAs.selectOption('greedy');
	await expect(findings.first()).toContainText('Order: right', STARTING);
	await expect(judgedAs).toBeFocused();
});

test('several searches, a notebook, input() and a phone', FULL, async ({ page }) => {
	const rows = page.getByRole('list', { name: 'Searches in the file' }).getByRole('button');
	await page.goto('/code/');
	const cells = [
		'%matplotlib inline',
		readFileSync('content/listings/bfs.py', 'utf8').split('\ngraph =')[0],
		buggy('wrong-turn')
	];
	const notebook = { cells: cells.map((source) => ({ cell_type: 'code', source })) };
	await page.locator('input[type=file]').setInputFiles({
		name: 'week2.ipynb',
		mimeType: 'application/json',
		buffer: Buffer.from(JSON.stringify(notebook))
	});
	await expect(editor(page)).toContainText('# %% Cell 2');
	await button(page, 'Run').click();
	await expect(rows).toHaveText([/bfs\s*Correct/, /astar\s*Wrong at step 3/], STARTING);
	await expect(rows.last()).toHaveAttribute('aria-pressed', 'true');
	await rows.first().press('Enter');
	await expect(verdict(page).getByRole('heading')).toHaveText('Correct', STARTING);
	await expect(rows.first()).toBeFocused();
	await expectAccessible(page);

	await page.setViewportSize({ width: 390, height: 844 });
	await editor(page).fill(
		buggy('puzzle').replace(/START = .*/, 'START = tuple(map(int, input()))')
	);
	await page.getByLabel('Lines for input()').fill('152803476\n');
	await button(page, 'Run').click();
	await expect(verdict(page).getByRole('heading')).toHaveText('Wrong at step 6', STARTING);
	await expect(verdict(page).getByRole('heading')).toBeInViewport();
	await expect(page.locator('.entry').first()).toBeInViewport();
	await expect(page).toHaveURL(/input=152803476/);
	await page.reload();
	await expect(page.getByLabel('Lines for input()')).toHaveValue('152803476\n');
});

test(
	'the mended code, other maps, and programs that go wrong in other ways',
	FULL,
	async ({ page }) => {
		const status = page.getByRole('status');
		await page.goto('/code/');
		await run(page, buggy('wrong-turn'));
		await expect(verdict(page)).toContainText('Wrong at step 3', STARTING);
		await button(page, 'Step forward').click();
		await expect(litLine(page)).toContainText('heappop');
		await expectAccessible(page);
		await page.getByRole('button', { name: 'Open the counterexample' }).click();
		await expect(status).toContainText('That is not the cheapest');

		await editor(page).getByText('new_f = f').click();
		await page.keyboard.press('End');
		await page.keyboard.type(' - f + g');
		await expect(verdict(page)).toContainText('You have changed the code');
		await page.keyboard.press('Control+Enter');
		await expect(verdict(page)).toContainText(/Correct.*\d{3} generated graphs/s, STARTING);
		await picker(page).selectOption('tube');
		await expect(page.getByText('least f first').first()).toBeVisible();
		await expect(verdict(page)).toContainText('Changing lines is free', STARTING);
		await picker(page).selectOption({ index: 0 });

		await test.step('a crash, an endless loop, bad syntax and a file with no search', async () => {
			await run(page, buggy('crash'));
			await button(page, 'Go to the crash').click(STARTING);
			await expect(status).toContainText('line 22 raised TypeError');
			await expect(litLine(page)).toContainText('heappush');

			await run(page, buggy('endless'));
			await button(page, 'Go to the loop').click(STARTING);
			await expect(status).toContainText('Took B again');
			await expect(page.getByRole('group', { name: 'Output' })).toHaveText(/at D\s+at B\s*$/);

			await run(page, 'x = 1\n  y = 2');
			await expect(page.getByRole('alert')).toContainText('line 2');

			await run(page, 'total = 6 * 7\nprint("<b>", total)');
			await expect(page.getByText('Signatures that work')).toBeVisible();
			await button(page, 'Jump to the end').click();
			await expect(page.getByRole('group', { name: 'Output' })).toHaveText('<b> 42');
			await expectAccessible(page);
		});

		await test.step('a lesson’s search that starts again in each round', async () => {
			await page.getByRole('combobox', { name: 'Example' }).selectOption('iddfs');
			await button(page, 'Run').click();
			await expect(verdict(page)).toContainText('Correct', STARTING);
			await button(page, 'Jump to the end').click();
			await expect(status).toContainText('The program’s route costs');
		});

		await test.step('the Open dialog runs a program for its graph, when asked', async () => {
			await page.getByRole('link', { name: 'My maps' }).click();
			await page.getByRole('button', { name: 'Open or paste' }).click();
			const chain = 'graph = {}\nfor n in range(6):\n    graph[f"N{n}"] = {f"N{n + 1}": n + 1}\n';
			await page.getByRole('dialog').getByRole('textbox').fill(chain);
			await button(page, 'Run it').click({ timeout: 20_000 });
			await expect(page.getByRole('dialog')).toContainText(/by running it.*7 nodes/s, STARTING);
		});
	}
);

test(
	'code survives a reload and travels in a link, and nothing runs by itself',
	FULL,
	async ({ page, browser }) => {
		const fetched = [];
		page.on('request', (request) => fetched.push(request.url()));
		await page.goto('/code/');
		await expect(editor(page)).toBeVisible();
		await expectAccessible(page);
		const dataTransfer = await page.evaluateHandle(() => {
			const data = new DataTransfer();
			data.items.add(new File(['print("ünï")\r\nmine = 1\r\n'], 'mine.py'));
			return data;
		});
		await editor(page).dispatchEvent('drop', { dataTransfer });
		await expect(editor(page)).toHaveText('print("ünï")mine = 1');
		await editor(page).press('Tab');
		await expect(editor(page)).not.toBeFocused();
		await expect(page).toHaveURL(/#code=.*&program=/);

		const other = await browser.newPage({ serviceWorkers: 'block' });
		other.on('request', (request) => fetched.push(request.url()));
		await other.goto(page.url());
		await expect(editor(other)).toContainText('print("ünï")');
		await other.close();

		await page.goto('/code/#example=crash');
		await expect(editor(page)).toContainText('def uniform_cost');
		await page.goto('/code/#code=cut');
		await expect(page.getByRole('alert')).toContainText('The code in the link is damaged');
		await page.goto('/code/');
		await expect(editor(page)).toContainText('mine = 1');
		expect(fetched.filter((url) => url.includes('pyodide'))).toEqual([]);
	}
);

test.describe('on a plain host, in a folder', () => {
	test.use({ serviceWorkers: 'allow' });

	test('Python is fetched only when wanted, is kept, and is shut in', FULL, async ({ page }) => {
		const [site, outside] = [await host('/courses/ai/'), await host('/')];
		await page.goto(site.url);
		await isKept(page);
		expect(site.asked.filter((path) => path.includes('/python/'))).toEqual([]);

		await page.getByRole('link', { name: 'Code' }).click();
		await run(page, 'print(1)');
		await expect(page.getByText('Starting Python')).toBeVisible(STARTING);
		await button(page, 'Cancel').click();
		const scripts = readdirSync('build/_app/immutable/python').filter((it) => it.endsWith('.js'));
		const keptScripts = async () => {
			const names = await caches.keys();
			const kept = await (await caches.open(names.find((it) => it.includes('/ai/')))).keys();
			return kept.filter(({ url }) => url.includes('/python/')).length;
		};
		await expect.poll(() => page.evaluate(keptScripts)).toBe(scripts.length);
		site.stop();

		await page.reload();
		await run(
			page,
			[
				'import importlib, urllib.request',
				'js = importlib.import_module("js")',
				'print([hasattr(js, it) for it in ("fetch", "indexedDB", "postMessage")])',
				`urllib.request.urlopen("${outside.url}from-python", timeout=1)`
			].join('\n')
		);
		await button(page, 'Jump to the end').click(STARTING);
		await expect(page.getByRole('group', { name: 'Output' })).toHaveText('[False, False, False]');

		await test.step('even the worker itself has no network and no storage', async () => {
			const worker = page.workers().findLast((it) => it.url().startsWith('data:'));
			const tries = await worker.evaluate(async (url) => {
				const ways = [
					() => fetch(`${url}fetch`, { mode: 'no-cors' }),
					() => import(`${url}import.js`),
					() => indexedDB.open('pathstep'),
					() => caches.keys()
				];
				const results = await Promise.allSettled(ways.map(async (way) => way()));
				return [self.origin, ...results.map(({ status }) => status)];
			}, outside.url);
			expect(tries).toEqual(['null', 'rejected', 'rejected', 'rejected', 'rejected']);
			expect(outside.asked).toEqual([]);
			await page.evaluate((url) => fetch(`${url}page`, { mode: 'no-cors' }), outside.url);
			expect(outside.asked).toEqual(['/page']);
			outside.stop();
		});

		await test.step('a line that never ends leaves the page alive, and is stopped', async () => {
			await page.clock.install();
			await run(page, 'import itertools\nsum(itertools.repeat(0))');
			await expect(verdict(page)).toContainText('Running your code');
			await page.clock.fastForward(60_000);
			await expect(page.getByRole('alert')).toContainText('one line ran for too long');
			await expect(page.locator('iframe')).toHaveCount(0);
		});
	});
});

test('the element and the library’s import hold nothing of Python or the editor', () => {
	const imported = (file, seen = new Set()) => {
		if (seen.has(file)) return seen;
		const names = readFileSync(file, 'utf8').matchAll(
			/(?:from|import)\s*\(?["'](\.[^"']+\.js)["']/g
		);
		seen.add(file);
		for (const [, name] of names) imported(join(dirname(file), name), seen);
		return seen;
	};
	const files = ['build/pathstep.js', ...imported('dist/index.js')];
	expect(files.length).toBeGreaterThan(2);
	expect(
		files.filter((it) => /pyodide|cm-editor|settrace/i.test(readFileSync(it, 'utf8')))
	).toEqual([]);
});
