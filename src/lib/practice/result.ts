// What comes of checking an answer. It is plain data, so that a worker can send it.
import type { MistakeName } from '../search/mistakes.ts';
import type { LayoutName } from '../teach/tables/layouts.ts';
import type { Column, Table } from '../teach/tables/table.ts';
import type { Alternative } from './alternatives.ts';
import type { Diagnosis } from './judge.ts';

export type Status = 'right' | 'wrong' | 'unchecked';

export interface CheckedCell {
	/** As it was written. */
	text: string;
	status: Status;
	/** For a wrong cell: what belongs there, which may be nothing. */
	right?: string;
	/** For a wrong cell: whether it follows from an earlier slip, and so keeps its mark. */
	isCarried?: boolean;
}

/** What a column is taken for. `place` is for a column that is all about one node. */
export interface ColumnRole {
	role: Column['role'] | 'ignored';
	place?: number;
}

/** A table as it was understood. One that was written sideways has been turned. */
export interface CheckedTable {
	layout: LayoutName;
	rowsAre: Table['rowsAre'];
	/** `title` is the role in words: "Distance of M". */
	columns: (ColumnRole & { heading: string; title: string })[];
	rows: CheckedCell[][];
	/** All that a column of this table could be said to be. */
	choices: (ColumnRole & { title: string })[];
}

/** The roles that the user insists on, by table and then by column of `Check.tables`. */
export type ForcedRoles = (ColumnRole | null | undefined)[][];

/** One part of an answer: "the order of expansion", "the distances", "the column "Remarks"". */
export interface Finding {
	part: string;
	status: Status;
}

export interface Mark {
	earned: number;
	outOf: number;
}

/** A wrong idea that gives the whole of an answer. */
export interface NamedMistake {
	name: MistakeName;
	/** What the student does, and why that is wrong. */
	sentence: string;
	/** The step at which it parts from the right search. */
	step: number;
}

/** Nodes are given as places. */
export type Check = {
	/** The order of expansion that the answer gives. It is empty if the answer gives none. */
	answer: number[];
	/** "Right." or "Step 3 is the first wrong one." */
	headline: string;
	/** What was checked, or else what is wrong with the first wrong step. */
	explanation: string;
	findings: Finding[];
	/** The parts that were passed over. */
	unchecked: string[];
	/** Empty for an answer in running text. */
	tables: CheckedTable[];
	mistakes: NamedMistake[];
	mark: Mark;
} & (
	| { correct: true }
	| {
			correct: false;
			/** The first wrong step, from 1. */
			step: number;
			expected: number[];
			diagnosis: Diagnosis;
			/** Whether the fault lies in what stands beside the step's node: a number, a queue. */
			isNodeRight: boolean;
			/** The place that such a fault is about. */
			place?: number;
			/** Whether the answer is the route found, and not the order of expansion. */
			isPath: boolean;
			alternatives: Alternative[];
	  }
);
