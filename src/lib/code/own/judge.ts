import { Refusal } from '../../base/refusal.ts';
import { ALGORITHMS } from '../../search/algorithms.ts';
import type { AlgorithmName } from '../../search/algorithms.ts';
import { doubtful, notJudged, verdictFrom } from '../findings.ts';
import type { Findings, Judged } from '../findings.ts';
import { sentence, whyEnded } from '../judging/explain.ts';
import type { Binding } from '../protocol.ts';
import type { Runner } from '../runner.ts';
import type { OwnProgram, Verdict } from '../types.ts';
import { judgeAnswer } from './answer.ts';
import type { Assessed } from './best.ts';
import { judgeBeyond } from './beyond.ts';
import type { Beyond } from './beyond.ts';
import { judgeOrder } from './order.ts';
import type { ShownRun } from './protocol.ts';
import { Tree, whenTaken } from './tree.ts';

/** One of a search's runs on its own data, judged as far as that run alone allows. */
export interface OwnCall extends Assessed {
	run: ShownRun;
	/** Which of its runs this is. */
	index: number;
	answer: Judged;
}

/** The first run at fault, or else the longest that ended. */
export function chosenCall(
	runs: ShownRun[],
	claimed: AlgorithmName | undefined,
	isInsisted: boolean
): OwnCall | undefined {
	const calls = runs.map((run, index): OwnCall => {
		const tree = new Tree(run);
		const order = judgeOrder(tree, claimed, isInsisted);
		const { finding, route } = judgeAnswer(tree, order.g);
		return { run, index, tree, order, answer: finding, route };
	});
	const length = ({ route, tree }: OwnCall): number => (route ? tree.steps.length : 0);
	const faulty = calls.find(({ order, answer }) => order.finding.fault ?? answer.fault);
	return faulty ?? calls.sort((a, b) => length(b) - length(a))[0];
}

/** Whether it goes by costs that the graph or the grid which we would give it does not hold. */
export function hasOwnCosts({ tree, order }: OwnCall, { takesCosts, takesGrid }: Binding): boolean {
	const { g, finding } = order;
	const { priority } = ALGORITHMS[order.algorithm];
	if (priority !== 'g' && priority !== 'f') return false;
	if (takesCosts || finding.result !== 'right' || !g.isHeld || g.isUnit) return false;
	const costs = g.values.slice(1).map((it, at) => it - whenTaken(g, tree.parentOf(at + 1)));
	// A grid has one cost for a straight move, and one for a diagonal.
	return new Set(costs.map((it) => it.toFixed(6))).size > (takesGrid ? 2 : 1);
}

/** Our own calls of its functions may freeze Python. What its run showed still stands. */
function unexplored(error: unknown): Beyond {
	if (!(error instanceof Refusal)) throw error;
	const none = notJudged('Python had to be ended while its moves were explored.');
	return { best: none, others: none, tried: 0, remarks: [] };
}

export async function judgeOwn(runner: Runner, program: OwnProgram): Promise<Verdict> {
	const { source, input, own, claimed } = program;
	const { run, order } = own;
	const which = { source, input, function: run.function, run: own.index };
	const { best, others, tried, remarks } = await judgeBeyond(runner, which, own, claimed).catch(
		unexplored
	);
	const findings: Findings = { order: order.finding, answer: own.answer, best, others };
	const later = run.ending.kind === 'returned' && whyEnded(run.fileEnding);
	if (
		later &&
		run.fileEnding.kind === 'crashed' &&
		!findings.answer.fault &&
		!run.lacks &&
		!/^(EOF|FileNotFound)/.test(run.fileEnding.error)
	) {
		findings.answer = doubtful(`${own.answer.reason} ${sentence(`after the search, ${later}`)}`);
	} else if (later) remarks.push(sentence(`after the search, ${later}`));

	// A stand-in may have given it other numbers than the real module would.
	for (const part of run.lacks ? (Object.keys(findings) as (keyof Findings)[]) : []) {
		const { fault, reason } = findings[part];
		if (fault)
			findings[part] = doubtful(`${reason} That may be because ${run.lacks} is not all here.`);
	}
	const judgedAs = ALGORITHMS[order.algorithm].name;
	return verdictFrom(findings, { judgedAs, other: 'start', tried, remarks });
}
