import type { Box } from '../../maps/layouts/layout.ts';
import type { TreeSpot } from '../../maps/layouts/tree.ts';
import type { Point } from '../../maps/model.ts';

/** Which way a tree grows. `reach` is from a marker's centre to the far end of a name beside it. */
export interface TreeShape {
	at(spot: TreeSpot): Point;
	/** Around a marker's centre: the room that every entry has, and what one entry fills of it. */
	room: Box;
	filled(reach: number): Box;
	name: { x: number; y: number; 'text-anchor'?: 'middle' };
	branch(parent: Point, child: Point, reach: number): string;
}

/** Left to right, which suits a wide and low panel. `rx` is half a marker's width. */
export function sideways(rx: number, across: number, down: number): TreeShape {
	return {
		at: ({ depth, offset }) => [depth * across, offset * down],
		room: [-rx - 12, -down / 2, across - rx - 12, down / 2],
		filled: (reach) => [-rx - 4, 1 - down / 2, reach + 3, down / 2 - 1],
		name: { x: rx + 7, y: 4.2 },
		branch([x1, y1], [x2, y2], reach) {
			const [from, to] = [x1 + reach, x2 - rx];
			const bend = Math.max(from, to - 26);
			return `M${from} ${y1}H${bend}C${(bend + to) / 2} ${y1} ${(bend + to) / 2} ${y2} ${to} ${y2}`;
		}
	};
}

/** From the top down, with each name under its marker, as textbooks print it. */
export function upright(rx: number, widestName: number): TreeShape {
	const across = Math.max(2 * rx + 12, widestName + 8);
	return {
		at: ({ depth, offset }) => [offset * across, depth * 62],
		room: [-across / 2 - 8, -12, across / 2 + 8, 28],
		filled(reach) {
			const half = Math.max(rx + 5, (reach - rx) / 2);
			return [-half, -14, half, 29];
		},
		name: { x: 0, y: 24, 'text-anchor': 'middle' },
		branch: ([x1, y1], [x2, y2]) => `M${x1} ${y1 + 29}L${x2} ${y2 - 9}`
	};
}

export function boxAround(spots: Iterable<TreeSpot>, { at, room }: TreeShape): Box {
	const points = [...spots].map(at);
	const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
	const ends = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
	return ends.map((end, side) => end + room[side]) as Box;
}
