import { readFileSync, readdirSync } from 'node:fs';
import { FULL, button, expect, test } from './harness.ts';
import { host, isKept } from './host.ts';

test.use({ serviceWorkers: 'allow' });

for (const folder of ['/', '/courses/ai/']) {
	test(
		`at ${folder}, after one visit, the site works with the server stopped`,
		FULL,
		async ({ page }) => {
			const site = await host(folder);
			await page.goto(`${site.url}#step=2`);
			await isKept(page);
			site.stop();

			await page.reload();
			await expect(page.getByRole('status')).toContainText('Took Sibiu');
			await page.goto(`${site.url}#map=maze&size=400&algorithm=dijkstra&step=end`);
			await expect(page.getByRole('status')).toContainText('is the goal');
			await page.goto(`${site.url}compare#map=tube`);
			await expect(
				page.locator('[data-picture]').getByText('Canary').filter({ visible: true }).first()
			).toBeVisible();

			const lesson = readdirSync('build/lessons').find((name) => !name.includes('.'));
			await page.goto(`${site.url}lessons/${lesson}/`);
			await page.locator('figure').first().scrollIntoViewIfNeeded();
			await expect(button(page, 'Step forward').first()).toBeVisible();
		}
	);
}

test(
	'a new release is picked up, and is the one that then works offline',
	FULL,
	async ({ page }) => {
		const site = await host('/');
		await page.goto(site.url);
		await isKept(page);

		const { version } = JSON.parse(readFileSync('build/_app/version.json', 'utf8'));
		site.rewrite = (file, body) => {
			if (file.endsWith('service-worker.js')) return String(body).replaceAll(version, 'next');
			return file.endsWith('.html')
				? String(body).replace('<html', '<html data-release="next"')
				: body;
		};
		await page.reload();
		await expect(page.locator('html')).toHaveAttribute('data-release', 'next');
		await page.evaluate(async () => {
			const registration = await navigator.serviceWorker.ready;
			await registration.update();
			const next = registration.installing ?? registration.waiting ?? registration.active;
			while (next.state !== 'activated') await new Promise((it) => (next.onstatechange = it));
		});
		site.stop();
		await page.reload();
		await expect(page.locator('html')).toHaveAttribute('data-release', 'next');
		await expect(page.getByRole('status')).toContainText('Arad');
	}
);

test.describe('with nothing kept', () => {
	test.use({ serviceWorkers: 'block' });

	for (const [part, open] of [
		['map', (page) => page.getByRole('combobox', { name: 'Map' }).selectOption('tube')],
		['dialog', (page) => button(page, 'Open a map').click()]
	]) {
		test(`a ${part} whose script a new release took away asks for a reload`, async ({ page }) => {
			await page.goto('/');
			await expect(page.locator('.leaflet-container')).toContainText('Arad');
			await page.route('**/_app/immutable/**', (route) => route.abort());
			await open(page);
			await expect(page.getByRole('alert')).toContainText('updated, so reload the page');
		});
	}
});
