import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ATTRIBUTES, markupOf } from '../../../src/element/markup.ts';
import { READING_OPTIONS } from '../../../src/lib/formats/reading-options.ts';
import { SCENARIO } from '../../../src/lib/session/scenario.ts';
import { kebab } from '../../../src/lib/base/option.ts';
import { fromAttributes, toAttributes } from '../../../src/lib/ui/figure/attributes.ts';
import { FIGURE, readFigure } from '../../../src/lib/ui/figure/options.ts';
import { PANELS } from '../../../src/lib/ui/panels/tabs.ts';

const docs = readFileSync('docs/embedding.md', 'utf8');
const rows = new Map(
	[...docs.slice(docs.indexOf('## Reference')).matchAll(/^\| `([\w-]+)` +\|(.*?)\|(.*?)\|/gm)].map(
		([, key, values, usual]) => [key, [values.trim(), usual.trim()]]
	)
);

test('the docs list every attribute and panel, and no other attribute', () => {
	expect([...rows.keys()].sort()).toEqual([...ATTRIBUTES].sort());
	for (const panel of PANELS) expect(docs).toContain(`\`${panel}\``);
});

test('the docs give each option’s values and default as declared', () => {
	for (const [name, option] of Object.entries({ ...SCENARIO, ...FIGURE })) {
		const choices = Object.keys(option.choices ?? {}).map((choice) => `\`${choice}\``);
		const values = option.kind === 'choice' ? choices.join(', ') : option.kind;
		const usual =
			option.default === undefined || option.kind === 'list' ? '' : `\`${option.default}\``;
		expect([name, ...rows.get(kebab(name))]).toEqual([name, values, usual]);
	}
});

test('any list survives being written into one attribute', () => {
	const item = fc.string({ unit: fc.constantFrom(...'a; \n"[],\\'), maxLength: 5 });
	const survives = (items) => {
		const pairs = items.map((it) => ['to', it]);
		expect(fromAttributes(toAttributes(pairs))).toEqual(pairs);
	};
	fc.assert(fc.property(fc.array(item, { maxLength: 4 }), survives), { seed: 1, numRuns: 500 });
});

test('attributes override the keys of a pasted link', () => {
	const attributes = {
		link: 'https://example.org/#map=tube&to=Bank&to=Oval',
		to: 'Angel\n Euston;'
	};
	expect(fromAttributes(new Map(Object.entries(attributes)))).toEqual([
		['map', 'tube'],
		['to', 'Angel'],
		['to', 'Euston']
	]);
});

test('bare attributes switch on, and panels are read loosely', () => {
	const plan = readFigure(Object.entries({ autoplay: '', predict: '', panels: 'Map, queue map' }));
	expect(plan).toMatchObject({
		autoplay: 'yes',
		scenario: { predict: 'node' },
		panels: ['map', 'queue']
	});
	expect(readFigure([['panels', 'all']]).panels).toEqual(PANELS);
});

test('the element takes every reading option', () => {
	expect(ATTRIBUTES).toEqual(expect.arrayContaining(Object.keys(READING_OPTIONS)));
});

test.for([
	[{ width: '100%', enlarge: '200%', axes: 'true', negative: '' }, [], undefined],
	[{ width: '3', negative: 'allow', axes: 'x-y' }, ['width', 'negative', 'axes'], undefined],
	[{ algorithm: 'beam', width: '0' }, ['algorithm', 'width'], undefined],
	[{ labels: 'on', axis: 'x' }, ['labels', 'axis'], undefined],
	[{ negtive: 'allow' }, ['negtive'], expect.stringContaining('Did you mean "negative"')]
])('of %j, the page’s own attributes are passed over', ([given, kept, fault]) => {
	const attributes = Object.entries({ map: 'tree', ...given }).map(([name, value]) => ({
		name,
		value
	}));
	const markup = markupOf({ attributes, querySelector: () => null });
	expect([[...markup.attributes.keys()], markup.fault]).toEqual([['map', ...kept], fault]);
});
