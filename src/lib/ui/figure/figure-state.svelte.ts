import type { SearchMap } from '../../maps/model.ts';
import type { Comparison } from '../../session/comparison.svelte.ts';
import type { Playback } from '../../session/playback.svelte.ts';
import { Session } from '../../session/session.svelte.ts';
import { UiState } from '../ui-state.svelte.ts';
import type { Plan } from './options.ts';

/** A figure's runs, which follow its plan. */
export class FigureState {
	readonly source: Session | Comparison;
	readonly ui: UiState;
	/** A new object for each scenario that has been shown, though the playback is the same. */
	opened = $state.raw<{ playback: Playback }>();
	#asked?: { search: string; map?: SearchMap };

	constructor(source: Session | Comparison) {
		this.source = source;
		this.ui = new UiState(source);
	}

	/** While the search stays the same, the figure keeps its place. */
	async show(plan: Plan, map?: SearchMap): Promise<void> {
		const { source } = this;
		const { playback } = source;
		const { search, scenario, firstStep: first, lastStep: last = Infinity } = plan;
		if (first !== playback.range.first || last !== playback.range.last)
			source.confine({ first, last });
		if (search === this.#asked?.search && map === this.#asked.map) return;
		this.#asked = { search, map };
		const opening =
			source instanceof Session
				? source.open(scenario, map)
				: source.open(scenario, plan.with, map);
		if (await opening) this.opened = { playback };
	}
}
