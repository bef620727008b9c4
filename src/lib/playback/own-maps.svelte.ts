import type { SearchMap } from '../maps/model.ts';
import { Keeper } from './keeper.svelte.ts';
import { runnable } from './map-source.ts';
import type { OwnMap } from './saved-maps.ts';
import type { Scenario } from './scenario.ts';
import type { Session } from './session.svelte.ts';

/** Saves the maps that are opened in a debugger, and the grids that are drawn on there. */
export class OwnMaps {
	keeper = $state.raw(new Keeper());
	#keepers = new WeakMap<SearchMap, Keeper>();

	async open(session: Session, options: Scenario, map: OwnMap, text?: string): Promise<void> {
		this.#keep(new Keeper(), map, text);
		await session.open(runnable(map, options), map);
	}

	/** Saves a drawn-on grid in place of the one that it was made from, if that was saved. */
	drew(map: OwnMap, before: OwnMap): Promise<string | undefined> {
		let keeper = this.#keepers.get(before);
		if (!keeper) (keeper = new Keeper()).adopt(before);
		return this.#keep(keeper, map);
	}

	#keep(keeper: Keeper, map: OwnMap, text?: string): Promise<string | undefined> {
		this.#keepers.set(map, (this.keeper = keeper));
		return keeper.keep(map, text);
	}
}
