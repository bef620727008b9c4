import type { SearchMap } from '../maps/model.ts';
import { MapAutosave } from '../storage/map-autosave.ts';
import { runnable } from './map-source.ts';
import type { OwnMap } from '../storage/map-store.ts';
import type { Scenario } from './scenario.ts';
import type { Session } from './session.svelte.ts';

/** Saves the maps that are opened in a debugger, and the grids that are drawn on there. */
export class SessionAutosave {
	autosave = $state.raw(new MapAutosave());
	#autosaves = new WeakMap<SearchMap, MapAutosave>();

	async open(session: Session, options: Scenario, map: OwnMap, text?: string): Promise<void> {
		this.#use(new MapAutosave(), map).keepOpened(map, text);
		await session.open(runnable(map, options), map);
	}

	/** Saves a drawn-on grid in place of the one that it was made from, if that was saved. */
	drew(map: OwnMap, before: OwnMap): Promise<string | undefined> {
		let autosave = this.#autosaves.get(before);
		if (!autosave) (autosave = new MapAutosave()).adopt(before);
		return this.#use(autosave, map).keepEdited(map);
	}

	#use(autosave: MapAutosave, map: OwnMap): MapAutosave {
		this.#autosaves.set(map, (this.autosave = autosave));
		return autosave;
	}
}
