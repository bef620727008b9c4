import { compareNames } from '../../base/natural-order.ts';
import type { Arithmetic } from '../costs.ts';
import { nameIn } from '../space.ts';
import type { Space } from '../space.ts';
import type { Trace } from '../trace.ts';
import type { Conventions } from './options.ts';

export interface Tied {
	trace: Trace;
	space: Space;
	costs: Arithmetic;
}

/** One way to choose between entries that tie. */
export interface Criterion {
	compare(tied: Tied, a: number, b: number): number;
	/** The winner, in a rule; and what it has over one rival, and over several. */
	winner: string;
	beatsOne: string;
	beatsAll: string;
}

export const LOWER_H: Criterion = {
	compare: ({ trace, costs }, a, b) => costs.compare(trace.h[a], trace.h[b]),
	winner: 'the one with the lower h',
	beatsOne: 'has the lower h',
	beatsAll: 'has the lowest h'
};

const FIRST_NAME: Criterion = {
	compare: ({ trace, space }, a, b) =>
		compareNames(nameIn(space, trace.node[a]), nameIn(space, trace.node[b])),
	winner: 'the one that comes first in the alphabet',
	beatsOne: 'comes first by name',
	beatsAll: 'comes first by name'
};

const FIRST_PATH: Criterion = {
	compare({ trace, space }, a, b) {
		const [left, right] = [trace.lineage(a), trace.lineage(b)];
		const nameOf = (entry: number): string => nameIn(space, trace.node[entry]);
		for (let at = 0; at < Math.min(left.length, right.length); at++) {
			const verdict =
				left[at] === right[at] ? 0 : compareNames(nameOf(left[at]), nameOf(right[at]));
			if (verdict !== 0) return verdict;
		}
		return left.length - right.length;
	},
	winner: 'the one whose whole path, read from the start, comes first in the alphabet',
	beatsOne: 'has the path that comes first by name',
	beatsAll: 'has the path that comes first by name'
};

const OLDER: Criterion = {
	compare: (_, a, b) => a - b,
	winner: 'the older one',
	beatsOne: 'is older',
	beatsAll: 'is the oldest'
};

const NEWER: Criterion = {
	compare: (_, a, b) => b - a,
	winner: 'the newer one',
	beatsOne: 'is newer',
	beatsAll: 'is the newest'
};

/** Each rule's criteria, asked in turn. The last always decides. */
export const TIES: Record<Conventions['ties'], Criterion[]> = {
	'low-h': [LOWER_H, OLDER],
	fifo: [OLDER],
	lifo: [NEWER],
	name: [FIRST_NAME, OLDER],
	path: [FIRST_PATH, OLDER]
};
