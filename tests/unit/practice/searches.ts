import fc from 'fast-check';
import { SETTINGS } from '../../../src/lib/search/settings.ts';
import { graphFiles } from '../teach/graphs.ts';

export const valuesOf = (name: string): string[] => Object.keys(SETTINGS[name].choices);

export const anyMapFile = fc.oneof(graphFiles(), graphFiles({ lines: true }));

/** Every algorithm under every convention, cut short where it would run away. */
export const anySettings = fc.record({
	...Object.fromEntries(
		['algorithm', 'ties', 'neighbors', 'duplicates', 'reopen', 'goalTest'].map((name) => [
			name,
			fc.constantFrom(...valuesOf(name))
		])
	),
	maxSteps: fc.constant(15)
});
