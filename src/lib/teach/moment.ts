import { firstInOrder } from '../base/sorted.ts';
import type { Run } from '../maps/run.ts';
import { addsEntry } from '../record/events.ts';
import type { EventKind, StepEvent } from '../record/events.ts';
import { routeTo } from '../record/routes.ts';
import type { Route } from '../record/routes.ts';
import type { Reason } from '../search/conventions/policy.ts';
import { NONE } from '../search/space.ts';
import type { Status } from '../search/trace.ts';
import { HEAD_ROWS, decimalsToRank, tableDecimals, usualDecimals } from './decimals.ts';
import { historyOf } from './history.ts';
import type { Counters, History } from './history.ts';
import { brief, decimalsToTellApart, fixed } from './numbers.ts';
import type { Format } from './numbers.ts';

export type PlaceState = 'unseen' | 'open' | 'closed' | 'current';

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
	/** The steps of this round whose nodes have been expanded run from `firstStep` to `lastClosed`. */
	readonly firstStep: number;
	readonly lastClosed: number;
	/** How the search ended, if this is its end. */
	readonly outcome?: Status;
	#head: number[] = [];
	#openAt?: Map<number, number>;
	#route?: Route;
	#decimals?: number;
	#tableDecimals?: number;

	/** `event` counts from 1. Left out, or past the step's last, the step is complete. */
	constructor(run: Run, step: number, event?: number) {
		const { trace } = run;
		this.run = run;
		this.history = historyOf(run);
		this.step = step = Math.max(0, Math.min(step, run.length));
		const all = run.events(step);
		this.eventCount = all.length;
		this.event = event === undefined ? undefined : all[event - 1];
		this.events = this.event ? all.slice(0, event) : all;
		this.size = this.event?.size ?? trace.sizeAfter[step];
		this.firstStep = trace.roundAt(step).firstStep;

		this.current = this.all('take').length > 0 ? trace.taken[step] : NONE;
		this.lastClosed = !this.event || this.all('close', 'look').length > 0 ? step : step - 1;
		this.open = this.event ? this.#openPartway() : run.waiting(step);
		if (step === run.length && !this.event) this.outcome = trace.status;
	}

	/** The step's events so far that are of these kinds. */
	all(...kinds: EventKind[]): StepEvent[] {
		return this.events.filter(({ kind }) => kinds.includes(kind));
	}

	/** The first `count` open entries, in the order that they would come off. */
	queue(count = Infinity): number[] {
		if (this.#head.length < Math.min(count, this.open.length)) {
			this.#head = firstInOrder(this.open, Math.max(count, 32), this.run.orderAt(this.step));
		}
		return this.#head.slice(0, count);
	}

	/** Why an open entry will be dropped when it surfaces, as things stand, if it will. */
	whyStale(entry: number): Reason | undefined {
		return this.run.whyStale(entry, this.lastClosed);
	}

	isStale(entry: number): boolean {
		return this.whyStale(entry) !== undefined;
	}

	/** The latest `count` members of the closed set, as entries, in the order of closing. */
	closed(count = Infinity): number[] {
		if (!this.event) return this.run.closed(this.step, count);
		const { joined, left } = this.#closedChanges();
		const before = this.#isFirstOfRound ? [] : this.run.closed(this.step - 1, count + left.length);
		return [...before, ...joined].filter((entry) => !left.includes(entry)).slice(-count);
	}

	get closedCount(): number {
		if (!this.event) return this.run.closedCount(this.step);
		const { joined, left } = this.#closedChanges();
		const before = this.#isFirstOfRound ? 0 : this.run.closedCount(this.step - 1);
		return before + joined.length - left.length;
	}

	get counters(): Counters {
		if (!this.event) return this.history.counters(this.step);
		const before = this.history.counters(this.step - 1);
		const made = this.events.filter(addsEntry);
		return {
			...(this.current === NONE ? before : this.history.counters(this.step)),
			generated: before.generated + made.length,
			largestQueue: Math.max(before.largestQueue, this.open.length + this.all('discard').length)
		};
	}

	/** The best open entry at each place that has one, leaving out the stale. */
	get openAt(): Map<number, number> {
		if (this.#openAt) return this.#openAt;
		const best = new Map<number, number>();
		for (const entry of this.open) {
			const place = this.placeOf(entry);
			const rival = best.get(place);
			if (rival !== undefined && this.run.order.compare(rival, entry) < 0) continue;
			if (!this.isStale(entry)) best.set(place, entry);
		}
		return (this.#openAt = best);
	}

	placeOf(entry: number): number {
		return this.run.space.world.placeOf(this.run.trace.node[entry]);
	}

	/** The entry that was last expanded at a place in this round, or NONE. */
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
		if (this.outcome === 'found') return (this.#route ??= this.run.route());
		if (this.current === NONE) return undefined;
		return (this.#route ??= routeTo(this.run.trace, this.current));
	}

	/** As few decimals as show which entry is next, and why this step's verdicts are right. */
	get decimals(): number {
		if (this.#decimals !== undefined) return this.#decimals;
		const { run, current } = this;
		const head = this.queue(HEAD_ROWS);
		const next = head.findIndex((entry) => !this.isStale(entry));
		// The cost of the route is the answer, and is given as a table gives it.
		const isAnswer = this.outcome === 'found' && !Number.isInteger(this.route?.cost);
		const least = this.#toJudge(isAnswer ? tableDecimals(run) : usualDecimals(run));
		let decimals = this.#toRank(head, least, next + 1);
		// The sentence sets side by side what was thrown out and what stayed, or taken and passed over.
		const thrownOut = this.all('discard')[0]?.entry;
		if (thrownOut !== undefined) decimals = this.#toRank([thrownOut, ...head], decimals, 1);
		if (run.source === 'program' || run.settings.mistake !== 'none')
			decimals = this.#toRank([current, ...head], decimals, 1);
		return (this.#decimals = decimals);
	}

	/** For a column of numbers. */
	readonly fixed: Format = (value) => fixed(value, this.decimals);
	/** For a number on its own. */
	readonly brief: Format = (value) => brief(value, this.decimals);

	/** For a table of steps, in which the order of a whole row can be checked. */
	readonly inTable: Format = (value) => {
		this.#tableDecimals ??= this.#toRank(
			[this.current, ...this.queue(HEAD_ROWS), this.all('discard')[0]?.entry ?? NONE],
			this.#toJudge(tableDecimals(this.run))
		);
		return brief(value, this.#tableDecimals);
	};

	/** The bound of this round, or the cost of the best route before this step. */
	get bound(): number {
		return this.run.boundAt(this.step);
	}

	get #isFirstOfRound(): boolean {
		return this.step === this.firstStep;
	}

	#toRank(entries: number[], least: number, leaders?: number): number {
		const ranked = this.run.algorithm.priority ? entries.filter((it) => it !== NONE) : [];
		return decimalsToRank(this.run, ranked, least, leaders);
	}

	/** The decimals, from `least`, that tell apart the numbers which this step compared. */
	#toJudge(least: number): number {
		const { run } = this;
		const { trace, order } = run;
		let decimals = least;
		const tellApart = (a: number, b: number): void => {
			decimals = decimalsToTellApart([a, b], decimals);
		};
		for (const { look, rival, kind, entry } of this.events) {
			if (rival !== NONE) tellApart(look?.g ?? trace.g[entry], trace.g[rival]);
			if (kind === 'cut' || kind === 'drop') tellApart(order.measure(entry), this.bound);
			if (kind === 'skip' && run.algorithm.priority === 'h') {
				tellApart(run.estimate(look!.to), trace.h[entry]);
			}
		}
		return decimals;
	}

	#openPartway(): number[] {
		const open = new Set(this.run.waiting(this.step - 1));
		for (const event of this.events) {
			const { kind, entry, rival } = event;
			if (kind === 'drop' || kind === 'take' || kind === 'discard') open.delete(entry);
			if (kind === 'update') open.delete(rival);
			if (addsEntry(event)) open.add(entry);
		}
		return [...open];
	}

	#closedChanges(): Record<'joined' | 'left', number[]> {
		const rivals = this.all('close', 'reopen').map(({ rival }) => rival);
		return {
			joined: this.all('close').map(({ entry }) => entry),
			left: rivals.filter((rival) => rival !== NONE)
		};
	}
}
