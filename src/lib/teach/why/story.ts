import type { Run } from '../../maps/run.ts';
import { isCheaper } from '../../search/costs.ts';
import { NONE } from '../../search/space.ts';
import { Fate } from '../../search/trace.ts';
import { arrivalOf, rivalsOf } from '../arrivals.ts';

/** One thing that befell a place. An entry that `improved` on an open one also replaced it. */
export interface Happening {
	kind:
		| 'generated'
		| 'improved'
		| 'replaced'
		| 'reopened'
		| 'cut off'
		| 'dropped'
		| 'expanded'
		| 'expanded again';
	step: number;
	entry: number;
	/** The entry that a new one beat or replaced, or NONE. */
	rival: number;
	/** Whether it put the entry on the queue, and whether no path known before was as good. */
	isQueued: boolean;
	isBetter: boolean;
}

/** All that a run does to a place, in order. It takes one pass over the trace. */
export function storyOf(run: Run, place: number): Happening[] {
	const { trace, space, ancestry, algorithm } = run;
	const rivals = rivalsOf(run);
	const timed: [time: number, Happening][] = [];
	/** Within a step: a round's first entry, the drops, the take, and then the new entries. */
	const note = (phase: number, it: Happening): void => void timed.push([it.step * 4 + phase, it]);
	const plain = { rival: NONE, isQueued: false, isBetter: false };
	const best = new Map<number, number>();
	const keyOf = (entry: number): number =>
		algorithm.strategy === 'bidirectional' && ancestry.isBackward(entry)
			? ~trace.node[entry]
			: trace.node[entry];

	for (let entry = 0, step = 0; entry < trace.size; entry++) {
		const isRoot = trace.parent[entry] === NONE;
		if (isRoot && algorithm.strategy === 'deepening') best.clear();
		if (space.world.placeOf(trace.node[entry]) !== place) continue;
		while (trace.sizeAfter[step] <= entry) step++;
		const arrival = arrivalOf(run, rivals, entry);
		if (arrival === 'cut') {
			note(3, { ...plain, kind: 'cut off', step, entry });
			continue;
		}
		const known = best.get(keyOf(entry)) ?? NONE;
		const isBetter = known !== NONE && beats(run, entry, known);
		if (known === NONE || isBetter) best.set(keyOf(entry), entry);
		const usual = arrival === 'update' ? 'replaced' : 'generated';
		const kind = arrival === 'reopen' ? 'reopened' : isBetter ? 'improved' : usual;
		const rival = isBetter ? known : rivals[entry];
		note(isRoot ? 0 : 3, { kind, step, entry, rival, isQueued: true, isBetter });

		const [fate, ended] = [trace.fate[entry], trace.ended[entry]];
		if (fate === Fate.Expanded) note(2, { ...plain, kind: 'expanded', step: ended, entry });
		// What is dropped as the queue runs dry belongs to no step.
		if (fate === Fate.Dropped && ended <= trace.length) {
			note(1, { ...plain, kind: 'dropped', step: ended, entry });
		}
	}

	const story = timed.sort(([a], [b]) => a - b).map(([, it]) => it);
	const lastTake = new Map<number, number>();
	for (const it of story.filter(({ kind }) => kind === 'expanded')) {
		const isRepeat = (lastTake.get(keyOf(it.entry)) ?? 0) >= trace.roundAt(it.step).firstStep;
		if (isRepeat) it.kind = 'expanded again';
		lastTake.set(keyOf(it.entry), it.step);
	}
	return story;
}

/** By the algorithm's own measure. Plain breadth-first and depth-first search have none. */
function beats({ trace, algorithm, ancestry }: Run, entry: number, rival: number): boolean {
	if (algorithm.priority) return isCheaper(trace.g[entry], trace.g[rival]);
	return algorithm.strategy === 'deepening' && ancestry.depth(entry) < ancestry.depth(rival);
}
