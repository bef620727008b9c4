import { FORMAT_VERSION } from '../../maps/map-file.ts';
import type { GraphFile } from '../../maps/map-file.ts';
import { ALGORITHMS } from '../../search/algorithms.ts';
import type { AlgorithmName } from '../../search/algorithms.ts';
import { isCheaper } from '../../search/costs.ts';
import type { Settings } from '../../search/settings.ts';
import { right, wrong } from '../findings.ts';
import type { Judged } from '../findings.ts';
import { judgeAnswer } from './answer.ts';
import { judgeBest } from './best.ts';
import type { Assessed } from './best.ts';
import { judgeOrder } from './order.ts';
import type { OtherRun } from './protocol.ts';
import { routeBetween } from './space.ts';
import type { World } from './space.ts';
import { Tree } from './tree.ts';

const STARTS_AT_EACH_COST = 2;
const MOST_STARTS = 24;
const MOST_SUSPECTS = 8;
/** A* as it is often written. Where one of these misses the best route, a program may too. */
const SHAKY: Partial<Settings>[] = [
	{ algorithm: 'astar', ties: 'fifo', reopen: 'no' },
	{ algorithm: 'astar', ties: 'lifo', reopen: 'no' },
	{ algorithm: 'astar', mistake: 'never-updates' }
];

/** A few at each cost from the goal, and those from which a shaky A* fails. The nearest first. */
export function startsIn({ explored, goal, toGoal }: World, algorithm: AlgorithmName): number[] {
	const all = [...toGoal.keys()].filter((it) => it !== goal && it !== 0).slice(0, 2000);
	const costOfBest = (state: number): number => toGoal.get(state)!;
	const spread = all.filter(
		(it, at) => toGoal.get(all[at - STARTS_AT_EACH_COST]) !== costOfBest(it)
	);
	const suspects = (
		ALGORITHMS[algorithm].priority && (explored.h || algorithm === 'dijkstra') ? SHAKY : []
	).flatMap((settings) => {
		const found: number[] = [];
		for (const start of all) {
			if (isCheaper(costOfBest(start), routeBetween(explored, start, goal, settings)?.cost ?? 0))
				found.push(start);
			if (found.length === MOST_SUSPECTS) break;
		}
		return found;
	});
	return [...new Set([...spread.slice(0, MOST_STARTS), ...suspects])].sort(
		(a, b) => costOfBest(a) - costOfBest(b)
	);
}

/** Undefined if our call may have upset it: then it proves nothing either way. */
export function tryOut(
	run: OtherRun,
	world: World,
	byName: Map<string, number>,
	own: Assessed,
	claimed?: AlgorithmName
): Judged | undefined {
	const { states, arcs } = world.explored;
	const tree = new Tree(run);
	const known = (state: number): number | undefined => byName.get(run.states[state]);
	const isKnownMove = (entry: number): boolean => {
		const moves = arcs[known(tree.stateOf(tree.parentOf(entry))) ?? -1] ?? [];
		return moves.length === 0 || moves.some(([to]) => to === known(tree.stateOf(entry)));
	};
	if (!tree.followsEveryMove || !tree.holds(isKnownMove)) return undefined;
	const judged = judgeOrder(tree, claimed);
	// A short run may not show which of its numbers is g.
	const order = {
		...judged,
		algorithm: own.order.algorithm,
		g: { ...judged.g, isUnit: own.order.g.isUnit, ofMove: own.order.g.ofMove }
	};
	const { route, finding } = judgeAnswer(tree, order.g);
	const from = `From ${states[run.start]}, `;
	const told = (it: Judged): string => from + it.reason[0].toLowerCase() + it.reason.slice(1);
	if (finding.fault?.kind === 'crashed' && finding.fault.cause) {
		return wrong(`${told(finding)} That start is ${run.startText}.`, {
			...finding.fault,
			isShown: false
		});
	}
	if (!route || !run.successors) return undefined;
	const best = judgeBest({ tree, order, route }, world, run.start, known);
	if (best.isDoubt || (best.fault && judged.algorithm !== own.order.algorithm)) return undefined;
	const failed = [best, judged.finding].find((it) => it.fault);
	if (!failed) return right('');
	const { cause, mistake, causeLine, line } = { ...judged.finding.fault, ...failed.fault };
	const better = routeBetween(world.explored, run.start, world.goal)!.nodes.map((it) => states[it]);
	const counterexample = best.fault && {
		file: fileOfRoutes(
			[route.map((it) => run.states[it]), better],
			(a, b) => arcs[byName.get(a) ?? -1]?.find(([to]) => states[to] === b)?.[1] ?? 1
		),
		explanation: told(best),
		start: run.startText
	};
	return wrong(told(failed), { cause, mistake, causeLine, line, counterexample, isShown: false });
}

/** Its route and a better one, as a graph. */
function fileOfRoutes(
	routes: string[][],
	costOfMove: (from: string, to: string) => number
): GraphFile {
	const moves = routes.flatMap((route) => route.slice(1).map((to, at) => [route[at], to]));
	const edges = new Map(
		moves.map(([from, to]) => [`${from}\n${to}`, { from, to, cost: costOfMove(from, to) }])
	);
	return {
		pathstep: FORMAT_VERSION,
		name: 'Counterexample',
		directed: true,
		start: routes[0][0],
		goals: [...new Set(routes.map((it) => it.at(-1)!))],
		nodes: [...new Set(routes.flat())].map((id) => ({ id })),
		edges: [...edges.values()]
	};
}
