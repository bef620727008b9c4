import { ALGORITHMS } from '../../search/algorithms.ts';
import type { AlgorithmName } from '../../search/algorithms.ts';
import { isCheaper } from '../../search/costs.ts';
import { resolveSettings } from '../../search/settings.ts';
import { brief, counted } from '../../teach/numbers.ts';
import { doubtful, notJudged, right, wrong } from '../findings.ts';
import type { Judged } from '../findings.ts';
import { causeFor } from '../judging/causes.ts';
import type { Cause } from '../judging/causes.ts';
import { sentence } from '../judging/explain.ts';
import type { JudgedOrder } from './order.ts';
import { tooHigh } from './overestimates.ts';
import { routeBetween } from './space.ts';
import type { World } from './space.ts';
import type { Tree } from './tree.ts';

/** A run whose order and answer have been judged. */
export interface Assessed {
	tree: Tree;
	order: JudgedOrder;
	route?: number[];
}

export const countsMoves = ({ algorithm, g }: JudgedOrder): boolean =>
	g.isUnit || !!ALGORITHMS[algorithm].findsFewestEdges;

function promisesBest(name: AlgorithmName): boolean {
	const { findsFewestEdges, findsCheapest } = ALGORITHMS[name];
	return findsFewestEdges ?? findsCheapest(resolveSettings({ algorithm: name }));
}

export function whyNoBest({ tree, order, route }: Assessed): string | undefined {
	if (!promisesBest(order.algorithm))
		return sentence(`${ALGORITHMS[order.algorithm].name} does not promise the best route`);
	if (!route) return 'It has no route to compare.';
	if (!tree.run.successors) return 'No one function gives all the moves from a state.';
	if (!countsMoves(order) && order.g.ofMove === undefined)
		return 'What a move costs was not found.';
	return undefined;
}

export function costOf({ tree, order }: Assessed, route: number[]): number {
	if (countsMoves(order)) return route.length - 1;
	const costs = route.slice(1).map((to, at) => tree.move(route[at], to)![order.g.ofMove! + 1]);
	return costs.reduce((sum, cost) => sum + cost, 0);
}

export const passesOver = ({ run }: Tree): string =>
	`It passes over some of the moves that ${run.successors!.name} gives, so its rules are not all known.`;

/** `known` gives the number, among those explored, of one of the run's states. */
export function judgeBest(
	own: Assessed,
	world: World,
	start: number,
	known: (state: number) => number | undefined
): Judged {
	const { tree, order, route } = own;
	const { explored, goal, toGoal } = world;
	const amount = (cost: number): string =>
		countsMoves(order) ? `has ${counted(cost, 'move')}` : `costs ${brief(cost)}`;
	const [cost, least] = [costOf(own, route!), toGoal.get(start) ?? Infinity];
	const rules = `for the moves that ${tree.run.successors!.name} gives`;
	if (!isCheaper(least, cost)) {
		return explored.isWhole
			? right(`Its route ${amount(cost)}, and none is better, ${rules}.`)
			: notJudged(
					`No better route was found among ${counted(explored.states.length, 'state')}, and there are more.`
				);
	}
	const reason = `Its route ${amount(cost)}, and the best ${explored.isWhole ? '' : 'found '}${amount(least)}.`;
	if (!tree.followsEveryMove) {
		// A rule of its own may forbid the better route. Not if it took each of its states.
		const expanded = new Set(
			tree.steps
				.filter(({ entry }) => tree.children[entry].length > 0)
				.map(({ entry }) => known(tree.stateOf(entry)))
		);
		const isOpen = routeBetween(explored, start, goal)!
			.nodes.slice(0, -1)
			.every((it) => expanded.has(it));
		if (!isOpen) return notJudged(passesOver(tree));
		if (!order.finding.fault) return doubtful(`${reason} ${passesOver(tree)}`);
	}
	if (order.finding.result === 'not-judged' || order.mayPromiseLess) {
		return doubtful(`${reason} But it may not be meant to find the best.`);
	}
	const better = routeBetween(explored, start, goal)!.nodes;
	return wrong(reason, {
		isShown: true,
		line: tree.run.ending.line,
		...(order.finding.fault ? {} : whyNotBest(own, world, better, known))
	});
}

function whyNotBest(
	{ tree, order }: Assessed,
	{ explored: { h, states }, toGoal }: World,
	better: number[],
	known: (state: number) => number | undefined
): Partial<Cause> {
	const high = h && better.find((it) => isCheaper(toGoal.get(it)!, h[it]));
	if (typeof high === 'number')
		return { cause: tooHigh(states[high], h![high], toGoal.get(high)!) };
	const taken = new Set(tree.steps.map(({ entry }) => known(tree.stateOf(entry))));
	if (!ALGORITHMS[order.algorithm].priority || !tree.run.frontier) return {};
	if (!taken.has(better.at(-1))) return causeFor('early-goal', order.algorithm);
	const isQueuedOnce =
		new Set(tree.run.entries.map(({ state }) => state)).size === tree.depth.length;
	return isQueuedOnce && (h || !order.h) ? causeFor('never-updates', order.algorithm) : {};
}
