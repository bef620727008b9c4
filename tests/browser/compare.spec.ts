import { FULL, button, expect, expectAccessible, test } from './harness.ts';

const pane = (page, letter) => page.getByRole('group', { name: new RegExp(`^Run ${letter}:`) });
const scores = (page) =>
	page
		.getByRole('table', { name: 'Scoreboard' })
		.locator('tbody')
		.evaluateAll((runs) =>
			runs.map((run) =>
				[...run.querySelectorAll('td:not([colspan])')].map((it) => it.innerText.trim()).join(' | ')
			)
		);

test('opens on two runs at their start, and follows four to where they part', async ({ page }) => {
	await page.goto('/compare');
	await expect(page.getByRole('group', { name: /^Run .:/ })).toHaveCount(2);
	await expect(page.getByRole('slider', { name: 'Timeline' })).toHaveValue('0');
	await expect(button(page, 'Dijkstra and A*')).toHaveAttribute('aria-pressed', 'true');
	await button(page, 'Dijkstra to greedy').click();
	await expect(pane(page, 'D')).toBeVisible();
	await button(page, 'Jump to the end').click();
	await expect
		.poll(() => scores(page))
		.toEqual([
			'418 | optimal | 13 | 14 | 4',
			'418 | optimal | 6 | 11 | 6',
			'450 | +32 7.7% | 4 | 8 | 5',
			'450 | +32 7.7% | 4 | 8 | 5'
		]);
	expect(await page.evaluate(() => document.documentElement.scrollHeight - innerHeight)).toBe(0);
	await expectAccessible(page);

	await button(page, 'Go to where they part').click();
	await expect(page.getByRole('slider', { name: 'Timeline' })).toHaveValue('2');
	await expect(page.getByText('“Dijkstra” took Zerind: its g = 75 was the lowest.')).toBeVisible();
	await expect(page.getByRole('list', { name: 'Expanded by A* only' })).toHaveText('Sibiu');
	await expect(pane(page, 'B').getByRole('listitem').first()).toHaveText(
		/Rimnicu Vilcea\s+220 \+ 193 = 413/
	);

	const sibiu = (letter) => pane(page, letter).locator('.marker[data-place="Sibiu"]');
	const before = await sibiu('D').getAttribute('transform');
	await button(page, 'Zoom in').click();
	await expect(sibiu('D')).not.toHaveAttribute('transform', before);
	await expect(sibiu('A')).toHaveAttribute('transform', await sibiu('D').getAttribute('transform'));

	await page.getByRole('link', { name: 'Open run D in the debugger' }).click();
	await expect(page.getByRole('status')).toContainText('Took Sibiu: its h = 253');
});

test('keeps changed runs in the link, and carries them to another map', FULL, async ({ page }) => {
	await page.goto(
		'/compare#map=romania-textbook&step=end&with=heuristic=zero&with=heuristic=table'
	);
	await button(page, 'Add a run').click();
	await page.getByRole('button', { name: 'change run C' }).click();
	await page.getByRole('combobox', { name: 'Heuristic' }).selectOption('Type an expression…');
	await page.getByRole('textbox', { name: 'Expression for h' }).fill('2 * table');
	await expect(pane(page, 'C')).toContainText('450 km in 4 steps');
	await expectAccessible(page);
	await expect(page).toHaveURL(/with=heuristic%3D%3D2\+\*\+table/);

	await page.reload();
	await expect(pane(page, 'C')).toContainText('450 km in 4 steps');
	await button(page, 'Weights').click();
	await expect(page.getByText('At weight 1, A* expands 6 nodes for a route of 418')).toBeVisible();

	await button(page, 'Remove run C').click();
	await page.getByRole('combobox', { name: 'Map', exact: true }).selectOption('8-puzzle');
	await expect(pane(page, 'A')).toHaveAccessibleName('Run A: h = Zero');
	await expect(pane(page, 'B')).toHaveAccessibleName(/Run B: h = Manhattan/);
	await expect(pane(page, 'B')).toContainText('8 moves');
});

test('a broken link opens the default and says why', async ({ page }) => {
	await page.goto('/compare#with=algorithm=greedy');
	await expect(page.getByRole('alert')).toContainText('needs two to four runs');
	await expect(pane(page, 'B')).toBeVisible();
});

test('a long search can be cancelled, and the runs on show stay', FULL, async ({ page }) => {
	await page.goto('/compare#map=romania-textbook&step=end');
	await expect(pane(page, 'A')).toContainText('418 km');
	await page.evaluate(() => {
		location.hash = 'map=maze&size=1024&with=algorithm=iddfs&with=algorithm=idastar';
	});
	await button(page, 'Cancel').click();
	await expect(page.getByRole('progressbar')).toHaveCount(0);
	await expect(pane(page, 'A')).toContainText('418 km');
});

test('a preset keeps the trip, and a losing trip is found on request', FULL, async ({ page }) => {
	await page.goto('/compare#map=terrain&from=2,2&to=3,2');
	await button(page, 'Heuristics').click();
	const row = (title) => page.getByRole('rowgroup').filter({ hasText: title });
	await expect(row('Manhattan')).toContainText('h is not admissible');
	await expect(row('Octile')).toContainText('h is admissible');
	await expect(button(row('Octile'), 'Find a losing trip')).toHaveCount(0);
	await expect(page).toHaveURL(/from=2,2&to=3,2&with=heuristic/);
	await button(row('Manhattan'), 'Find a losing trip').click();
	await expect(row('Manhattan')).toContainText('loses under every tie rule');
});

test('a teacher shows a mistake, and the debugger can turn it off', FULL, async ({ page }) => {
	await page.goto('/compare');
	await button(page, 'A student’s mistake').click();
	await page.getByRole('button', { name: 'change run B' }).click();
	await page.getByRole('combobox', { name: 'Mistake' }).selectOption('Never updates');
	await page.keyboard.press('Escape');
	await expect(pane(page, 'B')).toHaveAccessibleName('Run B: A*, never updates');
	await button(page, 'Go to where they part').click();
	await expect(page.getByText('“A*, never updates” took Timisoara')).toBeVisible();
	await page.getByRole('link', { name: 'Open run B in the debugger' }).click();
	await expect(page.getByRole('note')).toContainText('A* with a mistake: it keeps the first path');
	await expectAccessible(page);
	await button(page, 'Turn it off').click();
	await button(page, 'Jump to the end').press('End');
	await expect(page.getByRole('status')).toContainText('the route costs 418 km');
	await expect(page.getByRole('note')).toHaveCount(0);
});

test('on a phone each run has the whole width', FULL, async ({ page }) => {
	await page.setViewportSize({ width: 390, height: 844 });
	await page.goto('/compare');
	expect((await pane(page, 'B').boundingBox()).width).toBe(390);
	expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
