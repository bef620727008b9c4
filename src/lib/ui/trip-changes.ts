import type { Setup } from '../playback/setup.ts';

/** Sets the goals. A table made for other goals gives way to the default heuristic. */
export async function setGoals(
	session: Setup,
	to: string[],
	from = session.scenario.from
): Promise<boolean> {
	if (await session.change({ from, to })) return true;
	return (
		session.scenario.heuristic === 'table' && session.change({ from, to, heuristic: undefined })
	);
}

/** What carries over to another map: the algorithm, its conventions, and whether to predict. */
export function conventionsOf({ scenario }: Setup): Setup['scenario'] {
	const { algorithm, weight, ties, neighbors, duplicates, reopen, goalTest } = scenario;
	return {
		algorithm,
		weight,
		ties,
		neighbors,
		duplicates,
		reopen,
		goalTest,
		predict: scenario.predict
	};
}
