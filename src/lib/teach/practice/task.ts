import { hasClosedSet, isUsed } from '../../search/settings.ts';
import type { Settings } from '../../search/settings.ts';

const SEARCHES: Record<Settings['algorithm'], string> = {
	astar: 'A*, which takes the least f = g + h,',
	dijkstra: 'Dijkstra’s algorithm',
	greedy: 'greedy best-first search, which takes the least h,',
	bfs: 'breadth-first search',
	dfs: 'depth-first search',
	'level-order': 'a level-order search',
	iddfs: 'iterative deepening, with a first depth bound of 0,',
	idastar: 'IDA*, with h(S) as the first bound on f = g + h,',
	bidirectional: 'bidirectional Dijkstra'
};

const TIES: Record<Settings['ties'], string> = {
	'low-h': 'the one with the lower h, and then the older one',
	fifo: 'the older one',
	lifo: 'the newer one',
	name: 'the one that comes first in the alphabet'
};

/** Which of two entries that tie is taken: "the older one". */
export function tieRule({ algorithm, ties }: Settings): string {
	const hasNoUseForH = ties === 'low-h' && /dijkstra|bidirectional/.test(algorithm);
	return TIES[hasNoUseForH ? 'fifo' : ties];
}

export function taskFor({ algorithm }: Settings, asksForGreedy: boolean): string {
	const extra =
		asksForGreedy &&
		(algorithm === 'greedy'
			? ' Is it the cheapest route?'
			: ' Then give the route that greedy search finds, and its cost.');
	return `Run ${SEARCHES[algorithm]} from S to G. Every edge goes both ways. List the nodes in the order that they are expanded, and give the route found and its cost.${extra || ''}`;
}

/** Every convention that bears on the answer, a sentence each. */
export function rulesFor(settings: Settings): string[] {
	const { algorithm, reopen, goalTest } = settings;
	const isDeep = /dfs|idastar/.test(algorithm);
	const improved = settings.duplicates === 'update' ? ' An improved entry counts as new.' : '';
	const rules = [
		`Look at neighbours in alphabetical order${isDeep ? ', and go down the first one first' : ''}.`,
		isUsed('ties', settings) && `Of two entries that tie, take ${tieRule(settings)}.${improved}`,
		duplicatesRule(settings),
		isUsed('reopen', settings) &&
			hasClosedSet(settings) &&
			(reopen === 'yes'
				? 'A closed node that is reached more cheaply is expanded again.'
				: 'A closed node is never expanded again.'),
		/^id/.test(algorithm) &&
			'A node beyond the bound is not taken. The next bound is the least value that was cut off. List every round.',
		algorithm === 'bidirectional'
			? 'Take the least g from either side; the entry for S is older than that for G. Stop when the least g of the two sides add up to the best meeting or more.'
			: goalTest === 'expand'
				? 'Test for the goal when a node is taken, so G is the last in your list.'
				: 'Test for the goal when a node is generated, so G itself is not in your list.'
	];
	return rules.filter((rule) => rule !== false);
}

function duplicatesRule({ duplicates, algorithm }: Settings): string {
	if (duplicates === 'tree') return 'There is no closed set, and no check for repeated nodes.';
	if (duplicates === 'acyclic')
		return 'There is no closed set, but a path never returns to one of its own nodes.';
	if (duplicates === 'keep') {
		return 'Queue every path. Drop one whose node is closed when its turn comes, and do not list it.';
	}
	if (algorithm === 'dfs') return 'Expand a node once, where recursion would first come to it.';
	if (/^id/.test(algorithm)) {
		const better = algorithm === 'iddfs' ? 'with fewer edges' : 'that is cheaper';
		return `In a round, skip a path to a node if an earlier one ${better} has reached it, or if one as good has expanded it.`;
	}
	if (/bfs|level/.test(algorithm)) return 'Queue a node only the first time that it is reached.';
	return 'Keep one entry a node, and replace it when a cheaper path is found.';
}
