import { ALGORITHMS } from '../../search/algorithms.ts';
import type { AlgorithmName } from '../../search/algorithms.ts';
import { MISTAKES, mistakesIn } from '../../search/mistakes.ts';
import type { MistakeName } from '../../search/mistakes.ts';
import type { Binding, Ending } from '../protocol.ts';
import { hasRoute } from '../tasks.ts';
import { KEYS, follow, rulesOf } from './follow.ts';
import type { Rule } from './follow.ts';
import type { Examined, Standard } from './standard.ts';

export interface Cause {
	cause: string;
	/** Its name in the shared list, if it is there. */
	mistake?: MistakeName;
}

/** A mistake from the shared list. Its lesson is about A* and Dijkstra's algorithm. */
export function causeFor(mistake: MistakeName, algorithm: AlgorithmName): Cause {
	const { does, lesson } = MISTAKES[mistake];
	const applies = mistakesIn(ALGORITHMS[algorithm]).includes(mistake);
	return applies ? { cause: `It ${does}. ${lesson}`, mistake } : { cause: `It ${does}.` };
}

/** A mistake's name, or words for one that only a program makes. */
type WrongKey = [key: Rule['key'], cause: MistakeName | `It ${string}`];

const WITH_COSTS: WrongKey[] = [
	[KEYS.g, 'g-alone'],
	[({ cost }) => cost, 'last-edge'],
	[(move) => -KEYS.g(move), 'It takes the greatest cost first, and not the least.']
];

/** Where h is 0, these would fit anything. */
const WITH_H: WrongKey[] = [
	[KEYS.h, 'h-alone'],
	[KEYS.f, 'It goes by g + h, as A* does.'],
	[({ cost, to, h }) => cost + h[to], 'last-edge'],
	[({ from, cost, h }) => from.g + cost + h[from.node], 'parents-h'],
	[
		({ from, h }) => h[from.node],
		'It goes by the h of the node that it is expanding, and not the neighbour’s.'
	],
	[({ from, cost, to, h }) => from.key + cost + h[to], 'h-piles-up'],
	[({ from, to, h }) => from.g + h[to], 'It leaves the last edge out of g.'],
	[({ from, to, h }) => from.depth + 1 + h[to], 'It counts every edge as 1, whatever it costs.'],
	[(move) => -KEYS.f(move), 'It takes the greatest f first, and not the least.'],
	[(move) => -KEYS.h(move), 'It takes the greatest h first, and not the least.']
];

/** These leave so many ties that they fit some of the others too. */
const PLAIN: WrongKey[] = [
	[KEYS.newest, 'It takes the newest entry, so its frontier is a stack.'],
	[KEYS.depth, 'It takes the oldest entry, or counts edges, as breadth-first search does.']
];

/** Wrong ways to choose the next node, the most telling first. */
export function wrongOrders(
	algorithm: AlgorithmName,
	{ hasCosts, hasH }: { hasCosts: boolean; hasH: boolean }
): (Cause & Pick<Rule, 'key'>)[] {
	const [right] = rulesOf(ALGORITHMS[algorithm]);
	return [...(hasCosts ? WITH_COSTS : []), ...(hasH ? WITH_H : []), ...PLAIN]
		.filter(([key]) => key !== right?.key)
		.map(([key, cause]) => ({
			key,
			...(cause in MISTAKES ? causeFor(cause as MistakeName, algorithm) : { cause })
		}));
}

export const FIRST_ITEM = 'Entries compare by their first item, so the priority has to come first.';
const BY_NAME = `It takes nodes in order of name. ${FIRST_ITEM}`;
const KEEPS_PLACE =
	'When it finds a cheaper way to a waiting node, that node keeps its old place in the queue.';

/** Why a program goes wrong. A cause is offered only if it fits every step of every run. */
export function causeOf(
	fault: Examined,
	all: Examined[],
	standard: Standard,
	binding: Binding
): Cause | undefined {
	if (fault.fault === 'crashed' || fault.fault === 'endless') {
		const cause = whyNoEnd(fault, all);
		return cause ? { cause } : undefined;
	}
	const { algorithm } = standard;
	const [right] = rulesOf(ALGORITHMS[algorithm]);
	// A start that is never tested is a second fault, and must not hide the cause of this one.
	const isApart = ({ task }: Examined): boolean => task.start !== task.goal;
	const ended = all.filter(
		(it) => it.observation.ending.kind === 'returned' && (isApart(it) || !isApart(fault))
	);
	if (!right || !standard.seesSteps) return undefined;
	if (ended.every((it) => it.rule && !it.wrongStep)) {
		const failed = ended.filter((it) => it.fault);
		if (failed.every(({ task }) => task.start === task.goal)) return START_IS_GOAL;
		return {
			cause: 'Every step is right, so the fault is in how the answer is kept or put together.'
		};
	}
	const isHasty = ended.every(stopsOnSight);
	const fits = (ruleFor: (it: Examined) => Partial<Rule>): boolean =>
		ended.every((it) => {
			const rule = {
				...right,
				reopens: false,
				mayStopOnSight: right.mayStopOnSight || isHasty,
				...ruleFor(it)
			};
			return !follow(it.task, it.observation.order, rule).wrong;
		});
	if (ended.every((it) => !it.fault || it.task.start === it.task.goal)) return START_IS_GOAL;
	if (!right.mayStopOnSight && isHasty && fits(() => ({})))
		return causeFor('early-goal', algorithm);
	if (!right.mayStopOnSight) {
		if (fits(() => ({ updates: 'nothing' }))) return causeFor('never-updates', algorithm);
		if (fits(() => ({ updates: 'cost' }))) return { cause: KEEPS_PLACE };
		if (fits(() => ({ updates: 'blindly' }))) return causeFor('overwrites', algorithm);
	}
	const fitsKey = (keyFor: (it: Examined) => Rule['key']): boolean =>
		(['all', 'nothing'] as const).some((updates) => fits((it) => ({ key: keyFor(it), updates })));
	const hasH = ended.some(({ task }) => task.h.some((h) => h > 0));
	const hasCosts = ended.some(
		({ task }) => !task.grid && task.arcs.flat().some(([, cost]) => cost > 1)
	);
	const wrong = wrongOrders(algorithm, { hasCosts, hasH }).find(({ key }) => fitsKey(() => key));
	if (wrong) return { cause: wrong.cause, mistake: wrong.mistake };
	const byName = ({ task: { names } }: Examined): Rule['key'] => {
		const sorted = names.toSorted();
		return ({ to }) => (binding.naming.startsWith('number') ? to : sorted.indexOf(names[to]));
	};
	return fitsKey(byName) ? { cause: BY_NAME } : undefined;
}

function stopsOnSight({ task, observation: { order } }: Examined): boolean {
	return order.slice(0, -1).every((node) => task.arcs[node].every(([to]) => to !== task.goal));
}

const START_IS_GOAL = {
	cause: 'It fails only when the start is the goal, so it may never test the start.'
};

/** A cause that the way in which it ended shows by itself. */
export function crashCause(ending: Ending): string | undefined {
	if (ending.kind === 'limit' && ending.limit === 'waiting') {
		return 'A Queue object counts as true even when it is empty. Loop while it is not empty().';
	}
	if ('message' in ending && ending.message.startsWith("'<' not supported")) {
		return 'When two priorities tie, Python compares what comes next in the entries. Put a counter there, or define __lt__.';
	}
	return undefined;
}

function whyNoEnd({ observation, task }: Examined, all: Examined[]): string | undefined {
	const { ending, order } = observation;
	const isMissed = (name: string): boolean =>
		'message' in ending && [name, `'${name}'`].includes(ending.message);
	const keyless = task.keyless?.map((node) => task.names[node]).find(isMissed);
	if (keyless) return `${keyless} is a neighbour, but has no entry of its own in the graph.`;
	const known = crashCause(ending);
	if (known) return known;
	const failed = all.filter((it) => it.fault === 'crashed' || it.fault === 'endless');
	const isUnreachable = failed.every((it) => it.task.goal !== null && !hasRoute(it.task));
	const isRunaway =
		ending.kind === 'limit' || ('error' in ending && ending.error === 'RecursionError');
	const last = order.slice(-20);
	if (isRunaway && last.length === 20 && new Set(order).size < order.length / 4) {
		if (new Set(last).size === 1)
			return 'It expands the same node again and again, so that node never leaves its frontier.';
		return `It expands the same nodes again and again: nothing stops it going round a cycle.`;
	}
	if (isUnreachable) return 'It fails only when the goal cannot be reached.';
	return failed.every((it) => it.task.start === it.task.goal)
		? 'It fails only when the start is the goal.'
		: undefined;
}
