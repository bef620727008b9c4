import type { Comparison } from '../../session/comparison.svelte.ts';
import { noticeFor } from '../../session/setup.ts';
import { formatApart } from '../../teach/audit/verdict.ts';
import type { LossSearch } from '../../teach/compare/losing-trip.ts';
import { counted } from '../../teach/numbers.ts';
import type { Run } from '../../maps/run.ts';
import { inBackground } from '../../workers/background.ts';

/** Looks for a trip on which one of a comparison's runs loses, and moves the comparison to it. */
export class LossHunt {
	#comparison: Comparison;
	#work?: AbortController;
	/** It stands only while the run that it is about is on show. */
	#report = $state.raw<{ run: Run; text: string }>();

	constructor(comparison: Comparison) {
		this.#comparison = comparison;
	}

	reportOn(run: Run): string | undefined {
		return this.#report?.run === run ? this.#report.text : undefined;
	}

	async start(at: number): Promise<void> {
		const comparison = this.#comparison;
		const run = comparison.runs[at];
		this.#work?.abort();
		const { signal } = (this.#work = new AbortController());
		this.#report = { run, text: 'Looking for a trip on which it loses…' };
		try {
			const options = { ...run.space.trip, ...run.settings };
			const found = await inBackground('findLosingTrip', [run.space.world.map, options], {
				signal
			});
			this.#report = undefined;
			// The user's own change comes first, even one that is still on its way.
			if (comparison.runs[at] !== run || comparison.isChanging) return;
			if (found.loss) {
				if (!(await comparison.change({ from: found.loss.from, to: found.loss.to }))) return;
				comparison.playback.goTo(Infinity);
				await comparison.change({ tab: 'scores' });
			}
			this.#report = { run: comparison.runs[at], text: inWords(found) };
		} catch (error) {
			if (signal.aborted) return;
			this.#report = undefined;
			comparison.notice = noticeFor(error);
		}
	}
}

function inWords({ loss, trips }: LossSearch): string {
	if (!loss) return `None found in ${counted(trips, 'trip')}.`;
	const show = formatApart(loss.cost, loss.best);
	return `On this trip it loses under every tie rule: at best ${show(loss.cost)}, against ${show(loss.best)}.`;
}
