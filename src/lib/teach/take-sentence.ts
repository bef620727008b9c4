import { compareCosts } from '../search/costs.ts';
import { openEntries } from '../search/reading.ts';
import { NONE } from '../search/space.ts';
import { Fate } from '../search/trace.ts';
import type { Moment } from './moment.ts';
import { nameOf } from './naming.ts';
import { equalsSign } from './numbers.ts';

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
	const side = moment.history.hasSides
		? ` on the ${ancestry.isBackward(entry) ? 'goal' : 'start'}’s side`
		: '';
	return `Took ${name}${side}: its ${priorityInWords(moment, entry)} ${standing(moment, entry)}.`;
}

function standing({ run, step }: Moment, entry: number): string {
	const { trace, order, settings } = run;
	const key = order.key(entry);
	const isTied = (other: number): boolean =>
		other !== entry &&
		order.key(other) === key &&
		!(trace.fate[other] === Fate.Dropped && trace.ended[other] === step);
	const tied = openEntries(trace, step - 1).filter(isTied);
	if (tied.length === 0) return 'was the lowest';

	const next = tied.reduce((first, other) => (order.compare(other, first) < 0 ? other : first));
	const rivals = tied.length === 1 ? nameOf(run, next) : `${tied.length} others`;
	const byName = order.compareNodes(trace.node[entry], trace.node[next]) !== 0;
	const rules = {
		'low-h': compareCosts(trace.h[entry], trace.h[next]) !== 0 && 'its h is lower',
		name: byName && 'its name comes first',
		lifo: 'it is newer',
		fifo: false
	};
	return `tied with ${rivals} for lowest, and ${rules[settings.ties] || 'it is older'}`;
}
