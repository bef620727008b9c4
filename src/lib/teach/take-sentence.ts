import type { Run } from '../maps/run.ts';
import { compareCosts } from '../search/costs.ts';
import { NONE } from '../search/space.ts';
import type { Moment } from './moment.ts';
import { frontierName, fullNameOf, nameOf } from './naming.ts';
import { counted, equalsSign } from './numbers.ts';
import type { Format } from './numbers.ts';

/** "f = 140 + 253 = 393", "g = 140" or "h = 253": what the algorithm goes by. */
export function priorityInWords({ run, brief }: Moment, entry: number): string {
	const [g, h, f] = [run.trace.g[entry], run.trace.h[entry], run.order.f(entry)];
	const isAsItShouldBe = compareCosts(f, run.order.priority(g, h)) === 0;
	return isAsItShouldBe ? sumInWords(run, g, h, brief) : `priority ${brief(f)}`;
}

export function sumInWords(
	{ algorithm, order, settings }: Run,
	g: number,
	h: number,
	show: Format
): string {
	if (algorithm.priority === 'h') return `h = ${show(h)}`;
	if (algorithm.priority !== 'f') return `g = ${show(g)}`;
	const { weight } = settings;
	const estimate = weight === 1 ? show(h) : `${weight} × ${show(h)}`;
	return `f = ${show(g)} + ${estimate} ${equalsSign(show, g, h, weight)} ${show(order.priority(g, h))}`;
}

/** The priority, or with none the depth, after the entry's level or pass if it has one. */
export function measureInWords(moment: Moment, entry: number): string {
	const { algorithm, order, ancestry } = moment.run;
	const stage = algorithm.stage && `${algorithm.stage.name} ${order.stage(entry)}`;
	if (!algorithm.priority) return stage ?? `depth ${ancestry.depth(entry)}`;
	return `${stage ? `${stage}, ` : ''}${priorityInWords(moment, entry)}`;
}

export function boundInWords({ run, bound, brief }: Moment): string {
	return run.algorithm.priority ? `the bound of ${brief(bound)}` : `the depth bound of ${bound}`;
}

/** Which entry the step took, and why that one. It claims only what the recording shows. */
export function takeSentence(moment: Moment): string {
	const { run, step } = moment;
	const { trace, algorithm, ancestry } = run;
	const entry = trace.taken[step];
	const isAgain = moment.all('take').some(({ rival }) => rival !== NONE);
	const name = `${fullNameOf(run, entry)}${isAgain ? ' again' : ''}`;
	const measure = measureInWords(moment, entry);
	if (entry >= trace.sizeAfter[step - 1] && moment.all('restart').length === 0) {
		return `Expanded ${name} (${measure}).`;
	}

	const dropped = new Set(moment.all('drop').map((it) => it.entry));
	const others = run.waiting(step - 1).filter((it) => it !== entry && !dropped.has(it));
	if (algorithm.frontier === 'stack') {
		const newer = others.findLast((it) => it > entry && trace.parent[it] !== trace.parent[entry]);
		if (newer === undefined) return `Took ${name} from the top of the stack (${measure}).`;
		return `Took ${name} (${measure}), although ${nameOf(run, newer)} was added later.`;
	}
	if (algorithm.frontier === 'queue') {
		const older = others.find((it) => trace.turnOf(it) < trace.turnOf(entry));
		const place = trace.turnOf(entry) === entry ? 'the oldest in' : 'the first in';
		if (older === undefined) return `Took ${name}, ${place} the queue (${measure}).`;
		return `Took ${name} (${measure}), although ${nameOf(run, older)} had waited longer.`;
	}
	const [first] = run.jumpsQueueAt(step - 1)?.(entry) ? others.toSorted(run.order.compare) : [];
	if (first !== undefined && run.order.compare(first, entry) < 0) {
		return `Took ${name} (${measure}) ahead of ${nameOf(run, first)} (${measureInWords(moment, first)}), because ${algorithm.jumpsQueue!.because}.`;
	}
	const side =
		run.directions.length > 1
			? ` on the ${ancestry.isBackward(entry) ? 'goal' : 'start'}’s side`
			: '';
	return `Took ${name}${side}${howItRanked(moment, entry, others)}.`;
}

function howItRanked(moment: Moment, entry: number, others: number[]): string {
	const { run } = moment;
	const { order, algorithm } = run;
	const own = priorityInWords(moment, entry);
	const least = others.reduce((best, it) => (order.rank(it, best) < 0 ? it : best), entry);
	if (least !== entry) {
		return ` with ${own}, although ${nameOf(run, least)} was in the ${frontierName(run)} with ${priorityInWords(moment, least)}`;
	}
	const scope = algorithm.stage ? ` in ${algorithm.stage.name} ${order.stage(entry)}` : '';
	const tied = others.filter((it) => order.isTied(it, entry));
	if (tied.length === 0) return `: its ${own} was the lowest${scope}`;
	const rivals = tied.length === 1 ? nameOf(run, tied[0]) : counted(tied.length, 'other');
	return `: its ${own} tied with ${rivals} for lowest${scope}${tieRule(run, entry, tied)}`;
}

/** Why an entry went before those that it tied with, if the tie rule is why. */
function tieRule({ order, source }: Run, entry: number, tied: number[]): string {
	if (source === 'program' || !tied.every((other) => order.winsTie(entry, other))) return '';
	const used = new Set(tied.map((other) => order.settledBy(entry, other)));
	const [first, second] = order.criteria.filter((it) => used.has(it));
	if (second) return `, and it ${second.beatsAll} that ${first.beatsAll}`;
	return `, and it ${tied.length === 1 ? first.beatsOne : first.beatsAll}`;
}
