import type { Run } from '../../maps/run.ts';
import { shortened } from '../text-width.svelte.ts';
import { valueAfter, valueOf, wearsNames } from '../view.svelte.ts';

const LONGEST_NAME = 48;

/** What an entry wears, and what stands beside it. A name that is a number is worn, as on the map. */
export function entryTexts(
	run: Run,
	hidesValues = false
): Record<'worn' | 'beside', (entry: number) => string> {
	const name = (entry: number): string =>
		shortened(run.space.name(run.trace.node[entry]), LONGEST_NAME);
	if (hidesValues) return { worn: () => '', beside: name };
	if (wearsNames(run) && /^\d+$/.test(name(0)))
		return { worn: name, beside: (entry) => valueAfter(name(entry), run, entry) };
	return { worn: (entry) => valueOf(run, entry), beside: name };
}
