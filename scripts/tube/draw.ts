import type { GraphMap, Point, Schematic } from '../../src/lib/maps/model.ts';
import { bendsByEdge, networkOf } from '../../src/lib/maps/schematic/network.ts';
import type { Link } from '../../src/lib/maps/schematic/network.ts';
import { follow } from '../../src/lib/maps/schematic/runs.ts';
import { ANCHORS, CORNERS } from './drawing.ts';

/** Stations fall on quarters of a unit, which binary fractions hold exactly. */
const GRAIN = 4;

/** Puts the anchors in their places, and spreads the other stations evenly between them. */
export function draw(map: GraphMap): Schematic {
	const { id } = map.nodes;
	const network = networkOf(map);
	const stations = id.map((name) => ANCHORS[name]);
	const bendsOf = new Map<Link, Point[]>();

	function drawRun(start: number, first: Link): void {
		const { stops, links } = follow(network, start, first, (station) => id[station] in ANCHORS);
		const end = stops.at(-1)!;
		if (!ANCHORS[id[end]]) throw new Error(`${id[end]} needs an anchor.`);
		const course = [stations[start], ...cornersBetween(id[start], id[end]), stations[end]];
		divide(course, links.length).forEach((piece, index) => {
			const [link, bends] = [links[index], piece.slice(1, -1)];
			stations[stops[index + 1]] = piece.at(-1)!;
			bendsOf.set(link, link.from === stops[index] ? bends : bends.reverse());
		});
	}

	id.forEach((name, station) => {
		if (!ANCHORS[name]) return;
		for (const link of network.at[station]) if (!bendsOf.has(link)) drawRun(station, link);
	});
	return { stations, bends: bendsByEdge(map, bendsOf) };
}

function cornersBetween(start: string, end: string): Point[] {
	for (const [from, to, ...corners] of CORNERS) {
		if (from === start && to === end) return corners;
		if (from === end && to === start) return corners.reverse();
	}
	return [];
}

/** Cuts a polyline into pieces of equal length, as nearly as the grain allows. */
function divide(course: Point[], count: number): Point[][] {
	const lengths = course
		.slice(1)
		.map(([x, y], i) => Math.hypot(x - course[i][0], y - course[i][1]));
	const share = lengths.reduce((sum, length) => sum + length) / count;
	const pieces: Point[][] = [[course[0]]];
	let travelled = 0;
	lengths.forEach((length, index) => {
		const [[x1, y1], [x2, y2]] = course.slice(index);
		const steps = Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1)) * GRAIN;
		let step = 0;
		while (pieces.length < count && pieces.length * share <= travelled + length) {
			step = Math.round(((pieces.length * share - travelled) / length) * steps);
			const stop: Point = [x1 + ((x2 - x1) * step) / steps, y1 + ((y2 - y1) * step) / steps];
			if (step === 0) pieces.at(-1)!.pop();
			pieces.at(-1)!.push(stop);
			pieces.push([stop]);
		}
		if (step < steps) pieces.at(-1)!.push([x2, y2]);
		travelled += length;
	});
	return pieces;
}
