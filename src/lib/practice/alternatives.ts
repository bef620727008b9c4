import { kebab } from '../base/option.ts';
import { Refusal, listed } from '../base/refusal.ts';
import { prepareRun } from '../maps/run.ts';
import type { EngineRun, Run } from '../maps/run.ts';
import type { TripSpace } from '../maps/trip-space.ts';
import { EngineRecording } from '../record/engine-recording.ts';
import { ALGORITHMS } from '../search/algorithms.ts';
import { isUsed, needsHeuristic, resolveSettings } from '../search/settings.ts';
import type { Settings } from '../search/settings.ts';
import { estimateIn } from '../search/space.ts';
import type { Answer } from './answer/answer.ts';
import { attempt, givesAnswer, markingFor } from './attempt.ts';
import type { Marking } from './attempt.ts';
import type { Leeway } from './options.ts';

type Choices = Omit<Settings, keyof Leeway> & Leeway;
export type Changes = Partial<Choices>;

/** Each convention's values, as a sentence has them after "if". The likeliest come first. */
const CONVENTIONS = {
	listGoal: { yes: 'the goal is listed too', no: 'the goal is left out of the order' },
	ties: {
		'low-h': 'ties go to the lower h',
		fifo: 'ties go to the older entry',
		lifo: 'ties go to the newer entry',
		name: 'ties go by name',
		path: 'ties go by the names along the whole path',
		any: 'ties may go either way'
	},
	neighbors: {
		listed: 'neighbours go in the order listed',
		name: 'neighbours go by name',
		reverse: 'the neighbour listed last goes first',
		'reverse-name': 'neighbours go by name from Z to A',
		'low-h': 'the neighbour with the least h goes first',
		'low-h-name': 'the neighbour with the least h goes first, and equals go by name',
		any: 'neighbours may go in any order'
	},
	duplicates: {
		update: 'each node has one entry at a time',
		keep: 'every path is queued and stale ones are dropped later',
		acyclic: 'there is no closed set and only cycles are avoided',
		tree: 'nothing checks for repeated nodes',
		first: 'a node is queued only the first time that it is reached'
	},
	reopen: { yes: 'a closed node can be reopened', no: 'a closed node is never reopened' },
	goalTest: {
		expand: 'the search ends only when it takes the goal',
		generate: 'the search ends as soon as it generates the goal'
	},
	restart: {
		no: 'the search does not start again',
		yes: 'the search starts again from each node that it has not reached'
	}
} satisfies { [Name in keyof Choices]?: Record<Choices[Name], string> };

/** Settings under which an answer would be right. */
export interface Alternative {
	changes: Changes;
	/** The same as a link or `--with` has it: "ties=fifo reopen=no". */
	text: string;
	sentence: string;
}

/** Hundreds of conventions are tried, so each gets little second-guessing, and all share a budget. */
const SPARE_STEPS = 300;
const MOST_STEPS = 3_000_000;

/** For one of many searches that are tried beside `run`. */
export function sparing(run: Run, marking: Marking): Marking {
	return { ...marking, spareSteps: SPARE_STEPS, mostSteps: 4 * run.length + 20 };
}

/** Whether h is 0 wherever the search has been, so that nothing can be put down to it. */
export function hasNoEstimates({ trace, space }: Run): boolean {
	return trace.node.subarray(0, trace.size).every((node) => estimateIn(space, node) === 0);
}

type Pairs = [name: keyof Choices, value: string][];

/** Other conventions, then other algorithms, that make the whole answer right. Fewest changes first. */
export function alternativesFor(
	space: TripSpace,
	run: Run,
	answer: Answer,
	leeway: Leeway,
	doubted?: Answer
): Alternative[] {
	const current: Choices = { ...run.settings, ...leeway };
	let budget = MOST_STEPS;
	const fits = (changes: Changes): boolean => {
		budget -= answer.steps?.length ?? run.length * answer.series.length;
		try {
			const other = runWith(space, run.settings, changes);
			if (!other) return false;
			const marking = markingFor({ ...current, ...changes }, other.settings);
			const tried = attempt(other, answer, sparing(run, marking));
			if (!tried.run.trace.status || !givesAnswer(tried, doubted)) return false;
			// With no h, a rule that goes by it fits only by chance.
			const bringsH = changes.algorithm
				? other.usesHeuristic
				: other.ordersNeighborsByH && changes.neighbors;
			return !(bringsH && hasNoEstimates(tried.run));
		} catch (error) {
			// The map rules it out, say by a negative cost.
			if (error instanceof Refusal) return false;
			throw error;
		}
	};
	// Where there are ties, neighbours only settle them. What no tie order fits is not worth varying.
	const hasTies = isUsed('ties', run.settings);
	const hopes = new Map<string, boolean>();
	const hasHope = (pairs: Pairs): boolean => {
		if (!hasTies) return true;
		const rest = pairs.filter(([name]) => name !== 'ties' && name !== 'neighbors');
		const key = rest.join();
		if (!hopes.has(key)) hopes.set(key, fits({ ...Object.fromEntries(rest), ties: 'any' }));
		return hopes.get(key)!;
	};

	const hasGoal = (answer.steps ?? []).some(({ place }) => run.space.goalPlaces.includes(place));
	const working: Pairs[] = [];
	for (const pairs of candidates(current, answer.steps && hasGoal, run.hasGoal)) {
		if (pairs.length > 1 && (budget < 0 || !answer.steps || !hasHope(pairs))) continue;
		const changes = Object.fromEntries(pairs) as Changes;
		const covers = (fewer: Pairs): boolean =>
			fewer.every(([name, value]) =>
				[value, 'any', FINER[value]].some((it) => it && it === changes[name])
			);
		if (!working.some(covers) && fits(changes)) working.push(pairs);
	}
	return working.map((pairs) => {
		const changes = Object.fromEntries(pairs) as Changes;
		const text = pairs.map(([name, value]) => `${kebab(name)}=${value}`).join(' ');
		return { changes, text, sentence: sentenceFor(pairs, changes, answer) };
	});
}

/** Few courses have these, so of two equal sets of changes, one without them comes first. */
const RARE: Changes = { duplicates: 'first', neighbors: 'low-h' };
const distanceOf = (pairs: Pairs): number =>
	pairs.length +
	Number(pairs.some(([name, value]) => RARE[name] === value)) / 2 +
	2 * Number(pairs.some(([name, value]) => name === 'neighbors' && value === 'any'));
/** A rule that differs from another only in its last resort. It is tried alone, and only if that fails. */
const FINER: Record<string, string | undefined> = { name: 'path', 'low-h': 'low-h-name' };

/** `listsGoal` is undefined for an answer with no order. */
function candidates(current: Choices, listsGoal: boolean | undefined, hasGoal: boolean): Pairs[] {
	const { uses } = ALGORITHMS[current.algorithm];
	let all: Pairs[] = [[]];
	const singles: Pairs[] = [];
	for (const name of Object.keys(CONVENTIONS) as (keyof typeof CONVENTIONS)[]) {
		if (current[name] === 'any' || (name === 'restart' && hasGoal)) continue;
		if (name !== 'listGoal' && name !== 'neighbors' && !uses.includes(name)) continue;
		if (name === 'listGoal' && listsGoal !== (current.listGoal === 'no')) continue;
		const values = Object.keys(CONVENTIONS[name]).filter(
			(value) =>
				value !== current[name] &&
				!(name === 'neighbors' && value === 'any' && uses.includes('ties'))
		);
		const alone = values.filter((value) => Object.values(FINER).includes(value));
		singles.push(...alone.map((value): Pairs => [[name, value]]));
		all = all.concat(
			values
				.filter((it) => !alone.includes(it))
				.flatMap((value) => all.map((pairs): Pairs => [...pairs, [name, value]]))
		);
	}
	// One that only reports more than another takes the same steps.
	const algorithms = Object.entries(ALGORITHMS).filter(
		([name, it], at, all) =>
			name !== current.algorithm && all.findIndex(([, other]) => other.policy === it.policy) === at
	);
	return [
		...all.slice(1).sort((a, b) => distanceOf(a) - distanceOf(b)),
		...singles,
		...algorithms.map(([name]): Pairs => [['algorithm', name]])
	];
}

/** A fresh run, unless one of the changes would be ignored. */
function runWith(space: TripSpace, settings: Settings, changes: Changes): EngineRun | undefined {
	const fixed = Object.entries(changes).filter(([, value]) => value !== 'any');
	const changed = resolveSettings({ ...settings, ...Object.fromEntries(fixed) });
	const names = (Object.keys(changes) as (keyof Choices)[]).filter((name) => name !== 'listGoal');
	const isIgnored = (name: keyof Settings): boolean =>
		!isUsed(name, changed) || (changes[name] !== 'any' && changed[name] !== changes[name]);
	if (names.some(isIgnored)) return undefined;
	if (!changes.algorithm && needsHeuristic(changed) === needsHeuristic(settings))
		return new EngineRecording(space, changed);
	return prepareRun(space.world.map, { ...space.trip, ...changed });
}

function sentenceFor(pairs: Pairs, { algorithm }: Changes, { steps }: Answer): string {
	if (algorithm)
		return `It is the ${steps ? 'order' : 'answer'} of another algorithm, ${ALGORITHMS[algorithm].title}.`;
	const wording: Record<string, Record<string, string>> = CONVENTIONS;
	return `The answer is right if ${listed(pairs.map(([name, value]) => wording[name][value]))}.`;
}
