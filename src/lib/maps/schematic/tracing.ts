import type { Point } from '../model.ts';
import { Crowding } from './crowding.ts';
import {
	SPACING,
	angleBetween,
	courseBetween,
	direction,
	distance,
	stepsBetween
} from './lattice.ts';
import type { Run } from './runs.ts';

/** What each flaw costs. Only the ratios matter, to each other and to the annealing's heat. */
const COST = {
	bend: 2.5,
	/** A line's turn at a station, by the angle between its two tracks in eighths of a turn. */
	turn: [0, 16, 6, 2, 0],
	sameExit: 25,
	/** For a run longer or shorter than is wanted. */
	stretch: 5,
	/** For each step by which a run is too short to give every link two. */
	squeeze: 8,
	/** For a run that points another way than in the sketch. */
	swing: 6,
	/** For a station away from its place in the sketch. */
	drift: 0.01,
	crowd: 0.7,
	crowdAtStation: 2.5
};

/** A run as the search has it now. */
export interface Track {
	run: Run;
	from: number;
	to: number;
	course: Point[];
	wantedLength: number;
	/** The tracks along which a line goes on, at either end. */
	onward: Set<Track>;
}

/** A place for a station, the courses that its tracks would take, and what all that costs. */
export interface Move {
	point: Point;
	courses: Point[][];
	cost: number;
}

/** The runs traced on the lattice over the sketch, and the cost of moving any of their ends. */
export class Tracing {
	readonly tracks: Track[];
	readonly tracksAt: Track[][];
	#crowding = new Crowding();
	#sketch: Point[];
	readonly points: Point[];

	constructor(runs: Run[], sketch: Point[], points: Point[]) {
		this.#sketch = sketch;
		this.points = points;
		this.tracksAt = sketch.map(() => []);
		this.tracks = runs.map((run) => {
			const [from, to] = [run.stops[0], run.stops.at(-1)!];
			const even = SPACING * run.links.length;
			const wantedLength = Math.max(even, 0.85 * distance(sketch[from], sketch[to]));
			const course = courseBetween(points[from], points[to], true);
			const track: Track = { run, from, to, course, wantedLength, onward: new Set() };
			this.tracksAt[from].push(track);
			this.tracksAt[to].push(track);
			this.#crowding.markTrack(course, 1);
			return track;
		});
		this.tracksAt.forEach((tracks, station) => {
			if (tracks.length > 0) this.#crowding.markStation(points[station], 1);
			if (this.isMovable(station)) this.#joinLines(station);
		});
	}

	/** Past eight tracks there is no good way to draw a station, and no use in seeking one. */
	isMovable(station: number): boolean {
		return this.tracksAt[station].length > 0 && this.tracksAt[station].length <= 8;
	}

	/** Takes a station and its tracks off the lattice, so that they are not in their own way. */
	lift(station: number): void {
		this.#mark(station, -1);
	}

	put(station: number, { point, courses }: Move): void {
		this.points[station] = point;
		this.tracksAt[station].forEach((track, index) => (track.course = courses[index]));
		this.#mark(station, 1);
	}

	/** Prices a point for a lifted station. It gives up, at infinite cost, once past `limit`. */
	consider(station: number, point: Point, limit: number): Move {
		const tracks = this.tracksAt[station];
		const courses: Point[][] = [];
		let cost = COST.drift * distance(point, this.#sketch[station]) ** 2;
		cost += COST.crowdAtStation * this.#crowding.at(point);
		for (const track of tracks) {
			if (cost > limit) return { point, courses, cost: Infinity };
			const from = track.from === station ? point : this.points[track.from];
			const to = track.to === station ? point : this.points[track.to];
			let course = courseBetween(from, to, true);
			let least = this.#courseCost(track, course, station, courses);
			if (course.length > 2) {
				const other = courseBetween(from, to, false);
				const otherCost = this.#courseCost(track, other, station, courses);
				if (otherCost < least) [course, least] = [other, otherCost];
			}
			courses.push(course);
			cost += least + this.#spanCost(track, from, to);
		}
		return { point, courses, cost };
	}

	#spanCost(track: Track, from: Point, to: Point): number {
		const { run, wantedLength } = track;
		const [a, b] = [this.#sketch[track.from], this.#sketch[track.to]];
		const length = distance(from, to);
		if (length === 0) return Infinity;
		const along = (to[0] - from[0]) * (b[0] - a[0]) + (to[1] - from[1]) * (b[1] - a[1]);
		return (
			(COST.stretch * (length - wantedLength) ** 2) / (wantedLength * SPACING) +
			COST.squeeze * Math.max(0, 2 * run.links.length - stepsBetween(from, to)) +
			COST.swing * (1 - along / (length * distance(a, b) || 1))
		);
	}

	/** `chosen` holds the courses of the lifted station's earlier tracks. */
	#courseCost(track: Track, course: Point[], lifted: number, chosen: Point[][]): number {
		let cost = COST.bend * (course.length - 2) + COST.crowd * this.#crowding.along(course);
		const siblings = this.tracksAt[lifted];
		for (let index = 0; index < chosen.length; index++) {
			cost += meetingCost(lifted, track, course, siblings[index], chosen[index]);
		}
		const far = farEnd(track, lifted);
		if (!this.isMovable(far)) return cost;
		for (const other of this.tracksAt[far]) {
			const index = siblings.indexOf(other);
			const otherCourse = index < 0 ? other.course : chosen[index];
			if (otherCourse) cost += meetingCost(far, track, course, other, otherCourse);
		}
		return cost;
	}

	#mark(station: number, sign: number): void {
		this.#crowding.markStation(this.points[station], sign);
		for (const { course } of this.tracksAt[station]) this.#crowding.markTrack(course, sign);
	}

	/** Two branches of a line also meet at a fork, but at a sharp angle that no train takes. */
	#joinLines(station: number): void {
		const tracks = this.tracksAt[station];
		const [x, y] = this.#sketch[station];
		const exits = tracks.map(({ from, run }) => {
			const [nextX, nextY] = this.#sketch[run.stops.at(from === station ? 1 : -2)!];
			const lines = new Set(run.links.at(from === station ? 0 : -1)!.lines);
			return { dx: nextX - x, dy: nextY - y, lines };
		});
		const forks = (line: number): boolean =>
			exits.filter(({ lines }) => lines.has(line)).length > 2;
		exits.forEach((a, first) => {
			exits.forEach((b, second) => {
				const isAcross = a.dx * b.dx + a.dy * b.dy < 0;
				const goesOn = (line: number): boolean => b.lines.has(line) && (isAcross || !forks(line));
				if ([...a.lines].some(goesOn)) tracks[first].onward.add(tracks[second]);
			});
		});
	}
}

export function farEnd({ from, to }: Track, station: number): number {
	return from === station ? to : from;
}

function meetingCost(at: number, a: Track, aCourse: Point[], b: Track, bCourse: Point[]): number {
	const angle = angleBetween(exitOf(a, aCourse, at), exitOf(b, bCourse, at));
	if (angle === 0) return COST.sameExit;
	return a.onward.has(b) ? COST.turn[angle] : 0;
}

function exitOf({ from }: Track, course: Point[], station: number): number {
	const last = course.length - 1;
	return from === station
		? direction(course[0], course[1])
		: direction(course[last], course[last - 1]);
}
