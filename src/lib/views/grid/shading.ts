import { memoize } from '../../base/memoize.ts';
import type { Run } from '../../maps/run.ts';
import type { Display } from '../../session/scenario.ts';
import { mix } from '../colors.svelte.ts';
import type { Rgb } from '../colors.svelte.ts';

export type Shade = Exclude<Display['shade'], 'state'>;

/** Low to high, in even steps of lightness. Few bands, so that their edges show as contours. */
export const BANDS = Array.from({ length: 12 }, (_, band): Rgb => {
	const stops: Rgb[] = [
		[253, 240, 170],
		[134, 208, 160],
		[52, 156, 178],
		[62, 92, 168]
	];
	const at = (band / 11) * 2.999;
	return mix(stops[Math.floor(at)], stops[Math.floor(at) + 1], at % 1);
});

/** By the step that took a cell, the value that shades it. */
export function valueBy({ trace, order }: Run, shade: Shade): (step: number) => number {
	if (shade === 'order') return (step) => step;
	if (shade === 'f') return (step) => order.f(trace.taken[step]);
	const column = trace[shade];
	return (step) => column[trace.taken[step]];
}

const ranges = memoize<Run, Partial<Record<Shade, [number, number]>>>(() => ({}));

/** Over the whole run, so that a cell keeps its colour from step to step. */
export function rangeOf(run: Run, shade: Shade): [least: number, most: number] {
	const known = ranges(run);
	if (known[shade]) return known[shade];
	const valueAt = valueBy(run, shade);
	let [least, most] = [Infinity, -Infinity];
	for (let step = 1; step <= run.trace.length; step++) {
		const value = valueAt(step);
		if (value < least) least = value;
		if (value > most && value < Infinity) most = value;
	}
	return (known[shade] = least <= most ? [least, most] : [0, 0]);
}
