import { legsOf } from '../maps/legs.ts';
import { isGraphWorld } from '../maps/worlds/graph.ts';
import { compareCosts } from '../search/costs.ts';
import { nearestRoute } from '../search/reading.ts';
import { NONE } from '../search/space.ts';
import { eventSentence } from './event-sentences.ts';
import type { EventKind, StepEvent } from './events.ts';
import type { Moment } from './moment.ts';
import { fewOrCount, frontierName, goalNames, nameOf } from './naming.ts';
import { counted, withUnit } from './numbers.ts';
import { boundInWords, priorityInWords, takeSentence } from './take-sentence.ts';

/** What to tell the user about a moment, with its real numbers. */
export function sentenceFor(moment: Moment): string {
	if (moment.event) return eventSentence(moment, moment.event);
	return join([actionSentence(moment), moment.outcome && outcomeSentence(moment)]);
}

/** What a whole step did. */
export function actionSentence(moment: Moment): string {
	if (moment.step === 0) return openingSentence(moment);
	const { run, events } = moment;
	const all = (...kinds: EventKind[]): StepEvent[] =>
		events.filter((it) => kinds.includes(it.kind));
	const names = (some: StepEvent[], noun: string): string =>
		fewOrCount(
			some.map(({ entry }) => nameOf(run, entry)),
			noun
		);
	const tell = (event: StepEvent): string => eventSentence(moment, event);

	const [dropped, queued, cut] = [all('drop'), all('push'), all('cut')];
	const better = all('update', 'reopen');
	const isIdle = !moment.outcome && queued.length + better.length + cut.length === 0;
	const verb = frontierName(run) === 'stack' ? 'Pushed' : 'Queued';
	return join([
		...all('restart').map(tell),
		dropped.length > 0 && `Dropped ${names(dropped, 'entries')}, already closed.`,
		takeSentence(moment),
		queued.length > 0 && `${verb} ${names(queued, 'neighbours')}.`,
		...better.slice(0, 1).map(tell),
		better.length > 1 && `Likewise ${names(better.slice(1), 'more')}.`,
		cut.length > 0 && `Cut off ${names(cut, 'neighbours')}, beyond ${boundInWords(moment)}.`,
		isIdle && (all('look').length > 0 ? 'It leads nowhere new.' : 'It leads nowhere.'),
		...all('meet').slice(-1).map(tell)
	]);
}

function openingSentence(moment: Moment): string {
	const { run } = moment;
	const start = nameOf(run, 0);
	if (moment.open.length > 1) {
		return `Two searches set out, one from ${start} and one back from ${goalNames(run)}. Each takes its least g.`;
	}
	const numbers = run.algorithm.priority ? `, with ${priorityInWords(moment, 0)}` : '';
	const weighted = `the least f = g + ${run.settings.weight} × h`;
	const takes = run.settings.weight === 1 ? run.algorithm.takes : weighted;
	const holds = run.space.world.fixedGoals ? 'the empty tour' : start;
	return `The ${frontierName(run)} holds only ${holds}${numbers}. ${run.algorithm.title} always takes ${takes}.`;
}

/** How the search ended. */
export function outcomeSentence(moment: Moment): string {
	const { run } = moment;
	const { trace, space } = run;
	if (trace.status === 'found') return foundSentence(moment);
	if (trace.status === 'limit') {
		const nearest = run.isInformed ? nearestRoute(run)?.nodes.at(-1) : undefined;
		const best = nearest === undefined ? '' : ` The closest by h was ${space.name(nearest)}.`;
		const unfinished = space.goals.length > 0 ? 'no route found yet' : 'nodes still waiting';
		return `Budget reached after ${counted(trace.length, 'step')}, with ${unfinished}.${best}`;
	}
	const ending =
		trace.rounds.length > 0
			? 'a higher bound would reach nothing new'
			: moment.history.hasSides && space.goals.length > 0
				? 'one side has nowhere left to go'
				: moment.open.length > 0
					? `every entry left in the ${frontierName(run)} is stale`
					: `the ${frontierName(run)} is empty`;
	if (space.goals.length > 0) return `No path to ${goalNames(run)}: ${ending}.`;
	return `Done: ${ending}, so everything within reach has been expanded.`;
}

function foundSentence(moment: Moment): string {
	const { run } = moment;
	const { trace, space } = run;
	const { world } = space;
	const route = moment.route!;
	const cost = withUnit(moment.brief(route.cost), world.unit);
	const goal = space.name(route.nodes.at(-1)!);
	if (route.nodes.length === 1) return `The start, ${goal}, is the goal: the route costs nothing.`;

	const legs = isGraphWorld(world) && world.lineOf ? legsOf(world, route) : undefined;
	const changes = legs?.filter((leg) => leg.isChange).length;
	const detail =
		changes === undefined ? '' : `, with ${changes ? counted(changes, 'change') : 'no change'}`;
	if (trace.meetings.length > 0)
		return `${whyNoBetterMeeting(moment)} The route costs ${cost}${detail}.`;
	if (world.fixedGoals) return `Every point is visited: the tour costs ${cost}.`;
	const early = run.settings.goalTest === 'generate' ? ', seen as it was generated' : '';
	return `${goal} is the goal${early}: the route costs ${cost}${detail}.`;
}

function whyNoBetterMeeting({ run, open, brief }: Moment): string {
	const leastG = (isBackward: boolean): number =>
		open
			.filter((entry) => run.ancestry.isBackward(entry) === isBackward)
			.reduce(
				(least, entry) =>
					least === NONE || compareCosts(run.trace.g[entry], run.trace.g[least]) < 0
						? entry
						: least,
				NONE
			);
	const heads = [leastG(false), leastG(true)];
	if (heads.includes(NONE))
		return 'One side has nowhere left to go, so no cheaper meeting is possible.';
	const [forward, backward] = heads.map((entry) => brief(run.trace.g[entry]));
	return `Any other meeting costs at least ${forward} + ${backward}, so none is cheaper.`;
}

function join(parts: (string | false | undefined)[]): string {
	return parts.filter(Boolean).join(' ');
}
