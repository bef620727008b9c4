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

/** Web Mercator as Leaflet has it at zoom 0: the world is 256 wide, and y points down. */
export function mercator(lat: number, lon: number): Point {
	const sine = Math.sin(Math.max(-85, Math.min(85, lat)) * RADIANS);
	return [128 + (lon / 180) * 128, 128 - (Math.atanh(sine) / Math.PI) * 128];
}
