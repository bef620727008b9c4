import { readOptions, readPairs } from '../../../base/option.ts';
import { EXERCISE_OPTIONS, makeExercises } from '../../../practice/exercise.ts';
import type { Exercise, ExerciseOptions } from '../../../practice/exercise.ts';
import { noticeFor } from '../../../session/setup.ts';

const SLICE_MS = 30;

/** A class's exercises, made a few at a time so that the page stays alive. */
export class Batch {
	options = $state.raw<Partial<ExerciseOptions>>({});
	exercises = $state.raw<Exercise[]>([]);
	/** Why a link or a change was refused. */
	notice = $state<string>();
	/** Why no more could be made. */
	fault = $state<string>();
	readonly #settled = $derived(readOptions(EXERCISE_OPTIONS, this.options));
	#timer?: ReturnType<typeof setTimeout>;

	get count(): number {
		return this.#settled.count;
	}

	get isDone(): boolean {
		return this.exercises.length === this.count;
	}

	/** Takes a link's keys. */
	open(pairs: [string, string][]): void {
		this.#set(() => readPairs(EXERCISE_OPTIONS, pairs));
		if (this.notice === undefined) return;
		const notice = `The link could not be opened, so these are the default exercises. ${this.notice}`;
		this.#set(() => ({}));
		this.notice = notice;
	}

	change(patch: Partial<ExerciseOptions>): void {
		this.#set(() => readOptions(EXERCISE_OPTIONS, { ...this.options, ...patch }));
	}

	start(): void {
		this.stop();
		[this.exercises, this.fault] = [[], undefined];
		this.#makeSome();
	}

	stop(): void {
		clearTimeout(this.#timer);
	}

	#set(read: () => Partial<ExerciseOptions>): void {
		try {
			[this.options, this.notice] = [read(), undefined];
			this.start();
		} catch (error) {
			this.notice = noticeFor(error);
		}
	}

	#makeSome(): void {
		const made = [...this.exercises];
		const until = performance.now() + SLICE_MS;
		try {
			do {
				const seed = (this.#settled.seed + made.length) >>> 0;
				made.push(...makeExercises({ ...this.#settled, seed, count: 1 }));
			} while (made.length < this.count && performance.now() < until);
		} catch (error) {
			this.fault = noticeFor(error);
		}
		this.exercises = made;
		if (!this.isDone && !this.fault) this.#timer = setTimeout(() => this.#makeSome());
	}
}
