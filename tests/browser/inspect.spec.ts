import { FULL, button, expect, expectAccessible, queueOf, test } from './harness.ts';

const TEXTBOOK = '/#map=romania-textbook';
const timeline = (page) => page.getByRole('slider', { name: 'Timeline' });
const tab = (page, name) => page.getByRole('tab', { name });
const cardOf = async (page, name) => {
	await button(page.getByRole('table', { name: 'Open queue' }), name).click();
	return page.getByRole('region', { name: `Node: ${name}` });
};

test('runs backward to a line’s breakpoint, which survives a reload', FULL, async ({ page }) => {
	await page.goto(`${TEXTBOOK}&tab=code&step=end`);
	await expect(button(page, 'Run back to a breakpoint')).toHaveCount(0);
	await button(page, 'Break at line 9').press('Enter');
	await expect(page).toHaveURL(/break=line\+update/);
	await page.reload();
	await expect(button(page, 'Break at line 9')).toHaveAttribute('aria-pressed', 'true');

	await button(page, 'Run back to a breakpoint').click();
	await expect(page.getByRole('status')).toHaveText(
		'Reached Bucharest through Pitesti for 418, which beats 450.'
	);
	await expect(page.locator('li[aria-current]')).toContainText('lower its g');
	await expect(button(page, 'Run back to a breakpoint')).toBeDisabled();
	await expectAccessible(page);
});

test('conditions and nodes: faults, keys, and Play pausing at a hit', async ({ page }) => {
	await page.goto(`${TEXTBOOK}&tab=breaks&break=expand+Bank`);
	const list = page.getByRole('list', { name: 'Breakpoints' });
	await expect(list).toContainText(/"Bank", is not on this map.*inactive/);

	const field = page.getByRole('textbox', { name: 'Condition' });
	await field.fill('f > cost');
	await field.press('Enter');
	await expect(page.getByRole('alert')).toContainText('found "cost" at character 5');
	await field.fill('f > 415');
	await field.press('Enter');
	await page.getByLabel('Break on').selectOption('expand');
	await page.getByLabel('Node', { exact: true }).fill('sibiu');
	await button(page, 'Add').click();
	await expect(list.getByRole('listitem')).toContainText([
		'inactive',
		'in 2 steps',
		'Sibiu is expanded at step 2'
	]);
	await expectAccessible(page);

	await page.getByLabel('Speed').selectOption('8');
	await button(page, 'Play').click();
	await expect(timeline(page)).toHaveValue('2');
	await expect(button(page, 'Play')).toBeVisible();
	await page.keyboard.press('n');
	await expect(timeline(page)).toHaveValue('5');
	await page.keyboard.press('Shift+N');
	await expect(timeline(page)).toHaveValue('2');
});

test('a card says why, jumps in time, and sets a breakpoint', async ({ page }) => {
	await page.goto(`${TEXTBOOK}&step=4`);
	const card = await cardOf(page, 'Timisoara');
	await button(card, 'Why?').click();
	await expect(card).toContainText('its f, 447, is above that of Pitesti, 417');
	await expect(card).toContainText('never expanded: its f, 447, is above the final cost, 418');
	await expectAccessible(page);
	await card.getByRole('button', { name: 'Generated via Arad' }).click();
	await expect(timeline(page)).toHaveValue('1');

	await button(card, 'Break').click();
	await card.getByRole('checkbox', { name: 'generated' }).check();
	await expect(page).toHaveURL(/break=generate\+Timisoara/);
});

test('a card blocks and unblocks one edge', FULL, async ({ page }) => {
	await page.goto(`${TEXTBOOK}&step=1`);
	const card = await cardOf(page, 'Sibiu');
	const queued = async () => (await queueOf(page)).map(([name]) => name);
	await button(card, 'Block the edge to Arad').click();
	await expect.poll(queued).toEqual(['Timisoara', 'Zerind']);
	await button(card, 'Arad').click();
	await button(page, 'Unblock the edge to Sibiu').click();
	await expect.poll(queued).toEqual(['Sibiu', 'Timisoara', 'Zerind']);
});

test('the table has a row a step, and Dijkstra’s distances', async ({ page }) => {
	await page.goto(`${TEXTBOOK}&algorithm=dijkstra&tab=table&step=3`);
	const rows = page.getByRole('table', { name: 'Trace table' }).locator('tbody tr');
	await expect(rows).toHaveCount(4);
	await expect(rows.last().getByRole('cell')).toHaveText([
		/Timisoara\s*g\s118/,
		/Sibiu\s140\s*Oradea\s146\s*Lugoj\s229/,
		/Arad\s*Zerind\s*Timisoara/
	]);
	await expectAccessible(page);
	await rows.nth(2).click();
	await expect(timeline(page)).toHaveValue('2');

	await page.getByLabel('Layout of the table').selectOption('Distances');
	await expect(page.locator('tbody tr:last-child .changed')).toHaveText([/146\s+Zerind/]);
	await expectAccessible(page);
});

test('boxes fill in on the map, and their table prints blank', async ({ page }) => {
	await page.goto(`${TEXTBOOK}&algorithm=dijkstra&tab=table&table=boxes&step=2`);
	const box = page.locator('[data-box="Timisoara"] text');
	await expect(box).toHaveText(['', '', '118']);
	await button(page, 'Step forward').click();
	await expect(box).toHaveText(['3', '118', '118']);
	await page.getByRole('checkbox', { name: 'On the map' }).uncheck();
	await expect(box).toHaveCount(0);

	await page.evaluate(() => (window.print = () => {}));
	await button(page, 'Export').click();
	await button(page, 'Print it blank').click();
	await page.emulateMedia({ media: 'print' });
	await expect(page.getByRole('table')).toHaveCount(1);
	await expect(page.getByRole('row', { name: 'Timisoara' })).toHaveText('Timisoara');
});

test('the hood shows a heap, a ring buffer, a stack, or two heaps', async ({ page }) => {
	await page.goto(`${TEXTBOOK}&step=2`);
	await button(page, 'Details').click();
	await tab(page, 'Memory').click();
	const top = page.getByRole('list', { name: 'Heap array' }).getByRole('button').first();
	await expect(top).toHaveAccessibleName('Rimnicu Vilcea, f 413');
	await top.hover();
	await expect(page.getByRole('table', { name: 'Open queue' }).locator('.lit')).toContainText(
		'Rimnicu'
	);
	await expectAccessible(page);

	await page.goto(`${TEXTBOOK}&algorithm=bfs&tab=hood&step=1`);
	await expect(
		page.getByRole('img', { name: '3 of 8 slots are in use. The head is at 1 and the tail at 4.' })
	).toBeVisible();
	await page.goto(`${TEXTBOOK}&algorithm=dfs&tab=hood&step=1`);
	await expect(page.getByRole('list', { name: 'Stack' }).getByRole('listitem')).toHaveCount(3);
	await page.goto(`${TEXTBOOK}&algorithm=bidirectional&tab=hood&step=2`);
	await expect(page.getByRole('list', { name: 'Heap array' })).toHaveCount(2);
});
