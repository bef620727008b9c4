import { addChild, tidyTree } from '../../maps/layouts/tree.ts';
import type { TreeSpot } from '../../maps/layouts/tree.ts';
import { memoize } from '../../base/memoize.ts';
import type { Run } from '../../maps/run.ts';
import { NONE } from '../../search/space.ts';
import { Fate } from '../../search/trace.ts';
import type { Moment } from '../../teach/moment.ts';

/** A tree of up to this many entries is shown whole. */
const MOST_ENTRIES = 160;
/** Of a larger one: this much of the current path, and this many of the next to be taken. */
const PATH_SHOWN = 30;
const NEXT_SHOWN = 3;
const FOREST = -2;

export type EntryState = 'open' | 'closed' | 'current' | 'replaced' | 'dropped' | 'cut';

export interface ShownTree {
	/** Where each entry goes. It may hold entries that are yet to be made. */
	spots: Map<number, TreeSpot>;
	/** Whether branches are left out. */
	isPartial: boolean;
}

/** A small run is laid out once, as it ends up, so that nothing moves as the tree grows. */
const finalTree = memoize((run: Run): ShownTree => {
	return { spots: arrange(run, range(0, run.trace.size)), isPartial: false };
});

/** `mostRows` is how many entries, one above another, the picture has room for. */
export function shownTree(moment: Moment, mostRows: number): ShownTree {
	const { run, size, step, current } = moment;
	const { trace } = run;
	const whole = trace.size <= MOST_ENTRIES && trace.rounds.length === 0 && finalTree(run);
	if (whole && breadthOf(whole) <= mostRows) return whole;
	const { firstEntry } = trace.roundAt(step);
	if (size - firstEntry <= 1.5 * mostRows)
		return { spots: arrange(run, range(firstEntry, size)), isPartial: false };

	const tip =
		moment.outcome === 'found' ? trace.goal : current === NONE ? trace.taken[step] : current;
	const path = trace.lineage(tip).slice(-PATH_SHOWN);
	const entries = new Set(path);
	for (const entry of path) {
		// A step's children are the entries that it made.
		const taken = trace.ended[entry];
		if (trace.fate[entry] !== Fate.Expanded || taken > step) continue;
		const children = range(trace.sizeAfter[taken - 1], Math.min(size, trace.sizeAfter[taken]));
		for (const child of children.slice(0, 12)) entries.add(child);
	}
	for (const next of moment.outcome ? [] : moment.queue(NEXT_SHOWN)) {
		const branch = trace.lineage(next).slice(-PATH_SHOWN);
		if (entries.has(branch[0])) for (const entry of branch) entries.add(entry);
	}
	const spots = arrange(
		run,
		[...entries].sort((a, b) => a - b)
	);
	return { spots, isPartial: spots.size < size - firstEntry };
}

export function entryState(moment: Moment, entry: number): EntryState {
	const { trace } = moment.run;
	if (entry === moment.current) return 'current';
	const endsNow = trace.ended[entry] === moment.step && moment.event;
	if (endsNow ? moment.open.includes(entry) : trace.isOpenAt(entry, moment.step)) return 'open';
	return (['open', 'closed', 'replaced', 'dropped', 'cut', 'dropped'] as const)[trace.fate[entry]];
}

function arrange({ trace }: Run, entries: number[]): Map<number, TreeSpot> {
	const isShown = new Set(entries);
	const children = new Map<number, number[]>();
	for (const entry of entries)
		addChild(children, isShown.has(trace.parent[entry]) ? trace.parent[entry] : FOREST, entry);
	const spots = tidyTree(FOREST, children);
	spots.delete(FOREST);
	return spots;
}

function breadthOf({ spots }: ShownTree): number {
	const offsets = [...spots.values()].map(({ offset }) => offset);
	return Math.max(...offsets) - Math.min(...offsets) + 1;
}

function range(from: number, upTo: number): number[] {
	return Array.from({ length: upTo - from }, (_, at) => from + at);
}
