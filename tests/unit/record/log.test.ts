import { deepStrictEqual, ok } from 'node:assert';
import { describe, expect, test } from 'vitest';
import { loadMap } from '../../../src/lib/maps/built-in.ts';
import { fromMapFile } from '../../../src/lib/maps/from-map-file.ts';
import { runFromLog } from '../../../src/lib/maps/run-from-log.ts';
import { whyLonger } from '../../../src/lib/teach/audit/why-longer.ts';
import { tablesOf } from '../../../src/lib/teach/tables/table.ts';
import { Moment } from '../../../src/lib/teach/moment.ts';
import { sentenceFor } from '../../../src/lib/teach/sentences.ts';
import { whyNever } from '../../../src/lib/teach/why/never.ts';
import { whyNow } from '../../../src/lib/teach/why/not-next.ts';
import { storyOf } from '../../../src/lib/teach/why/story.ts';
import { happeningInWords } from '../../../src/lib/teach/why/words.ts';
import { seededRandom } from '../../../src/lib/maps/random.ts';
import { graphs, holds, movesOf } from '../search/graphs.ts';
import { momentsOf } from '../teach/moments.ts';
import fc from 'fast-check';

const romania = await loadMap('romania-textbook');
const city = (name) => romania.nodes.id.findIndex((id) => id.startsWith(name));

/** Each step is [taken, joined, left]. An entry is "Sibiu", or "Sibiu 140" with a priority. */
function logOf(steps, rest = {}) {
	const ids = new Map();
	let [count, parent] = [0, null];
	const entry = (text, id) => {
		const [name, priority] = text.split(' ');
		return { id, node: city(name), parent, priority: priority && Number(priority) };
	};
	const logged = steps.map(([taken, joined = [], left = []]) => {
		const step = { taken: taken && entry(taken, ids.get(taken) ?? count++) };
		parent = step.taken?.id ?? null;
		step.left = left.map((name) => ids.get(name));
		step.joined = joined.map((text) => entry(text, count++));
		step.joined.forEach(({ id }, at) => ids.set(joined[at].split(' ')[0], id));
		return step;
	});
	return { steps: logged, ...rest };
}

const told = (algorithm, steps, rest) => {
	const run = runFromLog(romania, { algorithm }, logOf(steps, rest));
	return Array.from({ length: run.length + 1 }, (_, step) => sentenceFor(new Moment(run, step)));
};
const OPENING = [
	[null, ['Arad']],
	['Arad', ['Zerind', 'Sibiu', 'Timisoara']]
];

describe('a log that breaks the rules is told truly', () => {
	test('an entry that was not the lowest', () => {
		expect(told('astar', [...OPENING, ['Zerind', ['Oradea']], ['Sibiu']])[2]).toBe(
			'Took Zerind with f = 75 + 374 = 449, although Sibiu was in the queue with f = 140 + 253 = 393. Queued Oradea.'
		);
	});

	test('a priority that is not g + h', () => {
		const steps = [
			[null, ['Arad 0']],
			['Arad', ['Zerind 441', 'Sibiu 506']],
			['Zerind'],
			['Sibiu']
		];
		expect(told('astar', steps)[2]).toBe(
			'Took Zerind: its priority 441 was the lowest. Skipped Oradea: the program left it out.'
		);
	});

	test('a queue that is not first in, first out, and a stack that is', () => {
		expect(told('bfs', [...OPENING, ['Timisoara', ['Lugoj']], ['Sibiu']])[2]).toMatch(
			'Took Timisoara (depth 1), although Zerind had waited longer.'
		);
		expect(told('dfs', [...OPENING, ['Zerind', ['Oradea']], ['Sibiu'], ['Oradea']])[3]).toMatch(
			'Took Sibiu (depth 1), although Oradea was added later.'
		);
	});

	test('a cheaper path left out, and a dearer one put in', () => {
		const upToSibiu = [...OPENING, ['Zerind', ['Oradea']]];
		expect(
			told('dijkstra', [...upToSibiu, ['Sibiu', ['Oradea'], ['Oradea']], ['Oradea']])[3]
		).toMatch('Reached Oradea through Sibiu for 291, in place of the entry for 146.');
		expect(
			told('dijkstra', [...OPENING, ['Sibiu', ['Oradea']], ['Zerind'], ['Oradea']])[3]
		).toMatch('Threw away a cheaper way to Oradea (146 beats 291): the program left it out.');
	});

	test('a node that never waited, and an end that proves nothing', () => {
		expect(
			told('dfs', [[null], ['Arad'], ['Sibiu']], { stoppedBecause: 'it raised KeyError' })
		).toEqual([
			'Nothing has been expanded yet.',
			'Expanded Arad (depth 0). Skipped Sibiu: the program left it out.',
			'Expanded Sibiu (depth 1). The run ended: it raised KeyError.'
		]);
		expect(told('astar', OPENING)[1]).toMatch(
			/The program has ended, with 3 entries still waiting.$/
		);
	});

	test('a route is given at its real cost, and compared with the best', () => {
		const route = ['Arad', 'Sibiu', 'Fagaras', 'Bucharest'].map(city);
		expect(told('astar', OPENING, { route })[1]).toMatch(/The program’s route costs 450 km.$/);
		const longer = whyLonger(runFromLog(romania, {}, logOf(OPENING, { route })));
		expect(longer.sentence).toBe('This route costs 450 km, but the best costs 418.');
		expect(told('astar', OPENING, { route: route.toSpliced(1, 1) })[1]).not.toMatch('route');
	});
});

/** A program that takes, queues and removes entries at random. */
function wildLog(graph, seed) {
	const random = seededRandom(seed);
	const nodeOf = (id) => graph.nodes.findIndex((it) => it.id === id);
	const pull = (list) => list.splice(Math.floor(random() * list.length), 1);
	let count = 0;
	const open = [{ id: count++, node: nodeOf(graph.start) }];
	const steps = [{ joined: [...open] }];
	const queues = [open.map(({ node }) => node)];
	while (open.length > 0 && steps.length < 8) {
		const [taken] = pull(open);
		const joined = movesOf(graph, graph.nodes[taken.node].id)
			.filter(([, cost]) => cost < Infinity && random() < 0.7)
			.sort(() => random() - 0.5)
			.map(([to]) => ({
				id: count++,
				node: nodeOf(to),
				parent: taken.id,
				priority: Math.floor(random() * 5)
			}));
		open.push(...joined);
		steps.push({ taken, joined, left: random() < 0.4 ? pull(open).map(({ id }) => id) : [] });
		queues.push(open.map(({ node }) => node));
	}
	return { steps, queues };
}

test.each(['astar', 'bfs', 'dfs'])(
	'any log reads back as it was logged, judged as %s',
	(algorithm) => {
		const check = (graph, seed) => {
			const log = wildLog(graph, seed);
			const run = runFromLog(fromMapFile(graph), { algorithm }, log);
			const stories = graph.nodes.map((_, place) => storyOf(run, place));
			const texts = stories.map((story, place) => whyNever(run, place, story) ?? '');
			for (const moment of momentsOf(run)) {
				const { event, eventCount, events, open, current, step } = moment;
				const text = sentenceFor(moment);
				texts.push(text, whyNow(moment, 0, stories[0]) ?? '');
				texts.push(...stories[0].flatMap((it) => happeningInWords(moment, it)));
				if (events.length === eventCount) {
					deepStrictEqual(
						open.map((it) => run.trace.node[it]),
						log.queues[step]
					);
				}
				if (event?.kind !== 'take') continue;
				if (/lowest/.test(text))
					ok(
						open.every((it) => run.order.f(it) >= run.order.f(current)),
						text
					);
				if (/oldest/.test(text))
					ok(
						open.every((it) => it > current),
						text
					);
			}
			for (const text of texts) ok(!/undefined|NaN/.test(text), text);
			deepStrictEqual(
				queueLengths(run),
				log.queues.map((it) => it.length)
			);
		};
		holds([graphs, fc.nat()], check, 40);
	}
);

function queueLengths(run) {
	const [{ columns, rows }] = tablesOf(run, 'trace');
	const at = columns.findIndex(({ role }) => role === 'open');
	return rows.map(({ cells }) => cells[at].items.length);
}
