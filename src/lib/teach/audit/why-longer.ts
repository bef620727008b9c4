import type { Run } from '../../maps/run.ts';
import { foundRoute } from '../../search/reading.ts';
import type { Route } from '../../search/reading.ts';
import { NONE } from '../../search/space.ts';
import { Fate } from '../../search/trace.ts';
import { nameOf, nodeName } from '../naming.ts';
import { counted, equalsSign, withUnit } from '../numbers.ts';
import type { Format } from '../numbers.ts';
import { bestRoute } from './best-route.ts';
import { exceeds } from './noise.ts';
import { formatApart } from './verdict.ts';

export type Cause = 'overestimate' | 'no-reopening' | 'early-goal-test' | 'algorithm';

export interface Longer {
	best: Route;
	/** What the route found costs. */
	cost: number;
	cause: Cause;
	/** Where on the best route things went wrong, unless the algorithm is the cause. */
	place?: number;
	/** The cause in words, and the same after the two costs. */
	why: string;
	sentence: string;
}

interface Case {
	run: Run;
	found: Route;
	best: Route;
	show: Format;
}

interface Finding {
	cause: Cause;
	/** A position on the best route. */
	at?: number;
	why: string;
}

/** Why a run ended on a dearer route than the best, if it did. Pass `best` if a worker found it. */
export function whyLonger(run: Run, best?: Route | null): Longer | undefined {
	const { world, trip } = run.space;
	const found = foundRoute(run);
	if (found && best === undefined) best = bestRoute(world.map, trip);
	if (!found || !best || !exceeds(found.cost, best.cost)) return undefined;

	const show = formatApart(found.cost, best.cost);
	const { cause, at, why } = findCause({ run, found, best, show });
	return {
		best,
		cost: found.cost,
		cause,
		place: at === undefined ? undefined : world.placeOf(best.nodes[at]),
		why,
		sentence: `This route costs ${withUnit(show(found.cost), world.unit)}, but the best costs ${show(best.cost)}. ${why}`
	};
}

function findCause(it: Case): Finding {
	const { algorithm } = it.run;
	if (!algorithm.priority || algorithm.priority === 'h') {
		return { cause: 'algorithm', why: blindSpot(it) };
	}
	if (algorithm.strategy !== 'deepening') return whereItBrokeOff(it);
	const f = it.best.nodes.map((_, at) => fOnBest(it, at));
	const at = f.reduce((most, value, index) => (value > f[most] ? index : most), 0);
	const why = `${overestimate(it, at)} That let the bound pass the best cost before the best route was tried.`;
	return { cause: 'overestimate', at, why };
}

function blindSpot({ run, found, best }: Case): string {
	const { algorithm } = run;
	if (algorithm.priority) return 'Greedy search goes by h alone, and ignores the cost so far.';
	if (algorithm.frontier === 'stack' && !algorithm.strategy) {
		return 'Depth-first search keeps the first route that it comes to, whatever it costs.';
	}
	const [edges, bestEdges] = [found.nodes.length - 1, best.nodes.length - 1];
	const other = edges === bestEdges ? ', as the best has' : ` and the best has ${bestEdges}`;
	return `${algorithm.title} search counts edges, not costs: this route has ${counted(edges, 'edge')}${other}.`;
}

/** The search followed the best route up to some node. What became of the next one is the cause. */
function whereItBrokeOff(it: Case): Finding {
	const { run, found, best, show } = it;
	const { trace } = run;
	const positions = new Map(best.nodes.map((node, at) => [node, at]));
	const closers = new Map<number, number>();
	const waiting = new Set<number>();
	let at = 0;
	for (let entry = 0; entry < trace.size; entry++) {
		const position = positions.get(trace.node[entry]);
		if (position === undefined) continue;
		if (trace.fate[entry] === Fate.Expanded) closers.set(position, entry);
		if (exceeds(trace.g[entry], best.g[position])) continue;
		if (trace.fate[entry] === Fate.Expanded) at = Math.max(at, position + 1);
		if (trace.fate[entry] === Fate.Open) waiting.add(position);
	}

	const name = nodeName(run, best.nodes[at]);
	const isHeldBack = (position: number): boolean => !exceeds(found.cost, fOnBest(it, position));
	if (waiting.has(at) && isHeldBack(at)) {
		const f = fOnBest(it, at);
		const why = `${overestimate(it, at)} So it was still waiting, at f = ${formatApart(f, found.cost)(f)}, when the search ended.`;
		return { cause: 'overestimate', at, why };
	}
	const later = best.nodes.findIndex((_, position) => position >= at && isHeldBack(position));
	const besides = later < 0 ? '' : ` There is an overestimate too. ${overestimate(it, later)}`;
	const closer = closers.get(at) ?? NONE;
	if (run.settings.reopen === 'no' && closer !== NONE) {
		const why = `${name} was closed at g = ${show(trace.g[closer])} before the way to it for ${show(best.g[at])} was taken, and reopening is off.`;
		return { cause: 'no-reopening', at, why: why + besides };
	}
	const pending = waiting.has(at)
		? `while ${name}, on the best route, was still waiting with ${sumOnBest(it, at)}`
		: `before it looked at the edge to ${name} on the best route`;
	const why = `The goal test came early: the search stopped as soon as it generated ${nameOf(run, trace.goal)}, ${pending}.`;
	return { cause: 'early-goal-test', at, why: why + besides };
}

function fOnBest({ run, best }: Case, at: number): number {
	return run.order.priority(best.g[at], run.estimate(best.nodes[at]));
}

function sumOnBest(it: Case, at: number): string {
	const { run, best, show } = it;
	const [g, h, { weight }] = [best.g[at], run.estimate(best.nodes[at]), run.settings];
	if (!run.isInformed) return `g = ${show(g)}`;
	const estimate = weight === 1 ? show(h) : `${weight} × ${show(h)}`;
	return `f = ${show(g)} + ${estimate} ${equalsSign(show, g, h, weight)} ${show(fOnBest(it, at))}`;
}

function overestimate({ run, best }: Case, at: number): string {
	const [h, left, { weight }] = [
		run.estimate(best.nodes[at]),
		best.cost - best.g[at],
		run.settings
	];
	const show = formatApart(weight * h, h, left);
	const estimate =
		weight === 1
			? `h is ${show(h)}`
			: `weight × h is ${weight} × ${show(h)} ${equalsSign(show, 0, h, weight)} ${show(weight * h)}`;
	return `At ${nodeName(run, best.nodes[at])}, on the best route, ${estimate} but the true cost is only ${show(left)}.`;
}
