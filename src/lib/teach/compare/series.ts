import type { Run } from '../../maps/run.ts';
import { historyOf } from '../history.ts';

export type Series = [step: number, value: number][];

const MOST_POINTS = 400;

/** The f of the entry that each step took: h for greedy search, and g where there is no h. */
export function fSeries({ trace, order }: Run, most = MOST_POINTS): Series {
	return thinned(1, trace.length, most, (step) => order.f(trace.taken[step]));
}

/** The length of the open queue after each step. */
export function queueSeries(run: Run, most = MOST_POINTS): Series {
	const { queueSize } = historyOf(run);
	return thinned(0, run.trace.length, most, (step) => queueSize[step]);
}

/** Keeps both ends, and the lowest and highest of each stretch, so that no spike is lost. */
function thinned(
	first: number,
	last: number,
	most: number,
	valueAt: (step: number) => number
): Series {
	if (last < first) return [];
	const count = last - first + 1;
	const stride = count <= most ? 1 : Math.ceil(count / Math.max(1, Math.floor(most / 2) - 1));
	const steps = new Set([first]);
	for (let from = first; from <= last; from += stride) {
		let [low, high] = [from, from];
		for (let step = from + 1; step < from + stride && step <= last; step++) {
			if (valueAt(step) < valueAt(low)) low = step;
			if (valueAt(step) > valueAt(high)) high = step;
		}
		steps.add(Math.min(low, high)).add(Math.max(low, high));
	}
	const series: Series = [...steps.add(last)].map((step) => [step, valueAt(step)]);
	return series.filter(([, value]) => Number.isFinite(value));
}
