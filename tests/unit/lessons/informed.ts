// What the lessons on A* say, rebuilt from the engine's own runs.
import { expect } from 'vitest';
import { SETTINGS } from '../../../src/lib/search/settings.ts';
import { audit } from '../../../src/lib/teach/audit/audit.ts';
import { n, outcomeOf } from './read.ts';
import { isInCup } from './uninformed.ts';

function aStar({ says, click, run, runs, rightAnswers }) {
	const [greedy, astar] = [run('greedy'), run('astar')];
	const blind = run('astar', { algorithm: 'dijkstra' });
	says(`the first place that it tries is ${blind.order[1]}`);
	const arad = click('From Arad');
	says(`From ${arad.node}, ${arad.queue[0]} looks best`);
	const { node, open } = click('From Sibiu');
	says(
		`From ${node}, ${open[0].node} at ${open[0].h} looks better than ${open[1].node} at ${open[1].h}`
	);
	says(`${greedy.order.at(-2)} leads straight to ${click('straight to Bucharest').node}`);
	says(`That is ${greedy.steps} steps, where Dijkstra’s algorithm takes ${blind.steps}`);
	says(`route is ${greedy.cost} km long, and the best is ${blind.cost}`);

	const choice = click('the choice that greedy search had at Sibiu');
	for (const it of choice.open.slice(0, 2)) says(`${it.node} has g = ${it.g} and h = ${it.h}`);
	const fork = click('faces the same choice');
	expect(fork.closed).toEqual(choice.closed);
	says(`A* also begins with ${fork.closed.join(' and ')}`);
	const [won, lost] = fork.open;
	says(
		`Greedy search chose ${choice.queue[0]}`,
		`${won.node}, by a whisker: ${won.f} against ${lost.f}`
	);
	says(`looks ${won.h - lost.h} km further from the goal, but it cost ${lost.g - won.g} km less`);
	says(`${won.node} at ${won.f}, or ${lost.node} at ${lost.f}`);
	const third = click('Expanding Rimnicu Vilcea');
	const back = click('switches back to Fagaras');
	says(
		`Expanding ${third.node} queues Pitesti at ${third.entry('Pitesti').f}, so the search switches back to ${back.node}`
	);
	says(`queues Bucharest at ${back.entry('Bucharest').f}`, `${back.queue[0]}’s ${back.open[0].f}`);
	const fifth = click('Expanding Pitesti');
	says(`Expanding ${fifth.node} finds it: Bucharest at ${fifth.entry('Bucharest').f}`);
	says(`finishes in ${click('finishes').step} steps`, `Bucharest comes off at ${astar.cost}`);
	expect(astar.cost).toBe(blind.cost);
	expect(audit(astar.map).consistent).toBe(true);
	expect(run('predict').path).not.toContain(run('predict').order[1]);

	const [slow, fast, wise] = runs('race');
	expect(click('Greedy search finishes first', 1).isLast).toBe(true);
	expect(click('A* comes second', 2).isLast).toBe(true);
	expect(click('Dijkstra’s algorithm', 0).isLast).toBe(true);
	expect(fast.steps < wise.steps && wise.steps < slow.steps).toBe(true);
	expect([fast.order.some(isInCup), n(wise.cost)]).toEqual([true, n(slow.cost)]);
	expect(runs('race').map((it) => it.reopened)).toEqual([0, 0, 0]);
	says(`first, in ${fast.steps} steps`, `its route costs ${n(fast.cost)}`);
	says(
		`in ${wise.steps} steps, with a cheapest route of ${n(wise.cost)}`,
		`needs ${slow.steps} steps`
	);

	const queued = click('A* queues Timisoara');
	const { g, h, f } = queued.entry('Timisoara');
	expect([astar, blind].map((it) => it.order.includes('Timisoara'))).toEqual([false, true]);
	expect(rightAnswers).toEqual([`Any route through it costs at least ${f}`]);
	says(`with g = ${g} and h = ${h}, and never`, `${g} + ${h} = ${f}`, ...rightAnswers);
	says(`took Bucharest at ${astar.cost}`, `lower than Sibiu’s ${queued.entry('Sibiu').g}`);
}

function heuristics({ says, click, run, runs, rightAnswers }) {
	const [octile, manhattan] = runs('diagonals');
	const corner = run('diagonals', { from: '9,18', heuristic: 'manhattan' });
	expect(corner.cost).toBe(Math.SQRT2);
	says(
		'a cost of √2',
		`is about ${n(corner.cost)} away, but Manhattan distance says ${corner.stepAt(1).h}`
	);
	expect(run('diagonals', { from: '9,18' }).stepAt(1).h).toBeCloseTo(corner.cost);
	expect(click('Octile distance goes round the hills', 0).isLast).toBe(true);
	expect(click('Manhattan distance goes over them', 1).isLast).toBe(true);
	const isHill = (cell) => {
		const [x, y] = cell.split(',').map(Number);
		return octile.map.cells[y * octile.map.width + x] > 1;
	};
	expect([octile, manhattan].map(({ path }) => path.some(isHill))).toEqual([false, true]);
	says(`the hills, for ${n(octile.cost)}`, `over them, for ${n(manhattan.cost)}`);
	const missed = click('When the second run ends', 1).open.find(
		(it) =>
			octile.path.includes(it.node) &&
			it.g + run('diagonals', { from: it.node }).cost < octile.cost + 1e-9
	);
	says(`cell ${missed.node}, on the better route`, `is really ${n(octile.cost - missed.g)} away`);
	says(`Manhattan distance says ${missed.h}. That puts the cell’s f at ${n(missed.f)}`);
	for (const ties of Object.keys(SETTINGS.ties.choices))
		expect(run('diagonals', { heuristic: 'manhattan', ties }).cost).toBeCloseTo(manhattan.cost);

	const [closed, reopen, blind] = [
		run('closed'),
		run('reopen'),
		run('reopen', { heuristic: 'zero' })
	];
	says(`cheapest route is ${blind.path.join(', ')}, and costs ${blind.cost}`);
	const start = click('From S');
	says(
		`From ${start.node}, A looks poor, with f = ${start.entry('A').f} against B’s ${start.entry('B').f}`
	);
	const early = click('closes C');
	says(`through ${closed.order[1]}, and closes ${early.node} with g = ${early.g}`);
	expect(click('expand A')).toMatchObject({ node: 'A', queue: ['G'] });
	const again = click('expanding A');
	says(`a way to C that costs just ${again.entry('C').g}`, `expanding ${again.node} puts C back`);
	says(`ends with a route of ${click('ends with a route of 12').g}`);
	const second = click('C is expanded again');
	expect([second.node, second.entry('G').g]).toEqual(['C', reopen.cost]);
	says(`ends with a route of ${click('ends with a route of 9').g}`);

	const verdict = (h) => audit(reopen.map, { h });
	const { admissible, inconsistentEdges } = verdict([]);
	expect([admissible, inconsistentEdges.length]).toEqual([true, 1]);
	const [{ cost, hFrom, hTo }] = inconsistentEdges;
	expect([hFrom, hTo]).toEqual([again.h, early.h]);
	says(`It costs ${cost}, yet along it h falls from ${hFrom} to ${hTo}`);
	says(`at least ${hFrom} from the goal, then C must be at least ${hFrom - cost}`);
	says(`That run took ${reopen.steps} steps. With h = 0 everywhere`, `takes only ${blind.steps}.`);
	expect(blind.steps).toBeLessThan(reopen.steps);

	says(`Lower h at C from ${hTo} to 0`, `falls by ${hFrom} along the edge from A to C`);
	expect(verdict(['C=0'])).toMatchObject({ admissible: true, consistent: false });
	says(`Raise h at B from ${start.entry('B').h} to 10`);
	expect(verdict(['B=10']).consistent).toBe(false);
	expect(run('closed', { h: ['B=10'] }).cost).toBe(blind.cost);
	expect(rightAnswers).toEqual([`Lower h at A from ${hFrom} to 2`]);
	expect(verdict(['A=2']).consistent).toBe(true);
	expect([start.h - 2, 2 - hTo]).toEqual([again.g, cost]);
	says(...rightAnswers, `falls by ${start.h - 2} from S to A, and by ${2 - hTo} from A to C`);
}

function tiesAndDuplicates({ says, click, run, runs, rightAnswers }) {
	const [oldest, nearest] = runs('ties');
	expect(run('ties', { heuristic: 'perfect' }).order).toEqual(oldest.order);
	expect(click('walks straight there', 1).closed).toEqual(nearest.path);
	const [[x0, y0], [x1, y1]] = [0, -1].map((at) => oldest.path.at(at).split(',').map(Number));
	const rectangle = (Math.abs(x1 - x0) + 1) * (Math.abs(y1 - y0) + 1);
	expect(click('fills the whole rectangle').closed).toHaveLength(rectangle);
	says(`there in ${nearest.steps} steps`, `and takes ${oldest.steps}.`);
	const totals = new Set(oldest.order.map((_, at) => oldest.stepAt(at + 1).f));
	const [first, second] = [nearest.stepAt(1), nearest.stepAt(2)];
	says(
		`adds ${second.g} to g and takes ${first.h - second.h} from h`,
		`same f, ${[...totals]}, and`
	);

	const [keep, update] = [run('keep'), run('keep', { duplicates: 'update' })];
	const zerind = click('Expanding Zerind');
	says(`Expanding ${zerind.node} even queues the road back to Arad, at ${zerind.entry('Arad').g}`);
	const dropping = click('dropped, and Rimnicu Vilcea is taken instead');
	expect(keep.stepAt(dropping.step - 1).open[0]).toEqual(zerind.entry('Arad'));
	says(`dropped, and ${dropping.node} is taken`);
	const twins = click('Bucharest is in the queue twice').open.filter(
		(it) => it.node === 'Bucharest'
	);
	says(`twice, at ${twins.map(({ g }) => g).join(' and at ')}.`);
	expect(keep.order).toEqual(update.order);
	says(`${keep.generated} entries are queued in all, instead of ${update.generated}`);
	says(`takes ${run('keep', { duplicates: 'tree' }).steps} steps instead of ${keep.steps}`);

	const [whole, filled, sunk] = ['here', 'the last entry fills the gap', 'it sinks'].map((it) =>
		click(it)
	);
	const at = ({ node, f }) => `${node}, at ${f}`;
	says(`here that is ${at(whole.slots[0])}`, `But ${at(filled.slots[0])}, does not belong on top`);
	expect([filled.slots[0], filled.movingAt, sunk.movingAt]).toEqual([whole.slots.at(-1), 0, 1]);
	says(`its better child, ${at(sunk.slots[0])}`);
	const [joined, risen] = [click('Pitesti joins at the bottom'), click('rises')];
	says(`${joined.slots.at(-1).node} joins at the bottom, at ${joined.slots.at(-1).f}`);
	expect([risen.movingAt, risen.isLast]).toEqual([(joined.movingAt - 1) >> 1, true]);
	says(`heap of ${n(1e6)} entries, it is at most ${Math.floor(Math.log2(1e6))} swaps`);

	const newest = run('ties', { ties: 'lifo' });
	expect(rightAnswers).toEqual(['The cost of the route']);
	expect([newest.cost, nearest.cost]).toEqual([oldest.cost, oldest.cost]);
	const heading = ({ path }) => ({ [[x0 + 1, y0]]: 'east', [[x0, y0 - 1]]: 'north' })[path[1]];
	says(`newest entry sets off ${heading(newest)}`, `lowest h sets off ${heading(nearest)}`);
	says(`went from ${nearest.steps} to ${oldest.steps}`);
}

function states({ says, click, run, rightAnswers }) {
	const [corner, free, dear] = [run('corner'), run('free'), run('dear')];
	const change = run('corner', { changePenalty: 0 }).stepAt(2);
	const [jubilee, victoria] = [
		['the Jubilee line reaches Green Park', 'Jubilee'],
		['the Victoria line reaches Green Park', 'Victoria']
	].map(([words, line]) => {
		const { g: before, open } = click(words);
		return { before, g: open.find((it) => it.node === 'Green Park' && it.line === line).g };
	});
	const penalty = jubilee.g - change.entry('Green Park').g;
	const sum = ({ before, g }) => `${before} + ${penalty} + ${g - before - penalty} = ${g}`;
	says(`each change costs ${penalty} minutes`, sum(jubilee), sum(victoria));
	expect(click('in its queue twice').queue).toEqual(['Green Park', 'Green Park']);
	const [first, second] = [click('is taken first'), click('has its turn')];
	expect([first.line, second.line]).toEqual(['Jubilee', 'Victoria']);
	const [slow, quick] = [first, second].map((it) => it.entry('Victoria').g);
	says(`since ${first.g} beats ${second.g}`, sum({ before: first.g, g: slow }));
	says(`${second.g} + ${quick - second.g} = ${quick}`, `Victoria at ${slow}`, `that to ${quick}.`);
	const onTheTube = outcomeOf(dear.map, { from: 'Marble Arch', to: ['Victoria'] });
	expect([onTheTube.path, onTheTube.cost]).toEqual([corner.path, quick]);

	expect([click('A quickest route').g, click('sit on the Bakerloo line').g]).toEqual([
		free.cost,
		dear.cost
	]);
	const hops = free.legs.slice(0, -1).map(({ line, to }) => `the ${line} line to ${to}`);
	says(`${hops.join(', ')}, and then the ${free.legs.at(-1).line} line.`);
	says(`${free.cost} minutes, with ${free.changes} changes`);
	const price = dear.options.changePenalty;
	says(
		`At ${price} minutes a change, that same journey would take ${free.cost + price * free.changes}`
	);
	says(
		`sit on the ${dear.legs.map(({ line }) => line)} line all the way from ${dear.path[0]} to ${dear.path.at(-1)}, for ${dear.cost}.`
	);
	const informed = run('dear', { algorithm: 'astar' });
	expect([informed.path, audit(dear.map, informed.options).admissible]).toEqual([dear.path, true]);
	expect(rightAnswers).toEqual(['The station, the line and the number of changes so far']);
}

function noMap({ says, click, run, urls, rightAnswers }) {
	const puzzle = run('puzzle');
	says(`you can reach ${n(run('puzzle', { from: '012345678', algorithm: 'bfs' }).steps)} boards`);
	const first = click('The first board');
	says(`so it has ${first.queue.length} neighbours`);
	const [alley, out] = [click('tries a blind alley'), click('backs out')];
	expect([alley, out].map(({ node }) => puzzle.path.includes(node))).toEqual([false, true]);
	expect([first.step, out.step]).toEqual([1, alley.step + 1]);
	says(`in ${click('solves the puzzle').g} moves. It has made just ${puzzle.generated} boards`);

	const link = new URLSearchParams(urls.find((url) => url.startsWith('/#')).slice(2));
	const rows = { None: 'zero', 'Misplaced tiles': 'misplaced', 'Manhattan distance': 'manhattan' };
	for (const [title, heuristic] of Object.entries(rows)) {
		const hard = run('puzzle', { from: link.get('from'), to: [link.get('to')], heuristic });
		says(`${title} | ${n(hard.steps)}`, `a solution of ${hard.cost} moves`);
		expect(hard.reopened).toBe(0);
	}

	const tour = run('tour');
	const points = click('The first step').queue.length;
	const orders = Array.from({ length: points }).reduce((product, _, at) => product * (at + 1), 1);
	says(`You have ${points} points`, `try all ${n(orders)}`, `all ${points} starting points`);
	says(`only ${n(points * 2 ** (points - 1))} states`);
	const end = click('settles on a tour');
	expect([end.isLast, tour.order.filter((state) => state.length === 1).length > 2]).toEqual([
		true,
		true
	]);
	says(
		`cost ${end.g} after ${end.step} steps`,
		`takes ${run('tour', { heuristic: 'zero' }).steps}.`
	);

	const nearly = { from: '102345678', to: ['012345678'] };
	const [misplaced, manhattan] = ['misplaced', 'manhattan'].map(
		(heuristic) => run('puzzle', { ...nearly, heuristic }).stepAt(1).h
	);
	says(`gives ${misplaced} + ${manhattan} = ${misplaced + manhattan}`);
	says(`the gap. One move from the goal, this gives ${manhattan + 1}.`);
	says(`from home. One move from the goal, this gives ${2 * misplaced}.`);
	expect(rightAnswers).toEqual(['Tiles in the wrong row, plus tiles in the wrong column']);
}

export const INFORMED = {
	'a-star': aStar,
	heuristics,
	'ties-and-duplicates': tiesAndDuplicates,
	states,
	'no-map': noMap
};
