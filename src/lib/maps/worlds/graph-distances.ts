import { isCheaper } from '../../search/costs.ts';
import { EARTH_RADIUS_KM, RADIANS, greatCircles, kilometresIn } from '../geography.ts';
import { METRICS, planeHeuristics } from '../metrics.ts';
import type { Metric } from '../metrics.ts';
import { isComplete } from '../model.ts';
import type { GraphMap } from '../model.ts';
import { memoize } from '../../base/memoize.ts';
import type { Estimator, Heuristic, World } from '../world.ts';

type Distance = (a: number, b: number) => number;

/** A map's straight lines, and the least that any of its edges costs for each unit of one. */
interface Ruler {
	distance: Distance;
	pace: number;
	neverOverestimates: boolean;
}

export const positionsOf = memoize(({ nodes: { x, y, lat, lon } }: GraphMap) => ({
	plane: isComplete(x) && isComplete(y) ? { x, y } : undefined,
	globe: isComplete(lat) && isComplete(lon) ? { lat, lon } : undefined
}));

const rulersOf = memoize((map: GraphMap) => {
	const { plane, globe } = positionsOf(map);
	const km = kilometresIn(map.unit) ?? 1;
	const onGlobe: Distance | undefined = globe && greatCircles(globe.lat, globe.lon, km);
	const onPlane: Distance | undefined =
		plane && ((a, b) => METRICS.euclidean(plane.x[a] - plane.x[b], plane.y[a] - plane.y[b]));
	return { globe: onGlobe && rulerFor(map, onGlobe), plane: onPlane && rulerFor(map, onPlane) };
});

function rulerFor({ edges }: GraphMap, distance: Distance): Ruler {
	let [pace, neverOverestimates] = [Infinity, true];
	edges.cost.forEach((cost, edge) => {
		const length = distance(edges.from[edge], edges.to[edge]);
		if (length > 0) pace = Math.min(pace, cost / length);
		if (isCheaper(cost, length)) neverOverestimates = false;
	});
	return { distance, pace: pace === Infinity ? 0 : Math.max(pace, 0), neverOverestimates };
}

/** The distances that a graph's positions allow. `scale` converts the map's unit to the trip's. */
export function graphDistances(
	map: GraphMap,
	scale: number
): Pick<World, 'heuristics' | 'offsets' | 'safeHeuristic'> {
	const { plane, globe } = positionsOf(map);
	const rulers = rulersOf(map);
	const heuristics = new Map<string, Heuristic>();
	const ruler = rulers.globe ?? rulers.plane;
	if (!ruler) return { heuristics, safeHeuristic: () => 'zero' };

	const scaled = (distance: Distance, factor: number): Estimator => {
		return (goal) => (place) => distance(place, goal) * factor;
	};
	// Kilometres become minutes at the speed of the fastest edge, which nothing on the map beats.
	const isTimed = globe !== undefined && map.unit !== undefined && !kilometresIn(map.unit);
	const atTopSpeed: Heuristic = {
		title: 'Straight line at top speed',
		towards: scaled(ruler.distance, ruler.pace * scale)
	};
	if (globe) {
		const asItIs = { title: 'Great circle', towards: scaled(ruler.distance, scale) };
		heuristics.set('great-circle', isTimed ? atTopSpeed : asItIs);
	}

	const perDegree = (EARTH_RADIUS_KM * RADIANS) / (kilometresIn(map.unit) ?? 1);
	const measure = (metric: Metric): Estimator => {
		if (plane) {
			const { x, y } = plane;
			return scaled((a, b) => metric(Math.abs(x[a] - x[b]), Math.abs(y[a] - y[b])), scale);
		}
		const { lat, lon } = globe!;
		const inDegrees: Distance = (a, b) => {
			const east = 180 - Math.abs(180 - Math.abs(lon[a] - lon[b]));
			return metric(east * Math.cos(((lat[a] + lat[b]) / 2) * RADIANS), Math.abs(lat[a] - lat[b]));
		};
		return scaled(inDegrees, perDegree * (isTimed ? ruler.pace : scale));
	};
	const flat = planeHeuristics(measure);
	for (const [name, heuristic] of flat.heuristics) heuristics.set(name, heuristic);
	if (!isTimed && !ruler.neverOverestimates) heuristics.set('top-speed', atTopSpeed);

	const safeHeuristic = (): string => {
		if (isTimed || rulers.globe?.neverOverestimates) return 'great-circle';
		if (rulers.plane?.neverOverestimates) return 'euclidean';
		// A plain drawing's x and y say nothing about its costs, but a real place's do.
		return globe || map.lines.length > 0 || kilometresIn(map.unit) ? 'top-speed' : 'zero';
	};
	return { heuristics, offsets: flat.offsets, safeHeuristic };
}
