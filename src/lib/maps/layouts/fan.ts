import { boxOf } from './layout.ts';
import type { Layout } from './layout.ts';

/** On a larger map, nodes that share a spot are as good as one. */
const MOST_NODES = 200;

/** The same drawing, with nodes that share a spot set in a small ring around it. */
export function fannedOut(layout: Layout): Layout {
	const count = layout.x.length;
	if (count > MOST_NODES || layout.bends) return layout;
	const spots = new Map<string, number[]>();
	layout.x.forEach((x, node) => {
		const spot = `${x} ${layout.y[node]}`;
		spots.set(spot, [...(spots.get(spot) ?? []), node]);
	});
	if (spots.size === count) return layout;

	const [left, top, right, bottom] = boxOf(layout);
	const span = Math.max(right - left, bottom - top) || 1e-3;
	const [x, y] = [layout.x.slice(), layout.y.slice()];
	for (const pile of spots.values()) {
		if (pile.length === 1) continue;
		const radius = (span / 10) * Math.sqrt(pile.length / count);
		pile.forEach((node, at) => {
			const angle = (2 * Math.PI * at) / pile.length;
			x[node] -= radius * Math.sin(angle);
			y[node] -= radius * Math.cos(angle);
		});
	}
	return { ...layout, x, y };
}
