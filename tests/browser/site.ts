import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from '@playwright/test';
import type { Page } from '@playwright/test';
import { launchOptions } from './chromium.ts';

/** For scripts: serves the built site, and gives `work` a way to open its pages at 1280×720. */
export async function withSite(
	work: (open: (path: string) => Promise<Page>) => Promise<void>,
	checkout = '.'
): Promise<void> {
	const browser = await chromium.launch(await launchOptions());
	const server = spawn(process.execPath, ['dist/cli.js', '--port', '0', '--format', 'json'], {
		cwd: checkout
	});
	try {
		const { url } = JSON.parse(String(await once(server.stdout, 'data')));
		await work(async (path) => {
			const page = await browser.newPage({
				viewport: { width: 1280, height: 720 },
				serviceWorkers: 'block'
			});
			await page.goto(url + path, { waitUntil: 'networkidle' });
			await page.locator('[data-picture] svg, .cm-editor').first().waitFor();
			return page;
		});
	} finally {
		await browser.close();
		server.kill();
	}
}
