import { readFileSync } from 'node:fs';
import { FULL, button, expect, expectAccessible, test } from './harness.ts';

const dialog = (page) => page.getByRole('dialog', { name: 'Open a map' });
const mapName = (page) => page.getByLabel('Map', { exact: true }).locator('option:checked');
const rows = (page) => page.getByRole('list', { name: 'Saved maps' }).getByRole('listitem');

async function arrive(page, link = '/') {
	await page.goto(link);
	await button(page, 'Open a map').waitFor();
}

/** Files are [name, text, how many times the text is repeated]. */
function drop(page, ...files) {
	return page.evaluate((files) => {
		const dataTransfer = new DataTransfer();
		for (const [name, text, times = 1] of files)
			dataTransfer.items.add(new File(Array(times).fill(new Blob([text])), name));
		document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
	}, files);
}

function paste(page, text) {
	return page.evaluate((text) => {
		const clipboardData = new DataTransfer();
		clipboardData.setData('text/plain', text);
		document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
	}, text);
}

async function openAndFinish(page, name) {
	await button(dialog(page), 'Open').click();
	await expect(mapName(page)).toHaveText(name);
	await page.getByRole('slider', { name: 'Timeline' }).press('End');
}

test('pasted text that could mean two things is asked about', async ({ page }) => {
	await arrive(page);
	await paste(page, 'from,to,distance,time\nA,B,10,3\nB,C,20,4');
	await expect(dialog(page)).toContainText('Which column is the cost?');
	await expectAccessible(page);
	await button(dialog(page), 'time').click();
	await expect(dialog(page)).toContainText('3 nodes, 2 edges, all two-way');
	await dialog(page).getByLabel('Direction').selectOption('All one-way');
	await expect(dialog(page)).toContainText('2 edges, all one-way');
	await expectAccessible(page);
	await dialog(page).getByRole('textbox', { name: 'Name' }).fill('Homework');
	await openAndFinish(page, 'Homework');
	await expect(page.getByRole('status')).toContainText(/\b7\b/);
	await expect(page).toHaveURL(/data=.*from=A&to=C/);
});

test(
	'two readings are shown as pictures, and a maze opens as a grid with 4 moves',
	FULL,
	async ({ page }) => {
		await arrive(page);
		await paste(page, '0 0 0\n1 1 0\n0 0 0');
		const [maze, matrix] = ['maze', 'matrix'].map((it) => button(dialog(page), `A row of a ${it}`));
		await expect(maze).toHaveAccessibleDescription('3 × 3 grid');
		await expect(maze.locator('svg .walls')).toHaveAttribute('d', /^M[^M]+z$/);
		await expect(matrix.locator('svg .node')).toHaveCount(3);
		await expectAccessible(page);
		await expect(maze).toBeFocused();
		await page.keyboard.press('Enter');

		const walls = dialog(page)
			.getByRole('img', { name: /^Picture of the map/ })
			.locator('.walls');
		await expect(walls).toHaveAttribute('d', /^M[^M]+z$/);
		await button(dialog(page), 'Make 0 the wall').click();
		await expect(walls).toHaveAttribute('d', /^(M[^M]+z){3}$/);
		await dialog(page).getByLabel('Walls').selectOption('As found');
		await expect(dialog(page)).toContainText('0,0 to 0,2');
		await expectAccessible(page);
		await openAndFinish(page, 'Untitled');
		await expect(page.getByRole('status')).toContainText(/cost\D+6\b/);
		await expect(page).toHaveURL(/data=.*step=/);
		await page.reload();
		await expect(page.getByRole('status')).toContainText(/cost\D+6\b/);
		await expect(button(page, 'Wall')).toBeVisible();
	}
);

test('a map of one’s own follows the header’s links', FULL, async ({ page }) => {
	const follow = (name) => page.getByRole('link', { name, exact: true }).click();
	await arrive(page);
	await paste(page, 'SA 1\nSG 9\nAG 5');
	await openAndFinish(page, 'Untitled');
	await expect(page).toHaveURL(/data=.*step=3/);
	await follow('Compare');
	await expect(page).toHaveURL(/compare.*data=.*with=/);
	await follow('Debugger');
	await expect(page).toHaveURL(/data=.*step=3/);

	await follow('My maps');
	await follow('Edit Untitled');
	await expect(page).toHaveURL(/edit.*saved=/);
	await follow('Practice');
	await button(page, 'Check my trace').click();
	await page.getByLabel('Your order of expansion').fill('S(0), A(1), G(6)');
	await button(page, 'Check').click();
	await expect(page).toHaveURL(/saved=.*answer=/);
	await follow('Compare');
	await expect(page).toHaveURL(/compare.*saved=.*with=/);
	await expect(mapName(page)).toHaveText('Untitled');
	await follow('Practice');
	await expect(page.getByRole('region', { name: 'Result' })).toContainText('Right.');

	await follow('My maps');
	await follow('Edit Untitled');
	await expect(page.getByLabel('Edge list')).toHaveValue(/S -- A/);
	await paste(page, 'no graph');
	await follow('Draw a graph instead');
	await expect(page.getByLabel('Edge list')).toHaveValue('');
});

test('two dropped files are edges and their nodes, in either order', FULL, async ({ page }) => {
	await arrive(page);
	await drop(
		page,
		['places.csv', 'id,h\nA,1\nB,0\nC,9'],
		['roads.csv', 'from;to;cost\nA;B;1,5\nB;C;-2']
	);
	await expect(dialog(page)).toContainText('places.csv was read as the table of nodes');
	await expect(dialog(page)).toContainText('A cost is negative');
	await openAndFinish(page, 'roads');
	await expect(page.getByLabel('Algorithm', { exact: true })).toHaveValue('bellman-ford');
	await expect(page.getByRole('status')).toContainText(/cycle/i);
});

test('a bad file or a huge one leaves the open map as it was', FULL, async ({ page }) => {
	await arrive(page, '/#map=romania&step=2');
	const sentence = await page.getByRole('status').innerText();
	await button(page, 'Open a map').click();
	await dialog(page)
		.locator('input[type=file]')
		.setInputFiles({
			name: 'a.csv',
			mimeType: 'text/csv',
			buffer: Buffer.from('from,to,cost\nA,B,1\nB,C,far')
		});
	await expect(page.getByRole('alert')).toContainText(/Line 3.*"far"/);
	await drop(page, ['huge.csv', 'x'.repeat(100_000), 1001]);
	await expect(page.getByRole('alert')).toContainText('larger than 100 MB');
	await page.keyboard.press('Escape');
	await expect(dialog(page)).toBeHidden();
	await expect(page.getByRole('status')).toHaveText(sentence);
});

test.describe('with a reader that is slow to arrive', () => {
	test.use({ serviceWorkers: 'block' });

	test('reading can be cancelled, and the text stays', async ({ page }) => {
		await page.route(/preview-worker/, () => {});
		await arrive(page);
		await paste(page, 'A -- B: 2');
		await button(dialog(page), 'Cancel').click();
		await expect(page.getByRole('alert')).toHaveText('Reading was cancelled.');
		await expect(dialog(page).getByRole('textbox')).toHaveValue('A -- B: 2');
	});
});

test(
	'a map too big for a link survives a reload, and is explained elsewhere',
	FULL,
	async ({ page, browser }) => {
		await arrive(page);
		const edges = Array.from({ length: 4000 }, (_, at) => `n${at},n${at + 1},${2 + Math.sin(at)}`);
		await drop(page, ['long.csv', `from,to,cost\n${edges.join('\n')}`]);
		await button(dialog(page), 'Open').click();
		await expect(page).toHaveURL(/saved=/);
		await page.reload();
		await expect(mapName(page)).toHaveText('long');
		await button(page, 'Edit this map').click();
		await expect(page.getByRole('alert')).toContainText('4,001 nodes is too large to edit');
		const fresh = await (await browser.newContext()).newPage();
		await fresh.goto(page.url());
		await expect(fresh.getByRole('alert')).toContainText('saved in another browser');
		await fresh.context().close();
	}
);

test('a grid that is drawn on is saved once, however many the strokes', FULL, async ({ page }) => {
	await arrive(page, '/#map=field');
	await button(page, 'Wall').click();
	const { x, y, width, height } = await page.getByRole('group', { name: /^Grid/ }).boundingBox();
	for (const down of [0.3, 0.7]) {
		const before = page.url();
		await page.mouse.click(x + width / 2, y + height * down);
		await expect(page).toHaveURL((url) => url.href !== before && url.hash.includes('data='));
	}
	await page.getByRole('link', { name: 'My maps' }).click();
	await expect(rows(page)).toHaveText([/grid/]);
});

test(
	'a map stored by the first release is listed, renamed, copied, deleted and opened',
	FULL,
	async ({ page }) => {
		await page.goto('/maps');
		await page.getByText('will be listed here').waitFor();
		await page.evaluate(
			({ database, row, file }) =>
				new Promise((done) => {
					indexedDB.open(database.name).onsuccess = ({ target }) => {
						const writing = target.result.transaction(['maps', 'files'], 'readwrite');
						writing.objectStore('maps').put(row);
						writing.objectStore('files').put(file, row.id);
						writing.oncomplete = done;
					};
				}),
			JSON.parse(readFileSync('tests/fixtures/maps/version-1-storage.json', 'utf8'))
		);
		await page.reload();
		await page.getByLabel('Name of Week 3').fill('Week 4');
		await page.keyboard.press('Enter');
		await button(page, 'Duplicate Week 4').click();
		await expect(rows(page)).toHaveCount(2);
		await button(page, 'Delete Week 4').click();
		await expect(rows(page)).toHaveCount(1);
		await expectAccessible(page);
		await button(page, 'Undo').click();
		await button(page, 'Open Week 4').click();
		await expect(page).toHaveURL(/data=.*from=S&to=G/);
		await page.getByLabel('Map', { exact: true }).selectOption({ label: 'Week 4 (copy)' });
		await expect(page.getByRole('group', { name: 'Map of Week 4 (copy)' })).toBeVisible();
	}
);

test(
	'a workbook with two graphs asks which, and brings its table of nodes',
	FULL,
	async ({ page }) => {
		await arrive(page);
		const bytes = [...readFileSync('tests/browser/two-weeks.xlsx')];
		await page.evaluate((bytes) => {
			const dataTransfer = new DataTransfer();
			dataTransfer.items.add(new File([new Uint8Array(bytes)], 'weeks.xlsx'));
			document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
		}, bytes);
		await expect(dialog(page)).toContainText('Which sheet holds the graph?');
		await dialog(page)
			.getByRole('button', { name: /Week 1/ })
			.click();
		await expect(dialog(page)).toContainText('3 nodes, 3 edges');
		await expect(dialog(page)).toContainText('the sheet "Nodes" was read as a table of nodes.');
	}
);
