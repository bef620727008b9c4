import type { Run } from '../maps/run.ts';
import { compareCosts } from '../search/costs.ts';
import { openEntries } from '../search/reading.ts';
import { NONE } from '../search/space.ts';
import { Fate } from '../search/trace.ts';
import type { Moment } from './moment.ts';
import { nameOf } from './naming.ts';
import { counted, equalsSign } from './numbers.ts';

/** "f = 140 + 253 = 393", "g = 140" or "h = 253": what the algorithm goes by. */
export function priorityInWords({ run, brief }: Moment, entry: number): string {
	const [g, h, { weight }] = [run.trace.g[entry], run.trace.h[entry], run.settings];
	if (run.algorithm.priority === 'h') return `h = ${brief(h)}`;
	if (run.algorithm.priority !== 'f') return `g = ${brief(g)}`;
	const estimate = weight === 1 ? brief(h) : `${weight} × ${brief(h)}`;
	return `f = ${brief(g)} + ${estimate} ${equalsSign(brief, g, h, weight)} ${brief(run.order.f(entry))}`;
}

export function boundInWords({ run, bound, brief }: Moment): string {
	return run.algorithm.priority ? `the bound of ${brief(bound)}` : `the depth bound of ${bound}`;
}

/** Which entry the step took, and why that one. */
export function takeSentence(moment: Moment): string {
	const { run, step } = moment;
	const { algorithm, ancestry } = run;
	const entry = run.trace.taken[step];
	const isAgain = moment.events.some(({ kind, rival }) => kind === 'take' && rival !== NONE);
	const name = `${nameOf(run, entry)}${isAgain ? ' again' : ''}`;
	if (algorithm.frontier === 'stack') {
		const detail = algorithm.priority
			? priorityInWords(moment, entry)
			: `depth ${ancestry.depth(entry)}`;
		return `Took ${name} from the top of the stack (${detail}).`;
	}
	if (algorithm.frontier === 'queue') {
		const measure = run.settings.algorithm === 'level-order' ? 'level' : 'depth';
		return `Took ${name}, the oldest in the queue (${measure} ${ancestry.depth(entry)}).`;
	}
	const side =
		moment.history.hasSides && run.space.goals.length > 0
			? ` on the ${ancestry.isBackward(entry) ? 'goal' : 'start'}’s side`
			: '';
	return `Took ${name}${side}: its ${priorityInWords(moment, entry)} ${standing(moment, entry)}.`;
}

function standing({ run, step }: Moment, entry: number): string {
	const { trace, order } = run;
	const key = order.key(entry);
	const isTied = (other: number): boolean =>
		other !== entry &&
		order.key(other) === key &&
		!(trace.fate[other] === Fate.Dropped && trace.ended[other] === step);
	const tied = openEntries(trace, step - 1).filter(isTied);
	if (tied.length === 0) return 'was the lowest';

	const rivals = tied.length === 1 ? nameOf(run, tied[0]) : counted(tied.length, 'other');
	return `tied with ${rivals} for lowest, and ${tieRule(run, entry, tied)}`;
}

/** Why an entry went before those that it tied with. */
function tieRule({ trace, order, settings }: Run, entry: number, tied: number[]): string {
	const [lower, older, newer] =
		tied.length === 1 ? ['lower', 'older', 'newer'] : ['lowest', 'the oldest', 'the newest'];
	if (settings.ties === 'fifo' || settings.ties === 'lifo') {
		return `it is ${settings.ties === 'fifo' ? older : newer}`;
	}
	const byName = settings.ties === 'name';
	const stillTied = tied.filter((other) =>
		byName
			? order.compareNodes(trace.node[entry], trace.node[other]) === 0
			: compareCosts(trace.h[entry], trace.h[other]) === 0
	);
	if (stillTied.length === 0) return byName ? 'its name comes first' : `its h is ${lower}`;
	if (stillTied.length === tied.length) return `it is ${older}`;
	return `it is the oldest with the ${byName ? 'first name' : 'lowest h'}`;
}
