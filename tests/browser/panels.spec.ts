import { FULL, button, copyWith, expect, expectAccessible, stopTime, test } from './harness.ts';

const TEXTBOOK = '/#map=romania-textbook&step=5';

test('panels are resized by keyboard and by mouse, and stay so', async ({ page }) => {
	await page.goto(`${TEXTBOOK}&tab=code`);
	const box = () => page.getByRole('tabpanel').boundingBox();
	const before = await box();
	await page.getByRole('separator', { name: 'Resize the side panels' }).focus();
	await page.keyboard.press('ArrowLeft');
	await expect.poll(async () => (await box()).width).toBeCloseTo(before.width + 0.04 * 1280, 0);
	await expect(page.getByRole('slider', { name: 'Timeline' })).toHaveValue('5');

	await page.getByRole('separator', { name: 'Resize the queue' }).hover();
	await page.mouse.down();
	await page.mouse.move(1000, 360);
	await page.mouse.up();
	const after = await box();
	expect(after.height).toBeGreaterThan(before.height + 60);
	await page.reload();
	await expect.poll(box).toEqual(after);
});

test('the table takes the map’s place, and copies as a table', FULL, async ({ page }) => {
	await page.goto(`${TEXTBOOK}&tab=table`);
	await button(page, 'Enlarge this panel').click();
	await button(page, 'In place of the map').press('Enter');
	await expect(page).toHaveURL(/tab=table&enlarge=instead/);
	await expect(button(page, 'Enlarge this panel')).toBeFocused();
	await expect(page.locator('[data-picture]')).toHaveCount(0);
	await expect(page.getByRole('table', { name: 'Open queue' })).toBeInViewport();
	await expectAccessible(page);

	await stopTime(page);
	await copyWith(page, button(page, 'Copy the table'));
	await expect(button(page, 'Copy the table')).toHaveText('Copied');
	const [html, text] = await page.evaluate(async () => {
		const [item] = await navigator.clipboard.read();
		return Promise.all(
			['html', 'plain'].map(async (it) => (await item.getType(`text/${it}`)).text())
		);
	});
	expect(html.match(/<tr/g)).toHaveLength(7);
	expect(text.split('\n')[2]).toBe(
		'1\tArad\t0\t366\t366\tSibiu (393), Timisoara (447), Zerind (449)\tArad'
	);
});

test(
	'the queue shows every name and line whole, on a projector and a phone',
	FULL,
	async ({ page }) => {
		await page.goto('/#map=tube&step=30&present=map,queue');
		const words = page.getByRole('table', { name: 'Open queue' }).locator('bdi');
		await expect(words.filter({ hasText: 'Hammersmith & City' }).first()).toBeVisible();
		const cutShort = (all) =>
			all.flatMap((word) => {
				word.scrollIntoView({ block: 'center' });
				const { right, top, height } = [...word.getClientRects()].at(-1);
				return document.elementFromPoint(right - 2, top + height / 2) === word
					? []
					: word.textContent;
			});
		for (const [width, height] of [
			[1920, 1080],
			[390, 1400]
		]) {
			await page.setViewportSize({ width, height });
			await expect.poll(() => words.evaluateAll(cutShort)).toEqual([]);
		}
	}
);
