import { firstInOrder } from '../../base/sorted.ts';
import type { Run } from '../../maps/run.ts';
import { isCheaper } from '../../search/costs.ts';
import { NONE } from '../../search/space.ts';
import { Fate } from '../../search/trace.ts';
import { timesOf } from './times.ts';

/** What a cell is about: a node, and its entry, as things stood after a step. Either may be NONE. */
export interface Spot {
	step: number;
	node: number;
	entry: number;
}

/** What a cell holds. With no entries and no numbers, it is empty. */
export interface Value {
	entries: number[];
	numbers: number[];
	/** The step that made it so. */
	since: number;
	/** How many more entries a list has than were asked for. */
	more?: number;
}

/** A distance is a number and the node before. A flag is a tick, or a yes or a no. */
export type Kind = 'number' | 'numbers' | 'node' | 'nodes' | 'distance' | 'flag';

/** What a column can be. */
interface Meaning {
	heading: string;
	/** As a sentence lists what was checked. */
	plural: string;
	kind: Kind;
	value(run: Run, spot: Spot, most: number): Value;
}

const EMPTY: Value = { entries: [], numbers: [], since: 0 };
const numbers = (since: number, ...values: number[]): Value => ({
	...EMPTY,
	numbers: values,
	since
});
const entries = (since: number, values: number[]): Value => ({ ...EMPTY, entries: values, since });

const measure = (
	heading: string,
	plural: string,
	of: (run: Run, entry: number) => number,
	unreached = EMPTY
): Meaning => ({
	heading,
	plural,
	kind: 'number',
	value: (run, { entry }) =>
		entry === NONE ? unreached : numbers(run.trace.bornAt(entry), of(run, entry))
});

const parentsOf = ({ trace }: Run, entry: number): number[] =>
	trace.parent[entry] === NONE ? [] : [trace.parent[entry]];

/** A value that a node has only once it has been taken. */
const onceTaken =
	(of: (run: Run, entry: number) => number): Meaning['value'] =>
	(run, { node, step }) => {
		const entry = takenEntry(run, node, step);
		return entry === NONE ? EMPTY : numbers(run.trace.ended[entry], of(run, entry));
	};

const time =
	(which: 'discovered' | 'finished'): Meaning['value'] =>
	(run, { node, step }) => {
		const stamp = timesOf(run).get(node)?.[which];
		return stamp && stamp.step <= step ? numbers(stamp.step, stamp.time) : EMPTY;
	};

const FAR = numbers(0, Infinity);

const TABLE = {
	step: {
		heading: 'Step',
		plural: 'step numbers',
		kind: 'number',
		value: (_, { step }) => numbers(step, step)
	},
	node: {
		heading: 'Node',
		plural: 'nodes',
		kind: 'node',
		value: (_, { step, entry }) => entries(step, entry === NONE ? [] : [entry])
	},
	g: measure('g', 'values of g', ({ trace }, entry) => trace.g[entry], FAR),
	h: measure('h', 'values of h', ({ trace }, entry) => trace.h[entry]),
	f: measure('f', 'values of f', ({ order }, entry) => order.f(entry), FAR),
	depth: measure('Depth', 'depths', ({ ancestry }, entry) => ancestry.depth(entry), FAR),
	bound: {
		heading: 'Bound',
		plural: 'bounds',
		kind: 'number',
		value: (run, { step }) => numbers(step, run.boundAt(step))
	},
	open: {
		heading: 'Open',
		plural: 'queues',
		kind: 'nodes',
		value(run, { step }, most) {
			const waiting = run.waiting(step);
			const head = firstInOrder(waiting, most, run.orderAt(step));
			return { ...entries(step, head), more: waiting.length - head.length };
		}
	},
	closed: {
		heading: 'Closed',
		plural: 'closed sets',
		kind: 'nodes',
		value(run, { step }, most) {
			const latest = run.closed(step, most);
			return { ...entries(step, latest), more: run.closedCount(step) - latest.length };
		}
	},
	taken: {
		heading: 'Taken so far',
		plural: 'sets of settled nodes',
		kind: 'nodes',
		value({ trace }, { step }, most) {
			const more = Math.max(0, step - most);
			return { ...entries(step, [...trace.taken.subarray(more + 1, step + 1)]), more };
		}
	},
	added: {
		heading: 'Added',
		plural: 'lists of new entries',
		kind: 'nodes',
		value({ trace }, { step }) {
			const first = step > 0 ? trace.sizeAfter[step - 1] : 0;
			const made = Array.from({ length: trace.sizeAfter[step] - first }, (_, at) => first + at);
			return entries(
				step,
				made.filter((it) => it !== trace.taken[step] && trace.fate[it] !== Fate.Cut)
			);
		}
	},
	distance: {
		heading: 'Distance',
		plural: 'distances',
		kind: 'distance',
		value: (run, { entry }) =>
			entry === NONE
				? FAR
				: {
						...numbers(run.trace.bornAt(entry), run.trace.g[entry]),
						entries: parentsOf(run, entry)
					}
	},
	parent: {
		heading: 'Previous',
		plural: 'predecessors',
		kind: 'node',
		value: (run, { entry }) =>
			entry === NONE ? EMPTY : entries(run.trace.bornAt(entry), parentsOf(run, entry))
	},
	path: {
		heading: 'Path',
		plural: 'paths',
		kind: 'nodes',
		value: ({ trace }, { entry }) =>
			entry === NONE ? EMPTY : entries(trace.bornAt(entry), trace.lineage(entry))
	},
	known: { heading: 'Visited', plural: 'ticks', kind: 'flag', value: onceTaken(() => 1) },
	order: {
		heading: 'Order of labelling',
		plural: 'labels',
		kind: 'number',
		value: onceTaken(({ trace }, entry) => trace.ended[entry])
	},
	final: {
		heading: 'Final value',
		plural: 'final values',
		kind: 'number',
		value: onceTaken(({ trace }, entry) => trace.g[entry])
	},
	values: {
		heading: 'Working values',
		plural: 'working values',
		kind: 'numbers',
		value(run, { node, step }) {
			const all = run.queuedFor(node, step);
			const since = all.length > 0 ? run.trace.bornAt(all.at(-1)!) : 0;
			return numbers(since, ...all.map((entry) => run.trace.g[entry]));
		}
	},
	discovered: {
		heading: 'Discovered',
		plural: 'discovery times',
		kind: 'number',
		value: time('discovered')
	},
	finished: { heading: 'Finished', plural: 'finish times', kind: 'number', value: time('finished') }
} satisfies Record<string, Meaning>;

export type Role = keyof typeof TABLE;
export const ROLES: Record<Role, Meaning> = TABLE;

/** The roles that a column can have in a search. Of two that fit as well, the first is likelier. */
export function rolesFor(run: Run, rowsAre: 'steps' | 'nodes'): Role[] {
	const { priority, frontier, hasRounds, bestAfter } = run.algorithm;
	const isBySteps = rowsAre === 'steps';
	const hasTimes = frontier === 'stack' && run.policy.hasClosedSet;
	const possible: Record<Role, unknown> = {
		step: isBySteps,
		node: true,
		g: true,
		f: priority === 'f',
		h: run.isInformed,
		depth: true,
		final: !isBySteps,
		bound: isBySteps && (hasRounds ?? bestAfter),
		order: !isBySteps,
		discovered: hasTimes,
		finished: hasTimes,
		values: priority,
		distance: true,
		parent: true,
		open: isBySteps,
		closed: isBySteps && run.policy.hasClosedSet,
		taken: isBySteps,
		added: isBySteps,
		path: true,
		known: true
	};
	return (Object.keys(possible) as Role[]).filter((role) => possible[role]);
}

/** A step, and the node that it took. */
export function spotOfStep({ trace }: Run, step: number): Spot {
	const entry = trace.taken[step];
	return { step, entry, node: entry === NONE ? NONE : trace.node[entry] };
}

/** A node after a step, with the entry that stands for it: the best path to it that was known. */
export function spotOfNode(run: Run, node: number, step: number): Spot {
	const { trace, policy, algorithm } = run;
	const all = run.queuedFor(node, step);
	const cheapest = (best: number, it: number): number =>
		best === NONE || isCheaper(trace.g[it], trace.g[best]) ? it : best;
	if (policy.remembers === 'queued') return { step, node, entry: all.at(-1) ?? NONE };
	if (algorithm.priority === 'g' || algorithm.priority === 'f')
		return { step, node, entry: all.reduce(cheapest, NONE) };
	const taken = takenEntry(run, node, step);
	return {
		step,
		node,
		entry: taken === NONE ? (all.toSorted(run.order.compare)[0] ?? NONE) : taken
	};
}

/** The entry with which a node was first taken, if that was by this step; or NONE. */
export function takenEntry(run: Run, node: number, step: number): number {
	const { fate, ended } = run.trace;
	const taken = run.queuedFor(node, step).filter((it) => fate[it] === Fate.Expanded);
	return taken.sort((a, b) => ended[a] - ended[b]).find((it) => ended[it] <= step) ?? NONE;
}
