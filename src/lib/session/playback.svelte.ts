import type { Hits, Spot } from '../teach/breakpoints/stops.ts';

/** What a playback moves through. */
export interface Reel {
	length(): number;
	eventCount?(step: number): number;
	/** Where playing pauses. */
	hits?(): Hits | undefined;
	/** The last step that may be seen yet, while the rest is kept back. */
	limit?(): number | undefined;
}

export interface Stretch {
	first: number;
	last: number;
}

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 8];
/** At normal speed a short search leaves time to read each step, and a long one lasts this long. */
const SLOWEST_RATE = 0.7;
const LONGEST_SECONDS = 25;

/** A position in a run, and the ways to move it. */
export class Playback {
	#reel: Reel;
	#step = $state(0);
	#timer?: ReturnType<typeof setTimeout>;
	/** Partway through the step: its latest event, from 1. */
	event = $state<number>();
	isPlaying = $state(false);
	speed = $state(1);
	/** A figure may show only a stretch of the run. */
	range = $state.raw<Stretch>({ first: 0, last: Infinity });

	constructor(reel: Reel) {
		this.#reel = reel;
	}

	get hasEvents(): boolean {
		return this.#reel.eventCount !== undefined;
	}

	get hits(): Hits | undefined {
		return this.#reel.hits?.();
	}

	get limit(): number | undefined {
		return this.#reel.limit?.();
	}

	get first(): number {
		return Math.min(this.range.first, this.last);
	}

	get last(): number {
		return Math.min(this.range.last, this.limit ?? this.#reel.length());
	}

	get step(): number {
		return Math.max(this.first, Math.min(this.#step, this.last));
	}

	get spot(): Spot {
		return { step: this.step, event: this.event };
	}

	get isAtStart(): boolean {
		return this.step === this.first;
	}

	get isAtEnd(): boolean {
		return this.step === this.last && this.event === undefined;
	}

	goTo(step: number, event?: number): void {
		this.pause();
		this.#moveTo(step, event);
	}

	/** Partway through a step, this finishes it. */
	forward(): void {
		this.goTo(this.step + Number(this.event === undefined));
	}

	back(): void {
		this.goTo(this.step - 1);
	}

	nextEvent(): void {
		if (this.event !== undefined) this.goTo(this.step, this.event + 1);
		else if (!this.isAtEnd) this.goTo(this.step + 1, 1);
	}

	previousEvent(): void {
		const event = this.event === undefined ? this.#eventCount(this.step) : this.event - 1;
		if (event > 0) this.goTo(this.step, event);
		else this.back();
	}

	/** Forward or backward. With no hit that way, it stays where it is. */
	runToHit(way: 1 | -1): void {
		const { hits, spot, first, last } = this;
		const hit = way > 0 ? hits?.after(spot, last) : hits?.before(spot, first);
		if (hit) this.goTo(hit.step, hit.event);
	}

	play(): void {
		this.pause();
		const isRestart = this.isAtEnd;
		if (isRestart) this.#moveTo(this.first);
		this.isPlaying = true;
		// The first step comes at once, unless we have just gone back to the start.
		this.#tick(isRestart ? 0 : 1);
	}

	pause(): void {
		clearTimeout(this.#timer);
		this.isPlaying = false;
	}

	toggle(): void {
		if (this.isPlaying) this.pause();
		else this.play();
	}

	changeSpeed(notches: number): void {
		this.speed = SPEEDS[SPEEDS.indexOf(this.speed) + notches] ?? this.speed;
	}

	#tick(count: number): void {
		const from = this.step - Number(this.event !== undefined);
		const stop = this.hits?.after(this.spot, Math.min(from + count, this.last));
		this.#moveTo(stop?.step ?? from + count, stop?.event);
		if (stop !== undefined || this.isAtEnd) return this.pause();

		const rate = this.speed * Math.max(SLOWEST_RATE, (this.last - this.first) / LONGEST_SECONDS);
		const since = performance.now();
		const due = (): number => Math.max(1, Math.round(((performance.now() - since) * rate) / 1000));
		this.#timer = setTimeout(() => this.#tick(due()), Math.max(16, 1000 / rate));
	}

	#moveTo(step: number, event?: number): void {
		this.#step = Math.max(this.first, Math.min(step, this.last));
		// A program runs lines before its first step, so step 0 may have events too.
		const isInside = event !== undefined && step === this.step && (!this.isAtStart || step === 0);
		this.event = isInside && event <= this.#eventCount(step) ? event : undefined;
	}

	#eventCount(step: number): number {
		return this.#reel.eventCount?.(step) ?? 0;
	}
}
