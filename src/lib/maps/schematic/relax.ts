import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import type { GraphMap, Point } from '../model.ts';
import { SPACING, distance } from './lattice.ts';
import { otherEnd, truePositions } from './network.ts';
import type { Link, Network } from './network.ts';
import { enlargeCentre, guessPositions, median, packParts } from './seed.ts';

const MOST_TICKS = 250;
/** Ticks times stations and links: a large map gets fewer ticks. */
const EFFORT = 500_000;

/** How hard stations push each other, from how far, and how hard each is pulled to its seed. */
const TIDYING = { push: 0.5, reach: 4 * SPACING, pull: 0.015 };
const UNTANGLING = { push: 4, reach: 100 * SPACING, pull: 0.0005 };

interface Body {
	x: number;
	y: number;
	vx: number;
	vy: number;
}

/** A loose sketch of the map: near its geography, with even links and smooth lines. */
export function relax(map: GraphMap, network: Network): Point[] {
	const positions = truePositions(map);
	const geography = positions && enlargeCentre(positions, network);
	const seed = geography ?? guessPositions(network);
	const bodies = seed.map(([x, y]): Body => ({ x, y, vx: 0, vy: 0 }));
	const ticks = Math.min(MOST_TICKS, Math.floor(EFFORT / (bodies.length + network.links.length)));

	// Junctions need room, and a link between two may be an express that passes many stations.
	const length = ({ from, to }: Link): number => {
		const junctions = [from, to].filter((station) => network.at[station].length > 2).length;
		const least = SPACING * (1 + 0.3 * junctions);
		return junctions < 2
			? least
			: Math.max(least, Math.min(distance(seed[from], seed[to]), 4 * SPACING));
	};
	const springs = network.links.map((link) => ({ source: link.from, target: link.to }));
	const { push, reach, pull } = geography ? TIDYING : UNTANGLING;

	forceSimulation(bodies)
		.stop()
		.alphaDecay(1 - 0.01 ** (1 / ticks))
		.force(
			'links',
			forceLink(springs).distance((_, index) => length(network.links[index]))
		)
		.force('room', forceManyBody().strength(-push).distanceMax(reach))
		.force('x', forceX((_, station) => seed[station][0]).strength(pull))
		.force('y', forceY((_, station) => seed[station][1]).strength(pull))
		.force('smooth', smoothing(bodies, network))
		.tick(ticks);

	const sketch = bodies.map(({ x, y }): Point => [x, y]);
	if (geography) return sketch;

	// Untangling stretches the links, and drives separate parts far from each other.
	const typical = median(network.links.map(({ from, to }) => distance(sketch[from], sketch[to])));
	const scale = typical > 0 ? (1.2 * SPACING) / typical : 1;
	return packParts(
		network,
		sketch.map(([x, y]) => [x * scale, y * scale])
	);
}

/** Draws a station with two neighbours toward the point midway between them. */
function smoothing(bodies: Body[], { at }: Network): (alpha: number) => void {
	const triples = at.flatMap((links, station) =>
		links.length === 2 ? [[station, ...links.map((link) => otherEnd(link, station))]] : []
	);
	return (alpha) => {
		for (const [station, before, after] of triples) {
			const [middle, a, b] = [bodies[station], bodies[before], bodies[after]];
			const dx = ((a.x + b.x) / 2 - middle.x) * alpha * 0.2;
			const dy = ((a.y + b.y) / 2 - middle.y) * alpha * 0.2;
			middle.vx += dx;
			middle.vy += dy;
			for (const end of [a, b]) {
				end.vx -= dx / 2;
				end.vy -= dy / 2;
			}
		}
	};
}
