import type { Algorithm } from './algorithm.ts';
import { bestFirst } from './best-first.ts';
import type { Steps } from './best-first.ts';
import type { Bound } from './conventions/bound.ts';
import { OpenQueue } from './open-queue.ts';
import { giveUp, indented, mainLoop } from './pseudocode.ts';
import type { Context, Draft } from './pseudocode.ts';
import type { Search } from './search.ts';
import { Fate } from './trace.ts';

/** Depth-first rounds under a bound, which rises each time to the least value that it cut off. */
export function* deepening(search: Search, open: OpenQueue, kind: Bound, first: number): Steps {
	const { settings, trace } = search;
	for (let bound = first; ;) {
		trace.startRound(bound);
		const status = yield* bestFirst(search, open);
		if (status !== 'exhausted') return status;

		bound = nextBound(search, open, kind);
		if (bound === Infinity) return 'exhausted';
		if (trace.length >= settings.maxSteps) return 'limit';
	}
}

function nextBound(search: Search, open: OpenQueue, kind: Bound): number {
	const { node, parent, g, fate, size, rounds } = search.trace;
	let least = Infinity;
	for (let entry = rounds.at(-1)!.firstEntry; entry < size; entry++) {
		if (fate[entry] !== Fate.Cut) continue;
		// A node that the round reached as well by another path is no reason to go on.
		const rival = open.rivalAt(node[entry]);
		const reason = open.policy.decide(search, parent[entry], node[entry], g[entry], rival);
		if (reason.kind === 'skip') continue;
		const value = search.order.measure(entry);
		if (least === Infinity || kind.isBelow(search, value, least)) least = value;
	}
	return least;
}

export function inRounds(context: Context, first: string, next: string): Draft[] {
	return [
		[0, `bound ← ${first}`, 'start'],
		[0, 'repeat'],
		[1, 'open ← a stack holding start', 'restart'],
		context.policy.hasClosedSet && [1, 'closed ← empty'],
		...indented(mainLoop(context)),
		[1, `if nothing new was cut off: ${giveUp(context)}`, 'end'],
		[1, `bound ← ${next}`]
	];
}

/** What iterative deepening and IDA* have in common. */
export const IN_ROUNDS = {
	frontier: 'stack',
	hasRounds: true,
	uses: ['duplicates'],
	// A round checks a path as it is made, so it has nothing to drop later, and must retry better ones.
	readsAsUpdate: ['keep', 'first'],
	whyEnded: ({ trace }) =>
		trace.status === 'exhausted' ? 'a higher bound would reach nothing new' : undefined,
	figures({ trace, traits }, step) {
		const round = trace.roundAt(step);
		const isCost = traits.priority !== undefined;
		return [
			{ name: 'round', value: trace.rounds.indexOf(round) + 1 },
			{ name: `${traits.priority ?? 'depth'} bound`, value: round.bound, isCost }
		];
	},
	findings: (search, { cost }) => ({
		bounds: search.trace.rounds.map(({ bound }) => (search.traits.priority ? cost(bound) : bound))
	})
} satisfies Partial<Algorithm>;
