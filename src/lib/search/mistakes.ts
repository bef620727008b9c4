import type { Algorithm } from './algorithm.ts';
import { cheapestWins } from './conventions/cheapest-wins.ts';
import { FIRST_WINS, SEEN } from './conventions/first-wins.ts';
import { NEW } from './conventions/policy.ts';
import type { Policy, Reason } from './conventions/policy.ts';
import { outOfTurn } from './out-of-turn.ts';
import type { Draft } from './pseudocode.ts';
import { NONE } from './space.ts';

/** A wrong idea about A* or Dijkstra's algorithm: a small change to it, run in the same loop. */
export interface Mistake {
	title: string;
	/** What the student does: "The student stops as soon as…". */
	does: string;
	/** Why that is wrong, and what to do, in words that teach. */
	lesson: string;
	/** Whether only A* can be misread in this way. */
	needsH?: true;
	/** Words in the right pseudocode, and what the student has in their place. */
	code?: [right: string | RegExp, wrong: string];
	change: Partial<Algorithm>;
}

const OVERWRITTEN: Reason = {
	kind: 'update',
	name: 'overwritten',
	because: ({ path, rival }) => `for ${path.g}, and wrote that over ${rival.g} without comparing`
};

const NEWEST_PATH: Policy = {
	...FIRST_WINS,
	decide: ({ trace }, parent, _node, _g, rival) =>
		rival === NONE ? NEW : trace.wasTakenBy(rival, parent) ? SEEN : OVERWRITTEN,
	tests: [
		['m is closed: skip it', 'skip'],
		['m is open: set its g to g′', 'update']
	],
	rules: ['Keep one entry a node, and replace it with each new path.']
};

const TABLE = {
	'early-goal': {
		title: 'Stops when the goal is queued',
		does: 'stops as soon as the goal is queued',
		lesson:
			'The first path to the goal need not be the cheapest. The goal waits in the queue like any node, and the search ends only when it is taken.',
		code: ['n ← take', 'n ← the goal if it is open, else take'],
		change: outOfTurn(
			'it is the goal',
			({ space }) =>
				(node) =>
					space.isGoal(node)
		)
	},
	'never-updates': {
		title: 'Never updates',
		does: 'keeps the first path to a waiting node',
		lesson:
			'A node in the queue is not settled yet. When a cheaper path to it is found, lower its g and change its parent.',
		change: { policy: () => FIRST_WINS }
	},
	overwrites: {
		title: 'Overwrites without comparing',
		does: 'keeps the newest path to a waiting node, without comparing',
		lesson:
			'A new path replaces the old one only if it is cheaper. Compare the two values of g, and keep the lower.',
		change: { policy: () => NEWEST_PATH }
	},
	'walks-on': {
		title: 'Walks on to a neighbour',
		does: 'takes the best waiting neighbour of the last node, while it has one',
		lesson:
			'The search does not walk. Each step takes the best entry of the whole queue, even if that is far from the last node.',
		code: ['n ← take', 'n ← n’s best open neighbour, else take'],
		change: outOfTurn('it is a neighbour of the last node', (search, last) => {
			const moves = last === NONE ? [] : search.movesFrom(last, false).list();
			const beside = new Set(moves.filter(({ cost }) => cost < Infinity).map(({ to }) => to));
			return (node) => beside.has(node);
		})
	},
	'last-edge': {
		title: 'Counts only the last edge',
		does: 'uses the last edge’s cost in place of g',
		lesson:
			'g is the cost of the whole path from the start. Add the edge’s cost to the g of the node that you came from.',
		code: ['g(n) + cost', 'cost'],
		change: { carriedCost: () => 0 }
	},
	'h-alone': {
		title: 'Goes by h alone',
		does: 'orders the queue by h alone',
		lesson:
			'That is greedy search. A* takes the least f = g + h, so that the cost so far counts too.',
		needsH: true,
		change: { priority: 'h', f: (_g, h) => h }
	},
	'g-alone': {
		title: 'Goes by g alone',
		does: 'orders the queue by g alone',
		lesson:
			'That is Dijkstra’s algorithm. A* takes the least f = g + h, so that the estimate of the rest counts too.',
		needsH: true,
		change: { priority: 'g', f: (g) => g, isInformed: true }
	},
	'h-piles-up': {
		title: 'Lets h pile up',
		does: 'adds the edge’s cost and h to the parent’s f',
		lesson:
			'The parent’s f already holds the parent’s h, which is no part of the path. Add the edge’s cost to the parent’s g, and then add the new node’s h once.',
		needsH: true,
		code: ['g(n) + cost', 'f(n) + cost'],
		change: { carriedCost: ({ order }, entry) => order.f(entry) }
	},
	'parents-h': {
		title: 'Uses the parent’s h',
		does: 'adds the parent’s h to g, in place of the node’s own',
		lesson:
			'h estimates the cost from the node itself to the goal. Use the h of the node that you are adding, not of the one that you came from.',
		needsH: true,
		code: [/h from open$/, 'h(parent) from open'],
		change: { estimatedAt: 'parent' }
	}
} satisfies Record<string, Mistake>;

export type MistakeName = keyof typeof TABLE;
export const MISTAKES: Record<MistakeName, Mistake> = TABLE;

/** The mistakes that can be made in an algorithm. */
export function mistakesIn({ uses, priority }: Algorithm): MistakeName[] {
	const names = uses.includes('mistake') ? (Object.keys(MISTAKES) as MistakeName[]) : [];
	return names.filter((name) => priority === 'f' || !MISTAKES[name].needsH);
}

/** The algorithm as a student with this idea has it: one entry a node, and none reopened. */
export function withMistake(right: Algorithm, name: MistakeName): Algorithm {
	const { does, lesson, code, change } = MISTAKES[name];
	const miswritten = (line: Draft): Draft =>
		line && code ? [line[0], line[1].replace(...code), line[2]] : line;
	return {
		...right,
		uses: right.uses.filter((it) => it === 'ties' || it === 'weight' || it === 'mistake'),
		policy: () => cheapestWins(false),
		findsCheapest: () => false,
		blindSpot: `This run ${does}. ${lesson}`,
		pseudocode: (context) => right.pseudocode(context).map(miswritten),
		...change
	};
}
