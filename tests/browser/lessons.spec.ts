import { readFileSync, readdirSync } from 'node:fs';
import { button, expect, expectAccessible, queueOf, test } from './harness.ts';

const FILES = readdirSync('content/lessons').filter((file) => file.endsWith('.md'));

for (const file of FILES) {
	test(`${file} shows all its figures where it kept room for them`, async ({ page }) => {
		const source = readFileSync(`content/lessons/${file}`, 'utf8');
		await page.goto(`/lessons/${file.replace('.md', '')}/`);
		await expect(page.getByRole('heading', { level: 1 })).toHaveCount(1);
		const figures = page.locator('article > figure');
		await expect(figures).toHaveCount(source.match(/^```figure/gm).length);
		const height = () => page.locator('article').evaluate((article) => article.offsetHeight);
		await page.evaluate(() => document.fonts.ready);
		const before = await height();
		for (const figure of await figures.all()) {
			await figure.scrollIntoViewIfNeeded();
			await expect(button(figure, 'Step back')).toBeVisible();
			await expect(figure.getByRole('alert')).toHaveCount(0);
		}
		expect(await height()).toBe(before);
		await expectAccessible(page);
	});
}

test('the index lists the lessons, and next and previous follow its order', async ({ page }) => {
	await page.goto('/lessons/');
	const titles = await page.getByRole('heading', { level: 2 }).allTextContents();
	expect(titles).toHaveLength(FILES.length);
	await expectAccessible(page);
	const title = page.getByRole('heading', { level: 1 });
	await page.getByRole('link', { name: titles[0] }).click();
	await page.getByRole('link', { name: `Next ${titles[1]}` }).click();
	await expect(title).toHaveText(titles[1]);
	await page.getByRole('link', { name: `Previous ${titles[0]}` }).click();
	await expect(title).toHaveText(titles[0]);
});

test('a phrase moves a figure into view and to its step, which opens in the debugger', async ({
	page
}) => {
	await page.goto('/lessons/dijkstra/');
	const figure = page.locator('figure#roads');
	await expect(button(figure, 'Step back')).toBeAttached();
	await expect(page.locator('figure#terrain').getByRole('button')).toHaveCount(0);

	const phrase = page.getByRole('link', { name: 'the moment when Bucharest joined the queue' });
	await phrase.focus();
	await expect(figure).not.toBeInViewport();
	await page.keyboard.press('Enter');
	await expect(figure.getByRole('status')).toContainText('Took Fagaras');
	await expect(figure.getByRole('status')).toBeInViewport();
	await expect.poll(async () => (await queueOf(figure)).at(-1)).toEqual(['Bucharest', '310']);

	await button(figure, 'Step forward').click();
	await figure.getByRole('link', { name: 'Open in the debugger' }).click();
	await expect(page).toHaveURL(/\/#.*step=4/);
	await expect(page.getByRole('status')).toContainText('Took Arad');
});

test('a prediction hides its answer, and a question explains a wrong one', async ({ page }) => {
	await page.goto('/lessons/dijkstra/', { waitUntil: 'networkidle' });
	await expect(page.getByText('Not yet.')).toBeHidden();
	await page.getByText('Show the answer').click();
	await expect(page.getByText('Not yet.')).toBeVisible();

	const question = page.locator('article > form');
	await button(question, 'Check my answer').click();
	await expect(question).toContainText('Choose an answer first.');
	await question.getByRole('radio', { name: 'It costs at least 310' }).check();
	await button(question, 'Check my answer').click();
	await expect(question).toContainText('Not quite. It is the other way round.');
	await page.keyboard.press('Shift+Tab');
	await page.keyboard.press('ArrowDown');
	await expect(question).not.toContainText('Not quite.');
	await page.keyboard.press('Enter');
	await expect(question).toContainText('Right. The front of the queue is a floor');
	await expectAccessible(page);
});
