import type { Autosave } from '../../storage/autosave.svelte.ts';

/** Asks the user first, if storage has refused their latest version. */
export function mayLeave<Details>({ isRefused, store }: Autosave<Details>): boolean {
	return !isRefused || confirm(`Your ${store.kind.noun} is not saved. Leave it anyway?`);
}
