import { readOptions, readPairs, toPairs } from '../../../base/option.ts';
import type { SearchMap } from '../../../maps/model.ts';
import { TRIP } from '../../../maps/trip.ts';
import { EXERCISE_OPTIONS, conventionsIn, makeExercises } from '../../../practice/exercise.ts';
import type { Exercise, ExerciseOptions } from '../../../practice/exercise.ts';
import { FEATURES, featureNames } from '../../../practice/features.ts';
import type { FeatureName } from '../../../practice/features.ts';
import { exerciseOn, whyNotOnPaper } from '../../../practice/own-exercise.ts';
import { SETTINGS, resolveSettings } from '../../../search/settings.ts';
import { MAP_CHOICE, scenarioPairs, toFragment } from '../../../session/scenario.ts';
import type { Scenario } from '../../../session/scenario.ts';
import { noticeFor } from '../../../session/setup.ts';
import { layoutOf } from '../../../teach/tables/layouts.ts';

const SLICE_MS = 30;

type Options = Partial<ExerciseOptions>;

/** A search that the teacher has open elsewhere on the page. */
export interface OwnSearch {
	map: SearchMap;
	scenario: Scenario;
}

/** A class's exercises, made a few at a time so that the page stays alive. */
export class Batch {
	options = $state.raw<Options>({ contains: ['mistakes'] });
	exercises = $state.raw<Exercise[]>([]);
	/** Her own graph, and whether the sheet is made from it. */
	own = $state.raw<OwnSearch>();
	usesOwn = $state(false);
	/** Why a link or a change was refused. */
	notice = $state<string>();
	/** Why no more could be made. */
	fault = $state<string>();
	readonly #settled = $derived(readOptions(EXERCISE_OPTIONS, this.options));
	/** Traps come back by themselves after a search that could have none. */
	#wantsTraps = true;
	#timer?: ReturnType<typeof setTimeout>;

	get count(): number {
		return this.usesOwn ? 1 : this.#settled.count;
	}

	get isDone(): boolean {
		return this.exercises.length === this.count;
	}

	get pairs(): [string, string][] {
		if (!this.usesOwn) return toPairs(EXERCISE_OPTIONS, this.options);
		const options = { ...this.options, seed: undefined, count: undefined, contains: undefined };
		return [
			...toPairs({ ...MAP_CHOICE, ...TRIP }, this.own!.scenario),
			...toPairs(EXERCISE_OPTIONS, options)
		];
	}

	/** Takes a link's keys, and the graph that it names. A link gets only what it asks for. */
	open(pairs: [string, string][], own?: OwnSearch): void {
		[this.own, this.usesOwn] = [own ?? this.own, own !== undefined];
		this.#set(() => readPairs(EXERCISE_OPTIONS, pairs));
		const { notice } = this;
		if (notice !== undefined) {
			this.#set(() => ({}));
			this.notice = `The link could not be opened, so these are the default exercises. ${notice}`;
		}
		this.#wantsTraps = this.usesOwn || featureNames(this.#settled.contains).includes('mistakes');
	}

	/** Starts from her search, if it is a new one: its conventions, and its graph if she made that. */
	startFrom(own: OwnSearch, table: Options['table']): void {
		const gist = (it?: OwnSearch): string =>
			toFragment(scenarioPairs({ ...it?.scenario, predict: undefined }));
		const isKnown = own.map === this.own?.map && gist(own) === gist(this.own);
		const isFromHere = !this.usesOwn && this.exercises.some(({ map }) => map.name === own.map.name);
		if (isKnown || isFromHere) return this.start();
		this.own = own;
		this.usesOwn = own.scenario.map === undefined && !whyNotOnPaper(own.map);
		this.change({ ...conventionsIn(readOptions(SETTINGS, own.scenario)), table });
	}

	useOwn(usesOwn: boolean): void {
		this.usesOwn = usesOwn;
		this.change({});
	}

	/** What a new algorithm or convention rules out is left out. */
	change(patch: Options): void {
		if (patch.contains) this.#wantsTraps = patch.contains.includes('mistakes');
		this.#set(() => {
			const options = readOptions(EXERCISE_OPTIONS, { ...this.options, ...patch });
			const settings = resolveSettings(options);
			const wanted = featureNames([...options.contains, this.#wantsTraps ? 'mistakes' : '']);
			const table = layoutOf(settings, options.table);
			return {
				...options,
				contains: wanted.filter((it) => FEATURES[it as FeatureName]?.lacks(settings) === false),
				table: table === 'trace' ? undefined : table
			};
		});
	}

	start(): void {
		this.stop();
		[this.exercises, this.fault] = [[], undefined];
		this.#makeSome();
	}

	stop(): void {
		clearTimeout(this.#timer);
	}

	#set(read: () => Options): void {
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
			do made.push(this.#make(made.length));
			while (made.length < this.count && performance.now() < until);
		} catch (error) {
			this.fault = noticeFor(error);
		}
		this.exercises = made;
		if (!this.isDone && !this.fault) this.#timer = setTimeout(() => this.#makeSome());
	}

	#make(at: number): Exercise {
		const options = this.#settled;
		if (this.usesOwn) return exerciseOn(this.own!.map, { ...this.own!.scenario, ...options });
		return makeExercises({ ...options, seed: (options.seed + at) >>> 0, count: 1 })[0];
	}
}
