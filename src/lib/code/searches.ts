import { Refusal } from '../base/refusal.ts';
import type { SearchMap } from '../maps/model.ts';
import type { Trip } from '../maps/trip.ts';
import type { AlgorithmName } from '../search/algorithms.ts';
import { judge, openProgram, watch } from './debug.ts';
import { notJudged, verdictFrom } from './findings.ts';
import { algorithmNamed } from './guess.ts';
import type { Runner } from './runner.ts';
import type { Choices, OwnProgram, Program, Unbound, Verdict, WatchedOnMap } from './types.ts';

/** What came of one search. One that never ran, and could not be called, has only a verdict. */
export interface Report {
	function: string;
	algorithm?: AlgorithmName;
	verdict: Verdict;
	program?: Program | OwnProgram;
	watched?: WatchedOnMap;
}

/** A report on every search in the file, in its order, or on the one that was chosen. */
export async function debugAll(
	runner: Runner,
	source: string,
	choices: Choices = {},
	map?: SearchMap,
	trip?: Partial<Trip>
): Promise<Report[] | Unbound> {
	const asked = { ...choices, needsMap: map !== undefined };
	const first = await openProgram(runner, source, asked);
	if (first.kind === 'unbound') return first;
	const { searches, function: firstName } = first.guess;
	// Roles are of one function's parameters.
	const isAlone = choices.function || Object.keys(choices.roles ?? {}).length > 0;
	const reports: Report[] = [];
	const refusals: Refusal[] = [];
	for (const name of isAlone || !searches.includes(firstName) ? [firstName] : searches) {
		try {
			const program =
				name === firstName
					? first
					: await openProgram(runner, source, { ...asked, function: name });
			if (program.kind === 'unbound') {
				reports.push(
					unjudged(name, 'It did not run on the file’s own data, and no way was found to call it.')
				);
				continue;
			}
			const watched = await watch(runner, program, map, trip);
			const verdict = await judge(runner, program, watched);
			reports.push({
				function: name,
				algorithm: program.guess.algorithm,
				verdict,
				program,
				watched
			});
		} catch (error) {
			if (!(error instanceof Refusal)) throw error;
			refusals.push(error);
			reports.push(unjudged(name, error.message));
		}
	}
	if (!reports.some(({ watched }) => watched)) throw refusals[0];
	return reports;
}

function unjudged(name: string, reason: string): Report {
	const none = notJudged(reason);
	const findings = { order: none, answer: none, best: none, others: none };
	const verdict = verdictFrom(findings, { judgedAs: '', other: 'graph', tried: 0, remarks: [] });
	return { function: name, algorithm: algorithmNamed(name), verdict };
}

/** The first that is at fault, or else the first that ran. */
export function leading(reports: Report[]): Required<Report> {
	const ran = reports.filter((it): it is Required<Report> => it.watched !== undefined);
	return ran.find(({ verdict }) => !/correct|unsure/.test(verdict.verdict)) ?? ran[0];
}
