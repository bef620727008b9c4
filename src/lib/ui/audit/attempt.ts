import type { Scenario } from '../../playback/scenario.ts';
import type { Setup } from '../../playback/setup.ts';

/** Makes a change. If it is refused, gives the reason for showing in place of the usual notice. */
export async function attempt(session: Setup, patch: Scenario): Promise<string | undefined> {
	if (await session.change(patch)) return undefined;
	const fault = session.notice;
	session.notice = undefined;
	return fault;
}
