import type { Run } from '../../maps/run.ts';
import { NONE } from '../../search/space.ts';
import { spotOfNode, spotOfStep } from '../../teach/tables/roles.ts';
import type { Spot } from '../../teach/tables/roles.ts';
import type { Mention, Said, Written } from '../answer/answer.ts';
import type { Status } from '../result.ts';

/** A search, and how an answer is held against it. */
export interface Judging {
	run: Run;
	isOurs?: boolean;
	isPrinted?: boolean;
	anyTies: boolean;
	/** Whether entries with one parent may come in any order. */
	anyNeighbors?: boolean;
	/** Whether any predecessor will do that gives the node its distance. */
	anyParent?: boolean;
	/** The search's step for a row's. They differ once a goal that was left out has been put back. */
	stepOf?(row: number): number;
}

/** One of the habits in which courses differ. A column keeps to one throughout. */
export interface Reading {
	/** 1 if a row shows how things stood before its step. */
	lag?: number;
	/** What is added to a count, such as -1 where it begins at 0. */
	offset?: number;
	/** The closed set holds all that was reached, the queue all that is not settled, or a distance is f. */
	as?: 'reached' | 'unsettled' | 'f';
}

/** Something wrong beside a step whose node is right. */
export interface Fault {
	diagnosis:
		| 'wrong-number'
		| 'wrong-queue'
		| 'wrong-closed'
		| 'wrong-route'
		| 'wrong-class'
		| 'stopped-early';
	explanation: string;
	/** What belongs in the cell. */
	right?: string;
}

/** A number of the student's own, from which the rest of the answer may follow. */
export interface Belief {
	place: number;
	/** It holds from the end of this step. Left out, it is what the node has when it is taken. */
	step?: number;
	measure: 'g' | 'h' | 'f';
	number: Written;
	parent?: number;
}

/** What came of checking one thing that an answer says, or leaves out. */
export interface Verdict {
	said?: Said;
	/** What it belongs to: "the distances". For one that is unchecked, what to report, if anything. */
	part: string;
	status: Status;
	/** 0 is the state before any step. */
	step: number;
	/** Put in words only when it is asked for, as most verdicts serve a guess. */
	fault?: () => Fault;
	/** The place that a fault is about. */
	place?: number;
	/** Faults with the same `slip` are one error, repeated. */
	slip?: string;
	/** For a list that is wrong: the share of it that is right. */
	fit?: number;
	/** How many rows are missing. */
	rows?: number;
	/** Numbers beside its nodes, which are checked with all the others. */
	claims?: Claim[];
	beliefs?: Belief[];
}

/** A number that an answer gives for an entry. */
export interface Claim {
	said: Said;
	step: number;
	entry: number;
	number: Written;
	/** Claims of one kind must all be read the same way. */
	kind: string;
	/** "In the queue after step 2, ", or nothing for the node taken. */
	where: string;
	/** The list that it stands in, if any: "the queues". */
	part?: string;
	/** For an entry that is waiting: the step after which it was. */
	waitsAfter?: number;
}

export function claimsOf(
	numbers: Written[],
	scope: string,
	about: Omit<Claim, 'number' | 'kind'>
): Claim[] {
	return numbers.map((number) => {
		const alike = numbers.filter(({ label }) => label === number.label);
		const kind = `${scope} ${number.label} ${alike.indexOf(number)} ${alike.length}`;
		return { ...about, number, kind };
	});
}

export const isWrong = ({ status }: Verdict): boolean => status === 'wrong';

export function firstFault(verdicts: Verdict[]): Verdict | undefined {
	let first: Verdict | undefined;
	for (const it of verdicts) if (isWrong(it) && it.step < (first?.step ?? Infinity)) first = it;
	return first;
}

/** Whether a mention means the entry. Only our own tables always say its line and its side. */
export function means({ run, isOurs }: Judging, mention: Mention, entry: number): boolean {
	const { trace, space, ancestry } = run;
	const { place, line, isBackward, path } = mention;
	const node = trace.node[entry];
	const placeOf = (it: number): number => space.world.placeOf(trace.node[it]);
	return (
		placeOf(entry) === place &&
		(!path || path.join() === trace.lineage(entry).map(placeOf).join()) &&
		((!isOurs && line === undefined) || line === space.line(node)) &&
		((!isOurs && !isBackward) || Boolean(isBackward) === ancestry.isBackward(entry))
	);
}

/** The search's step for the row that something stands in. */
export function rowStep({ run, stepOf }: Judging, { step }: Said): number {
	return step === undefined ? run.length : (stepOf?.(step) ?? step);
}

/** What a cell of a row speaks of: the entry that the row's step takes, if that is at its node. */
export function spotOfRow(judging: Judging, said: Said): Spot {
	const { run } = judging;
	const step = Math.min(rowStep(judging, said), run.length);
	const taken = spotOfStep(run, step);
	if (!said.node) return step === 0 ? { step, node: run.space.start, entry: 0 } : taken;
	const isTaken =
		said.step !== undefined && step > 0 && run.space.world.placeOf(taken.node) === said.node.place;
	return isTaken ? taken : spotOfMention(judging, said.node, step);
}

/** A station that is named without its line stands for the line that reaches it most cheaply. */
export function spotOfMention(
	{ run, isOurs }: Judging,
	{ place, line }: Mention,
	step: number
): Spot {
	const { space, trace } = run;
	const nodes = space.world.nodesAt(place);
	if (nodes.length === 1) return spotOfNode(run, nodes[0], step);
	const spots = nodes
		.filter((node) => space.line(node) === line || (!isOurs && line === undefined))
		.map((node) => spotOfNode(run, node, step));
	const reached = spots.filter(({ entry }) => entry !== NONE);
	reached.sort((a, b) => trace.g[a.entry] - trace.g[b.entry]);
	return reached[0] ?? spots[0] ?? { step, node: nodes[0], entry: NONE };
}

export function mentionName({ space }: Run, { place, line, isBackward, path }: Mention): string {
	if (path) return path.map(space.world.label).join(' → ');
	return `${space.world.label(place)}${line ? ` (${line})` : ''}${isBackward ? ' from goal' : ''}`;
}

export function afterStep(step: number): string {
	return step === 0 ? 'before the first step' : `after step ${step}`;
}
