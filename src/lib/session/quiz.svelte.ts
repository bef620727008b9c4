import type { Run } from '../maps/run.ts';
import { Refusal } from '../base/refusal.ts';
import { whyRightAsShown } from '../practice/as-shown.ts';
import { hasChoice } from '../practice/candidates.ts';
import { judgePick } from '../practice/judge.ts';
import { judgeNumber, questionsAt, workingFor } from '../practice/questions.ts';
import type { Field, Question } from '../practice/questions.ts';
import type { Stretch } from './playback.svelte.ts';

export interface Feedback {
	/** A first miss gets a `hint`, and a second is `missed`, with the answer. */
	kind: 'right' | 'hint' | 'missed' | 'shown' | 'refused';
	text: string;
	/** The place that was picked, or the numbers that were at fault. */
	place?: number;
	fields?: Field[];
}

/** A long search is asked about in rounds, so that there is always a finish in sight. */
const ROUND = 15;

/** Questions on a stretch of a run. An answer scores if it is right at the first try. */
export class Quiz {
	readonly run: Run;
	readonly first: number;
	readonly last: number;
	readonly asksNumbers: boolean;
	/** The last step that has been answered in full, and so may be seen. */
	known = $state(0);
	/** Once the next step's node is picked: the numbers still to give. */
	questions = $state.raw<Question[]>([]);
	feedback = $state.raw<Feedback>();
	asked = $state(0);
	score = $state(0);
	/** The steps just before this question that were not asked, as they had only one node to take. */
	skipped = $state.raw<Stretch>();
	#hasSlipped = false;

	constructor(run: Run, { first, last }: Stretch, asksNumbers: boolean) {
		this.run = run;
		this.first = this.known = first;
		this.last = last - first > 1.5 * ROUND ? first + ROUND : last;
		this.asksNumbers = asksNumbers;
		this.#skipForced();
	}

	get isOver(): boolean {
		return this.known >= this.last;
	}

	/** The place that the next step takes. */
	get next(): number {
		const { space, trace } = this.run;
		return space.world.placeOf(trace.node[trace.taken[this.known + 1]]);
	}

	pick(place: number): void {
		if (this.isOver || this.questions.length > 0) return;
		// The second click of a double one is no second try.
		if (place === this.feedback?.place) return;
		const step = this.known + 1;
		const { correct, explanation, hint = explanation } = judgePick(this.run, step, place);
		const praise = correct ? explanation : whyRightAsShown(this.run, step, place);
		if (praise) this.#moveOn('right', praise);
		else this.#miss({ kind: 'hint', text: hint, place }, explanation);
	}

	answer(typed: Record<Field, string>): void {
		const [question] = this.questions;
		const judged = [];
		for (const field of question.fields) {
			try {
				judged.push({ field, ...judgeNumber(this.run, question, field, typed[field]) });
			} catch (error) {
				if (!(error instanceof Refusal)) throw error;
				const text = typed[field].trim() ? error.message : `Give ${field} for ${question.name}.`;
				this.feedback = { kind: 'refused', text, fields: [field] };
				return;
			}
		}
		const wrong = judged.filter(({ correct }) => !correct);
		if (wrong.length === 0) return this.#moveOn('right', this.#working());
		// A wrong g carries into f, so the first slip is the one to explain.
		const [{ field, explanation, hint = explanation }] = wrong;
		const later = question.fields.slice(question.fields.indexOf(field) + 1);
		const answer = [explanation, ...later.map((it) => workingFor(this.run, question, it))].join(
			' '
		);
		this.#miss({ kind: 'hint', text: hint, fields: wrong.map((it) => it.field) }, answer);
	}

	show(): void {
		const isPick = this.questions.length === 0;
		const text = isPick
			? judgePick(this.run, this.known + 1, this.next).explanation
			: this.#working();
		this.#moveOn('shown', text);
	}

	#working(): string {
		const [question] = this.questions;
		return question.fields.map((field) => workingFor(this.run, question, field)).join(' ');
	}

	#miss(hint: Feedback, answer: string): void {
		if (this.#hasSlipped) return this.#moveOn('missed', answer);
		this.feedback = hint;
		this.#hasSlipped = true;
	}

	#moveOn(kind: 'right' | 'missed' | 'shown', text: string): void {
		this.feedback = { kind, text };
		this.asked++;
		if (kind === 'right' && !this.#hasSlipped) this.score++;
		this.#hasSlipped = false;
		this.#pass();
		this.#skipForced();
	}

	/** Goes past the question in hand: to the step's next number, or else to the next step. */
	#pass(): void {
		if (this.questions.length > 0) this.questions = this.questions.slice(1);
		else if (this.asksNumbers) this.questions = questionsAt(this.run, this.known + 1);
		if (this.questions.length === 0) this.known++;
	}

	#skipForced(): void {
		const first = this.known + 1;
		this.skipped = undefined;
		while (!this.isOver && this.questions.length === 0 && !hasChoice(this.run, this.known + 1)) {
			this.skipped = { first, last: this.known + 1 };
			this.#pass();
		}
	}
}
