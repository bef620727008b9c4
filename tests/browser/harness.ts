import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';

export { expect };

/** Marks a sweep or a slow case, which `npm run test:full` runs and `npm test` does not. */
export const FULL = { tag: '@full' };

/** Every test also fails on an error in the page, or on a request that would leave this machine. */
export const test = base.extend({
	page: async ({ page }, use) => {
		const faults = [];
		page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
		page.on('request', (request) => {
			const { protocol, hostname } = new URL(request.url());
			if (/^http/.test(protocol) && hostname !== 'localhost') faults.push(`left for ${hostname}`);
		});
		await use(page);
		expect(faults).toEqual([]);
	}
});

export async function expectAccessible(page) {
	// Details of what passed, and a second page to merge frames in, would double the time.
	const { violations } = await new AxeBuilder({ page })
		.options({ resultTypes: ['violations'] })
		.setLegacyMode()
		.analyze();
	const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
	expect(found).toEqual([]);
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

/** The open queue's rows, next first, each as [node, ...numbers]. */
export function queueOf(scope) {
	return scope
		.getByRole('table', { name: 'Open queue' })
		.locator('tbody tr')
		.evaluateAll((rows) =>
			rows.map((row) => [
				row.querySelector('button').textContent.trim(),
				...[...row.querySelectorAll('td')].map((cell) =>
					cell.textContent.trim().replace(/\s+/g, ' ')
				)
			])
		);
}

/** Stops the page's timers, so that nothing which lasts only a moment can be missed. */
export async function stopTime(page) {
	await page.clock.install();
	await page.clock.pauseAt(Date.now() + 3_600_000);
}

/** Clicks a Copy button, and gives the text once it is on the clipboard, which tests share. */
export async function copyWith(page, copyButton) {
	await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
	const read = () => page.evaluate(() => navigator.clipboard.readText());
	await page.evaluate(() => navigator.clipboard.writeText('not yet copied'));
	await copyButton.click();
	await expect.poll(read).not.toBe('not yet copied');
	return read();
}
