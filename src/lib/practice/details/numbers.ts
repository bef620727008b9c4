import { listed, quote } from '../../base/refusal.ts';
import type { Run } from '../../maps/run.ts';
import { NONE } from '../../search/space.ts';
import { tableDecimals, usualDecimals } from '../../teach/decimals.ts';
import { Moment } from '../../teach/moment.ts';
import { nameOf } from '../../teach/naming.ts';
import { asShown, brief } from '../../teach/numbers.ts';
import { priorityInWords } from '../../teach/take-sentence.ts';
import type { Written } from '../answer/answer.ts';
import { groupBy } from '../group-by.ts';
import type { Belief, Claim, Fault, Judging, Verdict } from './verdicts.ts';

/** Something that a number could be. */
interface Measure {
	name: string;
	of(claim: Pick<Claim, 'step' | 'entry'>): number;
}

/** Whether the number is the value, to the decimals written. */
export function isRounded({ value, decimals }: Written, exact: number): boolean {
	return value === exact || Math.abs(value - exact) <= 0.5 * 10 ** -decimals + 1e-9;
}

/** Checks each kind of number, read in whichever one way keeps it right for longest. */
export function checkNumbers(judging: Judging, claims: Claim[]): Verdict[] {
	const { run } = judging;
	return [...groupBy(claims, ({ kind }) => kind).values()].flatMap((group) => {
		const { label } = group[0].number;
		const measures = measuresFor(run, label);
		if (measures.length === 0) {
			const part = unknownLabel(label);
			return group.map(({ said, step }): Verdict => ({ said, step, part, status: 'unchecked' }));
		}
		const tries = [];
		for (const measure of measures) {
			const hits = group.map((it) => fits(judging, it, measure));
			const lasts = hits.includes(false) ? hits.indexOf(false) : Infinity;
			tries.push({ measure, hits, lasts, count: hits.filter(Boolean).length });
			if (lasts === Infinity) break;
		}
		const [best] = tries.toSorted((a, b) => b.lasts - a.lasts || b.count - a.count);
		const meant = best.count === 0 ? measures : [best.measure];
		const { name } = best.measure;
		const part = /^(?:level|limit|round)$/.test(label) ? '' : (group[0].part ?? 'the numbers');
		return group.map((claim, at): Verdict => {
			const { said, step, entry, number, waitsAfter } = claim;
			const place = run.space.world.placeOf(run.trace.node[entry]);
			const isOwn = (name === 'g' || name === 'h' || name === 'f') && label !== 'term';
			const beliefs: Belief[] = isOwn ? [{ place, step: waitsAfter, measure: name, number }] : [];
			if (best.hits[at]) return { said, step, part, status: 'right', beliefs };
			const fault = (): Fault => faultAt(run, claim, meant, measures);
			const slip = `${name} ${part && place} ${number.text}`;
			return {
				said,
				step,
				part: part || 'the headings',
				status: 'wrong',
				place,
				slip,
				beliefs,
				fault
			};
		});
	});
}

/** Whether an entry could be the one that the numbers are given for. */
export function couldFit(run: Run, numbers: Written[], entry: number, step: number): boolean {
	return numbers.every((number) => {
		const claim = { step, entry };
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
				it ? [it, { ...it, of: (claim) => it.of(claim) - 1 } satisfies Measure] : []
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
		bound: hasBound ? [bound] : [],
		limit: !hasBound ? [] : algorithm.priority ? [bound] : fromOne(bound),
		level: !hasBound ? fromOne(depth) : algorithm.priority ? [] : fromOne(bound)
	};
	return Object.hasOwn(known, label) ? known[label] : [];
}

function fits(judging: Judging, claim: Claim, measure: Measure): boolean {
	const { name } = measure;
	if (name === 'f' || name === 'g') return isMeasure(judging, claim.number, claim.entry, name);
	return isRounded(claim.number, measure.of(claim));
}

/** Whether a number is an entry's g, h or f, or right arithmetic on rounded numbers. */
export function isMeasure(
	{ run, isPrinted }: Judging,
	number: Written,
	entry: number,
	measure: Belief['measure']
): boolean {
	const exact = measure === 'f' ? run.order.f(entry) : run.trace[measure][entry];
	if (isRounded(number, exact)) return true;
	return !isPrinted && measure !== 'h' && isWorkedOut(run, number, entry, measure === 'f');
}

/** From the numbers that the debugger shows, or with 1.4 for a diagonal. */
function isWorkedOut(run: Run, number: Written, entry: number, isF: boolean): boolean {
	const { trace, order } = run;
	const path = trace.lineage(entry).map((it) => trace.g[it]);
	if ([...path, trace.h[entry]].every(Number.isInteger)) return false;
	return [
		usualDecimals(run),
		tableDecimals(run),
		...(number.decimals > 0 ? [number.decimals] : [])
	].some((decimals) => {
		const round = (value: number): number => asShown(value, decimals);
		const edges = path.slice(1).map((g, at) => round(g - path[at]));
		const gs = [
			round(path.at(-1)!),
			round(path.at(-2) ?? 0) + (edges.at(-1) ?? 0),
			edges.reduce((sum, edge) => sum + edge, 0)
		];
		return gs.some((g) => isRounded(number, isF ? order.priority(g, round(trace.h[entry])) : g));
	});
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
	return {
		diagnosis: 'wrong-number',
		explanation,
		right: `${nameOf(run, entry)} (${show(meant[0])})`
	};
}
