// What the lessons on negative costs and on memory say, rebuilt from the engine's own runs.
import { expect } from 'vitest';
import { n, outcomeOf } from './read.ts';

function negativeCosts({ says, click, run, rightAnswers }) {
	const [wrong, passes, pump] = ['wrong', 'passes', 'pump'].map((it) => run(it));
	const start = click('From S');
	says(
		`From ${start.node}, it is ${start.open.map(({ g, node }) => `${g} to ${node}`).join(' and ')}`
	);
	const [closed, onward] = [click('closes A'), click('goes on through C')];
	says(
		`closes ${closed.node}, sure`,
		`through ${onward.node} to queue G at ${onward.entry('G').g}`
	);
	const [late, lowered] = [click('B offers A'), click('In pass 2')];
	const offer = lowered.entry('A').g;
	says(`${onward.queue[0]} is next, and its edge to A costs ${n(offer - late.g)}`);
	says(`${late.node} offers A for ${late.g} − ${late.g - offer} = ${offer}`);
	expect(late.entry('A')).toBeUndefined();
	says(
		`a route of ${click('ends with a route of 7').g}, where ${passes.path.join(', ')} costs ${passes.cost}`
	);

	const passOf = ({ step }) => passes.run.order.stage(passes.run.trace.taken[step]);
	says(`In pass ${passOf(lowered)}, ${lowered.node} lowers A from ${closed.g} to ${offer}`);
	const next = click('in pass 3');
	says(`in pass ${passOf(next)}, ${next.node} lowers C from ${onward.g} to ${next.entry('C').g}`);
	const [early, last] = [click('G is taken'), click('C then lowers it')];
	says(
		`${early.node} is taken at ${early.g}`,
		`${last.node} then lowers it to ${last.entry('G').g}`
	);
	const end = click('an empty queue');
	expect([end.isLast, end.queue, passOf(end) <= passes.map.nodes.id.length]).toEqual([
		true,
		[],
		true
	]);

	const [before, lap] = [click('The search comes through A and B'), click('C offers A')];
	says(`through ${before.closed.slice(1).join(' and ')}, and queues C at ${before.entry('C').g}`);
	const [a, b, c, again] = [pump.stepAt(2), before, lap, lap.entry('A')].map(({ g }) => g);
	says(`${lap.node} offers A for ${c} − ${c - again} = ${again}`);
	says(`round A, B and C costs ${b - a} + ${c - b} − ${c - again} = ${n(again - a)}`);
	expect([pump.status, new Set(pump.cycle)]).toEqual(['negative-cycle', new Set('ABC')]);

	expect(click('On the first map').step).toBe(0);
	const { edges } = wrong.map;
	const lift = -Math.min(...edges.cost);
	const lifted = { ...wrong.map, edges: { ...edges, cost: edges.cost.map((it) => it + lift) } };
	const after = outcomeOf(lifted, { algorithm: 'dijkstra' });
	says(`adds ${lift} to every edge`, `goes up by ${lift} for each`);
	says(
		`${passes.path.join(', ')} goes from ${passes.cost} to ${passes.cost + lift * (passes.path.length - 1)}`
	);
	says(`${after.path.join(', ')} only from ${wrong.cost} to ${after.cost}`);
	expect(rightAnswers).toEqual(['No, since it counts against routes with more edges']);
}

function littleMemory({ says, click, run, rightAnswers }) {
	const [limited, deepening] = [run('limited'), run('limited', { algorithm: 'iddfs' })];
	says(`a limit of ${limited.options.depthLimit} roads`);
	const edge = click('reaches Fagaras');
	says(`reaches ${edge.node}, one road short of ${deepening.path.at(-1)}`);
	expect([deepening.path.at(-2), edge.entry('Bucharest')]).toEqual([edge.node, undefined]);
	expect([click('gives up').isLast, limited.status, limited.cutOff]).toEqual([
		true,
		'exhausted',
		true
	]);
	says(`under a limit of ${deepening.bounds.at(-1)}, after ${deepening.steps} steps in all`);
	says(`never holds more than ${deepening.largestQueue} entries`);
	says(`needs ${run('limited', { algorithm: 'iddfs', duplicates: 'update' }).steps} steps`);

	const [ida, astar] = [run('ida'), run('ida', { algorithm: 'astar', duplicates: 'update' })];
	expect(click('The first round').queue).toEqual([]);
	const [missed] = click('the search starts again').open;
	says(`a bound of ${ida.bounds[0]}, and`, `nearest miss is ${missed.node}, at ${ida.bounds[1]}`);
	const cut = click('That way Bucharest has f = 450');
	says(`Under a bound of ${ida.run.boundAt(cut.step)}, the search gets to ${cut.node}`);
	says(`Bucharest has f = ${run('ida', { algorithm: 'greedy' }).cost}`);
	expect([cut.entry('Bucharest'), ida.path]).toEqual([undefined, astar.path]);
	says(`Under a bound of ${click('arrives in Bucharest').f}, the search`);
	says(`${ida.steps} steps in ${ida.bounds.length} rounds, where A* takes ${astar.steps} steps`);

	const [first, second] = [click('From Timisoara'), click('Lugoj offers Mehadia')];
	says(`From ${first.node}, at ${first.h}, it heads for ${second.node}, at ${second.h}`);
	const stuck = click('It is stuck at Mehadia');
	says(`${second.node} offers ${stuck.node}, at ${stuck.h}`, `stuck at ${stuck.node}`);
	expect(run('climb').status).toBe('exhausted');
	const h = (from) => run('climb', { from }).stepAt(1).h;
	says(`Drobeta, where h is ${h('Drobeta')}, and Craiova, where it is ${h('Craiova')}`);
	says(`Drobeta looks ${h('Drobeta') - stuck.h} km further away`);

	const beam = run('beam');
	const kept = click('It keeps Arad');
	says(`a width of ${kept.open.length}`);
	says(`keeps ${kept.queue[1]}, at ${kept.open[1].h}, as well as ${kept.queue[0]}`);
	const full = click('Once Sibiu is expanded');
	says(
		`Once ${full.node} is expanded, ${full.open.map((it) => `${it.node} at ${it.h}`).join(' and ')} fill`
	);
	expect(beam.stepAt(full.step - 1).queue).toContain('Drobeta');
	const best = run('beam', { algorithm: 'astar' }).cost;
	says(`in ${click('reaches Bucharest').g} km, where the best is ${best}`);

	const bound = run('bound');
	const [route, next] = [
		click('Its first route to Bucharest'),
		click('Oradea, at 671, is dropped')
	];
	says(
		`route to ${route.node} costs ${route.g}. So ${route.queue[0]}, at ${route.open[0].f}, is dropped`
	);
	says(`but ${next.node}, at ${next.f}, is still`, `a route of ${click('a route of 418').g}`);
	expect([next.step, next.entry(route.queue[0])]).toEqual([route.step + 1, undefined]);
	expect(bound.bounds).toEqual([route.g, run('bound', { algorithm: 'astar' }).cost]);
	expect(rightAnswers).toEqual(['Branch and bound']);
}

export const BEYOND = { 'negative-costs': negativeCosts, 'little-memory': littleMemory };
