import { GraphBuilder } from '../../maps/graph-builder.ts';
import type { GraphMap } from '../../maps/model.ts';
import { ALGORITHMS } from '../../search/algorithms.ts';
import { memoize } from '../../base/memoize.ts';
import type { Arc, Task } from '../protocol.ts';
import type { CodeEntry, CodeStep, Watched, WatchedOnMap } from '../types.ts';
import type { OwnCall } from './judge.ts';
import { whenTaken } from './tree.ts';

/** How much of its frontier is put in order. */
const HEAD = 100;

/** The states and the moves that were seen. */
const taskOf = memoize(({ run, tree, order: { g, h }, route = [] }: OwnCall): Task => {
	const names = distinct(run.states.length > 0 ? run.states : ['the start']);
	const arcs = names.map(() => new Map<number, number>());
	const estimates = names.map(() => 0);
	run.entries.forEach(({ state, parent }, entry) => {
		estimates[state] = Math.max(h?.values[entry] ?? 0, 0);
		if (parent === null) return;
		arcs[tree.stateOf(parent)].set(state, Math.max(g.values[entry] - whenTaken(g, parent), 0) || 0);
	});
	const add = (from: number, to: number): void => {
		const cost = g.ofMove === undefined ? 1 : (tree.move(from, to)?.[g.ofMove + 1] ?? 1);
		if (!arcs[from].has(to)) arcs[from].set(to, cost);
	};
	for (const [from, moves] of Object.entries(run.successors?.moves ?? {})) {
		for (const [to] of moves) add(Number(from), to);
	}
	route.slice(1).forEach((to, at) => add(route[at], to));
	const goal = route.at(-1) ?? run.goal;
	return { names, arcs: arcs.map((it): Arc[] => [...it]), h: estimates, start: 0, goal };
});

/** Two states may read alike, as 1 and "1" do. */
function distinct(texts: string[]): string[] {
	const counts = new Map<string, number>();
	return texts.map((text) => {
		const count = counts.set(text, (counts.get(text) ?? 0) + 1).get(text)!;
		return count > 1 ? `${text} (${count})` : text;
	});
}

export const ownMapOf = memoize((own: OwnCall): GraphMap => {
	const { names, arcs, h, goal } = taskOf(own);
	const builder = new GraphBuilder();
	names.forEach((name, state) => builder.node(name, own.order.h && { h: h[state] }));
	arcs.forEach((row, from) => row.forEach(([to, cost]) => builder.join(from, to, { cost })));
	return builder.build({
		name: 'Its own states',
		directed: true,
		start: names[0],
		goals: goal === null ? [] : [names[goal]],
		boards: names.map((_, state) => own.run.boards[state] ?? null)
	});
});

export function watchOwn(own: OwnCall, told: Omit<Watched, 'steps'>): WatchedOnMap {
	const { run, tree, order, route } = own;
	const [task, map] = [taskOf(own), ownMapOf(own)];
	const states = tree.steps.map(({ entry }) => tree.stateOf(entry));
	const priority = priorityOf(own);
	return {
		...told,
		steps: stepsOf(own, priority),
		map,
		options: {
			algorithm: order.algorithm,
			from: map.start,
			to: map.goals,
			heuristic: order.h && task.goal !== null ? 'table' : 'zero'
		},
		isRanked: priority !== undefined,
		order: states,
		route,
		seen: {
			task,
			places: [...task.names.keys()],
			observation: { order: states, ending: run.ending, answer: {}, missing: null }
		}
	};
}

/** The number that it goes by: as it holds that, if it does. */
function priorityOf({ run, tree, order }: OwnCall): number[] | undefined {
	const { ownKeys, algorithm } = order;
	const first = run.isHeap ? run.numbers.find((it) => it.isFirst) : undefined;
	if (first || !ownKeys || !ALGORITHMS[algorithm].priority) return first?.values;
	const isPlain = [tree.depth, tree.joinedIn.map((it) => -it)].some((it) =>
		tree.areInStep(it, ownKeys.values)
	);
	return isPlain && order.finding.fault ? undefined : ownKeys.values;
}

function stepsOf({ run, tree, order }: OwnCall, priority?: number[]): CodeStep[] {
	const { lines } = run.detail;
	const entryOf = (id: number): CodeEntry => ({
		id,
		node: tree.stateOf(id),
		parent: run.entries[id].parent,
		g: order.g.values[id],
		h: order.h && Math.max(order.h.values[id], 0),
		priority: priority?.[id],
		at: run.entries[id].at
	});
	const turns = new Map(run.steps.map(({ entry }, turn) => [entry, turn]));
	const keys =
		priority ?? order.ownKeys?.values ?? (run.frontier ? [] : tree.joinedIn.map((it) => -it));
	const turnOf = (entry: number): number => turns.get(entry) ?? run.steps.length + entry;
	const compare = (a: number, b: number): number => keys[a] - keys[b] || turnOf(a) - turnOf(b);

	let waiting: number[] = [];
	return [undefined, ...tree.steps].map((step, at): CodeStep => {
		const joined = step
			? tree.children[step.entry]
			: [...tree.depth.keys()].filter((it) => !tree.depth[it]);
		const gone = new Set(step && [step.entry, ...step.left]);
		waiting = [...waiting, ...joined].filter((it) => !gone.has(it)).sort(compare);
		return {
			taken: step ? entryOf(step.entry) : null,
			joined: joined.map(entryOf),
			left: step?.left ?? [],
			order: waiting.slice(0, HEAD),
			walked: !!step && (step.entry !== tree.last || joined.length > 0),
			line: step?.line ?? run.line,
			takenAt: step?.at,
			lines: lines.slice(step?.at ?? 0, tree.steps[at]?.at)
		};
	});
}
