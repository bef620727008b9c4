import type { OptionTable } from '../base/option.ts';
import type { Algorithm } from '../search/algorithm.ts';
import { ALGORITHMS } from '../search/algorithms.ts';
import type { AlgorithmName } from '../search/algorithms.ts';
import { SETTINGS, isUsed, resolveSettings } from '../search/settings.ts';
import type { Settings } from '../search/settings.ts';
import type { LayoutName } from './tables/layouts.ts';

const NAMES = ['ties', 'neighbors', 'duplicates', 'reopen', 'goalTest', 'restart'] as const;
export type CourseConventions = Partial<Pick<Settings, (typeof NAMES)[number]>>;

interface Course {
	title: string;
	/** Where it differs from our defaults. docs/courses.md gives the source of each. */
	conventions(algorithm: Algorithm): CourseConventions;
	/** Whether its answer keys stop short of the goal. */
	leavesGoalOut?: true;
	/** Its own layouts of table. The first that suits the algorithm is used. */
	tables?: LayoutName[];
	/** What to tell someone who runs one of our algorithms that is not the course's of that name. */
	caveats?: Partial<Record<AlgorithmName, string>>;
}

/** Plain depth-first search, with no bound or best route to cut it short. */
const isUnbounded = ({ frontier, uses }: Algorithm): boolean =>
	frontier === 'stack' && uses.includes('goalTest');

const MIT_NAMES: Course['caveats'] = {
	'hill-climbing':
		'6.034’s hill climbing goes back when it is stuck, and this one does not. For the course’s, choose depth-first search, with neighbours by least h and then by name (neighbors=low-h-name).',
	'branch-and-bound':
		'6.034’s branch and bound is not this depth-first one. For the course’s, choose Dijkstra, or A* if it has a heuristic.'
};

const TABLE = {
	aima: {
		title: 'Russell and Norvig',
		conventions(algorithm) {
			if (algorithm.frontier === 'heap') return {};
			if (algorithm.frontier === 'queue') return { goalTest: 'generate' };
			return { duplicates: 'acyclic', neighbors: isUnbounded(algorithm) ? 'listed' : 'reverse' };
		}
	},
	cs188: {
		title: 'Berkeley CS188',
		conventions: ({ frontier, priority }) => ({
			ties: 'fifo',
			neighbors: frontier === 'stack' ? 'reverse' : 'listed',
			duplicates: 'keep',
			reopen: priority === 'f' ? 'yes' : 'no'
		}),
		leavesGoalOut: true
	},
	'poole-mackworth': {
		title: 'Poole and Mackworth',
		conventions: ({ uses }) => ({
			ties: 'lifo',
			neighbors: uses.includes('ties') ? 'reverse' : 'listed',
			duplicates: 'tree'
		})
	},
	'poole-mackworth-pruning': {
		title: 'Poole and Mackworth, pruning',
		conventions: () => ({ ties: 'lifo', duplicates: 'keep', reopen: 'no' })
	},
	'mit-6034': {
		title: 'MIT 6.034',
		conventions: () => ({ ties: 'path', neighbors: 'name', duplicates: 'acyclic' }),
		caveats: MIT_NAMES
	},
	'mit-6034-extended': {
		title: 'MIT 6.034, extended set',
		conventions: () => ({ ties: 'path', neighbors: 'name', duplicates: 'keep', reopen: 'no' }),
		caveats: MIT_NAMES
	},
	clrs: {
		title: 'CLRS',
		tables: ['times', 'final'],
		conventions: (algorithm) => (isUnbounded(algorithm) ? { restart: 'yes' } : {}),
		caveats: {
			'bellman-ford':
				'CLRS’s Bellman-Ford goes through every edge in each pass. This one uses a queue, so its steps differ, but its distances are the same.'
		}
	}
} satisfies Record<string, Course>;

export type CourseName = keyof typeof TABLE;
export const COURSES: Record<CourseName, Course> = TABLE;

export const COURSE_TITLES = Object.fromEntries(
	Object.entries(COURSES).map(([name, it]) => [name, it.title])
);

export const COURSE: OptionTable<{ course: CourseName | undefined }> = {
	course: {
		title: 'Course',
		help: 'Sets the conventions as a book or a course has them.',
		kind: 'choice',
		choices: COURSE_TITLES,
		default: undefined
	}
};

/** Every convention that a course may set, with undefined for those that it leaves at the default. */
export function conventionsOf(
	course: CourseName | undefined,
	algorithm = SETTINGS.algorithm.default
): CourseConventions {
	const own = course ? COURSES[course].conventions(ALGORITHMS[algorithm]) : {};
	const settings = resolveSettings({ algorithm, ...own });
	const isSet = (name: (typeof NAMES)[number]): boolean =>
		isUsed(name, settings) && settings[name] !== SETTINGS[name].default;
	return Object.fromEntries(NAMES.map((name) => [name, isSet(name) ? settings[name] : undefined]));
}

/** How the algorithm differs from the one that the course calls by that name, if it does. */
export function caveatOf(
	course: CourseName | undefined,
	algorithm = SETTINGS.algorithm.default
): string | undefined {
	return course && COURSES[course].caveats?.[algorithm];
}

/** Whether the options give the search that the course's conventions do. */
export function followsCourse(course: CourseName, options: Partial<Settings>): boolean {
	const own = resolveSettings(options);
	const theirs = resolveSettings({ ...options, ...conventionsOf(course, options.algorithm) });
	return NAMES.every((name) => own[name] === theirs[name]);
}
