import type { SearchMap } from '../maps/model.ts';
import { MapAutosave } from '../storage/map-autosave.ts';
import { runnable } from './map-source.ts';
import { savedIds } from '../storage/map-store.ts';
import type { OwnMap } from '../storage/map-store.ts';
import type { Scenario } from './scenario.ts';
import type { Session } from './session.svelte.ts';

/** Shared, since presenting or a change of part makes a new `SessionAutosave` while a write waits. */
const autosaves = new WeakMap<SearchMap, MapAutosave>();

/** Saves the maps that are opened in a debugger, and the grids that are drawn on there. */
export class SessionAutosave {
	autosave = $state.raw(new MapAutosave());

	async open(session: Session, options: Scenario, map: OwnMap, text?: string): Promise<void> {
		this.#use(new MapAutosave(), map).keepOpened(map, text);
		await session.open(runnable(map, options), map);
	}

	/** Saves each stroke on the session's grid. Gives a way to stop. */
	follow(session: Session): () => void {
		let before = session.map;
		return session.onChange(() => {
			const [{ map, scenario }, from] = [session, before];
			before = map;
			if (map === from || map?.kind !== 'grid' || from?.kind !== 'grid') return;
			// A grid that no link names and no store has can only have been drawn just now.
			if ((scenario.map ?? scenario.data) === undefined && !savedIds.has(map))
				this.#drew(map, from);
		});
	}

	/** Saves a drawn-on grid in place of the one that it was made from, if that was saved. */
	#drew(map: OwnMap, before: OwnMap): void {
		let autosave = autosaves.get(before);
		if (!autosave) (autosave = new MapAutosave()).adopt(before);
		this.#use(autosave, map).keepEdited(map);
	}

	#use(autosave: MapAutosave, map: OwnMap): MapAutosave {
		autosaves.set(map, (this.autosave = autosave));
		return autosave;
	}
}
