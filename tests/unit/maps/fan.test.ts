import { expect, test } from 'vitest';
import { fannedOut } from '../../../src/lib/maps/layouts/fan.ts';

const layoutOf = (...points) => ({
	view: 'plane',
	x: Float64Array.from(points, ([x]) => x),
	y: Float64Array.from(points, ([, y]) => y)
});

test('nodes on one spot are set apart, near it, and the others stay', () => {
	const { x, y } = fannedOut(layoutOf([0, 0], [0, 0], [0, 0], [10, 5]));
	expect([x[3], y[3]]).toEqual([10, 5]);
	for (const node of [0, 1, 2]) {
		const next = (node + 1) % 3;
		expect(Math.hypot(x[node], y[node])).toBeLessThan(1);
		expect(Math.hypot(x[node] - x[next], y[node] - y[next])).toBeGreaterThan(1);
	}
});

test('a map that is all on one spot still gets a size', () => {
	const { y } = fannedOut(layoutOf([3, 3], [3, 3]));
	expect(y[0]).toBeLessThan(y[1]);
});
