import fc from 'fast-check';
import { expect, test } from 'vitest';
import { greatCircle, greatCircles } from '../../../src/lib/maps/geography.ts';

const between = (min, max) => fc.integer({ min: min * 1e6, max: max * 1e6 }).map((it) => it / 1e6);

test('a map’s quick great circles equal the haversine, from a metre to half the world', () => {
	const reach = fc.constantFrom(0.0001, 0.01, 0.45, 0.47, 5, 80);
	const pair = fc.tuple(between(-9, 9), between(-99, 99), between(-1, 1), between(-1, 1), reach);
	fc.assert(
		fc.property(pair, fc.constantFrom(0, 70), ([south, lon, north, east, degrees], shift) => {
			const lat = south + (degrees < 10 ? shift : 0);
			const [lat2, lon2] = [lat + north * degrees, lon + east * degrees];
			const quick = greatCircles(Float64Array.of(lat, lat2), Float64Array.of(lon, lon2), 1)(0, 1);
			const plain = greatCircle(lat, lon, lat2, lon2);
			expect(Math.abs(quick - plain)).toBeLessThanOrEqual(plain * 1e-14);
		}),
		{ seed: 1, numRuns: 2000 }
	);
});
