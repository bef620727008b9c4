import type { World } from '../../maps/world.ts';
import { brief, counted, decimalsFor, decimalsToTellApart } from '../numbers.ts';
import type { Format } from '../numbers.ts';
import type { Audit, Estimate, InconsistentEdge } from './audit.ts';

type Names = Pick<World, 'label'>;

/** A few words, for a badge. */
export function verdictOf({ admissible, consistent }: Audit): string {
	if (!admissible) return 'Not admissible';
	return consistent ? 'Admissible and consistent' : 'Admissible, not consistent';
}

/** What the verdict rests on, and what it means for A*. */
export function verdictSentence(audit: Audit, names: Names): string {
	const [worst, worstEdge] = [audit.overestimates[0], audit.inconsistentEdges[0]];
	if (!audit.admissible) {
		const count = `${audit.overestimateCount.toLocaleString('en')} of ${counted(audit.places, 'node')}`;
		const example = worst ? ` ${overestimateSentence(worst, names)}` : '';
		return `h is above the true cost at ${count}, so A* may miss the cheapest route.${example}`;
	}
	if (audit.consistent) {
		return 'h is never above the true cost, and never falls by more than an edge costs. So A* finds a cheapest route, and has no need to reopen a node.';
	}
	const example = worstEdge ? ` ${inconsistencySentence(worstEdge, names)}` : '';
	return `h is never above the true cost, but it falls too fast along ${counted(audit.inconsistentEdgeCount, 'edge')}. So A* is sure of a cheapest route only if it reopens nodes.${example}`;
}

export function overestimateSentence({ place, h, trueCost }: Estimate, { label }: Names): string {
	const show = formatApart(h, trueCost);
	return `At ${label(place)}, h is ${show(h)} but the true cost is ${show(trueCost)}.`;
}

export function inconsistencySentence(edge: InconsistentEdge, { label }: Names): string {
	const { from, to, cost, hFrom, hTo } = edge;
	const show = formatApart(hFrom, cost + hTo, cost, hTo);
	return `From ${label(from)} to ${label(to)}, h falls from ${show(hFrom)} to ${show(hTo)} along an edge that costs only ${show(cost)}.`;
}

/** Shows the values in as few decimals as suit them and keep them apart. */
export function formatApart(...values: number[]): Format {
	const decimals = decimalsToTellApart(values, decimalsFor(values));
	return (value) => brief(value, decimals);
}
