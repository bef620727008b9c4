import { isSureOfCheapest } from '../teach/audit/best-route.ts';
import { whyLonger } from '../teach/audit/why-longer.ts';
import type { Longer } from '../teach/audit/why-longer.ts';
import type { Moment } from '../teach/moment.ts';
import { outcomeSentence } from '../teach/outcome-sentence.ts';
import { sentenceFor } from '../teach/sentences.ts';
import { bestRouteOf } from '../workers/analyses.ts';

const explained = new WeakMap<Moment, Longer | undefined>();

/** At the end of a run that missed the best route: why. It may come a little later. */
export function missAt(moment: Moment): Longer | undefined {
	const { run, outcome } = moment;
	const best = outcome === 'found' && !isSureOfCheapest(run) && bestRouteOf(run).value;
	if (!best) return undefined;
	if (!explained.has(moment)) explained.set(moment, whyLonger(run, best));
	return explained.get(moment);
}

/** The moment's sentence as the debugger has it: at a dearer route's end, with why it is one. */
export function toldAt(moment: Moment): string {
	const miss = missAt(moment);
	return miss
		? `${outcomeSentence(moment)} ${miss.verdict} ${miss.why}`.trim()
		: sentenceFor(moment);
}
