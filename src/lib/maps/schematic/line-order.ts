import type { GraphMap, Point } from '../model.ts';
import { otherEnd, truePositions } from './network.ts';
import type { Link, Network } from './network.ts';

/** The work grows as the cube of a link's lines, so a link with more keeps the map's order. */
const MOST_LINES = 16;

type Pair = [first: number, second: number];
/** Links that two lines share end to end, each with the station from which it is entered. */
type Stretch = Map<Link, number>;
/** The angle at which a link leaves one of its stations. */
type Heading = (link: Link, station: number) => number;
/** For each line on a link, the lines to its right on the way from `from` to `to`. */
type Sides = Map<number, Set<number>>;

/**
 * The lines of each shared link from right to left, on the way from its `from` to its `to`.
 * Two lines take their sides once for a whole stretch, by the way they part at its ends.
 */
export function orderLines(map: GraphMap, network: Network): Map<Link, number[]> {
	const heading = headings(map);
	const sides = new Map<Link, Sides>();
	for (const link of network.links) {
		if (link.lines.length > 1) sides.set(link, new Map(link.lines.map((l) => [l, new Set()])));
	}
	const isRightOf = (link: Link, [first, second]: Pair): boolean =>
		sides.get(link)!.get(second)!.has(first);

	function settle(start: Link, pair: Pair): void {
		const stretch = stretchOf(network, start, pair);
		const [best, other] = partsLeftward(network, stretch, pair, heading)
			? [flip(pair), pair]
			: [pair, flip(pair)];
		const onLinks = (order: Pair): [Link, Pair][] =>
			[...stretch].map(([link, entry]) => [link, entry === link.from ? order : flip(order)]);
		// With a third line between the two, their sides are no longer free.
		const isRuledOut = onLinks(best).some(([link, order]) => liesLeft(sides.get(link)!, order));
		for (const [link, [right, left]] of onLinks(isRuledOut ? other : best)) {
			sides.get(link)!.get(left)!.add(right);
		}
	}

	const orders = new Map<Link, number[]>();
	for (const [link, toTheRight] of sides) {
		for (const pair of link.lines.length > MOST_LINES ? [] : pairsOf(link.lines)) {
			if (!isRightOf(link, pair) && !isRightOf(link, flip(pair))) settle(link, pair);
		}
		const place = (line: number): number => toTheRight.get(line)!.size;
		orders.set(
			link,
			[...link.lines].sort((a, b) => place(a) - place(b))
		);
	}
	return orders;
}

function stretchOf({ at }: Network, start: Link, pair: Pair): Stretch {
	const stretch: Stretch = new Map([[start, start.from]]);
	for (const [link, entry] of stretch) {
		for (const station of [link.from, link.to]) {
			for (const next of at[station]) {
				if (stretch.has(next) || !pair.every((line) => next.lines.includes(line))) continue;
				stretch.set(next, station === entry ? otherEnd(next, station) : station);
			}
		}
	}
	return stretch;
}

/** Whether the first line mostly leaves the stretch on the left of the second. */
function partsLeftward({ at }: Network, stretch: Stretch, pair: Pair, heading: Heading): boolean {
	let votes = 0;
	for (const [link, entry] of stretch) {
		for (const station of [link.from, link.to]) {
			const ahead = heading(link, station) + Math.PI;
			const [first, second] = pair.map((line) => {
				const exits = at[station].filter((exit) => exit.lines.includes(line) && !stretch.has(exit));
				const turns = exits.map((exit) => wrap(heading(exit, station) - ahead));
				return turns.reduce((sum, turn) => sum + turn / turns.length, 0);
			});
			votes += station === entry ? second - first : first - second;
		}
	}
	return votes > 1e-9;
}

/** Whether the sides settled so far put the first line somewhere left of the second. */
function liesLeft(sides: Sides, [first, second]: Pair): boolean {
	const toTheRight = new Set(sides.get(first));
	for (const line of toTheRight) for (const further of sides.get(line)!) toTheRight.add(further);
	return toTheRight.has(second);
}

function headings(map: GraphMap): Heading {
	const stations = map.schematic?.stations ?? truePositions(map);
	if (!stations) return () => 0;
	return (link, station) => {
		const bends: Point[] = map.schematic?.bends[link.edges[0]] ?? [];
		const [x, y] = bends.at(station === link.from ? 0 : -1) ?? stations[otherEnd(link, station)];
		return Math.atan2(y - stations[station][1], x - stations[station][0]);
	};
}

function pairsOf(lines: number[]): Pair[] {
	return lines.flatMap((first, index) => lines.slice(index + 1).map((l): Pair => [first, l]));
}

const flip = ([first, second]: Pair): Pair => [second, first];
const wrap = (angle: number): number => Math.atan2(Math.sin(angle), Math.cos(angle));
