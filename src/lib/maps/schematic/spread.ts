import type { Point } from '../model.ts';
import {
	Plots,
	STEPS,
	cornersOf,
	courseBetween,
	keyOf,
	pointsAlong,
	stepsBetween
} from './lattice.ts';
import type { Link } from './network.ts';
import type { Tracing } from './tracing.ts';

/** Longer links are too many, in a tangled map, to seek a neat detour for each. */
const LONGEST_DETOUR = 40;

/** Spreads each run's stations evenly along its course, and gives every link its bends. */
export function spreadStations({ tracks, tracksAt, points }: Tracing): {
	stations: Point[];
	bendsOf: Map<Link, Point[]>;
} {
	const plots = new Plots();
	const stations: Point[] = new Array(points.length);
	points.forEach((point, station) => {
		if (tracksAt[station].length > 0) stations[station] = plots.take(point);
	});

	const isCrossing = crossings(tracks.map(({ course }) => course));
	const plans = new Map<Link, Point[]>();
	for (const { run, course } of tracks) {
		const way = run.links.length > 1 ? [...pointsAlong(course)] : course;
		const places = evenPlaces(way, run.links.length, isCrossing);
		run.links.forEach((link, index) => {
			stations[run.stops[index + 1]] ??= plots.take(way[places[index + 1]]);
			const piece = way.slice(places[index], places[index + 1] + 1);
			plans.set(link, link.from === run.stops[index] ? piece : piece.reverse());
		});
	}
	points.forEach((point, station) => (stations[station] ??= plots.take(point)));

	const bendsOf = new Map<Link, Point[]>();
	for (const [link, plan] of plans) {
		bendsOf.set(link, clearBends(stations[link.from], stations[link.to], plan, plots));
	}
	return { stations, bendsOf };
}

/** Tells the points that lie on more than one course. */
function crossings(courses: Point[][]): (point: Point) => boolean {
	const counts = new Map<number, number>();
	for (const course of courses) {
		if (counts.size > 1_000_000) break;
		for (const [x, y] of pointsAlong(course)) {
			counts.set(keyOf(x, y), (counts.get(keyOf(x, y)) ?? 0) + 1);
		}
	}
	return ([x, y]) => (counts.get(keyOf(x, y)) ?? 0) > 1;
}

/** Indices into `way` that cut it into even parts, each moved a step if that avoids a crossing. */
function evenPlaces(way: Point[], parts: number, isCrossing: (point: Point) => boolean): number[] {
	const last = way.length - 1;
	const places = [0];
	for (let part = 1; part < parts; part++) {
		const exact = (last * part) / parts;
		const nearest = Math.round(exact);
		const side = exact < nearest || nearest - places[part - 1] > 2 ? -1 : 1;
		const fits = (place: number): boolean =>
			place > places[part - 1] && place < last && !isCrossing(way[place]);
		const place = [nearest, nearest + side, nearest - side].find(fits) ?? nearest;
		places.push(Math.max(place, places[part - 1]));
	}
	return [...places, last];
}

/** The plan's bends if it still joins the stations and meets no other, else a detour's. */
function clearBends(from: Point, to: Point, plan: Point[], plots: Plots): Point[] {
	const isClear = (course: Point[]): boolean => {
		let met = 0;
		for (const point of pointsAlong(course)) if (plots.has(point) && ++met > 2) return false;
		return true;
	};
	const joins = stepsBetween(plan[0], from) === 0 && stepsBetween(plan.at(-1)!, to) === 0;
	if (joins && isClear(plan)) return cornersOf(plan);
	if (stepsBetween(from, to) <= LONGEST_DETOUR) {
		for (const course of detours(from, to)) if (isClear(course)) return cornersOf(course);
	}
	return cornersOf(betweenRows(from, to));
}

/** The direct courses, then those that step aside and back, to either side. */
function* detours(from: Point, to: Point): Generator<Point[]> {
	for (const diagonalFirst of [true, false]) yield courseBetween(from, to, diagonalFirst);
	const ahead = Math.round(Math.atan2(to[1] - from[1], to[0] - from[0]) / (Math.PI / 4));
	for (const turn of [1, -1, 2, -2]) {
		const [out, back] = [STEPS[(ahead + turn) & 7], STEPS[(ahead - turn) & 7]];
		for (const steps of [1, 2]) {
			if (Math.abs(turn) === 1 && stepsBetween(from, to) < 2 * steps) continue;
			const start: Point = [from[0] + out[0] * steps, from[1] + out[1] * steps];
			const end: Point = [to[0] - back[0] * steps, to[1] - back[1] * steps];
			for (const first of [true, false]) yield [from, ...courseBetween(start, end, first), to];
		}
	}
}

/** The last resort: halfway between the lattice's rows and columns there is never a station. */
function betweenRows(from: Point, to: Point): Point[] {
	const [dx, dy] = [0, 1].map((axis) => Math.sign(to[axis] - from[axis]) / 2);
	const start: Point = [from[0] + (dx || 0.5), from[1] + (dy || 0.5)];
	const end: Point = [to[0] - (dx || -0.5), to[1] - (dy || -0.5)];
	return [from, start, [end[0], start[1]], end, to];
}
