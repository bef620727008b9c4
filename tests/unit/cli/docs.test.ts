import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { RUN_FLAGS } from '../../../src/cli/open-map.ts';
import { READING_OPTIONS } from '../../../src/lib/formats/reading-options.ts';
import { GRID_RECIPE } from '../../../src/lib/maps/grids.ts';
import { RUN_OPTIONS } from '../../../src/lib/maps/run.ts';
import { kebab } from '../../../src/lib/base/option.ts';

test('the manual’s table of options says what the declarations say', () => {
	const flags = Object.values(RUN_FLAGS).flatMap((group) => Object.entries(group));
	const declared = Object.keys({ ...RUN_OPTIONS, ...GRID_RECIPE, ...READING_OPTIONS });
	expect(flags.map(([name]) => name)).toEqual(expect.arrayContaining(declared.map(kebab)));

	const rows = flags.map(([name, { help, value }]) => {
		const [meaning, choices] = help.split('\n');
		const values = choices?.split(' | ').map((it) => it.replace(/\S+/, '`$&`'));
		const text = values ? `${meaning} One of ${values.join(', ')}.` : meaning;
		return `| \`--${name}${value ? ` ${value}` : ''}\` | ${text} |`;
	});
	const [, options] = readFileSync('docs/command-line.md', 'utf8').split('\n## Options\n');
	const written = options.match(/^\| `--.*/gm);
	expect(written?.map((row) => row.replace(/ +/g, ' '))).toEqual(rows);
});
