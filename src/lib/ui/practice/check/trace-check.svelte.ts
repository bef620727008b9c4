import { Refusal } from '../../../base/refusal.ts';
import type { SearchMap } from '../../../maps/model.ts';
import type { Changes } from '../../../practice/alternatives.ts';
import type { Leeway } from '../../../practice/options.ts';
import type { Check } from '../../../practice/result.ts';
import { isUsed } from '../../../search/settings.ts';
import type { Scenario } from '../../../session/scenario.ts';
import type { Session } from '../../../session/session.svelte.ts';
import { COURSES } from '../../../teach/courses.ts';
import type { CourseName } from '../../../teach/courses.ts';
import { courseOf } from '../../setup/course.svelte.ts';
import type { Overlay } from '../../ui-state.svelte.ts';
import { marksFor, sharedSteps } from './checked.ts';
import type { Checked } from './checked.ts';

export type Checker = (
	args: [map: SearchMap, options: Omit<Scenario, 'ties'> & Partial<Leeway>, answer: string],
	signal: AbortSignal
) => Promise<Check>;

/** A check that is over in a blink should not flash a progress bar. */
const SLOW_MS = 300;

/** A student's answer, and what came of checking it against a session's run. */
export class TraceCheck {
	readonly session: Session;
	/** The text in the box. */
	draft = $state('');
	/** The text that was last sent. It is checked again whenever the run or the leeway changes. */
	answer = $state<string>();
	anyTies = $state(false);
	listsGoal = $state(true);
	/** A link to this part says for itself whether the goal is listed, whatever the course. */
	isFromLink = false;
	/** Why the answer could not be read. */
	fault = $state<string>();
	isSlow = $state(false);
	#checked = $state.raw<Checked>();
	#checker: Checker;
	#work?: AbortController;
	#course?: CourseName;
	#stopListening?: () => void;

	constructor(session: Session, checker: Checker) {
		this.session = session;
		this.#checker = checker;
	}

	get result(): Checked | undefined {
		return this.#checked?.run === this.session.run ? this.#checked : undefined;
	}

	/** Until there is a result to look into, the map is a way to write the answer without typing. */
	get overlay(): Overlay {
		return this.result ? { marks: marksFor(this.result) } : { onpick: (it) => this.#append(it) };
	}

	/** Checks the answer, and follows the session until `stop`. */
	start(): void {
		this.stop();
		this.#stopListening = this.session.onChange(({ hasNewRuns }) => {
			if (this.#followCourse() || hasNewRuns) this.#check();
		});
		if (this.isFromLink) this.#course = courseOf(this.session.scenario);
		else this.#followCourse();
		this.#check();
	}

	stop(): void {
		this.#stopListening?.();
		this.cancel();
		this.#checked = this.fault = undefined;
	}

	send(): Promise<void> {
		this.answer = this.draft;
		return this.#check();
	}

	clear(): void {
		[this.draft, this.answer] = ['', undefined];
		this.#check();
	}

	/** Takes up other conventions, or other leeway. */
	async apply({ ties, listGoal, neighbors, ...changes }: Changes): Promise<void> {
		if (listGoal) this.listsGoal = listGoal === 'yes';
		if (ties) this.anyTies = ties === 'any';
		const { run } = this.session;
		await this.session.change({
			...changes,
			...(ties && ties !== 'any' && { ties }),
			...(neighbors && neighbors !== 'any' && { neighbors })
		});
		if (this.session.run === run) await this.#check();
	}

	allow(leeway: { anyTies?: boolean; listsGoal?: boolean }): Promise<void> {
		Object.assign(this, leeway);
		return this.#check();
	}

	cancel(): void {
		this.#work?.abort();
		this.isSlow = false;
	}

	#append(place: number): void {
		const id = this.session.run!.space.world.id(place);
		const joint = id.includes(',') ? ';' : ',';
		this.draft = this.draft.trim() ? `${this.draft.trimEnd()}${joint} ${id}` : id;
	}

	/** Choosing a course says how its keys end, too. Says whether one was chosen just now. */
	#followCourse(): boolean {
		const [before, course] = [this.#course, courseOf(this.session.scenario)];
		this.#course = course;
		if (!course || course === before) return false;
		this.listsGoal = !COURSES[course].leavesGoalOut;
		return true;
	}

	async #check(): Promise<void> {
		this.cancel();
		const { run, scenario, isPaused } = this.session;
		if (!run || this.answer === undefined) return this.#show(undefined);
		if (!this.result) this.session.playback.goTo(0);
		const options = {
			...scenario,
			// Where the site paused a runaway search, the check stops too.
			maxSteps: isPaused ? run.trace.length : scenario.maxSteps,
			ties: this.anyTies && isUsed('ties', run.settings) ? 'any' : scenario.ties,
			listGoal: this.listsGoal ? 'yes' : 'no'
		} as const;
		const { signal } = (this.#work = new AbortController());
		const timer = setTimeout(() => signal.aborted || (this.isSlow = true), SLOW_MS);
		try {
			const check = await this.#checker([run.space.world.map, options, this.answer], signal);
			if (!signal.aborted) this.#show({ run, check });
		} catch (error) {
			if (signal.aborted) return;
			if (!(error instanceof Refusal)) throw error;
			this.#show(undefined, error.message);
		} finally {
			clearTimeout(timer);
			if (!signal.aborted) this.isSlow = false;
		}
	}

	#show(checked: Checked | undefined, fault?: string): void {
		[this.#checked, this.fault] = [checked, fault];
		this.session.playback.goTo(checked ? sharedSteps(checked) : 0);
	}
}
