import { goto } from '$app/navigation';
import { resolve } from '$app/paths';
import { choiceFor, runnable } from '$lib/session/map-source.ts';
import type { OwnMap } from '$lib/storage/map-store.ts';
import { scenarioPairs, toFragment } from '$lib/session/scenario.ts';
import type { Scenario } from '$lib/session/scenario.ts';
import { Refusal } from '$lib/base/refusal.ts';
import { underCourse } from '$lib/ui/setup/course.svelte.ts';

/** Leaves this page for the debugger, with the map in the link if it fits. */
export async function toDebugger(map: OwnMap, options: Scenario = underCourse({})): Promise<void> {
	const choice = await choiceFor(map);
	if ((choice.data ?? choice.saved) === undefined) {
		throw new Refusal(
			'The map is too big for a link and could not be saved. Drop its file on the debugger instead.'
		);
	}
	const pairs = scenarioPairs({ ...runnable(map, options), ...choice });
	// eslint-disable-next-line svelte/no-navigation-without-resolve -- only a fragment is added
	await goto(`${resolve('/')}#${toFragment(pairs)}`);
}
