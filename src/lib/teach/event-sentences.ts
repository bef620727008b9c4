import type { Run } from '../maps/run.ts';
import { isCheaper } from '../search/costs.ts';
import { NONE } from '../search/space.ts';
import type { StepEvent } from './events.ts';
import type { Moment } from './moment.ts';
import { frontierName, nameOf, nodeName } from './naming.ts';
import { equalsSign } from './numbers.ts';
import { boundInWords, priorityInWords, takeSentence } from './take-sentence.ts';

/** One event inside a step. */
export function eventSentence(moment: Moment, event: StepEvent): string {
	const { run, brief } = moment;
	const { trace, algorithm } = run;
	const { entry, look, rival } = event;
	const name = nameOf(run, entry);
	switch (event.kind) {
		case 'restart':
			return `The stack ran out, so the search starts again with ${boundInWords(moment).replace('the', 'a')}.`;
		case 'drop':
			return `Dropped a stale entry for ${name}, which is already closed.`;
		case 'take':
			return takeSentence(moment);
		case 'goal':
			return `${name} is ${run.space.isGoal(trace.node[entry]) ? '' : 'not '}${theGoal(run)}.`;
		case 'close':
			return `Added ${name} to the closed set.`;
		case 'look': {
			const { to, cost, g } = look!;
			if (cost === Infinity || !algorithm.priority)
				return `Looked from ${name} to ${nodeName(run, to)}.`;
			const sum = `${brief(trace.g[entry])} + ${brief(cost)} ${equalsSign(brief, trace.g[entry], cost)} ${brief(g)}`;
			return `Looked at ${nodeName(run, to)}: through ${name} it costs ${sum}.`;
		}
		case 'skip':
			return `Skipped ${nodeName(run, look!.to)}: ${whySkipped(moment, event)}.`;
		case 'cut':
			return `Cut off ${name}: its ${measure(moment, entry)} is beyond ${boundInWords(moment)}.`;
		case 'push':
			if (algorithm.frontier === 'queue') return `Queued ${name} at the back.`;
			if (algorithm.frontier === 'stack') return `Pushed ${name} (${measure(moment, entry)}).`;
			return `Queued ${name} with ${priorityInWords(moment, entry)}.`;
		case 'update':
		case 'reopen':
			return improvement(moment, event);
		case 'early-goal':
			return `${name} is ${theGoal(run)}, so the search stops without waiting to take it.`;
		case 'meet': {
			const [a, b] = [trace.g[entry], trace.g[rival]];
			const sum = `${brief(a)} + ${brief(b)} ${equalsSign(brief, a, b)} ${brief(a + b)}`;
			const caution = moment.outcome || a + b === 0 ? '' : ' A cheaper meeting may still come.';
			return `The two sides meet at ${name}, for ${sum}.${caution}`;
		}
	}
}

export function theGoal({ space }: Run): string {
	return space.goalPlaces.length > 1 ? 'a goal' : 'the goal';
}

function measure(moment: Moment, entry: number): string {
	const { algorithm, ancestry } = moment.run;
	return algorithm.priority ? priorityInWords(moment, entry) : `depth ${ancestry.depth(entry)}`;
}

function improvement({ run, brief }: Moment, { kind, entry, rival }: StepEvent): string {
	const { trace, algorithm, ancestry } = run;
	const reached = `Reached ${nameOf(run, entry)} through ${run.space.name(trace.node[trace.parent[entry]])}`;
	const sequel = kind === 'reopen' ? ', so it is reopened' : '';
	if (algorithm.priority) {
		return `${reached} for ${brief(trace.g[entry])}, which beats ${brief(trace.g[rival])}${sequel}.`;
	}
	if (kind === 'update') return `${reached}, so its entry moves up the stack.`;
	return `${reached} at depth ${ancestry.depth(entry)}, which beats ${ancestry.depth(rival)}${sequel}.`;
}

function whySkipped(moment: Moment, { entry, look, rival }: StepEvent): string {
	const { run, brief } = moment;
	const { trace, algorithm, ancestry } = run;
	if (look!.cost === Infinity) return 'the way there is blocked';
	if (rival === NONE) return 'it is already on this path';
	const where = moment.open.includes(rival)
		? `${frontierName(run) === 'stack' ? 'on the stack' : 'in the queue'}`
		: 'closed';
	if (!algorithm.priority && algorithm.strategy !== 'deepening') return `it is already ${where}`;

	const [found, known] = algorithm.priority
		? [brief(look!.g), `with g = ${brief(trace.g[rival])}`]
		: [ancestry.depth(entry) + 1, `at depth ${ancestry.depth(rival)}`];
	if (rival < trace.roundAt(moment.step).firstEntry) {
		return `an earlier round reached it ${known}, and ${found} is worse`;
	}
	if (algorithm.priority && isCheaper(look!.g, trace.g[rival])) {
		return `${found} beats ${brief(trace.g[rival])}, but it is closed and reopening is off`;
	}
	return `it is already ${where} ${known}, and ${found} is no better`;
}
