// Where the parts of a graph go on paper.
import type { GraphMap, Point } from '../../../maps/model.ts';
import { brief } from '../../../teach/numbers.ts';

export interface PaperNode {
	id: string;
	h?: string;
	at: Point;
	/** Half its width. A short name gets a circle, and a longer one a box with round ends. */
	reach: number;
}

export interface PaperEdge {
	from: string;
	to: string;
	cost: string;
	path: string;
	arrowhead?: string;
	costAt: Point;
}

export const RADIUS = 23;
const LETTER = 10.5;
/** Between two nodes, and between the ends of an edge, whose cost goes there. */
const GAPS = { nodes: 12, edge: 52 };
const BEND = 22;

export function drawOnPaper(map: GraphMap): {
	nodes: PaperNode[];
	edges: PaperEdge[];
	box: number[];
} {
	const nodes = placeNodes(map);
	spread(map, nodes);
	const edges = Array.from(map.edges.from, (_, edge) => placeEdge(map, nodes, edge));
	const corners = [
		...nodes.flatMap(({ at: [x, y], reach }) =>
			[-1, 1].map((way) => [x + way * (reach + 7), y + way * (RADIUS + 7)])
		),
		...edges.flatMap(({ costAt: [x, y] }) => [-14, 14].map((by) => [x + by, y + by]))
	];
	const [xs, ys] = [0, 1].map((axis) => corners.map((it) => it[axis]));
	const [left, top] = [Math.min(...xs), Math.min(...ys)];
	return { nodes, edges, box: [left, top, Math.max(...xs) - left, Math.max(...ys) - top] };
}

/** A graph of more nodes is drawn larger, and so is printed smaller. */
function placeNodes({ nodes: { id, h, x, y } }: GraphMap): PaperNode[] {
	const span = (values: Float64Array): number => Math.max(...values) - Math.min(...values);
	const width = Math.max(600, 48 * id.length);
	const height = width * Math.min(0.55, Math.max(0.38, (0.76 * span(y!)) / span(x!) || 0));
	const share = (values: Float64Array, node: number): number =>
		(values[node] - Math.min(...values)) / span(values) || 0;
	return id.map((name, node) => {
		const estimate = h && brief(h[node], 6);
		const wide = Math.max(name.length * LETTER, estimate ? (estimate.length + 2) * 8.6 : 0);
		const at: Point = [share(x!, node) * width, -share(y!, node) * height];
		return { id: name, h: estimate, at, reach: Math.max(RADIUS, wide / 2 + 7) };
	});
}

/** Pushes nodes apart, and off the edges that are not theirs, until all are clear. */
function spread({ edges }: GraphMap, nodes: PaperNode[]): void {
	const links = Array.from(edges.from, (from, edge) => [nodes[from], nodes[edges.to[edge]]]);
	const pairs = nodes.flatMap((a, at) =>
		nodes.slice(0, at).map((b) => {
			const isJoined = links.some((ends) => ends.includes(a) && ends.includes(b));
			return { a, b, gap: isJoined ? GAPS.edge : GAPS.nodes };
		})
	);
	for (let round = 0; round < 200; round++) {
		const moves = [
			...pairs.map(({ a, b, gap }) => part(a, b, gap)),
			...links.flatMap(([a, b]) => nodes.map((node) => stepOff(node, a, b)))
		];
		if (!moves.includes(true)) return;
	}
}

/** Says whether they had to move. They go the shorter way. */
function part(a: PaperNode, b: PaperNode, gap: number): boolean {
	const room = [a.reach + b.reach + gap, 2 * RADIUS + 0.6 * gap];
	const lacks = room.map((it, axis) => it - Math.abs(a.at[axis] - b.at[axis]));
	if (lacks.some((it) => it <= 0)) return false;
	const axis = lacks[0] / room[0] < lacks[1] / room[1] ? 0 : 1;
	const push = (a.at[axis] < b.at[axis] ? -1 : 1) * (lacks[axis] / 2 + 0.5);
	a.at[axis] += push;
	b.at[axis] -= push;
	return true;
}

/** An edge that passed under a node would seem to end there. Says whether anything had to move. */
function stepOff(node: PaperNode, a: PaperNode, b: PaperNode): boolean {
	if (node === a || node === b || a === b) return false;
	const [dx, dy] = [b.at[0] - a.at[0], b.at[1] - a.at[1]];
	const [x, y, length] = [node.at[0] - a.at[0], node.at[1] - a.at[1], Math.hypot(dx, dy) || 1];
	const [along, aside] = [(x * dx + y * dy) / length, (y * dx - x * dy) / length];
	const room = RADIUS + GAPS.nodes + ((node.reach - RADIUS) * Math.abs(dy)) / length;
	if (along <= 0 || along >= length || Math.abs(aside) >= room) return false;
	const push = ((aside < 0 ? -1 : 1) * (room - Math.abs(aside) + 1)) / length / 2;
	for (const it of [node, a, b]) {
		const way = it === node ? push : -push;
		it.at = [it.at[0] - dy * way, it.at[1] + dx * way];
	}
	return true;
}

/** Edges between the same two nodes bow apart, and one from a node to itself is a loop above it. */
function placeEdge({ edges }: GraphMap, nodes: PaperNode[], edge: number): PaperEdge {
	const ends = (it: number): string => [edges.from[it], edges.to[it]].sort().join();
	const twins = [...edges.from.keys()].filter((it) => ends(it) === ends(edge));
	const [from, to] = [nodes[edges.from[edge]], nodes[edges.to[edge]]];
	const [[ax, ay], [bx, by]] = [from.at, to.at];
	const side =
		(twins.indexOf(edge) - (twins.length - 1) / 2) * Math.sign(edges.to[edge] - edges.from[edge]);
	const bow = (2 * BEND * side) / (Math.hypot(bx - ax, by - ay) || 1);
	const rise = 80 + 40 * twins.indexOf(edge);
	const controls = [1, 2].map((third): Point =>
		from === to
			? [ax + (third - 1.5) * rise, ay - rise]
			: [
					ax + ((bx - ax) * third) / 3 - (by - ay) * bow,
					ay + ((by - ay) * third) / 3 + (bx - ax) * bow
				]
	);
	const points = [from.at, ...controls, to.at];
	const along = (t: number): Point => {
		const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
		return [0, 1].map((axis) =>
			points.reduce((sum, it, at) => sum + it[axis] * weights[at], 0)
		) as Point;
	};
	const shares = Array.from({ length: 201 }, (_, at) => at / 200);
	const seen = shares.filter((t) => !covers(from, along(t)) && !covers(to, along(t)));
	const [first, last] = [seen[0] ?? 0.5, seen.at(-1) ?? 0.5];
	return {
		from: from.id,
		to: to.id,
		cost: brief(edges.cost[edge], 6),
		path: `M${points[0]}C${points.slice(1).join(' ')}`,
		arrowhead: edges.oneWay[edge] ? arrowhead(along(last - 0.02), along(last)) : undefined,
		costAt: along(first + (last - first) * (edges.oneWay[edge] ? 0.42 : 0.5))
	};
}

/** With room for the goal's second ring. */
function covers({ at, reach }: PaperNode, [x, y]: Point): boolean {
	return Math.hypot(Math.max(0, Math.abs(x - at[0]) - (reach - RADIUS)), y - at[1]) < RADIUS + 3;
}

function arrowhead([fromX, fromY]: Point, [x, y]: Point): string {
	const angle = Math.atan2(y - fromY, x - fromX);
	const barb = (turn: number): Point => [
		x - 14 * Math.cos(angle + turn),
		y - 14 * Math.sin(angle + turn)
	];
	return `M${[x, y]}L${barb(0.38)} ${barb(-0.38)}z`;
}
