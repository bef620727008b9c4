import { button, expect, expectAccessible, test } from './harness.ts';

const TEXTBOOK = 'map=romania-textbook&from=Arad&to=Bucharest';
const ORDER = ['Arad', 'Sibiu', 'Rimnicu Vilcea', 'Fagaras', 'Pitesti', 'Bucharest'];

const panelOf = (page) => page.getByRole('region', { name: 'Predict' });
const candidate = (page, name) =>
	panelOf(page).getByRole('button', { name: new RegExp(`^${name},`) });
const focusedName = (page) => page.locator(':focus').getAttribute('aria-label');

test('a prediction is finished by keyboard alone', async ({ page }) => {
	await page.goto(`/#${TEXTBOOK}`);
	await expect(page.getByRole('table', { name: 'Open queue' })).toBeVisible();
	await button(page, 'Predict').press('Enter');
	await candidate(page, 'Arad').focus();
	for (const [at, name] of ORDER.entries()) {
		await expect(panelOf(page).getByRole('heading')).toHaveText(`Predict step ${at + 1}`);
		for (let tries = 0; !(await focusedName(page)).startsWith(name) && tries < 10; tries++) {
			await page.keyboard.press('ArrowDown');
		}
		await page.keyboard.press('Enter');
	}
	await expect(page.getByRole('group', { name: 'Score' })).toBeFocused();
	await expect(panelOf(page)).toContainText('6 of 6 right at the first try');
	await expect(page.getByRole('status')).toContainText('418');
	await expectAccessible(page);
	await page.keyboard.press('Tab');
	await page.keyboard.press('Enter');
	await expect(candidate(page, 'Arad')).toBeFocused();
});

test('a wrong pick is explained, and the answer cannot be stepped to', async ({ page }) => {
	await page.goto(`/#${TEXTBOOK}&predict=node&step=2`);
	await candidate(page, 'Fagaras').click();
	await expect(panelOf(page)).toContainText('Fagaras has the lowest h');
	await expect(panelOf(page)).toContainText('f = 220 + 193 = 413');
	await expectAccessible(page);
	await page.keyboard.press('End');
	await expect(page.getByRole('status')).toContainText('Took Sibiu');
	await candidate(page, 'Rimnicu Vilcea').click();
	await expect(panelOf(page)).toContainText('0 of 1 right');

	await button(page, 'Predict').click();
	await expect(page.getByRole('status')).toContainText('Took Rimnicu Vilcea');
	await page.keyboard.press('End');
	await expect(page.getByRole('status')).toContainText('418');
});

test('the harder setting asks for g and f', async ({ page }) => {
	const giveNumbers = async (g, f) => {
		for (const key of [...g, 'Tab', ...f, 'Enter']) await page.keyboard.press(key);
	};
	await page.goto(`/#${TEXTBOOK}&predict=numbers&step=4`);
	await candidate(page, 'Pitesti').press('Enter');
	await expect(page.getByLabel('g of Bucharest')).toBeFocused();
	await giveNumbers('450', '450');
	await expect(panelOf(page)).toContainText('That is its old g');
	await expectAccessible(page);
	await giveNumbers('418', '418');
	await expect(panelOf(page)).toContainText('1 of 2 right');
	await expect(panelOf(page).getByRole('heading')).toHaveText('Predict step 6');
});
