import type { Run } from '../maps/run.ts';
import { createFrontier } from '../search/frontiers/create.ts';
import type { Frontier } from '../search/frontiers/frontier.ts';
import { Queue } from '../search/frontiers/queue.ts';
import { NONE } from '../search/space.ts';
import { addsEntry } from '../record/events.ts';
import type { StepEvent } from '../record/events.ts';
import type { Moment } from './moment.ts';

/** A frontier as it lies in memory. */
export interface Structure {
	/** Entries, with NONE in an unused slot. */
	slots: number[];
	/** Of a ring buffer: the slot that is read next, and the one that is written next. */
	ends?: { head: number; tail: number };
}

/** The steps and entries that one call replays, which is a few milliseconds' work. */
const SLICE = 10_000;

/** Plays a trace into the search's own frontier classes, going on from where it last got to. */
export class Replay {
	#run: Run;
	#sides: Frontier[] = [];
	/** The last step played. Infinity when the frontiers can be taken no further. */
	#step = Infinity;

	constructor(run: Run) {
		this.#run = run;
	}

	/** The frontier at a moment, or both sides'. If that is over a slice away, nothing yet: ask again. */
	structuresAt(moment: Moment, slice = SLICE): Structure[] | undefined {
		const { trace } = this.#run;
		const target = moment.event ? moment.step - 1 : moment.step;
		// A round starts from an empty stack, so the rounds before it need no playing.
		const beforeRound = trace.roundAt(target).firstStep - 1;
		if (this.#step > target || this.#step < beforeRound) this.#rewind(beforeRound);
		for (
			let work = 0;
			this.#step < target;
			this.#play(++this.#step, this.#run.events(this.#step))
		) {
			if (work >= slice) return undefined;
			work += 1 + trace.sizeAfter[this.#step + 1] - trace.sizeAfter[this.#step];
		}
		if (moment.event) {
			// Reading a heap or a stack partway through a step settles it sooner than the search did.
			this.#step = Infinity;
			this.#play(moment.step, moment.events);
		}
		return this.#sides.map((side) => ({
			slots: side.slots(),
			ends: side instanceof Queue ? { head: side.head, tail: side.tail } : undefined
		}));
	}

	#rewind(step: number): void {
		this.#step = step;
		this.#empty();
		if (step > 0) return;
		for (let root = 0; root < this.#run.trace.sizeAfter[0]; root++) this.#sideOf(root).push(root);
	}

	#empty(): void {
		const { algorithm, order, directions } = this.#run;
		this.#sides = directions.map(() => createFrontier(algorithm, order));
	}

	#play(step: number, events: StepEvent[]): void {
		for (const event of events) {
			const { kind, entry, rival } = event;
			if (kind === 'restart') this.#empty();
			if (kind === 'take') this.#take(step);
			if (kind === 'drop') this.#popThrough(entry);
			if (addsEntry(event)) this.#sideOf(entry).push(entry, kind === 'update' ? rival : NONE);
		}
	}

	/** Clears the dead entries off the top of each side, as `OpenQueue.next` does, and takes one. */
	#take(step: number): void {
		const { taken, ended } = this.#run.trace;
		for (const side of this.#sides) {
			for (let top; (top = side.peek()) !== NONE; side.pop()) {
				if (ended[top] === 0 || ended[top] >= step) break;
			}
		}
		// An entry that is taken out of turn stays in its slot until it surfaces.
		if (!this.#run.algorithm.jumpsQueue) this.#sideOf(taken[step]).pop();
	}

	#popThrough(entry: number): void {
		const side = this.#sideOf(entry);
		while (side.peek() !== entry) side.pop();
		side.pop();
	}

	#sideOf(entry: number): Frontier {
		return this.#sides[Number(this.#run.ancestry.isBackward(entry))];
	}
}

/** Whether an entry that still lies in the frontier has been replaced or discarded by now. */
export function isDead({ run: { trace }, step, events }: Moment, entry: number): boolean {
	const endsIt = ({ kind, rival, entry: own }: StepEvent): boolean =>
		kind === 'update' ? rival === entry : (kind === 'discard' || kind === 'take') && own === entry;
	return !trace.isOpenAt(entry, step - 1) || events.some(endsIt);
}
