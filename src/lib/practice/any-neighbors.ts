import { countUpTo } from '../base/sorted.ts';
import type { EngineRun, Run } from '../maps/run.ts';
import type { TripSpace } from '../maps/trip-space.ts';
import { EngineRecording } from '../record/engine-recording.ts';
import { NONE } from '../search/space.ts';
import { follow } from './follow.ts';
import type { Followed } from './follow.ts';
import { groupBy } from './group-by.ts';

const MOST_GUESSES = 100;

/** The live entries that another order of neighbours would put first at a step. */
export function siblingsAt(run: Run, step: number): number[] {
	const { trace, order } = run;
	const taken = trace.taken[step];
	const isSibling = (entry: number): boolean =>
		trace.parent[entry] === trace.parent[taken] &&
		(run.frontier !== 'heap' || order.isTied(entry, taken)) &&
		!run.whyStale(entry, step - 1);
	return trace.parent[taken] === NONE ? [taken] : run.open(step - 1).filter(isSibling);
}

/**
 * Follows an answer with each node's neighbours in the order in which the answer next names them.
 * With no closed set, that may be as another node's neighbour, so a guess may have to be made again.
 */
export function followAnyNeighbors(fresh: Run, answer: number[], guesses = MOST_GUESSES): Followed {
	const mentions = groupBy(answer.keys(), (at) => answer[at]);
	const firsts = new Map<number, number[]>();
	for (let best: Followed | undefined; ; guesses--) {
		const next = follow(follower(fresh, mentions, firsts), answer);
		if (best && next.matched <= best.matched) return best;
		const { run, matched, isRight } = (best = next);
		if (isRight || guesses <= 0 || matched >= run.length) return best;

		const { trace, space } = run;
		const placeOf = (entry: number): number => space.world.placeOf(trace.node[entry]);
		const wanted = siblingsAt(run, matched + 1).find((it) => placeOf(it) === answer[matched]);
		if (wanted === undefined) return best;
		const parent = trace.parent[wanted];
		const before = trace.taken.subarray(1, matched + 1).filter((it) => trace.parent[it] === parent);
		firsts.set(trace.ended[parent], [...before, wanted].map(placeOf));
	}
}

/** `firsts` holds, for some steps, the neighbours that go before all the others. */
function follower(
	{ space, settings }: Run,
	mentions: Map<number, number[]>,
	firsts: Map<number, number[]>
): EngineRun {
	const inTurn =
		(step: number) =>
		(node: number): number => {
			const place = space.world.placeOf(node);
			const [own = [], pinned = []] = [mentions.get(place), firsts.get(step)];
			if (pinned.includes(place)) return pinned.indexOf(place) - pinned.length;
			return own[countUpTo(own, step - 1)] ?? Number.MAX_SAFE_INTEGER;
		};
	const expandedIn = new Map<number, number>();
	const sign = settings.ties === 'lifo' ? -1 : 1;
	const own: TripSpace = {
		...space,
		neighbors(node, arcs, g) {
			const { trace } = run;
			space.neighbors(node, arcs, g);
			// A step that is read back asks again, and must get the same order.
			const isExpanding = run.search.pauseAt > 0;
			if (isExpanding) expandedIn.set(node, trace.length + 1);
			arcs.sort(inTurn(expandedIn.get(node) ?? 0), (a, b) => sign * (a - b));
		},
		starts: () => space.starts!().sort((a, b) => inTurn(0)(a) - inTurn(0)(b))
	};
	const run: EngineRun = new EngineRecording(own, settings);
	return run;
}
