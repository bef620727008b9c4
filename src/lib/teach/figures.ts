import type { Moment } from './moment.ts';
import { withUnit } from './numbers.ts';

/** The algorithm's own numbers at a moment, ready to show. A run always has the same ones. */
export function figuresAt(moment: Moment): { name: string; text: string }[] {
	const { run, step, events, brief } = moment;
	// Partway through a step, a route that it has yet to find must not show.
	const toCome =
		moment.event && run.algorithm.bestAfter ? run.events(step).slice(events.length) : [];
	const isEarly = toCome.some(({ kind }) => kind === 'goal' || kind === 'meet');
	return run.figures(isEarly ? step - 1 : step).map(({ name, value, isCost }) => {
		if (value === undefined) return { name, text: 'none yet' };
		return { name, text: isCost ? withUnit(brief(value), run.space.world.unit) : String(value) };
	});
}
