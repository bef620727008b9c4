import type { Point } from '../model.ts';
import { SPACING, distance } from './lattice.ts';
import { otherEnd } from './network.ts';
import type { Link, Network } from './network.ts';

/** Track with no junction along it. `links[i]` joins `stops[i]` to `stops[i + 1]`. */
export interface Run {
	stops: number[];
	links: Link[];
}

/** How far the sketch may stray from a straight line before its run is cut in two. */
const STRAY = 1.5 * SPACING;

/** Follows a link, and on through stations with two neighbours, as far as the first end. */
export function follow(
	{ at }: Network,
	start: number,
	first: Link,
	isEnd: (station: number) => boolean
): Run {
	const [stops, links] = [[start, otherEnd(first, start)], [first]];
	for (let last = stops[1]; at[last].length === 2 && !isEnd(last); last = stops.at(-1)!) {
		const next = at[last].find((link) => link !== links.at(-1))!;
		links.push(next);
		stops.push(otherEnd(next, last));
	}
	return { stops, links };
}

/** Cuts the network into runs that are nearly straight in the sketch. */
export function runsOf(network: Network, sketch: Point[]): Run[] {
	const runs: Run[] = [];
	const done = new Set<Link>();
	// The second round finds the rings, which have no junction to start from.
	for (const isRing of [false, true]) {
		network.at.forEach((links, start) => {
			if ((links.length === 2) !== isRing) return;
			for (const first of links) {
				if (done.has(first)) continue;
				const whole = follow(network, start, first, (station) => station === start);
				for (const link of whole.links) done.add(link);
				for (const run of straighten(whole, sketch)) runs.push(run);
			}
		});
	}
	return runs;
}

/** Douglas and Peucker's simplification. A run that returns to its start is first quartered. */
function* straighten({ stops, links }: Run, sketch: Point[]): Generator<Run> {
	const shares = stops[0] === stops.at(-1) ? [1, 0.75, 0.5, 0.25] : [1];
	const cuts = [...new Set(shares.map((share) => Math.round(share * links.length)))];
	for (let start = 0; cuts.length > 0;) {
		const end = cuts.at(-1)!;
		let [worst, most] = [end, STRAY];
		for (let stop = start + 1; stop < end; stop++) {
			const stray = strayOf(sketch[stops[stop]], sketch[stops[start]], sketch[stops[end]]);
			if (stray > most) [worst, most] = [stop, stray];
		}
		if (worst < end) cuts.push(worst);
		else {
			yield { stops: stops.slice(start, end + 1), links: links.slice(start, end) };
			start = cuts.pop()!;
		}
	}
}

function strayOf([x, y]: Point, from: Point, to: Point): number {
	const area = (to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]);
	return Math.abs(area) / (distance(from, to) || 1);
}
