// These catch a heavy library that is imported by mistake. They are not targets to squeeze under.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from './harness.ts';

/** The sizes when they were last measured, in gzipped kB. Each test prints today's. */
const MEASURED = { 'first screen': 269, element: 423 };
const SPARE = 1.1;

function expectSize(name, files) {
	const sizes = files.map((file) => gzipSync(readFileSync(join('build', file))).length);
	const kB = Math.round(sizes.reduce((sum, size) => sum + size) / 1000);
	console.log(`The ${name} has ${kB} kB of script, gzipped.`);
	expect(kB).toBeLessThanOrEqual(MEASURED[name] * SPARE);
}

test('no heavy library has slipped into the first screen', async ({ page }) => {
	const scripts = new Set();
	page.on('request', (request) => {
		if (request.url().endsWith('.js')) scripts.add(new URL(request.url()).pathname);
	});
	await page.goto('/');
	await expect(page.locator('.leaflet-container')).toContainText('Arad');
	await expect(page.getByRole('table', { name: 'Open queue' })).toContainText('Arad');
	expectSize('first screen', [...scripts]);
});

test('no heavy library has slipped into the element', () => {
	expect(readFileSync('build/licenses.md', 'utf8')).not.toMatch(/^## .*(pptx|codemirror|pyodide)/m);
	expectSize('element', ['pathstep.js']);
});
