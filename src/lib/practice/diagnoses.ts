import type { Run } from '../maps/run.ts';
import { NEIGHBOR_ORDERS } from '../search/conventions/neighbors.ts';
import { LOWER_H } from '../search/conventions/ties.ts';
import { compareCosts, isCheaper } from '../search/costs.ts';
import { NONE } from '../search/space.ts';
import { Fate } from '../search/trace.ts';
import type { Moment } from '../teach/moment.ts';
import { capitalised, frontierName, nameOf } from '../teach/naming.ts';
import { priorityInWords } from '../teach/take-sentence.ts';

/** A wrong pick of a place that is in the queue. */
export interface Slip {
	run: Run;
	/** How things stood just before the step. */
	before: Moment;
	/** The open entries that will not be dropped, in the order that they would come off. */
	queue: number[];
	/** The first of them at the place picked, and the entry that the step really takes. */
	picked: number;
	right: number;
}

/** What is wrong with a pick. If that would give away the right one, the hint says less. */
type Cause = { cause: string; hint?: string } | undefined;

/** Each gives the cause if it fits. The first that fits is the diagnosis. */
const DIAGNOSES = {
	'goal-on-generate': goalOnGenerate,
	'wrong-tie': wrongTie,
	'lowest-h': lowestH,
	'lowest-g': lowestG,
	'cheapest-edge': cheapestEdge,
	'missed-update': missedUpdate
};

export type QueueDiagnosis = keyof typeof DIAGNOSES | 'unknown';

interface Told {
	diagnosis: QueueDiagnosis;
	explanation: string;
	hint: string;
}

export function diagnose(slip: Slip, ruledOut?: Set<string>): Told {
	const told = (diagnosis: QueueDiagnosis, { cause, hint = cause }: NonNullable<Cause>): Told =>
		diagnosis === 'wrong-tie'
			? { diagnosis, explanation: cause, hint }
			: {
					diagnosis,
					explanation: `${cause} ${contrast(slip)}`,
					hint: `${hint} ${rule(slip.run)}.`
				};
	const { run, picked, right } = slip;
	// Costs are no reason to pick from the beam's next level.
	const isEarly =
		run.algorithm.frontier === 'heap' && run.order.stage(picked) !== run.order.stage(right);
	for (const [diagnosis, explain] of Object.entries(DIAGNOSES)) {
		const isOut =
			ruledOut?.has(diagnosis) || (isEarly && (explain === lowestG || explain === cheapestEdge));
		const cause = isOut ? undefined : explain(slip);
		if (cause) return told(diagnosis as QueueDiagnosis, cause);
	}
	return told('unknown', placeInQueue(slip));
}

/** "A* takes the lowest f" */
function rule({ algorithm, settings }: Run): string {
	const { frontier, priority, stage } = algorithm;
	const who = `${settings.weight === 1 ? '' : 'weighted '}${algorithm.name}`;
	const what = {
		queue: 'the entry that has waited longest',
		stack: 'the top of the stack',
		heap: `the lowest ${priority}${stage ? ` of the ${stage.name}` : ''}`
	};
	return `${capitalised(who)} takes ${what[frontier]}`;
}

/** "A* takes the lowest f: Sibiu, with f = 140 + 253 = 393." */
export function rightChoice(before: Moment, entry: number): string {
	const { run } = before;
	const numbers =
		run.algorithm.frontier === 'heap' ? `, with ${priorityInWords(before, entry)}` : '';
	return `${rule(run)}: ${nameOf(run, entry)}${numbers}.`;
}

/** The right choice, and what the pick had against it. */
function contrast({ run, before, picked, right }: Slip): string {
	const choice = rightChoice(before, right);
	if (run.algorithm.frontier !== 'heap') return choice;
	return `${choice} ${nameOf(run, picked)} has ${priorityInWords(before, picked)}.`;
}

function goalOnGenerate(slip: Slip): Cause {
	const { run, picked, right } = slip;
	if (!run.space.isGoal(run.trace.node[picked]) || run.order.isTied(picked, right))
		return undefined;
	if (run.ancestry.isBackward(picked)) return undefined;
	return {
		cause: `${nameOf(run, picked)} is the goal, but being in the ${frontierName(run)} is not enough: it has to wait its turn.`
	};
}

function wrongTie({ run, before, picked, right }: Slip): Cause {
	const { trace, order, algorithm } = run;
	if (!order.isTied(picked, right)) return undefined;
	const [mine, theirs] = [nameOf(run, picked), nameOf(run, right)];
	const value = `${algorithm.priority} = ${before.brief(order.f(right))}`;
	const criterion = order.settledBy(right, picked);
	const numbers =
		criterion === LOWER_H
			? `, ${before.brief(trace.h[right])} against ${before.brief(trace.h[picked])}`
			: '';
	return {
		cause: `${mine} and ${theirs} tie at ${value}. Here the tie goes to ${theirs}, which ${criterion.beatsOne}${numbers}.`,
		hint: `${mine} ties for first at ${value}, but the tie goes to ${criterion.winner}.`
	};
}

/**
 * An entry at the place picked that has the least value of these, if there is one. A value that the
 * right entry shares explains nothing: where all edges cost 1, each is the cheapest.
 */
function goesBy(
	{ before, picked, right }: Slip,
	entries: number[],
	valueOf: (entry: number) => number
): number | undefined {
	const least = entries.reduce((low, entry) => Math.min(low, valueOf(entry)), Infinity);
	const isLeast = (entry: number): boolean => compareCosts(valueOf(entry), least) === 0;
	if (isLeast(right)) return undefined;
	return entries.find((it) => before.placeOf(it) === before.placeOf(picked) && isLeast(it));
}

function lowestH(slip: Slip): Cause {
	const { run, before, queue } = slip;
	const { h } = run.trace;
	const entry = goesBy(slip, queue, (it) => h[it]);
	if (entry === undefined) return undefined;
	return {
		cause: `${nameOf(run, entry)} has the lowest h, ${before.brief(h[entry])}, which is how greedy search chooses.`
	};
}

function lowestG(slip: Slip): Cause {
	const { run, before, queue } = slip;
	const entry = goesBy(slip, queue, (it) => run.trace.g[it]);
	if (entry === undefined) return undefined;
	return {
		cause: `${nameOf(run, entry)} has the lowest g, ${before.brief(run.trace.g[entry])}, which is how Dijkstra’s algorithm chooses.`
	};
}

/** Either the cheapest edge on from the last node, or the cheapest into any waiting node. */
function cheapestEdge(slip: Slip): Cause {
	const { run, before, queue } = slip;
	const { g, parent, node } = run.trace;
	const last = before.current;
	if (last === NONE) return undefined;
	const onward = new Map<number, number>();
	for (const { to, cost } of run.movesFrom(last).list()) {
		onward.set(to, Math.min(cost, onward.get(to) ?? Infinity));
	}
	const fromLast = (entry: number): number => onward.get(node[entry]) ?? Infinity;
	const beside = queue.filter((entry) => fromLast(entry) < Infinity);
	// The only way on is not a choice of edge.
	const next = beside.length > 1 ? goesBy(slip, beside, fromLast) : undefined;
	if (next !== undefined) {
		return {
			cause: `${nameOf(run, next)} is along the cheapest edge on from ${nameOf(run, last)}, ${before.brief(fromLast(next))}, but one edge does not decide.`
		};
	}
	const lastEdge = (it: number): number => (parent[it] === NONE ? Infinity : g[it] - g[parent[it]]);
	const entry = goesBy(slip, queue, lastEdge);
	if (entry === undefined || parent[entry] === NONE) return undefined;
	return {
		cause: `The edge from ${nameOf(run, parent[entry])} to ${nameOf(run, entry)}, ${before.brief(lastEdge(entry))}, is the cheapest into a waiting node, but one edge does not decide.`
	};
}

/** The pick would be right if every entry ahead of it had been left as it was before its update. */
function missedUpdate(slip: Slip): Cause {
	const { run, before, queue, picked, right } = slip;
	const { trace, order, algorithm, ancestry } = run;
	// There, an entry's place in line does not depend on the path to it.
	if (algorithm.frontier === 'queue' || algorithm.stage) return undefined;
	const ahead = queue.slice(0, queue.indexOf(picked)).filter((it) => !run.order.isTied(it, picked));
	const keyOf = (it: number): number =>
		ancestry.isBackward(it) ? ~trace.node[it] : trace.node[it];
	const wanted = new Set(ahead.map(keyOf));
	const wasClosed = (entry: number): boolean =>
		trace.fate[entry] === Fate.Expanded && !trace.isOpenAt(entry, before.step);
	const isOutdone = (entry: number): boolean =>
		wasClosed(entry)
			? before.closedCount > 0
			: order.compare(entry, picked) > 0 || run.order.isTied(entry, picked);

	const olds = new Map<number, number[]>();
	for (let entry = trace.roundAt(before.step).firstEntry; entry < before.size; entry++) {
		if (!wanted.has(keyOf(entry)) || trace.fate[entry] === Fate.Cut || !isOutdone(entry)) continue;
		if (!olds.get(keyOf(entry))?.push(entry)) olds.set(keyOf(entry), [entry]);
	}
	const oldOf = (entry: number): number | undefined =>
		olds.get(keyOf(entry))?.findLast((old) => old < entry);
	if (ahead.some((it) => oldOf(it) === undefined)) return undefined;

	const old = oldOf(right)!;
	const reached = `${nameOf(run, right)} was reached again through ${nameOf(run, trace.parent[right])}`;
	const isLowered = algorithm.priority && isCheaper(trace.g[right], trace.g[old]);
	if (!isLowered && algorithm.frontier === 'heap') return undefined;
	const change = isLowered
		? `lowered its g from ${before.brief(trace.g[old])} to ${before.brief(trace.g[right])}`
		: 'moved it up the stack';
	return {
		cause: `${reached}, which ${change}${wasClosed(old) ? ' and reopened it' : ''}.`,
		hint: `${nameOf(run, picked)} would be next, had another node not been reached again.`
	};
}

/** Facts alone, for a slip whose cause does not show. */
function placeInQueue({ run, before, queue, picked, right }: Slip): NonNullable<Cause> {
	const { trace, order, algorithm, settings } = run;
	const name = nameOf(run, picked);
	const isHeap = algorithm.frontier === 'heap';
	if (algorithm.stage && order.stage(picked) > order.stage(right)) {
		const { name: stage } = algorithm.stage;
		return {
			cause: `${name} is in ${stage} ${order.stage(picked)}, and ${stage} ${order.stage(right)} is not finished.`
		};
	}
	const keptTurn = [picked, right].some((entry) => trace.turnOf(entry) !== entry);
	if (!isHeap && !keptTurn && trace.parent[picked] === trace.parent[right]) {
		const inOrder = `neighbours go ${NEIGHBOR_ORDERS[settings.neighbors].words}`;
		const from = nameOf(run, trace.parent[right]);
		return {
			cause: `${name} and ${nameOf(run, right)} are both neighbours of ${from}, and ${inOrder}.`,
			hint: `${name} is a neighbour of ${from}, but ${inOrder}.`
		};
	}
	const cause = `${name} is waiting, but it is number ${queue.indexOf(picked) + 1} in the ${frontierName(run)}.`;
	return {
		cause,
		hint: isHeap ? `${name} has ${priorityInWords(before, picked)}, and another has less.` : cause
	};
}
