/** What the observer reports of a search that ran on its file's own data. */
import type { Arc, Detail, Ending } from '../protocol.ts';

export interface OwnRun {
	function: string;
	line: number;
	/** Each state as text. Elsewhere a state is an index into this, and 0 is the start. */
	states: string[];
	boards: (string[][] | null)[];
	/** The parent is the entry that was current when this one joined. `at` is in `detail.lines`. */
	entries: { state: number; parent: number | null; at: number; line: number }[];
	/** Every take, those of stale entries too. Empty if its steps were not seen. */
	steps: { entry: number; line: number; at: number; left: number[] }[];
	numbers: Column[];
	/** The state that it calls its goal. */
	goal: number | null;
	/** By each state taken: where a move leads, and the numbers that come with it. */
	successors: { name: string; moves: Record<number, number[][]> } | null;
	answer: OwnAnswer | null;
	/** The name of its frontier. A recursion has none. */
	frontier: string | null;
	/** Whether it takes from a heap, which orders tuples by their first item. */
	isHeap: boolean;
	/** Whether that first item is the state itself, as it is after `queue.put(state, priority)`. */
	isRankedByState: boolean;
	/** Whether it started again. Only the last round is reported. */
	hasRounds: boolean;
	/** Whether it went on after the last step that was followed. */
	isCut: boolean;
	ending: Ending;
	/** A module that it imports, which is missing here or is only a stand-in. */
	lacks: string | null;
}

export interface ShownRun extends OwnRun {
	detail: Detail;
	/** How the whole file ended. */
	fileEnding: Ending;
}

/** A number that every entry has: in it, in a table beside it, or from a function of its state. */
export interface Column {
	name: string;
	/** By entry, as it joined. */
	values: number[];
	/** By entry: what it had become when the entry left, if it had changed. */
	later?: Record<number, number>;
	isNamedH: boolean;
	isFirst?: boolean;
	/** Which function gives it. */
	measure?: number;
}

export interface OwnAnswer {
	/** Each list of states that it returned. */
	routes: number[][];
	/** A list with an item for each move. `areNamed` is null if the moves' names are not known. */
	moves: { count: number; areNamed: boolean | null } | null;
	numbers: number[];
	/** It returned a way to say that there is no route, or nothing at all. */
	isNothing: boolean;
	/** It returned only True, False or None. */
	isFlag: boolean;
	/** From its last step on. */
	printed: { hasRoute: boolean; listsOthers: boolean; numbers: number[]; hasMore: boolean };
}

/** The states around the start and the goal. Those of the run keep their numbers. */
export interface Explored {
	states: string[];
	arcs: Arc[][];
	h: number[] | null;
	/** Whether it holds every route that costs less than the bound. */
	isWhole: boolean;
	/** Whether the search can be called with another start. */
	canRestart: boolean;
}

export interface OtherRun extends OwnRun {
	/** Among the states explored. */
	start: number;
	/** As the program would write it. */
	startText: string;
}

/** Which run of which search a job is about. */
export interface Which {
	source: string;
	input?: string;
	function: string;
	run: number;
}
