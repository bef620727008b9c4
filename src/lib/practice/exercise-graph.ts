import { GraphBuilder } from '../maps/graph-builder.ts';
import type { GraphMap, Point } from '../maps/model.ts';
import { createWorld } from '../maps/trip-space.ts';
import { TRIP } from '../maps/trip.ts';
import { trueCosts } from '../maps/true-costs.ts';
import { defaultsOf } from '../base/option.ts';

// A seed must give the same graph in every release and on every machine. So all of this is exact
// arithmetic on whole numbers, and neither a constant nor the order of the draws may change.

type Between = (low: number, high: number) => number;
type Edge = [from: number, to: number];

export interface Recipe {
	style: keyof typeof STYLES;
	/** A weak h is consistent too, but makes the search longer. */
	estimates: 'none' | 'consistent' | 'weak' | 'inconsistent';
	/** One-way edges all lead on toward the goal, or do so but for one dead end, or point anywhere. */
	ways: 'both' | 'onward' | 'dead end' | 'any';
}

interface Style {
	/** How many nodes stand in each column, from the start on the left to the goal on the right. */
	shapes: number[][];
	/** One edge in this many is left out. */
	leavesOut?: number;
	costs(edge: 'within a column' | 'to the goal' | 'onward'): [low: number, high: number];
}

const STYLES = {
	plain: {
		shapes: [
			[1, 2, 2, 2, 1],
			[1, 3, 3, 1],
			[1, 2, 3, 2, 1],
			[1, 3, 2, 2, 1]
		],
		leavesOut: 5,
		costs: () => [1, 9]
	},
	// Cheap side steps improve entries, and dear last edges keep the goal waiting. With a weak h, two
	// in five of these tell all the mistakes in A* apart. About one plain graph in eighty does.
	tricky: {
		shapes: [
			[1, 3, 3, 2, 1],
			[1, 3, 2, 3, 1],
			[1, 2, 3, 3, 1]
		],
		costs: (edge) => (edge === 'onward' ? [1, 9] : edge === 'to the goal' ? [6, 12] : [1, 3])
	}
} satisfies Record<string, Style>;

const ROWS = [[], [6], [10, 2], [12, 6, 0]];
const WIDTH = 24;
const NAMES = 'ABCDEFHJ';
/** How near an edge may pass to a node that it does not touch. */
const CLEARANCE = 3;

/** A small graph from S to G, or nothing if this draw left a node out on a limb. */
export function drawGraph(
	random: () => number,
	recipe: Recipe,
	name: string
): GraphMap | undefined {
	const between: Between = (low, high) => low + Math.floor(random() * (high - low + 1));
	const style: Style = STYLES[recipe.style];
	const shape = style.shapes[between(0, style.shapes.length - 1)];
	const columns = shape.flatMap((count, column) => ROWS[count].map(() => column));
	const points = shape.flatMap((count, column) =>
		ROWS[count].map((y): Point => [
			(column * WIDTH) / (shape.length - 1) + (count > 1 ? between(-1, 1) : 0),
			y + (count === 3 ? 0 : between(-1, 1))
		])
	);
	const edges = drawEdges(points, columns, style, between);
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
		.map((edge) => edge.toSorted((a, b) => (ids[a] < ids[b] ? -1 : 1)) as Edge)
		.sort(([a, b], [c, d]) => (ids[a] + ids[b] < ids[c] + ids[d] ? -1 : 1));
	const build = (costs: number[], h?: ArrayLike<number>, arrows?: Edge[]): GraphMap => {
		const builder = new GraphBuilder();
		points.forEach(([x, y], node) => builder.node(ids[node], { x, y, h: h?.[node] }));
		(arrows ?? pairs).forEach(([from, to], edge) => builder.join(from, to, { cost: costs[edge] }));
		return builder.build({ name, directed: arrows !== undefined, start: 'S', goals: ['G'] });
	};
	const costsToGoal = (costs: number[]): Float64Array =>
		trueCosts(createWorld(build(costs), defaultsOf(TRIP)), [goal]);

	const kindOf = ([a, b]: Edge): Parameters<Style['costs']>[0] =>
		a === goal || b === goal
			? 'to the goal'
			: columns[a] === columns[b]
				? 'within a column'
				: 'onward';
	const costs = pairs.map((edge) => between(...style.costs(kindOf(edge))));
	const arrows = recipe.ways === 'both' ? undefined : aim(pairs, columns, recipe.ways, between);
	if (recipe.estimates === 'none') return build(costs, undefined, arrows);
	// True costs on a copy with cheaper edges are consistent. Lowering some keeps them admissible.
	const cheaper = (cost: number): number =>
		recipe.estimates === 'weak'
			? between(1, Math.ceil((2 * cost) / 3))
			: between(Math.ceil(cost / 2), cost);
	const h = costsToGoal(costs.map(cheaper));
	const lower = (value: number): number =>
		between(0, 2) === 0 ? between(Math.min(value, 1), value) : value;
	return build(
		costs,
		recipe.estimates === 'inconsistent' ? costsToGoal(costs).map(lower) : h,
		arrows
	);
}

/** Gives each edge a direction. Unless they point anywhere, they make no cycle. */
function aim(edges: Edge[], columns: number[], ways: Recipe['ways'], between: Between): Edge[] {
	const ranks = columns.map((column, node) => 1000 * column + 10 * between(0, 9) + node);
	if (ways === 'dead end') ranks[between(3, columns.length - 2)] = Infinity;
	const isForward = ([a, b]: Edge): boolean =>
		ranks[a] < ranks[b] !== (ways === 'any' && between(0, 2) === 0);
	return edges.map((edge) => (isForward(edge) ? edge : [edge[1], edge[0]]));
}

/** Most of the edges between nearby nodes that fit without a crossing or a near miss. */
function drawEdges(points: Point[], columns: number[], style: Style, between: Between): Edge[] {
	const waiting: Edge[] = [];
	for (let from = 0; from < points.length; from++) {
		for (let to = from + 1; to < points.length; to++) {
			if (columns[to] - columns[from] <= 1) waiting.push([from, to]);
		}
	}
	const edges: Edge[] = [];
	while (waiting.length > 0) {
		const [edge] = waiting.splice(between(0, waiting.length - 1), 1);
		if (style.leavesOut && between(1, style.leavesOut) === 1) continue;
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
