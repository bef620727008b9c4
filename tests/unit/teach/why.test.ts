import { deepStrictEqual, fail, ok, strictEqual } from 'node:assert';
import { describe, expect, test } from 'vitest';
import { compareNames } from '../../../src/lib/base/natural-order.ts';
import { loadMap } from '../../../src/lib/maps/built-in.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { Moment } from '../../../src/lib/teach/moment.ts';
import { nameOf } from '../../../src/lib/teach/naming.ts';
import { whyNever } from '../../../src/lib/teach/why/never.ts';
import { whyNow } from '../../../src/lib/teach/why/not-next.ts';
import { storyOf } from '../../../src/lib/teach/why/story.ts';
import { happeningInWords } from '../../../src/lib/teach/why/words.ts';
import { momentsOf } from './moments.ts';
import { EVERY_ALGORITHM, cheapestFrom, movesOf } from '../search/graphs.ts';
import { byPath } from '../search/oracle.ts';
import { holdsForRuns, placesOf } from './runs.ts';

const EVENTS_OF = {
	generated: /push|restart/,
	improved: /push|update/,
	replaced: /update/,
	reopened: /reopen/,
	'cut off': /cut/,
	dropped: /drop|discard/,
	expanded: /take/,
	'expanded again': /take/
};

/** Whether a number in a sentence is the value, rounded to the decimals shown. */
const shows = (text, value) =>
	Math.abs(text - value) <= 0.5001 * 10 ** -(text.split('.')[1]?.length ?? 0);

/** Finds the sentence among the claims, and checks that one with the words that it captured. */
function checkClaim(sentence, claims) {
	const [pattern, isTrue] =
		claims.find(([it]) => it.test(sentence)) ?? fail(`Unknown: ${sentence}`);
	ok(isTrue(...pattern.exec(sentence).slice(1)), sentence);
}

function claimsOfOrder({ trace, order, space }, entry, first, firstName) {
	const [own, other] = [order.f(entry), order.f(first)];
	const pathTo = (it) => trace.lineage(it).map((on) => space.name(trace.node[on]));
	const wins = {
		'has the lower h': trace.h[first] < trace.h[entry],
		'comes first by name':
			compareNames(space.name(trace.node[first]), space.name(trace.node[entry])) < 0,
		'has the path that comes first by name': byPath(pathTo(first), pathTo(entry)) < 0,
		'is newer': first > entry,
		'is older': first < entry
	};
	return [
		[
			/([^:]+) was queued before it/,
			(name) => name.trim() === firstName && trace.turnOf(first) < entry
		],
		[
			/([^:]+) is in an earlier level/,
			(name) =>
				name.trim() === firstName && trace.lineage(first).length < trace.lineage(entry).length
		],
		[
			/([^:]+) lies above it/,
			(name) => name.trim() === firstName && order.compare(first, entry) < 0
		],
		[
			/, ([\d.]+), is above that of (.+), ([\d.]*\d)/,
			(a, name, b) => name === firstName && shows(a, own) && shows(b, other) && +a > +b
		],
		[
			/, ([\d.]+), ties with that of (.+), which ([a-z ]+)/,
			(a, name, rule) => name === firstName && shows(a, own) && shows(a, other) && wins[rule]
		]
	];
}

function claimOfCut(run, place, last) {
	const { trace, algorithm, order, ancestry, space } = run;
	const isTrue = (a, b) =>
		+a > +b &&
		[...Array(last + 1).keys()].some((step) =>
			run
				.events(step)
				.some(
					({ kind, entry, look }) =>
						kind === 'cut' &&
						space.world.placeOf(look.to) === place &&
						shows(a, algorithm.priority ? order.f(entry) : ancestry.depth(entry)) &&
						shows(b, trace.roundAt(step).bound)
				)
		);
	return [/, ([\d.]+), is beyond the bound of ([\d.]*\d)/, isTrue];
}

/** That a step gave up a path to the place, by step `last`. */
function claimOfSetback(run, place, last) {
	const isHere = ({ look, entry }) =>
		run.space.world.placeOf(look?.to ?? run.trace.node[entry]) === place;
	const isTrue = (verb, step) =>
		+step <= last &&
		run
			.events(+step)
			.some((it) => isHere(it) && (verb === 'dropped' ? /drop|discard/ : /skip/).test(it.kind));
	return [/it was (dropped|passed over) at step (\d+)/, isTrue];
}

describe.each(EVERY_ALGORITHM)('%s', (algorithm) => {
	test('a place’s history is the events at that place, in order', () => {
		holdsForRuns(algorithm, (run) => {
			const end = new Moment(run, Infinity);
			const events = [...Array(end.step + 1).keys()]
				.flatMap((step) => run.events(step).map((event) => ({ ...event, step })))
				.filter(({ kind }) => /push|restart|update|reopen|cut|drop|discard|take/.test(kind));
			for (const place of placesOf(run)) {
				const story = storyOf(run, place).filter(
					({ step, kind }) => step > 0 && kind !== 'passed over'
				);
				const expected = events.filter(({ entry }) => end.placeOf(entry) === place);
				const brief = (list) => list.map(({ step, entry }) => [step, entry]);
				deepStrictEqual(brief(story), brief(expected));
				story.forEach((it, at) => {
					const { kind, rival } = expected[at];
					ok(EVENTS_OF[it.kind].test(kind));
					strictEqual(it.kind === 'expanded again', kind === 'take' && rival >= 0);
					const words = happeningInWords(end, it).join(' ');
					const [, better, worse] = /([\d.]+) (?:beats|replaces) ([\d.]+)/.exec(words) ?? [];
					strictEqual(+better < +worse, it.isBetter, words);
					ok(!/undefined|NaN/.test(words), words);
				});
			}
		});
	});

	test('what it says of who is next is true at every moment', () => {
		holdsForRuns(
			algorithm,
			(run) => {
				const stories = placesOf(run).map((place) => storyOf(run, place));
				for (const moment of momentsOf(run, 6)) {
					const live = moment.queue().filter((entry) => !moment.isStale(entry));
					const isRealNext = moment.event || live[0] === run.trace.taken[moment.step + 1];
					for (const place of placesOf(run)) {
						const sentence = whyNow(moment, place, stories[place]);
						if (moment.outcome || moment.stateOf(place) === 'current') continue;
						const rank = live.findIndex((entry) => moment.placeOf(entry) === place);
						const tookIt = (step) => moment.placeOf(run.trace.taken[step]) === place;
						if (rank >= 0)
							strictEqual(Number(/behind (\d+)/.exec(sentence)?.[1] ?? 0), rank, sentence);
						else ok(sentence.startsWith('It is not next'), sentence);
						checkClaim(sentence, [
							[/ is next/, () => rank === 0 && isRealNext],
							[/expanded at step (\d+)/, (step) => +step <= moment.step && tookIt(+step)],
							[
								/has not been put/,
								() =>
									!stories[place].some(
										(it) =>
											it.isQueued && it.entry < moment.size && (it.step || 1) >= moment.firstStep
									)
							],
							claimOfCut(run, place, moment.step),
							claimOfSetback(run, place, moment.step),
							[
								/what waits for it is/,
								() => moment.open.some((it) => moment.placeOf(it) === place)
							],
							...(rank > 0 ? claimsOfOrder(run, live[rank], live[0], nameOf(run, live[0])) : [])
						]);
					}
				}
			},
			50
		);
	});

	test('what it says of a place that is never expanded is true', () => {
		holdsForRuns(
			algorithm,
			(run, graph) => {
				const { trace, space } = run;
				const end = new Moment(run, Infinity);
				const taken = [...trace.taken.subarray(1, end.step + 1)].map((it) => end.placeOf(it));
				const edges = graph.edges.map((edge) => ({ directed: graph.directed, ...edge }));
				const reachable = cheapestFrom(graph.start, (node) => movesOf({ edges }, node));
				for (const place of placesOf(run)) {
					const clause = whyNever(run, place, storyOf(run, place));
					strictEqual(clause === undefined, taken.includes(place));
					if (!clause) continue;
					const entry = end.queue().find((it) => end.placeOf(it) === place);
					const isUnmade = !trace.node
						.subarray(0, trace.size)
						.some((it) => space.world.placeOf(it) === place);
					const opposite = end
						.queue()
						.find((it) => run.ancestry.isBackward(it) !== run.ancestry.isBackward(entry));
					checkClaim(clause, [
						claimOfCut(run, place, end.step),
						claimOfSetback(run, place, end.step),
						[/what waited for it was/, () => end.isStale(entry)],
						[/search ran out before/, () => isUnmade && trace.status === 'exhausted'],
						[/no path leads/, () => !reachable.has(space.world.id(place))],
						[/route was found before/, () => isUnmade && trace.status === 'found'],
						[/stopped after \d+ steps? before/, () => isUnmade && trace.status === 'limit'],
						[/one side ran out before/, () => isUnmade && trace.status === 'exhausted'],
						[/waiting when the search was stopped/, () => entry >= 0 && trace.status === 'limit'],
						[/waiting when .* goal was generated/, () => entry >= 0 && trace.isOpen(trace.goal)],
						[
							/stops as soon as/,
							() => space.goalPlaces.includes(place) && trace.isOpen(trace.goal)
						],
						[/other side’s queue ran out/, () => entry >= 0 && opposite === undefined],
						[
							/add up to ([\d.]+), .* meeting, ([\d.]+)/,
							(sum, best) =>
								+sum >= +best &&
								shows(sum, trace.g[entry] + trace.g[opposite]) &&
								shows(best, end.route.cost)
						],
						[
							/, ([\d.]+), is above the final cost, ([\d.]+)/,
							(own, cost) =>
								+own > +cost && shows(own, run.order.f(entry)) && shows(cost, end.route.cost)
						],
						...(entry >= 0 && trace.goal >= 0
							? claimsOfOrder(run, entry, trace.goal, 'the goal')
							: [])
					]);
				}
			},
			200
		);
	});
});

test('on the textbook’s route', async () => {
	const run = runOn(await loadMap('romania-textbook'));
	const [timisoara, bucharest] = ['Timisoara', 'Bucharest'].map((it) =>
		run.space.world.find(it, '')
	);
	expect(whyNever(run, timisoara, storyOf(run, timisoara))).toBe(
		'its f, 447, is above the final cost, 418'
	);
	const [moment, story] = [new Moment(run, 4), storyOf(run, bucharest)];
	expect(whyNow(moment, bucharest, story)).toBe(
		'It waits behind 3 entries: its f, 450, is above that of Pitesti, 417.'
	);
	expect(story.map((it) => happeningInWords(moment, it))).toEqual([
		['Generated', ' via Fagaras', 'g 450, f 450'],
		['Improved', ' via Pitesti', 'g 418 replaces 450, f 418'],
		['Taken as the goal', '', 'g 418, f 418']
	]);
});
