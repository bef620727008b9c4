import type { Algorithm } from '../../search/algorithm.ts';
import { compareCosts, isCheaper } from '../../search/costs.ts';
import type { Task } from '../protocol.ts';

/** The best way to a node so far. */
export interface Way {
	node: number;
	g: number;
	depth: number;
	/** The least goes first, and any of equals may. */
	key: number;
}

/** One more edge, walked in a given step. */
export interface Move {
	from: Way;
	to: number;
	cost: number;
	step: number;
	h: number[];
}

/** A way to choose the next node: right, or wrong in a known way. */
export interface Rule {
	key(move: Move): number;
	/** What a better way to a waiting node changes. `blindly` takes a worse way too. */
	updates: 'all' | 'nothing' | 'cost' | 'blindly';
	reopens: boolean;
	mayStopOnSight: boolean;
}

export interface WrongStep {
	/** From 1. One past the end is a search that stopped too soon. */
	step: number;
	/** The nodes that would have been right. */
	expected: Way[];
	/** The node taken instead, if it was waiting. */
	taken?: Way;
}

export type Habit = 'repeats' | 'goes-on' | 'unreachable' | 'reopens';

export interface Followed {
	wrong?: WrongStep;
	habits: Set<Habit>;
}

export const KEYS = {
	f: ({ from, to, cost, h }) => from.g + cost + h[to],
	g: ({ from, cost }) => from.g + cost,
	h: ({ to, h }) => h[to],
	depth: ({ from }) => from.depth + 1,
	newest: ({ step }) => -step
} satisfies Record<string, Rule['key']>;

/** Every rule that keeps the algorithm's promise. None, if it is more than one pass over a queue. */
export function rulesOf(algorithm: Algorithm): Rule[] {
	const { frontier, priority, hasRounds, atGoal, mayMissRoute } = algorithm;
	if (hasRounds || atGoal || mayMissRoute) return [];
	const key = KEYS[priority ?? (frontier === 'stack' ? 'newest' : 'depth')];
	const addsCosts = priority === 'f' || priority === 'g';
	const rule: Rule = { key, updates: 'all', reopens: false, mayStopOnSight: !addsCosts };
	if (frontier === 'stack') return [rule, { ...rule, updates: 'nothing' }];
	return priority === 'f' ? [{ ...rule, reopens: true }, rule] : [rule];
}

/**
 * Follows an order of expansion for as long as the rule allows it, with any ties and any order of
 * neighbours. Unless `isExact`, the order may lack a node whose expansion changes nothing: a
 * program need not look at the neighbours of such a node, and then it is not seen.
 */
export function follow(task: Task, order: number[], rule: Rule, isExact = false): Followed {
	const { arcs, h, start, goal } = task;
	const first: Way = { node: start, g: 0, depth: 0, key: h[start] };
	const best = new Map([[start, first]]);
	const open = new Map(best);
	const closed = new Set<number>();
	const lastStepOf = new Map(order.map((node, at) => [node, at]));
	const habits = new Set<Habit>();
	let passed: WrongStep | undefined;

	const waysOn = (from: Way, step: number): Way[] =>
		arcs[from.node].flatMap(([to, cost]) => {
			const key = rule.key({ from, to, cost, step, h });
			const way = { node: to, g: from.g + cost, depth: from.depth + 1, key };
			const old = best.get(to);
			if (!old) return way;
			if (rule.updates === 'nothing' || (!open.has(to) && !rule.reopens)) return [];
			if (rule.updates === 'blindly') return way;
			if (rule.updates === 'cost') return isCheaper(way.g, old.g) ? { ...way, key: old.key } : [];
			return to !== start && compareCosts(key, old.key) < 0 ? way : [];
		});

	for (let at = 0; at <= order.length;) {
		const [node, isOver] = [order[at], at === order.length];
		if (closed.has(node) && !open.has(node)) {
			habits.add('repeats');
			at++;
			continue;
		}
		const expected = leastOf(open.values());
		const taken = open.get(node);
		if (taken && expected.includes(taken)) {
			if (node === goal) return { habits: at + 1 < order.length ? habits.add('goes-on') : habits };
			if (closed.has(node)) habits.add('reopens');
			open.delete(node);
			closed.add(node);
			for (const way of waysOn(taken, ++at)) {
				best.set(way.node, way);
				open.set(way.node, way);
			}
			continue;
		}
		if (expected.length === 0) return { habits: isOver ? habits : habits.add('unreachable') };
		const isNeverSeen = (way: Way): boolean => (lastStepOf.get(way.node) ?? -1) < at;
		const isAtGoal = expected.some((way) => way.node === goal && isNeverSeen(way));
		if (isOver && (isAtGoal || (rule.mayStopOnSight && best.has(goal!)))) break;
		const isIdle = (way: Way): boolean =>
			isNeverSeen(way) && (way.node === goal || waysOn(way, at).length === 0);
		const idle = isExact ? [] : expected.filter(isIdle);
		if (isAtGoal) habits.add('goes-on');
		// A search that passes over the goal has to go on to the end. If not, it took the goal late.
		if (isAtGoal) passed ??= { step: at + 1, expected, taken };
		if (idle.length === 0) return { habits, wrong: passed ?? { step: at + 1, expected, taken } };
		for (const way of idle) {
			open.delete(way.node);
			closed.add(way.node);
		}
	}
	return { habits };
}

function leastOf(ways: Iterable<Way>): Way[] {
	let least: Way[] = [];
	for (const way of ways) {
		const order = least.length === 0 ? -1 : compareCosts(way.key, least[0].key);
		if (order < 0) least = [way];
		else if (order === 0) least.push(way);
	}
	return least;
}
