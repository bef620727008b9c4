import type { OptionTable } from '../../base/option.ts';
import { Refusal, listed } from '../../base/refusal.ts';
import type { Algorithm } from '../../search/algorithm.ts';
import { ALGORITHMS } from '../../search/algorithms.ts';
import { resolveSettings } from '../../search/settings.ts';
import type { SearchOptions, Settings } from '../../search/settings.ts';
import type { Role } from './roles.ts';

/** A way of setting out a search as a table. It is shown, exported and checked from this alone. */
export interface Layout {
	title: string;
	/** What it holds, as the rest of "A table of…". */
	holds: string;
	rowsAre: 'steps' | 'nodes';
	/** The step of its first row, which it numbers 0. */
	firstStep?: 1;
	suits(algorithm: Algorithm, settings: Settings): boolean;
	/** Each role, or with it a heading of this layout's own. */
	columns(algorithm: Algorithm, settings: Settings): (Role | [Role, heading: string])[];
	/** The heading of a node's own column of distances, if it has one. */
	nodeHeading?(name: string, isStart: boolean): string | undefined;
	/** Whether a second table gives each edge's class. */
	hasEdges?: true;
}

const MEASURES = { f: ['g', 'h', 'f'], h: ['g', 'h'], g: ['g'], none: ['depth'] } as const;

const settlesNodes = ({ hasDistanceTable, frontier }: Algorithm): boolean =>
	Boolean(hasDistanceTable) && frontier === 'heap';

const TABLE = {
	trace: {
		title: 'Trace',
		holds: 'each step’s node, its numbers, the queue and the closed set',
		rowsAre: 'steps',
		suits: () => true,
		columns({ priority, hasRounds, frontier, policy }, settings) {
			const waiting = frontier === 'stack' ? 'Stack' : 'Open';
			return [
				'step',
				'node',
				...MEASURES[priority ?? 'none'],
				...(hasRounds ? (['bound'] as const) : []),
				['open', priority ? `${waiting} (${priority})` : waiting],
				...(policy(settings).hasClosedSet ? (['closed'] as const) : [])
			];
		}
	},
	distances: {
		title: 'Distances',
		holds: 'every node’s distance and predecessor after each step',
		rowsAre: 'steps',
		suits: ({ hasDistanceTable }) => Boolean(hasDistanceTable),
		columns: () => ['step', 'node'],
		nodeHeading: (name) => name
	},
	'link-state': {
		title: 'Link state',
		holds: 'the nodes settled so far, and D(v) and p(v) for every other node, after each step',
		rowsAre: 'steps',
		firstStep: 1,
		suits: settlesNodes,
		columns: () => ['step', ['taken', "N'"]],
		nodeHeading: (name, isStart) => (isStart ? undefined : `D(${name}), p(${name})`)
	},
	final: {
		title: 'Final table',
		holds: 'each node’s distance and predecessor when the search ends',
		rowsAre: 'nodes',
		suits: ({ hasDistanceTable, uses }) => hasDistanceTable ?? uses.includes('goalTest'),
		columns: ({ priority }) => [
			'node',
			...(priority === 'g' ? [['g', 'Distance'] as [Role, string]] : MEASURES[priority ?? 'none']),
			'parent'
		]
	},
	boxes: {
		title: 'Boxes',
		holds: 'each node’s order of labelling, final value and working values',
		rowsAre: 'nodes',
		suits: settlesNodes,
		columns: () => ['node', 'order', 'final', 'values']
	},
	times: {
		title: 'Times',
		holds: 'each node’s discovery and finish times, and each edge’s class',
		rowsAre: 'nodes',
		// Only these two ways with duplicates give the tree that recursion does.
		suits: ({ frontier, uses }, { duplicates }) =>
			frontier === 'stack' && uses.includes('restart') && /^(update|keep)$/.test(duplicates),
		columns: () => ['node', 'discovered', 'finished', 'parent'],
		hasEdges: true
	}
} satisfies Record<string, Layout>;

export type LayoutName = keyof typeof TABLE;
export const LAYOUTS: Record<LayoutName, Layout> = TABLE;
const NAMES = Object.keys(LAYOUTS) as LayoutName[];

export const TABLE_OPTION: OptionTable<{ table: LayoutName | undefined }> = {
	table: {
		title: 'Table',
		help: 'The layout of the table.',
		kind: 'choice',
		choices: Object.fromEntries(NAMES.map((name) => [name, LAYOUTS[name].title])),
		default: undefined
	}
};

/** The layouts that suit a search. The trace is always the first. */
export function layoutsFor(options: SearchOptions): LayoutName[] {
	const settings = resolveSettings(options);
	return NAMES.filter((name) => LAYOUTS[name].suits(ALGORITHMS[settings.algorithm], settings));
}

/** The first of those wanted that suits the search, or else the trace. */
export function layoutOf(
	options: SearchOptions,
	...wanted: (LayoutName | undefined)[]
): LayoutName {
	const suited = layoutsFor(options);
	return wanted.find((name) => name && suited.includes(name)) ?? 'trace';
}

export function refuseUnsuited(options: SearchOptions, name: LayoutName | undefined): void {
	if (!name || layoutsFor(options).includes(name)) return;
	const { algorithm, duplicates } = resolveSettings(options);
	const under = layoutsFor({ algorithm }).includes(name) ? ` with duplicates=${duplicates}` : '';
	throw new Refusal(
		`The table "${name}" does not suit ${ALGORITHMS[algorithm].name}${under}. Use ${listed(layoutsFor(options), 'or')}.`
	);
}
