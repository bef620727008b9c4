import { EARTH_RADIUS_KM, RADIANS } from '../../maps/geography.ts';
import type { Point } from '../../maps/model.ts';
import type { Run } from '../../maps/run.ts';
import { positionsOf } from '../../maps/worlds/graph-distances.ts';

/** Where a place is drawn, with y downward as on a screen. */
export type Positions = (place: number) => Point;

/** The map's own coordinates or cells. With neither, depth and order in the search. */
export function defaultPositions(run: Run): Positions {
	const { map } = run.space.world;
	if (map.kind === 'grid') return (cell) => [cell % map.width, Math.floor(cell / map.width)];
	if (map.kind !== 'graph') return byDepthAndOrder(run);
	const { plane, globe } = positionsOf(map);
	if (plane) return (place) => [plane.x[place], -plane.y[place]];
	if (!globe) return byDepthAndOrder(run);

	const [lat, lon] = [globe.lat[run.space.startPlace], globe.lon[run.space.startPlace]];
	const kmPerDegree = EARTH_RADIUS_KM * RADIANS;
	return (place) => [
		(((globe.lon[place] - lon + 540) % 360) - 180) * Math.cos(lat * RADIANS) * kmPerDegree,
		(lat - globe.lat[place]) * kmPerDegree
	];
}

function byDepthAndOrder({ trace, space, ancestry }: Run): Positions {
	const points = new Map<number, Point>();
	const widths: number[] = [];
	const put = (place: number, depth: number): void => {
		if (points.has(place)) return;
		widths[depth] = (widths[depth] ?? 0) + 1;
		points.set(place, [widths[depth] - 1, depth]);
	};
	for (let entry = 0; entry < trace.size; entry++) {
		put(space.world.placeOf(trace.node[entry]), ancestry.depth(entry));
	}
	const below = widths.length;
	for (const goal of space.goalPlaces) put(goal, below);
	return (place) => points.get(place)!;
}
