import { GraphBuilder } from '../maps/graph-builder.ts';
import type { GraphMap, Point } from '../maps/model.ts';
import { createWorld } from '../maps/trip-space.ts';
import { TRIP } from '../maps/trip.ts';
import { trueCosts } from '../maps/true-costs.ts';
import { defaultsOf } from '../base/option.ts';

// A seed must give the same graph in every release and on every machine. So all of this is exact
// arithmetic on whole numbers, and neither a constant nor the order of the draws may change.

export type Estimates = 'none' | 'consistent' | 'inconsistent';
type Between = (low: number, high: number) => number;
type Edge = [from: number, to: number];

/** How many nodes stand in each column, from the start on the left to the goal on the right. */
const SHAPES = [
	[1, 2, 2, 2, 1],
	[1, 3, 3, 1],
	[1, 2, 3, 2, 1],
	[1, 3, 2, 2, 1]
];
const ROWS = [[], [6], [10, 2], [12, 6, 0]];
const WIDTH = 24;
const NAMES = 'ABCDEFH';
/** How near an edge may pass to a node that it does not touch. */
const CLEARANCE = 3;

/** A small two-way graph from S to G, or nothing if this draw left a node out on a limb. */
export function drawGraph(
	random: () => number,
	estimates: Estimates,
	name: string
): GraphMap | undefined {
	const between: Between = (low, high) => low + Math.floor(random() * (high - low + 1));
	const shape = SHAPES[between(0, SHAPES.length - 1)];
	const columns = shape.flatMap((count, column) => ROWS[count].map(() => column));
	const points = shape.flatMap((count, column) =>
		ROWS[count].map((y): Point => [
			(column * WIDTH) / (shape.length - 1) + (count > 1 ? between(-1, 1) : 0),
			y + (count === 3 ? 0 : between(-1, 1))
		])
	);
	const edges = drawEdges(points, columns, between);
	const hasEdge = (node: number, way: number): boolean =>
		edges.some(
			(edge) => edge.includes(node) && columns[edge[0] + edge[1] - node] === columns[node] + way
		);
	const goal = points.length - 1;
	if (points.some((_, at) => (at > 0 && !hasEdge(at, -1)) || (at < goal && !hasEdge(at, 1)))) {
		return undefined;
	}

	const ids = points.map((_, at) => (at === 0 ? 'S' : at === goal ? 'G' : NAMES[at - 1]));
	// In this order every node's neighbours are alphabetical, which is all that paper can show.
	const pairs = edges
		.map((edge) =>
			edge
				.map((node) => ids[node])
				.sort()
				.join('')
		)
		.sort();
	const build = (costs: number[], h?: ArrayLike<number>): GraphMap => {
		const builder = new GraphBuilder();
		points.forEach(([x, y], node) => builder.node(ids[node], { x, y, h: h?.[node] }));
		pairs.forEach(([from, to], edge) => builder.edge(from, to, { cost: costs[edge] }));
		return builder.build({ name, start: 'S', goals: ['G'] });
	};
	const costsToGoal = (costs: number[]): Float64Array =>
		trueCosts(createWorld(build(costs), defaultsOf(TRIP)), [goal]);

	const costs = pairs.map(() => between(1, 9));
	if (estimates === 'none') return build(costs);
	// True costs on a copy with cheaper edges are consistent. Lowering some keeps them admissible.
	const h = costsToGoal(costs.map((cost) => between(Math.ceil(cost / 2), cost)));
	const lower = (value: number): number =>
		between(0, 2) === 0 ? between(Math.min(value, 1), value) : value;
	return build(costs, estimates === 'consistent' ? h : costsToGoal(costs).map(lower));
}

/** Most of the edges between nearby nodes that fit without a crossing or a near miss. */
function drawEdges(points: Point[], columns: number[], between: Between): Edge[] {
	const waiting: Edge[] = [];
	for (let from = 0; from < points.length; from++) {
		for (let to = from + 1; to < points.length; to++) {
			if (columns[to] - columns[from] <= 1) waiting.push([from, to]);
		}
	}
	const edges: Edge[] = [];
	while (waiting.length > 0) {
		const [edge] = waiting.splice(between(0, waiting.length - 1), 1);
		if (between(0, 4) === 0) continue;
		const [a, b] = edge.map((node) => points[node]);
		if (points.some((point, node) => !edge.includes(node) && passesNear(a, b, point))) continue;
		if (!edges.some(([from, to]) => crosses(a, b, points[from], points[to]))) edges.push(edge);
	}
	return edges;
}

/** Twice the signed area of the triangle: its sign is the side of the line a–b that p is on. */
function side([ax, ay]: Point, [bx, by]: Point, [px, py]: Point): number {
	return (bx - ax) * (py - ay) - (by - ay) * (px - ax);
}

function crosses(a: Point, b: Point, c: Point, d: Point): boolean {
	return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

function passesNear(a: Point, b: Point, point: Point): boolean {
	const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
	const [along, squared] = [(point[0] - a[0]) * dx + (point[1] - a[1]) * dy, dx * dx + dy * dy];
	const area = side(a, b, point);
	return along > 0 && along < squared && area * area < CLEARANCE * CLEARANCE * squared;
}
