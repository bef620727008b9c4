import { brief, counted } from '../../teach/numbers.ts';
import { doubtful, moot, notJudged, right, wrong } from '../findings.ts';
import type { Judged } from '../findings.ts';
import { crashCause } from '../judging/causes.ts';
import { sentence, whyEnded } from '../judging/explain.ts';
import type { Cost } from './numbers.ts';
import type { OwnAnswer, OwnRun } from './protocol.ts';
import { isSame, whenTaken } from './tree.ts';
import type { Tree } from './tree.ts';

export interface JudgedAnswer {
	finding: Judged;
	/** The states from the start to where it ended, if that is what it answers with. */
	route?: number[];
}

/** What a program lacks here, and what is no fault of its search. */
const NOT_ITS_OWN = /^(EOF|FileNotFound|ModuleNotFound|Import|NotImplemented|OS|Permission)Error$/;

/** The finding on a run that did not return. A `raise` of its own may be its way to give up. */
export function judgeEnding(tree: Tree): Judged | undefined {
	const { ending, lacks } = tree.run;
	if (ending.kind === 'returned') return undefined;
	const why = whyEnded(ending)!;
	const fault = { line: ending.line, isShown: true, cause: crashCause(ending) };
	if (ending.kind === 'limit') {
		const cycle = ending.limit === 'waiting' ? 0 : cycleIn(tree);
		const advice =
			ending.limit === 'memory' ? 'Look for a list that keeps growing.' : 'It may only be slow.';
		if (cycle === undefined) return doubtful(`${sentence(why)} ${advice}`);
		const cause =
			fault.cause ?? `It goes round the same ${counted(cycle, 'state')} again and again.`;
		return wrong(sentence(why), { ...fault, cause, kind: 'endless' });
	}
	// Before any step, a ValueError is most often a line of input that does not suit it.
	const isInput = ending.error === 'ValueError' && tree.steps.length === 0;
	const isDeep = ending.error === 'RecursionError' && cycleIn(tree) === undefined;
	if (ending.kind === 'raised' || isInput || isDeep || NOT_ITS_OWN.test(ending.error))
		return doubtful(sentence(why));
	if (lacks) return doubtful(`${sentence(why)} That may be because ${lacks} is not all here.`);
	return wrong(sentence(why), { ...fault, kind: 'crashed' });
}

/** How many states it goes round, if the second half of a long run only repeats them. */
function cycleIn(tree: Tree): number | undefined {
	const all = tree.run.steps.map(({ entry }) => tree.stateOf(entry));
	const half = all.slice(all.length >> 1);
	for (let period = 1; period * 10 <= half.length && half.length > 200; period++) {
		if (half.every((state, at) => at < period || state === half[at - period])) return period;
	}
	return undefined;
}

export function judgeAnswer(tree: Tree, g: Cost): JudgedAnswer {
	const { answer, goal, states, isCut } = tree.run;
	const ended = judgeEnding(tree);
	if (ended) return { finding: ended };
	if (!answer)
		return { finding: notJudged('Its steps were not seen, so its moves are not known.') };

	const found =
		fromRoutes(tree, answer.routes) ?? (isCut ? undefined : fromLength(tree, answer, g));
	const end = found?.route?.at(-1);
	if (end !== undefined && goal !== null && end !== goal) {
		return {
			finding: doubtful(`It ends at ${states[end]}, and its goal seems to be ${states[goal]}.`)
		};
	}
	return found ?? { finding: withoutRoute(tree, answer) };
}

function fromRoutes(tree: Tree, routes: number[][]): JudgedAnswer | undefined {
	const { entries, states, successors, goal, isCut, ending } = tree.run;
	const made = new Set(
		entries.map(({ state, parent }) => `${parent === null || tree.stateOf(parent)} ${state}`)
	);
	const queued = new Set(entries.map(({ state }) => state));
	const last = tree.stateOf(tree.last);
	const isMove = (from: number, to: number): boolean =>
		made.has(`${from} ${to}`) ||
		tree.move(from, to) !== undefined ||
		// A goal that is tested when it is made is never queued.
		(!successors && from === last && !queued.has(to));
	const gapIn = (route: number[]): number =>
		route.findIndex((to, at) => at > 0 && !isMove(route[at - 1], to));
	const isAtEnd = (route: number[]): boolean =>
		isCut || route.at(-1) === goal || route.slice(-2).includes(last);

	const all = routes
		.map((route) => route.filter((state, at) => state !== route[at - 1]))
		.flatMap((route) => [route, route.toReversed()])
		.map((route) => (route[0] === 0 ? route : [0, ...route]));
	const chains = all.filter((route) => gapIn(route) < 0);
	const route =
		chains.find(isAtEnd) ?? chains.map((it) => [...it, last]).find((it) => gapIn(it) < 0);
	if (route) {
		const reason = `Its route of ${counted(route.length - 1, 'move')} is a chain of its own moves.`;
		return { finding: right(reason), route };
	}
	const broken = all.find((it) => it.at(-1) === last || it.at(-1) === goal);
	if (!broken) return undefined;
	const taken = new Set(tree.steps.map(({ entry }) => tree.stateOf(entry)));
	if (broken.filter((it) => taken.has(it)).length >= taken.size * 0.9)
		return { finding: doubtful(ALL_VISITED) };
	const [from, to] = broken.slice(gapIn(broken) - 1);
	const jump = `Its route goes from ${states[from]} to ${states[to]}`;
	const isWhole = routes.some((it) => it.includes(0)) && broken.length <= 2 * tree.depth[tree.last];
	return {
		finding:
			successors?.moves[from] && isWhole
				? wrong(`${jump}, which ${successors.name} gives as no move.`, {
						line: ending.line,
						isShown: true
					})
				: doubtful(`${jump}, which it was not seen to make as a move.`)
	};
}

const ALL_VISITED =
	'It lists the states that it visited, which is no route from the start to the goal.';

/** An answer that is not a list of states: its moves by name, its printed route, or its length. */
function fromLength(tree: Tree, answer: OwnAnswer, g: Cost): JudgedAnswer | undefined {
	const { goal, states } = tree.run;
	const { moves, printed } = answer;
	const chain = tree.chainTo(tree.last).map((it) => tree.stateOf(it));
	const isOnSight = goal !== null && chain.at(-1) !== goal && mayLeadTo(tree, goal);
	const route = isOnSight ? [...chain, goal] : chain;
	const length = route.length - 1;
	const to = `to ${states[route[length]]}`;
	// An entry whose g fell as it waited has a new parent, which was not seen.
	const isKnown = tree.chainTo(tree.last).every((it) => g.later?.[it] === undefined);
	const given = (reason: string): JudgedAnswer => ({
		finding: right(reason),
		...(isKnown && { route })
	});
	if (length === 0 && goal !== 0) return undefined;

	if (moves && (moves.count === length || moves.areNamed)) {
		if (moves.areNamed === false) {
			return { finding: doubtful(`Its list of moves is not the chain that it followed ${to}.`) };
		}
		const names = moves.areNamed ? 'the chain' : 'as many as the chain';
		const isBeyond = moves.count > length && goal === null;
		const finding = right(
			`Its ${counted(moves.count, 'move')} ${moves.count === 1 ? 'is' : 'are'} ${names} that it followed.`
		);
		return isBeyond || !isKnown ? { finding } : { finding, route };
	}
	if (printed.hasRoute)
		return given(`It prints the chain of ${counted(length, 'move')} that it followed ${to}.`);
	if (printed.listsOthers && answer.isFlag) return { finding: doubtful(ALL_VISITED) };
	const cost = isOnSight ? length : whenTaken(g, tree.last);
	const numbers = answer.isFlag ? printed.numbers : answer.numbers;
	if (numbers.some((it) => isSame(it, cost)) && (g.isUnit || !isOnSight)) {
		return given(`It gives ${brief(cost)}, which is what its own moves ${to} come to.`);
	}
	if (numbers.includes(length)) return given(`It gives ${length}, the number of its moves ${to}.`);
	const countsStates = tree.run.numbers.some(({ values }) =>
		values.every((it, at) => it === tree.depth[at] + 1)
	);
	if (answer.numbers[0] === length + 1 && countsStates && !answer.isFlag) {
		return given(`It gives ${length + 1}, the number of states on its route ${to}.`);
	}
	const isSilent = answer.isFlag && !printed.hasMore;
	return isSilent && goal === route[length]
		? given(`It ends at its goal, ${states[goal]}.`)
		: undefined;
}

function mayLeadTo(tree: Tree, goal: number): boolean {
	const { successors, entries } = tree.run;
	if (successors) return tree.move(tree.stateOf(tree.last), goal) !== undefined;
	const isQueued = entries.some(({ state, parent }) => state === goal && parent !== tree.last);
	return !isQueued && !isExhausted(tree.run);
}

function isExhausted({ entries, steps, frontier, answer }: OwnRun): boolean {
	const gone = steps.reduce((sum, { left }) => sum + 1 + left.length, 0);
	return !!answer?.isNothing && (!frontier || gone >= entries.length);
}

function withoutRoute(tree: Tree, answer: OwnAnswer): Judged {
	const { run, steps } = tree;
	const { goal, states, successors } = run;
	const goalStep = steps.findIndex(({ entry }) => tree.stateOf(entry) === goal) + 1;
	if (goalStep > 0 && goalStep < steps.length) {
		return doubtful(
			`It takes its goal, ${states[goal!]}, at step ${goalStep}, and goes on. Look at its goal test.`
		);
	}
	if (run.isCut) return notJudged('It ended after the last step that was followed.');
	if (isExhausted(run) && goal !== null && goalStep === 0) {
		return successors && tree.followsEveryMove && !run.hasRounds
			? right(
					`It finds no route, and its moves lead to ${states[goal]} from no state within reach.`
				)
			: notJudged('It finds no route. Whether there is one is not known.');
	}
	if (answer.isFlag && !answer.isNothing && !answer.printed.hasMore)
		return moot('It says only that it found its goal.');
	return notJudged(
		answer.isFlag && !answer.printed.hasMore
			? 'It gives no route, and what its goal is was not found.'
			: 'No route or length was recognised in what it returns or prints.'
	);
}
