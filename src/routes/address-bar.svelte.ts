import { replaceState } from '$app/navigation';
import { onMount } from 'svelte';
import { on } from 'svelte/events';
import { OPENING_MAP } from '$lib/maps/built-in.ts';
import { AddressBar } from '$lib/ui/address-bar.ts';
import { searchedByCourse } from './course-links.ts';

type Pairs = [string, string][];

/** Only an address with no keys at all: in a link, no `map` has always meant the default map. */
export function orOpeningMap(pairs: Pairs): Pairs {
	return pairs.length > 0 ? pairs : searchedByCourse([['map', OPENING_MAP]]);
}

/**
 * Keeps a page's state in the address bar. `open` gets the fragment on arrival and whenever the
 * user changes it; `state` gives what to write, or nothing while there is nothing settled.
 */
export function syncAddressBar(
	open: (pairs: Pairs) => unknown,
	state: () => Pairs | undefined
): void {
	// eslint-disable-next-line svelte/no-navigation-without-resolve -- the route stays the same
	const bar = new AddressBar(globalThis.location, (fragment) => replaceState(fragment, {}));

	onMount(() => {
		open(bar.read());
		return () => bar.stop();
	});
	onMount(() => on(window, 'hashchange', () => open(bar.read())));
	// A link in the header takes its keys from the address, which must not lag behind the page.
	onMount(() =>
		on(window, 'click', ({ target }) => isLink(target) && bar.flush(), { capture: true })
	);
	$effect(() => bar.write(state()));
}

function isLink(target: EventTarget | null): boolean {
	return target instanceof Element && target.closest('a') !== null;
}
