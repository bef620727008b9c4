import { legsOf } from '../maps/legs.ts';
import { WALK } from '../maps/model.ts';
import type { Run } from '../maps/run.ts';
import { isGraphWorld } from '../maps/worlds/graph.ts';
import {
	closedSet,
	foundRoute,
	levelsOf,
	nearestRoute,
	openQueue,
	routeTo
} from '../search/reading.ts';
import type { Status } from '../search/trace.ts';

/** A run as `pathstep run` prints it in JSON. The field names are public. */
export interface RunReport {
	status: Status;
	cost: number | null;
	path: string[] | null;
	order: string[];
	nearest: string[] | null;
	levels?: string[][];
	legs?: { line: string | null; from: string; to: string; stops: number; cost: number }[] | null;
	changes?: number | null;
	/** The bound of each round of iterative deepening. */
	bounds?: number[];
}

export interface EntryReport {
	node: string;
	/** The line last ridden, on a map with lines. */
	line?: string;
	g: number;
	h: number;
	f: number;
}

export interface StepReport extends EntryReport {
	closed: string[];
	open: (EntryReport & { path: string[] })[];
}

export function reportRun(run: Run): RunReport {
	const { trace, space } = run;
	const { world } = space;
	const route = foundRoute(run);
	const idOf = (entry: number): string => space.id(trace.node[entry]);
	const report: RunReport = {
		status: trace.status!,
		cost: route?.cost ?? null,
		path: route?.nodes.map(space.id) ?? null,
		order: Array.from(trace.taken.subarray(1, trace.length + 1), idOf),
		nearest: nearestRoute(run)?.nodes.map(space.id) ?? null
	};
	if (run.settings.algorithm === 'level-order') {
		report.levels = levelsOf(run).map((level) => level.map(idOf));
	}
	if (trace.rounds.length > 0) report.bounds = trace.rounds.map(({ bound }) => bound);
	if (isGraphWorld(world) && world.lineOf) {
		const legs = route && legsOf(world, route);
		report.changes = legs?.filter((leg) => leg.isChange).length ?? null;
		report.legs =
			legs?.map(({ line, from, to, stops, cost }) => ({
				line: line === WALK ? null : world.map.lines[line].id,
				from: world.id(from),
				to: world.id(to),
				stops,
				cost
			})) ?? null;
	}
	return report;
}

export function reportStep(run: Run, step: number): StepReport {
	const { trace, space, order } = run;
	const describe = (entry: number): EntryReport => ({
		node: space.id(trace.node[entry]),
		line: space.line(trace.node[entry]),
		g: trace.g[entry],
		h: trace.h[entry],
		f: order.f(entry)
	});
	return {
		...describe(trace.taken[step]),
		closed: closedSet(run, step).map((entry) => space.id(trace.node[entry])),
		open: openQueue(run, step).map((entry) => ({
			...describe(entry),
			path: routeTo(trace, entry).nodes.map(space.id)
		}))
	};
}
