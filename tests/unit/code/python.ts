import { readFileSync } from 'node:fs';
import { afterAll, beforeAll } from 'vitest';
import { startPython } from '../../../src/cli/python.ts';
import { judge, openProgram, watch } from '../../../src/lib/code/debug.ts';
import { Runner } from '../../../src/lib/code/runner.ts';
import type { Choices } from '../../../src/lib/code/types.ts';
import { loadMap } from '../../../src/lib/maps/built-in.ts';

export const TEXTBOOK = 'Arad Sibiu Rimnicu Vilcea Fagaras Pitesti Bucharest';

export const read = (name: string) => readFileSync(`tests/programs/${name}.py`, 'utf8');

/** One Python for all the tests of a file, since starting it takes seconds. */
export function usePython() {
	const runner = new Runner(startPython, 120);
	beforeAll(() => runner.ready(), 180_000);
	afterAll(() => runner.stop());

	async function open(source: string, choices?: Choices) {
		const program = await openProgram(runner, source, choices);
		if (program.kind === 'unbound') throw new Error(program.tried.join('\n'));
		return program;
	}

	async function watchOn(source: string, mapName?: string, trip = {}, choices?: Choices) {
		const program = await open(source, choices);
		const watched = await watch(
			runner,
			program,
			mapName ? await loadMap(mapName) : undefined,
			trip
		);
		const { names } = watched.seen.task;
		return { program, watched, order: watched.seen.observation.order.map((node) => names[node]) };
	}

	async function debug(source: string, mapName?: string, choices?: Choices) {
		const run = await watchOn(source, mapName, {}, choices);
		return { ...run, verdict: await judge(runner, run.program, run.watched) };
	}

	return { runner, open, watchOn, debug };
}
