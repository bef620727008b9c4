import { compareNames } from '../../base/natural-order.ts';
import { NUMBERS } from '../costs.ts';
import { estimateIn, nameIn } from '../space.ts';
import type { Arcs, Space } from '../space.ts';
import type { Conventions } from './options.ts';

/** The order in which a node's neighbours are looked at. */
export interface NeighborOrder {
	arrange?(moves: Arcs, space: Space): void;
	usesHeuristic?: true;
	/** What follows "for each neighbour m of n" in pseudocode, and "Look at neighbours" in a rule. */
	code: string;
	words: string;
}

export const NEIGHBOR_ORDERS: Record<Conventions['neighbors'], NeighborOrder> = {
	listed: { code: '', words: 'in the order that the map lists them' },
	name: { arrange: byName, code: ', by name', words: 'in alphabetical order' },
	reverse: {
		arrange: (moves) => moves.reverse(),
		code: ', reversed',
		words: 'from the last that the map lists to the first'
	},
	'reverse-name': {
		arrange(moves, space) {
			byName(moves, space);
			moves.reverse();
		},
		code: ', Z to A',
		words: 'in reverse alphabetical order'
	},
	'low-h': {
		arrange: byEstimate,
		usesHeuristic: true,
		code: ', by h',
		words: 'from the least h up, and equals as the map lists them'
	},
	'low-h-name': {
		arrange(moves, space) {
			byName(moves, space);
			byEstimate(moves, space);
		},
		usesHeuristic: true,
		code: ', by h, A–Z',
		words: 'from the least h up, and equals in alphabetical order'
	}
};

function byName(moves: Arcs, space: Space): void {
	moves.sort((node) => nameIn(space, node), compareNames);
}

function byEstimate(moves: Arcs, space: Space): void {
	const costs = space.arithmetic ?? NUMBERS;
	moves.sort(
		(node) => estimateIn(space, node),
		(a, b) => costs.compare(a, b)
	);
}
