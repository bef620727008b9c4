// Rounded numbers can rank entries otherwise than the true ones do, and no decimals mend that where
// the true ones tie. Someone who adds up what is shown has made no mistake.
import type { Run } from '../maps/run.ts';
import { compareCosts } from '../search/costs.ts';
import { Moment } from '../teach/moment.ts';
import { nameOf } from '../teach/naming.ts';
import { asShown, brief, decimalsToTellApart } from '../teach/numbers.ts';

/** Why a pick counts although the step takes another, if it does. */
export function whyRightAsShown(run: Run, step: number, place: number): string | undefined {
	const { trace, order } = run;
	const before = new Moment(run, step - 1);
	const [picked, right] = [before.openAt.get(place), trace.taken[step]];
	if (picked === undefined || picked === right || !isFirstAsShown(before, picked)) return undefined;

	const [mine, theirs] = [nameOf(run, picked), nameOf(run, right)];
	const decimals = decimalsToTellApart([order.f(picked), order.f(right)], before.decimals);
	const exactly = order.isTied(picked, right)
		? `the two tie, and the tie goes to ${theirs}`
		: `${theirs} has ${brief(order.f(right), decimals)} against ${brief(order.f(picked), decimals)}, so it goes first`;
	return `On the rounded numbers shown, ${mine} is as good as ${theirs}. Unrounded, ${exactly}.`;
}

/** Whether a run that broke ties in its own way broke each by the rule or by the numbers shown. */
export function breaksTiesAsShown(run: Run): boolean {
	for (let step = 1; step <= run.length; step++) {
		const [before, taken] = [new Moment(run, step - 1), run.trace.taken[step]];
		const isByRule = [...before.openAt.values()].every((it) => run.order.compare(it, taken) >= 0);
		if (!isByRule && !isFirstAsShown(before, taken)) return false;
	}
	return true;
}

function isFirstAsShown({ run, decimals, openAt }: Moment, entry: number): boolean {
	const { trace, order, algorithm } = run;
	const shown = (it: number): number =>
		order.priority(asShown(trace.g[it], decimals), asShown(trace.h[it], decimals));
	const isBeatenBy = (rival: number): boolean => {
		const lead =
			order.stage(rival) - order.stage(entry) || compareCosts(shown(rival), shown(entry));
		return (
			lead < 0 || (lead === 0 && order.isTied(rival, entry) && order.compare(rival, entry) < 0)
		);
	};
	return algorithm.frontier === 'heap' && ![...openAt.values()].some(isBeatenBy);
}
