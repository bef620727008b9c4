import type { Run } from '../maps/run.ts';
import { createFrontier } from '../search/frontiers/create.ts';
import type { Frontier } from '../search/frontiers/frontier.ts';
import { Queue } from '../search/frontiers/queue.ts';
import { NONE } from '../search/space.ts';
import { Fate } from '../search/trace.ts';
import { arrivalOf, rivalsOf } from './arrivals.ts';
import type { Moment } from './moment.ts';

/** A frontier as it lies in memory. */
export interface Structure {
	/** Entries, with NONE in an unused slot. */
	slots: number[];
	/** Of a ring buffer: the slot that is read next, and the one that is written next. */
	ends?: { head: number; tail: number };
}

/** The steps and entries that one call replays, which is a few milliseconds' work. */
const SLICE = 30_000;

/** Plays a trace into the search's own frontier classes, going on from where it last got to. */
export class Replay {
	#run: Run;
	#rivals: Int32Array;
	#sides: Frontier[] = [];
	/** The last step played. Infinity when the frontiers can be taken no further. */
	#step = Infinity;

	constructor(run: Run) {
		this.#run = run;
		this.#rivals = rivalsOf(run);
	}

	/** The frontier at a moment, or both sides'. If that is over a slice away, nothing yet: ask again. */
	structuresAt(moment: Moment, slice = SLICE): Structure[] | undefined {
		const { trace } = this.#run;
		const target = moment.event ? moment.step - 1 : moment.step;
		// A round starts from an empty stack, so the rounds before it need no playing.
		const beforeRound = trace.roundAt(target).firstStep - 1;
		if (this.#step > target || this.#step < beforeRound) this.#rewind(beforeRound);
		for (let work = 0; this.#step < target; this.#play(++this.#step)) {
			if (work >= slice) return undefined;
			work += 1 + trace.sizeAfter[this.#step + 1] - trace.sizeAfter[this.#step];
		}
		if (moment.event) this.#playEvents(moment);
		return this.#sides.map((side) => ({
			slots: side.slots(),
			ends: side instanceof Queue ? { head: side.head, tail: side.tail } : undefined
		}));
	}

	#rewind(step: number): void {
		this.#step = step;
		this.#empty();
		if (step > 0) return;
		for (let root = 0; root < this.#run.trace.sizeAfter[0]; root++) this.#push(root);
	}

	#empty(): void {
		const { algorithm, order, space } = this.#run;
		const length = algorithm.strategy === 'bidirectional' && space.goals.length > 0 ? 2 : 1;
		this.#sides = Array.from({ length }, () => createFrontier(algorithm, order));
	}

	#play(step: number): void {
		const { taken, sizeAfter, fate } = this.#run.trace;
		let child = sizeAfter[step - 1];
		if (taken[step] === child) this.#restart(child++);
		this.#take(step);
		for (; child < sizeAfter[step]; child++) if (fate[child] !== Fate.Cut) this.#push(child);
	}

	#playEvents({ events, step }: Moment): void {
		// Reading a heap or a stack partway through a step settles it sooner than the search did.
		this.#step = Infinity;
		for (const { kind, entry } of events) {
			if (kind === 'restart') this.#restart(entry);
			else if (kind === 'take') this.#take(step);
			else if (kind === 'drop') this.#popThrough(entry);
			else if (kind === 'push' || kind === 'update' || kind === 'reopen') this.#push(entry);
		}
	}

	#restart(root: number): void {
		this.#empty();
		this.#push(root);
	}

	/** Clears the dead entries off the top of each side, as `OpenQueue.next` does, and takes one. */
	#take(step: number): void {
		const { taken, ended, fate } = this.#run.trace;
		for (const side of this.#sides) {
			for (let top; (top = side.peek()) !== NONE; side.pop()) {
				const isDead = ended[top] === step ? fate[top] === Fate.Dropped : ended[top] < step;
				if (ended[top] === 0 || !isDead) break;
			}
		}
		this.#sideOf(taken[step]).pop();
	}

	#popThrough(entry: number): void {
		const side = this.#sideOf(entry);
		while (side.peek() !== entry) side.pop();
		side.pop();
	}

	#push(entry: number): void {
		const isUpdate = arrivalOf(this.#run, this.#rivals, entry) === 'update';
		this.#sideOf(entry).push(entry, isUpdate ? this.#rivals[entry] : NONE);
	}

	#sideOf(entry: number): Frontier {
		return this.#sides[this.#sides.length > 1 && this.#run.ancestry.isBackward(entry) ? 1 : 0];
	}
}

/** Whether an entry that still lies in the frontier has been replaced by now. */
export function isReplaced({ run: { trace }, step, events }: Moment, entry: number): boolean {
	if (trace.fate[entry] !== Fate.Replaced) return false;
	const isReplacedNow = events.some(({ kind, rival }) => kind === 'update' && rival === entry);
	return trace.ended[entry] < step || isReplacedNow;
}
