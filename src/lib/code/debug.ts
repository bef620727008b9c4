import { Refusal, listed, quote } from '../base/refusal.ts';
import { loadMap } from '../maps/built-in.ts';
import type { GraphMap, GridMap, SearchMap } from '../maps/model.ts';
import { prepareRun } from '../maps/run.ts';
import type { Trip } from '../maps/trip.ts';
import { ALGORITHMS } from '../search/algorithms.ts';
import { counted } from '../teach/numbers.ts';
import { doubtful, notJudged, verdictFrom, wrong } from './findings.ts';
import {
	ROLES,
	algorithmMeant,
	algorithmNamed,
	algorithmsFor,
	guessOf,
	ownGuess,
	unbound
} from './guess.ts';
import { routeIn } from './judging/answers.ts';
import { sentence, whyEnded } from './judging/explain.ts';
import { moving } from './judging/grids.ts';
import { standardFor } from './judging/standard.ts';
import { isFrozen, runOn, sweep, trapsFor } from './judging/sweep.ts';
import { TELLING, easyTasks, trapOf } from './judging/traps.ts';
import { tryOut } from './judging/trial.ts';
import { verdictOn } from './judging/verdict.ts';
import { mend } from './mend.ts';
import { chosenCall, hasOwnCosts, judgeOwn } from './own/judge.ts';
import { ownMapOf, watchOwn } from './own/watch.ts';
import type { Detail, Ending } from './protocol.ts';
import { askAbout, whyFrozen } from './refusals.ts';
import type { Runner } from './runner.ts';
import { stepsOf, turnsOf } from './steps.ts';
import { mapOf, taskOn } from './tasks.ts';
import type {
	Choices,
	CodeEntry,
	OwnProgram,
	Program,
	Unbound,
	Verdict,
	Watched,
	WatchedOnMap
} from './types.ts';

export { CodeRefusal } from './refusals.ts';

/** Enough graphs to tell one search from another. */
const TELLING_TRAPS = 50;
const MOST_LINES = 5_000_000;

/** Runs the file, and finds a search in it: the one chosen, or else its first. */
export async function openProgram(
	runner: Runner,
	source: string,
	choices: Choices = {}
): Promise<Program | OwnProgram | Unbound> {
	const { notes } = mend(source);
	const { function: wanted, roles, input, needsMap } = choices;
	const stray = Object.values(roles ?? {}).find(
		(role) => !Object.hasOwn(ROLES, role) && !/^grid:/.test(role)
	);
	if (stray !== undefined) throw new Refusal(`There is no role called ${quote(stray)}.`);
	const found = await askAbout(runner, {
		job: 'open',
		source,
		function: wanted,
		roles,
		input,
		needsMap
	});
	const { binding, functions, searches, wantsInput, runs, ending } = found;
	const stopped = runs.length === 0 && whyEnded(ending);
	if (stopped) notes.push(`The file did not get as far as this search, as ${stopped}.`);
	const listing = { functions, searches, wantsInput, notes };
	if (wanted && !binding && runs.length === 0 && found.tried.length === 0) {
		const known = functions.length > 0 ? ` Choose from ${listed(functions, 'or')}.` : '';
		throw new Refusal(`The file has no function called ${quote(wanted)}.${known}`);
	}
	const claimed = choices.algorithm ?? algorithmNamed(found.function);
	const ownCall = chosenCall(runs, claimed, choices.algorithm !== undefined);
	const isApart = binding && ownCall && hasOwnCosts(ownCall, binding);
	if (isApart) binding.doubt ??= 'it works out costs of its own, which our graphs do not have';
	if (!binding || (isApart && !needsMap && !roles)) {
		if (!ownCall) return unbound(found);
		const guess = ownGuess(ownCall, listing);
		return { kind: 'own', source, input, guess, own: ownCall, claimed, runs: runs.length };
	}

	const isGiven = (key: string): boolean =>
		key in binding.roles || `global ${key}` in binding.roles;
	const [unused] =
		Object.entries(roles ?? {}).find(([key, role]) => role !== 'keep' && !isGiven(key)) ?? [];
	if (unused) throw new Refusal(`${binding.function} takes nothing called ${quote(unused)}.`);

	const own = found.own ?? undefined;
	const named = choices.algorithm ?? algorithmMeant(binding);
	const algorithms = named ? { likely: [named], others: [] } : algorithmsFor(binding);
	const isAlgorithmKnown = named !== undefined;
	const count = isAlgorithmKnown && !binding.takesGrid ? 0 : TELLING_TRAPS;
	const easy = await runOn(runner, { source, binding }, easyTasks(binding));
	const others = await sweep(runner, { source, binding }, [
		...(count > 0 && !binding.takesGrid ? [trapOf(TELLING, binding)] : []),
		...trapsFor(binding, own, algorithms.likely[0], count, !binding.takesGrid)
	]);
	const standard = standardFor(binding, algorithms, easy, others);
	const guess = guessOf(binding, listing, standard.algorithm);
	const ownMap = own && mapOf(own, 'The file’s own graph');
	return {
		kind: 'bound',
		source,
		guess,
		own,
		ownMap,
		binding,
		standard,
		isAlgorithmKnown,
		ownCall
	};
}

/** Runs it on a map, or else on the file's own graph, or else on a built-in map. */
export async function watch(
	runner: Runner,
	program: Program | OwnProgram,
	given?: SearchMap,
	trip: Partial<Trip> = {}
): Promise<WatchedOnMap> {
	if (program.kind === 'own')
		return watchedOwn(program, given !== undefined || !!trip.from || !!trip.to?.length);
	const { source, binding, standard, ownMap, own } = program;
	const chosen = given ?? (await homeMap(program));
	const map = suited(chosen, program);
	const { moves, corners } = standard.movement;
	const rules = { ...trip, ...(binding.takesGrid && { moves, corners }), changePenalty: 0 };
	const { task: plain, places } = taskOn(map, rules, binding);
	const task = {
		...moving(plain, standard.movement),
		keyless: chosen === ownMap ? own?.keyless : undefined
	};
	if (binding.takesGoal && task.goal === null && (chosen !== ownMap || binding.takesGrid)) {
		throw new Refusal(`${binding.function} needs a goal. Choose one.`);
	}
	const ends = {
		from: task.names[task.start],
		to: task.goal === null ? [] : [task.names[task.goal]]
	};
	const options = { ...rules, ...ends, algorithm: standard.algorithm };
	if (!ends.to.length || (!trip.heuristic && map.kind === 'graph' && !binding.takesH))
		delete options.heuristic;
	// It refuses what the algorithm cannot take, such as a negative cost.
	prepareRun(map, options);

	const lines = Math.min(MOST_LINES, 15_000 + 40 * places.length ** 2);
	const [observation] = await askAbout(runner, {
		job: 'run',
		source,
		binding,
		tasks: [task],
		lines,
		detail: true
	});
	const { ending, detail } = observation;
	const isDeep = ALGORITHMS[standard.algorithm].frontier === 'stack';
	const steps = stepsOf(detail!, ending, task, binding, isDeep);
	const order = steps.flatMap(({ taken }) => taken?.node ?? []);
	const seen = { task, places, observation: { ...observation, order, detail: undefined } };
	// In a plain queue, a depth that happens to be least is no priority.
	const hasPriorities = binding.isRanked || !ALGORITHMS[standard.algorithm].ignoresCosts;
	const placed = (entry: CodeEntry): CodeEntry => ({
		...entry,
		node: places[entry.node],
		priority: hasPriorities ? entry.priority : undefined
	});
	const notes = [
		...program.guess.notes,
		!given && !ownMap && `The file has no ${program.guess.takes} of its own, so it was given one.`,
		map.kind === 'graph' &&
			map.edges.line &&
			'It was given the stations and their edges. Changing lines is free.',
		map !== chosen && 'It was given only walls and free cells, so every free cell costs the same.',
		!binding.takesGoal &&
			trip.to?.length &&
			`${binding.function} takes no goal, so it searches the whole map.`,
		binding.naming === 'letter' &&
			'It was given names of one letter, since it does not get through a graph with longer ones.',
		own &&
			!own.keyless?.length &&
			binding.lacksKeys &&
			'Its own graph has a node with no key. In our call, every node has one.',
		binding.naming === 'row-column' &&
			'Cells are named x,y here, with the column first. So your (2, 5) is 5,2.'
	];
	return {
		...told(ending, detail!, notes),
		steps: steps.map((it) => ({
			...it,
			taken: it.taken && placed(it.taken),
			joined: it.joined.map(placed)
		})),
		map,
		options,
		isRanked: binding.isRanked,
		order: order.map((node) => places[node]),
		route: routeIn(standard.meanings, seen)?.map((node) => places[node]),
		seen
	};
}

function watchedOwn({ own, runs, guess }: OwnProgram, wasGivenTrip: boolean): WatchedOnMap {
	const { ending, detail, isCut } = own.run;
	const steps = counted(own.tree.steps.length, 'step');
	const notes = [
		...guess.notes,
		wasGivenTrip && `${guess.function} takes no graph of ours, so it ran on its own data.`,
		runs > 1 && `The file runs it more than once. This is run ${own.index + 1}.`,
		isCut && `Only its first ${steps} were followed.`
	];
	const lines =
		detail.isCut && `Only the first ${counted(detail.lines.length, 'line')} that it ran are shown.`;
	return watchOwn(own, told(ending, { ...detail, isCut: false }, [...notes, lines]));
}

/** The file's own graph or states, or else a copy of a sample. */
export async function homeMap(program: Program | OwnProgram): Promise<SearchMap> {
	if (program.kind === 'own') return ownMapOf(program.own);
	const { ownMap, binding } = program;
	if (ownMap) return ownMap;
	if (binding.takesGrid) return mapOf(easyTasks(binding).at(-1)!, 'A small maze');
	return { ...(await loadMap('romania-textbook')) };
}

function suited(map: SearchMap, { binding }: Program): GraphMap | GridMap {
	if (map.kind !== 'graph' && map.kind !== 'grid') {
		throw new Refusal(`${map.name} is made as the search goes. Choose a graph or a grid.`);
	}
	if (!binding.takesGrid) return map;
	if (map.kind === 'graph')
		throw new Refusal(
			`${binding.function} searches a grid, and ${map.name} is a graph. Choose a grid.`
		);
	return map.cells.some((cell) => cell > 1)
		? { ...map, cells: map.cells.map((cell) => Math.min(cell, 1)) }
		: map;
}

function told(ending: Ending, detail: Detail, notes: unknown[]): Omit<Watched, 'steps'> {
	const { returned, frontier, isCut, isOutputCut, lines } = detail;
	const flood = isOutputCut && 'It printed over a million characters. The rest were dropped.';
	const cut =
		isCut &&
		`Only the first ${counted(lines.length, 'line')} that it ran are shown, and its frontier may not be kept up after them.`;
	return {
		ending,
		outcome: sentence(
			whyEnded(ending) ?? (returned === null ? 'it ended' : `it returned ${returned}`)
		),
		frontier,
		notes: [...notes, cut, flood].filter((note) => typeof note === 'string')
	};
}

/** Runs a file as it stands, for when its search cannot be called. */
export async function watchAlone(runner: Runner, source: string, input?: string): Promise<Watched> {
	const { ending, detail, loops } = await askAbout(runner, { job: 'alone', source, input });
	return { ...told(ending, detail, []), steps: turnsOf(detail, loops) };
}

/** Judges the run that was watched, and tries the program on generated graphs. */
export async function judge(
	runner: Runner,
	program: Program | OwnProgram,
	watched: WatchedOnMap
): Promise<Verdict> {
	if (program.kind === 'own') return judgeOwn(runner, program);
	try {
		return await verdictOn(await tryOut(runner, program, watched), watched);
	} catch (error) {
		if (!isFrozen(error)) throw error;
		const explanation = `On a small generated ${program.guess.takes}, ${whyFrozen(error)}.`;
		const none = notJudged('Python had to be ended first.');
		const others =
			error.reason === 'time' ? wrong(explanation, { kind: 'endless' }) : doubtful(explanation);
		const other = program.binding.takesGrid ? 'grid' : 'graph';
		const findings = { order: none, answer: none, best: none, others };
		return verdictFrom(findings, { judgedAs: '', other, tried: 0, remarks: [] });
	}
}
