import type { Box } from '../../maps/layouts/layout.ts';
import type { Point } from '../../maps/model.ts';

const CELL = 48;

export function around([x, y]: Point, rx: number, ry = rx): Box {
	return [x - rx, y - ry, x + rx, y + ry];
}

export function grown([left, top, right, bottom]: Box, x: number, y: number): Box {
	return [left - x, top - y, right + x, bottom + y];
}

export function overlaps(a: Box, b: Box): boolean {
	return a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
}

export function centreOf([left, top, right, bottom]: Box): Point {
	return [(left + right) / 2, (top + bottom) / 2];
}

/** The shortest way from one box to the other, or 0 if they touch. */
export function gapBetween(a: Box, b: Box): number {
	return Math.hypot(Math.max(0, a[0] - b[2], b[0] - a[2]), Math.max(0, a[1] - b[3], b[1] - a[3]));
}

/** Things filed by region, so that a label can look for room quickly. */
class SpatialIndex<Thing> {
	#cells = new Map<number, Thing[]>();
	readonly bounds: Box;

	constructor(bounds: Box) {
		this.bounds = bounds;
	}

	under(box: Box): Thing[][] {
		const [left, top] = [0, 1].map((side) =>
			Math.floor(Math.max(box[side], this.bounds[side]) / CELL)
		);
		const [right, bottom] = [2, 3].map((side) => Math.min(box[side], this.bounds[side]) / CELL);
		const cells = [];
		for (let row = top; row <= bottom; row++) {
			for (let column = left; column <= right; column++) {
				const key = row * 1_000_003 + column;
				if (!this.#cells.has(key)) this.#cells.set(key, []);
				cells.push(this.#cells.get(key)!);
			}
		}
		return cells;
	}
}

/** The lines of a picture. They are filed when first asked about, and then serve every step. */
export class Tracks extends SpatialIndex<[Point, Point]> {
	#unfiled: Point[][];

	constructor(bounds: Box, lines: Point[][]) {
		super(bounds);
		this.#unfiled = lines;
	}

	/** How many lines run through the box. */
	crossings(box: Box): number {
		for (const points of this.#unfiled.splice(0))
			points.slice(1).forEach((to, at) => this.#file([points[at], to]));
		return [...new Set(this.under(box).flat())].filter(([from, to]) => crosses(from, to, box))
			.length;
	}

	#file(segment: [Point, Point]): void {
		const [from, to] = segment;
		const pieces = Math.min(200, Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]) / CELL));
		for (let piece = 0; piece < pieces; piece++) {
			const box = spanned(
				between(from, to, piece / pieces),
				between(from, to, (piece + 1) / pieces)
			);
			for (const cell of this.under(box)) if (cell.at(-1) !== segment) cell.push(segment);
		}
	}
}

/** The room that is already taken on a picture. */
export class Occupancy extends SpatialIndex<Box> {
	readonly tracks: Tracks;

	constructor(tracks: Tracks) {
		super(tracks.bounds);
		this.tracks = tracks;
	}

	take(box: Box): void {
		for (const cell of this.under(box)) cell.push(box);
	}

	isFree(box: Box): boolean {
		const [left, top, right, bottom] = this.bounds;
		if (box[0] < left || box[1] < top || box[2] > right || box[3] > bottom) return false;
		return this.under(box).every((boxes) => !boxes.some((other) => overlaps(box, other)));
	}
}

export function between(from: Point, to: Point, share: number): Point {
	return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

export function spanned([x1, y1]: Point, [x2, y2]: Point): Box {
	return [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
}

function crosses(from: Point, to: Point, box: Box): boolean {
	if (!overlaps(spanned(from, to), box)) return false;
	const side = (x: number, y: number): number =>
		Math.sign((to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]));
	const [left, top, right, bottom] = box;
	return (
		Math.abs(side(left, top) + side(right, top) + side(left, bottom) + side(right, bottom)) < 4
	);
}
