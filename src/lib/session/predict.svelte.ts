import type { Field } from '../practice/questions.ts';
import { Quiz } from './quiz.svelte.ts';
import type { Session } from './session.svelte.ts';

/** Asks for each step of a session's run before it is shown, for as long as its scenario says so. */
export class Predict {
	#session: Session;
	#quiz = $state.raw<Quiz>();

	constructor(session: Session) {
		this.#session = session;
	}

	/** A quiz lapses as soon as its run, or its kind of question, is no longer the one on show. */
	get quiz(): Quiz | undefined {
		const { run, predictMode } = this.#session;
		const quiz = this.#quiz;
		const mode = quiz?.asksNumbers ? 'numbers' : 'node';
		return quiz?.run === run && mode === predictMode ? quiz : undefined;
	}

	/** Whether the search has steps beyond those of this quiz. */
	get hasMore(): boolean {
		return this.quiz !== undefined && this.quiz.last < this.#lastStep;
	}

	get #lastStep(): number {
		return Math.min(this.#session.playback.range.last, this.#session.length);
	}

	/** For a new scenario at a step. The quiz goes on, unless that step lies beyond its question. */
	follow(step: number): void {
		if (!this.quiz || step > this.quiz.known) this.start(step);
	}

	/** At the end there is nothing left to ask, so that starts over. */
	start(step: number): void {
		const { run, predictMode, playback } = this.#session;
		if (!run || predictMode === 'no') return this.stop();
		const last = this.#lastStep;
		const first = Math.min(Math.max(playback.range.first, step < last ? step : 0), last);
		this.#quiz = new Quiz(run, { first, last }, predictMode === 'numbers');
		this.#showQuestion();
	}

	stop(): void {
		this.#quiz = undefined;
	}

	pick(place: number): void {
		this.quiz?.pick(place);
		this.#showQuestion();
	}

	answer(typed: Record<Field, string>): void {
		this.quiz?.answer(typed);
		this.#showQuestion();
	}

	giveUp(): void {
		this.quiz?.show();
		this.#showQuestion();
	}

	/** Any answer brings back a student who had stepped back for a look. */
	#showQuestion(): void {
		if (this.quiz) this.#session.playback.goTo(this.quiz.known);
	}
}
