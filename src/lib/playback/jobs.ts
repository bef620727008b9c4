import { computeLayout } from '../maps/layouts/compute.ts';
import type { SearchMap } from '../maps/model.ts';
import { prepareRun } from '../maps/run.ts';
import type { RunOptions } from '../maps/run.ts';
import { advance, stepsOf } from '../search/steps.ts';
import type { Trace } from '../search/trace.ts';
import { audit } from '../teach/audit/audit.ts';
import { bestRoute } from '../teach/audit/best-route.ts';
import { weightSweep } from '../teach/compare/sweep.ts';
import { checkAnswer } from '../teach/practice/check.ts';

/** About 300 MB of trace. A search that branches widely gets here long before its step limit. */
const MOST_ENTRIES = 10_000_000;

let report: (done: number) => void = () => {};

export function reportProgressTo(listener: (done: number) => void): void {
	report = listener;
}

function search(map: SearchMap, options: RunOptions): Trace {
	const run = prepareRun(map, options);
	const steps = stepsOf(run);
	const { trace } = run;
	while (!advance(run, steps, 100)) {
		if (trace.size > MOST_ENTRIES) trace.status = 'limit';
		if (trace.length % 20_000 === 0) report(trace.length);
	}
	trace.trim();
	return trace;
}

/** The work that a worker can do. Arguments and results are plain data. */
export const JOBS = { search, layout: computeLayout, audit, bestRoute, weightSweep, checkAnswer };
