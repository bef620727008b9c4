import type { EngineRun, Run } from '../../maps/run.ts';
import { Fate } from '../../search/trace.ts';
import { lineOf, ranToTheEnd } from '../pseudocode.ts';
import type { LineId } from '../pseudocode.ts';

type StepTest = (step: number) => boolean;

const THROWN_OUT: Partial<Record<LineId, Fate>> = { drop: Fate.Dropped, discard: Fate.Discarded };

/** Says whether a step runs one of the run's own lines. */
export function lineTest(run: Run, id: LineId): StepTest {
	if (id === 'start') return (step) => step === 0;
	if (id === 'end') return (step) => step === run.length && ranToTheEnd(run);
	const listsIt: StepTest = (step) => run.events(step).some((event) => lineOf(event) === id);
	if (run.source !== 'engine') return listsIt;

	// Listing the events of a million steps takes seconds, so only those that may stop short are listed.
	const { trace, space } = run;
	const isWhole: StepTest = (step) =>
		step > 0 &&
		step < run.length &&
		run.bestAfter(step) === run.bestAfter(step - 1) &&
		!space.isGoal(trace.node[trace.taken[step]]);
	const inWholeStep = wholeStepTest(run as EngineRun, id, listsIt);
	return (step) => (isWhole(step) ? inWholeStep(step) : listsIt(step));
}

/** The same, read from the trace, for a step that looked at every neighbour. */
function wholeStepTest(run: EngineRun, id: LineId, listsIt: StepTest): StepTest {
	const { trace } = run;
	const { taken, sizeAfter } = trace;
	const isRestart: StepTest = (step) => taken[step] === sizeAfter[step - 1];
	const firstChild = (step: number): number => sizeAfter[step - 1] + Number(isRestart(step));
	switch (id) {
		case 'restart':
			return isRestart;
		case 'drop':
		case 'discard': {
			const steps = new Set(trace.ended.filter((_, entry) => trace.fate[entry] === THROWN_OUT[id]));
			return (step) => steps.has(step);
		}
		case 'look':
			return (step) => run.movesFrom(taken[step]).count > 0;
		case 'skip':
			return (step) => {
				const { cost, count } = run.movesFrom(taken[step]);
				let judged = 0;
				for (let move = 0; move < count; move++) judged += Number(cost[move] !== Infinity);
				return judged > sizeAfter[step] - firstChild(step);
			};
		case 'push':
		case 'update':
		case 'reopen':
		case 'cut':
			return (step) => {
				for (let child = firstChild(step); child < sizeAfter[step]; child++)
					if (run.whyMade(child, step).kind === id) return true;
				return false;
			};
		default: {
			// Every whole step runs such a line, or none does.
			let isRun: boolean | undefined;
			return (step) => (isRun ??= listsIt(step));
		}
	}
}
