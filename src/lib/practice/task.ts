import { listed } from '../base/refusal.ts';
import type { GraphMap } from '../maps/model.ts';
import type { Run } from '../maps/run.ts';
import { ALGORITHMS } from '../search/algorithms.ts';
import { NEIGHBOR_ORDERS } from '../search/conventions/neighbors.ts';
import { LOWER_H, TIES } from '../search/conventions/ties.ts';
import { isUsed } from '../search/settings.ts';
import type { Settings } from '../search/settings.ts';
import { Arcs } from '../search/space.ts';
import { frontierName } from '../teach/naming.ts';
import { brief } from '../teach/numbers.ts';
import { LAYOUTS } from '../teach/tables/layouts.ts';
import type { LayoutName } from '../teach/tables/layouts.ts';
import type { Answer } from './wrong-answers.ts';

/** What each order of neighbours comes to on a graph that lists its edges alphabetically. */
export const BY_NAME: Record<Settings['neighbors'], Settings['neighbors']> = {
	listed: 'name',
	name: 'name',
	reverse: 'reverse-name',
	'reverse-name': 'reverse-name',
	'low-h': 'low-h-name',
	'low-h-name': 'low-h-name'
};

/** Which of two entries that tie is taken: "the older one". */
export function tieRule({ algorithm, ties }: Settings): string {
	// Only entries that tie on f can differ in h.
	const criteria = TIES[ties].filter(
		(it) => it !== LOWER_H || ALGORITHMS[algorithm].priority === 'f'
	);
	return criteria.map(({ winner }) => winner).join(', and then ');
}

/** Which search to run, and how to read the edges. */
export function tripOf(run: Run): string {
	const { space, algorithm, hasGoal } = run;
	const { oneWay } = (space.world.map as GraphMap).edges;
	const ways = !oneWay.includes(1)
		? 'Every edge goes both ways.'
		: oneWay.includes(0)
			? 'An edge with an arrow goes one way, and the others go both ways.'
			: 'Every edge goes one way, as its arrow shows.';
	return `Run ${algorithm.name} from ${space.id(space.start)}${hasGoal ? ` to ${goalsOf(run)}` : ''}. ${ways}`;
}

/** `greedy` is the search that is to go wrong on the same graph, which may be the run itself. */
export function taskFor(run: Run, greedy?: Run, table: LayoutName = 'trace'): string {
	return [
		tripOf(run),
		table !== 'trace' && `Fill in the table of ${LAYOUTS[table].holds}.`,
		`List the nodes in the order that they are expanded${run.hasGoal ? ', and give the route found and its cost' : ''}.`,
		greedy === run && 'Is it the cheapest route?',
		greedy && greedy !== run && 'Then give the route that greedy search finds, and its cost.'
	]
		.filter(Boolean)
		.join(' ');
}

function goalsOf({ space }: Run): string {
	return listed(space.goals.map(space.id), 'or');
}

/** Every rule that bears on the answer, a sentence or two each. */
export function rulesFor(run: Run, greedy?: Run): string[] {
	const rules = ownRules(run);
	if (!greedy || greedy === run) return rules;
	const differing = ownRules(greedy).filter((rule) => !rules.includes(rule));
	return [...rules, `For greedy search instead: ${differing.join(' ')}`];
}

function ownRules(run: Run): string[] {
	const { algorithm, policy, settings } = run;
	const improves = policy.tests.some(([, kind]) => kind === 'update');
	const rules = [
		...algorithm.rules(settings),
		neighborRule(run),
		isUsed('ties', settings) &&
			`Of two entries that tie, take ${tieRule(settings)}.${improves ? ' An improved entry counts as new.' : ''}`,
		...policy.rules,
		!algorithm.atGoal && endingRule(run)
	];
	return rules.filter((rule) => rule !== false);
}

/** A picture does not show the order in which edges are listed, so any but the alphabet's is spelled out. */
function neighborRule({ space, settings }: Run): string {
	const orderOf = (node: number, order: Settings['neighbors']): string => {
		const moves = new Arcs();
		space.neighbors(node, moves, 0);
		NEIGHBOR_ORDERS[order].arrange?.(moves, space);
		return [...new Set(moves.list().map(({ to }) => space.id(to)))].join(', ');
	};
	const [own, byName] = [settings.neighbors, BY_NAME[settings.neighbors]];
	const nodes = [...Array(space.world.size).keys()];
	if (own === byName || nodes.every((node) => orderOf(node, own) === orderOf(node, byName)))
		return `Look at neighbours ${NEIGHBOR_ORDERS[byName].words}.`;
	const lists = nodes.filter((node) => orderOf(node, own).includes(', '));
	return `Look at neighbours in this order. ${lists.map((node) => `From ${space.id(node)}: ${orderOf(node, own)}.`).join(' ')}`;
}

function endingRule(run: Run): string {
	const { settings, space, hasGoal } = run;
	const goal = goalsOf(run);
	if (hasGoal) {
		return settings.goalTest === 'expand'
			? `Test for the goal when a node is taken, so ${goal} is the last in your list.`
			: `Stop as soon as ${goal} is generated, so ${goal} itself is not in your list.`;
	}
	const empty = `the ${frontierName(run)} is empty`;
	if (settings.restart === 'no') return `There is no goal, so go on until ${empty}.`;
	const roots =
		settings.neighbors === 'name'
			? 'the alphabet'
			: `this list: ${space.starts!().map(space.id).join(', ')}`;
	return `There is no goal. When ${empty}, start again from the first node not yet reached in ${roots}.`;
}

export function keyTitle({ seed, map }: { seed?: number; map: GraphMap }): string {
	return `Key to ${seed === undefined ? map.name : `exercise ${seed}`}`;
}

/** "S → A → G, cost 7". */
export function routeInWords({ path, cost }: Omit<Answer, 'order'>): string {
	return path ? `${path.join(' → ')}, cost ${brief(cost!, 6)}` : 'No route is found';
}
