import type { Point } from '../model.ts';
import { STEPS, direction, stepsBetween } from './lattice.ts';

/** The field wraps around at this size, which bounds its memory and only ever overstates a crowd. */
const SIZE = 1024;

const ON_TRACK = 4;
const BESIDE_TRACK = 1;
const ON_STATION = 40;
const BESIDE_STATION = 4;

/** How much it would be in the way to draw on each lattice point, given what is drawn so far. */
export class Crowding {
	#field = new Int32Array(SIZE * SIZE);

	at([x, y]: Point): number {
		return this.#field[cell(x, y)];
	}

	/** The total between a course's ends. */
	along(course: Point[]): number {
		let total = 0;
		walk(course, (x, y) => (total += this.#field[cell(x, y)]));
		return total;
	}

	/** `sign` is 1 to draw the station and -1 to rub it out. */
	markStation([x, y]: Point, sign: number): void {
		this.#field[cell(x, y)] += sign * ON_STATION;
		for (const [dx, dy] of STEPS) this.#field[cell(x + dx, y + dy)] += sign * BESIDE_STATION;
	}

	markTrack(course: Point[], sign: number): void {
		walk(course, (x, y) => {
			this.#field[cell(x, y)] += sign * ON_TRACK;
			for (const [dx, dy] of STEPS) this.#field[cell(x + dx, y + dy)] += sign * BESIDE_TRACK;
		});
	}
}

const cell = (x: number, y: number): number => (y & (SIZE - 1)) * SIZE + (x & (SIZE - 1));

/** Visits the points between a course's ends, with no allocation: this is the search's hot loop. */
function walk(course: Point[], visit: (x: number, y: number) => void): void {
	for (let leg = 1; leg < course.length; leg++) {
		const from = course[leg - 1];
		const step = STEPS[direction(from, course[leg])];
		const steps = stepsBetween(from, course[leg]);
		for (let taken = leg === 1 ? 1 : 0; taken < steps; taken++) {
			visit(from[0] + step[0] * taken, from[1] + step[1] * taken);
		}
	}
}
