import type { Point } from '../model.ts';

/** The distance wanted between neighbouring stations, in lattice units. */
export const SPACING = 3;

/** The eight steps, anticlockwise from east. A direction is an index into these. */
export const STEPS: Point[] = [
	[1, 0],
	[1, 1],
	[0, 1],
	[-1, 1],
	[-1, 0],
	[-1, -1],
	[0, -1],
	[1, -1]
];

const DIRECTION_BY_SIGNS = [5, 4, 3, 6, 0, 2, 7, 0, 1];

/** The direction of a level, upright or diagonal segment. */
export function direction(from: Point, to: Point): number {
	return DIRECTION_BY_SIGNS[3 * Math.sign(to[0] - from[0]) + Math.sign(to[1] - from[1]) + 4];
}

/** The angle between two directions in eighths of a turn, from 0 to 4. */
export function angleBetween(first: number, second: number): number {
	const turn = Math.abs(first - second);
	return Math.min(turn, 8 - turn);
}

export function distance(from: Point, to: Point): number {
	return Math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2);
}

export function stepsBetween(from: Point, to: Point): number {
	return Math.max(Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1]));
}

/** A shortest way at multiples of 45°: straight, or with one corner. */
export function courseBetween(from: Point, to: Point, diagonalFirst: boolean): Point[] {
	const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
	const diagonal = Math.min(Math.abs(dx), Math.abs(dy));
	if (diagonal === 0 || Math.abs(dx) === Math.abs(dy)) return [from, to];
	const [x, y] = [Math.sign(dx) * diagonal, Math.sign(dy) * diagonal];
	return [from, diagonalFirst ? [from[0] + x, from[1] + y] : [to[0] - x, to[1] - y], to];
}

/** Every lattice point of a course, from end to end. */
export function* pointsAlong(course: Point[]): Generator<Point> {
	yield course[0];
	for (let leg = 1; leg < course.length; leg++) {
		const [from, to] = [course[leg - 1], course[leg]];
		const [dx, dy] = STEPS[direction(from, to)];
		const steps = stepsBetween(from, to);
		for (let step = 1; step <= steps; step++) yield [from[0] + dx * step, from[1] + dy * step];
	}
}

/** The points between a course's ends at which it turns. */
export function cornersOf(course: Point[]): Point[] {
	const points = course.filter((point, i) => i === 0 || stepsBetween(course[i - 1], point) > 0);
	return points
		.slice(1, -1)
		.filter((point, i) => direction(points[i], point) !== direction(point, points[i + 2]));
}

/** The lattice points that hold a station. */
export class Plots {
	#taken = new Set<number>();
	/** How far out the last search from each point had to go, so that a crowd is not searched twice. */
	#searched = new Map<number, number>();

	has([x, y]: Point): boolean {
		return this.#taken.has(keyOf(x, y));
	}

	/** Takes the free point nearest to the one wanted, and returns it. */
	take([wantedX, wantedY]: Point): Point {
		const [x, y] = [Math.floor(wantedX + 0.5), Math.floor(wantedY + 0.5)];
		for (let radius = this.#searched.get(keyOf(x, y)) ?? 0; ; radius++) {
			const ring = [0, 2, 4, 6, 0].map((side): Point => {
				return [x + STEPS[side][0] * radius, y + STEPS[side][1] * radius];
			});
			for (const point of pointsAlong(ring)) {
				if (this.has(point)) continue;
				this.#taken.add(keyOf(...point));
				this.#searched.set(keyOf(x, y), radius);
				return point;
			}
		}
	}
}

export function keyOf(x: number, y: number): number {
	return x * 2 ** 26 + y;
}
