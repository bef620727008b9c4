import { countUpTo } from '../base/sorted.ts';
import type { Algorithm, Figure } from '../search/algorithm.ts';
import { NEIGHBOR_ORDERS } from '../search/conventions/neighbors.ts';
import type { Policy, Reason } from '../search/conventions/policy.ts';
import type { Compare, Order, Ranking } from '../search/order.ts';
import { Search, usesHeuristic } from '../search/search.ts';
import { algorithmOf, needsHeuristic } from '../search/settings.ts';
import type { Settings } from '../search/settings.ts';
import { NONE } from '../search/space.ts';
import type { Arcs, Space } from '../search/space.ts';
import type { Ancestry } from '../search/tables/ancestry.ts';
import type { Trace } from '../search/trace.ts';
import { Closings } from './closings.ts';
import { Endings } from './endings.ts';
import type { StepEvent } from './events.ts';
import { NodeIndex } from './node-index.ts';
import { routeTo } from './routes.ts';
import type { Route } from './routes.ts';

/** Made when they are first read, and again if the search has gone on since. */
interface Indexes {
	length: number;
	status: Trace['status'];
	nodes?: NodeIndex;
	closings?: Closings;
	endings?: Endings;
}

/**
 * What a search did, and all that anything above the engine reads. The search is the engine's
 * (`EngineRecording`) or someone's own program, which may break every rule (`LogRecording`).
 * An entry is a row of `trace`.
 */
export abstract class Recording<S extends Space = Space> {
	readonly space: S;
	/** For a program, what it is meant to be. */
	readonly settings: Settings;
	readonly algorithm: Algorithm;
	readonly policy: Policy;
	readonly isInformed: boolean;
	readonly trace: Trace;
	readonly order: Order;
	readonly ancestry: Ancestry;
	abstract readonly source: 'engine' | 'program';
	/** For asking the algorithm what only it can say. */
	readonly search: Search;
	#indexes?: Indexes;

	/** `settings` come from `resolveSettings`. */
	constructor(space: S, settings: Settings, trace?: Trace, tieRule?: Compare) {
		this.space = space;
		this.settings = settings;
		this.algorithm = algorithmOf(settings);
		this.policy = this.algorithm.policy(settings);
		this.isInformed = usesHeuristic(this.algorithm);
		this.search = new Search(space, settings, this.algorithm, trace, tieRule);
		({ trace: this.trace, order: this.order, ancestry: this.ancestry } = this.search);
	}

	/** The inside of one step, in order. */
	abstract events(step: number): StepEvent[];
	/** Why an entry that is open after a step will be dropped as things stand, if it will. */
	abstract whyStale(entry: number, step: number): Reason | undefined;
	/** The route that was found, if one was. */
	abstract route(): Route | undefined;
	/** Why the search ended, as a clause, unless it simply took a goal or emptied its queue. */
	abstract whyEnded(
		show: (value: number) => string,
		name: (entry: number) => string
	): string | undefined;

	/** Steps taken. */
	get length(): number {
		return this.trace.length;
	}

	get hasGoal(): boolean {
		return this.space.goals?.length !== 0;
	}

	/** Whether h plays any part: in the algorithm's choices, or only in the order of neighbours. */
	get usesHeuristic(): boolean {
		return needsHeuristic(this.settings);
	}

	/** For each of its queues, whether that follows edges against their direction. */
	get directions(): boolean[] {
		return this.trace.backwardRoots.size > 0 ? [false, true] : [false];
	}

	get ordersNeighborsByH(): boolean {
		return NEIGHBOR_ORDERS[this.settings.neighbors].usesHeuristic ?? false;
	}

	/** How its entries line up. Undefined for a program that keeps to no order with a name. */
	get frontier(): Ranking['frontier'] | undefined {
		return this.algorithm.frontier;
	}

	/** What `order.f` is for the entries of a step. A program's own may be just a "priority". */
	priorityAt(_step: number): Ranking['priority'] | 'priority' {
		return this.algorithm.priority;
	}

	/** The order in which the entries that were open after a step would come off. */
	orderAt(step: number): Compare {
		const { compare } = this.order;
		const jumps = this.jumpsQueueAt(step);
		return jumps ? (a, b) => Number(jumps(b)) - Number(jumps(a)) || compare(a, b) : compare;
	}

	/** Which entries go ahead of their turn after a step, if the algorithm lets any. */
	jumpsQueueAt(step: number): ((entry: number) => boolean) | undefined {
		const isFavoured = this.algorithm.jumpsQueue?.favoured(this.search, this.trace.taken[step]);
		return isFavoured && ((entry) => isFavoured(this.trace.node[entry]));
	}

	/** The entries that were open after a step, oldest first. */
	waiting(step: number): number[] {
		return this.endings.openAt(step);
	}

	/** The same, in the order that they would come off. */
	open(step: number): number[] {
		return this.waiting(step).sort(this.orderAt(step));
	}

	/** The latest `most` of the closed set after a step, as the entries that closed each node. */
	closed(step: number, most = Infinity): number[] {
		return this.policy.hasClosedSet ? this.#closings.at(step, most) : [];
	}

	closedCount(step: number): number {
		return this.policy.hasClosedSet ? this.#closings.sizes[step] : 0;
	}

	/** The entry that has a node in the closed set after a step, or NONE. */
	closerOf(node: number, step: number, isBackward = false): number {
		const entry = this.takenInRound(node, isBackward, step, step);
		const isClosed = this.policy.hasClosedSet && entry !== NONE;
		return isClosed && this.#closings.holds(entry, step) ? entry : NONE;
	}

	/** Each entry that had been queued for a node by a step, oldest first. */
	queuedFor(node: number, step: number): number[] {
		const entries = [];
		let entry = this.trace.sizeAfter[step];
		while ((entry = this.nodes.lastQueued(node, false, entry)) !== NONE) entries.push(entry);
		return entries.reverse();
	}

	/** How many steps so far took a node that their round had taken before. */
	repeats(step: number): number {
		return countUpTo(this.#closings.repeats, step);
	}

	/** The cost of the best route known after a step, for a search that goes on past the first. */
	bestAfter(step: number): number | undefined {
		return this.algorithm.bestAfter?.(this.search, step);
	}

	/** The numbers that the algorithm keeps beside its queue. A program's own are not known. */
	figures(step: number): Figure[] {
		return (this.source === 'engine' && this.algorithm.figures?.(this.search, step)) || [];
	}

	/** The entries at which the route that was found ends: one for each direction. */
	routeEnds(): number[] {
		const { goal } = this.trace;
		const other = this.algorithm.metBy?.(this.search, goal);
		return other === undefined ? [goal] : [goal, other];
	}

	/** What a step's paths may not pass: its round's bound, or else the best route before it. */
	boundAt(step: number): number {
		return this.bestAfter(step - 1) ?? this.trace.roundAt(step).bound;
	}

	/** When there was a goal and it was not found: the path to the first taken node with the least h. */
	nearestRoute(): Route | undefined {
		const { trace, costs } = this.search;
		if (trace.status === 'found' || !this.hasGoal || trace.length === 0) return undefined;
		// Entry 0 is the start, so a search from both ends never answers with a backward path.
		let nearest = 0;
		for (const entry of trace.taken.subarray(1, trace.length + 1)) {
			if (costs.isCheaper(trace.h[entry], trace.h[nearest])) nearest = entry;
		}
		return routeTo(trace, nearest);
	}

	/** The entry that closed the negative cycle which ended the search or ran away with it; or NONE. */
	negativeCycle(): number {
		const { trace, costs } = this.search;
		if (trace.status === 'negative-cycle') return trace.size - 1;
		if (trace.status !== 'limit' || trace.length === 0) return NONE;
		const last = trace.taken[trace.length];
		const before = trace.onPath(trace.parent[last], trace.node[last]);
		return before !== NONE && costs.isCheaper(trace.g[last], trace.g[before]) ? last : NONE;
	}

	/** Builds now the indexes that the first look at a step would otherwise have to wait for. */
	buildIndexes(): this {
		this.closedCount(0);
		this.closerOf(this.space.start, 0);
		return this;
	}

	/** The h that the algorithm gives a node. */
	estimate(node: number): number {
		return this.search.estimate(node);
	}

	/** The moves on from an entry, in the order that they are looked at. Valid until the next call. */
	movesFrom(entry: number): Arcs {
		return this.search.movesFrom(entry, this.ancestry.isBackward(entry));
	}

	/** The last entry taken for a node by step `last`, if that was in the round of `step`; or NONE. */
	protected takenInRound(node: number, isBackward: boolean, last: number, step: number): number {
		const entry = this.nodes.lastTaken(node, isBackward, last);
		return entry >= this.trace.roundAt(step).firstEntry ? entry : NONE;
	}

	protected get nodes(): NodeIndex {
		return (this.#current.nodes ??= new NodeIndex(this.search));
	}

	protected get endings(): Endings {
		return (this.#current.endings ??= new Endings(this.trace));
	}

	get #closings(): Closings {
		const queueingReopens = this.policy.remembers === 'queued';
		return (this.#current.closings ??= new Closings(this.trace, this.nodes, queueingReopens));
	}

	get #current(): Indexes {
		const { length, status } = this.trace;
		if (this.#indexes?.length !== length || this.#indexes.status !== status) {
			this.#indexes = { length, status };
		}
		return this.#indexes;
	}
}
