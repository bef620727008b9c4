import { Refusal } from '../../base/refusal.ts';
import { homeMap, judge, watch } from '../../code/debug.ts';
import { COUNTEREXAMPLE } from '../../code/judging/verdict.ts';
import { momentAt } from '../../code/line-by-line.ts';
import { hasRightSearch, rightSearch } from '../../code/right-search.ts';
import { toLog } from '../../code/to-log.ts';
import type { OwnProgram, Program, Verdict, Watched, WatchedOnMap } from '../../code/types.ts';
import { fromMapFile } from '../../maps/from-map-file.ts';
import type { SearchMap } from '../../maps/model.ts';
import { runFromLog } from '../../maps/run-from-log.ts';
import type { Run } from '../../maps/run.ts';
import { TRIP } from '../../maps/trip.ts';
import { sandbox, wasGivenUp } from '../../sandbox/sandbox.svelte.ts';
import { Playback } from '../../session/playback.svelte.ts';
import type { Request } from '../../session/run-set.svelte.ts';
import type { Scenario } from '../../session/scenario.ts';
import { Session } from '../../session/session.svelte.ts';
import { noticeFor } from '../../session/setup.ts';
import type { Hits } from '../../teach/breakpoints/stops.ts';
import { Moment } from '../../teach/moment.ts';

/** What came of giving a map to a program. */
interface Attempt {
	program: Program | OwnProgram;
	watched?: WatchedOnMap;
	refusal?: string;
}

const attempts = new WeakMap<Run, Attempt>();
/** The maps that programs were given because none was chosen. */
const homes = new WeakSet<SearchMap>();

/**
 * A session whose search is someone's own program. With no program, or one that refuses the trip,
 * it shows the bare map, so that another trip can be chosen on it.
 */
export class ProgramSession extends Session {
	/** What a change of map or trip runs. */
	program = $state.raw<Program | OwnProgram>();
	/** In place of a program's run: a file whose search could not be called, run as it stands. */
	alone = $state.raw<Watched>();
	wantsRight = $state(false);
	#hits: () => Hits | undefined;
	/** The latest change of map or trip, which other code must not overtake. */
	settled: Promise<unknown> = Promise.resolve();
	#judged = $state.raw<{ run: Run; verdict: Verdict }>();

	/** A run of code that has since been put away. */
	#forgotten = $state.raw<Run>();

	readonly attempt = $derived(this.run === this.#forgotten ? undefined : attempts.get(this.run!));
	readonly watched = $derived<Watched | undefined>(this.attempt?.watched ?? this.alone);
	readonly verdict = $derived(
		this.attempt && this.#judged?.run === this.run ? this.#judged?.verdict : undefined
	);
	/** Whether the map is the states that a program reached, which no other run can use. */
	readonly isOnStates = $derived(this.map?.kind === 'graph' && !!this.map.boards);
	/** The verdict's counterexample, if it is a map that can be opened and is not on show. */
	readonly counterexample = $derived.by(() => {
		const { file } = this.verdict?.counterexample ?? {};
		const isOnShow = this.verdict?.isShown && this.map?.name === file?.name;
		return this.isOnStates || isOnShow ? undefined : file;
	});
	readonly canShowRight = $derived(
		!!this.attempt?.watched && !this.isOnStates && hasRightSearch(this.run!)
	);
	readonly right = $derived(
		this.wantsRight && this.canShowRight
			? rightSearch(this.attempt!.watched!, this.run!)
			: undefined
	);
	/** Whether no map has been chosen. */
	readonly isHome = $derived(!this.map || homes.has(this.map));

	override readonly playback = new Playback({
		length: () => ((this.right ?? this.watched)?.steps.length ?? 1) - 1,
		eventCount: (step) => this.watched?.steps[step]?.lines.length ?? 0,
		hits: () => this.#hits()
	});
	override readonly moment = $derived(
		this.attempt?.watched
			? momentAt(this.run!, this.attempt.watched.steps, this.playback.spot)
			: this.run && new Moment(this.run, 0)
	);

	/** `hits` gives where the program's breakpoints are hit. */
	constructor(hits: () => Hits | undefined) {
		super();
		this.#hits = hits;
	}

	override get predictMode(): 'no' {
		return 'no';
	}

	override get isPaused(): boolean {
		return false;
	}

	/** With the file's own graph, a trip is the user's choice only where it is not the file's. */
	get chosen(): Scenario {
		const { scenario, map } = this;
		if (this.isOnStates) return {};
		if (!this.isHome || !map) return scenario;
		const isOwn = scenario.from === map.start && String(scenario.to) === String(map.goals ?? []);
		return isOwn ? { ...scenario, from: undefined, to: undefined } : scenario;
	}

	/** Runs a program on the map and the trip that are chosen. */
	async debug(program: Program | OwnProgram): Promise<void> {
		[this.program, this.alone] = [program, undefined];
		if (program.kind === 'own' || this.isOnStates) return void (await this.goHome());
		if (!this.isHome) return void (await this.change({}));
		// The file's graph may have been edited, and lost the nodes that were chosen.
		if (!(await this.goHome(this.chosen)) && this.notice) await this.goHome();
	}

	/** Goes to the wrong step. An endless search is best seen where it first comes round again. */
	goToFault(): void {
		const { verdict, step } = this.verdict!;
		const steps = verdict === 'endless' ? [...this.watched!.steps.keys()] : [];
		this.wantsRight = verdict === 'wrong';
		this.playback.goTo(step ?? steps.find((it) => this.run!.repeats(it) > 0) ?? Infinity);
	}

	openCounterexample(): Promise<boolean> {
		this.wantsRight = this.verdict!.verdict === 'wrong';
		return this.open({ step: Infinity }, fromMapFile(this.counterexample!));
	}

	/** Shows no program, and keeps the map that was chosen. */
	forget(): void {
		this.program = this.alone = undefined;
		this.#forgotten = this.run;
	}

	/** Leaves a map that came with the last program, even one that is still on its way. */
	leaveOwnMap(keepsCounterexample: boolean): void {
		const { map } = this.wanted;
		const isSpent = map?.name === COUNTEREXAMPLE && !keepsCounterexample;
		if (map && (homes.has(map) || isSpent)) void this.goHome();
	}

	/** Goes to the file's own graph. Until there is a program, that is no map at all. */
	async goHome(scenario: Scenario = {}): Promise<boolean> {
		if (this.program) {
			const home = await homeMap(this.program);
			homes.add(home);
			return this.open(scenario, home);
		}
		this.clear(scenario);
		return true;
	}

	protected override shownRun(map: SearchMap, options: Scenario): Run | undefined {
		return this.program === this.attempt?.program ? super.shownRun(map, options) : undefined;
	}

	protected override isLinked(map: SearchMap): boolean {
		return !homes.has(map);
	}

	protected override async find(map: SearchMap, scenario: Scenario): Promise<Run> {
		const { program } = this;
		const trip = Object.fromEntries(Object.entries(scenario).filter(([name]) => name in TRIP));
		const bare = runFromLog(map, { ...trip, algorithm: 'bfs' }, { steps: [] });
		if (!program) return bare;
		try {
			const watched = await sandbox.work('Running your code…', () =>
				watch(sandbox, program, homes.has(map) ? undefined : map, trip)
			);
			if (homes.has(map)) homes.add(watched.map);
			const run = runFromLog(watched.map, watched.options, toLog(watched));
			attempts.set(run, { program, watched });
			return run;
		} catch (error) {
			if (wasGivenUp(error)) return bare;
			if (!(error instanceof Refusal)) throw error;
			attempts.set(bare, { program, refusal: error.message });
			return bare;
		}
	}

	protected override async show(
		request: () => Request,
		place: (isNew: boolean) => void
	): Promise<boolean> {
		const isShown = await (this.settled = super.show(request, place));
		// A change that was refused may have cut the judging short.
		if (isShown || this.notice) void this.#judge();
		return isShown;
	}

	async #judge(): Promise<void> {
		const { run, attempt } = this;
		if (!run || !attempt?.watched || this.verdict || sandbox.activity) return;
		const { program, watched } = attempt;
		const text = this.isOnStates ? 'Judging it…' : `Trying it on small ${program.guess.takes}s…`;
		try {
			const verdict = await sandbox.work(text, () => judge(sandbox, program, watched));
			this.#judged = { run, verdict };
		} catch (error) {
			if (!wasGivenUp(error)) this.notice = noticeFor(error);
		}
	}
}
