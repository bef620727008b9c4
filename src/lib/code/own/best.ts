import { FORMAT_VERSION } from '../../maps/map-file.ts';
import { ALGORITHMS } from '../../search/algorithms.ts';
import type { AlgorithmName } from '../../search/algorithms.ts';
import { isCheaper } from '../../search/costs.ts';
import { resolveSettings } from '../../search/settings.ts';
import type { Settings } from '../../search/settings.ts';
import { brief, counted } from '../../teach/numbers.ts';
import { doubtful, notJudged, right, wrong } from '../findings.ts';
import type { Judged } from '../findings.ts';
import { causeFor } from '../judging/causes.ts';
import type { Cause } from '../judging/causes.ts';
import { sentence } from '../judging/explain.ts';
import { askAbout } from '../refusals.ts';
import type { Runner } from '../runner.ts';
import type { Verdict } from '../types.ts';
import { judgeAnswer } from './answer.ts';
import { judgeOrder } from './order.ts';
import type { JudgedOrder } from './order.ts';
import type { Explored, OtherRun, Which } from './protocol.ts';
import { costsTo, routeBetween } from './space.ts';
import { Tree } from './tree.ts';

/** A run whose order and answer have been judged. */
export interface Assessed {
	tree: Tree;
	order: JudgedOrder;
	route?: number[];
}

export interface Beyond {
	best: Judged;
	others: Judged;
	tried: number;
	remarks: string[];
}

const STARTS_AT_EACH_COST = 2;
const MOST_STARTS = 24;
const MOST_SUSPECTS = 8;
/** A* as it is often written. Where one of these misses the best route, a program may too. */
const SHAKY: Partial<Settings>[] = [
	{ algorithm: 'astar', ties: 'fifo', reopen: 'no' },
	{ algorithm: 'astar', ties: 'lifo', reopen: 'no' },
	{ algorithm: 'astar', mistake: 'never-updates' }
];

/** Works out the best answer from its own moves, tests its h, and runs it from other starts. */
export async function judgeBeyond(
	runner: Runner,
	which: Which,
	own: Assessed,
	claimed?: AlgorithmName
): Promise<Beyond> {
	const { tree, order, route } = own;
	const why = whyNoBest(own);
	const onRoute = route && overestimateOn(own, route);
	if (why || !route) {
		const best = onRoute?.isGrave ? doubtful(onRoute.text) : notJudged(why!);
		const remarks = onRoute && !onRoute.isGrave ? [onRoute.text] : [];
		return { best, others: notJudged('The best answers are not known.'), tried: 0, remarks };
	}
	const [goal, cost] = [route.at(-1)!, costOf(own, route)];
	const explored = await askAbout(runner, {
		job: 'explore',
		...which,
		goal,
		bound: cost,
		cost: countsMoves(order) ? null : order.g.ofMove!,
		measure: order.h?.column?.measure ?? null
	});
	const world = { explored, goal, toGoal: costsTo(explored, goal) };
	const high = overestimateIn(world, own) ?? onRoute;
	let best = judgeBest(own, world, 0, (state) => state);
	if (!tree.followsEveryMove || !explored.canRestart) {
		if (high?.isGrave && !best.fault) best = doubtful(high.text);
		const others = notJudged(
			explored.canRestart ? passesOver(tree) : 'No way was found to give it another start.'
		);
		return { best, others, tried: 0, remarks: high && !high.isGrave ? [high.text] : [] };
	}

	const starts = startsIn(world, order.algorithm);
	const runs = await askAbout(runner, { job: 'starts', ...which, starts });
	const byName = new Map(explored.states.map((name, state) => [name, state]));
	const trials = runs.flatMap((run) => tryOut(run, world, byName, own, claimed) ?? []);
	const failed = trials.find((it) => it.fault?.counterexample) ?? trials.find((it) => it.fault);
	const all = `${counted(trials.length, 'other start')}, near its goal`;
	const others =
		failed ??
		(high?.isGrave
			? doubtful(`${high.text} Still, its answer is the best from ${all}.`)
			: trials.length > 0
				? right(`Its answer is the best from ${all}.`)
				: notJudged('Its runs from other starts could not be followed.'));
	return { best, others, tried: trials.length, remarks: high && !high.isGrave ? [high.text] : [] };
}

interface World {
	explored: Explored;
	goal: number;
	toGoal: Map<number, number>;
}

const countsMoves = ({ algorithm, g }: JudgedOrder): boolean =>
	g.isUnit || !!ALGORITHMS[algorithm].findsFewestEdges;

function promisesBest(name: AlgorithmName): boolean {
	const { findsFewestEdges, findsCheapest } = ALGORITHMS[name];
	return findsFewestEdges ?? findsCheapest(resolveSettings({ algorithm: name }));
}

function whyNoBest({ tree, order, route }: Assessed): string | undefined {
	if (!promisesBest(order.algorithm))
		return sentence(`${ALGORITHMS[order.algorithm].name} does not promise the best route`);
	if (!route) return 'It has no route to compare.';
	if (!tree.run.successors) return 'No one function gives all the moves from a state.';
	if (!countsMoves(order) && order.g.ofMove === undefined)
		return 'What a move costs was not found.';
	return undefined;
}

function costOf({ tree, order }: Assessed, route: number[]): number {
	if (countsMoves(order)) return route.length - 1;
	const costs = route.slice(1).map((to, at) => tree.move(route[at], to)![order.g.ofMove! + 1]);
	return costs.reduce((sum, cost) => sum + cost, 0);
}

const passesOver = ({ run }: Tree): string =>
	`It passes over some of the moves that ${run.successors!.name} gives, so its rules are not all known.`;

/** `known` gives the number, among those explored, of one of the run's states. */
function judgeBest(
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

const tooHigh = (state: string, h: number, cost: number): string =>
	`Its h overestimates: it is ${brief(h)} for ${state}, from which the goal is reached for ${brief(cost)}. A* can then miss the best route.`;

interface Overestimate {
	text: string;
	isGrave: boolean;
}

/** Each is a state, its h and a cost that reaches the goal from it. The nearest comes first. */
function worstOf(
	all: [string, number, number][],
	{ tree, order }: Assessed
): Overestimate | undefined {
	const high = all.filter(([, h, cost]) => isCheaper(cost, h));
	if (high.length === 0 || ALGORITHMS[order.algorithm].priority !== 'f') return undefined;
	// Two routes between sliding boards differ by an even number of moves, so 1 too many is harmless.
	const isSliding = order.g.isUnit && tree.run.boards[0]?.flat().includes('');
	const grave = high.find(([, h, cost]) => !isSliding || h > cost + 1);
	if (grave) return { text: tooHigh(...grave), isGrave: true };
	const text = `Its h is 1 too high for ${high[0][0]}, so it may count the blank. On a sliding puzzle, 1 too many does no harm.`;
	return { text, isGrave: false };
}

function overestimateIn(
	{ explored: { h, states }, toGoal }: World,
	own: Assessed
): Overestimate | undefined {
	return h
		? worstOf(
				[...toGoal].map(([it, cost]) => [states[it], h[it], cost]),
				own
			)
		: undefined;
}

function overestimateOn(own: Assessed, route: number[]): Overestimate | undefined {
	const {
		tree,
		order: { g, h }
	} = own;
	if (!h || tree.stateOf(tree.last) !== route.at(-1)) return undefined;
	const rest = (entry: number): number => g.values[tree.last] - g.values[entry];
	const chain = tree.chainTo(tree.last).reverse();
	return worstOf(
		chain.map((it) => [tree.nameOf(it), h.values[it], rest(it)]),
		own
	);
}

/** A few at each cost from the goal, and those from which a shaky A* fails. The nearest first. */
function startsIn({ explored, goal, toGoal }: World, algorithm: AlgorithmName): number[] {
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
function tryOut(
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

type File = NonNullable<Verdict['counterexample']>['file'];

/** Its route and a better one, as a graph. */
function fileOfRoutes(routes: string[][], costOfMove: (from: string, to: string) => number): File {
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
