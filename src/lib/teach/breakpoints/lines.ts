import type { Run } from '../../maps/run.ts';
import { Arcs } from '../../search/space.ts';
import { Fate } from '../../search/trace.ts';
import { arrivalOf, rivalsOf } from '../arrivals.ts';
import { eventsOf } from '../events.ts';
import { lineOf } from '../pseudocode.ts';
import type { LineId } from '../pseudocode.ts';

/** Says whether a step runs one of the run's own lines. Asking of every step takes linear time. */
export function lineTest(run: Run, id: LineId): (step: number) => boolean {
	const { length, status, meetings } = run.trace;
	if (id === 'start') return (step) => step === 0;
	if (id === 'end') {
		const isReached = status === 'exhausted' || (status === 'found' && meetings.length > 0);
		return (step) => isReached && step === length;
	}
	const test = ordinaryTest(run, id);
	// Only the last step can stop short at a goal, so that one alone is listed in full.
	const lastRunsIt = eventsOf(run, length).some((event) => lineOf(event) === id);
	return (step) => (step === length ? lastRunsIt : step > 0 && test(step));
}

function ordinaryTest(run: Run, id: LineId): (step: number) => boolean {
	const { trace, settings } = run;
	const isRestart = (step: number): boolean => trace.taken[step] === trace.sizeAfter[step - 1];
	const firstChild = (step: number): number => trace.sizeAfter[step - 1] + Number(isRestart(step));
	const arcs = new Arcs();
	switch (id) {
		case 'restart':
			return isRestart;
		case 'take':
		case 'close':
			return () => true;
		case 'goal':
			return () => settings.goalTest === 'expand';
		case 'look':
			return (step) => listMoves(run, step, arcs) > 0;
		case 'skip':
			return (step) => {
				let unblocked = 0;
				for (let move = listMoves(run, step, arcs) - 1; move >= 0; move--) {
					if (arcs.cost[move] !== Infinity) unblocked++;
				}
				return unblocked > trace.sizeAfter[step] - firstChild(step);
			};
		case 'drop': {
			const drops = new Uint8Array(trace.length + 2);
			for (let entry = 0; entry < trace.size; entry++) {
				if (trace.fate[entry] === Fate.Dropped) drops[trace.ended[entry]] = 1;
			}
			return (step) => drops[step] === 1;
		}
		case 'meet': {
			const steps = new Set(trace.meetings.map(({ step }) => step));
			return (step) => steps.has(step);
		}
		default: {
			const rivals = rivalsOf(run);
			return (step) => {
				for (let child = firstChild(step); child < trace.sizeAfter[step]; child++) {
					if (arrivalOf(run, rivals, child) === id) return true;
				}
				return false;
			};
		}
	}
}

/** Fills `arcs` with a step's moves and counts them. `movesFrom` would also sort them. */
function listMoves({ trace, space, algorithm, ancestry }: Run, step: number, arcs: Arcs): number {
	const entry = trace.taken[step];
	const isBackward = algorithm.strategy === 'bidirectional' && ancestry.isBackward(entry);
	arcs.count = 0;
	if (isBackward) space.predecessors(trace.node[entry], arcs);
	else space.neighbors(trace.node[entry], arcs, trace.g[entry]);
	return arcs.count;
}
