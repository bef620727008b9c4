import { arrowed, isolatedName } from '../base/bidi.ts';
import { edgesOf, legsOf } from '../maps/legs.ts';
import { WALK } from '../maps/model.ts';
import type { Run } from '../maps/run.ts';
import { UNNAMED_ROAD } from '../maps/streets.ts';
import { isGraphWorld } from '../maps/worlds/graph.ts';
import type { GraphWorld } from '../maps/worlds/graph.ts';
import { POINT_NAMES, isTourWorld } from '../maps/worlds/tour.ts';
import type { Route } from '../record/routes.ts';
import { slideTo } from './naming.ts';
import { counted } from './numbers.ts';

export interface ItineraryRow {
	text: string;
	cost: number;
	total: number;
	/** The colour of the line ridden. */
	color?: string;
}

/** A route in words, leg by leg, with the running cost. */
export function itinerary(run: Run, route: Route): ItineraryRow[] {
	const { world } = run.space;
	if (isGraphWorld(world) && world.lineOf) return rides(world, route, run.space.trip.changePenalty);
	if (isGraphWorld(world) && world.map.edges.street) return streets(world, route);
	const { nodes, g } = route;
	// On a grid, moves in one direction make one leg.
	const turnsAt = (at: number): boolean =>
		world.map.kind !== 'grid' || nodes[at + 1] - nodes[at] !== nodes[at] - nodes[at - 1];
	const stops = nodes.map((_, at) => at).filter((at) => at === 0 || turnsAt(at));
	return stops.slice(1).map((at, index) => ({
		text: moveInWords(run, nodes[stops[index]], nodes[at]),
		cost: g[at] - g[stops[index]],
		total: g[at]
	}));
}

function moveInWords(run: Run, from: number, to: number): string {
	const { space } = run;
	const { world } = space;
	if (isTourWorld(world)) {
		const [last, next] = [world.current(from), POINT_NAMES[world.current(to)!]];
		return last === undefined ? `Begin at ${next}` : `${POINT_NAMES[last]} → ${next}`;
	}
	const slide = slideTo(run, to, from);
	return slide ? `Slide ${slide.name}` : arrowed([from, to].map(space.name));
}

function streets(world: GraphWorld, route: Route): ItineraryRow[] {
	const rows: ItineraryRow[] = [];
	edgesOf(world, route).forEach((edge, at) => {
		const text = isolatedName(world.map.edges.street![edge] ?? UNNAMED_ROAD);
		const before = rows.at(-1)?.text === text ? rows.pop()!.cost : 0;
		rows.push({ text, cost: before + world.costs[edge], total: route.g[at + 1] });
	});
	return rows;
}

function rides(world: GraphWorld, route: Route, penalty: number): ItineraryRow[] {
	return legsOf(world, route).flatMap(({ line, from, to, stops, cost, total, isChange }) => {
		const [start, end] = [from, to].map(world.label).map(isolatedName);
		const stretch = `${start} to ${end}`;
		if (line === WALK) return { text: `Walk from ${stretch}`, cost, total };
		const { id, color } = world.map.lines[line];
		const ride = {
			text: `${isolatedName(id)}: ${stretch}, ${counted(stops, 'stop')}`,
			cost,
			total,
			color
		};
		const change = { text: `Change at ${start}`, cost: penalty, total: total - cost };
		return isChange ? [change, ride] : ride;
	});
}
