import type { Run } from '../../maps/run.ts';
import type { Route } from '../../record/routes.ts';
import { compareCosts } from '../../search/costs.ts';
import { NONE } from '../../search/space.ts';
import { Fate } from '../../search/trace.ts';
import { because, throwsAwayCheaper } from '../event-sentences.ts';
import { Moment } from '../moment.ts';
import { capitalised, nameOf, nodeName } from '../naming.ts';
import { counted, equalsSign, withUnit } from '../numbers.ts';
import type { Format } from '../numbers.ts';
import { sumInWords } from '../take-sentence.ts';
import { bestRoute } from './best-route.ts';
import { exceeds } from './noise.ts';
import { formatApart } from './verdict.ts';

export const CAUSES = {
	overestimate: 'an overestimate',
	'no-reopening': 'no reopening',
	'no-updating': 'keeping the first path',
	'early-goal-test': 'the early goal test',
	'negative-cost': 'a negative cost',
	algorithm: 'the algorithm',
	mistake: 'the mistake',
	program: 'the program'
};

export interface Longer {
	best: Route;
	/** What the route found costs. */
	cost: number;
	cause: keyof typeof CAUSES;
	/** Where on the best route things went wrong, unless the algorithm is the cause. */
	place?: number;
	/** That there is a better, the cause in words, and the cause after the two costs. */
	verdict: string;
	why: string;
	sentence: string;
}

interface Case {
	run: Run;
	found: Route;
	best: Route;
	show: Format;
}

interface Finding extends Pick<Longer, 'cause' | 'why'> {
	/** A position on the best route. */
	at?: number;
}

/** Why a run ended on a dearer route than the best, if it did. Pass `best` if a worker found it. */
export function whyLonger(run: Run, best?: Route | null): Longer | undefined {
	const { world, trip } = run.space;
	const found = run.route();
	if (found && best === undefined) best = bestRoute(world.map, trip);
	if (!found || !best || !exceeds(found.cost, best.cost)) return undefined;

	const show = formatApart(found.cost, best.cost);
	const { cause, at, why } = findCause({ run, found, best, show });
	const costs = `This route costs ${withUnit(show(found.cost), world.unit)}, but the best costs ${show(best.cost)}.`;
	const place = at === undefined ? undefined : world.placeOf(best.nodes[at]);
	const verdict = `That is not the cheapest: the best costs ${show(best.cost)}.`;
	return { best, cost: found.cost, cause, place, verdict, why, sentence: `${costs} ${why}`.trim() };
}

function findCause(it: Case): Finding {
	const { run, found, best } = it;
	const { algorithm } = run;
	if (run.source === 'program') return { cause: 'program', why: '' };
	if (algorithm.blindSpot) {
		return {
			cause: run.settings.mistake === 'none' ? 'algorithm' : 'mistake',
			why: algorithm.blindSpot
		};
	}
	if (algorithm.findsFewestEdges) {
		const [edges, bestEdges] = [found.nodes.length - 1, best.nodes.length - 1];
		const other = edges === bestEdges ? ', as the best has' : ` and the best has ${bestEdges}`;
		const why = `${capitalised(algorithm.name)} counts edges, not costs: this route has ${counted(edges, 'edge')}${other}.`;
		return { cause: 'algorithm', why };
	}
	if (algorithm.metBy) return negativeEdge(it, 0) ?? { cause: 'algorithm', why: '' };
	if (algorithm.frontier === 'heap') return whereItBrokeOff(it);
	// A bound holds back the best route where its f is highest.
	const f = best.nodes.map((_, at) => fOnBest(it, at));
	const at = f.reduce((most, value, index) => (value > f[most] ? index : most), 0);
	const why = `${overestimate(it, at)} So the bound kept the search from that route.`;
	return negativeEdge(it, at) ?? { cause: 'overestimate', at, why };
}

/** The search followed the best route up to some node. What became of the next one is the cause. */
function whereItBrokeOff(it: Case): Finding {
	const { run, found, best } = it;
	const { trace } = run;
	const positions = new Map(best.nodes.map((node, at) => [node, at]));
	/** By position: the entry that reached it as cheaply as the best route does. */
	const entries = new Map<number, number>();
	let [at, last] = [0, NONE];
	for (let entry = 0; entry < trace.size; entry++) {
		const position = positions.get(trace.node[entry]);
		if (position === undefined || exceeds(trace.g[entry], best.g[position])) continue;
		if (!entries.has(position) || trace.isOpen(entry)) entries.set(position, entry);
		if (trace.fate[entry] === Fate.Expanded && position >= at) [at, last] = [position + 1, entry];
	}

	if (last === trace.goal) {
		return negativeEdge(it, at - 1, `The best route goes on past ${nameOf(run, last)}. `)!;
	}
	const name = nodeName(run, best.nodes[at], best.nodes[at - 1]);
	const entry = entries.get(at) ?? NONE;
	const isWaiting = entry !== NONE && trace.isOpen(entry);
	const waits = `${name}, on the best route, was still waiting with ${sumOnBest(it, at)}`;
	const isHeldBack = (position: number): boolean => !exceeds(found.cost, fOnBest(it, position));
	if (isWaiting && isHeldBack(at)) {
		const f = fOnBest(it, at);
		const why = `${overestimate(it, at)} So it was still waiting, at f = ${formatApart(f, found.cost)(f)}, when the search ended.`;
		return negativeEdge(it, at, `${waits}. `) ?? { cause: 'overestimate', at, why };
	}
	const later = best.nodes.findIndex((_, position) => position >= at && isHeldBack(position));
	const isOver = later >= 0 && run.isInformed;
	const besides = isOver ? ` There is an overestimate too. ${overestimate(it, later)}` : '';
	const lost = thrownAway(it, at, entry === NONE ? last : entry);
	if (lost) {
		const cause = run.policy.reopens === false ? 'no-reopening' : 'no-updating';
		const negative = cause === 'no-reopening' && negativeEdge(it, 0, `${lost} `, at);
		return negative || { cause, at, why: lost + besides };
	}
	const pending = isWaiting
		? `while ${waits}`
		: `before it looked at the edge to ${name} on the best route`;
	const why = `The goal test came early: the search stopped as soon as it generated ${nameOf(run, trace.goal)}, ${pending}.`;
	return { cause: 'early-goal-test', at, why: why + besides };
}

/** The search's own reason for giving up the best way to a position, in the step that ended `entry`. */
function thrownAway({ run, best, show }: Case, at: number, entry: number): string | undefined {
	const { trace } = run;
	const node = best.nodes[at];
	const moment = new Moment(run, trace.ended[entry] || run.length);
	const reason = trace.node[entry] === node && trace.isOpen(entry) && moment.whyStale(entry);
	// A stale entry that never surfaced has no event yet.
	const pending = reason && {
		kind: reason.kind,
		entry,
		rival: run.closerOf(node, run.length),
		reason,
		size: 0
	};
	const event =
		pending ||
		moment.events.find(
			(it) => (it.look?.to ?? trace.node[it.entry]) === node && throwsAwayCheaper(moment, it)
		);
	if (!event) return undefined;
	return `${nodeName(run, node, best.nodes[at - 1])} was reached for ${show(trace.g[event.rival])} before the way to it for ${show(best.g[at])}, which was thrown away: ${because(moment, event)}.`;
}

/** The best route's first edge after a position, and up to `last`, that costs less than nothing. */
function negativeEdge(it: Case, from: number, lead = '', last = Infinity): Finding | undefined {
	const { run, best, show } = it;
	const at = best.g.findIndex(
		(g, at) => at > from && at <= last && compareCosts(g, best.g[at - 1]) < 0
	);
	if (at < 0) return undefined;
	const [tail, head] = [at - 1, at].map((position) =>
		nodeName(run, best.nodes[position], best.nodes[position - 1])
	);
	const why = `${lead}The edge from ${tail} to ${head} costs ${show(best.g[at] - best.g[at - 1])}, and ${run.algorithm.name} relies on a path never getting cheaper.`;
	return { cause: 'negative-cost', at, why };
}

function fOnBest({ run, best }: Case, at: number): number {
	return run.order.priority(best.g[at], run.estimate(best.nodes[at]));
}

function sumOnBest({ run, best, show }: Case, at: number): string {
	return sumInWords(run, best.g[at], run.estimate(best.nodes[at]), show);
}

function overestimate({ run, best }: Case, at: number): string {
	const { weight } = run.settings;
	const [h, left] = [run.estimate(best.nodes[at]), best.cost - best.g[at]];
	const show = formatApart(weight * h, h, left);
	const estimate =
		weight === 1
			? `h is ${show(h)}`
			: `weight × h is ${weight} × ${show(h)} ${equalsSign(show, 0, h, weight)} ${show(weight * h)}`;
	return `At ${nodeName(run, best.nodes[at], best.nodes[at - 1])}, on the best route, ${estimate} but the true cost is only ${show(left)}.`;
}
