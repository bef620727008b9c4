import { runFromLog } from '../maps/run-from-log.ts';
import type { Run } from '../maps/run.ts';
import { EngineRecording } from '../record/engine-recording.ts';
import { resolveSettings } from '../search/settings.ts';
import type { Settings } from '../search/settings.ts';
import { NONE } from '../search/space.ts';
import type { Space } from '../search/space.ts';
import { Fate } from '../search/trace.ts';
import { rulesOf } from './judging/follow.ts';
import { toLog } from './to-log.ts';
import type { CodeEntry, CodeStep, WatchedOnMap } from './types.ts';

/** A right search on the graph that a program was given, to play beside it. */
export interface RightSearch {
	run: Run;
	/** By the program's step, and on past its last: the step to show beside it. */
	steps: number[];
}

/** Only a single pass over one queue can be set beside a program step for step. */
export function hasRightSearch({ algorithm, space }: Run): boolean {
	// Of a program's own states, only those that it reached are known.
	return rulesOf(algorithm).length > 0 && !('boards' in space.world.map);
}

/** It goes the program's way wherever it may, so that the two part only where that is wrong. */
export function rightSearch(watched: WatchedOnMap, theirs: Run): RightSearch {
	const { order } = watched.seen.observation;
	const other: Partial<Settings> =
		theirs.algorithm.frontier === 'stack' ? { duplicates: 'first' } : { reopen: 'no' };
	const [best] = [{}, other]
		.map((conventions) => searchLike(watched, theirs, conventions))
		.map((engine) => ({ engine, ...inStep(order, engine) }))
		.sort((a, b) => b.agreed - a.agreed);
	return { run: onMap(best.engine, watched), steps: best.steps };
}

function searchLike(
	{ seen: { task, places, observation } }: WatchedOnMap,
	{ space: trip, settings }: Run,
	conventions: Partial<Settings>
): EngineRecording {
	const { order } = observation;
	const turns = new Map(order.map((node, at) => [node, at] as const).reverse());
	const byTurn = (a: number, b: number): number =>
		(turns.get(a) ?? order.length) - (turns.get(b) ?? order.length);
	// A program on a grid works out an h of its own, and is given none.
	const isGivenH = task.h.some((h) => h !== 0);
	const space: Space = {
		start: task.start,
		goals: task.goal === null ? [] : [task.goal],
		isGoal: (node) => node === task.goal,
		name: (node) => task.names[node],
		heuristic: (node) =>
			isGivenH ? task.h[node] : trip.heuristic(trip.world.nodesAt(places[node])[0]),
		neighbors(node, arcs) {
			for (const arc of task.arcs[node].toSorted(([a], [b]) => byTurn(a, b))) arcs.add(...arc);
		}
	};
	const engine: EngineRecording = new EngineRecording(
		space,
		resolveSettings({ algorithm: settings.algorithm, ...conventions }),
		undefined,
		(a, b) => byTurn(engine.trace.node[a], engine.trace.node[b])
	);
	return engine.runToEnd();
}

/** A program may take a node again to no effect. The right search waits while it does. */
function inStep(order: number[], { trace }: EngineRecording): { steps: number[]; agreed: number } {
	const steps = [0];
	const taken = new Set<number>();
	let [step, agreed] = [0, order.length];
	for (const [at, node] of order.entries()) {
		const isSame = step < trace.length && trace.node[trace.taken[step + 1]] === node;
		if (isSame || !taken.has(node)) step = Math.min(step + 1, trace.length);
		if (!isSame && !taken.has(node)) agreed = Math.min(agreed, at);
		taken.add(node);
		steps.push(step);
	}
	while (step < trace.length) steps.push(++step);
	return { steps, agreed };
}

/** The search knew only nodes and edges. This puts it on the map, as the program's run is. */
function onMap(engine: EngineRecording, watched: WatchedOnMap): Run {
	const { trace, order, algorithm } = engine;
	const { places } = watched.seen;
	const entry = (id: number): CodeEntry => ({
		id,
		node: places[trace.node[id]],
		parent: trace.parent[id] === NONE ? null : trace.parent[id],
		...(algorithm.priority && { g: trace.g[id], h: trace.h[id], priority: order.f(id) })
	});
	const steps = Array.from({ length: trace.length + 1 }, (_, step): CodeStep => {
		const taken = step > 0 ? entry(trace.taken[step]) : null;
		const walked = step < trace.length || trace.status !== 'found';
		return { taken, joined: [], left: [], order: [], walked, line: 0, lines: [] };
	});
	for (let id = 0, step = 0; id < trace.size; id++) {
		while (id >= trace.sizeAfter[step]) step++;
		// The first neighbour has to end up on top of a stack.
		steps[step].joined[algorithm.frontier === 'stack' ? 'unshift' : 'push'](entry(id));
		if (!trace.isOpen(id) && trace.fate[id] !== Fate.Expanded) steps[trace.ended[id]].left.push(id);
	}
	const log = toLog({
		...watched,
		steps,
		route: engine.route()?.nodes.map((node) => places[node]),
		ending: { kind: 'returned', line: 0 },
		isRanked: algorithm.frontier === 'heap'
	});
	return runFromLog(watched.map, watched.options, log);
}
