import { mercator } from '../geography.ts';
import { WALK, isComplete } from '../model.ts';
import type { GraphMap, Point } from '../model.ts';

/** The track between two neighbouring stations, however many edges run on it, either way. */
export interface Link {
	from: number;
	to: number;
	edges: number[];
	/** Each once, in rising order. WALK counts as a line. */
	lines: number[];
}

export interface Network {
	links: Link[];
	/** The links at each station. */
	at: Link[][];
}

/** The map as track. An edge from a station to itself has none. */
export function networkOf({ nodes, edges }: GraphMap): Network {
	const links = new Map<number, Link>();
	const at = nodes.id.map((): Link[] => []);
	edges.from.forEach((from, edge) => {
		const to = edges.to[edge];
		if (from === to) return;
		const key = Math.min(from, to) * at.length + Math.max(from, to);
		let link = links.get(key);
		if (!link) {
			links.set(key, (link = { from, to, edges: [], lines: [] }));
			at[from].push(link);
			at[to].push(link);
		}
		link.edges.push(edge);
	});
	for (const link of links.values()) {
		const lines = new Set(link.edges.map((edge) => edges.line?.[edge] ?? WALK));
		link.lines = [...lines].sort((a, b) => a - b);
	}
	return { links: [...links.values()], at };
}

export function otherEnd(link: Link, station: number): number {
	return link.from === station ? link.to : link.from;
}

/** A schematic's bends by edge, given each link's on the way from its `from` to its `to`. */
export function bendsByEdge({ edges }: GraphMap, bendsOf: Map<Link, Point[]>): Point[][] {
	const bends = Array.from(edges.from, (): Point[] => []);
	for (const [link, corners] of bendsOf) {
		for (const edge of link.edges) {
			bends[edge] = edges.from[edge] === link.from ? corners : [...corners].reverse();
		}
	}
	return bends;
}

/** Where the stations really are, with y upward, if the map says so for all of them. */
export function truePositions({ nodes: { lat, lon, x, y } }: GraphMap): Point[] | undefined {
	if (isComplete(lat) && isComplete(lon)) {
		return Array.from(lat, (_, node) => {
			const [east, south] = mercator(lat[node], lon[node]);
			return [east, -south];
		});
	}
	if (isComplete(x) && isComplete(y)) return Array.from(x, (_, node) => [x[node], y[node]]);
	return undefined;
}
