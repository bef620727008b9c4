import type { SearchMap } from '../maps/model.ts';
import type { World } from '../maps/world.ts';
import { RUN_OPTIONS } from '../maps/run.ts';
import type { Run } from '../maps/run.ts';
import { SETTINGS } from '../search/settings.ts';
import type { Variant } from '../teach/compare/variant.ts';
import type { Oversight } from '../workers/job-runner.ts';
import { findRun } from './find-run.ts';
import { choiceFor, isUnnamed, mapFor, namesSameMap } from './map-source.ts';
import type { Playback, Stretch } from './playback.svelte.ts';
import { agreeOn } from './scenario.ts';
import type { Scenario } from './scenario.ts';
import { noticeFor, spelledOut } from './setup.ts';

/** A stroke of drawing makes many maps, and only the last is worth packing. */
const PACKING_DELAY_MS = 120;

export interface Request {
	scenario: Scenario;
	/** One for each run: how it differs from the scenario. */
	variants: Variant[];
	/** Left out, it is loaded as the scenario names it. */
	map?: SearchMap;
	/** Fits a variant to the map, once that has loaded. */
	adapt?: (variant: Variant, map: SearchMap, scenario: Scenario) => Variant;
}

/** What a change that has just taken effect brought with it. */
export interface Change {
	hasNewRuns: boolean;
	/** A new map, on which the numbers of the old places mean nothing. */
	hasNewPlaces: boolean;
}

/**
 * The runs on show, all on one map: a session has one, and a comparison several. A change takes
 * effect whole or not at all: if it is refused, `notice` says why and all else stays as it was.
 */
export abstract class RunSet {
	/** What the runs share, but for the position, which `playback` has. */
	scenario = $state.raw<Scenario>({});
	variants = $state.raw<Variant[]>([]);
	runs = $state.raw<Run[]>([]);
	notice = $state<string>();
	/** While a worker is searching: its steps so far, and which run it is on, from 0. */
	progress = $state<number>();
	searching = $state(0);
	/** While a changed map is being packed, the scenario does not name it yet. */
	isPacking = $state(false);

	/** The first run, which stands for them all in what they share. */
	readonly run = $derived(this.runs.at(0));
	readonly map = $derived(this.run?.space.world.map);
	/** The steps of the longest run. */
	readonly length = $derived(Math.max(0, ...this.runs.map(({ trace }) => trace.length)));
	abstract readonly playback: Playback;

	/** The latest request, which the next change builds on even while its search is running. */
	protected wanted: Request = { scenario: {}, variants: [] };
	#work?: AbortController;
	#listeners: ((change: Change) => void)[] = [];

	/** Whether a change has been asked for, and is not on show yet. */
	get isChanging(): boolean {
		return this.#work?.signal.aborted === false;
	}

	abstract change(patch: Scenario): Promise<boolean>;

	/** Tells `listener` of each change, before anything else can happen. Gives a way to stop. */
	onChange(listener: (change: Change) => void): () => void {
		this.#listeners = [...this.#listeners, listener];
		return () => (this.#listeners = this.#listeners.filter((it) => it !== listener));
	}

	/** Keeps the playback to a stretch of the runs. */
	confine(range: Stretch): void {
		this.playback.range = range;
	}

	/** Lets paused searches run ten times as far. */
	goOn(): Promise<boolean> {
		return this.change({ pauseAt: this.length * 10 });
	}

	/** Gives up on the searches under way, and stays with those on show. */
	cancel(): void {
		this.#work?.abort();
		this.progress = undefined;
		this.wanted = { scenario: this.scenario, variants: this.variants, map: this.map };
	}

	close(): void {
		this.cancel();
		this.playback.pause();
	}

	/** Whether the site stopped a run, and not the user's own budget. */
	protected wasPaused(at: number): boolean {
		const { maxSteps = SETTINGS.maxSteps.default } = { ...this.scenario, ...this.variants[at] };
		const trace = this.runs.at(at)?.trace;
		return trace?.status === 'limit' && trace.length < maxSteps && !trace.isFull;
	}

	/** The scenario's map, if it is the one last asked for and is at hand. */
	protected knownMap(scenario: Scenario): SearchMap | undefined {
		return namesSameMap(scenario, this.wanted.scenario) ? this.wanted.map : undefined;
	}

	/** Where a change leaves the playback. Finished runs stay finished, so that results follow along. */
	protected keptStep(startsOver: boolean): number | undefined {
		const { isAtEnd, step } = this.playback;
		return isAtEnd && step > 0 ? Infinity : startsOver ? 0 : undefined;
	}

	/** If `open` is refused, falls back on another, and says what was wrong after `preface`. */
	protected async openOr(
		open: () => Promise<boolean>,
		fallback: () => Promise<boolean>,
		preface: string
	): Promise<void> {
		try {
			if ((await open()) || this.notice === undefined) return;
		} catch (error) {
			this.notice = noticeFor(error);
		}
		const notice = `${preface} ${this.notice}`;
		if (await fallback()) this.notice = notice;
	}

	/**
	 * Shows a request in place of any that is under way, and says whether that worked. `place` then
	 * sets the position, and is told whether any run is new.
	 */
	protected async show(request: () => Request, place: (isNew: boolean) => void): Promise<boolean> {
		this.#work?.abort();
		const { signal } = (this.#work = new AbortController());
		try {
			const { scenario, adapt, ...given } = (this.wanted = request());
			const map = given.map ?? (await mapFor(scenario));
			signal.throwIfAborted();
			const variants = given.variants.map((it) => adapt?.(it, map, scenario) ?? it);
			this.wanted = { scenario, variants, map };

			const runs: Run[] = [];
			for (const [at, variant] of variants.entries()) {
				const options = { ...scenario, ...variant };
				const onProgress = (steps: number): void => {
					[this.progress, this.searching] = [steps, at];
				};
				runs.push(
					this.shownRun(map, options) ?? (await this.find(map, options, { signal, onProgress }))
				);
				signal.throwIfAborted();
			}
			this.#commit(spelledOut(this.wanted.scenario, runs[0]), variants, runs, place);
			return true;
		} catch (error) {
			if (signal.aborted) return false;
			this.cancel();
			this.notice = noticeFor(error);
			return false;
		}
	}

	/** Shows no run at all. */
	protected clear(scenario: Scenario): void {
		[this.runs, this.scenario] = [[], scenario];
		this.cancel();
		this.#tell({ hasNewRuns: true, hasNewPlaces: true });
	}

	protected find(map: SearchMap, options: Scenario, oversight: Oversight): Promise<Run> {
		return findRun(map, options, oversight);
	}

	/** Whether a link has to carry a map that it cannot name. */
	protected isLinked(_map: SearchMap): boolean {
		return true;
	}

	protected shownRun(map: SearchMap, options: Scenario): Run | undefined {
		if (map !== this.map || options.pauseAt !== this.scenario.pauseAt) return;
		return this.runs.find((_, at) =>
			agreeOn(RUN_OPTIONS, options, { ...this.scenario, ...this.variants[at] })
		);
	}

	#commit(
		scenario: Scenario,
		variants: Variant[],
		runs: Run[],
		place: (isNew: boolean) => void
	): void {
		const isNew = runs.length !== this.runs.length || runs.some((run, at) => run !== this.runs[at]);
		const { world } = runs[0].space;
		const { map } = world;
		const hasNewPlaces = !this.run || !haveSamePlaces(this.run.space.world, world);
		const wasUnnamed = map === this.map && isUnnamed(this.scenario);
		if (isNew) this.runs = runs;
		[this.scenario, this.variants, this.notice] = [scenario, variants, undefined];
		if (isUnnamed(scenario) && !wasUnnamed && this.isLinked(map)) this.#nameInLink(map);
		place(isNew);
		this.cancel();
		this.#tell({ hasNewRuns: isNew, hasNewPlaces });
	}

	#tell(change: Change): void {
		for (const listener of this.#listeners) listener(change);
	}

	async #nameInLink(map: SearchMap): Promise<void> {
		this.isPacking = true;
		await new Promise((resume) => setTimeout(resume, PACKING_DELAY_MS));
		const choice = this.map === map && (await choiceFor(map));
		if (choice && this.map === map) {
			this.scenario = { ...this.scenario, ...choice };
			if (this.wanted.map === map) this.wanted.scenario = { ...this.wanted.scenario, ...choice };
		}
		if (this.map === map || !isUnnamed(this.scenario)) this.isPacking = false;
	}
}

/** Drawing on a grid, or changing a cost, makes another map with the same places. */
function haveSamePlaces(one: World, other: World): boolean {
	const [a, b] = [one.map, other.map];
	if (a.kind === 'grid' && b.kind === 'grid') return a.width === b.width && a.height === b.height;
	if (a.kind === 'graph' && b.kind === 'graph' && a !== b)
		return a.name === b.name && String(a.nodes.id) === String(b.nodes.id);
	return a.kind === b.kind && a.name === b.name && one.placeCount === other.placeCount;
}
