import type { SearchMap } from '../../maps/model.ts';
import { seededRandom } from '../../maps/random.ts';
import type { RunOptions } from '../../maps/run.ts';
import { createWorld, tripSpace } from '../../maps/trip-space.ts';
import type { TripSpace } from '../../maps/trip-space.ts';
import { TRIP } from '../../maps/trip.ts';
import { trueCosts } from '../../maps/true-costs.ts';
import { hasTooManyStates } from '../../maps/worlds/transit.ts';
import { readOptions } from '../../base/option.ts';
import { Refusal } from '../../base/refusal.ts';
import { badEstimate } from '../../search/faults.ts';
import { Arcs } from '../../search/space.ts';
import { exceeds } from './noise.ts';
import { Worst } from './worst.ts';

/** A place's estimate beside the truth. On a map with lines, at the station's worst state. */
export interface Estimate {
	place: number;
	h: number;
	/** Infinity at a dead end. */
	trueCost: number;
}

/** An edge along which h falls by more than the edge costs. `from` and `to` are places. */
export interface InconsistentEdge {
	from: number;
	to: number;
	cost: number;
	hFrom: number;
	hTo: number;
}

/** Plain data, so that a worker can send it. */
export interface Audit {
	heuristic: string;
	admissible: boolean;
	/** No edge is inconsistent, and h is 0 at every goal. */
	consistent: boolean;
	/** Worst first. The lists may be cut short; the counts never are. */
	overestimates: Estimate[];
	overestimateCount: number;
	inconsistentEdges: InconsistentEdge[];
	inconsistentEdgeCount: number;
	goalsAboveZero: Estimate[];
	/** How many places were checked, and from how many of them no goal can be reached. */
	places: number;
	deadEnds: number;
	/** For a plot of h against the true cost: every finite pair, or a sample and the worst. */
	points: Estimate[];
}

const MOST_POINTS = 1500;
const MOST_NODES = 1024 * 1024;
const MOST_EDGES = 4_000_000;

/** Whether a page should say "not checked" rather than try. It costs nothing to ask. */
export function isTooLargeToAudit(map: SearchMap): boolean {
	if (map.kind === 'grid') return map.cells.length > MOST_NODES;
	if (map.kind !== 'graph') return false;
	return (
		map.nodes.id.length > MOST_NODES || map.edges.cost.length > MOST_EDGES || hasTooManyStates(map)
	);
}

/** Checks the trip's heuristic against the true cost from every node. Lists `most` offenders. */
export function audit(map: SearchMap, options: RunOptions = {}, most = 200): Audit {
	const space = auditedSpace(map, options);
	const truth = trueCosts(space.world, space.goals);
	const h = estimatesOf(space);
	const edges = inconsistentEdgesOf(space, h, most);

	const overestimates = new Worst<Estimate>(most);
	const estimateAt = (place: number): Estimate | undefined => worstState(space, h, truth, place);
	const points = new Sample();
	let [places, deadEnds] = [0, 0];
	for (let place = 0; place < space.world.placeCount; place++) {
		const it = estimateAt(place);
		if (!it) continue;
		places++;
		if (it.trueCost === Infinity) deadEnds++;
		else if (it.h < Infinity) points.add(it);
		if (exceeds(it.h, it.trueCost)) overestimates.add(it.h - it.trueCost, it);
	}
	const worst = overestimates.list();
	const goalsAboveZero = space.goalPlaces
		.map((place) => estimateAt(place)!)
		.filter((it) => exceeds(it.h, 0));
	return {
		heuristic: space.heuristicName,
		admissible: overestimates.count === 0,
		consistent: edges.count === 0 && goalsAboveZero.length === 0,
		overestimates: worst,
		overestimateCount: overestimates.count,
		inconsistentEdges: edges.list(),
		inconsistentEdgeCount: edges.count,
		goalsAboveZero,
		places,
		deadEnds,
		points: [...new Set([...points.kept, ...worst.slice(0, 50).filter((it) => it.h < Infinity)])]
	};
}

/** The trip's goals and heuristic, in a world where a journey may begin anywhere. */
export function auditedSpace(map: SearchMap, options: RunOptions): TripSpace {
	const given = readOptions(TRIP, options);
	const to = given.to.length === 0 && given.from === undefined ? (map.goals ?? []) : given.to;
	const trip = { ...given, from: undefined, to };
	const world = createWorld({ ...map, start: undefined }, trip, false);
	if (to.length === 0 && !world.fixedGoals) {
		throw new Refusal('An audit needs a goal, since h estimates the cost to one. Set "to".');
	}
	return tripSpace(world, trip, true);
}

function estimatesOf({ world, heuristic, name }: TripSpace): Float64Array {
	const h = new Float64Array(world.size);
	for (let node = 0; node < world.size; node++) {
		if (!world.exists(node)) continue;
		h[node] = heuristic(node);
		if (!(h[node] >= 0)) throw badEstimate(name(node), h[node]);
	}
	return h;
}

function worstState(
	{ world }: TripSpace,
	h: Float64Array,
	truth: Float64Array,
	place: number
): Estimate | undefined {
	const excess = (node: number): number =>
		truth[node] === Infinity ? -Infinity : h[node] - truth[node];
	let worst: number | undefined;
	for (const node of world.nodesAt(place)) {
		if (world.exists(node) && (worst === undefined || excess(node) > excess(worst))) worst = node;
	}
	return worst === undefined ? undefined : { place, h: h[worst], trueCost: truth[worst] };
}

/** Each pair of places once, by the worst of its parallel edges and states. */
function inconsistentEdgesOf(
	{ world }: TripSpace,
	h: Float64Array,
	most: number
): Worst<InconsistentEdge> {
	const excess = ({ hFrom, cost, hTo }: InconsistentEdge): number => hFrom - cost - hTo;
	const edges = new Worst<InconsistentEdge>(most);
	const arcs = new Arcs();
	const survey = world.survey?.() ?? world;
	for (let from = 0; from < world.placeCount; from++) {
		let byEnd: Map<number, InconsistentEdge> | undefined;
		const nodes = world.nodesAt(from);
		// Every change of line costs the same, so the worst are those from the highest h.
		const highest = nodes.reduce((best, node) => (h[node] > h[best] ? node : best));
		for (const node of nodes) {
			if (!world.exists(node)) continue;
			arcs.count = 0;
			(node === highest ? world : survey).neighbors(node, arcs);
			for (let move = 0; move < arcs.count; move++) {
				const [cost, hTo] = [arcs.cost[move], h[arcs.to[move]]];
				if (!exceeds(h[node], cost + hTo)) continue;
				const edge = { from, to: world.placeOf(arcs.to[move]), cost, hFrom: h[node], hTo };
				const known = (byEnd ??= new Map()).get(edge.to);
				if (!known || excess(edge) > excess(known)) byEnd.set(edge.to, edge);
			}
		}
		byEnd?.forEach((edge) => edges.add(excess(edge), edge));
	}
	return edges;
}

/** A fair sample of a stream. A fixed stride would pick out a few columns of a grid. */
class Sample {
	kept: Estimate[] = [];
	#seen = 0;
	#random = seededRandom(1);

	add(point: Estimate): void {
		const slot = ++this.#seen <= MOST_POINTS ? this.kept.length : this.#random() * this.#seen;
		if (slot < MOST_POINTS) this.kept[Math.floor(slot)] = point;
	}
}
