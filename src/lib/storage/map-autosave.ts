import { Autosave } from './autosave.svelte.ts';
import { findSaved, mapContent, maps, savedIds } from './map-store.ts';
import type { MapDetails, OwnMap, SavedMap, TypedText } from './map-store.ts';

/** A stroke on a grid makes many large maps, and only the last is worth writing. */
const STROKE_PAUSE_MS = 200;

/** Keeps one map in "My maps". */
export class MapAutosave extends Autosave<MapDetails> {
	constructor(saved?: SavedMap) {
		super(maps, saved);
	}

	/** Carries on with the saved map that is just like this one, if there is one. */
	adopt(map: OwnMap, text?: string): Promise<unknown> {
		const find = async (): Promise<unknown> =>
			(this.saved ??= await findSaved(mapContent(map, text)));
		// If storage is blocked, the first write will say so.
		return (this.settled = this.settled.then(find).catch(() => {}));
	}

	/** Stores a file that was opened, unless it was opened before. Resolves to its id. */
	keepOpened(map: OwnMap, text?: string): Promise<string | undefined> {
		const id = this.adopt(map, text).then(() =>
			this.saved || this.unsaved ? this.id : this.keep(mapContent(map, text), 0)
		);
		savedIds.set(map, id);
		return id;
	}

	keepEdited(map: OwnMap, typed?: TypedText): Promise<string | undefined> {
		const pause = map.kind === 'grid' ? STROKE_PAUSE_MS : undefined;
		const id = this.keep(mapContent(map, undefined, typed), pause);
		savedIds.set(map, id);
		return id;
	}
}
