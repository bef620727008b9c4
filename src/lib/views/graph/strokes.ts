import { WALK } from '../../maps/model.ts';
import type { GraphMap, Point } from '../../maps/model.ts';
import { memoize } from '../../base/memoize.ts';
import { offsetPolyline, trackLanes } from '../../maps/schematic/tracks.ts';
import type { GraphWorld } from '../../maps/worlds/graph.ts';
import { bow, distance, loop } from './polyline.ts';

/** One line on the picture. Two opposite edges that are alike share one. */
export interface Stroke {
	edge: number;
	from: number;
	to: number;
	points: Point[];
	isOneWay: boolean;
	isBlocked: boolean;
	line: number;
}

export const lanesOf = memoize((map: GraphMap) => trackLanes(map));

/** The stroke of each of the edges. `course` gives an edge's points on the picture. */
export function strokesOf(
	world: GraphWorld,
	edges: number[],
	course: (edge: number) => Point[],
	{ track, em }: { track: number; em: number }
): Map<number, Stroke> {
	const { map, costs } = world;
	const strokes = new Map<number, Stroke>();
	const bundles = new Map<string, Stroke[]>();
	for (const edge of edges) {
		const [from, to, line] = [
			map.edges.from[edge],
			map.edges.to[edge],
			map.edges.line?.[edge] ?? WALK
		];
		const pair = from < to ? `${from} ${to}` : `${to} ${from}`;
		if (!bundles.has(pair)) bundles.set(pair, []);
		const bundle = bundles.get(pair)!;
		const isOneWay = map.edges.oneWay[edge] === 1;
		const isTwin = (other: Stroke): boolean =>
			other.line === line &&
			(line !== WALK ||
				(isOneWay && other.isOneWay && other.from === to && costs[other.edge] === costs[edge]));
		let stroke = bundle.find(isTwin);
		if (stroke) stroke.isOneWay &&= isOneWay && stroke.from === from;
		else {
			stroke = {
				edge,
				from,
				to,
				line,
				isOneWay,
				isBlocked: costs[edge] === Infinity,
				points: course(edge)
			};
			bundle.push(stroke);
		}
		strokes.set(edge, stroke);
	}

	for (const bundle of bundles.values()) {
		bundle.forEach((stroke, at) => {
			const [start, end] = [stroke.points[0], stroke.points.at(-1)!];
			if (stroke.from === stroke.to) stroke.points = loop(start, (20 + 7 * at) * em);
			// The lanes count with y upward, and the picture has it downward.
			else if (map.edges.line)
				stroke.points = offsetPolyline(stroke.points, -lanesOf(map)[stroke.edge] * track);
			else if (bundle.length > 1) {
				const side = (at - (bundle.length - 1) / 2) * (stroke.from < stroke.to ? 1 : -1);
				stroke.points = bow(start, end, side * Math.min(30 * em, distance(start, end) / 3));
			}
		});
	}
	return strokes;
}
