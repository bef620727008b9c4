import { FULL, button, expect, expectAccessible, test } from './harness.ts';

const link = (page, name) => page.getByRole('link', { name, exact: true });
const field = (page, name) => page.getByRole('combobox', { name, exact: true });

/** Where each node goes, as a share of the sheet, and its h. */
const NODES = {
	S: [0.1, 0.5, 8],
	A: [0.3, 0.2, 6],
	B: [0.3, 0.8, 5],
	C: [0.5, 0.5, 4],
	D: [0.7, 0.2, 3],
	E: [0.7, 0.8, 4],
	G: [0.9, 0.5, 0]
};
const EDGES = ['SA2', 'SB4', 'AC4', 'AD7', 'BC1', 'BE5', 'CD2', 'DG3', 'EG4'];

/**
 * The page counts each press of the mouse's button, so a drag is one click. A choice from a list
 * is two: one opens the list, and one picks. The keyboard only types names, costs and h values.
 */
test(
	'a teacher goes from a blank sheet to a printed key in 35 clicks or fewer',
	FULL,
	async ({ page, context }) => {
		let clicks = 0;
		await context.grantPermissions(['clipboard-write']);
		await page.exposeFunction('count', (more) => (clicks += more));
		await page.addInitScript(() => {
			addEventListener('pointerdown', () => self.count(1), true);
			addEventListener('change', ({ target }) => target.matches('select') && self.count(2), true);
			self.printed = [];
			self.print = () => {
				self.printed.push(document.querySelector('.pages').textContent);
			};
		});
		await page.goto('/');
		await expect(page.getByRole('status')).toContainText('Arad');

		await link(page, 'My maps').click();
		await page.getByRole('link', { name: 'Draw a graph' }).click();
		const sheet = page.getByRole('group', { name: 'Drawing' });
		await sheet.locator('svg').first().waitFor();
		const { x, y, width, height } = await sheet.boundingBox();
		const at = (name) => [x + width * NODES[name][0], y + height * NODES[name][1]];
		for (const name of Object.keys(NODES)) {
			await page.mouse.click(...at(name));
			await page.keyboard.type(name);
		}
		await button(page, 'Goal').click();
		for (const [from, to, cost] of EDGES) {
			await page.mouse.move(...at(from));
			await page.mouse.down();
			await page.mouse.move(...at(to), { steps: 2 });
			await page.mouse.up();
			await page.keyboard.type(cost);
		}
		const marker = async () => (await sheet.locator('.marker[data-place=C]').boundingBox()).height;
		const sizeBefore = await marker();
		await button(page, 'h values').click();
		for (const [, , h] of Object.values(NODES)) await page.keyboard.type(`${h}\n`);
		expect(await marker()).toBeGreaterThanOrEqual(sizeBefore);
		await field(page, 'Course').selectOption('cs188');
		await expect(page.getByRole('status')).toContainText('S → B → C → D → G costs 10');
		await expectAccessible(page);

		await button(page, 'Step through it').click();
		await button(page, 'Present').click();
		await expect(page).toHaveURL(/data=.*duplicates=keep.*present=/);
		await button(page, 'Stop presenting').click();

		await button(page, 'Share').click();
		const deck = page.waitForEvent('download');
		await button(page, 'PowerPoint').click();
		expect((await deck).suggestedFilename()).toMatch(/\.pptx$/);
		await page.getByRole('button', { name: /^Copy.*iframe/ }).click();
		await expect(page.getByLabel('Iframe snippet')).toHaveValue(/data=.*duplicates=keep/);
		await button(page.getByRole('dialog'), 'Close').click();

		await link(page, 'Practice').click();
		await expect(page).toHaveURL(/practice.*data=.*duplicates=keep/);
		await button(page, 'Exercises').click();
		await button(page, 'Print 1 sheet').click();
		await button(page, 'Print the key').click();
		await expect(page).toHaveURL(/part=exercises&data=.*duplicates=keep/);
		const ROUTE = 'S → B → C → D → G';
		expect(await page.evaluate('printed')).toEqual([
			expect.not.stringContaining(ROUTE),
			expect.stringContaining(ROUTE)
		]);

		test.info().annotations.push({ type: 'clicks', description: `${clicks}` });
		expect(clicks).toBeGreaterThan(Object.keys(NODES).length + EDGES.length);
		expect(clicks).toBeLessThanOrEqual(35);
	}
);

test('her graph and her course follow her, and leave a link as it is', FULL, async ({ page }) => {
	await page.goto('/edit');
	await field(page, 'Course').selectOption('mit-6034');
	await field(page, 'Algorithm').selectOption('hill-climbing');
	await expect(page.getByRole('note')).toContainText('goes back when it is stuck');
	await page.getByLabel('Edge list').fill('S -- A: 1\nA -- G: 2\nstart: S\ngoal: G');
	await expect(page.getByRole('option', { name: 'A – G' })).toBeAttached();
	await button(page, 'Step through it').click();
	await expect(field(page, 'Map')).toBeVisible();
	await expect(page.getByRole('note')).toContainText('goes back when it is stuck');
	await field(page, 'Algorithm').selectOption('dijkstra');
	await expect(page.getByRole('note')).toHaveCount(0);

	const RULES = /ties(=|%3D)path.neighbors(=|%3D)name.duplicates(=|%3D)acyclic/;
	for (const name of ['Compare', 'Practice', 'Code', 'Debugger']) {
		await link(page, name === 'Code' ? 'Lessons' : 'Help').click();
		await page.waitForURL(/help|lessons/);
		await page.reload();
		await expect(link(page, name).first()).toHaveAttribute('href', /data=/);
		await link(page, name).first().click();
		await expect(field(page, 'Map').locator(':checked')).toHaveText('Untitled');
		if (name !== 'Code') await expect(page).toHaveURL(RULES);
	}
	await link(page, 'My maps').click();
	await link(page, 'Edit Untitled').click();
	await expect(field(page, 'Course')).toHaveValue('mit-6034');

	await page.goto('/');
	await expect(page).toHaveURL(RULES);
	await page.goto('/help');
	await page.goto('/#map=romania-textbook&step=2');
	await expect(page).toHaveURL(/#map=romania-textbook&from=Arad&to=Bucharest&step=2$/);
});
