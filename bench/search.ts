// Races the built library against its peers, then weighs its trace. Arguments pick maps by name.
import { loadMap, routeProblem, solve } from 'pathstep';
import type { SearchMap } from 'pathstep';
import { seededRandom } from '../src/lib/maps/random.ts';
import { runOn } from '../src/lib/maps/run.ts';
import { bareAStar } from './bare.ts';
import { contendersOn, costOf } from './contenders.ts';
import { DATA, hasData } from './data.ts';
import { NETWORKS } from './networks.ts';
import type { Network } from './networks.ts';
import { OTHER_BUILD } from './other-build.ts';

const ROUNDS = 5;
const figure = (value: number): number => Number(value.toPrecision(3));

/** Seeded pairs of nodes that are joined, each with its cost by Dijkstra's algorithm. */
function routesOn(network: Network): { start: number; goal: number; cost: number }[] {
	const [random, search, routes] = [seededRandom(1), bareAStar(network), []];
	while (routes.length < (network.map.kind === 'grid' ? 12 : 100)) {
		const [start, goal] = [random(), random()].map((share) => Math.floor(share * network.size));
		const cost = costOf(
			network,
			search(start, goal, () => 0)
		);
		if (cost < Infinity) routes.push({ start, goal, cost });
	}
	return routes;
}

/** Milliseconds a route. Contenders take turns, and each keeps its best time on each route. */
function race(network: Network): Record<string, number> {
	const [routes, contenders] = [routesOn(network), contendersOn(network)];
	const best = new Map<string, number[]>();
	const record = (name: string, route: number, time: number): void => {
		if (!best.has(name)) best.set(name, []);
		best.get(name)![route] = Math.min(best.get(name)![route] ?? Infinity, time);
	};
	for (let round = 0; round < ROUNDS; round++) {
		for (const [name, prepare] of contenders) {
			routes.forEach(({ start, goal, cost }, route) => {
				const query = prepare(start, goal);
				const began = performance.now();
				const answer = query();
				const ended = performance.now();
				record(name, route, ended - began);
				if (Math.abs(answer() - cost) < 1e-6) return;
				throw new Error(`${name} gave ${answer()} from ${start} to ${goal}, not ${cost}.`);
			});
		}
	}
	const mean = (times: number[]): number => times.reduce((a, b) => a + b) / times.length;
	return Object.fromEntries([...best].map(([name, times]) => [name, figure(mean(times))]));
}

async function bytesInUse(): Promise<number> {
	// Array buffers are given back a moment after they are collected.
	for (let pass = 0; pass < 3; pass++) await new Promise((resume) => setTimeout(resume, 20, gc!()));
	const { heapUsed, arrayBuffers } = process.memoryUsage();
	return heapUsed + arrayBuffers;
}

/** All that a result keeps alive, over the number of entries that its search queued. */
async function weigh(map: SearchMap, algorithm: 'astar' | 'dijkstra', from?: string) {
	const before = await bytesInUse();
	const { trace } = solve(routeProblem(map, { from }), { algorithm });
	const bytes = (await bytesInUse()) - before;
	const entries = runOn(map, { from, algorithm }).trace.size;
	return { steps: trace.length, entries, 'bytes an entry': figure(bytes / entries) };
}

/** Microseconds for a trip of ten moves, set-up included. */
async function shortTrip(size: number): Promise<number> {
	const map = await loadMap('field', { size });
	const trip = { from: `${size - 11},${size - 6}`, to: `${size - 1},${size - 1}` };
	const batches = Array.from({ length: 20 }, () => {
		const began = performance.now();
		for (let repeat = 0; repeat < 200; repeat++) solve(routeProblem(map, trip));
		return (performance.now() - began) * 5;
	});
	return figure(Math.min(...batches));
}

if (!hasData) console.log(`There are no published maps at ${DATA}, so these are generated.`);
const chosen = process.argv.slice(2);
const rows: Record<string, object> = {};
for (const [name, load] of Object.entries(NETWORKS)) {
	if (chosen.length > 0 && !chosen.includes(name)) continue;
	const times = race(await load());
	const peer = Math.min(times['ngraph A*'], times['PathFinding.js'] ?? Infinity);
	const ratios = OTHER_BUILD
		? { 'ours ÷ other': figure(times.Pathstep / times['other build']) }
		: {
				'best A* ÷ ours': figure(peer / times.Pathstep),
				'ours ÷ bare': figure(times.Pathstep / times.bare)
			};
	rows[name] = { ...times, ...ratios };
}
console.log('Milliseconds a route. Every cost was checked.');
console.table(rows);

const [field, trap] = [
	await loadMap('field', { size: 1024 }),
	await loadMap('trap', { size: 1024 })
];
console.table({
	'Dijkstra, all of a 1024×1024 field': await weigh(field, 'dijkstra', '512,512'),
	'Dijkstra, all of a 1024×1024 terrain': await weigh(
		await loadMap('terrain', { size: 1024 }),
		'dijkstra',
		'512,512'
	),
	'A*, round a 1024×1024 trap': await weigh(trap, 'astar')
});
console.log(
	`Ten moves on 32×32: ${await shortTrip(32)} µs. On 1024×1024: ${await shortTrip(1024)} µs.`
);
