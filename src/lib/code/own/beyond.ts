import type { AlgorithmName } from '../../search/algorithms.ts';
import { counted } from '../../teach/numbers.ts';
import { doubtful, notJudged, right } from '../findings.ts';
import type { Judged } from '../findings.ts';
import { askAbout } from '../refusals.ts';
import type { Runner } from '../runner.ts';
import { costOf, countsMoves, judgeBest, passesOver, whyNoBest } from './best.ts';
import type { Assessed } from './best.ts';
import { overestimateIn, overestimateOn } from './overestimates.ts';
import type { Which } from './protocol.ts';
import { costsTo } from './space.ts';
import { startsIn, tryOut } from './starts.ts';

export interface Beyond {
	best: Judged;
	others: Judged;
	tried: number;
	remarks: string[];
}

/** Works out the best answer from its own moves, tests its h, and runs it from other starts. */
export async function judgeBeyond(
	runner: Runner,
	which: Which,
	own: Assessed,
	claimed?: AlgorithmName
): Promise<Beyond> {
	const { tree, order, route } = own;
	const why = whyNoBest(own);
	const onRoute = route && overestimateOn(own, route);
	if (why || !route) {
		const best = onRoute?.isGrave ? doubtful(onRoute.text) : notJudged(why!);
		const remarks = onRoute && !onRoute.isGrave ? [onRoute.text] : [];
		return { best, others: notJudged('The best answers are not known.'), tried: 0, remarks };
	}
	const [goal, cost] = [route.at(-1)!, costOf(own, route)];
	const explored = await askAbout(runner, {
		job: 'explore',
		...which,
		goal,
		bound: cost,
		cost: countsMoves(order) ? null : order.g.ofMove!,
		measure: order.h?.column?.measure ?? null
	});
	const world = { explored, goal, toGoal: costsTo(explored, goal) };
	const high = overestimateIn(world, own) ?? onRoute;
	let best = judgeBest(own, world, 0, (state) => state);
	if (!tree.followsEveryMove || !explored.canRestart) {
		if (high?.isGrave && !best.fault) best = doubtful(high.text);
		const others = notJudged(
			explored.canRestart ? passesOver(tree) : 'No way was found to give it another start.'
		);
		return { best, others, tried: 0, remarks: high && !high.isGrave ? [high.text] : [] };
	}

	const starts = startsIn(world, order.algorithm);
	const runs = await askAbout(runner, { job: 'starts', ...which, starts });
	const byName = new Map(explored.states.map((name, state) => [name, state]));
	const trials = runs.flatMap((run) => tryOut(run, world, byName, own, claimed) ?? []);
	const failed = trials.find((it) => it.fault?.counterexample) ?? trials.find((it) => it.fault);
	const all = `${counted(trials.length, 'other start')}, near its goal`;
	const others =
		failed ??
		(high?.isGrave
			? doubtful(`${high.text} Still, its answer is the best from ${all}.`)
			: trials.length > 0
				? right(`Its answer is the best from ${all}.`)
				: notJudged('Its runs from other starts could not be followed.'));
	return { best, others, tried: trials.length, remarks: high && !high.isGrave ? [high.text] : [] };
}
