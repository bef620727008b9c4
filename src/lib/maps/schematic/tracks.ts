import { WALK } from '../model.ts';
import type { GraphMap, Point } from '../model.ts';
import { orderLines } from './line-order.ts';
import { networkOf } from './network.ts';

/** A mitre is at most this many times the offset, so that a hairpin does not grow a spike. */
const MITRE_LIMIT = 3;

/**
 * Each edge's sideways offset in track widths, so that lines which share track run side by side.
 * Positive is to the left on the way from the edge's `from` to its `to`, with y upward.
 */
export function trackLanes(map: GraphMap): Float64Array {
	const { from, line } = map.edges;
	const lanes = new Float64Array(from.length);
	if (!line) return lanes;
	for (const [link, rightToLeft] of orderLines(map, networkOf(map))) {
		const middle = (rightToLeft.length - 1) / 2;
		for (const edge of link.edges) {
			const place = rightToLeft.indexOf(line[edge]);
			lanes[edge] = from[edge] === link.from ? place - middle : middle - place;
		}
	}
	return lanes;
}

/** The parallel polyline, point for point, with mitred corners. Positive is left, with y upward. */
export function offsetPolyline(points: Point[], distance: number): Point[] {
	const normals = points.slice(1).map((point, index) => leftNormal(points[index], point));
	let before = normals.find((normal) => normal !== undefined);
	return points.map(([x, y], index) => {
		before = normals[index - 1] ?? before;
		if (!before) return [x, y];
		const after = normals.find((normal, later) => later >= index && normal) ?? before;
		const [outX, outY] = mitre(before, after);
		return [x + outX * distance, y + outY * distance];
	});
}

/** The lines that call at each station, in rising order. A walk is no line. */
export function linesAt({ nodes, edges }: GraphMap): number[][] {
	const lines = nodes.id.map(() => new Set<number>());
	edges.line?.forEach((line, edge) => {
		if (line === WALK) return;
		lines[edges.from[edge]].add(line);
		lines[edges.to[edge]].add(line);
	});
	return lines.map((calling) => [...calling].sort((a, b) => a - b));
}

function leftNormal([x1, y1]: Point, [x2, y2]: Point): Point | undefined {
	const length = Math.hypot(x2 - x1, y2 - y1);
	return length === 0 ? undefined : [(y1 - y2) / length, (x2 - x1) / length];
}

function mitre(before: Point, after: Point): Point {
	const [x, y] = [before[0] + after[0], before[1] + after[1]];
	const length = Math.hypot(x, y);
	if (length < 1e-9) return before;
	const scale = Math.min(2 / length, MITRE_LIMIT) / length;
	return [x * scale, y * scale];
}
