import { listed, quote } from '../../base/refusal.ts';
import type { Run } from '../../maps/run.ts';
import { NONE } from '../../search/space.ts';
import { traceTable } from '../../teach/exports/trace-table.ts';
import { Moment } from '../../teach/moment.ts';
import { nameOf } from '../../teach/naming.ts';
import { asShown, brief } from '../../teach/numbers.ts';
import { priorityInWords } from '../../teach/take-sentence.ts';
import type { Written } from '../answer/answer.ts';
import { written } from '../answer/notes.ts';
import { groupBy } from '../group-by.ts';
import type { Claim, Fault, Findings } from './findings.ts';

/** Something that a number could be. */
interface Measure {
	name: string;
	of(claim: Claim): number;
}

/** Whether the number is the value, to the decimals written. */
export function isRounded({ value, decimals }: Written, exact: number): boolean {
	return value === exact || Math.abs(value - exact) <= 0.5 * 10 ** -decimals + 1e-9;
}

/** Checks each kind of number, read in whichever one way keeps it right for longest. */
export function checkNumbers(run: Run, claims: Claim[], isOurs?: boolean): Findings[] {
	return [...groupBy(claims, ({ kind }) => kind).values()].map((group) => {
		const { label } = group[0].number;
		const measures = measuresFor(run, label);
		if (measures.length === 0) return { unchecked: [unknownLabel(label)] };
		const misses = measures.map((measure) =>
			group.findIndex((it) => !fits(run, it, measure, isOurs))
		);
		if (misses.includes(-1)) return {};
		const at = Math.max(...misses);
		const meant = measures.filter((_, which) => misses[which] === at);
		return { fault: faultAt(run, group[at], at === 0 ? meant : meant.slice(0, 1), measures) };
	});
}

/** Whether an entry could be the one that the numbers are given for. */
export function couldFit(run: Run, numbers: Written[], entry: number, step: number): boolean {
	return numbers.every((number) => {
		const claim = { step, entry, number, kind: '', where: '' };
		const measures = measuresFor(run, number.label);
		return measures.length === 0 || measures.some((it) => isRounded(number, it.of(claim)));
	});
}

function unknownLabel(label: string): string {
	if (label === 'h') return 'h, which this search does not use';
	return ['level', 'limit', 'round'].includes(label)
		? 'the numbers in the headings'
		: `the numbers called ${quote(label)}`;
}

function measuresFor(run: Run, label: string): Measure[] {
	const { trace, order, ancestry, algorithm, isInformed } = run;
	const measure = (name: string, of: (entry: number) => number): Measure => ({
		name,
		of: ({ entry }) => of(entry)
	});
	const parentG = (entry: number): number =>
		trace.parent[entry] === NONE ? 0 : trace.g[trace.parent[entry]];
	const [f, g] = [measure('f', (it) => order.f(it)), measure('g', (it) => trace.g[it])];
	const h = isInformed ? [measure('h', (it) => trace.h[it])] : [];
	const depth = measure('depth', (it) => ancestry.depth(it));
	const hasBound = trace.rounds.length > 0;
	const bound: Measure = { name: 'bound', of: ({ step }) => run.boundAt(step) };
	// Some courses count the start as level 1.
	const fromOne = (it: Measure): Measure[] => [it, { ...it, of: (claim) => it.of(claim) + 1 }];
	const step: Measure = { name: 'step', of: (claim) => claim.step };
	const round: Measure = {
		name: 'round',
		of: (claim) => trace.rounds.indexOf(trace.roundAt(claim.step))
	};
	const stage = algorithm.stage && measure(algorithm.stage.name, (it) => order.stage(it));
	// Where there are no rounds, an "iteration" is a step to some courses and a pass to others.
	const rounds = algorithm.hasRounds
		? fromOne(round).reverse()
		: [step, stage].flatMap((it) =>
				it ? [it, { ...it, of: (claim: Claim) => it.of(claim) - 1 }] : []
			);
	const own = { f: [f, g, ...h], h: [...h, g], g: [g], none: [g, depth] }[
		algorithm.priority ?? 'none'
	];
	const known: Record<string, Measure[]> = {
		'': own,
		f: [f],
		g: [g],
		h,
		depth: [depth],
		priority: own.slice(0, 1),
		cost: [g, f],
		d: [g, depth],
		dist: [g, depth],
		distance: [g, depth],
		term: [
			g,
			...h,
			measure('parent’s g', parentG),
			measure('last edge', (it) => trace.g[it] - parentG(it))
		],
		round: algorithm.hasRounds || stage ? rounds : [],
		step: [step],
		limit: !hasBound ? [] : algorithm.priority ? [bound] : fromOne(bound),
		level: !hasBound ? fromOne(depth) : algorithm.priority ? [] : fromOne(bound)
	};
	return Object.hasOwn(known, label) ? known[label] : columnOfOurs(run, label);
}

/** Any other column that the trace table has for this search. */
function columnOfOurs(run: Run, label: string): Measure[] {
	const at = traceTable(run, 0, 0).measures.findIndex((it) => it.toLowerCase() === label);
	const of = ({ step }: Claim): number =>
		written(traceTable(run, step, step, 0).rows[0].numbers[at]).value;
	return at < 0 ? [] : [{ name: label, of }];
}

function fits(run: Run, claim: Claim, measure: Measure, isOurs?: boolean): boolean {
	if (isRounded(claim.number, measure.of(claim))) return true;
	return !isOurs && /^[fg]$/.test(measure.name) && isWorkedOut(run, claim, measure.name === 'f');
}

/** Right arithmetic on rounded numbers: on those that the debugger shows, or on 1.4 for a diagonal. */
function isWorkedOut(run: Run, { step, entry, number }: Claim, isF: boolean): boolean {
	const { trace, order } = run;
	const path = trace.lineage(entry).map((it) => trace.g[it]);
	return [new Moment(run, step).decimals, ...(number.decimals > 0 ? [number.decimals] : [])].some(
		(decimals) => {
			const round = (value: number): number => asShown(value, decimals);
			const edges = path.slice(1).map((g, at) => round(g - path[at]));
			const gs = [
				round(path.at(-1)!),
				round(path.at(-2) ?? 0) + (edges.at(-1) ?? 0),
				edges.reduce((sum, edge) => sum + edge, 0)
			];
			return gs.some((g) => isRounded(number, isF ? order.priority(g, round(trace.h[entry])) : g));
		}
	);
}

/** `meant` are the measures that the number could be, given those before it. */
function faultAt(run: Run, claim: Claim, meant: Measure[], all: Measure[]): Fault {
	const { step, entry, number, where } = claim;
	const moment = new Moment(run, step);
	const decimals = Math.max(moment.decimals, Math.min(number.decimals, 9));
	const show = (measure: Measure): string => brief(measure.of(claim), decimals);
	const isSum =
		run.algorithm.priority === 'f' && decimals === moment.decimals && meant.length === 1;
	const names = meant.filter((it, at) => meant.findIndex(({ name }) => name === it.name) === at);
	const values = names.map((it) =>
		it.name === 'f' && isSum ? priorityInWords(moment, entry) : `${it.name} = ${show(it)}`
	);
	const other = all.find((it) => it.name !== meant[0].name && isRounded(number, it.of(claim)));
	const mixed = other
		? ` That is its ${other.name}, but the numbers before it give ${meant[0].name}.`
		: '';
	const explanation = ['step', 'bound', 'round', 'pass', 'level'].includes(meant[0].name)
		? `The ${meant[0].name} here is ${show(meant[0])}, not ${number.text}.`
		: `${where}${nameOf(run, entry)} has ${listed(values)}, not ${number.text}.${mixed}`;
	return { step, diagnosis: 'wrong-number', explanation, place: moment.placeOf(entry) };
}
