import type { Run } from '../../maps/run.ts';
import { compareCosts } from '../../search/costs.ts';
import { NONE } from '../../search/space.ts';
import { Fate } from '../../search/trace.ts';
import type { Moment } from '../moment.ts';
import { brief, decimalsToTellApart } from '../numbers.ts';
import type { Happening } from './story.ts';

/** Two numbers, with enough decimals to look different if they are. */
export function apart({ decimals }: Moment, a: number, b: number): [string, string] {
	const needed = decimalsToTellApart([a, b], decimals);
	return [brief(a, needed), brief(b, needed)];
}

/** What the algorithm goes by: its name, and an entry's value. */
export function measureName({ algorithm }: Run): string {
	return algorithm.priority ?? 'depth';
}

export function measureOf({ algorithm, order, ancestry }: Run, entry: number): number {
	return algorithm.priority ? order.f(entry) : ancestry.depth(entry);
}

/** What tells a place's entries apart: " by Victoria", " on the goal’s side", or nothing. */
export function whichEntry({ space, trace, algorithm, ancestry }: Run, entry: number): string {
	const line = space.line(trace.node[entry]);
	const isBackward = algorithm.strategy === 'bidirectional' && ancestry.isBackward(entry);
	return `${line === undefined ? '' : ` by ${line}`}${isBackward ? ' on the goal’s side' : ''}`;
}

/** Why `winner` goes before an entry that it ties with, as in "Sibiu is older". */
export function tieWonBy({ trace, order, settings }: Run, winner: number, loser: number): string {
	const { ties } = settings;
	if (ties === 'low-h' && compareCosts(trace.h[winner], trace.h[loser]) !== 0)
		return 'has the lower h';
	if (ties === 'name' && order.compareNodes(trace.node[winner], trace.node[loser]) !== 0)
		return 'comes first by name';
	return ties === 'lifo' ? 'is newer' : 'is older';
}

/** A line of a place's history, in three parts: "Improved", " via Pitesti", "g 418 replaces 450". */
export function happeningInWords(
	moment: Moment,
	it: Happening
): [verb: string, how: string, details: string] {
	const { run } = moment;
	const { trace, space } = run;
	const { kind, entry } = it;
	const isGoal = kind === 'expanded' && entry === trace.goal && trace.meetings.length === 0;
	const verb = isGoal ? 'Taken as the goal' : kind[0].toUpperCase() + kind.slice(1);
	const parent = trace.parent[entry];
	const isNew = it.isQueued || kind === 'cut off';
	const via = isNew && parent !== NONE ? ` via ${space.name(trace.node[parent])}` : '';
	return [verb, `${via}${whichEntry(run, entry)}`, details(moment, it)];
}

function details(moment: Moment, { kind, step, entry, rival, isBetter }: Happening): string {
	const { run } = moment;
	const { trace, algorithm, ancestry } = run;
	const [name, value] = [measureName(run), measureOf(run, entry)];
	if (kind === 'cut off') {
		const [own, bound] = apart(moment, value, trace.roundAt(step).bound);
		return `${name} ${own} is beyond ${bound}`;
	}
	if (kind === 'replaced')
		return `newer than the entry via ${run.space.name(trace.node[trace.parent[rival]])}`;
	if (kind === 'dropped') return `g ${moment.brief(trace.g[entry])}, but already closed`;
	const measure = `${name} ${moment.brief(value)}`;
	const beside = algorithm.priority === 'f' || algorithm.priority === 'h' ? `, ${measure}` : '';
	if (!isBetter) return algorithm.priority ? `g ${moment.brief(trace.g[entry])}${beside}` : measure;
	const beats = trace.fate[rival] === Fate.Replaced ? 'replaces' : 'beats';
	if (!algorithm.priority) return `${measure} ${beats} ${ancestry.depth(rival)}`;
	const [own, old] = apart(moment, trace.g[entry], trace.g[rival]);
	return `g ${own} ${beats} ${old}${beside}`;
}
