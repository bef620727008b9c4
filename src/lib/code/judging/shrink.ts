import type { Binding, Task } from '../protocol.ts';
import { isCornered } from '../tasks.ts';
import { gridTask } from './grids.ts';
import type { Examined } from './standard.ts';
import { trapOf } from './traps.ts';
import type { Edge, Sketch, Trap } from './traps.ts';

/** Tried together, so that a round costs one call to Python. */
const BATCH = 12;

/** Takes away nodes, edges, costs and estimates for as long as the fault stays. */
export async function shrink(
	found: Examined,
	binding: Binding,
	firstToFail: (tasks: Task[]) => Promise<Examined | undefined>
): Promise<Examined> {
	const tasks = smaller(found.task, binding);
	for (let at = 0; at < tasks.length; at += BATCH) {
		const next = await firstToFail(tasks.slice(at, at + BATCH));
		if (next) return shrink(next, binding, firstToFail);
	}
	return found;
}

/** Nodes count for more than edges, and edges for more than their costs. */
export function sizeOf({ names, arcs, grid }: Task): number {
	return names.length * 1000 + (grid ? grid.walls.length : arcs.flat().length);
}

function smaller(task: Trap, binding: Binding): Task[] {
	if (task.grid && !binding.isCornered) return smallerGrids(task);
	if (task.grid)
		return smallerGrids(task)
			.flatMap((it) => [it, ...smallerGrids(it)])
			.filter(isCornered)
			.filter((it) => sizeOf(it) < sizeOf(task));
	const sketch = task.sketch;
	if (!sketch) return [];
	const { edges, h, start, goal } = sketch;
	const nodes = [...h.keys()].filter((node) => node !== start && node !== goal);
	const cheaper = (cost: number): number[] =>
		[...new Set([1, cost >> 1, cost - 1])].filter((it) => it >= 1 && it < cost);
	const sketches: Sketch[] = [
		...nodes.map((node) => without(sketch, node)),
		...(goal === null || goal === start
			? []
			: nodes.map((node) => without({ ...sketch, goal: node }, goal))),
		...nodes.map((node) => without({ ...sketch, start: node }, start)).filter(() => start !== goal),
		...nodes.flatMap((node) => mergers(sketch, node)),
		...edges.map((_, at) => ({ ...sketch, edges: edges.toSpliced(at, 1) })),
		...(edges.some(([, , cost]) => cost > 1) ? [halved(sketch)] : []),
		...edges.flatMap(([a, b, cost], at) =>
			cheaper(cost).map((less) => ({ ...sketch, edges: edges.with(at, [a, b, less]) }))
		),
		...h.flatMap((value, node) =>
			cheaper(value).map((less) => ({ ...sketch, h: h.with(node, less) }))
		)
	];
	return sketches.map((it) => trapOf(it, binding));
}

function halved(sketch: Sketch): Sketch {
	const edges = sketch.edges.map(([a, b, cost]): Edge => [a, b, Math.ceil(cost / 2)]);
	return { ...sketch, edges, h: sketch.h.map((value) => value >> 1) };
}

function without(sketch: Sketch, node: number): Sketch {
	const index = (other: number): number => other - Number(other > node);
	return {
		...sketch,
		edges: sketch.edges
			.filter(([a, b]) => a !== node && b !== node)
			.map(([a, b, cost]) => [index(a), index(b), cost]),
		h: sketch.h.toSpliced(node, 1),
		start: index(sketch.start),
		goal: sketch.goal === null ? null : index(sketch.goal)
	};
}

/** The node folded into each of its neighbours, whose edge's cost its other edges take on. */
function mergers(sketch: Sketch, node: number): Sketch[] {
	const touches = ([a, b]: Edge): boolean => a === node || b === node;
	return sketch.edges.filter(touches).map(([a, b, extra]) => {
		const moved = (end: number): number => (end === node ? a + b - node : end);
		const edges = new Map<string, Edge>();
		for (const edge of sketch.edges) {
			const ends = [moved(edge[0]), moved(edge[1])];
			const key = String(sketch.isDirected ? ends : ends.toSorted());
			if (ends[0] === ends[1] || edges.has(key)) continue;
			edges.set(key, [ends[0], ends[1], edge[2] + (touches(edge) ? extra : 0)]);
		}
		return without({ ...sketch, edges: [...edges.values()] }, node);
	});
}

function smallerGrids({ names, grid, start, goal }: Task): Task[] {
	const { width, walls } = grid!;
	const cells = [...names.keys()];
	const keeping = (kept: number[], keptWidth: number): Task[] => {
		if (!kept.includes(start) || (goal !== null && !kept.includes(goal))) return [];
		const isWall = kept.map((cell) => walls.includes(cell));
		return [
			gridTask(keptWidth, isWall, kept.indexOf(start), goal === null ? null : kept.indexOf(goal))
		];
	};
	const rowOf = (cell: number): number => Math.floor(cell / width);
	return [
		...cells
			.filter((it) => it % width === 0)
			.flatMap((first) =>
				keeping(
					cells.filter((it) => rowOf(it) !== rowOf(first)),
					width
				)
			),
		...cells.slice(0, width).flatMap((x) =>
			keeping(
				cells.filter((it) => it % width !== x),
				width - 1
			)
		),
		...walls.map((gone) =>
			gridTask(
				width,
				cells.map((it) => it !== gone && walls.includes(it)),
				start,
				goal
			)
		)
	];
}
