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
			return `${name} is ${run.space.isGoal(trace.node[entry]) ? 'the' : 'not the'} goal.`;
		case 'close':
			return `Added ${name} to the closed set.`;
		case 'look': {
			const { to, cost, g } = look!;
			if (cost === Infinity) return `Looked at ${nodeName(run, to)}.`;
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
			return `${name} is the goal, and the test comes as it is generated.`;
		case 'meet': {
			const [a, b] = [trace.g[entry], trace.g[rival]];
			const sum = `${brief(a)} + ${brief(b)} ${equalsSign(brief, a, b)} ${brief(a + b)}`;
			const caution = moment.outcome ? '' : ' A cheaper meeting may still come.';
			return `The two sides meet at ${name}, for ${sum}.${caution}`;
		}
	}
}

function measure(moment: Moment, entry: number): string {
	const { algorithm, ancestry } = moment.run;
	return algorithm.priority ? priorityInWords(moment, entry) : `depth ${ancestry.depth(entry)}`;
}

function improvement({ run, brief }: Moment, { kind, entry, rival }: StepEvent): string {
	const { trace, algorithm, ancestry } = run;
	const reached = `Reached ${nameOf(run, entry)} through ${nameOf(run, trace.parent[entry])}`;
	const sequel = kind === 'reopen' ? ', so it is reopened' : '';
	if (algorithm.priority && isCheaper(trace.g[entry], trace.g[rival])) {
		return `${reached} for ${brief(trace.g[entry])}, which beats ${brief(trace.g[rival])}${sequel}.`;
	}
	if (kind === 'update') return `${reached}, so its entry moves up the ${frontierName(run)}.`;
	return `${reached} at depth ${ancestry.depth(entry)}, which beats ${ancestry.depth(rival)}${sequel}.`;
}

function whySkipped(moment: Moment, { look, rival }: StepEvent): string {
	const { run, brief } = moment;
	const { trace, algorithm } = run;
	if (look!.cost === Infinity) return 'the way there is blocked';
	if (rival === NONE) return 'it is already on this path';
	const where = moment.open.includes(rival) ? `in the ${frontierName(run)}` : 'closed';
	if (!algorithm.priority) return `it is already ${where}`;
	const [found, known] = [brief(look!.g), brief(trace.g[rival])];
	if (isCheaper(look!.g, trace.g[rival]))
		return `${found} beats ${known}, but it is closed and reopening is off`;
	return `it is already ${where} at ${known}, and ${found} is no better`;
}
