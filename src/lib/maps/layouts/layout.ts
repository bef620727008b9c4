import { touching } from '../adjacency.ts';
import { mercator } from '../geography.ts';
import type { GraphMap, Point, Schematic } from '../model.ts';
import { memoize } from '../../base/memoize.ts';
import { positionsOf } from '../worlds/graph-distances.ts';

export const VIEW_TITLES = {
	schematic: 'Schematic',
	geographic: 'Geographic',
	plane: 'As drawn',
	tree: 'Tree',
	force: 'Automatic'
};
export type ViewName = keyof typeof VIEW_TITLES;

/** Where a graph's nodes are drawn, with y downward. */
export interface Layout {
	view: ViewName;
	x: Float64Array;
	y: Float64Array;
	/** By edge: the corners between its ends. */
	bends?: Point[][];
	/** For a tree: the y of each level. */
	levels?: number[];
}

export type Box = [left: number, top: number, right: number, bottom: number];

const LARGEST_SCHEMATIC = 5000;
const LARGEST_TREE = 100_000;

/** The ways in which a graph can be drawn, the default first. */
export const viewsOf = memoize((map: GraphMap): ViewName[] => {
	const { globe, plane } = positionsOf(map);
	const views: ViewName[] = [];
	const isMetro = map.edges.line && map.nodes.id.length <= LARGEST_SCHEMATIC;
	if (map.schematic || isMetro) views.push('schematic');
	if (globe) views.push('geographic');
	if (plane) views.push('plane');
	if (views.length === 0 && isTree(map)) views.push('tree');
	return views.length > 0 ? views : ['force'];
});

/** The layout, if the map holds it and nothing has to be worked out. */
export function storedLayout(map: GraphMap, view: ViewName): Layout | undefined {
	const { globe, plane } = positionsOf(map);
	if (view === 'schematic' && map.schematic) return fromSchematic(map.schematic);
	if (view === 'plane' && plane) return { view, x: plane.x, y: plane.y.map((y) => -y) };
	if (view !== 'geographic' || !globe) return undefined;
	const x = globe.lon.map((lon) => mercator(0, lon)[0]);
	return { view, x, y: globe.lat.map((lat) => mercator(lat, 0)[1]) };
}

export function fromSchematic({ stations, bends }: Schematic): Layout {
	return {
		view: 'schematic',
		x: Float64Array.from(stations, ([x]) => x),
		y: Float64Array.from(stations, ([, y]) => -y),
		bends: bends.map((corners) => corners.map(([x, y]) => [x, -y]))
	};
}

export function boxOf({ x, y, bends }: Pick<Layout, 'x' | 'y' | 'bends'>): Box {
	const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
	const include = (across: number, down: number): void => {
		if (across < box[0]) box[0] = across;
		if (down < box[1]) box[1] = down;
		if (across > box[2]) box[2] = across;
		if (down > box[3]) box[3] = down;
	};
	x.forEach((across, node) => include(across, y[node]));
	for (const corner of bends?.flat() ?? []) include(...corner);
	return box;
}

/** The same drawing, moved and scaled to be as wide as `target`, so that one can turn into another. */
export function fitted(layout: Layout, target: Box): Layout {
	const box = boxOf(layout);
	const span = ([left, top, right, bottom]: Box): number => Math.max(right - left, bottom - top);
	const scale = span(target) / span(box) || 1;
	if (!Number.isFinite(scale)) return layout;
	const along = (axis: 0 | 1) => (value: number) =>
		(value - (box[axis] + box[axis + 2]) / 2) * scale + (target[axis] + target[axis + 2]) / 2;
	const [across, down] = [along(0), along(1)];
	return {
		view: layout.view,
		x: layout.x.map(across),
		y: layout.y.map(down),
		bends: layout.bends?.map((corners) => corners.map(([x, y]) => [across(x), down(y)])),
		levels: layout.levels?.map(down)
	};
}

/** Hops from a node along edges in either direction, and the node each was reached from; or -1. */
export function hopsFrom(map: GraphMap, root: number): { hops: Int32Array; parent: Int32Array } {
	const { first, other } = touching(map);
	const hops = new Int32Array(map.nodes.id.length).fill(-1);
	const parent = hops.slice();
	hops[root] = 0;
	const reached = [root];
	for (const node of reached) {
		for (const next of other.subarray(first[node], first[node + 1])) {
			if (hops[next] >= 0) continue;
			hops[next] = hops[node] + 1;
			parent[next] = node;
			reached.push(next);
		}
	}
	return { hops, parent };
}

/** Connected, and every edge joins a node to its parent. A bare chain reads better laid flat. */
function isTree(map: GraphMap): boolean {
	const count = map.nodes.id.length;
	const { from, to } = map.edges;
	if (count > LARGEST_TREE || from.length > 2 * count) return false;
	const { hops, parent } = hopsFrom(map, 0);
	const branches = new Set(parent).size < count;
	const joinsParent = (a: number, edge: number): boolean =>
		parent[a] === to[edge] || parent[to[edge]] === a;
	return branches && !hops.includes(-1) && from.every(joinsParent);
}
