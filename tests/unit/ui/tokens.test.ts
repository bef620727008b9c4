import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';

const styles = readdirSync('src', { recursive: true })
	.filter((file) => /\.(svelte|css)$/.test(file))
	.map((file) => [file, readFileSync(`src/${file}`, 'utf8').replace(/^[^]*<style>/, '')]);
const found = (pattern) =>
	styles.flatMap(([file, css]) => (css.match(pattern) ?? []).map((it) => `${file}: ${it.trim()}`));

test('the scale of type has at most eight sizes', () => {
	expect(found(/--text-\w+:/g).length).toBeLessThanOrEqual(8);
});

// Pixels and points remain for a drawing's own coordinates, and for the base size of a page or paper.
test('type and spacing come from the scales', () => {
	const property = /^\s*(font|font-size|(padding|margin)[a-z-]*|(row-|column-)?gap)/.source;
	expect(found(new RegExp(`${property}:[^;]*\\d(em)\\b[^;]*;`, 'gm'))).toEqual([]);
});
