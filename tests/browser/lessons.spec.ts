import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { FULL, button, copyWith, expect, expectAccessible, stopTime, test } from './harness.ts';
import { labelsOn } from './labels.ts';

const FILES = readdirSync('content/lessons').filter((file) => file.endsWith('.md'));
const SIZES = [
	{ width: 1280, height: 720 },
	{ width: 390, height: 844 }
];

let phrases;
/** The engine imports JSON as a bundler does, which Playwright's loader cannot. */
function phrasesOf(lesson) {
	const script = ['--import', 'tsx', 'tests/browser/lesson-phrases.ts'];
	return (phrases ??= JSON.parse(execFileSync(process.execPath, script)))[lesson];
}

async function expectFigures(page) {
	for (const figure of await page.locator('figure').all())
		await expect(figure.getByRole('status').first()).toBeAttached();
	await expect(page.getByRole('alert')).toHaveCount(0);
}

/** Clicks it at the very top or foot of the screen, and says what can then be seen. */
function clickAtEdge(phrase, block) {
	phrase.scrollIntoView({ block });
	phrase.click();
	const isUncovered = ({ left, top, width, height }) =>
		phrase.contains(document.elementFromPoint(left + width / 2, top + height / 2));
	const { top, bottom } = document.querySelector(`${phrase.hash} > div`).getBoundingClientRect();
	return {
		figure: phrase.hash,
		words: phrase.textContent.replace(/\s+/g, ' ').trim(),
		inView: [[...phrase.getClientRects()].every(isUncovered), top > -1 && bottom < innerHeight + 1]
	};
}

async function unlabelled(map, wanted) {
	const labels = await labelsOn(map);
	const lacks = ({ kind, id, name = '', numbers = [] }) => {
		const label = labels[kind][id];
		const shown =
			label
				?.replace(name, '')
				.replaceAll('−', '-')
				.match(/-?[\d.]+/g) ?? [];
		const isShown = (number) => shown.some((it) => Math.abs(it - number) <= 0.05);
		return !label?.includes(name) || (numbers.length > 0 && !numbers.some(isShown));
	};
	return wanted.filter(lacks).map((it) => ({ ...it, label: labels[it.kind][it.id] }));
}

for (const lesson of FILES.map((file) => file.replace('.md', ''))) {
	for (const size of SIZES) {
		test(
			`${lesson}, ${size.width} wide: each phrase stays with its figure, which labels what it names`,
			FULL,
			async ({ page }) => {
				await page.setViewportSize(size);
				await page.emulateMedia({ reducedMotion: 'reduce' });
				await page.goto(`/lessons/${lesson}/`);
				await expectFigures(page);
				await page.locator('article details, article form [hidden]').evaluateAll((answers) => {
					for (const answer of answers) Object.assign(answer, { open: true, hidden: false });
				});

				const links = page.locator('article a[title$="in the figure"]');
				await expect(links).toHaveCount(phrasesOf(lesson).length);
				for (const [at, { words, step, maps }] of phrasesOf(lesson).entries()) {
					const seen = await links.nth(at).evaluate(clickAtEdge, at % 2 ? 'start' : 'end');
					expect(seen).toMatchObject({ words, inView: [true, true] });
					const figure = page.locator(seen.figure);
					await expect(figure.getByRole('slider')).toHaveValue(String(step));
					for (const [pane, wanted] of maps.entries()) {
						const map =
							maps.length > 1 ? figure.getByRole('group', { name: /^Run / }).nth(pane) : figure;
						await expect.poll(() => unlabelled(map, wanted), { message: words }).toEqual([]);
					}
				}
				if (size === SIZES[0]) await expectAccessible(page);
			}
		);
	}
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

test('a phrase moves a figure to its step, which opens in the debugger', async ({ page }) => {
	await page.goto('/lessons/dijkstra/');
	await expectFigures(page);
	const figure = page.locator('figure#roads');
	const phrase = page.getByRole('link', { name: 'it is the turn of Fagaras' });
	await phrase.press('Enter');
	await expect(phrase).toHaveAttribute('aria-current', 'step');
	await expect(figure.getByRole('status')).toContainText('Took Fagaras');
	await expect(figure.getByRole('row').last()).toHaveText(/^Bucharest\s*g = 310$/);
	expect((await labelsOn(figure)).edges).toMatchObject({ 'Sibiu--Fagaras': '99' });

	await button(figure, 'Step forward').click();
	await expect(phrase).not.toHaveAttribute('aria-current');
	await figure.getByRole('link', { name: 'Open in the debugger' }).click();
	await expect(page).toHaveURL(/\/#.*step=4/);
	await expect(page.getByRole('status')).toContainText('Took Arad');
});

test('a prediction hides its answer, and a question explains a wrong one', async ({ page }) => {
	await page.goto('/lessons/dijkstra/');
	await expectFigures(page);
	await expect(page.getByText('Not yet.')).toBeHidden();
	await page.getByText('Show the answer').click();
	await expect(page.getByText('Not yet.')).toBeVisible();

	const question = page.locator('article form');
	await button(question, 'Check my answer').click();
	await expect(question).toContainText('Choose an answer first.');
	await question.getByRole('radio', { name: 'It costs at least 310' }).check();
	await button(question, 'Check my answer').click();
	const feedback = question.locator('.feedback:visible');
	await expect(feedback).toContainText('Not quite. It is the other way round.');
	await page.keyboard.press('Shift+Tab');
	await page.keyboard.press('ArrowDown');
	await expect(feedback).toHaveCount(0);
	await page.keyboard.press('Enter');
	await expect(feedback).toContainText('Right. The front of the queue is a floor');
	await expectAccessible(page);
});

test(
	'a lesson prints every figure at its furthest phrase, though none was scrolled to',
	FULL,
	async ({ page }) => {
		await page.goto('/lessons/dijkstra/');
		await expectFigures(page);
		const sentence = page.locator('figure#roads').getByRole('status');
		await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
		await page.emulateMedia({ media: 'print' });
		await expect(page.locator('figure [data-picture]:visible')).toHaveCount(3);
		await expect(sentence).toContainText('Bucharest is the goal');
		await expect(page.getByText('Not yet.')).toBeVisible();

		await page.emulateMedia({ media: 'screen' });
		await page.evaluate(() => dispatchEvent(new Event('afterprint')));
		await expect(sentence).toContainText('from Sibiu to');
		await expect(page.getByText('Not yet.')).toBeHidden();
	}
);

test('a listing copies the very file that is tested', FULL, async ({ page }) => {
	await page.goto('/lessons/a-star/');
	await expectFigures(page);
	await page.getByRole('combobox', { name: 'Algorithm' }).selectOption('greedy');
	const link = page.getByRole('link', { name: 'Debug this code' });
	await expect(link).toHaveAttribute('href', /code\/#example=greedy$/);
	await button(page, 'TypeScript').click();
	await stopTime(page);
	const copied = await copyWith(page, button(page, 'Copy'));
	await expect(button(page, 'Copied')).toBeVisible();
	expect(copied).toBe(readFileSync('content/listings/greedy.ts', 'utf8'));
});
