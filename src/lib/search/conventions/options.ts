import type { OptionTable } from '../../base/option.ts';

/** The details on which books disagree, and the numbers that tune an algorithm. */
export interface Conventions {
	weight: number;
	depthLimit: number;
	width: number;
	ties: 'low-h' | 'fifo' | 'lifo' | 'name' | 'path';
	neighbors: 'listed' | 'name' | 'reverse' | 'reverse-name' | 'low-h' | 'low-h-name';
	duplicates: 'update' | 'keep' | 'acyclic' | 'tree' | 'first';
	reopen: 'yes' | 'no';
	goalTest: 'expand' | 'generate';
	restart: 'no' | 'yes';
	negative: 'refuse' | 'allow';
	maxSteps: number;
}

/** The numbers that each tune one algorithm. A form leaves them out for the others. */
export const TUNING: (keyof Conventions)[] = ['weight', 'depthLimit', 'width'];

export const CONVENTIONS: OptionTable<Conventions> = {
	weight: {
		title: 'Weight',
		help: 'A* orders by g + weight × h.',
		kind: 'number',
		min: 0,
		default: 1
	},
	depthLimit: {
		title: 'Depth limit',
		help: 'Depth-limited search follows no path of more edges than this.',
		kind: 'number',
		min: 0,
		whole: true,
		default: 3
	},
	width: {
		title: 'Beam width',
		help: 'How many entries of each level beam search keeps.',
		kind: 'number',
		min: 1,
		whole: true,
		default: 2
	},
	ties: {
		title: 'Ties',
		help: 'Which of two equal entries goes first.',
		kind: 'choice',
		choices: {
			'low-h': 'Lower h, then older',
			fifo: 'Older',
			lifo: 'Newer',
			name: 'By name',
			path: 'By the whole path’s names'
		},
		default: 'low-h'
	},
	neighbors: {
		title: 'Neighbours',
		help: 'The order in which a node’s neighbours are looked at.',
		kind: 'choice',
		choices: {
			listed: 'As listed',
			name: 'By name',
			reverse: 'Last listed first',
			'reverse-name': 'By name, Z to A',
			'low-h': 'Least h first',
			'low-h-name': 'Least h first, then by name'
		},
		default: 'listed'
	},
	duplicates: {
		title: 'Duplicates',
		help: 'What becomes of a second path to a node.',
		kind: 'choice',
		choices: {
			update: 'One entry a node',
			keep: 'Queue all, drop later',
			acyclic: 'Only avoid cycles',
			tree: 'No check (tree search)',
			first: 'First path only'
		},
		default: 'update'
	},
	reopen: {
		title: 'Reopen',
		help: 'Whether a closed node reached more cheaply is expanded again.',
		kind: 'choice',
		choices: { yes: 'Yes', no: 'No' },
		default: 'yes'
	},
	goalTest: {
		title: 'Goal test',
		help: 'When a node is checked for being the goal.',
		kind: 'choice',
		choices: { expand: 'When taken', generate: 'When generated' },
		default: 'expand'
	},
	restart: {
		title: 'Start again',
		help: 'With no goal, whether the search starts again from each node that it has not reached.',
		kind: 'choice',
		choices: { no: 'No', yes: 'Yes' },
		default: 'no'
	},
	negative: {
		title: 'Negative costs',
		help: 'Whether to run on negative costs anyway, to show what goes wrong.',
		kind: 'choice',
		choices: { refuse: 'Refuse them', allow: 'Run anyway' },
		default: 'refuse'
	},
	maxSteps: {
		title: 'Step budget',
		help: 'The search stops after this many steps.',
		kind: 'number',
		min: 0,
		whole: true,
		default: 5_000_000
	}
};
