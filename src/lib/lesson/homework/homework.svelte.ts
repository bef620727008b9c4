import type { Task } from '../tree.ts';
import type { Answer, Platform, Work, Works } from './platform.ts';

const UNTRIED: Work = { tries: 0, best: 0, isMarked: false };

/** A student's answers to a lesson's tasks, and their marks. The best try at each task counts. */
export class Homework {
	readonly platform: Platform;
	/** Whether the platform failed to keep the latest change. */
	isUnsaved = $state(false);
	#works: Works;
	readonly #tasks: () => Task[];

	constructor(tasks: () => Task[], platform: Platform) {
		[this.#tasks, this.platform] = [tasks, platform];
		this.#works = $state.raw(platform.load());
	}

	get total(): number {
		return rounded(this.#tasks().reduce((sum, task) => sum + this.marksFor(task), 0));
	}

	get outOf(): number {
		return this.#tasks().reduce((sum, { marks }) => sum + marks, 0);
	}

	/** How many tasks have had no try. */
	get untried(): number {
		return this.#tasks().filter((task) => this.workOn(task).tries === 0).length;
	}

	workOn({ id }: Task): Work {
		return Object.hasOwn(this.#works, id) ? this.#works[id] : UNTRIED;
	}

	marksFor(task: Task): number {
		const { best } = this.workOn(task);
		// Rounding must not turn an answer with a mistake into full marks.
		return Math.min(rounded(best * task.marks), best < 1 ? task.marks - 0.1 : Infinity);
	}

	triesLeft(task: Task): number {
		return Math.max(0, (task.tries ?? Infinity) - this.workOn(task).tries);
	}

	/** With no limit on tries, a task stays open even at full marks, for the student to explore. */
	isClosed(task: Task): boolean {
		return this.triesLeft(task) === 0 || (task.tries !== undefined && this.workOn(task).best === 1);
	}

	/** Keeps an answer that is not handed in yet. */
	write(task: Task, answer: Answer): void {
		if (this.isClosed(task) || isSame(answer, this.workOn(task).answer)) return;
		this.#keep(task, { answer, isMarked: false });
	}

	/** Takes a try that earned `share` of the marks. A second press on the same answer costs nothing. */
	submit(task: Task, answer: Answer, share: number): void {
		const work = this.workOn(task);
		if (this.isClosed(task) || (work.isMarked && isSame(answer, work.answer))) return;
		// It is stored to three decimals.
		const best = Math.max(work.best, Math.floor(share * 1000 + 1e-9) / 1000);
		this.#keep(task, { answer, isMarked: true, tries: work.tries + 1, best });
	}

	#keep(task: Task, change: Partial<Work>): void {
		const works = this.#tasks().map((it): [string, Work] => [
			it.id,
			it.id === task.id ? { ...this.workOn(it), ...change } : this.workOn(it)
		]);
		this.#works = Object.fromEntries(works.filter(([, work]) => work !== UNTRIED));
		const score = rounded((100 * this.total) / this.outOf);
		const progress = change.isMarked ? { score, isComplete: this.untried === 0 } : undefined;
		this.isUnsaved = !this.platform.save(this.#works, progress);
	}
}

const rounded = (marks: number): number => Math.round(marks * 10) / 10;
const isSame = (a: Answer, b?: Answer): boolean => JSON.stringify(a) === JSON.stringify(b);
