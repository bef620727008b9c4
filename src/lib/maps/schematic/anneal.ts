import type { Point } from '../model.ts';
import { seededRandom } from '../random.ts';
import { Plots, STEPS, stepsBetween } from './lattice.ts';
import type { Run } from './runs.ts';
import { Tracing, farEnd } from './tracing.ts';
import type { Move } from './tracing.ts';

const MOST_SWEEPS = 600;
/** Sweeps times the work of one: a large map gets fewer sweeps. */
const EFFORT = 2_000_000;
const HOTTEST = 4;
const COLDEST = 0.25;
/** The last sweeps take only improvements. */
const SETTLING_SWEEPS = 4;

/** Snaps the ends of the runs to the lattice, and improves their places by simulated annealing. */
export function anneal(runs: Run[], sketch: Point[]): Tracing {
	const plots = new Plots();
	const tracing = new Tracing(
		runs,
		sketch,
		sketch.map((point) => plots.take(point))
	);
	const movable = [...sketch.keys()].filter((station) => tracing.isMovable(station));
	const work = tracing.tracks.reduce(
		(sum, { course }) => sum + 20 + stepsBetween(course[0], course.at(-1)!) / 2,
		1
	);
	const sweeps = Math.min(MOST_SWEEPS, Math.floor(EFFORT / work));
	// With few sweeps there is no time to cool down again.
	const hottest = Math.max(COLDEST, HOTTEST * Math.min(1, sweeps / 100));
	const random = seededRandom(1);

	for (let left = sweeps; left > 0; left--) {
		const heat = left > SETTLING_SWEEPS ? COLDEST * (hottest / COLDEST) ** (left / sweeps) : 0;
		for (const station of movable) move(tracing, station, heat, random);
	}
	return tracing;
}

/** Takes the cheapest place after adding Gumbel noise, which picks by Boltzmann's weights. */
function move(tracing: Tracing, station: number, heat: number, random: () => number): void {
	tracing.lift(station);
	let best: Move | undefined;
	let least = Infinity;
	for (const point of placesToTry(tracing, station, random)) {
		const noise = heat * Math.log(-Math.log(random()));
		const tried = tracing.consider(station, point, least - noise);
		if (!best || tried.cost + noise < least) [best, least] = [tried, tried.cost + noise];
	}
	tracing.put(station, best!);
}

/** Where it is, the points around, and leaps into line with each neighbour. */
function placesToTry(
	{ points, tracksAt }: Tracing,
	station: number,
	random: () => number
): Point[] {
	const [x, y] = points[station];
	const reach = random() < 0.7 ? 1 : 2;
	const places: Point[] = [[x, y]];
	for (const [dx, dy] of STEPS) places.push([x + dx * reach, y + dy * reach]);
	for (const track of tracksAt[station]) {
		const [farX, farY] = points[farEnd(track, station)];
		const eighths = Math.atan2(y - farY, x - farX) / (Math.PI / 4);
		const [dx, dy] = STEPS[Math.round(eighths + 2 * random() - 1) & 7];
		const steps = Math.round(track.wantedLength / Math.hypot(dx, dy));
		places.push([farX + dx * steps, farY + dy * steps]);
	}
	return places;
}
