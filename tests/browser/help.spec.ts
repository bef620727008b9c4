import { expect, expectAccessible, test } from './harness.ts';
import { host, isKept } from './host.ts';

test.use({ serviceWorkers: 'allow' });

test('the manual’s search leads to a section, by keyboard and offline', async ({ page }) => {
	const site = await host('/courses/ai/');
	await page.goto(`${site.url}help/`);
	await isKept(page);
	site.stop();

	const field = page.getByRole('searchbox', { name: 'Search the manual' });
	const results = page.getByRole('search').getByRole('link');
	await field.fill('zzzzqq');
	await expect(page.getByRole('search')).toContainText('Nothing in the manual matches');
	await field.fill('hill climbing');
	await expect(results.first()).toContainText('Search rules › Hill climbing');
	await expectAccessible(page);
	await page.keyboard.press('Enter');
	await expect(page).toHaveURL(`${site.url}help/search-rules/#hill-climbing`);
	await expect(page.getByRole('heading', { name: 'Hill climbing' })).toBeInViewport();
	await expect(results).toHaveCount(0);

	// A section of the page on show.
	await field.fill('beam search');
	await page.keyboard.press('ArrowDown');
	await expect(results.first()).toBeFocused();
	await page.keyboard.press('Enter');
	await expect(page).toHaveURL(/#beam-search$/);
	await expect(page.getByRole('heading', { name: 'Beam search' })).toBeInViewport();
	await expect(results).toHaveCount(0);
});
