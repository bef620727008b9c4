import type { SearchMap } from '../maps/model.ts';
import { prepareRun } from '../maps/run.ts';
import type { Run } from '../maps/run.ts';
import { Trace } from '../search/trace.ts';
import { inBackground } from '../workers/background.ts';
import type { Oversight } from '../workers/job-runner.ts';
import type { Scenario } from './scenario.ts';

/** Most searches end within this, and need no worker. */
const PATIENCE_MS = 12;
/** Beyond this many nodes, the perfect heuristic alone would outlast that. */
const SMALL_WORLD = 20_000;

/** Runs a scenario's search: here if it is quick, and otherwise in a worker. */
export async function findRun(
	map: SearchMap,
	scenario: Scenario,
	oversight?: Oversight
): Promise<Run> {
	const run = prepareRun(map, scenario);
	const { settings, space } = run;
	// A search that has taken every node four times over is probably going round in circles.
	const pauseAt = scenario.pauseAt ?? Math.max(20_000, 4 * space.world.size);
	settings.maxSteps = Math.min(settings.maxSteps, pauseAt);

	if (hasQuickHeuristic(run)) {
		const deadline = performance.now() + PATIENCE_MS;
		while (performance.now() < deadline) if (run.advance(200)) return run;
	}
	const options = { ...scenario, maxSteps: settings.maxSteps };
	const trace = await searchInWorker(map, options, oversight);
	// Indexing a million steps takes a tenth of a second: unnoticed in this wait, a stall in a jump.
	return prepareRun(map, options, Trace.revive(trace)).buildIndexes();
}

async function searchInWorker(
	map: SearchMap,
	options: Scenario,
	{ signal, onProgress }: Oversight = {}
): Promise<Trace> {
	let done = 0;
	const report = (steps: number): void => void (signal?.aborted || onProgress?.((done = steps)));
	// A search that is over in a blink should not flash a progress bar.
	const timer = setTimeout(() => report(done), 150);
	try {
		return await inBackground('search', [map, options], { signal, onProgress: report });
	} finally {
		clearTimeout(timer);
	}
}

/** Whether the page can ask for h at any node without stalling. */
export function hasQuickHeuristic({ space }: Run): boolean {
	return space.world.size <= SMALL_WORLD || !/perfect/i.test(space.heuristicName);
}
