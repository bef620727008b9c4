import type { SearchMap } from '../maps/model.ts';
import { stopsOf } from '../teach/breakpoints/stops.ts';
import { Moment } from '../teach/moment.ts';
import { NO_CHOICE, withChoice } from './map-source.ts';
import { Playback } from './playback.svelte.ts';
import type { Stretch } from './playback.svelte.ts';
import { Predict } from './predict.svelte.ts';
import { RunSet } from './run-set.svelte.ts';
import type { Display, Scenario } from './scenario.ts';

/** A scenario, its run, and a position in it. */
export class Session extends RunSet {
	readonly predict: Predict = new Predict(this);
	readonly playback: Playback = new Playback({
		length: () => this.length,
		eventCount: (step) => (this.run ? this.run.events(step).length : 0),
		hits: () => this.#stops,
		limit: () => this.predict.quiz?.known
	});
	readonly #stops = $derived(
		this.run && this.scenario.break?.length ? stopsOf(this.run, this.scenario.break) : undefined
	);
	readonly moment = $derived(
		this.run && new Moment(this.run, this.playback.step, this.playback.event)
	);

	/** The scenario with its position: what a link should hold. */
	get snapshot(): Scenario {
		return { ...this.scenario, step: this.playback.step, event: this.playback.event };
	}

	get isPaused(): boolean {
		return this.wasPaused(0);
	}

	get predictMode(): Display['predict'] {
		return this.scenario.predict ?? 'no';
	}

	override confine(range: Stretch): void {
		super.confine(range);
		this.predict.start(this.playback.step);
	}

	/** Shows a whole new scenario, on its own map or on the one given. Says whether that worked. */
	open({ step = 0, event, ...given }: Scenario, map?: SearchMap): Promise<boolean> {
		const scenario = withChoice(given, map);
		const request = { scenario, variants: [{}], map: map ?? this.knownMap(scenario) };
		return this.show(
			() => request,
			() => {
				this.playback.goTo(step, event);
				this.predict.follow(step);
			}
		);
	}

	/** Opens what `read` gives. If that is refused, opens the default and says what was wrong. */
	openOrDefault(read: () => Scenario, source: string): Promise<void> {
		const preface = `${source} could not be opened, so this is the default map.`;
		return this.openOr(
			() => this.open(read()),
			() => this.open({}),
			preface
		);
	}

	/** Changes some options. */
	change(patch: Scenario): Promise<boolean> {
		const scenario = { ...this.wanted.scenario, ...patch };
		const map = this.knownMap(scenario);
		const startsOver = !map || ['from', 'to', 'algorithm'].some((name) => name in patch);
		return this.#showChanged(scenario, map, startsOver);
	}

	/** Swaps in an edited map, and keeps the options. */
	edit(map: SearchMap, patch: Scenario = {}): Promise<boolean> {
		const unnamed = { ...NO_CHOICE, size: undefined, seed: undefined };
		return this.#showChanged({ ...this.wanted.scenario, ...patch, ...unnamed }, map, false);
	}

	#showChanged(
		scenario: Scenario,
		map: SearchMap | undefined,
		startsOver: boolean
	): Promise<boolean> {
		const step = this.keptStep(startsOver) ?? this.playback.step;
		return this.show(
			() => ({ scenario, variants: [{}], map }),
			(isNew) => {
				if (isNew) this.playback.goTo(step);
				this.predict.follow(this.playback.step);
			}
		);
	}
}
