import type { Point } from '../model.ts';
import { SPACING, distance } from './lattice.ts';
import { otherEnd } from './network.ts';
import type { Link, Network } from './network.ts';

/** Powers to which the distance from the centre may be raised. The first changes nothing. */
const POWERS = [1, 0.85, 0.7, 0.55];

/**
 * The true positions with the centre enlarged as much as best evens out the links, in lattice
 * units. There are none if the stations are mostly on top of their neighbours.
 */
export function enlargeCentre(positions: Point[], { links }: Network): Point[] | undefined {
	const size = positions.reduce((most, [x, y]) => Math.max(most, Math.abs(x), Math.abs(y)), 0);
	const points = positions.map(([x, y]): Point => [x / size, y / size]);
	const lengthIn = (drawing: Point[], { from, to }: Link): number =>
		distance(drawing[from], drawing[to]);
	const apart = links.filter((link) => lengthIn(points, link) > 1e-12);
	if (apart.length <= links.length / 2) return undefined;

	apart.sort((a, b) => lengthIn(points, a) - lengthIn(points, b));
	const shortest = apart.slice(0, Math.ceil(apart.length / 3));
	const [x, y] = [0, 1].map((axis) => median(shortest.map(({ from }) => points[from][axis])));
	const core = 2 * lengthIn(points, apart[apart.length >> 1]);

	const trials = POWERS.map((power) => {
		const drawing = points.map((point): Point => {
			const scale = (distance([x, y], point) + core) ** (power - 1);
			return [(point[0] - x) * scale, (point[1] - y) * scale];
		});
		const lengths = apart.map((link) => lengthIn(drawing, link));
		const typical = median(lengths);
		const unevenness = lengths.reduce((sum, length) => sum + Math.log(length / typical) ** 2, 0);
		return { drawing, typical, unevenness };
	});
	const { drawing, typical } = trials.reduce((a, b) => (b.unevenness < a.unevenness ? b : a));
	// A station with a mistyped position must not stretch the drawing without limit.
	const reach = SPACING * Math.min(points.length, 20 * Math.sqrt(points.length));
	return drawing.map((point) => {
		const scale = Math.min(SPACING / typical, reach / distance([0, 0], point));
		return [point[0] * scale, point[1] * scale];
	});
}

/** Positions from the links alone: by stops from four far-flung stations of each connected part. */
export function guessPositions(network: Network): Point[] {
	const points: Point[] = new Array(network.at.length);
	for (const part of partsOf(network)) {
		const west = stopsFrom(network, farthest(part, [stopsFrom(network, part[0])]));
		const east = stopsFrom(network, farthest(part, [west]));
		const south = stopsFrom(network, farthest(part, [west, east]));
		const north = stopsFrom(network, farthest(part, [west, east, south]));
		for (const station of part) {
			const [w, e, s, n] = [west, east, south, north].map((stops) => stops.get(station)!);
			points[station] = [((w - e) * SPACING) / 2, ((s - n) * SPACING) / 2];
		}
	}
	return packParts(network, points);
}

/** Sets the connected parts of a drawing side by side, in rows. */
export function packParts(network: Network, points: Point[]): Point[] {
	const packed: Point[] = new Array(points.length);
	const rowWidth = 2 * SPACING * Math.sqrt(points.length);
	let [left, top, rowHeight] = [0, 0, 0];
	for (const part of partsOf(network)) {
		const xs = fromZero(part.map((station) => points[station][0]));
		const depths = fromZero(part.map((station) => -points[station][1]));
		if (left > rowWidth) [left, top, rowHeight] = [0, top - rowHeight, 0];
		part.forEach((station, index) => (packed[station] = [left + xs[index], top - depths[index]]));
		left += largest(xs) + 2 * SPACING;
		rowHeight = Math.max(rowHeight, largest(depths) + 2 * SPACING);
	}
	return packed;
}

function* partsOf(network: Network): Generator<number[]> {
	const seen = new Set<number>();
	for (const first of network.at.keys()) {
		if (seen.has(first)) continue;
		const part = [...stopsFrom(network, first).keys()];
		for (const station of part) seen.add(station);
		yield part;
	}
}

function stopsFrom({ at }: Network, start: number): Map<number, number> {
	const stops = new Map([[start, 0]]);
	for (const [station, count] of stops) {
		for (const link of at[station]) {
			const next = otherEnd(link, station);
			if (!stops.has(next)) stops.set(next, count + 1);
		}
	}
	return stops;
}

function farthest(stations: number[], landmarks: Map<number, number>[]): number {
	const gaps = stations.map((station) => Math.min(...landmarks.map((l) => l.get(station)!)));
	return stations[gaps.indexOf(largest(gaps))];
}

function fromZero(values: number[]): number[] {
	const least = values.reduce((a, b) => Math.min(a, b));
	return values.map((value) => value - least);
}

const largest = (values: number[]): number => values.reduce((a, b) => Math.max(a, b));

export function median(values: number[]): number {
	return Float64Array.from(values).sort()[values.length >> 1];
}
