import type { Moment } from './moment.ts';
import { withUnit } from './numbers.ts';

/** The algorithm's own numbers at a moment, ready to show. A run always has the same ones. */
export function figuresAt(moment: Moment): { name: string; text: string }[] {
	const { run, step, event, brief } = moment;
	return run.figures(step).map(({ name, value, isCost }) => {
		const now = event && isCost && run.algorithm.bestAfter ? bestPartway(moment) : value;
		if (now === undefined) return { name, text: 'none yet' };
		return { name, text: isCost ? withUnit(brief(now), run.space.world.unit) : String(now) };
	});
}

/** A route that the step has yet to come to must not show. */
function bestPartway(moment: Moment): number | undefined {
	const { run, step, events } = moment;
	const met = moment.all('meet').at(-1);
	if (met) return run.trace.g[met.entry] + run.trace.g[met.rival];
	const toCome = run.events(step).slice(events.length);
	const isEarly = toCome.some(({ kind }) => kind === 'goal' || kind === 'meet');
	return run.bestAfter(isEarly ? step - 1 : step);
}
