import type { Run } from '../maps/run.ts';
import { NodeTable } from '../search/node-table.ts';
import { NONE } from '../search/space.ts';
import { Fate } from '../search/trace.ts';

/** The events that make an entry. */
export type Arrival = 'cut' | 'push' | 'update' | 'reopen';

const known = new WeakMap<Run, Int32Array>();

/** By entry: the open or closed entry that it superseded under `duplicates=update`, or NONE. */
export function rivalsOf(run: Run): Int32Array {
	if (!known.has(run)) known.set(run, findRivals(run));
	return known.get(run)!;
}

/** How an entry came to be, as `eventsOf` would say, but without listing its step again. */
export function arrivalOf({ trace }: Run, rivals: Int32Array, entry: number): Arrival {
	if (trace.fate[entry] === Fate.Cut) return 'cut';
	if (rivals[entry] === NONE) return 'push';
	return trace.fate[rivals[entry]] === Fate.Replaced ? 'update' : 'reopen';
}

function findRivals({ trace, settings, algorithm, ancestry }: Run): Int32Array {
	const rivals = new Int32Array(trace.size).fill(NONE);
	if (settings.duplicates !== 'update') return rivals;
	const hasSides = algorithm.strategy === 'bidirectional';
	const [forward, backward] = [new NodeTable(), new NodeTable()];
	for (let entry = 0, roundStart = 0; entry < trace.size; entry++) {
		if (trace.fate[entry] === Fate.Cut) continue;
		if (!hasSides && trace.parent[entry] === NONE) roundStart = entry;
		const latest = hasSides && ancestry.isBackward(entry) ? backward : forward;
		const rival = latest.set(trace.node[entry], entry);
		if (rival >= roundStart) rivals[entry] = rival;
	}
	return rivals;
}
