import type { Run } from '../maps/run.ts';
import { compareNames } from '../base/natural-order.ts';
import { NONE } from '../search/space.ts';
import { Moment } from '../teach/moment.ts';
import { nameOf } from '../teach/naming.ts';

export interface Candidate {
	place: number;
	name: string;
	isBackward: boolean;
	/** One for each of the list's `columns`. */
	values: string[];
}

type Column = 'g' | 'h' | 'Level' | 'Added';

/** What a student chooses from. It is in order of name, so that its order gives nothing away. */
export interface Candidates {
	columns: Column[];
	rows: Candidate[];
	/** How many places wait in all. None do when a round of deepening is over. */
	waiting: number;
	hasTie: boolean;
}

/** A longer queue is cut down to its head, and as many again from all along the rest. */
const LONGEST = 10;
const HEAD = 4;

export function candidatesFor(run: Run, step: number): Candidates {
	const { trace, order, algorithm, ancestry } = run;
	const before = new Moment(run, step - 1);
	const isRestart = trace.taken[step] >= before.size;
	const queue = isRestart ? [] : [...before.openAt.values()].sort(order.compare);
	const entries = isRestart ? startAndLatest(before) : sample(queue);
	const hasTie = entries.some((entry, at) => at > 0 && run.order.isTied(entries[at - 1], entry));

	const isHeap = algorithm.frontier === 'heap';
	const needed = {
		Level: isHeap && algorithm.stage,
		g: algorithm.priority,
		h: run.isInformed,
		Added: !isHeap || hasTie
	};
	const columns = (Object.keys(needed) as Column[]).filter((it) => needed[it] && !isRestart);
	const values: Record<Column, (entry: number) => string> = {
		Level: (entry) => String(order.stage(entry)),
		g: (entry) => before.fixed(trace.g[entry]),
		h: (entry) => before.fixed(trace.h[entry]),
		// An improved entry may keep the place of the one before.
		Added: (entry) => whenAdded(run, trace.turnOf(entry))
	};
	const rows = entries.map((entry) => ({
		place: before.placeOf(entry),
		name: nameOf(run, entry),
		isBackward: ancestry.isBackward(entry),
		values: columns.map((it) => values[it](entry))
	}));
	rows.sort((a, b) => compareNames(a.name, b.name));
	return { columns, rows, waiting: queue.length, hasTie };
}

/** Whether more than one node could be picked at a step. */
export function hasChoice(run: Run, step: number): boolean {
	return candidatesFor(run, step).rows.length > 1;
}

function sample(queue: number[]): number[] {
	if (queue.length <= LONGEST) return queue;
	const stride = (queue.length - HEAD) / HEAD;
	const spread = Array.from(
		{ length: HEAD },
		(_, at) => queue[HEAD - 1 + Math.round((at + 1) * stride)]
	);
	return [...queue.slice(0, HEAD), ...spread];
}

function startAndLatest(before: Moment): number[] {
	const { taken } = before.run.trace;
	const latest = taken.subarray(Math.max(1, before.step - HEAD + 1), before.step + 1);
	return [...new Map([...latest, 0].map((entry) => [before.placeOf(entry), entry])).values()];
}

/** "step 2, 3rd": the third entry that step 2 made. */
function whenAdded({ trace }: Run, entry: number): string {
	const parent = trace.parent[entry];
	if (parent === NONE) return `at first, ${ordinal(entry + 1)}`;
	let rank = 1;
	while (trace.parent[entry - rank] === parent) rank++;
	return `step ${trace.ended[parent]}, ${ordinal(rank)}`;
}

function ordinal(rank: number): string {
	const isTeen = Math.floor(rank / 10) % 10 === 1;
	return `${rank}${(!isTeen && ['', 'st', 'nd', 'rd'][rank % 10]) || 'th'}`;
}
