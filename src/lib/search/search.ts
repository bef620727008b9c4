import { NEIGHBOR_ORDERS } from './conventions/neighbors.ts';
import type { Conventions } from './conventions/options.ts';
import { NUMBERS } from './costs.ts';
import type { Arithmetic } from './costs.ts';
import { badCost } from './faults.ts';
import { Order } from './order.ts';
import type { Compare, Ranking } from './order.ts';
import { Arcs, NONE, estimateIn } from './space.ts';
import type { Space } from './space.ts';
import { Ancestry } from './tables/ancestry.ts';
import { Trace } from './trace.ts';

/** What the loop needs to know of an algorithm. */
export interface Traits extends Ranking {
	/** Whether costs play no part in its choices. */
	ignoresCosts?: true;
	/** Whether it compares costs, and is right even if some are negative. */
	handlesNegative?: true;

	// Only a mistake sets these.
	/** Whether it works out h although it does not order by it. */
	isInformed?: true;
	/** What it adds an edge's cost to, in place of the entry's g. */
	carriedCost?(search: Search, entry: number): number;
	/** Whose h it gives an entry, in place of the node's own. */
	estimatedAt?: 'parent';
}

export function usesHeuristic({ priority, isInformed }: Traits): boolean {
	if (isInformed) return true;
	return priority === 'f' || priority === 'h';
}

export function allowsNegative(traits: Traits, { negative }: Conventions): boolean {
	return traits.ignoresCosts ?? traits.handlesNegative ?? negative === 'allow';
}

/** What every part of one search works on: a space, the settings, and the trace of what was done. */
export class Search {
	readonly space: Space;
	readonly settings: Conventions;
	readonly traits: Traits;
	readonly trace: Trace;
	readonly costs: Arithmetic;
	readonly ancestry: Ancestry;
	readonly order: Order;
	/** The loop runs on without yielding until this step, as resuming it takes time. */
	pauseAt = 0;
	#arcs = new Arcs();
	#isInformed: boolean;
	#arrange?: (moves: Arcs, space: Space) => void;

	/** `tieRule` is asked about a tie before the settings' own rule is. */
	constructor(
		space: Space,
		settings: Conventions,
		traits: Traits,
		trace = new Trace(),
		tieRule?: Compare
	) {
		this.space = space;
		this.settings = settings;
		this.traits = traits;
		this.trace = trace;
		this.costs = space.arithmetic ?? NUMBERS;
		this.ancestry = new Ancestry(trace);
		// A tie goes by the node's own h, even if its f was made with another.
		const byOwnH: Compare = (a, b) =>
			this.costs.compare(this.estimate(trace.node[a]), this.estimate(trace.node[b])) || a - b;
		const needsOwnH = traits.estimatedAt && settings.ties === 'low-h';
		this.order = new Order(this, traits, tieRule ?? (needsOwnH ? byOwnH : undefined));
		this.#isInformed = usesHeuristic(traits);
		this.#arrange = NEIGHBOR_ORDERS[settings.neighbors].arrange;
	}

	readonly isAtGoal = (entry: number): boolean => this.space.isGoal(this.trace.node[entry]);

	/** The moves on from an entry, in the order they are looked at. Valid until the next call. */
	movesFrom(entry: number, isBackward: boolean): Arcs {
		const arcs = this.#arcs;
		const node = this.trace.node[entry];
		arcs.count = 0;
		if (isBackward) this.space.predecessors!(node, arcs);
		else this.space.neighbors(node, arcs, this.trace.g[entry]);
		this.#arrange?.(arcs, this.space);
		return arcs;
	}

	/** An infinite cost is a blocked edge. One that the algorithm cannot work with is refused. */
	isBlocked(entry: number, neighbor: number, cost: number): boolean {
		if (!(cost >= 0)) this.#checkOddCost(entry, neighbor, cost);
		return cost === Infinity;
	}

	/** The entry's g, which the cost of each edge from it is added to. */
	costSoFar(entry: number): number {
		const { carriedCost } = this.traits;
		return carriedCost ? carriedCost(this, entry) : this.trace.g[entry];
	}

	/** The h of a new entry for `node`. */
	estimateFor(node: number, parent: number): number {
		const isParents = this.traits.estimatedAt === 'parent' && parent !== NONE;
		return this.estimate(isParents ? this.trace.node[parent] : node);
	}

	estimate(node: number): number {
		return this.#isInformed ? estimateIn(this.space, node) : 0;
	}

	/** Lets an async space fetch what the entry's step is about to ask for. */
	prepare(entry: number): Promise<void> {
		const { node, g } = this.trace;
		return this.space.prepare!(node[entry], g[entry], this.ancestry.isBackward(entry));
	}

	#checkOddCost(entry: number, neighbor: number, cost: number): void {
		if (cost < 0 && cost > -Infinity && allowsNegative(this.traits, this.settings)) return;
		const ends = [this.space.name(this.trace.node[entry]), this.space.name(neighbor)];
		const [from, to] = this.ancestry.isBackward(entry) ? ends.reverse() : ends;
		throw badCost(from, to, cost);
	}
}
