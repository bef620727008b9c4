import type { Point } from './model.ts';

export const EARTH_RADIUS_KM = 6371;
export const RADIANS = Math.PI / 180;

const KM_IN = new Map([
	['km', 1],
	['mi', 1.609344],
	['m', 0.001]
]);

/** How many kilometres one of `unit` is, if it is a length. */
export function kilometresIn(unit: string | undefined): number | undefined {
	return KM_IN.get(unit ?? '');
}

/** The haversine distance in kilometres. */
export function greatCircle(lat1: number, lon1: number, lat2: number, lon2: number): number {
	const north = Math.sin(((lat2 - lat1) * RADIANS) / 2);
	const east = Math.sin(((lon2 - lon1) * RADIANS) / 2);
	const chord = north * north + Math.cos(lat1 * RADIANS) * Math.cos(lat2 * RADIANS) * east * east;
	return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(chord)));
}

/** Below this, three terms of a series give a sine or an arcsine to the last bit. */
const SMALL_ANGLE = 0.004;

function sine(x: number): number {
	const square = x * x;
	return Math.abs(x) > SMALL_ANGLE ? Math.sin(x) : x - x * square * (1 / 6 - square * (1 / 120));
}

function arcsine(x: number): number {
	const square = x * x;
	return x > SMALL_ANGLE ? Math.asin(Math.min(1, x)) : x + x * square * (1 / 6 + square * (3 / 40));
}

/**
 * `greatCircle` between a map's nodes, in units of `km` kilometres. It is a fifth of a search on
 * streets, so the cosines are worked out once, and distances within a city need no trigonometry.
 */
export function greatCircles(
	lat: Float64Array,
	lon: Float64Array,
	km: number
): (a: number, b: number) => number {
	const cosines = lat.map((degrees) => Math.cos(degrees * RADIANS));
	const diameter = (2 * EARTH_RADIUS_KM) / km;
	return (a, b) => {
		const north = sine((lat[b] - lat[a]) * (RADIANS / 2));
		const east = sine((lon[b] - lon[a]) * (RADIANS / 2));
		return diameter * arcsine(Math.sqrt(north * north + cosines[a] * cosines[b] * east * east));
	};
}

/** Web Mercator as Leaflet has it at zoom 0: the world is 256 wide, and y points down. */
export function mercator(lat: number, lon: number): Point {
	const height = Math.sin(Math.max(-85, Math.min(85, lat)) * RADIANS);
	return [128 + (lon / 180) * 128, 128 - (Math.atanh(height) / Math.PI) * 128];
}
