import type { StepEvent } from '../record/events.ts';
import type { Facts, Shown } from '../search/conventions/policy.ts';
import { isCheaper } from '../search/costs.ts';
import { NONE } from '../search/space.ts';
import { Fate } from '../search/trace.ts';
import type { Moment } from './moment.ts';
import { frontierName, nameOf, nodeName, placeNameOf, theGoal } from './naming.ts';
import { equalsSign } from './numbers.ts';
import { cycleInWords } from './outcome-sentence.ts';
import { boundInWords, measureInWords, priorityInWords, takeSentence } from './take-sentence.ts';

/** One event inside a step. */
export function eventSentence(moment: Moment, event: StepEvent): string {
	const { run, brief } = moment;
	const { trace } = run;
	const { entry, look, rival } = event;
	const name = nameOf(run, entry);
	if (throwsAwayCheaper(moment, event)) {
		const { path, rival: known } = factsOf(moment, event);
		return `Threw away a cheaper way to ${path.name} (${path.g} beats ${known.g}): ${because(moment, event)}.`;
	}
	switch (event.kind) {
		case 'restart':
			if (!run.algorithm.hasRounds)
				return `The ${frontierName(run)} ran out, so the search starts again at ${name}, the first node not yet reached.`;
			return `The stack ran out, so the search starts again with ${boundInWords(moment).replace('the', 'a')}.`;
		case 'drop':
			return `Dropped an entry for ${name}: ${because(moment, event)}.`;
		case 'discard':
			return `Dropped ${name} (${measureInWords(moment, entry)}): ${because(moment, event)}.`;
		case 'take':
			return takeSentence(moment);
		case 'goal':
			if (!run.space.isGoal(trace.node[entry])) return `${name} is not ${theGoal(run)}.`;
			if (!goesOnPastGoal(run, event)) return `${name} is ${theGoal(run)}.`;
			return `${name} is ${theGoal(run)}, ${run.algorithm.afterGoal!(brief(trace.g[entry]))}.`;
		case 'close':
			return `Added ${name} to the closed set.`;
		case 'look':
			return lookSentence(moment, event);
		case 'skip':
			return `Skipped ${nodeName(run, look!.to, trace.node[entry])}: ${because(moment, event)}.`;
		case 'cut':
			return `Cut off ${name}: ${because(moment, event)}.`;
		case 'push':
			if (run.frontier === 'queue') return `Queued ${name} at the back.`;
			if (run.frontier === 'stack') return `Pushed ${name} (${measureInWords(moment, entry)}).`;
			return `Queued ${name} with ${priorityInWords(moment, entry)}.`;
		case 'update':
		case 'reopen': {
			const through = placeNameOf(run, trace.taken[moment.step]);
			const sequel = event.kind === 'reopen' ? ', so it is reopened' : '';
			return `Reached ${name} through ${through} ${because(moment, event)}${sequel}.`;
		}
		case 'early-goal':
			return `${name} is ${theGoal(run)}, so the search stops without waiting to take it.`;
		case 'cycle':
			return `${name} is on its own path: ${cycleInWords(moment, entry)}.`;
		case 'meet': {
			const [a, b] = [trace.g[entry], trace.g[rival]];
			const sum = `${brief(a)} + ${brief(b)} ${equalsSign(brief, a, b)} ${brief(a + b)}`;
			const caution = moment.outcome || a + b === 0 ? '' : ' A cheaper meeting may still come.';
			return `The two sides meet at ${name}, for ${sum}.${caution}`;
		}
	}
}

/** Whether a goal test found a goal that does not end the search. */
export function goesOnPastGoal(run: Moment['run'], { entry }: StepEvent): boolean {
	return run.source === 'engine' && !!run.algorithm.afterGoal && run.search.isAtGoal(entry);
}

/** Whether the event gives up a path that is cheaper than the one that its node keeps. */
export function throwsAwayCheaper({ run }: Pick<Moment, 'run'>, event: StepEvent): boolean {
	const { kind, entry, look, rival } = event;
	if ((kind !== 'skip' && kind !== 'drop') || rival === NONE) return false;
	return isCheaper(look?.g ?? run.trace.g[entry], run.trace.g[rival]);
}

/** The event's reason, in its own words and with the numbers. */
export function because(moment: Moment, event: StepEvent): string {
	return event.reason!.because(factsOf(moment, event));
}

function lookSentence({ run, brief }: Moment, { entry, look }: StepEvent): string {
	const { to, cost, g } = look!;
	const [name, from] = [nodeName(run, to, run.trace.node[entry]), nameOf(run, entry)];
	const h = run.ordersNeighborsByH ? `, whose h is ${brief(run.space.heuristic(to))}` : '';
	if (cost === Infinity || run.algorithm.ignoresCosts) return `Looked from ${from} to ${name}${h}.`;
	const edge = cost < 0 ? `− ${brief(-cost)}` : `+ ${brief(cost)}`;
	const soFar = run.search.costSoFar(entry);
	const sum = `${brief(soFar)} ${edge} ${equalsSign(brief, soFar, cost)} ${brief(g)}`;
	return `Looked at ${name}${h}: through ${from} it costs ${sum}.`;
}

function factsOf({ run, brief, bound, step }: Moment, event: StepEvent): Facts {
	const { trace, order, ancestry } = run;
	const { entry, look, rival } = event;
	const shown = (name: string, g: number, h: number, depth: number): Shown => ({
		name,
		g: brief(g),
		h: brief(h),
		f: brief(order.priority(g, h)),
		depth
	});
	const of = (it: number): Shown =>
		shown(nameOf(run, it), trace.g[it], trace.h[it], ancestry.depth(it));
	const parent = of(trace.taken[step]);
	const isUnmade = event.kind === 'skip';
	const path = isUnmade
		? shown(
				nodeName(run, look!.to, trace.node[entry]),
				look!.g,
				run.estimate(look!.to),
				parent.depth + 1
			)
		: of(entry);

	const waiting = frontierName(run) === 'stack' ? 'on the stack' : 'in the queue';
	const hasLeft = rival !== NONE && !trace.isOpenAt(rival, step - 1);
	const isClosed =
		rival !== NONE && trace.fate[rival] === Fate.Expanded && trace.ended[rival] <= step;
	const where = isClosed ? 'closed' : hasLeft ? 'known' : waiting;
	return {
		path,
		parent,
		rival: { ...(rival === NONE ? path : of(rival)), where },
		bound: brief(bound)
	};
}
