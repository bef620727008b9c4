import { FULL, button, expect, expectAccessible, test } from './harness.ts';

const link = (page, name) => page.getByRole('link', { name, exact: true });
const field = (page, name) => page.getByRole('combobox', { name, exact: true });

test('the manual’s links and pictures work from a sub-path', FULL, async ({ page }) => {
	await page.route('**/ai/**', async (route) => {
		await route.fulfill({
			response: await route.fetch({ url: route.request().url().replace('/ai/', '/') })
		});
	});
	await page.goto('/ai/compare/');
	await expect(button(page, 'Play')).toBeVisible();
	await link(page, 'Help').click();
	await expect(page).toHaveURL(/\/ai\/help\/compare\/$/);
	const picture = page.getByRole('article').getByRole('img').first();
	await expect.poll(() => picture.evaluate((it) => it.naturalWidth)).toBeGreaterThan(0);

	await page.goto('/ai/help/debugger/');
	await link(page, 'trace table').click();
	await expect(page).toHaveURL(/\/ai\/help\/breakpoints\/#the-trace-table$/);
	await expect(page.getByRole('heading', { name: 'The trace table' })).toBeInViewport();
	await expectAccessible(page);
});

test(
	'the theme is remembered before any script has loaded, and a canvas follows it',
	FULL,
	async ({ page }) => {
		await page.goto('/#map=maze');
		const canvas = page.locator('[data-picture] canvas').first();
		const painted = () => canvas.evaluate((it) => it.toDataURL());
		const light = await painted();
		await button(page, 'Dark theme').click();
		await expect.poll(painted).not.toBe(light);

		await page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript' }));
		await page.addInitScript(() =>
			addEventListener('unhandledrejection', (it) => it.preventDefault())
		);
		await page.goto('/help/');
		await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(22, 26, 33)');
		await expect(button(page, 'Light theme')).toBeVisible();
	}
);

test(
	'no link means the textbook’s map, and a link with no map means the other',
	FULL,
	async ({ page }) => {
		for (const route of ['/', '/practice/']) {
			await page.goto(route);
			await expect(field(page, 'Map')).toHaveValue('romania-textbook');
			await page.goto(`${route}#algorithm=greedy`);
			await expect(field(page, 'Map')).toHaveValue('romania');
		}
	}
);

test(
	'a map brings the algorithm that suits it, and takes it away again',
	FULL,
	async ({ page }) => {
		await page.goto('/');
		const pick = async (map, algorithm) => {
			await field(page, 'Map').selectOption(map);
			await expect(page).toHaveURL(new RegExp(`map=${map}&`));
			await expect(field(page, 'Algorithm')).toHaveValue(algorithm);
		};
		await pick('tree', 'level-order');
		await pick('refund', 'bellman-ford');
		await pick('romania', 'astar');
		await field(page, 'Algorithm').selectOption('dijkstra');
		await pick('trap', 'dijkstra');
	}
);

test('the keyboard skips the header, finds, breaks, and never loses its place', async ({
	page
}) => {
	const { keyboard } = page;
	await page.goto('/#map=romania-textbook&step=2');
	await expect(page.getByRole('status')).toContainText('Sibiu');
	await keyboard.press('Tab');
	await expect(link(page, 'Skip to the content')).toBeInViewport();
	await keyboard.press('Enter');
	await keyboard.press('Tab');
	await expect(field(page, 'Map')).toBeFocused();
	await expect(page).toHaveURL(/step=2/);

	const queue = page.getByRole('table', { name: 'Open queue' });
	await button(queue, 'Rimnicu Vilcea').press('ArrowDown');
	await expect(button(queue, 'Fagaras')).toBeFocused();
	await keyboard.press('b');
	await expect(page).toHaveURL(/break=expand\+Fagaras/);
	await expect(page.getByRole('list', { name: 'Breakpoints' })).toContainText('Fagaras');
	await keyboard.press('n');
	await expect(page.getByRole('status')).toContainText('Took Fagaras');
	await expect(queue.locator('tbody')).toBeFocused();

	await keyboard.press('f');
	await expect(field(page, 'Node to find')).toBeFocused();
});
