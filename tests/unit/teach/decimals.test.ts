import { expect, test } from 'vitest';
import { loadMap } from '../../../src/lib/maps/built-in.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { usualDecimals } from '../../../src/lib/teach/decimals.ts';
import { Moment } from '../../../src/lib/teach/moment.ts';

const tube = runOn(await loadMap('tube'), { from: 'Brixton', to: ['Epping'] });

test('the screen has only the decimals that the next step needs, and a table keeps its own', () => {
	const moment = new Moment(tube, 60);
	const [first, second] = moment.queue(2).map((entry) => tube.order.f(entry));
	expect([first, second].map(moment.fixed)).toEqual(['41.3', '41.4']);
	expect([first, second].map(moment.inTable)).toEqual(['41.341', '41.406']);
});

test.each([
	['tube', { from: 'Brixton', to: ['Epping'] }],
	['tube', { from: 'Amersham', to: ['Upminster'], weight: 1.5 }],
	['tube', { from: 'Morden', to: ['Stanmore'], algorithm: 'greedy' }],
	['romania', { duplicates: 'keep' }],
	['terrain', { heuristic: 'euclidean' }]
])('on %s with %j, the numbers shown pick the next entry', async (name, options) => {
	const run = runOn(await loadMap(name), options);
	const { trace, order } = run;
	for (let step = 0; step < Math.min(run.length, 150); step++) {
		const moment = new Moment(run, step);
		const shown = (value) => Number(moment.fixed(value));
		const sum = (entry) => order.priority(shown(trace.g[entry]), shown(trace.h[entry]));
		const next = trace.taken[step + 1];
		const rivals = moment.queue(8).filter((it) => order.f(it) > order.f(next) + 1e-9);
		for (const rival of rivals) {
			expect(shown(order.f(next))).toBeLessThan(shown(order.f(rival)));
			expect(sum(next)).toBeLessThan(sum(rival));
		}
		expect(moment.decimals).toBeGreaterThanOrEqual(usualDecimals(run));
	}
});
