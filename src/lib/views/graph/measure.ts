import type { Layout } from '../../maps/layouts/layout.ts';
import type { GraphMap, Point } from '../../maps/model.ts';
import { between } from './occupancy.ts';

/** The median length of a sample of the edges, or undefined if none has any. */
export function typicalEdge(
	{ edges: { from, to } }: GraphMap,
	{ x, y }: Layout
): number | undefined {
	const lengths = [];
	for (let edge = 0; edge < from.length; edge += Math.ceil(from.length / 500)) {
		const length = Math.hypot(x[from[edge]] - x[to[edge]], y[from[edge]] - y[to[edge]]);
		if (length > 0) lengths.push(length);
	}
	return lengths.sort((a, b) => a - b)[lengths.length >> 1];
}

export function nearestPlace(
	{ x, y }: Layout,
	[across, down]: Point
): { place: number; distance: number } {
	let [place, least] = [0, Infinity];
	for (let node = 0; node < x.length; node++) {
		const squared = (x[node] - across) ** 2 + (y[node] - down) ** 2;
		if (squared < least) [place, least] = [node, squared];
	}
	return { place, distance: Math.sqrt(least) };
}

/** A layout partway through turning into another. Bends grow out of straight edges. */
export function blended({ edges }: GraphMap, before: Layout, after: Layout, share: number): Layout {
	const bent = after.bends ? after : before;
	const straight = after.bends ? before : after;
	const end = (node: number): Point => [straight.x[node], straight.y[node]];
	return {
		view: after.view,
		x: after.x.map((x, node) => before.x[node] + (x - before.x[node]) * share),
		y: after.y.map((y, node) => before.y[node] + (y - before.y[node]) * share),
		bends: bent.bends?.map((corners, edge) =>
			corners.map((corner, at) => {
				const flat = between(
					end(edges.from[edge]),
					end(edges.to[edge]),
					(at + 1) / (corners.length + 1)
				);
				return between(flat, corner, bent === after ? share : 1 - share);
			})
		)
	};
}
