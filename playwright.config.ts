import { defineConfig } from '@playwright/test';
import { launchOptions } from './tests/browser/chromium.ts';

export default defineConfig({
	testDir: 'tests/browser',
	fullyParallel: true,
	forbidOnly: Boolean(process.env.CI),
	workers: 2,
	timeout: 60_000,
	expect: { timeout: 10_000 },
	reporter: 'line',
	use: {
		baseURL: `http://localhost:${process.env.PATHSTEP_PORT}`,
		viewport: { width: 1280, height: 720 },
		// Else every test would first download the whole site. The hosting tests turn it on.
		serviceWorkers: 'block',
		launchOptions: await launchOptions()
	},
	webServer: {
		command: 'node dist/cli.js --port 0',
		// Playwright puts the named group in the environment, where each worker reads it.
		wait: { stdout: /localhost:(?<pathstep_port>\d+)/ }
	}
});
