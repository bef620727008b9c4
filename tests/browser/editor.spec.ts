import { FULL, button, expect, expectAccessible, queueOf, test } from './harness.ts';

const edgeList = (page) => page.getByLabel('Edge list');
const sheet = (page) => page.getByRole('group', { name: 'Drawing' });
const saved = (page) => expect(page.getByText('Saved', { exact: true })).toBeVisible();

/** Opens the editor, and gives a function from a share of the sheet's size to a point of the page. */
async function openSheet(page, link = '/edit') {
	await page.goto(link);
	await sheet(page).locator('svg').first().waitFor();
	const { x, y, width, height } = await sheet(page).boundingBox();
	return (across, down) => [x + width * across, y + height * down];
}

async function drag(page, from, to) {
	await page.mouse.move(...from);
	await page.mouse.down();
	await page.mouse.move(...to, { steps: 3 });
	await page.mouse.up();
}

test('a drawn graph is the same, at the same step, in a fresh browser', async ({
	page,
	browser
}) => {
	const at = await openSheet(page);
	const [s, a, b, g] = [at(0.2, 0.5), at(0.5, 0.2), at(0.5, 0.8), at(0.8, 0.5)];
	for (const [point, name] of [
		[s, 'S'],
		[a, 'A'],
		[b, 'B']
	]) {
		await page.mouse.click(...point);
		await page.keyboard.type(name);
	}
	await button(page, 'Arrows').click();
	for (const [from, to, cost] of [
		[s, a, '5'],
		[s, b, '1'],
		[b, a, '2'],
		[a, g, '4']
	]) {
		await drag(page, from, to);
		await page.keyboard.type(cost);
	}
	await page.mouse.click(...g);
	await button(page, 'Goal').click();
	await expect(edgeList(page)).toHaveValue(
		'S -> A: 5\nS -> B: 1\nB -> A: 2\nA -> C: 4\n\ngoal: C\n'
	);
	await expect(page.getByRole('status')).toHaveText('S → B → A → C costs 7, found in 4 steps.');
	await expectAccessible(page);

	await button(page, 'Step through it').click();
	await button(page, 'Step forward').click();
	await button(page, 'Step forward').click();
	await expect(page).toHaveURL(/data=.*step=2/);
	const fresh = await (await browser.newContext()).newPage();
	await fresh.goto(page.url());
	await expect(fresh.getByRole('status')).toContainText('Took B');
	await expect(fresh.getByRole('status')).toHaveText(await page.getByRole('status').innerText());
	await expect.poll(async () => (await queueOf(page)).length).toBe(1);
	expect(await queueOf(fresh)).toEqual(await queueOf(page));
	await fresh.context().close();

	// Going back to the editor carries on with the saved map, and makes no second one.
	await button(page, 'Edit this map').click();
	await button(page, 'Add node').click();
	await saved(page);
	await page.getByRole('link', { name: 'My maps' }).click();
	await expect(page.getByRole('list', { name: 'Saved maps' }).getByRole('listitem')).toHaveText([
		/5 nodes, 4 edges/
	]);
});

test('a graph is made, changed and undone by keyboard alone', async ({ page }) => {
	await openSheet(page);
	const keys = async (...all) => {
		for (const key of all) await page.keyboard.press(key);
	};
	await keys('n', 'S', 'Enter', 'n', 'G', 'Enter', 'Shift+G', '[', 'h', '2', 'Enter');
	await expect(page.getByLabel('Name', { exact: true })).toHaveValue('G');
	await keys('Escape', '[', 'e', 'G', 'Enter', '7', 'Enter');
	const made = 'S -- G: 7\n\nh(S) = 2\n\ngoal: G\n';
	await expect(edgeList(page)).toHaveValue(made);

	await keys('r', '1', 'x');
	await expect(page.getByRole('alert')).toHaveText('A cost should be a number or inf, not "1x".');
	await expect(edgeList(page)).toHaveValue(made);
	await keys('Escape', 'Delete');
	await expect(page.getByRole('status')).toContainText('No path to G');
	await keys('Control+z');
	await expect(edgeList(page)).toHaveValue(made);
	await keys('Control+z');
	await expect(page.getByRole('status')).toContainText('costs 1,');
	await keys('Control+y');
	await saved(page);
	await expect(page).toHaveURL(/saved=/);
	await page.reload();
	await expect(edgeList(page)).toHaveValue(made);
});

test.describe('on a phone', () => {
	test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

	test('taps make nodes and a drag makes an edge, whose cost is typed at once', async ({
		page
	}) => {
		const at = await openSheet(page);
		for (const point of [at(0.2, 0.3), at(0.8, 0.6), at(0.2, 0.3), at(0.8, 0.6)])
			await page.touchscreen.tap(...point);
		await expect(edgeList(page)).not.toHaveValue(/--/);
		const finger = await page.context().newCDPSession(page);
		const touch = (type, ...points) =>
			finger.send('Input.dispatchTouchEvent', {
				type,
				touchPoints: points.map(([x, y]) => ({ x, y }))
			});
		await touch('touchStart', at(0.2, 0.3));
		for (const point of [at(0.5, 0.45), at(0.8, 0.6)]) await touch('touchMove', point);
		await touch('touchEnd');
		await expect(page.getByLabel('Cost')).toBeFocused();
		await page.keyboard.type('6');
		await expect(edgeList(page)).toHaveValue('A -- B: 6\n');
	});
});

test('text edits a copy of a built-in map, and a bad line changes nothing', async ({ page }) => {
	await page.goto('/#map=romania-textbook');
	await button(page, 'Edit a copy of this map').click();
	await expect(page.getByRole('status')).toContainText('costs 418 km');
	const text = await edgeList(page).inputValue();
	await edgeList(page).fill(`Arad -- Ferry: 200\nFerry -- Bucharest: 180\n${text}`);
	await expect(page.getByRole('status')).toContainText('Arad → Ferry → Bucharest costs 380 km');
	await edgeList(page).fill(`Arad -- Ferry: far\n${text}`);
	await expect(page.getByRole('alert')).toContainText(/Line 1.*far/);
	await expect(page.getByRole('status')).toContainText('costs 380 km');

	await edgeList(page).selectText();
	await page.context().grantPermissions(['clipboard-write']);
	await page.evaluate(() => navigator.clipboard.writeText('source,target\nP,Q\nQ,R'));
	await page.keyboard.press('Control+v');
	await expect(edgeList(page)).toHaveValue('P -- Q\nQ -- R\n');
});

test('two tabs on one map keep both versions', FULL, async ({ page, context }) => {
	await openSheet(page);
	await edgeList(page).fill('A -- B: 2');
	await expect(page).toHaveURL(/saved=/);
	const other = await context.newPage();
	await openSheet(other, page.url());
	await edgeList(other).fill('A -- B: 2\nB -- C: 3');
	await expect(other.getByRole('option', { name: 'B – C' })).toBeAttached();
	await saved(other);
	await edgeList(page).fill('A -- B: 9');
	await expect(page.getByRole('alert')).toContainText('changed in another tab');
	await other.goto('/maps');
	await expect(other.getByRole('list', { name: 'Saved maps' }).getByRole('listitem')).toHaveText([
		/2 nodes, 1 edge/,
		/3 nodes, 2 edges/
	]);
});

test('a bad line in one tab outlives an edit in another', FULL, async ({ page, context }) => {
	await openSheet(page);
	await edgeList(page).fill('A -- B: 2');
	await expect(page.getByRole('option', { name: 'A – B' })).toBeAttached();
	await saved(page);
	const other = await context.newPage();
	await openSheet(other, page.url());
	await edgeList(page).fill('A -- B: 2\nB -- C: far');
	await saved(page);
	await edgeList(other).fill('A -- B: 7');
	await expect(other.getByRole('alert')).toContainText('changed in another tab');
	await page.reload();
	await expect(edgeList(page)).toHaveValue('A -- B: 2\nB -- C: far');
	await other.reload();
	await expect(edgeList(other)).toHaveValue('A -- B: 7');
});

const BREAKAGES = {
	'does not let Pathstep store maps': () => {
		IDBFactory.prototype.open = () => {
			throw new DOMException('', 'SecurityError');
		};
	},
	'storage is full': () => {
		IDBObjectStore.prototype.put = () => {
			throw new DOMException('', 'QuotaExceededError');
		};
	}
};
for (const [words, breakage] of Object.entries(BREAKAGES)) {
	test(`nothing is lost when the browser says: ${words}`, FULL, async ({ page }) => {
		await page.addInitScript(breakage);
		await openSheet(page);
		await edgeList(page).fill('A -- B: 2\n');
		await expect(page.getByRole('alert')).toContainText(words);
		const download = page.waitForEvent('download');
		await button(page, 'Download the map').click();
		const file = (await (await (await download).createReadStream()).toArray()).join('');
		expect(JSON.parse(file).edges).toEqual([{ from: 'A', to: 'B', cost: 2 }]);
		await expect(page).toHaveURL(/data=/);
		const asked = [];
		page.on(
			'dialog',
			(it) => (asked.push(it.type()), asked.length > 1 ? it.accept() : it.dismiss())
		);
		await page.getByRole('link', { name: 'Lessons' }).click();
		await expect.poll(() => asked).toEqual(['confirm']);
		await page.reload();
		expect(asked).toEqual(['confirm', 'beforeunload']);
		await expect(edgeList(page)).toHaveValue('A -- B: 2\n');
	});
}

test(
	'text with a bad line is there after a reload, whether or not its map is saved',
	FULL,
	async ({ page }) => {
		await openSheet(page);
		for (const text of ['S -> A: 3\nA -> G: four', '# Mine\nS -> A: 3\nA -> G: 4']) {
			await edgeList(page).fill(text);
			if (text.endsWith('4')) await expect(page).toHaveURL(/saved=/);
			await page.reload();
			await expect(edgeList(page)).toHaveValue(text);
		}
		const bad = '# Mine\nS -> A: 3\nA -> G: 4\nG -> S: five';
		await edgeList(page).fill(bad);
		await saved(page);
		await page.reload();
		await expect(edgeList(page)).toHaveValue(bad);
		await expect(page.getByRole('alert')).toContainText('Line 4');

		await page.evaluate(() => {
			Storage.prototype.setItem = IDBObjectStore.prototype.put = () => {
				throw new DOMException('Full', 'QuotaExceededError');
			};
		});
		await edgeList(page).fill(`${bad}!`);
		await expect(page.getByText('Not saved', { exact: true })).toBeVisible();
	}
);

test('an unexpected error is said, and the work stays', FULL, async ({ context }) => {
	// The usual page fails a test on any error.
	const page = await context.newPage();
	await openSheet(page);
	await edgeList(page).fill('S -> G: 3');
	await saved(page);
	await page.evaluate(() => void Promise.reject(new TypeError('out of order')));
	await expect(page.getByRole('alert')).toContainText('Something went wrong');
	await expect(page.getByText('TypeError: out of order')).toBeVisible();
	await expectAccessible(page);
	await button(page, 'Dismiss').click();
	await expect(page.getByRole('alert')).toHaveCount(0);
	await expect(edgeList(page)).toHaveValue('S -> G: 3');
});

test('a pasted table says what was left out of it', FULL, async ({ page, context }) => {
	await context.grantPermissions(['clipboard-read', 'clipboard-write']);
	await page.goto('/edit/');
	const box = page.getByRole('textbox', { name: 'Edge list' });
	await box.click();
	await page.evaluate(() => navigator.clipboard.writeText('from,to,cost,toll\nA,B,2,9\nB,C,3,1\n'));
	await page.keyboard.press('ControlOrMeta+a');
	await page.keyboard.press('ControlOrMeta+v');
	await expect(box).toHaveValue(/A -- B: 2/);
	await expect(page.getByRole('list', { name: 'How it was read' })).toContainText('toll');
	await expectAccessible(page);
});
