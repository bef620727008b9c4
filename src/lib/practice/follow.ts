import { countUpTo } from '../base/sorted.ts';
import type { EngineRun, Run } from '../maps/run.ts';
import type { TripSpace } from '../maps/trip-space.ts';
import { TIES } from '../search/conventions/ties.ts';
import { compareCosts } from '../search/costs.ts';
import { EngineRecording } from '../record/engine-recording.ts';
import { isUsed } from '../search/settings.ts';
import type { Settings } from '../search/settings.ts';
import { placeTaken } from '../teach/compare/divergence.ts';
import { groupBy } from './group-by.ts';

/** A search, taken as far as the step at which it leaves an answer, or to its end. */
export interface Followed {
	run: Run;
	/** How many of the answer's first places it took. */
	matched: number;
	isRight: boolean;
	/** Takes the search this many steps further, if it has them. */
	goOn(steps: number): void;
}

/** A wrong answer can leave endless second guesses to try. These bound them. */
const MOST_GUESSES = 200;
const MOST_STEPS_GUESSED = 500_000;

export function follow(run: EngineRun, answer: number[]): Followed {
	let matched = 0;
	while (!run.advance(1) && placeTaken(run, matched + 1) === answer[matched]) matched++;
	const isRight = matched === answer.length && matched === run.trace.length;
	return { run, matched, isRight, goOn: (steps) => void run.advance(steps) };
}

/**
 * Follows an answer with every tie broken its way. An answer names places, and two tied entries may
 * share one (a station on two lines, two paths to a node), so a choice may have to be made again.
 */
export function followAnyTies(
	{ space, settings }: Run,
	answer: number[],
	spareSteps = MOST_STEPS_GUESSED
): Followed {
	const mentions = groupBy(answer.keys(), (at) => answer[at]);
	const attempt = (pinned: number[]): Followed =>
		follow(follower(space, settings, mentions, pinned), answer);

	let best = attempt([]);
	// A tie also decides what falls from a beam, which no second guess undoes. Some rule's own way may fit.
	if (!best.isRight && best.run.algorithm.discards && isUsed('ties', settings)) {
		for (const ties of Object.keys(TIES) as Settings['ties'][]) {
			const byRule = follow(new EngineRecording(space, { ...settings, ties }), answer);
			if (byRule.isRight) return byRule;
		}
	}
	const untried = secondGuesses(best, answer, 0);
	const budget = Math.min(MOST_GUESSES, spareSteps / answer.length);
	for (let wasted = 0; !best.isRight && untried.length > 0 && wasted < budget;) {
		const pinned = untried.pop()!();
		const next = attempt(pinned);
		if (next.matched > best.matched || next.isRight) best = next;
		else wasted++;
		if (next.matched < pinned.length) continue;
		for (const guess of secondGuesses(next, answer, pinned.length)) untried.push(guess);
	}
	// The follower's own order knows the answer, so it is no way to read the queue.
	return { ...best, run: new EngineRecording(space, settings, best.run.trace) };
}

/** `pinned` holds the entries that the first steps are to take. */
function follower(
	space: TripSpace,
	settings: Settings,
	mentions: Groups,
	pinned: number[]
): EngineRun {
	const turns = new Map(pinned.map((entry, at) => [entry, at]));
	// Any other entry is due at the answer's next mention of its place.
	const turnOf = (entry: number): number => {
		let turn = turns.get(entry);
		if (turn === undefined) {
			const own = mentions.get(space.world.placeOf(run.trace.node[entry])) ?? [];
			const from = Math.max(pinned.length, run.trace.bornAt(entry));
			turns.set(entry, (turn = own[countUpTo(own, from - 1)] ?? Infinity));
		}
		return turn;
	};
	const run: EngineRun = new EngineRecording(
		space,
		settings,
		undefined,
		(a, b) => turnOf(a) - turnOf(b)
	);
	return run;
}

/** For each step after `from`, the other tied entries at the answer's place. The latest come last. */
function secondGuesses(
	{ run, isRight }: Followed,
	answer: number[],
	from: number
): (() => number[])[] {
	if (isRight) return [];
	const { trace, order, space, settings, ancestry } = run;
	const atPlace = groupBy(trace.node.subarray(0, trace.size).keys(), (entry) =>
		space.world.placeOf(trace.node[entry])
	);
	const isSame = (a: number, b: number): boolean =>
		settings.duplicates !== 'acyclic' &&
		trace.node[a] === trace.node[b] &&
		compareCosts(trace.g[a], trace.g[b]) === 0 &&
		ancestry.isBackward(a) === ancestry.isBackward(b);

	const guesses = [];
	for (let step = from + 1; step <= Math.min(trace.length, answer.length); step++) {
		const tried = [trace.taken[step]];
		for (const entry of atPlace.get(answer[step - 1]) ?? []) {
			if (entry >= trace.sizeAfter[step - 1]) break;
			if (!trace.isOpenAt(entry, step) || !order.isTied(entry, tried[0])) continue;
			if (tried.some((other) => isSame(entry, other))) continue;
			tried.push(entry);
			guesses.push(() => [...trace.taken.subarray(1, step), entry]);
		}
	}
	return guesses;
}

type Groups = Map<number, number[]>;
