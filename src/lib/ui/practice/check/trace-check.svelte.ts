import { Refusal } from '../../../base/refusal.ts';
import { LIMITS } from '../../../maps/model.ts';
import type { SearchMap } from '../../../maps/model.ts';
import type { Changes } from '../../../practice/alternatives.ts';
import type { CheckOptions } from '../../../practice/options.ts';
import type { Check, ColumnRole, ForcedRoles } from '../../../practice/result.ts';
import { isUsed } from '../../../search/settings.ts';
import type { Session } from '../../../session/session.svelte.ts';
import { noticeFor } from '../../../session/setup.ts';
import { COURSES } from '../../../teach/courses.ts';
import type { CourseName } from '../../../teach/courses.ts';
import type { LayoutName } from '../../../teach/tables/layouts.ts';
import { courseOf } from '../../setup/course.svelte.ts';
import { courseTables } from '../../tables/course-table.ts';
import type { Overlay } from '../../ui-state.svelte.ts';
import { marksFor, stepOnShow } from './checked.ts';
import type { Checked } from './checked.ts';
import { FilledTable } from './filled-table.svelte.ts';
import type { Cells } from './filled-table.svelte.ts';

export interface Checker {
	text(args: [SearchMap, CheckOptions, string, ForcedRoles], signal: AbortSignal): Promise<Check>;
	cells(args: [SearchMap, CheckOptions, LayoutName, Cells], signal: AbortSignal): Promise<Check>;
}

/** A check that is over in a blink should not flash a progress bar. */
const SLOW_MS = 300;

/** A student's answer, and what came of checking it against a session's run. */
export class TraceCheck {
	readonly session: Session;
	readonly table: FilledTable;
	/** Whether the answer is the table on screen, and not the text. */
	isFilling = $state(false);
	/** The text in the box. */
	draft = $state('');
	/** The text that was last sent. It is checked again whenever the run or the leeway changes. */
	answer = $state<string>();
	anyTies = $state(false);
	anyNeighbors = $state(false);
	listsGoal = $state(true);
	/** A link to this part says for itself whether the goal is listed, whatever the course. */
	isFromLink = false;
	/** Why the answer could not be read. */
	fault = $state<string>();
	isSlow = $state(false);
	#checked = $state.raw<Checked>();
	/** The cells that were last sent, and the shape of their table. */
	#sent?: { shape: string; cells: Cells };
	/** The layout that was last filled in. */
	#layout?: LayoutName;
	#roles: ForcedRoles = [];
	#checker: Checker;
	#work?: AbortController;
	#course?: CourseName;
	#stopListening?: () => void;

	constructor(session: Session, checker: Checker) {
		this.session = session;
		this.table = new FilledTable(session);
		this.#checker = checker;
	}

	get result(): Checked | undefined {
		return this.#checked?.run === this.session.run ? this.#checked : undefined;
	}

	/** Until there is a result to look into, the map is a way to write the answer without typing. */
	get overlay(): Overlay {
		if (this.result) return { marks: marksFor(this.result) };
		return this.isFilling ? {} : { onpick: (it) => this.#append(it) };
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

	/** Takes the answer that a link holds. The table's cells wait for its search: see `FilledTable.read`. */
	open(answer: string, isFilling: boolean): void {
		[this.draft, this.answer, this.isFilling] = [answer, answer || undefined, isFilling];
		[this.#roles, this.#sent] = [[], undefined];
	}

	send(): Promise<void> {
		if (this.isFilling) this.#sent = { shape: this.table.shape, cells: this.table.cells };
		else if (this.draft !== this.answer) [this.answer, this.#roles] = [this.draft, []];
		return this.#check();
	}

	/** A workbook or a text file. One that cannot be read leaves the answer as it was. */
	async sendFile(file: Blob): Promise<void> {
		try {
			if (file.size > LIMITS.fileBytes)
				throw new Refusal(`The file is over the limit of ${LIMITS.fileBytes / 1e6} MB.`);
			const { answerText } = await import('../../../practice/answer/file.ts');
			this.draft = await answerText(new Uint8Array(await file.arrayBuffer()));
		} catch (error) {
			return this.#show(undefined, noticeFor(error));
		}
		await this.send();
	}

	clear(): void {
		if (this.isFilling) {
			this.table.clear();
			this.#sent = undefined;
		} else [this.draft, this.answer] = ['', undefined];
		this.#check();
	}

	/** Turns to the table on screen, or back to the text, which may be in any layout. */
	async fill(isFilling: boolean): Promise<void> {
		if (isFilling === this.isFilling) return;
		const { scenario } = this.session;
		this.isFilling = isFilling;
		this.#layout = scenario.table ?? this.#layout ?? courseTables(scenario)[0];
		await this.useLayout(isFilling ? this.#layout : undefined);
	}

	async useLayout(table: LayoutName | undefined): Promise<void> {
		[this.#checked, this.#roles] = [undefined, []];
		await this.session.change({ table });
		await this.#check();
	}

	/** Says what a column of a pasted table is. */
	setRole(table: number, column: number, role: ColumnRole): Promise<void> {
		this.#roles = this.#roles.slice();
		this.#roles[table] = Object.assign([], this.#roles[table], { [column]: role });
		return this.#check();
	}

	/** Takes up other conventions, or other leeway. */
	async apply({ ties, neighbors, listGoal, ...changes }: Changes): Promise<void> {
		if (listGoal) this.listsGoal = listGoal === 'yes';
		if (ties) this.anyTies = ties === 'any';
		if (neighbors) this.anyNeighbors = neighbors === 'any';
		const { run } = this.session;
		await this.session.change({
			...changes,
			...(ties && ties !== 'any' && { ties }),
			...(neighbors && neighbors !== 'any' && { neighbors })
		});
		if (this.session.run === run) await this.#check();
	}

	allow(leeway: Partial<Pick<this, 'anyTies' | 'anyNeighbors' | 'listsGoal'>>): Promise<void> {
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
		const { isFilling, answer, table } = this;
		const cells = this.#sent?.shape === table.shape ? this.#sent.cells : undefined;
		if (!run || (isFilling ? cells : answer) === undefined) return this.#show(undefined);
		if (!this.result) this.session.playback.goTo(0);
		const { map } = run.space.world;
		const options: CheckOptions = {
			...scenario,
			// Where the site paused a runaway search, the check stops too.
			maxSteps: isPaused ? run.trace.length : scenario.maxSteps,
			ties: this.anyTies && isUsed('ties', run.settings) ? 'any' : scenario.ties,
			neighbors: this.anyNeighbors ? 'any' : scenario.neighbors,
			listGoal: this.listsGoal ? 'yes' : 'no',
			table: scenario.table === table.layout ? table.layout : undefined
		};
		const { signal } = (this.#work = new AbortController());
		const timer = setTimeout(() => signal.aborted || (this.isSlow = true), SLOW_MS);
		try {
			const check = await (isFilling
				? this.#checker.cells([map, options, table.layout, cells!], signal)
				: this.#checker.text([map, options, answer!, this.#roles], signal));
			if (!signal.aborted) this.#show({ run, check });
		} catch (error) {
			if (signal.aborted) return;
			if (!(error instanceof Refusal)) throw error;
			// Roles under which nothing can be read are dropped, so that Check brings the table back.
			this.#roles = [];
			this.#show(undefined, error.message);
		} finally {
			clearTimeout(timer);
			if (!signal.aborted) this.isSlow = false;
		}
	}

	#show(checked: Checked | undefined, fault?: string): void {
		[this.#checked, this.fault] = [checked, fault];
		this.session.playback.goTo(checked ? stepOnShow(checked) : 0);
	}
}
