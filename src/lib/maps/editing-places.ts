import { changeNode } from './editing.ts';
import { RADIANS, mercator } from './geography.ts';
import type { Layout } from './layouts/layout.ts';
import type { FileNode, GraphFile } from './map-file.ts';
import type { Point } from './model.ts';

// The editor's sheet has y downward. It is Web Mercator for a graph of real places, and else x and y.

/** The length of an edge on a fresh sheet, where a unit is about a pixel. */
export const USUAL_GAP = 140;

export function isOnGlobe({ nodes }: GraphFile): boolean {
	return nodes.length > 0 && nodes.every(({ lat, lon }) => lat !== undefined && lon !== undefined);
}

export function pointOf({ x, y, lat, lon }: FileNode, onGlobe: boolean): Point | undefined {
	if (onGlobe) return lat === undefined || lon === undefined ? undefined : mercator(lat, lon);
	return x === undefined || y === undefined ? undefined : [x, -y];
}

/** Every node's point. All must have been placed. */
export function pointsOf(graph: GraphFile): Point[] {
	const onGlobe = isOnGlobe(graph);
	return graph.nodes.map((node) => pointOf(node, onGlobe)!);
}

/** A point as a node's position, with only the digits that matter where edges are `gap` long. */
export function positionAt([x, y]: Point, onGlobe: boolean, gap: number): Partial<FileNode> {
	const decimals = Math.max(0, Math.min(12, Math.ceil(2 - Math.log10(gap))));
	const round = (value: number): number => Number(value.toFixed(decimals)) + 0;
	if (!onGlobe) return { x: round(x), y: round(-y) };
	const lat = Math.asin(Math.tanh(((128 - y) / 128) * Math.PI)) / RADIANS;
	const lon = Math.max(-180, Math.min(180, ((x - 128) / 128) * 180));
	return { lat: round(lat), lon: round(lon) };
}

export function moveNode(graph: GraphFile, node: number, to: Point): GraphFile {
	return changeNode(graph, node, positionAt(to, isOnGlobe(graph), gapOf(graph)));
}

/** The median length of the edges that have both ends placed. */
export function gapOf(graph: GraphFile, onGlobe = isOnGlobe(graph)): number {
	const lengths = segmentsOf(graph, placedPoints(graph, onGlobe))
		.map(([a, b]) => distance(a, b))
		.filter((length) => length > 0);
	return lengths.sort((a, b) => a - b)[lengths.length >> 1] ?? (onGlobe ? 0.5 : USUAL_GAP);
}

/** Gives a place to each node that has none: near its neighbours and clear of the rest, which stay. */
export function placeNew(graph: GraphFile, onGlobe: boolean): GraphFile {
	const points = placedPoints(graph, onGlobe);
	const gap = gapOf(graph, onGlobe);
	const nodes = graph.nodes.map((node) => {
		if (points.has(node.id)) return node;
		const neighbors = graph.edges
			.flatMap(({ from, to }) => (from === node.id ? to : to === node.id ? from : []))
			.flatMap((id) => (points.has(id) ? [points.get(id)!] : []));
		const point = freeSpot([...points.values()], segmentsOf(graph, points), neighbors, gap);
		points.set(node.id, point);
		return { ...node, ...positionAt(point, onGlobe, gap) };
	});
	return onGlobe ? alsoOnPlane({ ...graph, nodes }) : { ...graph, nodes };
}

/** Where real places have a drawing too, a new one joins it, lying as it does from its nearest. */
function alsoOnPlane(graph: GraphFile): GraphFile {
	const drawn = graph.nodes.filter((node) => pointOf(node, false));
	if (drawn.length === 0 || drawn.length === graph.nodes.length) return graph;
	const gap = gapOf(graph, false);
	const scale = gap / gapOf(graph, true);
	const nodes = graph.nodes.map((node) => {
		if (pointOf(node, false)) return node;
		const here = pointOf(node, true)!;
		const away = (other: FileNode): number => distance(here, pointOf(other, true)!);
		const nearest = drawn.reduce((best, other) => (away(other) < away(best) ? other : best));
		const [real, [x, y]] = [pointOf(nearest, true)!, pointOf(nearest, false)!];
		const point: Point = [x + (here[0] - real[0]) * scale, y + (here[1] - real[1]) * scale];
		return { ...node, ...positionAt(point, false, gap) };
	});
	return { ...graph, nodes };
}

/** The graph with x and y from a layout, at the usual scale. */
export function laidOut(graph: GraphFile, { x, y }: Layout): GraphFile {
	const nodesAt = (place: (point: Point) => Partial<FileNode>): GraphFile => ({
		...graph,
		nodes: graph.nodes.map((node, at) => ({ ...node, ...place([x[at], y[at]]) }))
	});
	const scale =
		USUAL_GAP /
		gapOf(
			nodesAt(([x, y]) => ({ x, y })),
			false
		);
	return nodesAt(([x, y]) => positionAt([x * scale, y * scale], false, USUAL_GAP));
}

export function distanceToSegment(point: Point, [a, b]: [Point, Point]): number {
	const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
	const along = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy || 1);
	const share = Math.max(0, Math.min(1, along));
	return distance(point, [a[0] + dx * share, a[1] + dy * share]);
}

const distance = (a: Point, b: Point): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

function placedPoints({ nodes }: GraphFile, onGlobe: boolean): Map<string, Point> {
	const pairs = nodes.map((node) => [node.id, pointOf(node, onGlobe)] as const);
	return new Map(pairs.filter((pair): pair is [string, Point] => pair[1] !== undefined));
}

function segmentsOf({ edges }: GraphFile, points: Map<string, Point>): [Point, Point][] {
	return edges
		.filter(({ from, to }) => points.has(from) && points.has(to))
		.map(({ from, to }) => [points.get(from)!, points.get(to)!]);
}

/** The best of some points on rings around the neighbours, or around everything if there are none. */
function freeSpot(taken: Point[], edges: [Point, Point][], neighbors: Point[], gap: number): Point {
	if (taken.length === 0) return [0, 0];
	const anchors = neighbors.length > 0 ? neighbors : taken;
	const [x, y] = [0, 1].map(
		(axis) => anchors.reduce((sum, it) => sum + it[axis], 0) / anchors.length
	);
	const lack = (room: number, wanted: number): number => Math.max(0, wanted - room / gap);
	let [best, least]: [Point, number] = [[x, y], Infinity];
	// Further out, a point's distance alone is worse than the best so far.
	for (let ring = 1; ring / 2 < least && ring < 60; ring++) {
		for (let turn = 0; turn < 12; turn++) {
			const angle = (turn / 6) * Math.PI;
			const point: Point = [
				x + (Math.cos(angle) * ring * gap) / 2,
				y - (Math.sin(angle) * ring * gap) / 2
			];
			// A graph reads from left to right.
			let badness = ring / 2 + (1 - Math.cos(angle)) / 8;
			for (const other of taken) {
				badness += 12 * lack(distance(point, other), 0.95);
				for (const end of neighbors.slice(0, 4))
					if (end !== other) badness += 6 * lack(distanceToSegment(other, [point, end]), 0.3);
			}
			if (badness >= least) continue;
			for (const edge of edges) badness += 6 * lack(distanceToSegment(point, edge), 0.3);
			if (badness < least) [best, least] = [point, badness];
		}
	}
	return best;
}
