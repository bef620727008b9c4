import type { Run } from '../maps/run.ts';
import { ALGORITHMS } from '../search/algorithms.ts';
import { NEIGHBOR_ORDERS } from '../search/conventions/neighbors.ts';
import { LOWER_H, TIES } from '../search/conventions/ties.ts';
import { isUsed } from '../search/settings.ts';
import type { Settings } from '../search/settings.ts';

/** An exercise lists its edges in alphabetical order, and paper shows no other. */
const ON_PAPER: Record<Settings['neighbors'], string> = {
	listed: NEIGHBOR_ORDERS.name.words,
	name: NEIGHBOR_ORDERS.name.words,
	reverse: NEIGHBOR_ORDERS['reverse-name'].words,
	'reverse-name': NEIGHBOR_ORDERS['reverse-name'].words,
	'low-h': NEIGHBOR_ORDERS['low-h-name'].words,
	'low-h-name': NEIGHBOR_ORDERS['low-h-name'].words
};

/** Which of two entries that tie is taken: "the older one". */
export function tieRule({ algorithm, ties }: Settings): string {
	// Only entries that tie on f can differ in h.
	const criteria = TIES[ties].filter(
		(it) => it !== LOWER_H || ALGORITHMS[algorithm].priority === 'f'
	);
	return criteria.map(({ winner }) => winner).join(', and then ');
}

/** `greedy` is the search that is to go wrong on the same graph, which may be the run itself. */
export function taskFor(run: Run, greedy?: Run): string {
	const extra =
		greedy === run
			? ' Is it the cheapest route?'
			: ' Then give the route that greedy search finds, and its cost.';
	return `Run ${run.algorithm.name} from S to G. Every edge goes both ways. List the nodes in the order that they are expanded, and give the route found and its cost.${greedy ? extra : ''}`;
}

/** Every rule that bears on the answer, a sentence or two each. */
export function rulesFor(run: Run, greedy?: Run): string[] {
	const rules = ownRules(run);
	if (!greedy || greedy === run) return rules;
	const differing = ownRules(greedy).filter((rule) => !rules.includes(rule));
	return [...rules, `For greedy search instead: ${differing.join(' ')}`];
}

function ownRules({ algorithm, policy, settings }: Run): string[] {
	const improves = policy.tests.some(([, kind]) => kind === 'update');
	const rules = [
		...algorithm.rules(settings),
		`Look at neighbours ${ON_PAPER[settings.neighbors]}.`,
		isUsed('ties', settings) &&
			`Of two entries that tie, take ${tieRule(settings)}.${improves ? ' An improved entry counts as new.' : ''}`,
		...policy.rules,
		!algorithm.atGoal &&
			(settings.goalTest === 'expand'
				? 'Test for the goal when a node is taken, so G is the last in your list.'
				: 'Stop as soon as G is generated, so G itself is not in your list.')
	];
	return rules.filter((rule) => rule !== false);
}
