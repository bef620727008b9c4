import { legsOf } from '../maps/legs.ts';
import { isGraphWorld } from '../maps/worlds/graph.ts';
import { nearestRoute } from '../search/reading.ts';
import { eventSentence, theGoal } from './event-sentences.ts';
import type { EventKind, StepEvent } from './events.ts';
import type { Moment } from './moment.ts';
import { fewOrCount, frontierName, goalNames, nameOf } from './naming.ts';
import { counted, withUnit } from './numbers.ts';
import { boundInWords, priorityInWords, takeSentence } from './take-sentence.ts';

/** About two lines on the screen. */
const ROOM = 220;

/** What to tell the user about a moment, with its real numbers. */
export function sentenceFor(moment: Moment): string {
	if (moment.event) return eventSentence(moment, moment.event);
	if (!moment.outcome) return actionSentence(moment);
	const outcome = outcomeSentence(moment);
	const whole = join([actionSentence(moment, ROOM - outcome.length - 1), outcome]);
	return whole.length <= ROOM ? whole : outcome;
}

/** What a whole step did, in as much detail as `room` characters allow. */
export function actionSentence(moment: Moment, room = ROOM): string {
	if (moment.step === 0) return openingSentence(moment);
	const [full, ...shorter] = DETAILS;
	let sentence = account(moment, full);
	for (const detail of shorter) if (sentence.length > room) sentence = account(moment, detail);
	return sentence;
}

/** From the fullest account down: first the lists of names go, then the reasons. */
const DETAILS = ['names', 'reasons', 'choice', 'counts'] as const;

function account(moment: Moment, detail: (typeof DETAILS)[number]): string {
	const { run, events } = moment;
	const all = (...kinds: EventKind[]): StepEvent[] =>
		events.filter((it) => kinds.includes(it.kind));
	const tell = (event: StepEvent): string => eventSentence(moment, event);
	const did = (verb: string, some: StepEvent[], noun: string, why = ''): string | false => {
		const names = some.map(({ entry }) => nameOf(run, entry));
		// A list of cells, as in "1,2, 3,4 and 5,6", is hard to read.
		const isClear = names.length < 3 || !names.join('').includes(',');
		const canName = detail === 'names' && isClear && new Set(names).size === names.length;
		const what = canName ? fewOrCount(names, `${noun}s`) : counted(names.length, noun);
		return some.length > 0 && `${verb} ${what}${why}.`;
	};

	const isStack = frontierName(run) === 'stack';
	const explained =
		detail === 'names' || detail === 'reasons' ? all('reopen', 'update')[0] : undefined;
	const rest = (kind: EventKind, verb: string): string | false => {
		const some = all(kind).filter((event) => event !== explained);
		if (explained?.kind !== kind) return did(verb, some, 'neighbour');
		return did(`Also ${verb.toLowerCase()}`, some, 'other');
	};
	const isIdle = !moment.outcome && all('push', 'update', 'reopen', 'cut').length === 0;
	return join([
		...all('restart').map(tell),
		dropped(
			all('drop').map(({ entry }) => nameOf(run, entry)),
			detail === 'names'
		),
		detail === 'counts' ? `Took ${nameOf(run, moment.current)}.` : takeSentence(moment),
		did(isStack ? 'Pushed' : 'Queued', all('push'), 'neighbour'),
		explained && tell(explained),
		rest('update', run.algorithm.priority ? 'Improved' : 'Moved up'),
		rest('reopen', 'Reopened'),
		did('Cut off', all('cut'), 'neighbour', `, beyond ${boundInWords(moment)}`),
		isIdle && (all('look').length > 0 ? 'It leads nowhere new.' : 'It leads nowhere.'),
		...all('meet').slice(-1).map(tell)
	]);
}

function dropped(names: string[], mayName: boolean): string | false {
	if (names.length === 1 && mayName) return `Dropped a stale entry for ${names[0]}.`;
	return names.length > 0 && `Dropped ${counted(names.length, 'stale entry', 'stale entries')}.`;
}

function openingSentence(moment: Moment): string {
	const { run } = moment;
	const start = nameOf(run, 0);
	if (moment.open.length > 1) {
		const ends = run.space.world.fixedGoals
			? 'the empty tour and one back from the finished ones'
			: `${start} and one back from ${goalNames(run)}`;
		return `Two searches set out, one from ${ends}. Each step takes the least g from either side.`;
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
	if (route.nodes.length === 1)
		return `The start, ${goal}, is ${theGoal(run)}: the route costs nothing.`;

	const legs = isGraphWorld(world) && world.lineOf ? legsOf(world, route) : undefined;
	const changes = legs?.filter((leg) => leg.isChange).length;
	const detail =
		changes === undefined ? '' : `, with ${changes ? counted(changes, 'change') : 'no change'}`;
	if (trace.meetings.length > 0)
		return `${whyNoBetterMeeting(moment)} The ${world.fixedGoals ? 'tour' : 'route'} costs ${cost}${detail}.`;
	if (world.fixedGoals) return `Every point is visited: the tour costs ${cost}.`;
	const early = run.settings.goalTest === 'generate' ? ', seen as it was generated' : '';
	return `${goal} is ${theGoal(run)}${early}: the route costs ${cost}${detail}.`;
}

function whyNoBetterMeeting({ run, open, brief }: Moment): string {
	const leastG = (isBackward: boolean): number =>
		open
			.filter((entry) => run.ancestry.isBackward(entry) === isBackward)
			.reduce((least, entry) => Math.min(least, run.trace.g[entry]), Infinity);
	const heads = [leastG(false), leastG(true)];
	if (heads.includes(Infinity)) {
		return 'One side has nowhere left to go, so no cheaper meeting is possible.';
	}
	const [forward, backward] = heads.map((g) => brief(g));
	return `A route not yet seen costs at least ${forward} + ${backward}, so none is cheaper.`;
}

function join(parts: (string | false | undefined)[]): string {
	return parts.filter(Boolean).join(' ');
}
