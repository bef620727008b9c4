import { FULL, button, expect, expectAccessible, queueOf, test } from './harness.ts';

const field = (page, name) => page.getByRole('combobox', { name, exact: true });

/** The screen position of a cell's centre, on a grid of the default size. */
async function cellAt(page, x, y) {
	const frame = await page.locator('rect.frame').boundingBox();
	return [frame.x + ((x + 0.5) * frame.width) / 21, frame.y + ((y + 0.5) * frame.height) / 21];
}

async function drag(page, from, to) {
	await page.mouse.move(...from);
	await page.mouse.down();
	await page.mouse.move(...to, { steps: 4 });
	await page.mouse.up();
}

test('the tube goes around a closed line, and keeps the route’s lines shown', async ({ page }) => {
	await page.goto('/#map=tube&from=Brixton&to=Euston&step=end');
	const route = page.getByRole('table', { name: 'Route' });
	await expect(route).toContainText('Victoria: Brixton to Euston, 8 stops');
	await button(page, 'Lines').click();
	await expect(page.getByRole('checkbox', { name: 'Show Victoria' })).toBeDisabled();
	await page.getByRole('checkbox', { name: 'Show Central' }).uncheck();
	await expect(page.locator('.label', { hasText: 'Epping' })).toHaveCount(0);
	await expectAccessible(page);
	await page.getByRole('checkbox', { name: 'Run Victoria' }).uncheck();
	await expect(page.getByRole('status')).toContainText('No path');

	await page.goto('/#map=tube&from=Stockwell&to=Euston&close-line=Victoria&step=end');
	await expect(route).toContainText('Northern: Stockwell to Euston');
});

test('a station is found by typing, in either view', FULL, async ({ page }) => {
	await page.goto('/#map=tube');
	await button(page, 'Geographic').click();
	await expect(page.locator('.river')).toBeVisible();
	await button(page, 'Find a node').click();
	await field(page, 'Node to find').fill('kings cross');
	await page.keyboard.press('Enter');
	const card = page.getByRole('region', { name: "Node: King's Cross St. Pancras" });
	await expect(card).toContainText('Piccadilly');
	await expect(card).toContainText('Zone 1');
	await button(card, 'Block station').click();
	await expect(page).toHaveURL(/close-node=King/);
	await button(page, 'Fit to view').click();
	await expect(button(page, 'Fit to view')).toBeDisabled();
});

test('the search follows walls as they are drawn, and the link keeps them', async ({ page }) => {
	await page.goto('/#map=field&from=2,10&to=18,10&moves=4');
	const status = page.getByRole('status');
	await drag(page, await cellAt(page, 10, 8), await cellAt(page, 10, 12));
	await expect(status).toContainText('the route costs 22');
	await drag(page, await cellAt(page, 18, 10), await cellAt(page, 8, 10));
	await expect(status).toContainText('8,10 is the goal: the route costs 6');
	await expect(page).toHaveURL(/#data=.*to=8,10/);

	await page.reload();
	await field(page, 'To').fill('10,9');
	await page.keyboard.press('Enter');
	await expect(page.getByRole('alert')).toContainText('"10,9", is on a wall');
});

test('drawing can be cleared and undone, and diagonals switched off', FULL, async ({ page }) => {
	await page.goto('/#map=field&from=2,10&to=6,14&step=end');
	const status = page.getByRole('status');
	await expect(status).toContainText('the route costs 5.');
	await page.getByRole('checkbox', { name: 'Diagonals' }).uncheck();
	await expect(status).toContainText('the route costs 8');
	await drag(page, await cellAt(page, 4, 9), await cellAt(page, 4, 15));
	await expect(status).toContainText('the route costs 12');
	await drag(page, await cellAt(page, 2, 10), await cellAt(page, 6, 10));
	await expect(status).toContainText('the route costs 4');
	await expect(page.locator('rect.lit')).toHaveCount(0);
	await page.keyboard.press('ControlOrMeta+z');
	await expect(status).toContainText('the route costs 12');
	await button(page, 'Clear walls').click();
	await expect(status).toContainText('the route costs 8');
	await button(page, 'Undo').click();
	await expect(status).toContainText('the route costs 12');
	await button(page, 'Undo').click();
	await expect(page).toHaveURL(/#map=field.*moves=4/);
	await expect(button(page, 'Undo')).toBeDisabled();

	// Wall is picked from the start.
	await page.mouse.click(...(await cellAt(page, 12, 3)));
	await expect(button(page, 'Clear walls')).toBeEnabled();
	await expect(page.getByRole('region', { name: 'Node: 12,3' })).toHaveCount(0);
	await button(page, 'Move').click();
	await page.mouse.click(...(await cellAt(page, 12, 3)));
	await expect(page.getByRole('region', { name: 'Node: 12,3' })).toBeVisible();
	await expectAccessible(page);
});

test('cells show g, h and f when zoomed in', FULL, async ({ page }) => {
	await page.goto('/#map=field&size=7&from=1,3&to=5,3&moves=4&step=2');
	await expect(page.locator('[data-picture] g.current:not(.marker, .tag) text')).toHaveText([
		'4',
		'g 1',
		'h 3'
	]);
});

test('a million steps run in a worker, and can be cancelled', FULL, async ({ page }) => {
	await page.goto('/#map=field&size=1024&from=0,0&algorithm=bfs&step=end');
	await expect(page.getByRole('slider', { name: 'Timeline' })).toHaveValue('1048576', {
		timeout: 40_000
	});
	await page.getByRole('slider', { name: 'Timeline' }).fill('1');
	expect((await queueOf(page)).map(([cell]) => cell)).toEqual(['1,0', '0,1', '1,1']);

	await field(page, 'Algorithm').selectOption('iddfs');
	await button(page, 'Cancel').click();
	await expect(field(page, 'Algorithm')).toHaveValue('bfs');
});

test('the tour counts its work against brute force, and its points move', async ({ page }) => {
	await page.goto('/#map=tour&points=1,2+1,1+1,3&step=end');
	await expect(page.getByRole('status')).toContainText('the tour costs 2');
	await expect(page.getByText('Orders for brute force').locator('+ dd')).toHaveText('6');
	await page.getByRole('button', { name: /^Point C/ }).press('ArrowUp');
	await expect(page.getByRole('status')).toContainText('the tour costs 3');
	await expectAccessible(page);
});

for (const map of ['romania', 'tube', 'tree', 'maze', '8-puzzle', 'tour']) {
	const tier = map === 'romania' ? {} : FULL;
	test(`every algorithm shows sound numbers on ${map}`, tier, async ({ page }) => {
		await page.goto(`/#map=${map}&step=3&tab=tree`);
		await expect(field(page, 'Algorithm')).toBeVisible();
		const algorithms = await field(page, 'Algorithm')
			.locator('option')
			.evaluateAll((all) => all.map((it) => it.value));
		expect(algorithms).toHaveLength(14);
		for (const algorithm of algorithms) {
			await page.goto(`/#map=${map}&algorithm=${algorithm}&max-steps=300&step=3&event=4&tab=tree`);
			await expect(field(page, 'Algorithm')).toHaveValue(algorithm);
			await expect(page.locator('main')).not.toContainText(/NaN|undefined|Infinity/);
			await page.keyboard.press('End');
			await expect(page.getByRole('status')).toContainText(/costs|Budget|Done|No path found/);
			await expect(page.locator('main')).not.toContainText(/NaN|undefined|Infinity/);
		}
	});
}
