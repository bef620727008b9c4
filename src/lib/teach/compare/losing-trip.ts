import { Refusal } from '../../base/refusal.ts';
import type { SearchMap } from '../../maps/model.ts';
import { hasNegativeCost } from '../../maps/negative-costs.ts';
import { seededRandom } from '../../maps/random.ts';
import { prepareRun, runOn } from '../../maps/run.ts';
import type { Run, RunOptions } from '../../maps/run.ts';
import { trueCosts } from '../../maps/true-costs.ts';
import type { World } from '../../maps/world.ts';
import { TIES } from '../../search/conventions/ties.ts';
import type { Settings } from '../../search/settings.ts';
import { auditedSpace } from '../audit/audit.ts';
import type { Audit } from '../audit/audit.ts';
import { isSureOfCheapest } from '../audit/best-route.ts';
import { exceeds } from '../audit/noise.ts';

export interface Loss {
	from: string;
	to: string[];
	/** The cheapest that the search does under any tie rule, and the cheapest that there is. */
	cost: number;
	best: number;
}

/** Plain data, so that a worker can send it. */
export interface LossSearch {
	loss?: Loss;
	/** How many different trips were run. None starts at its goal. */
	trips: number;
}

/** In steps of search, so that the answer is the same on every machine. It is about a second. */
const BUDGET = 1_500_000;
/** With a loss in hand, it looks for a clearer one only this long. */
const ENOUGH = 150_000;
const MOST_GOALS = 40;
const MOST_STARTS = 60;
/** What setting up a trip costs, in steps. */
const OVERHEAD = 100;
const TIE_RULES = Object.keys(TIES) as Settings['ties'][];

/** Whether there is any point in looking for a trip that the run loses. `audit` is of its heuristic. */
export function mayLose(run: Run, audit?: Audit): boolean {
	const { algorithm, settings, space } = run;
	if (!run.hasGoal || space.world.fixedGoals || isSureOfCheapest(run)) return false;
	if (hasNegativeCost(space.world)) return !algorithm.handlesNegative;
	const isZero = space.heuristicName === 'zero' && space.trip.h.length === 0;
	// No weight makes more of 0, and a consistent h leaves nothing to reopen.
	const excused = { ...settings, ...(isZero && { weight: 1 }) };
	if (isZero || audit?.consistent) excused.reopen = 'yes';
	return !(algorithm.findsCheapest(excused) && (isZero || audit?.admissible));
}

/** A trip on which the search ends on a dearer route than the best, whichever rule breaks its ties. */
export function findLosingTrip(map: SearchMap, given: RunOptions): LossSearch {
	const { space } = prepareRun(map, given);
	const { world, startPlace, goalPlaces } = space;
	const options = { ...given, heuristic: space.heuristicName, maxSteps: BUDGET / 10 };
	const random = seededRandom(1);
	// Values of h that were typed in are for the goal that they were typed for.
	const isGoalFixed = world.fixedGoals !== undefined || space.trip.h.length > 0;
	const otherGoals = (isGoalFixed ? [] : somePlaces(world, MOST_GOALS, random))
		.filter((place) => String(place) !== String(goalPlaces))
		.map((place) => [place]);
	let [work, trips] = [0, 0];
	let worst: Loss | undefined;

	function lossOn(from: string, to: string[], best: number): Loss | undefined {
		let cost = Infinity;
		trips++;
		for (const ties of TIE_RULES) {
			const run = runOn(map, { ...options, from, to, ties });
			work += run.length + OVERHEAD;
			cost = Math.min(cost, run.route()?.cost ?? -Infinity);
			if (!exceeds(cost, best)) return undefined;
		}
		return { from, to, cost, best };
	}

	const hasTime = (): boolean => work < (worst ? ENOUGH : BUDGET);
	for (const goals of [goalPlaces, ...otherGoals]) {
		const to = goals.map(world.id);
		const leftFrom = hasTime() && to.length > 0 && costsTo(map, { ...options, to });
		if (!leftFrom) continue;
		work += world.placeCount;
		const starts = world.fixedGoals ? [] : somePlaces(world, MOST_STARTS, random);
		for (const start of new Set([startPlace, ...starts])) {
			if (!hasTime() || goals.includes(start) || leftFrom(start) === Infinity) continue;
			const loss = lossOn(world.id(start), to, leftFrom(start));
			// The trip on show needs no replacing.
			if (loss && start === startPlace && goals === goalPlaces) return { loss, trips };
			if (loss && (!worst || loss.cost / loss.best > worst.cost / worst.best)) worst = loss;
		}
	}
	return { loss: worst, trips };
}

/** The true cost from each place, unless the heuristic has nothing to say of these goals. */
function costsTo(map: SearchMap, options: RunOptions): ((place: number) => number) | undefined {
	try {
		const { world, goals } = auditedSpace(map, options);
		const costs = trueCosts(world, goals);
		return (place) => costs[world.nodesAt(place)[0]];
	} catch (error) {
		if (error instanceof Refusal) return undefined;
		throw error;
	}
}

/** Every place of a small map, and a sample of a large one's. */
function somePlaces(world: World, most: number, random: () => number): number[] {
	const count = world.placeCount;
	const places = Array.from({ length: Math.min(count, most) }, (_, at) =>
		count <= most ? at : Math.floor(random() * count)
	);
	return [...new Set(places)].filter((place) => world.nodesAt(place).some(world.exists));
}
