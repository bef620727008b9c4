import type { Run } from '../maps/run.ts';
import { reopens } from '../search/duplicates.ts';
import { foundRoute, openEntries, routeTo } from '../search/reading.ts';
import type { Route } from '../search/reading.ts';
import { hasClosedSet } from '../search/settings.ts';
import { NONE } from '../search/space.ts';
import type { Status } from '../search/trace.ts';
import { eventsOf, queuesNeighbor } from './events.ts';
import type { StepEvent } from './events.ts';
import { historyOf } from './history.ts';
import type { Counters, History } from './history.ts';
import { brief, decimalsFor, decimalsToTellApart, fixed } from './numbers.ts';
import type { Format } from './numbers.ts';

export type PlaceState = 'unseen' | 'open' | 'closed' | 'current';

/** The rows at the head of the queue, whose numbers must look different if they are. */
const ROWS_TOLD_APART = 8;

/** How a run stands after a step, or partway through one. Every panel and view reads this. */
export class Moment {
	readonly run: Run;
	readonly history: History;
	readonly step: number;
	/** Partway through a step: its latest event. */
	readonly event?: StepEvent;
	/** The step's events so far. */
	readonly events: StepEvent[];
	/** How many events the whole step has. */
	readonly eventCount: number;
	/** The entry being expanded, or NONE. */
	readonly current: number;
	/** How many entries have been made. */
	readonly size: number;
	/** The open entries, oldest first. */
	readonly open: number[];
	/** The steps of this round whose nodes are closed run from `firstStep` to `lastClosed`. */
	readonly firstStep: number;
	readonly lastClosed: number;
	/** How the search ended, if this is its end. */
	readonly outcome?: Status;
	#head: number[] = [];
	#openAt?: Map<number, number>;
	#route?: Route;
	#decimals?: number;

	/** `event` counts from 1. Left out, or past the step's last, the step is complete. */
	constructor(run: Run, step: number, event?: number) {
		const { trace } = run;
		this.run = run;
		this.history = historyOf(run);
		this.step = step = Math.max(0, Math.min(step, trace.length));
		const all = eventsOf(run, step);
		this.eventCount = all.length;
		this.event = event === undefined ? undefined : all[event - 1];
		this.events = this.event ? all.slice(0, event) : all;
		this.size = this.event?.size ?? trace.sizeAfter[step];
		this.firstStep = trace.roundAt(step).firstStep;

		const has = (kind: string): boolean => this.events.some((it) => it.kind === kind);
		this.current = has('take') ? trace.taken[step] : NONE;
		this.lastClosed = !this.event || has('close') || has('look') ? step : step - 1;
		this.open = this.event ? this.#openPartway() : openEntries(trace, step);
		if (step === trace.length && !this.event) this.outcome = trace.status;
	}

	/** The first `count` open entries, in the order that they would come off. */
	queue(count = Infinity): number[] {
		if (this.#head.length < Math.min(count, this.open.length)) {
			this.#head = firstInOrder(this.open, Math.max(count, 32), this.run.order.compare);
		}
		return this.#head.slice(0, count);
	}

	/** Whether an open entry will be dropped when it surfaces, as things stand. */
	isStale(entry: number): boolean {
		if (this.run.settings.duplicates !== 'keep') return false;
		const closer = this.history.closerOf(this.run.trace.node[entry], false, this.lastClosed);
		return closer !== NONE && !reopens(this.run, entry, closer);
	}

	/** The latest `count` members of the closed set, as entries, in the order of closing. */
	closed(count = Infinity): number[] {
		const { trace, settings } = this.run;
		if (!hasClosedSet(settings)) return [];
		const seen = new Set(settings.duplicates === 'update' ? this.#reopened() : []);
		const entries = [];
		for (let step = this.lastClosed; step >= this.firstStep && entries.length < count; step--) {
			const entry = trace.taken[step];
			if (!this.history.hasSides && seen.has(trace.node[entry])) continue;
			seen.add(trace.node[entry]);
			entries.push(entry);
		}
		return entries.reverse();
	}

	get closedCount(): number {
		if (!hasClosedSet(this.run.settings)) return 0;
		const repeatsBy = (step: number): number => this.history.counters(step).reopened;
		const repeats = repeatsBy(this.lastClosed) - repeatsBy(this.firstStep - 1);
		const reopened = this.run.settings.duplicates === 'update' ? this.#reopened().length : 0;
		return this.lastClosed - this.firstStep + 1 - repeats - reopened;
	}

	get counters(): Counters {
		if (!this.event) return this.history.counters(this.step);
		const before = this.history.counters(this.step - 1);
		const made = this.events.filter(addsEntry);
		return {
			...(this.current === NONE ? before : this.history.counters(this.step)),
			generated: before.generated + made.length,
			largestQueue: Math.max(before.largestQueue, this.open.length)
		};
	}

	/** The best open entry at each place that has one, leaving out the stale. */
	get openAt(): Map<number, number> {
		if (this.#openAt) return this.#openAt;
		const best = new Map<number, number>();
		const stale = new Map<number, boolean>();
		const { trace, order } = this.run;
		for (const entry of this.open) {
			const place = this.placeOf(entry);
			const rival = best.get(place);
			if (rival !== undefined && order.compare(rival, entry) < 0) continue;
			// Without costs to compare, all of a node's entries are stale or none is.
			const isStale = stale.get(trace.node[entry]) ?? this.isStale(entry);
			if (this.run.algorithm.frontier !== 'heap') stale.set(trace.node[entry], isStale);
			if (!isStale) best.set(place, entry);
		}
		return (this.#openAt = best);
	}

	placeOf(entry: number): number {
		return this.run.space.world.placeOf(this.run.trace.node[entry]);
	}

	/** The entry that last closed a place in this round, or NONE. */
	closerAt(place: number): number {
		return this.run.trace.taken[this.history.lastTake(place, this.firstStep, this.lastClosed)];
	}

	stateOf(place: number): PlaceState {
		if (this.current !== NONE && this.placeOf(this.current) === place) return 'current';
		const entry = this.entryAt(place);
		return entry === NONE ? 'unseen' : entry === this.openAt.get(place) ? 'open' : 'closed';
	}

	/** The entry whose g, h and f a place shows, or NONE. */
	entryAt(place: number): number {
		if (this.current !== NONE && this.placeOf(this.current) === place) return this.current;
		const [open, closer] = [this.openAt.get(place), this.closerAt(place)];
		if (open === undefined || closer === NONE) return open ?? closer;
		// A station closed on one line stays closed on the map while its other lines wait.
		return this.run.trace.node[open] === this.run.trace.node[closer] ? open : closer;
	}

	/** The route found, at a successful end. Otherwise the path to the current entry. */
	get route(): Route | undefined {
		if (this.outcome === 'found') return (this.#route ??= foundRoute(this.run));
		return this.current === NONE
			? undefined
			: (this.#route ??= routeTo(this.run.trace, this.current));
	}

	/** As few decimals as tell apart the head of the queue, and the paths compared in this step. */
	get decimals(): number {
		if (this.#decimals !== undefined) return this.#decimals;
		const { trace, order, algorithm } = this.run;
		let decimals = usualDecimals(this.run);
		if (!algorithm.priority) return (this.#decimals = decimals);
		const rows = [this.current, ...this.queue(ROWS_TOLD_APART)].filter((it) => it !== NONE);
		const values = rows.map((entry) => order.f(entry));
		// Rows further down get one more decimal at most: a near tie there would widen every number.
		decimals = Math.min(decimals + 1, decimalsToTellApart(values, decimals));
		decimals = decimalsToTellApart(values.slice(0, 3), decimals);
		for (const { look, rival, kind, entry } of this.events) {
			if (kind === 'cut') decimals = decimalsToTellApart([order.f(entry), this.bound], decimals);
			if (look && rival !== NONE)
				decimals = decimalsToTellApart([look.g, trace.g[rival]], decimals);
		}
		return (this.#decimals = decimals);
	}

	/** For a column of numbers. */
	readonly fixed: Format = (value) => fixed(value, this.decimals);
	/** For a number on its own. */
	readonly brief: Format = (value) => brief(value, this.decimals);

	/** The bound of this round of iterative deepening. */
	get bound(): number {
		return this.run.trace.roundAt(this.step).bound;
	}

	#openPartway(): number[] {
		const open = new Set(openEntries(this.run.trace, this.step - 1));
		for (const event of this.events) {
			const { kind, entry, rival } = event;
			if (kind === 'drop' || kind === 'take') open.delete(entry);
			if (kind === 'update') open.delete(rival);
			if (addsEntry(event)) open.add(entry);
		}
		return [...open];
	}

	/** Nodes that were closed and are open again. */
	#reopened(): number[] {
		// Dijkstra never finds a cheaper way to a closed node.
		if (this.run.algorithm.priority === 'g') return [];
		const { node } = this.run.trace;
		const wasClosed = (entry: number): boolean =>
			this.closerAt(this.placeOf(entry)) !== NONE &&
			this.history.closerOf(node[entry], false, this.lastClosed, this.step) !== NONE;
		const inHand = this.lastClosed < this.step && this.current !== NONE ? [this.current] : [];
		return [...this.open, ...inHand].filter(wasClosed).map((entry) => node[entry]);
	}
}

const addsEntry = (event: StepEvent): boolean => event.kind === 'restart' || queuesNeighbor(event);

const usual = new WeakMap<Run, number>();

/** What suits the run as a whole, so that the numbers do not change width from step to step. */
export function usualDecimals(run: Run): number {
	if (usual.has(run)) return usual.get(run)!;
	const { trace, order, algorithm } = run;
	const stride = Math.ceil(trace.size / 300);
	const sample = Array.from({ length: Math.ceil(trace.size / stride) }, (_, at) => at * stride);
	let decimals = decimalsFor(
		sample.flatMap((entry) => [trace.g[entry], trace.h[entry], order.f(entry)])
	);
	for (let step = 1; algorithm.frontier === 'heap' && step <= Math.min(trace.length, 30); step++) {
		const head = firstInOrder(openEntries(trace, step), ROWS_TOLD_APART, order.compare);
		const needed = decimalsToTellApart(
			head.map((entry) => order.f(entry)),
			decimals
		);
		decimals = Math.max(decimals, Math.min(needed, 2));
	}
	usual.set(run, decimals);
	return decimals;
}

/** The first `count` in order, without sorting a long list whole. */
function firstInOrder(
	items: number[],
	count: number,
	compare: (a: number, b: number) => number
): number[] {
	const best: number[] = [];
	let cutoff: number | undefined;
	for (const item of items) {
		if (cutoff !== undefined && compare(item, cutoff) > 0) continue;
		if (best.push(item) < 2 * count) continue;
		best.sort(compare).length = count;
		cutoff = best[count - 1];
	}
	return best.sort(compare).slice(0, count);
}
