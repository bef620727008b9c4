import { expect, test } from 'vitest';
import { loadMap } from '../../../src/lib/maps/built-in.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { Moment } from '../../../src/lib/teach/moment.ts';
import { sentenceFor } from '../../../src/lib/teach/sentences.ts';
import { namedPlaces } from '../../../src/lib/views/labels/subjects.ts';

test('a station is labelled with the number of the line that the sentence names', async () => {
	const run = runOn(await loadMap('tube'), { from: 'Notting Hill Gate', to: ['London Bridge'] });
	const moment = new Moment(run, 70);
	expect(sentenceFor(moment)).toMatch(/Reached Westminster \(District\).* for 18,/);
	const entry = namedPlaces(moment).get(run.space.world.find('Westminster', 'The station'));
	expect([run.space.line(run.trace.node[entry]), run.trace.g[entry]]).toEqual(['District', 18]);
});

test('a closed node that is queued again gets no second number, unless the sentence gives it', async () => {
	const run = runOn(await loadMap('romania-textbook'), { duplicates: 'keep' });
	const place = run.space.world.find('Arad', 'The city');
	const numberAt = (moment) => run.order.f(namedPlaces(moment).get(place));
	const inside = run.events(2).map((_, at) => new Moment(run, 2, at + 1));
	expect(numberAt(inside.find((it) => /^Queued Arad with .* 646/.test(sentenceFor(it))))).toBe(646);

	const whole = new Moment(run, 3);
	const sibiu = run.space.world.find('Sibiu', 'The city');
	expect(sentenceFor(whole)).toMatch(/Queued .*Sibiu/);
	expect(run.order.f(namedPlaces(whole).get(sibiu))).toBe(393);
});
