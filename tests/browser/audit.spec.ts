import { FULL, button, expect, expectAccessible, queueOf, test } from './harness.ts';

const heuristic = (page) => page.getByRole('combobox', { name: 'Heuristic' });
const badge = (page) => page.getByRole('button', { name: 'open the audit' });
const firstRow = (page, name) => page.getByRole('table', { name }).locator('tbody tr').first();

test('a typed heuristic is followed, audited, and blamed for a longer route', async ({ page }) => {
	await page.goto('/#map=romania-textbook&step=end&tab=route');
	await expect(badge(page)).toHaveText('Consistent');
	await heuristic(page).selectOption('Type an expression…');
	const expression = page.getByRole('textbox', { name: 'Expression for h' });
	await expression.fill('2 * table');
	await expect(badge(page)).toHaveText('Not admissible');
	const panel = page.getByRole('tabpanel');
	await expect(panel).toContainText('The cause is an overestimate');
	await expect(panel).toContainText('Arad → Sibiu → Rimnicu Vilcea → Pitesti → Bucharest');

	await expression.fill('2 * tabel');
	await expect(page.getByRole('alert')).toContainText('found "tabel" at character 5');
	await expectAccessible(page);
	await expression.fill('table - 400');
	await expect(page.getByRole('alert')).toContainText('at "Arad" is negative (-34)');
	await expect(panel).toContainText('Route found: 450 km');

	await expression.press('Escape');
	await expect(heuristic(page)).toBeFocused();
	await badge(page).click();
	await expect(firstRow(page, 'Overestimates')).toHaveText(/Oradea\s*760\s*429/);
	await expectAccessible(page);
});

test('h is edited node by node, and a bad value is refused by name', FULL, async ({ page }) => {
	await page.goto('/#map=romania-textbook&step=1&tab=audit');
	await heuristic(page).selectOption('Edit h node by node…');
	await page.getByRole('textbox', { name: 'h at Zerind' }).fill('10');
	await expect.poll(async () => (await queueOf(page))[0]).toEqual(['Zerind', '75', '10', '85']);
	await expect(badge(page)).toHaveText('Inconsistent');
	await expect(firstRow(page, 'Inconsistent edges')).toHaveText(/Oradea → Zerind\s*370\s*71/);

	await page.getByRole('textbox', { name: 'h at Sibiu' }).fill('-1');
	await expect(page.getByRole('alert')).toHaveText('h at "Sibiu" is "-1", which is negative.');
	await expect(page).toHaveURL(/&h=Zerind%3D10&(?!h=)/);
	await button(page, 'Reset all').click();
	await expect(badge(page)).toHaveText('Consistent');
});

test('a large space is audited in the background', FULL, async ({ page }) => {
	await page.goto('/#map=field&size=200&heuristic=manhattan');
	await expect(badge(page)).toHaveText('Not admissible');
	await button(page, 'Details').click();
	await heuristic(page).selectOption('octile');
	await expect(badge(page)).toHaveText('Consistent');
});
