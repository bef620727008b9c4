import { beforeNavigate, replaceState } from '$app/navigation';
import { toFragment } from '$lib/session/scenario.ts';
import type { Autosave } from '$lib/storage/autosave.svelte.ts';
import { mayLeave } from '$lib/ui/documents/may-leave.ts';

/** Asks before a reload, a close or a link would lose work that is not saved. */
export function guardLeaving<Details>(current: () => Autosave<Details> | undefined): void {
	beforeNavigate(({ type, from, to, cancel }) => {
		const autosave = current();
		if (!autosave) return;
		// For a reload or a close, to cancel makes the browser ask.
		if (type === 'leave') return autosave.isAtRisk && cancel();
		// A page asks by itself before it opens another document.
		if (from?.route.id !== to?.route.id && !mayLeave(autosave)) cancel();
	});
}

/** The address is rewritten after a pause. A new document cannot wait, since a reload must find it. */
export function addressAtOnce(
	id: () => string | undefined,
	state: () => [string, string][] | undefined
): void {
	const current = $derived(id());
	$effect(() => {
		if (current === undefined) return;
		queueMicrotask(() => {
			const pairs = state();
			// eslint-disable-next-line svelte/no-navigation-without-resolve -- the route stays the same
			if (pairs) replaceState(`#${toFragment(pairs)}`, {});
		});
	});
}
