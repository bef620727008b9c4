import type { Run } from '../../maps/run.ts';
import { NONE } from '../../search/space.ts';
import { Fate } from '../../search/trace.ts';
import { because } from '../event-sentences.ts';
import { Moment } from '../moment.ts';
import { capitalised, placeNameOf } from '../naming.ts';
import { brief, decimalsToTellApart } from '../numbers.ts';
import type { Happening } from './story.ts';

/** Two numbers, with enough decimals to look different if they are. */
export function apart({ decimals }: Moment, a: number, b: number): [string, string] {
	const needed = decimalsToTellApart([a, b], decimals);
	return [brief(a, needed), brief(b, needed)];
}

/** What tells a place's entries apart: " by Victoria", " on the goal’s side", or nothing. */
export function whichEntry({ space, trace, ancestry }: Run, entry: number): string {
	const line = space.line(trace.node[entry]);
	const side = ancestry.isBackward(entry) ? ' on the goal’s side' : '';
	return `${line === undefined ? '' : ` by ${line}`}${side}`;
}

/** The reason that the search had for giving up a path, as it was told at its step. */
export function reasonFor(run: Run, { step, event }: Happening): string {
	return because(new Moment(run, step), event);
}

/** A line of a place's history, in three parts: "Improved", " via Pitesti", "g 418 replaces 450". */
export function happeningInWords(
	moment: Moment,
	it: Happening
): [verb: string, how: string, details: string] {
	const { run } = moment;
	const { trace } = run;
	const { kind, entry } = it;
	const via = (from: number): string => (from === NONE ? '' : ` via ${placeNameOf(run, from)}`);
	if (kind === 'passed over') {
		return [
			'Passed over',
			via(entry),
			`g ${moment.brief(it.event.look!.g)}, but ${reasonFor(run, it)}`
		];
	}
	const isGoal =
		kind === 'expanded' && entry === trace.goal && run.algorithm.atGoal !== 'meets it halfway';
	const verb = isGoal ? 'Taken as the goal' : capitalised(kind);
	const isNew = it.isQueued || kind === 'cut off';
	return [
		verb,
		`${isNew ? via(trace.parent[entry]) : ''}${whichEntry(run, entry)}`,
		details(moment, it)
	];
}

function details(moment: Moment, it: Happening): string {
	const { run } = moment;
	const { trace, algorithm, ancestry, order } = run;
	const { kind, entry, rival, isBetter } = it;
	const g = `g ${moment.brief(trace.g[entry])}`;
	if (kind === 'cut off') return reasonFor(run, it);
	if (kind === 'dropped') return `${g}, but ${reasonFor(run, it)}`;
	if (kind === 'replaced')
		return `newer than the entry via ${placeNameOf(run, trace.parent[rival])}`;
	const measure = `${algorithm.priority ?? 'depth'} ${moment.brief(order.measure(entry))}`;
	const beside = run.isInformed ? `, ${measure}` : '';
	if (!isBetter) return algorithm.priority ? g + beside : measure;
	const beats = trace.fate[rival] === Fate.Replaced ? 'replaces' : 'beats';
	if (!algorithm.priority) return `${measure} ${beats} ${ancestry.depth(rival)}`;
	const [own, old] = apart(moment, trace.g[entry], trace.g[rival]);
	return `g ${own} ${beats} ${old}${beside}`;
}
