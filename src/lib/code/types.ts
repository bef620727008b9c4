import type { GraphMap, GridMap } from '../maps/model.ts';
import type { GraphFile, GridFile } from '../maps/map-file.ts';
import type { RunOptions } from '../maps/run.ts';
import type { AlgorithmName } from '../search/algorithms.ts';
import type { MistakeName } from '../search/mistakes.ts';
import type { Diagnosis } from '../practice/judge.ts';
import type { Standard } from './judging/standard.ts';
import type { OwnCall } from './own/judge.ts';
import type { Binding, Case, Ending, LineRun, Task } from './protocol.ts';

/** Corrections to the guess. */
export interface Choices {
	function?: string;
	algorithm?: AlgorithmName;
	/** By the name of a parameter, attribute or global: a key of `ROLES`. */
	roles?: Record<string, string>;
	/** The lines that `input()` reads. */
	input?: string;
	/** Whether it is to run on a map, even if its own states would be the better thing to show. */
	needsMap?: boolean;
}

/** What was made of a file. */
export interface Guess {
	/** The whole of it, in one line. */
	sentence: string;
	function: string;
	/** Every function that looks like a search, the likeliest first. */
	functions: string[];
	/** Every search in the file, in its order. */
	searches: string[];
	/** Whether the file stopped because `input()` had no line left to read. */
	wantsInput: boolean;
	/** What was mended in the file, or kept it from running to its search. */
	notes: string[];
	algorithm: AlgorithmName;
	roles: Record<string, string>;
	takes: 'graph' | 'grid' | 'states';
}

/** A file whose search can be called. */
export interface Program {
	kind: 'bound';
	source: string;
	guess: Guess;
	/** The file's own graph or grid, with its trip. */
	ownMap?: GraphMap | GridMap;
	own?: Task;
	binding: Binding;
	standard: Standard;
	/** Whether the algorithm was given or named, and not told from how it behaves. */
	isAlgorithmKnown: boolean;
	/** Its run on the file's own data, if the file calls it. */
	ownCall?: OwnCall;
}

/** A search that takes no graph of ours, and is judged on its own run. */
export interface OwnProgram {
	kind: 'own';
	source: string;
	input?: string;
	guess: Guess;
	own: OwnCall;
	/** What its name, or the user, says that it is. */
	claimed?: AlgorithmName;
	/** How many of its runs were followed. */
	runs: number;
}

/** A file with no search that could be called. */
export interface Unbound {
	kind: 'unbound';
	functions: string[];
	reason: string;
	/** A sentence for each function that was tried. */
	tried: string[];
	/** Signatures that work. */
	signatures: string[];
	wantsInput: boolean;
}

/** An entry of their frontier. `node` is a place on the map, and `parent` is an entry's id. */
export interface CodeEntry {
	id: number;
	node: number;
	parent: number | null;
	g?: number;
	h?: number;
	priority?: number;
	/** How many lines had run before the one that queued it, if that was seen. */
	at?: number;
}

/** Step 0 is what runs before the first take. */
export interface CodeStep {
	/** The entry taken. Null in step 0, and in a file that was run alone. */
	taken: CodeEntry | null;
	joined: CodeEntry[];
	/** Entries that left without being expanded. */
	left: number[];
	/** The head of their frontier after the step, next first. */
	order: number[];
	/** Whether it looked at the node's neighbours. */
	walked: boolean;
	/** The line that took the node. */
	line: number;
	/** How many lines had run before that one. */
	takenAt?: number;
	lines: LineRun[];
}

/** A run as the page shows it. */
export interface Watched {
	steps: CodeStep[];
	ending: Ending;
	/** The ending in a sentence. */
	outcome: string;
	/** The name of their frontier, if they have one. */
	frontier: string | null;
	notes: string[];
}

/** A run on a map. `options` give the right search of the same trip. */
export interface WatchedOnMap extends Watched {
	map: GraphMap | GridMap;
	options: RunOptions;
	/** Whether their frontier gives up its least entry, and not its first or its last. */
	isRanked: boolean;
	/** The places expanded, as `run` lists them. */
	order: number[];
	/** The places of the route that it gave, if it gave one. */
	route?: number[];
	/** What it is judged by. `places` has the place of each of the task's nodes. */
	seen: Case & { places: number[] };
}

export type Part = 'order' | 'answer' | 'best' | 'others';

export interface Finding {
	part: Part;
	title: string;
	result: 'right' | 'wrong' | 'not-judged';
	reason: string;
}

export interface Verdict {
	/** `unsure` is a doubt, or an order or an answer that could not be judged. */
	verdict: 'correct' | 'wrong' | 'crashed' | 'endless' | 'unsure';
	headline: string;
	/** What went wrong, with its numbers; or what was tried. */
	explanation: string;
	/** One for each part, in order. The verdict and the headline follow from these. */
	findings: Finding[];
	/** Only when it fits every step. */
	cause?: string;
	mistake?: MistakeName;
	/** The line that queues entries, if the cause is in what it queues. */
	causeLine?: number;
	/** For a wrong step on the map that was shown. `expected` holds places. */
	step?: number;
	expected?: number[];
	diagnosis?: Diagnosis;
	line?: number;
	/** Whether the fault shows in the run that was watched. */
	isShown?: boolean;
	/** How many other graphs or starts it ran on. */
	tried: number;
	/** With `start`, which is Python, it is a start to put in the file, and `file` holds two routes. */
	counterexample?: { file: GraphFile | GridFile; explanation: string; start?: string };
	remarks: string[];
}
