import { hierarchy, tree } from 'd3-hierarchy';
import type { GraphMap } from '../model.ts';
import { hopsFrom } from './layout.ts';
import type { Layout } from './layout.ts';

export interface TreeSpot {
	depth: number;
	/** Across the tree, with neighbours at least 1 apart. */
	offset: number;
}

/** A tidy tree: parents centred over their children, which keep their order. */
export function tidyTree(root: number, children: Map<number, number[]>): Map<number, TreeSpot> {
	const arrange = tree<number>()
		.nodeSize([1, 1])
		.separation((a, b) => (a.parent === b.parent ? 1 : 1.15));
	const nodes = arrange(hierarchy(root, (node) => children.get(node))).descendants();
	return new Map(nodes.map(({ data, depth, x }) => [data, { depth, offset: x }]));
}

export function addChild(children: Map<number, number[]>, parent: number, child: number): void {
	if (children.has(parent)) children.get(parent)!.push(child);
	else children.set(parent, [child]);
}

/** A map that is a tree, hung from `root`, so that its levels are the search's. */
export function treeLayout(map: GraphMap, root: number): Layout {
	const { parent, hops } = hopsFrom(map, root);
	const children = new Map<number, number[]>();
	const isListed = new Uint8Array(parent.length);
	map.edges.from.forEach((from, edge) => {
		const child = parent[from] === map.edges.to[edge] ? from : map.edges.to[edge];
		if (!isListed[child]++) addChild(children, parent[child], child);
	});
	const spots = tidyTree(root, children);
	const x = Float64Array.from(hops, (_, node) => spots.get(node)!.offset);
	const width = x.reduce((a, b) => Math.max(a, b)) - x.reduce((a, b) => Math.min(a, b));
	const depth = hops.reduce((a, b) => Math.max(a, b));
	const drop = Math.max(0.4, width / 1.5 / depth);
	const levels = Array.from({ length: depth + 1 }, (_, level) => level * drop);
	return { view: 'tree', x, y: Float64Array.from(hops, (level) => levels[level]), levels };
}
