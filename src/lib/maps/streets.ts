import { edgesAt, touching } from './adjacency.ts';
import { isLargeGraph } from './model.ts';
import type { GraphMap } from './model.ts';
import { memoize } from '../base/memoize.ts';

export const UNNAMED_ROAD = 'Unnamed road';

/** Whether a node is known only by a serial number or its coordinates, which tell nobody anything. */
export function isNameless(map: GraphMap, node: number): boolean {
	const [id, label = id] = [map.nodes.id[node], map.nodes.label?.[node]];
	return /^[\d.,\s-]+$/.test(label) && (id.length > 6 || isLargeGraph(map));
}

/**
 * The nodes' labels. On a street map a nameless node is called after its streets: "Oak Street &
 * Main Street" at a junction, "Oak Street" along one, and "Off Oak Street" on a way with no name.
 * A name that has been given already gets a number, as in "Oak Street #2".
 */
export const labelsOf = memoize((map: GraphMap): (string | undefined)[] | undefined => {
	const { nodes, edges } = map;
	if (!edges.street) return nodes.label;
	const streets = nodes.id.map((_, node) => streetsAt(map, node));
	const nearest = nearestStreets(map, streets);
	const uses = new Map<string, number>();
	return streets.map(([first, second], node) => {
		if (!isNameless(map, node)) return nodes.label?.[node];
		const off = nearest[node] ? `Off ${nearest[node]}` : UNNAMED_ROAD;
		const name = second ? `${first} & ${second}` : (first ?? off);
		const use = (uses.get(name) ?? 0) + 1;
		uses.set(name, use);
		return use === 1 ? name : `${name} #${use}`;
	});
});

/** How the screen names a node. */
export function labelOf(map: GraphMap, node: number): string {
	return labelsOf(map)?.[node] ?? map.nodes.id[node];
}

function streetsAt(map: GraphMap, node: number): string[] {
	const names = edgesAt(touching(map), node).flatMap(({ edge }) => map.edges.street![edge] ?? []);
	return [...new Set(names)].sort();
}

/** By node, the named street that is fewest edges away. */
function nearestStreets(map: GraphMap, streets: string[][]): (string | undefined)[] {
	const { first, other } = touching(map);
	const nearest: (string | undefined)[] = streets.map(([name]) => name);
	const reached = [...nearest.keys()].filter((node) => nearest[node]);
	for (const node of reached) {
		for (let slot = first[node]; slot < first[node + 1]; slot++) {
			if (nearest[other[slot]]) continue;
			nearest[other[slot]] = nearest[node];
			reached.push(other[slot]);
		}
	}
	return nearest;
}
