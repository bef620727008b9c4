import type { World } from '../../maps/world.ts';
import type { Audit } from '../../teach/audit/audit.ts';
import { formatApart } from '../../teach/audit/verdict.ts';
import type { Marks } from '../../views/view.svelte.ts';

/** A map has room for only so many notes, and more would hide it. */
const MOST_NOTES = { places: 8, edges: 4 };
const MOST_EDGES = 300;

/** The offenders for drawing on the map, the worst with their numbers. */
export function offenderMarks({ overestimates, inconsistentEdges }: Audit, world: World): Marks {
	const places: Marks['places'] = new Map();
	for (const { place, h, trueCost } of overestimates) {
		const show = places.size < MOST_NOTES.places && formatApart(h, trueCost);
		places.set(place, { tone: 'bad', note: show ? `h ${show(h)} > ${show(trueCost)}` : undefined });
	}
	// Only a graph draws its edges. Elsewhere the node that an edge leaves stands for it.
	if (world.map.kind !== 'graph') {
		if (places.size === 0)
			for (const { from } of inconsistentEdges) places.set(from, { tone: 'bad' });
		return { places };
	}
	const edges = inconsistentEdges.slice(0, MOST_EDGES).map(({ from, to, cost, hFrom, hTo }, at) => {
		const show = at < MOST_NOTES.edges && formatApart(hFrom, cost + hTo, cost, hTo);
		const note = show ? `${show(hFrom)} > ${show(cost)} + ${show(hTo)}` : undefined;
		return { from, to, tone: 'bad' as const, note };
	});
	return { places, edges };
}
