import { EngineRecording } from '../../record/engine-recording.ts';
import type { Route } from '../../record/routes.ts';
import { resolveSettings } from '../../search/settings.ts';
import type { Settings } from '../../search/settings.ts';
import type { Space } from '../../search/space.ts';
import type { Arc } from '../protocol.ts';
import type { Explored } from './protocol.ts';

/** The states that were explored, and the cost from each to the goal. */
export interface World {
	explored: Explored;
	goal: number;
	toGoal: Map<number, number>;
}

function spaceOver(arcs: Arc[][], start: number, goal?: number, h?: number[] | null): Space {
	return {
		start,
		isGoal: (node) => node === goal,
		name: String,
		heuristic: (node) => Math.max(h?.[node] ?? 0, 0),
		neighbors(node, into) {
			for (const arc of arcs[node]) into.add(...arc);
		}
	};
}

/** Our own search over the states that a program's successor function gave. */
export function routeBetween(
	{ arcs, h }: Explored,
	start: number,
	goal: number,
	settings: Partial<Settings> = { algorithm: 'dijkstra' }
): Route | undefined {
	const space = spaceOver(arcs, start, goal, h);
	return new EngineRecording(space, resolveSettings(settings)).runToEnd().route();
}

/** By state, the nearest first: the least that a known route to the goal costs. */
export function costsTo({ arcs }: Explored, goal: number): Map<number, number> {
	const backward = arcs.map((): Arc[] => []);
	arcs.forEach((row, from) => row.forEach(([to, cost]) => backward[to].push([from, cost])));
	const settings = resolveSettings({ algorithm: 'dijkstra' });
	const { trace } = new EngineRecording(spaceOver(backward, goal), settings).runToEnd();
	const taken = trace.taken.subarray(1, trace.length + 1);
	return new Map(Array.from(taken, (entry) => [trace.node[entry], trace.g[entry]]));
}
