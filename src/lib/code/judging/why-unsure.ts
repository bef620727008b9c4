import { ALGORITHMS } from '../../search/algorithms.ts';
import { usesHeuristic } from '../../search/search.ts';
import type { Program } from '../types.ts';
import type { Examined } from './standard.ts';

/** On a map up to this size, no right search is slow enough to be stopped. */
export const SMALL = 24;

/**
 * Why a failure may come from how the program was called, or from what it was taken for, as a
 * clause. `generated` holds the runs on generated graphs.
 */
export function whyUnsure(
	fault: Examined,
	generated: Examined[],
	program: Program,
	hasCause: boolean
): string | undefined {
	const { ending, missing } = fault.observation;
	const error = 'error' in ending ? ending.error : '';
	const failed = generated.filter((it) => it.fault);
	const isOwnGraph = fault.task.keyless !== undefined;

	if (missing && failed.length * 2 > generated.length)
		return `it calls ${missing}, which is not available here`;
	if (/^(EOF|FileNotFound)Error$/.test(error)) return 'it reads input that is not available here';
	const isOwnCrash = error !== '' && program.ownCall?.answer.fault?.line === ending.line;
	if (isOwnCrash) return undefined;
	const neverSteps = generated.every(({ observation }) => observation.order.length === 0);
	if (
		fault.fault === 'crashed' &&
		neverSteps &&
		program.binding.steps === 'none' &&
		generated.every((it) => it.fault || it.task.start === it.task.goal)
	)
		return 'it fails before its first step, so it may need to be called in another way';
	if (program.binding.doubt) return program.binding.doubt;
	if (fault.fault === 'answer' || fault.fault === 'step')
		return whyMisjudged(fault, failed, program, hasCause);
	if (failed.length > 0) return undefined;
	if (fault.fault === 'endless' && fault.task.names.length > SMALL) {
		return 'it ends on every small graph, so here it may only be slow';
	}
	if (!isOwnGraph && /^(Key|Index)Error$/.test(error)) {
		return 'it is right on every small graph, so it may have no room for this one, or for its names';
	}
	return undefined;
}

export function lacksH({ binding, guess }: Program): boolean {
	const needsH =
		usesHeuristic(ALGORITHMS[guess.algorithm]) || /best_?first/i.test(binding.function);
	return needsH && !binding.takesH && !binding.takesGrid;
}

function whyMisjudged(
	{ wrongStep, observation }: Examined,
	failed: Examined[],
	program: Program,
	hasCause: boolean
): string | undefined {
	const { binding, guess, isAlgorithmKnown } = program;
	const algorithm = ALGORITHMS[guess.algorithm];
	if (lacksH(program)) return 'no way was found to give it h';
	if (failed.some((it) => it.wrongAnswer)) return undefined;
	if (!isAlgorithmKnown && !hasCause) {
		return `its name does not say which search it is, and it was only taken for ${algorithm.name}`;
	}
	const isJump = wrongStep && !wrongStep.taken && wrongStep.step <= observation.order.length;
	return isJump && !binding.takesGrid
		? 'it seems to jump to a node, so some of its steps may not have been seen'
		: undefined;
}
