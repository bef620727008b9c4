import { readOptions } from '../../../base/option.ts';
import { Refusal } from '../../../base/refusal.ts';
import { EXERCISE_OPTIONS, makeExercises } from '../../../practice/exercise.ts';
import type { Exercise, ExerciseOptions } from '../../../practice/exercise.ts';

const SLICE_MS = 30;

/** A class's exercises, made a few at a time so that the page stays alive. */
export class Batch {
	readonly count: number;
	exercises = $state.raw<Exercise[]>([]);
	fault = $state<string>();
	#options: ExerciseOptions;
	#timer?: ReturnType<typeof setTimeout>;

	constructor(options: Partial<ExerciseOptions>) {
		this.#options = readOptions(EXERCISE_OPTIONS, options);
		this.count = this.#options.count;
		this.#makeSome();
	}

	get isDone(): boolean {
		return this.exercises.length === this.count;
	}

	stop(): void {
		clearTimeout(this.#timer);
	}

	#makeSome(): void {
		const made = [...this.exercises];
		const until = performance.now() + SLICE_MS;
		try {
			do {
				const seed = (this.#options.seed + made.length) >>> 0;
				made.push(...makeExercises({ ...this.#options, seed, count: 1 }));
			} while (made.length < this.count && performance.now() < until);
		} catch (error) {
			if (!(error instanceof Refusal)) throw error;
			this.fault = error.message;
		}
		this.exercises = made;
		if (!this.isDone && !this.fault) this.#timer = setTimeout(() => this.#makeSome());
	}
}
