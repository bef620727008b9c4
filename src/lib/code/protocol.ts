/** What passes between TypeScript and the observer, as JSON. Nodes are numbered from 0. */
import type { Explored, OtherRun, ShownRun, Which } from './own/protocol.ts';

/** A graph or a grid with a trip, as the observer hands it to a program. */
export interface Task {
	names: string[];
	/** By node, in order. */
	arcs: Arc[][];
	h: number[];
	start: number;
	goal: number | null;
	/** On a grid, node y × width + x is the cell x,y. */
	grid?: { width: number; walls: number[] };
	/** Only on the file's own graph: the nodes that its dictionary has no key for. */
	keyless?: number[];
}

export type Arc = [to: number, cost: number];

/** How a function is called. TypeScript reads these fields, and hands the whole of it back. */
export interface Binding {
	/** "a_star", "Graph.bfs", or SCRIPT. */
	function: string;
	line: number;
	parameters: string[];
	/** What each parameter, attribute or global is given: "start", "h", "dict:pairs". */
	roles: Record<string, string>;
	/** What its nodes are: "name", "letter", "number", "number-from-1", "row-column" and so on. */
	naming: string;
	/** Where steps come from. With `none`, only the answer can be judged. */
	steps: 'walks' | 'frontier' | 'calls' | 'none';
	/** Whether its frontier gives up its least entry, and not its first or its last. */
	isRanked: boolean;
	takesGrid: boolean;
	/** It goes from the top left corner of a square grid to the bottom right. */
	isCornered: boolean;
	takesGoal: boolean;
	takesCosts: boolean;
	takesH: boolean;
	/** Whether the file's own graph has a node that is only ever a neighbour. */
	lacksKeys: boolean;
	/** It follows every edge both ways. */
	isTwoWay: boolean;
	/** Its start and its goal are both written into it, so they cannot be the same. */
	hasFixedEnds: boolean;
	/** Whether it has a `return` that gives more than a way to say that there is no route. */
	returnsAnswer: boolean;
	/** The parts of its answer that it calls a route and a cost. */
	routeKey: string | null;
	costKey: string | null;
	/** Why a failure may be the binding's and not the program's. */
	doubt: string | null;
}

/** The function of a file whose search is a loop at its top level. */
export const SCRIPT = '<file>';

/** How a run ended, and on which line. `raised` is a `raise` of the program's own. */
export type Ending = { line: number } & (
	| { kind: 'returned' }
	| { kind: 'crashed' | 'raised'; error: string; message: string }
	| { kind: 'limit'; limit: 'lines' | 'steps' | 'time' | 'memory' | 'waiting' }
);

/** A piece of what was returned, stored or printed, in every way that it can be read. */
export interface Part {
	nodes?: number[];
	number?: number;
	flag?: boolean;
	/** By node. */
	numbers?: (number | null)[];
	parents?: (number | null)[];
}

export interface Observation {
	/** The nodes expanded. The last take of the goal may be missing. */
	order: number[];
	ending: Ending;
	/** By where it was found: "return.0", "self.dist", "print 12". */
	answer: Record<string, Part>;
	/** A missing module that the run called. */
	missing: string | null;
	detail?: Detail;
}

export interface Case {
	task: Task;
	observation: Observation;
}

/** A line that ran, with what had changed and what was printed by the time that it was done. */
export interface LineRun {
	line: number;
	/** Variables as text. Null is one that is gone. */
	changed?: Record<string, string | null>;
	printed?: string;
}

export interface Detail {
	lines: LineRun[];
	/** Whether more lines ran than were kept. */
	isCut: boolean;
	/** Whether it printed more than was kept. */
	isOutputCut: boolean;
	events: Sighting[];
	/** The name of their frontier, if they have one. */
	frontier: string | null;
	returned: string | null;
}

/** `at` is an index into `lines`. */
export type Sighting = { at: number; line: number } & (
	| { kind: 'walk' | 'take' | 'hold'; node: number }
	| { kind: 'frontier'; joined: SeenEntry[]; left: number[]; order: number[] }
);

export interface SeenEntry {
	id: number;
	node: number;
	g?: number;
	h?: number;
	priority?: number;
	/** The line that queued it, as an index into `lines`. */
	at?: number;
}

export type Job =
	| {
			job: 'open';
			source: string;
			function?: string;
			roles?: Record<string, string>;
			input?: string;
			needsMap?: boolean;
	  }
	| (Which & {
			job: 'explore';
			goal: number;
			bound: number;
			cost: number | null;
			measure: number | null;
	  })
	| (Which & { job: 'starts'; starts: number[] })
	| { job: 'run'; source: string; binding: Binding; tasks: Task[]; lines: number; detail: boolean }
	| { job: 'alone'; source: string; input?: string }
	| { job: 'graph'; source: string; variable?: string };

export interface SyntaxFault {
	syntax: { line: number; message: string };
}

export interface Answers {
	open:
		| SyntaxFault
		| {
				functions: string[];
				searches: string[];
				wantsInput: boolean;
				/** How the file ended, run as it is. */
				ending: Ending;
				function: string;
				/** Its runs on the file's own data. */
				runs: ShownRun[];
				/** Null unless it fits. */
				binding: Binding | null;
				own: Task | null;
				tried: {
					function: string;
					roles: Record<string, string>;
					ending: Ending | null;
					missing?: string | null;
				}[];
		  };
	explore: Explored;
	starts: OtherRun[];
	/** Cut short after a run that reaches a limit. */
	run: Observation[];
	alone: SyntaxFault | { ending: Ending; detail: Detail; loops: number[] };
	graph:
		| SyntaxFault
		| {
				own: Task | null;
				name: string;
				others: string[];
				ending: Ending;
				isEdgeList?: boolean;
				terrain?: number[] | null;
		  };
}
