import type { Box } from '../../maps/layouts/layout.ts';
import type { Point } from '../../maps/model.ts';
import { around, between, centreOf, gapBetween, grown, overlaps } from '../graph/occupancy.ts';
import { textWidth, wrapped } from '../text-width.svelte.ts';

/** A small table: a row of cells, and perhaps one wide cell under them. */
export interface Cells {
	top: string[];
	bottom?: string;
	isChanged: boolean;
}

/** Words to be put by something on the map, for one moment. */
export interface Callout {
	/** What it is about, for whoever reads the page: `place`, `edge` or `line`, and an id. */
	about: [kind: string, id: string];
	/** The things that it may point at, the best first. */
	anchors: Box[];
	name?: string;
	value?: string;
	/** In place of a name and a value. */
	cells?: Cells;
	/** Classes: a state or a tone. */
	look: string;
	/** It has no outline, and right by its anchor no leader. */
	isPlain?: boolean;
	color?: string;
	/** It may lie on its anchor, as a cost lies on its edge. */
	mayCover?: boolean;
	/** It shows only if there is room on its anchor, or right by it. */
	isOptional?: boolean;
}

export interface Tag extends Callout {
	box: Box;
	lines: string[];
	size: number;
	/** From what it is about to the tag, so that it cannot be read as a neighbour's. */
	leader?: [Point, Point];
}

/** Covering it is as bad as standing `weight` pixels further off. */
export interface Obstacle {
	box: Box;
	weight: number;
}

/** The weight of what no tag covers while there is any other way. */
export const SOLID = 1000;
export const LINE_HEIGHT = 1.15;
/** In type sizes: the room inside a tag, and the lengths that its leader may have. */
export const PADDING = 0.36;
const REACHES = [0.55, 1.4, 2.6, 4.2, 6.5, 9.5, 13, 17];
const WIDEST = 13;
/** The weight of not lying on the anchor. */
const STANDING_ASIDE = 12;
/** Small type is fitted to the pixels, which can make it this much wider than it measures. */
const HINTING = 1.03;
const SIDES: Point[] = [
	[0, -1],
	[0, 1],
	[1, 0],
	[-1, 0]
];
const CORNERS: Point[] = [
	[1, -1],
	[-1, -1],
	[1, 1],
	[-1, 1]
];
const WAYS = [...SIDES, ...CORNERS];

/**
 * Gives each callout, in turn, the spot within the window that hides least. Unless it is optional or
 * its anchor is out of sight, it always gets one.
 */
export function placeTags(
	callouts: Callout[],
	obstacles: Obstacle[],
	window: Box,
	size: number
): Tag[] {
	const taken = [...obstacles];
	return callouts.flatMap((callout) => {
		const tag = placeTag(callout, taken, window, callout.name ? size : size * 0.92);
		if (!tag) return [];
		taken.push({ box: grown(tag.box, 2, 1), weight: 3 * SOLID });
		if (tag.leader) taken.push(...beads(tag.leader).map((box) => ({ box, weight: SOLID })));
		return tag;
	});
}

function placeTag(callout: Callout, taken: Obstacle[], window: Box, size: number): Tag | undefined {
	const { name, value, mayCover, isOptional, isPlain } = callout;
	const lines = name ? wrapped(name, Math.min(WIDEST, (window[2] - window[0]) / size / 2.2)) : [];
	const nameWidth = Math.max(0, ...lines.map((line) => textWidth(line, size)));
	const valueWidth = value ? numberWidth(value, size) + (name ? PADDING * size : 0) : 0;
	const [rx, ry] = callout.cells
		? halfSizeOf(callout.cells, size)
		: [
				(nameWidth * HINTING + valueWidth) / 2 + PADDING * size,
				((lines.length || 1) * LINE_HEIGHT * size) / 2 + (name && !mayCover ? 2 : 0.5)
			];
	const reaches = REACHES.slice(0, isOptional ? 1 : undefined).map((reach) => reach * size);

	let [best, least] = [undefined as Tag | undefined, isOptional ? SOLID / 20 : Infinity];
	for (const anchor of callout.anchors.filter((it) => overlaps(it, window))) {
		const [x, y] = centreOf(anchor);
		let near: Obstacle[];
		const consider = (wanted: Box, hasLeader: boolean, effort: number): void => {
			const box = isOptional ? wanted : movedInto(wanted, window);
			if (effort >= least || !holds(window, box)) return;
			let cost = effort + (box === wanted || !overlaps(box, anchor) ? 0 : 2 * SOLID);
			for (const it of near) if (overlaps(box, it.box) && (cost += it.weight) >= least) return;
			const leader: Tag['leader'] = hasLeader ? leaderFrom(anchor, box) : undefined;
			const passed = leader ? beads(leader).filter((it) => gapBetween(it, anchor) > 0) : [];
			for (const it of near)
				if (it.weight >= SOLID / 20 && passed.some((bead) => overlaps(bead, it.box))) cost += 60;
			if (cost < least) [best, least] = [{ ...callout, box, lines, size, leader }, cost];
		};

		for (const reach of reaches) {
			if (reach + STANDING_ASIDE >= least) break;
			const area = grown(anchor, reach + 2 * rx + 2, reach + 2 * ry + 2);
			near = taken.filter(({ box }) => box !== anchor && overlaps(box, area));
			if (mayCover && reach === reaches[0]) consider(around([x, y], rx, ry), false, 0);
			for (const [dx, dy] of isOptional ? SIDES : WAYS) {
				const isCorner = dx !== 0 && dy !== 0;
				const across = isCorner ? rx + reach * 0.7 : anchor[2] - x + rx + reach;
				const down = anchor[3] - y + ry + reach * (isCorner ? 0.7 : 1);
				consider(
					around([x + dx * across, y + dy * down], rx, ry),
					!(isPlain && reach === reaches[0]),
					reach + STANDING_ASIDE
				);
			}
		}
	}
	return best;
}

function halfSizeOf({ top, bottom }: Cells, size: number): Point {
	const widthOf = (text: string): number => numberWidth(text, size) + 2 * PADDING * size;
	const width = Math.max(
		top.length * Math.max(...['00', ...top].map(widthOf)),
		widthOf(bottom ?? '')
	);
	return [width / 2, (bottom === undefined ? 0.7 : 1.4) * size];
}

/** Figures are tabular, so one measure serves every number of a shape. */
function numberWidth(text: string, size: number): number {
	return textWidth(text.replace(/\d/g, '0'), size);
}

export function holds(outer: Box, [left, top, right, bottom]: Box): boolean {
	return left >= outer[0] && top >= outer[1] && right <= outer[2] && bottom <= outer[3];
}

function movedInto(box: Box, window: Box): Box {
	if (holds(window, box)) return box;
	const [dx, dy] = [0, 1].map((axis) =>
		Math.max(window[axis] + 2 - box[axis], Math.min(0, window[axis + 2] - 2 - box[axis + 2]))
	);
	return [box[0] + dx, box[1] + dy, box[2] + dx, box[3] + dy];
}

/** From just inside the anchor, towards its centre's nearest point on the tag. */
function leaderFrom(anchor: Box, [left, top, right, bottom]: Box): [Point, Point] {
	const [x, y] = centreOf(anchor);
	const end: Point = [
		Math.max(left + 3, Math.min(x, right - 3)),
		Math.max(top + 3, Math.min(y, bottom - 3))
	];
	const inside = 0.7 / Math.hypot((end[0] - x) / (anchor[2] - x), (end[1] - y) / (anchor[3] - y));
	return [between([x, y], end, Math.min(1, inside)), end];
}

/** A line as small boxes along it. */
export function beads([[x1, y1], [x2, y2]]: [Point, Point]): Box[] {
	const count = Math.min(40, Math.floor(Math.hypot(x2 - x1, y2 - y1) / 10));
	const boxes: Box[] = [];
	for (let at = 1; at <= count; at++) {
		const share = at / (count + 1);
		boxes.push(around([x1 + (x2 - x1) * share, y1 + (y2 - y1) * share], 1.5));
	}
	return boxes;
}
