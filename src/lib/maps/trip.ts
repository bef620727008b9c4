import type { OptionTable } from '../base/option.ts';

/** What to search for on a map, and under which rules of movement. */
export interface Trip {
	from: string | undefined;
	to: string[];
	heuristic: string | undefined;
	h: string[];
	unit: 'km' | 'mi' | undefined;
	changePenalty: number;
	closeNode: string[];
	closeEdge: string[];
	closeLine: string[];
	moves: '4' | '8' | undefined;
	corners: 'none' | 'one' | 'any';
	points: string;
	metric: 'chebyshev' | 'manhattan' | 'euclidean';
}

export const TRIP: OptionTable<Trip> = {
	from: {
		title: 'From',
		help: 'The start. If you give a start but no goal, the map’s own goals are not used.',
		kind: 'text',
		placeholder: 'NODE',
		default: undefined
	},
	to: {
		title: 'To',
		help: 'A goal. With several, the search ends at the first that it reaches. With none, it runs until the queue is empty.',
		kind: 'list',
		placeholder: 'NODE',
		default: []
	},
	heuristic: {
		title: 'Heuristic',
		help: 'zero, great-circle, euclidean, manhattan, chebyshev, octile, table, perfect, the map’s own, or =EXPRESSION.',
		kind: 'text',
		placeholder: 'NAME',
		default: undefined
	},
	h: {
		title: 'Own h',
		help: 'Overrides the heuristic at one node.',
		kind: 'list',
		placeholder: 'NODE=VALUE',
		default: []
	},
	unit: {
		title: 'Unit',
		help: 'Converts a map whose costs are lengths.',
		kind: 'choice',
		choices: { km: 'Kilometres', mi: 'Miles' },
		default: undefined
	},
	changePenalty: {
		title: 'Change penalty',
		help: 'The cost of boarding a line other than the last one ridden.',
		kind: 'number',
		min: 0,
		default: 5
	},
	closeNode: {
		title: 'Closed node',
		help: 'Blocks every edge at a node or station.',
		kind: 'list',
		placeholder: 'NODE',
		default: []
	},
	closeEdge: {
		title: 'Closed edge',
		help: 'Blocks the edges between two nodes.',
		kind: 'list',
		placeholder: 'NODE--NODE',
		default: []
	},
	closeLine: {
		title: 'Closed line',
		help: 'Blocks every edge of a line.',
		kind: 'list',
		placeholder: 'LINE',
		default: []
	},
	moves: {
		title: 'Directions',
		help: 'On a grid, the number of directions in which you can move. The default is 8, or 4 in a maze from a file.',
		kind: 'choice',
		choices: { 8: '8, with diagonals', 4: '4, straight only' },
		default: undefined
	},
	corners: {
		title: 'Cut corners',
		help: 'On a grid, how many walls a diagonal move may brush past.',
		kind: 'choice',
		choices: { none: 'Never', one: 'Past one wall', any: 'Between two walls' },
		default: 'none'
	},
	points: {
		title: 'Points',
		help: 'On the tour, up to 12 points to visit.',
		kind: 'text',
		placeholder: '"X,Y X,Y …"',
		default: '2,9 5,2 7,7 10,11 12,4 15,9 18,2 3,5'
	},
	metric: {
		title: 'Distance',
		help: 'On the tour, how the way between two points is measured.',
		kind: 'choice',
		choices: { chebyshev: 'Chebyshev', manhattan: 'Manhattan', euclidean: 'Euclidean' },
		default: 'chebyshev'
	}
};
