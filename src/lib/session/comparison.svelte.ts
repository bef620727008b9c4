import type { SearchMap } from '../maps/model.ts';
import { partsAt } from '../teach/compare/divergence.ts';
import { variantTitles } from '../teach/compare/titles.ts';
import { VARIANTS, parseVariant, printVariant } from '../teach/compare/variant.ts';
import type { Variant } from '../teach/compare/variant.ts';
import { Moment } from '../teach/moment.ts';
import { apportion, planPairs, readPlan, split, suited } from './comparison-plan.ts';
import type { ComparisonPlan } from './comparison-plan.ts';
import { withChoice } from './map-source.ts';
import { Playback } from './playback.svelte.ts';
import { RunSet } from './run-set.svelte.ts';
import type { Request } from './run-set.svelte.ts';
import type { Scenario } from './scenario.ts';

/** Two to four runs on one map and trip, and one position in them all. */
export class Comparison extends RunSet {
	readonly playback = new Playback({ length: () => this.length });
	readonly titles = $derived(variantTitles(this.runs));
	readonly partsAt = $derived(partsAt(this.runs));
	readonly ends = $derived(this.runs.map((run) => new Moment(run, Infinity)));
	/** A run that has ended stays at its end, and is not drawn again. */
	readonly moments = $derived.by(() => {
		const { step } = this.playback;
		return this.ends.map((end) => (step >= end.step ? end : new Moment(end.run, step)));
	});

	/** The whole state, position included. */
	get snapshot(): ComparisonPlan {
		const scenario = { ...this.scenario, step: this.playback.step };
		return { scenario, variants: this.variants.map(printVariant) };
	}

	/** What a link should hold, once there is something on show. */
	get pairs(): [string, string][] | undefined {
		return this.run && planPairs(this.snapshot);
	}

	/** One run alone at the current step, for the debugger. */
	scenarioOf(at: number): Scenario {
		return { ...this.scenario, ...this.variants[at], tab: undefined, step: this.moments[at].step };
	}

	isPaused(at: number): boolean {
		return this.wasPaused(at);
	}

	/**
	 * Shows a new comparison, on the scenario's own map or on the one given. Says whether that
	 * worked. With no variants, the runs on show carry over to the new map.
	 */
	open({ step, ...given }: Scenario, variants?: string[], map?: SearchMap): Promise<boolean> {
		const scenario = withChoice({ ...given, event: undefined }, map);
		const ground = map ?? this.knownMap(scenario);
		return this.#showAt(step ?? (variants ? 0 : this.keptStep(true)), () => {
			if (variants) {
				const [shared, parsed] = apportion({ scenario, variants });
				return { scenario: shared, variants: parsed, map: ground };
			}
			const [shared] = split({ tab: this.scenario.tab, ...scenario });
			const carried = this.wanted.variants.map((it) => split({ ...it, h: undefined })[1]);
			return { scenario: shared, variants: carried, map: ground, adapt: suited };
		});
	}

	/** Opens a link's keys. If they are refused, opens the default and says what was wrong. */
	openOrDefault(pairs: [string, string][], source: string): Promise<void> {
		const open = ({ scenario, variants }: ComparisonPlan): Promise<boolean> =>
			this.open(scenario, variants);
		const preface = `${source} could not be opened, so this is the default comparison.`;
		return this.openOr(
			() => open(readPlan(pairs)),
			() => open(readPlan([])),
			preface
		);
	}

	/** Changes options that the runs share. */
	change(patch: Scenario): Promise<boolean> {
		const [scenario] = split({ ...this.wanted.scenario, ...patch });
		const map = this.knownMap(scenario);
		const isNewTrip = !map || 'from' in patch || 'to' in patch;
		const request = { ...this.wanted, scenario, map, ...(isNewTrip && { adapt: suited }) };
		return this.#showAt(this.keptStep(isNewTrip), () => request);
	}

	changeRun(at: number, patch: Variant): Promise<boolean> {
		return this.#vary((all) => all.map((it, index) => (index === at ? { ...it, ...patch } : it)));
	}

	/** Swaps in other runs, ready to start. */
	replaceRuns(variants: string[]): Promise<boolean> {
		return this.#showAt(0, () => ({
			...this.wanted,
			variants: variants.map(parseVariant),
			adapt: suited
		}));
	}

	/** Adds a copy of the last run, for the user to change. */
	addRun(): Promise<boolean> {
		return this.#vary((all) => [...all, all.at(-1)!].slice(0, VARIANTS.most));
	}

	removeRun(at: number): Promise<boolean> {
		return this.#vary((all) => (all.length > VARIANTS.fewest ? all.toSpliced(at, 1) : all));
	}

	#vary(edit: (variants: Variant[]) => Variant[]): Promise<boolean> {
		const request = { ...this.wanted, variants: edit(this.wanted.variants) };
		return this.#showAt(this.keptStep(false), () => request);
	}

	#showAt(step: number | undefined, request: () => Request): Promise<boolean> {
		return this.show(request, () => step !== undefined && this.playback.goTo(step));
	}
}
