import { ALGORITHMS } from '../../search/algorithms.ts';
import type { AlgorithmName } from '../../search/algorithms.ts';
import { usesHeuristic } from '../../search/search.ts';
import { resolveSettings } from '../../search/settings.ts';
import type { Binding, Case, Task } from '../protocol.ts';
import { hasRoute, isConsistent } from '../tasks.ts';
import { wrongAnswer } from './answers.ts';
import type { Meaning, Promised } from './answers.ts';
import { follow, rulesOf } from './follow.ts';
import type { Followed, Habit, Rule, WrongStep } from './follow.ts';
import { MOVEMENTS, goesDiagonally, moving, withEachH } from './grids.ts';
import type { Movement } from './grids.ts';
import { meaningsIn } from './meanings.ts';

/** What a program is held to. */
export interface Standard {
	algorithm: AlgorithmName;
	movement: Movement;
	meanings: Meaning[];
	seesSteps: boolean;
}

/** The algorithms that a program could be. It is taken for an unlikely one only if it fits exactly. */
export interface Candidates {
	likely: AlgorithmName[];
	others: AlgorithmName[];
}

/** The worst first. */
export const FAULTS = ['answer', 'crashed', 'endless', 'step'] as const;

export interface Examined extends Case {
	fault?: (typeof FAULTS)[number];
	wrongStep?: WrongStep;
	/** A step that is wrong, unless it left out a node on purpose. */
	suspectStep?: WrongStep;
	wrongAnswer?: string;
	/** The rule that it kept to for longest. */
	rule?: Rule;
	habits: Set<Habit>;
}

export function promisedBy(name: AlgorithmName, task: Task, movement: Movement): Promised {
	const algorithm = ALGORITHMS[name];
	const isCheapest =
		algorithm.findsCheapest(resolveSettings({ algorithm: name })) &&
		(!usesHeuristic(algorithm) || isConsistent(task));
	return {
		least: isCheapest ? 'cost' : algorithm.findsFewestEdges && 'edges',
		mayMissRoute: algorithm.mayMissRoute,
		slack: movement.isEven ? 0 : 0.011
	};
}

/** Judges one run. `isExact` says that every node taken was seen, the goal too. */
export function examine(standard: Standard, seen: Case, isExact = false): Examined {
	const { observation } = seen;
	const { ending } = observation;
	const task = moving(seen.task, standard.movement);
	const finding: Examined = { task, observation, habits: new Set() };
	if (ending.kind === 'limit') return { ...finding, fault: 'endless' };
	const isRefusal = ending.kind === 'raised' && (!hasRoute(task) || task.start === task.goal);
	if (ending.kind !== 'returned' && !isRefusal) return { ...finding, fault: 'crashed' };

	const hasNegativeCost = task.arcs.some((arcs) => arcs.some(([, cost]) => cost < 0));
	const promised = promisedBy(standard.algorithm, task, standard.movement);
	if (!hasNegativeCost) finding.wrongAnswer = wrongAnswer(standard.meanings, finding, promised);
	const followed = followAny(standard, finding, false);
	const exact = isExact ? followAny(standard, finding, true) : followed;
	const told = followed.wrong ? exact : followed;
	Object.assign(finding, { habits: followed.habits, rule: told.rule, task: told.task });
	// On a grid, its h and the cost of its diagonals are its own, so a step alone proves nothing.
	const algorithm = ALGORITHMS[standard.algorithm];
	const isOwnMeasure =
		usesHeuristic(algorithm) || !(standard.movement.isEven || algorithm.ignoresCosts);
	const isProven = !(task.grid && isOwnMeasure) || finding.wrongAnswer;
	if (isProven) Object.assign(finding, { wrongStep: told.wrong, suspectStep: exact.wrong });
	else if (told.wrong) finding.rule = undefined;
	return { ...finding, fault: finding.wrongAnswer ? 'answer' : finding.wrongStep && 'step' };
}

function followAny(
	{ algorithm: name, seesSteps }: Standard,
	{ task, observation }: Case,
	isExact: boolean
): Followed & { task: Task; rule?: Rule } {
	const algorithm = ALGORITHMS[name];
	let best: ReturnType<typeof followAny> = { task, habits: new Set() };
	for (const reading of task.grid && usesHeuristic(algorithm) ? withEachH(task) : [task]) {
		for (const rule of seesSteps ? rulesOf(algorithm) : []) {
			const followed = {
				...follow(reading, observation.order, rule, isExact),
				rule,
				task: reading
			};
			if (!followed.wrong) return followed;
			if (followed.wrong.step > (best.wrong?.step ?? 0)) best = followed;
		}
	}
	return best;
}

/** Of the algorithms that it could be, and the ways to move on a grid, those that it fits best. */
export function standardFor(
	binding: Binding,
	{ likely, others: unlikely }: Candidates,
	easy: Case[],
	others: Case[]
): Standard {
	const all = [...easy, ...others];
	const movements = binding.takesGrid ? MOVEMENTS : MOVEMENTS.slice(0, 1);
	const isDiagonal = binding.takesGrid && all.some(goesDiagonally);
	let best: { standard: Standard; score: number } | undefined;
	for (const algorithm of [...likely, ...unlikely]) {
		for (const movement of movements) {
			const cases = easy.map((it) => ({ ...it, task: moving(it.task, movement) }));
			const promised = cases[0] && promisedBy(algorithm, cases[0].task, movement);
			const meanings = promised ? meaningsIn(cases, promised, binding) : [];
			const standard = { algorithm, movement, meanings, seesSteps: binding.steps !== 'none' };
			const findings = all.map((it) => examine(standard, it));
			const misses = findings.filter((it) => it.wrongAnswer || it.wrongStep).length;
			const misfits = findings.filter((it) => !it.rule || it.wrongStep).length;
			const lack = meanings.length > 0 ? 0 : all.length / 4;
			// Moves other than those that were seen have to explain much more.
			const score = (misses + misfits + lack) * (isDiagonal === (movement.moves === '8') ? 1 : 3);
			if (likely.includes(algorithm) && (!best || score < best.score)) best = { standard, score };
			if (misses + misfits === 0 && (score === 0 || !binding.takesGrid)) return standard;
		}
	}
	return best!.standard;
}
