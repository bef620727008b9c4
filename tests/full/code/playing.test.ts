import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openProgram, watch } from '../../../src/lib/code/debug.ts';
import { momentAt } from '../../../src/lib/code/line-by-line.ts';
import { toLog } from '../../../src/lib/code/to-log.ts';
import { runFromLog } from '../../../src/lib/maps/run-from-log.ts';
import { sentenceFor } from '../../../src/lib/teach/sentences.ts';
import { shownTree } from '../../../src/lib/views/tree/shown-tree.ts';
import { read, usePython } from '../../unit/code/python.ts';

const { runner } = usePython();

test.for(readdirSync('tests/programs/puzzles'))(
	'%s plays as a tree, by steps and by lines',
	{ timeout: 120_000 },
	async (file) => {
		const watched = await watch(
			runner,
			await openProgram(runner, read(`puzzles/${file.slice(0, -3)}`))
		);
		const { steps, map, options } = watched;
		const run = runFromLog(map, options, toLog(watched));
		expect(run.trace.length).toBe(watched.order.length);
		for (const step of [...steps.keys()].filter((it) => it < 20 || it === steps.length - 1)) {
			for (const event of steps[step].lines.length > 1 ? [1, 2, undefined] : [undefined]) {
				const moment = momentAt(run, steps, { step, event });
				const shown = [...shownTree(moment, 13).spots.keys()].filter((it) => it < moment.size);
				expect(shown.length > 0).toBe(run.trace.size > 0);
				expect(sentenceFor(moment)).not.toMatch(/undefined|NaN/);
			}
		}
	}
);
