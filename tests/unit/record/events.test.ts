import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import { describe, test } from 'vitest';
import { currentLine, pseudocode } from '../../../src/lib/teach/pseudocode.ts';
import {
	EVERY_ALGORITHM,
	conventions,
	graphs,
	holds,
	negativeGraphs,
	runGraph
} from '../search/graphs.ts';
import { oracle } from '../search/oracle.ts';
import { momentsOf } from '../teach/moments.ts';

const ascending = (entries) => [...entries].sort((a, b) => a - b);

/** An open queue and a closed set that know nothing but the events told to them. */
class Replay {
	closed = [];

	constructor(run) {
		this.run = run;
		this.open = new Set(run.open(0));
		this.counters = { expanded: 0, generated: this.open.size, largestQueue: this.open.size };
	}

	apply({ kind, entry, rival }) {
		const { open, counters } = this;
		if (kind === 'restart') this.closed = [];
		if (kind === 'take') counters.expanded++;
		if (/drop|take|discard/.test(kind)) ok(open.delete(entry));
		if (kind === 'update') ok(open.delete(rival));
		if (kind === 'reopen') this.closed.splice(this.closed.indexOf(rival) >>> 0, 1);
		if (kind === 'close') this.close(entry);
		if (!['restart', 'push', 'update', 'reopen'].includes(kind)) return;
		open.add(entry);
		counters.generated++;
		counters.largestQueue = Math.max(counters.largestQueue, open.size);
	}

	close(entry) {
		const { trace, settings, policy } = this.run;
		const isOther = (it) => trace.node[it] !== trace.node[entry];
		if (settings.duplicates === 'keep') this.closed = this.closed.filter(isOther);
		if (policy.hasClosedSet && !this.closed.includes(entry)) this.closed.push(entry);
	}
}

describe.each(EVERY_ALGORITHM)('%s', (algorithm) => {
	test('replaying the events gives each moment, partway through a step and after it', () => {
		const check = (graph, chosen) => {
			const run = runGraph(graph, { ...chosen, algorithm });
			const { steps } = oracle(graph, { ...chosen, algorithm });
			const replay = new Replay(run);
			const names = (entries) => entries.map((entry) => run.space.id(run.trace.node[entry]));
			for (const moment of momentsOf(run)) {
				if (moment.event) replay.apply(moment.event);
				// The goal joins the closed set as the search ends, with no event of its own.
				else if (moment.outcome === 'found' && moment.all('close').length === 0)
					replay.close(moment.current);
				const { reopened, ...counters } = moment.counters;
				deepStrictEqual(ascending(moment.open), ascending(replay.open));
				deepStrictEqual(moment.closed(), replay.closed);
				strictEqual(moment.closedCount, replay.closed.length);
				deepStrictEqual(counters, replay.counters);
				if (moment.event || moment.step === 0) continue;

				const expected = steps[moment.step - 1];
				deepStrictEqual(
					names(moment.queue(2)),
					expected.open.slice(0, 2).map((it) => it.node)
				);
				deepStrictEqual(names(moment.closed(2)), expected.closed.slice(-2));
				strictEqual(counters.generated, expected.generated);
				if (run.algorithm.hasRounds || run.directions.length > 1) continue;
				const distinct = new Set(steps.slice(0, moment.step).map((step) => step.node));
				strictEqual(reopened, moment.step - distinct.size);
			}
		};
		holds([graphs, conventions], check, 50);
		holds([negativeGraphs, conventions], check, 20);
	});

	test('every moment lights exactly one line of short pseudocode', () => {
		const check = (graph, chosen) => {
			const run = runGraph(graph, {
				...chosen,
				algorithm,
				maxSteps: Math.min(chosen.maxSteps, 12)
			});
			const lines = pseudocode(run);
			for (const { text } of lines) ok(text.length <= 46, text);
			for (const moment of momentsOf(run)) {
				const id = currentLine(moment);
				strictEqual(lines.filter((line) => line.id === id).length, 1, id);
			}
		};
		holds([graphs, conventions], check, 50);
	});
});
