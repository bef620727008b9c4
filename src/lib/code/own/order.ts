import { listed } from '../../base/refusal.ts';
import { ALGORITHMS } from '../../search/algorithms.ts';
import type { AlgorithmName } from '../../search/algorithms.ts';
import { brief, counted } from '../../teach/numbers.ts';
import { doubtful, notJudged, right, wrong } from '../findings.ts';
import type { Judged } from '../findings.ts';
import { FIRST_ITEM, wrongOrders } from '../judging/causes.ts';
import type { Cause } from '../judging/causes.ts';
import { sentence } from '../judging/explain.ts';
import { KEYS, rulesOf } from '../judging/follow.ts';
import type { Rule, Way } from '../judging/follow.ts';
import { costsIn, estimatesBeyond, estimatesIn, sumOf } from './numbers.ts';
import type { Cost, Estimate } from './numbers.ts';
import { whenTaken } from './tree.ts';
import type { Miss, Numbers, Tree } from './tree.ts';

/** One way to read a run: as an algorithm, with these numbers for g and h. */
export interface Reading {
	algorithm: AlgorithmName;
	g: Cost;
	h?: Estimate;
	/** The least should go first. */
	keys: Numbers;
}

export interface JudgedOrder extends Reading {
	finding: Judged;
	/** What it really goes by, if that is known. */
	ownKeys?: Numbers;
	/** Whether nothing says what it is, and a search that promises less would have done the same. */
	mayPromiseLess?: boolean;
}

const BY_BEHAVIOUR = ['astar', 'bfs', 'dijkstra', 'greedy', 'dfs'] as const;

function readingsAs(algorithm: AlgorithmName, tree: Tree, costs: Cost[]): Reading[] {
	const { priority, frontier } = ALGORITHMS[algorithm];
	const depth: Cost = { values: tree.depth, isUnit: true, isHeld: false };
	if (priority === 'g') return costs.map((g) => ({ algorithm, g, keys: g }));
	if (priority === 'h') return estimatesIn(tree).map((h) => ({ algorithm, g: depth, h, keys: h }));
	if (priority === 'f') {
		return costs.flatMap((g) =>
			[...estimatesIn(tree), ...estimatesBeyond(tree, g)].map((h) => ({
				algorithm,
				g,
				h,
				keys: sumOf(g, h)
			}))
		);
	}
	const newest = { values: tree.joinedIn.map((step) => -step) };
	return [{ algorithm, g: depth, keys: frontier === 'stack' ? newest : depth }];
}

/** `claimed` is what its name or the user says that it is. Only a claim can make an order wrong. */
export function judgeOrder(tree: Tree, claimed?: AlgorithmName, isInsisted = false): JudgedOrder {
	const { run } = tree;
	const costs = run.steps.length > 0 ? costsIn(tree) : [];
	const deepening = run.hasRounds ? (estimatesIn(tree).length > 0 ? 'idastar' : 'iddfs') : 'dfs';
	const plainly = (algorithm: AlgorithmName, finding: Judged): JudgedOrder => {
		const g = costs[0] ?? { values: [], isUnit: true, isHeld: false };
		return { algorithm, g, keys: { values: tree.joinedIn }, finding };
	};
	if (run.steps.length === 0) return plainly(claimed ?? 'bfs', notJudged(UNSEEN));
	if (tree.depth.lastIndexOf(0) > 0) {
		return plainly(claimed ?? 'bfs', notJudged('It begins with more than one state waiting.'));
	}
	const meant = run.hasRounds && (!claimed || claimed === 'dfs') ? deepening : claimed;
	const isDeep = ALGORITHMS[meant ?? 'dfs'].frontier === 'stack';
	if (!run.frontier) {
		const reason =
			'It calls itself on each next state, which is depth-first order. Any bounds were not judged.';
		const unlike = `It calls itself, so it has no frontier to hold to ${ALGORITHMS[meant ?? 'dfs'].name}.`;
		const found = plainly(
			meant ?? 'dfs',
			isDeep ? right(reason + rounds(tree)) : notJudged(unlike)
		);
		return { ...found, mayPromiseLess: meant !== claimed };
	}
	if (meant && !isDeep && rulesOf(ALGORITHMS[meant]).length === 0) {
		return plainly(meant, notJudged(`Steps are not judged for ${ALGORITHMS[meant].name}.`));
	}

	const heapKey = run.isHeap ? run.numbers.find((it) => it.isFirst) : undefined;
	const isKey = ({ keys }: Reading): boolean =>
		!!heapKey && tree.areInStep(heapKey.values, keys.values);
	const fitting = (algorithm: AlgorithmName): Reading[] => {
		const all = readingsAs(algorithm, tree, costs);
		const fit = [...all.filter(isKey), ...all].find(({ keys }) => !tree.firstMiss(keys));
		return fit ? [fit] : [];
	};
	const passed = (reading: Reading): JudgedOrder => ({
		...reading,
		finding: right(`${howItGoes(reading, tree)}${rounds(tree)}`),
		ownKeys: reading.keys
	});
	const byBehaviour = (): JudgedOrder | undefined => {
		const all = BY_BEHAVIOUR.flatMap(fitting).filter((it) => !it.h || it.h.values.some(Boolean));
		const isWeighted = (it: Reading): boolean =>
			it.algorithm === 'dijkstra' && it.g.isHeld && !it.g.isUnit;
		// Where h is large, least h is often least g + h too. Only a search that keeps g can be A*.
		const isGreedy = all.some((it) => it.algorithm === 'greedy');
		const isInformed = (it: Reading): boolean =>
			!!it.h && (it.algorithm !== 'astar' || !isGreedy || it.g.isHeld);
		const keyed = all.findLast(isKey);
		const fit = keyed ?? all.find(isInformed) ?? all.find(isWeighted) ?? all[0];
		const mayPromiseLess = !keyed && all.some(({ algorithm }) => /greedy|dfs/.test(algorithm));
		return fit && { ...passed(fit), mayPromiseLess };
	};
	if (!meant) {
		return byBehaviour() ?? plainly(run.isHeap ? 'astar' : 'bfs', notJudged(UNKNOWN));
	}

	const [fit] = fitting(isDeep ? 'dfs' : meant);
	if (fit && (!heapKey || isKey(fit))) {
		return { ...passed({ ...fit, algorithm: meant }), mayPromiseLess: meant !== claimed };
	}
	// "BFS" also stands for best-first search, and a uniform-cost search may be given an h.
	const isBlind = meant === 'bfs' || meant === 'dijkstra';
	const other = isBlind && !fit && !isInsisted ? byBehaviour() : undefined;
	if (other && (meant === 'bfs' ? ALGORITHMS[other.algorithm].priority : other.h)) {
		const isStack = fitting('dfs').length > 0 && !run.isHeap && !other.h?.column?.isNamedH;
		if (!isStack) return other;
	}
	const readings = meant === claimed && !run.hasRounds ? readingsAs(meant, tree, costs) : [];
	for (const reading of readings.filter(isSure)) {
		const fault = faultIn(tree, reading, fit && heapKey);
		if (fault) return { ...reading, ...fault };
	}
	if (fit) return passed({ ...fit, algorithm: meant });
	const reason = `Its order does not look like that of ${ALGORITHMS[meant].name}, but what it goes by was not understood.`;
	return plainly(meant, doubtful(reason));
}

/** Any number that rises could be g. To call an order wrong takes more. */
const isSure = ({ g, h }: Reading): boolean =>
	(!h || !!h.column?.isNamedH) && (g.isUnit || !!g.isNamed || g.ofMove !== undefined);

const UNSEEN = 'No frontier or recursion was found in it, so its steps were not seen.';
const UNKNOWN =
	'Its name does not say which search it is, and its order is that of none known here.';

const rounds = ({ run }: Tree): string =>
	run.hasRounds ? ' Only its last round was followed.' : '';

function howItGoes({ algorithm, h }: Reading, { steps, run }: Tree): string {
	const { priority, frontier } = ALGORITHMS[algorithm];
	const what =
		frontier === 'stack'
			? 'one of the newest entries'
			: priority
				? `an entry of least ${priority === 'f' ? 'g + h' : priority}`
				: 'one of the shallowest entries';
	const source =
		h && (h.column ? `h is ${h.column.name}.` : 'h is what its priorities hold beyond g.');
	const which =
		steps.length === 1
			? 'Its one step'
			: `Each of its ${run.isCut ? 'first ' : ''}${counted(steps.length, 'step')}`;
	return `${which} takes ${what}.${source ? ` Here ${source}` : ''}`;
}

/**
 * An order is wrong only if we know what it goes by instead, or if it works out the right number
 * and then does not go by it. With `heapKey`, its steps are right, though its priorities may not be.
 */
function faultIn(
	tree: Tree,
	reading: Reading,
	heapKey?: Numbers
): Pick<JudgedOrder, 'finding' | 'ownKeys'> | undefined {
	const { algorithm, g, h, keys } = reading;
	const { priority } = ALGORITHMS[algorithm];
	const columns = tree.run.numbers.filter((it) => it.measure === undefined);
	const isWeighted = (column: Numbers): boolean => {
		const weight = (column.values[1] - g.values[1]) / h!.values[1];
		const weighted = h!.values.map((value, entry) => g.values[entry] + weight * value);
		return weight > 1 && tree.areInStep(column.values, weighted);
	};
	if (priority === 'f' && columns.some(isWeighted)) return undefined;

	const known = wrongOrders(algorithm, { hasH: !!h, hasCosts: !g.isUnit || priority === 'f' })
		.filter(({ key }) => !tree.run.isHeap || key !== KEYS.newest)
		.map(({ key, ...cause }) => ({ cause, ownKeys: keysBy(key, tree, reading) }))
		.filter(({ ownKeys }) => !tree.areInStep(ownKeys.values, keys.values))
		.filter(({ ownKeys }) => new Set(ownKeys.values.slice(1)).size > 1);
	const isHeld = (numbers: Numbers, among: Numbers[]): boolean =>
		among.some((it) => tree.areInStep(it.values, numbers.values));
	if (heapKey) {
		const found = known.find(({ ownKeys }) => isHeld(ownKeys, [heapKey]));
		if (!found || tree.depth.length < 4) return undefined;
		const entry = tree.last;
		const gave = `It gives ${tree.nameOf(entry)} the priority ${brief(heapKey.values[entry])}`;
		const reason = `${gave}, where ${numbersOf(reading, entry)}. On this start its steps happen to be right.`;
		return { finding: wrong(reason, blame(tree, entry, found.cause)), ownKeys: found.ownKeys };
	}
	const miss = tree.firstMiss(keys)!;
	const fits = known.filter(({ ownKeys }) => !tree.firstMiss(ownKeys));
	// If it holds the right number, a rule that only happens to fit is not the cause.
	const isRightHeld = !!priority && isHeld(keys, columns) && (!!h || !g.isUnit);
	const found =
		fits.find(({ ownKeys }) => isHeld(ownKeys, columns)) ?? (isRightHeld ? undefined : fits[0]);
	const isSteady = columns.every(({ later = {} }) => Object.keys(later).length === 0);
	const goesByOther = columns.some((it) => new Set(it.values).size > 2 && !tree.firstMiss(it));
	const isUnranked = !!priority && tree.run.isRankedByState;
	if (!found && !isUnranked && !(isRightHeld && isSteady && !goesByOther)) return undefined;
	const fault = {
		...blame(tree, miss.taken, isUnranked ? { cause: FIRST_ITEM } : found?.cause),
		step: miss.step,
		expected: [...new Set(miss.expected.map((it) => tree.stateOf(it)))],
		line: tree.steps[miss.step - 1].line,
		diagnosis: DIAGNOSES[found?.cause.mistake ?? ''] ?? ('unknown' as const)
	};
	return { finding: wrong(explained(miss, reading, tree), fault), ownKeys: found?.ownKeys };
}

const DIAGNOSES: Record<string, 'lowest-h' | 'lowest-g' | 'cheapest-edge'> = {
	'h-alone': 'lowest-h',
	'g-alone': 'lowest-g',
	'last-edge': 'cheapest-edge'
};

function blame(tree: Tree, entry: number, cause?: Cause): Judged['fault'] & object {
	const { line } = tree.steps.at(-1)!;
	const causeLine = cause?.mistake && tree.run.entries[entry].line;
	return { kind: 'wrong', isShown: true, line, ...cause, causeLine };
}

/** The keys that a rule would give to the entries that the program made. */
function keysBy(key: Rule['key'], tree: Tree, { g, h }: Reading): Numbers {
	const estimates = h?.values ?? tree.depth.map(() => 0);
	const ways: Way[] = [];
	tree.depth.forEach((depth, entry) => {
		const from = ways[tree.parentOf(entry)];
		const step = tree.joinedIn[entry];
		const cost = from && g.values[entry] - from.g;
		const own = from ? key({ from, to: entry, cost, step, h: estimates }) : estimates[entry];
		ways[entry] = { node: entry, g: g.values[entry], depth, key: own };
	});
	return { values: ways.map((it) => it.key) };
}

function numbersOf({ algorithm, g, h, keys }: Reading, entry: number): string {
	const { priority } = ALGORITHMS[algorithm];
	if (!priority) return `depth ${g.values[entry]}`;
	const sum =
		priority === 'f' ? `${brief(whenTaken(g, entry))} + ${brief(h!.values[entry])} = ` : '';
	return `${priority} = ${sum}${brief(whenTaken(keys, entry))}`;
}

function explained({ step, taken, expected }: Miss, reading: Reading, tree: Tree): string {
	const { name, priority, frontier } = ALGORITHMS[reading.algorithm];
	const names = [...new Set(expected.map((it) => tree.nameOf(it)))];
	const did = `Step ${step} takes ${tree.nameOf(taken)}`;
	if (frontier === 'stack') {
		const some = listed(names.length > 3 ? [...names.slice(0, 3), 'another'] : names, 'or');
		return `${did}. ${sentence(`${name} goes on from the deepest state that has a way on, to ${some}`)}`;
	}
	const best = `${priority ? `the lowest ${priority}` : 'the shallowest state'}${names.length > 1 ? ', such as' : ':'}`;
	const should = `${name} takes ${best} ${names[0]}, with ${numbersOf(reading, expected[0])}`;
	return `${did}, with ${numbersOf(reading, taken)}. ${sentence(should)}`;
}
