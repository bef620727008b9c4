import { WALL } from '../model.ts';
import type { GraphMap, GridMap, Point } from '../model.ts';
import { labelOf } from '../streets.ts';
import { forceLayout, sketch } from './force.ts';
import { boxOf, storedLayout, viewsOf } from './layout.ts';
import type { Layout } from './layout.ts';
import { treeLayout } from './tree.ts';

const THUMBNAIL = { width: 300, height: 200 };

interface Spot {
	x: number;
	y: number;
	text?: string;
}

/** A small picture of a map, as SVG path data and spots. Its size does not grow with the map. */
export interface Thumbnail {
	size: Point;
	/** What is filled, on a grid. */
	floor?: string;
	terrain?: string;
	walls?: string;
	lines: string;
	arrowheads?: string;
	nodes: Spot[];
	costs: Spot[];
	radius: number;
	start?: Spot;
	goals: Spot[];
}

/** The most that are drawn in each way. */
const MOST = { named: 26, priced: 24, dotted: 150, edges: 20_000, laidOut: 50_000, goals: 300 };
const SMALLEST_CELL = 1;
const LARGEST_CELL = 40;

export function thumbnailOf(map: GraphMap | GridMap): Thumbnail | undefined {
	if (map.kind === 'grid') return gridThumbnail(map);
	const layout = quickLayout(map);
	return layout && graphThumbnail(map, layout);
}

function gridThumbnail({ width, height, cells, start, goals = [] }: GridMap): Thumbnail {
	const size = Math.min(
		LARGEST_CELL,
		(THUMBNAIL.width - 12) / width,
		(THUMBNAIL.height - 12) / height
	);
	const [left, top] = [
		(THUMBNAIL.width - width * size) / 2,
		(THUMBNAIL.height - height * size) / 2
	];
	const at = (x: number, y: number): string => path([left + x * size, top + y * size]);
	const box = (x: number, y: number, right: number, bottom: number): string =>
		`M${at(x, y)}L${at(right, y)} ${at(right, bottom)} ${at(x, bottom)}z`;
	const stride = Math.ceil(SMALLEST_CELL / size);
	const runs = (isIn: (cell: number) => boolean): string => {
		let data = '';
		for (let y = 0; y < height; y += stride) {
			for (let x = 0; x < width; x += stride) {
				const first = x;
				while (x < width && isIn(cells[y * width + x])) x += stride;
				if (x > first) data += box(first, y, Math.min(x, width), Math.min(y + stride, height));
			}
		}
		return data;
	};
	const rules = (count: number, rule: (at: number) => string): string =>
		size < 8 ? '' : Array.from({ length: count + 1 }, (_, each) => rule(each)).join('');
	const spot = (id: string): Spot => {
		const [x, y] = id.split(',').map(Number);
		return { x: left + (x + 0.5) * size || 0, y: top + (y + 0.5) * size || 0 };
	};
	return {
		size: [THUMBNAIL.width, THUMBNAIL.height],
		floor: box(0, 0, width, height),
		terrain: runs((cell) => cell > 1),
		walls: runs((cell) => cell === WALL),
		lines:
			rules(width, (x) => `M${at(x, 0)}L${at(x, height)}`) +
			rules(height, (y) => `M${at(0, y)}L${at(width, y)}`),
		nodes: [],
		costs: [],
		radius: Math.max(2.5, size * 0.28),
		start: start === undefined ? undefined : spot(start),
		goals: goals.slice(0, MOST.goals).map(spot)
	};
}

/** The layout that the map will have, where that takes no time, and else a rough one. */
export function quickLayout(map: GraphMap): Pick<Layout, 'x' | 'y'> | undefined {
	const views = viewsOf(map);
	const stored = views.map((view) => storedLayout(map, view)).find(Boolean);
	const count = map.nodes.id.length;
	if (stored || count > MOST.laidOut) return stored;
	if (views[0] === 'tree')
		return treeLayout(map, Math.max(0, map.nodes.id.indexOf(map.start ?? '')));
	if (count <= MOST.dotted && map.edges.from.length <= MOST.edges) return forceLayout(map);
	const [x, y] = sketch(map);
	return { x, y };
}

function graphThumbnail(map: GraphMap, layout: Pick<Layout, 'x' | 'y'>): Thumbnail {
	const { id } = map.nodes;
	const { from, to, cost, oneWay } = map.edges;
	const isNamed = id.length <= MOST.named;
	const isLettered = isNamed && id.every((_, node) => labelOf(map, node).length <= 2);
	const radius = isLettered ? (id.length > 12 ? 8 : 10) : id.length <= MOST.dotted ? 3.5 : 3;
	const point = fitting(layout, isLettered ? [26, 20] : isNamed ? [38, 22] : [12, 12]);
	const spot = (node: number): Spot => ({ x: point(node)[0], y: point(node)[1] });

	const [lines, arrowheads] = [new Set<string>(), new Set<string>()];
	const prices = new Map<string, { at: Point; texts: Set<string> }>();
	const isPriced = isNamed && cost.some((each) => each !== 1);
	const stride = Math.ceil(from.length / MOST.edges);
	for (let edge = 0; edge < from.length; edge += stride) {
		const [a, b] = [point(from[edge]), point(to[edge])];
		const length = Math.hypot(b[0] - a[0], b[1] - a[1]);
		const loop = `a${radius} ${radius} 0 1 1 1 0`;
		lines.add(from[edge] === to[edge] && isNamed ? `M${path(a)}${loop}` : `M${path(a)}L${path(b)}`);
		if (length === 0 || id.length > MOST.dotted) continue;
		const [dx, dy] = [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
		const near = (back: number, aside: number): string =>
			path([b[0] - dx * (radius + back) - dy * aside, b[1] - dy * (radius + back) + dx * aside]);
		if (oneWay[edge]) arrowheads.add(`M${near(1, 0)}L${near(8, 3)} ${near(8, -3)}z`);
		if (!isPriced) continue;
		const at: Point = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
		if (!prices.has(path(at))) prices.set(path(at), { at, texts: new Set() });
		prices
			.get(path(at))!
			.texts.add(cost[edge] === Infinity ? '∞' : String(Number(cost[edge].toPrecision(4))));
	}
	const isRoomy = prices.size <= (isLettered ? MOST.priced : MOST.priced / 2);
	const nameOf = (node: number): string => labelOf(map, node).replace(/^(.{11}).{2,}$/su, '$1…');
	const ends = (ids: string[]): Spot[] => ids.map((each) => spot(id.indexOf(each)));
	return {
		size: [THUMBNAIL.width, THUMBNAIL.height],
		lines: [...lines].join(''),
		arrowheads: [...arrowheads].join(''),
		nodes:
			id.length > MOST.dotted
				? []
				: id.map((_, node) => ({
						...spot(node),
						text: isLettered || id.length <= MOST.named / 2 ? nameOf(node) : undefined
					})),
		costs: isRoomy
			? [...prices.values()].map(({ at: [x, y], texts }) => ({
					x,
					y,
					text: [...texts].slice(0, 3).join(', ')
				}))
			: [],
		radius,
		start: ends(map.start === undefined ? [] : [map.start])[0],
		goals: ends(map.goals?.slice(0, MOST.named) ?? [])
	};
}

/** Places nodes inside the picture's margins, keeping the layout's proportions. */
function fitting({ x, y }: Pick<Layout, 'x' | 'y'>, margin: Point): (node: number) => Point {
	const [left, top, right, bottom] = boxOf({ x, y });
	const { width, height } = THUMBNAIL;
	const fit = Math.min(
		(width - 2 * margin[0]) / (right - left),
		(height - 2 * margin[1]) / (bottom - top)
	);
	const scale = Number.isFinite(fit) ? fit : 0;
	return (node) => [
		width / 2 + (x[node] - (left + right) / 2) * scale,
		height / 2 + (y[node] - (top + bottom) / 2) * scale
	];
}

function path(point: Point): string {
	return point.map((value) => Math.round(value * 10) / 10).join(' ');
}
