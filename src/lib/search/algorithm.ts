import type { Steps } from './best-first.ts';
import type { Conventions } from './conventions/options.ts';
import type { Policy, Reason } from './conventions/policy.ts';
import type { OpenQueue } from './open-queue.ts';
import type { Favoured } from './out-of-turn.ts';
import type { Context, Draft } from './pseudocode.ts';
import type { Search, Traits } from './search.ts';

/** All that there is to know about an algorithm. Nothing outside its file asks which one it is. */
export interface Algorithm extends Traits {
	title: string;
	/** As it stands in a sentence: "breadth-first search". */
	name: string;
	/** Its heading in a list of algorithms. */
	family: 'Cheapest route' | 'Fewest edges' | 'Depth first' | 'Follow the estimate';
	/** Which entry it takes next, in words for a beginner. They follow "At each step, it takes". */
	takes(settings: Conventions, hasGoal: boolean): string;
	/** The lesson that explains it, by its file's name. */
	lesson: string;

	/** The conventions that it heeds, besides `neighbors`, `negative` and `maxSteps`. */
	uses: readonly (keyof Conventions | 'mistake')[];
	readsAsUpdate?: readonly Conventions['duplicates'][];
	policy(settings: Conventions): Policy;
	steps(search: Search, open: OpenQueue): Steps;
	/** The nodes that it takes ahead of their turn, if there are any, and why. */
	jumpsQueue?: { because: string; favoured: Favoured };
	/** Why it throws out entries as a step ends, if it does. */
	discards?: Reason;

	/** Whether its route is a cheapest one, given an admissible h and no negative cost. */
	findsCheapest(settings: Conventions): boolean;
	/** Whether its route has the fewest edges. */
	findsFewestEdges?: true;
	/** Why its route may be dear, if that is in its nature and it does not count edges. */
	blindSpot?: string;
	/** Whether it may end with no route although there is one. */
	mayMissRoute?: true;
	/** What it does about a goal, if it does not stop on taking one. */
	atGoal?: 'notes it' | 'expands it' | 'meets it halfway';
	/** Whether it starts again under a higher bound. */
	hasRounds?: true;
	/** Whether books show it as a table of each node's distance. */
	hasDistanceTable?: true;

	pseudocode(context: Context): Draft[];
	/** What someone who works it by hand must be told, besides its conventions. */
	rules(settings: Conventions): string[];
	/** Why it ended, as a clause, where that is not that it took a goal or its queue was empty. */
	whyEnded?(
		search: Search,
		show: (value: number) => string,
		name: (entry: number) => string
	): string | undefined;
	/** What follows from taking a goal, as a clause, if that does not end it. */
	afterGoal?(cost: string): string;
	/** Why it never took an entry that was waiting when it ended, if it has a reason of its own. */
	whyLeftWaiting?(search: Search, entry: number, show: ShowApart): string | undefined;
	/** Why it ran out before reaching some node, if not because no path leads there. */
	whyUnreached?(search: Search): string | undefined;

	/** The numbers that it keeps beside its queue, as they stood after a step. */
	figures?(search: Search, step: number): Figure[];
	/** The cost of the best route that it knew after a step, if it goes on past the first. */
	bestAfter?(search: Search, step: number): number | undefined;
	/** For a search from both ends: the entry of the other side that this one met in a step. */
	metBy?(search: Search, entry: number, step?: number): number | undefined;
	/** What its result holds besides a route. The names are public. */
	findings?<S, C>(search: Search, words: Words<S, C>): Findings<S, C>;
}

/** Shows two numbers with enough digits to tell them apart. */
export type ShowApart = (a: number, b: number) => string[];

/** A bound, a limit, a pass. Its value is undefined while there is none yet. */
export interface Figure {
	name: string;
	value: number | undefined;
	isCost?: boolean;
}

/** The caller's own name for an entry's node, and for a cost. */
export interface Words<S, C> {
	state(entry: number): S;
	cost(value: number): C;
}

export interface Findings<S, C> {
	/** For `level-order`: the nodes taken at each depth. */
	levels?: S[][];
	/** The bound of each round of deepening, or the cost of each route that branch and bound found. */
	bounds?: (C | number)[];
	/** For `depth-limited`: whether the limit cut any path. */
	cutOff?: boolean;
	/** For `bellman-ford`: the nodes round the negative cycle that ended it. */
	cycle?: S[] | null;
}
