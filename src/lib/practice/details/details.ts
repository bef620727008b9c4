import type { Run } from '../../maps/run.ts';
import { nameOf } from '../../teach/naming.ts';
import { brief } from '../../teach/numbers.ts';
import type { Answer, State } from '../answer/answer.ts';
import { checkDistances } from './distances.ts';
import { claimsOf, means, mentionName } from './findings.ts';
import type { Fault, Findings } from './findings.ts';
import { checkClosed, checkQueues } from './lists.ts';
import type { ListAt } from './lists.ts';
import { checkNumbers, isRounded } from './numbers.ts';

export interface Details {
	fault?: Fault;
	/** What there was to check besides the order: "numbers", "queues". */
	checked: string[];
	unchecked: string[];
}

/** Checks all that an answer gives besides its order, in the steps whose nodes are right. */
export function checkDetails(
	run: Run,
	answer: Answer,
	matched: number,
	isWhole: boolean,
	anyTies: boolean
): Details {
	const { trace } = run;
	const { start, isOurs } = answer;
	const steps = answer.steps.slice(0, isWhole ? undefined : matched);
	// One step more is the goal, listed though it was never taken.
	const entryAt = (step: number): number => (step > trace.length ? trace.goal : trace.taken[step]);
	const states: State[] = [start ?? {}, ...steps.slice(0, matched)];
	const listsOf = (kind: 'open' | 'closed'): ListAt[] =>
		states.flatMap(({ [kind]: list }, step) => (list ? [{ step, list }] : []));
	const [queues, closed] = [listsOf('open'), listsOf('closed')];
	const distances = states.flatMap(({ distances: cells }, step) =>
		cells ? [{ step, cells }] : []
	);

	const parts: Findings[] = [
		{ claims: claimsOf(start?.numbers ?? [], 'start', { step: 0, entry: 0, where: '' }) },
		...steps.flatMap((it, at): Findings[] => {
			const [step, entry] = [at + 1, entryAt(at + 1)];
			const nodes = [it, ...(it.repeats ?? [])];
			const others = nodes.filter((node) => !node || !means(run, node, entry, isOurs));
			if (others.length === 0)
				return it.numbers.length > 0
					? [{ claims: claimsOf(it.numbers, 'node', { step, entry, where: '' }) }]
					: [];
			const side = run.ancestry.isBackward(entry) ? ' from goal' : '';
			const explanation = `This step takes ${nameOf(run, entry)}${side}, not ${others[0] ? mentionName(run, others[0]) : 'nothing'}.`;
			return [{ fault: { step, diagnosis: 'wrong-queue', explanation } }];
		}),
		...checkQueues(run, queues, anyTies, isOurs),
		checkClosed(run, closed, isOurs),
		checkDistances(run, distances, isOurs),
		isWhole ? checkRoute(run, answer) : {}
	];
	const claims = parts.flatMap((it) => it.claims ?? []);
	const findings = [...checkNumbers(run, claims, isOurs), ...parts];
	const given = {
		numbers: claims.some(({ number }) => !/^(?:step|level|limit|round)$/.test(number.label)),
		queues: queues.length > 0,
		'closed sets': closed.length > 0,
		distances: distances.length > 0,
		route: answer.route,
		cost: answer.cost
	};
	return {
		fault: findings.flatMap((it) => it.fault ?? []).sort((a, b) => a.step - b.step)[0],
		checked: Object.entries(given).flatMap(([name, isGiven]) => (isGiven ? [name] : [])),
		unchecked: [...new Set(findings.flatMap((it) => it.unchecked ?? []))]
	};
}

function checkRoute(run: Run, { route, cost }: Answer): Findings {
	if (!route && !cost) return {};
	const { trace, space } = run;
	const wrong = (diagnosis: Fault['diagnosis'], what: string): Findings => ({
		fault: { step: trace.length, diagnosis, explanation: `The order is right, but ${what}.` }
	});
	const found = run.route();
	if (!found) return wrong('wrong-route', 'this search finds no route');
	if (route && route.join() !== found.nodes.map(space.world.placeOf).join()) {
		return wrong('wrong-route', `the route found is ${found.nodes.map(space.name).join(' → ')}`);
	}
	if (!cost || isRounded(cost, found.cost)) return {};
	return wrong(
		'wrong-number',
		`the route costs ${brief(found.cost, Math.max(3, cost.decimals))}, not ${cost.text}`
	);
}
