import { FULL, button, expect, expectAccessible, queueOf, stopTime, test } from './harness.ts';
import { labelsOn } from './labels.ts';

const TEXTBOOK = '/#map=romania-textbook&from=Arad&to=Bucharest';
const namesOn = async (page) => Object.keys((await labelsOn(page)).places);
const closedOf = (page) => page.getByRole('list', { name: 'Closed set' }).getByRole('listitem');
const field = (page, name) => page.getByRole('combobox', { name, exact: true });

test('the first screen is a search ready to play, with no page scroll', async ({ page }) => {
	await page.goto('/');
	await expect(page.getByRole('status')).toContainText('from Arad to Bucharest');
	await expect(page.locator('.leaflet-container')).toContainText('Rimnicu');
	await expect(button(page, 'Play')).toBeInViewport();
	expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(720);
	await expectAccessible(page);
});

test('steps forward and back through the textbook’s A*', async ({ page }) => {
	await page.goto(TEXTBOOK);
	for (let step = 0; step < 5; step++) await button(page, 'Step forward').click();
	await expect(page.getByRole('status')).toContainText(
		'Reached Bucharest through Pitesti for 418, which beats 450'
	);
	expect((await queueOf(page)).slice(0, 2)).toEqual([
		['Bucharest', '450 418', '0', '418'],
		['Timisoara', '118', '329', '447']
	]);

	for (let step = 0; step < 3; step++) await button(page, 'Step back').click();
	expect(await queueOf(page)).toEqual([
		['Rimnicu Vilcea', '220', '193', '413'],
		['Fagaras', '239', '176', '415'],
		['Timisoara', '118', '329', '447'],
		['Zerind', '75', '374', '449'],
		['Oradea', '291', '380', '671']
	]);
	await expect(closedOf(page)).toHaveText(['Arad', 'Sibiu']);
	await expect(page.locator('.marker.open text')).toHaveText(['415', '671', '413', '447', '449']);
	await expect(page.locator('.marker.current text')).toHaveText('393');
});

test(
	'every name and cost on both Romanias shows, and no two labels touch',
	FULL,
	async ({ page }) => {
		for (const [map, roads] of [
			['romania', 41],
			['romania-textbook', 23]
		]) {
			await page.goto(`/#map=${map}`);
			await expect(page.locator('.label.cost')).toHaveCount(roads);
			await expect.poll(() => namesOn(page)).toHaveLength(20);
			const boxes = await page
				.locator('.label')
				.evaluateAll((labels) =>
					labels
						.map((it) => it.getBBox())
						.map(({ x, y, width, height }) => [x + 2, y + 3, x + width - 2, y + height - 3])
				);
			const touching = boxes.filter((a) =>
				boxes.some((b) => a !== b && a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3])
			);
			expect(touching).toEqual([]);
		}
	}
);

test('the keys step, step into, jump and play, and ? lists them', async ({ page }) => {
	await page.goto(`${TEXTBOOK}&tab=code`);
	const [status, timeline] = [
		page.getByRole('status'),
		page.getByRole('slider', { name: 'Timeline' })
	];
	await expect(timeline).toHaveValue('0');
	await page.keyboard.press('ArrowRight');
	for (let event = 0; event < 2; event++) await page.keyboard.press('Shift+ArrowRight');
	await expect(status).toHaveText('Sibiu is not the goal.');
	await expect(page.locator('[aria-current=step]')).toContainText('if n is a goal');
	await button(page, 'Details').press('Enter');
	await page.getByRole('slider', { name: 'Timeline' }).press('End');
	await expect(page.getByRole('table', { name: 'Route' }).getByRole('row').last()).toHaveText(
		/Pitesti → Bucharest\s*101\s*418/
	);
	await page.keyboard.press('Home');
	await stopTime(page);
	await page.keyboard.press('Space');
	await expect(timeline).toHaveValue('1');
	await page.clock.runFor(1500);
	await expect(timeline).toHaveValue('2');
	await button(page, 'Pause').click();
	await page.clock.resume();
	await page.keyboard.press('?');
	await expect(page.getByRole('dialog', { name: 'Keys' })).toContainText('Step into');
	await expectAccessible(page);
});

test('a reload lands on the same step and event', async ({ page }) => {
	await page.goto('/');
	await field(page, 'Algorithm').selectOption('dijkstra');
	await page.getByRole('slider', { name: 'Timeline' }).fill('3');
	await button(page, 'Step into').click();
	await expect(page).toHaveURL(
		/#map=romania-textbook&from=Arad&to=Bucharest&algorithm=dijkstra&step=4&event=1$/
	);
	const sentence = await page.getByRole('status').textContent();
	await page.reload();
	await expect(page.getByRole('status')).toHaveText(sentence);
});

test('a link pasted just after a step is not overwritten by that step', FULL, async ({ page }) => {
	await page.goto(TEXTBOOK);
	await expect(page.getByRole('status')).toContainText('Arad');
	await stopTime(page);
	await page.keyboard.press('ArrowRight');
	// Holds back the browser's notice of the new address until the step's write is due.
	await page.evaluate(() => history.replaceState(history.state, '', '#map=tree'));
	await page.clock.runFor(20);
	await page.evaluate(() => dispatchEvent(new HashChangeEvent('hashchange')));
	await page.clock.resume();
	await expect(field(page, 'Map')).toHaveValue('tree');
});

test('a broken link opens the default and says what was wrong', async ({ page }) => {
	const faults = {
		'to=Bukarest': 'Did you mean "Bucharest"',
		'ties=x': 'low-h',
		'map=nowhere': 'nowhere',
		'data=AAAA': 'damaged',
		'colour=red': 'colour'
	};
	for (const [fragment, words] of Object.entries(faults)) {
		await page.goto(`/#${fragment}`);
		await expect(page.getByRole('alert')).toContainText(words);
		await expect(page.getByRole('status')).toContainText('from Arad to Bucharest');
	}
});

test('the trip is typed, picked and swapped, and a bad name changes nothing', async ({ page }) => {
	await page.goto(TEXTBOOK);
	await field(page, 'To').fill('ias');
	await page.keyboard.press('Enter');
	await expect(field(page, 'Heuristic')).toHaveValue('euclidean');
	await button(page, 'Swap start and goal').click();
	await expect(field(page, 'From')).toHaveValue('Iasi');

	await button(page, 'Pick the goal on the map').click();
	await clickOn(page, page.locator('.label', { hasText: 'Giurgiu' }));
	await expect(field(page, 'To')).toHaveValue('Giurgiu');

	await field(page, 'From').fill('Paris');
	await page.keyboard.press('Enter');
	await expect(page.getByRole('alert')).toContainText('"Paris", is not on this map');
	await expect(field(page, 'From')).toHaveValue('Iasi');
});

test('a node’s card shows its numbers now, and its neighbours', FULL, async ({ page }) => {
	await page.goto(`${TEXTBOOK}&step=2`);
	await clickOn(page, page.locator('.marker', { hasText: '415' }));
	const card = page.getByRole('region', { name: 'Node: Fagaras' });
	await expect(card).toContainText(/g 239\s+\+\s+h 176\s+=\s+f 415/);
	await expect(card.getByRole('list', { name: 'Neighbours' })).toContainText(/Bucharest\s*211 km/);
	await expectAccessible(page);
});

test('no path and a spent budget are not drawn as a success', async ({ page }) => {
	await page.goto(`${TEXTBOOK}&close-node=Pitesti&close-node=Fagaras&step=end`);
	await expect(page.getByRole('status')).toContainText('No path to Bucharest');
	await expect(page.locator('.moves .path')).toHaveAttribute('d', '');
	await page.goto(`${TEXTBOOK}&max-steps=3&step=end`);
	await expect(page.getByRole('status')).toContainText('Budget reached after 3 steps');
	await expect(page.locator('.moves .path')).toHaveClass(/unfinished/);
});

test('a runaway search is paused, and can go on', FULL, async ({ page }) => {
	await page.goto(`${TEXTBOOK}&algorithm=dfs&duplicates=tree&step=end`);
	await expect(page.getByRole('status')).toContainText('Paused after 20,000 steps');
	await button(page, 'Go on').click();
	await expect(page.getByRole('status')).toContainText('Paused after 200,000 steps');
});

test('options that the algorithm has no use for are greyed out', FULL, async ({ page }) => {
	await page.goto('/#algorithm=bfs&tab=code');
	await expect(field(page, 'Heuristic')).toBeDisabled();
	await button(page, 'Conventions').click();
	await expect(field(page, 'Ties')).toBeDisabled();
	await field(page, 'Goal test').selectOption('generate');
	await expect(page.getByRole('list', { name: 'Pseudocode' })).toContainText('if m is a goal');
	await expectAccessible(page);
});

test('presenting takes a clicker, and hides the queue', async ({ page }) => {
	await page.goto(TEXTBOOK);
	await expect(page.getByRole('status')).toContainText('Arad');
	await button(page, 'Present').click();
	await expect(button(page, 'Stop presenting')).toBeVisible();
	await page.keyboard.press('PageDown');
	await page.keyboard.press('PageDown');
	await page.keyboard.press('PageUp');
	await expect(page.getByRole('status')).toContainText('Took Arad');
	await page.keyboard.press('h');
	await expect(page.getByRole('table', { name: 'Open queue' })).toHaveCount(0);
	await expectAccessible(page);
	await button(page, 'Reveal the queue').click();
	expect((await queueOf(page))[0][0]).toBe('Sibiu');
	await button(page, 'Stop presenting').click();
	await expect(field(page, 'Map')).toBeVisible();
});

test.describe('on a dark phone', () => {
	test.use({ viewport: { width: 390, height: 844 }, colorScheme: 'dark', hasTouch: true });

	for (const map of ['romania', 'tube', 'maze', 'tour']) {
		const tier = map === 'romania' ? {} : FULL;
		test(
			`${map} does not spill sideways, and the controls stay in reach`,
			tier,
			async ({ page }) => {
				await page.goto(`/#map=${map}&step=3`);
				await expect(field(page, 'Map')).toHaveValue(map);
				await expect(button(page, 'Step forward')).toBeInViewport();
				expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
				await expectAccessible(page);
			}
		);
	}
});

/** The picture takes no events itself: the map under it finds the nearest node. */
async function clickOn(page, locator) {
	const { x, y, width, height } = await locator.boundingBox();
	await page.mouse.click(x + width / 2, y + height / 2);
}

test('in Present, Escape closes Panels first, and then stops presenting', async ({ page }) => {
	await page.goto('/#map=tree&present=map');
	await button(page, 'Panels').click();
	await page.keyboard.press('Escape');
	await expect(page.getByRole('group', { name: 'Panels' })).toBeHidden();
	// Leaving before the browser has said that the panel is open.
	await button(page, 'Panels').evaluate((it) => (it.click(), it.parentElement.lastChild.click()));
	await expect(button(page, 'Present')).toBeFocused();
});

test('a clicker steps with a list in focus', FULL, async ({ page }) => {
	await page.goto('/#algorithm=dijkstra');
	const algorithm = page.getByRole('combobox', { name: 'Algorithm' });
	await algorithm.press('PageDown');
	await algorithm.press('ArrowRight');
	await expect(page).toHaveURL(/algorithm=dijkstra&step=2$/);
});

test(
	'on a small projector every town has its name, and no tab gives a hidden queue away',
	FULL,
	async ({ page }) => {
		await page.setViewportSize({ width: 1024, height: 768 });
		await page.goto('/#step=3&present=map,queue,hood');
		await expect.poll(() => namesOn(page)).toHaveLength(20);
		await expect(page.getByRole('tabpanel')).toContainText('Pitesti');
		await page.keyboard.press('h');
		await expect(page.getByRole('tabpanel')).toHaveText('Hidden with the queue.');
	}
);

test(
	'negative costs: Dijkstra is shown where it went wrong, and Bellman-Ford its cycle',
	FULL,
	async ({ page }) => {
		await page.goto('/#map=refund&algorithm=bellman-ford&step=end');
		await expect(page.getByRole('status')).toContainText('The route costs 6.');
		await page.getByRole('combobox', { name: 'Algorithm' }).selectOption('dijkstra');
		await expect(page.getByRole('status')).toContainText(
			/not the cheapest: the best costs 6.*from B to A costs −4/
		);
		await page.goto('/#map=money-pump&algorithm=bellman-ford&step=end');
		await expect(page.getByRole('status')).toContainText('A → B → C → A costs −1');
	}
);

test('a weighted sum is written with its weight, so that it adds up', FULL, async ({ page }) => {
	await page.goto(`${TEXTBOOK}&weight=2&step=1`);
	await expect.poll(async () => (await queueOf(page))[0]).toEqual(['Sibiu', '140', '2×253', '646']);
});
