import { seededRandom } from '../../maps/random.ts';
import type { Arc, Binding, Task } from '../protocol.ts';
import { isSymmetric } from '../tasks.ts';
import { gridTask } from './grids.ts';

export type Edge = [from: number, to: number, cost: number];

/** A small graph, in the form that is made and shrunk. */
export interface Sketch {
	edges: Edge[];
	isDirected: boolean;
	/** One a node. Values that are too high are lowered. */
	h: number[];
	start: number;
	goal: number | null;
	/** Whether the other nodes' names come after the goal's, which matters to a search by name. */
	isLate?: boolean;
}

export type Trap = Task & { sketch?: Sketch; twoWay?: Edge[] };

type Dice = (sides: number) => number;

function dice(seed: number): Dice {
	const random = seededRandom(seed);
	return (sides) => Math.floor(random() * sides);
}

const LETTERS = 'ABCDEFHIJKLMNOPQRTUVWXYZ';

/** Its h is made consistent, so that every convention of A* has the same right answer. */
export function trapOf(given: Sketch, binding: Binding): Trap {
	const { isDirected, start } = given;
	const goal = binding.takesGoal ? given.goal : null;
	const edges = given.edges.map(([a, b, cost]): Edge => [a, b, binding.takesCosts ? cost : 1]);
	const arcs = given.h.map((): Arc[] => []);
	for (const [a, b, cost] of edges) {
		arcs[a].push([b, cost]);
		if (!isDirected) arcs[b].push([a, cost]);
	}
	const h = given.h.map((value, node) => (binding.takesH && node !== goal ? value : 0));
	for (let round = 0; round < h.length; round++) {
		arcs.forEach((row, a) => (h[a] = Math.min(h[a], ...row.map(([b, cost]) => cost + h[b]))));
	}
	let letters = given.isLate ? LETTERS.indexOf('H') : 0;
	const names = h.map((_, node) => {
		if (binding.naming.startsWith('number')) return `${node + Number(binding.naming !== 'number')}`;
		return node === start ? 'S' : node === goal ? 'G' : (LETTERS[letters++] ?? `N${letters}`);
	});
	const sketch = { ...given, edges, h, goal };
	return { names, arcs, h, start, goal, sketch, twoWay: isDirected ? undefined : edges };
}

/** A map as a trap, so that it can be shrunk. */
export function asTrap(task: Task, binding: Binding): Trap {
	if (task.grid) return task;
	const isDirected = !isSymmetric(task);
	const edges = task.arcs.flatMap((arcs, a) =>
		arcs.filter(([b]) => isDirected || a < b).map(([b, cost]): Edge => [a, b, cost])
	);
	return trapOf({ edges, isDirected, h: task.h, start: task.start, goal: task.goal }, binding);
}

/** Trees and mazes with one route and many dead ends. They show what a program's answer means. */
export function easyTasks(binding: Binding): Trap[] {
	if (binding.takesGrid) {
		return (binding.isCornered ? SQUARE_MAZES : MAZES).map((rows) => maze(rows, binding));
	}
	const roll = dice(1);
	return Array.from({ length: 12 }, (_, at) => {
		// A path to the goal, with cheap twigs listed before it and after it.
		const length = 1 + (at % 4);
		// They are numbered at random, so that no node's number is by chance a depth.
		const ids: number[] = [];
		for (let id = 0; id < length + 5; id++) ids.splice(roll(id + 1), 0, id);
		const path = Array.from({ length }, (_, node): Edge => [ids[node], ids[node + 1], 4 + roll(6)]);
		const twigs = ids
			.slice(-4)
			.map((twig, at): Edge => [ids[at % Math.min(2, length)], twig, 1 + roll(3)]);
		const edges = [...twigs.slice(0, 2), ...path, ...twigs.slice(2)];
		// On most, h lures a search into the twigs. The last few suit one that never turns back.
		const h = ids.map((_, id) => (at >= 8 ? 99 : ids.indexOf(id) > length ? 1 + roll(2) : 9));
		return trapOf({ edges, isDirected: false, h, start: ids[0], goal: ids[length] }, binding);
	});
}

const MAZES = [
	['...S...G'],
	['G', '.', '.', 'S', '.', '.'],
	['G..S..', '######'],
	['.....', '.###.', '.S.#G', '####.'],
	['..S..#G', '.#####.', '.......'],
	['#.#....', '#.#.##.', '.S..#..', '#.###G#']
];

const SQUARE_MAZES = [
	['S..', '.##', '..G'],
	['S..', '.#.', '.#G'],
	['S...', '.##.', '.##.', '.##G'],
	['S...#', '.#.##', '.#..#', '.####', '....G'],
	['S#...', '.#.#.', '...#.', '.###.', '..##G']
];

function maze(rows: string[], { takesGoal }: Binding): Task {
	const cells = [...rows.join('')];
	const goal = takesGoal ? cells.indexOf('G') : null;
	return gridTask(
		rows[0].length,
		cells.map((it) => it === '#'),
		cells.indexOf('S'),
		goal
	);
}

/**
 * Seeded small graphs, the smallest first. Among them are ties, cheaper second paths, cycles, dead
 * ends, goals out of reach and a start that is the goal.
 */
export function traps(
	binding: Binding,
	count: number,
	hasOneWays: boolean,
	areBigger = false
): Trap[] {
	const roll = dice(areBigger ? 3 : 2);
	const extra = areBigger ? 2 : 0;
	const made = Array.from({ length: count }, (_, at) => {
		const isStill = at % 40 === 0 && !binding.hasFixedEnds;
		if (binding.takesGrid) return randomGrid(roll, extra, isStill, binding);
		return trapOf(randomSketch(roll, extra, isStill, hasOneWays && at % 3 === 1), binding);
	});
	return made.sort((a, b) => a.names.length - b.names.length);
}

function randomSketch(roll: Dice, extra: number, isStill: boolean, isDirected: boolean): Sketch {
	const size = [2, 3, 3, 4, 4, 4, 5, 5, 5, 6, 6, 7, 8][roll(13)] + extra;
	const [density, dearest] = [size < 5 ? 7 : 3 + roll(4), [1, 3, 9, 9, 9][roll(5)]];
	const edges: Edge[] = [];
	for (let a = 0; a < size; a++) {
		for (let b = isDirected ? 0 : a + 1; b < size; b++) {
			if (a === b || roll(isDirected ? 14 : 10) >= density) continue;
			edges.splice(roll(edges.length + 1), 0, [a, b, 1 + roll(dearest)]);
		}
	}
	const start = roll(size);
	const goal = isStill ? start : (start + 1 + roll(size - 1)) % size;
	// A dear last edge keeps the goal waiting, while other nodes show their order.
	const lastEdges = edges.filter(([a, b]) => a === goal || b === goal);
	if (roll(2) === 0) for (const edge of lastEdges) edge[2] += roll(dearest);
	const h = Array.from({ length: size }, () => 1 + roll(2 * dearest));
	return { edges, isDirected, h, start, goal, isLate: roll(4) === 0 };
}

function randomGrid(
	roll: Dice,
	extra: number,
	isStill: boolean,
	{ takesGoal, isCornered }: Binding
): Task {
	const width = 2 + roll(5) + 2 * extra;
	const height = isCornered ? width : 1 + roll(6) + 2 * extra;
	const isWall = Array.from({ length: width * height }, () => roll(4) === 0);
	const last = isWall.length - 1;
	let [start, goal] = [0, last];
	// Far ends leave room for a detour.
	if (!isCornered && extra > 0) [start, goal] = [roll(2 * width), last - roll(2 * width)];
	else if (!isCornered) start = roll(last + 1);
	if (!isCornered && !extra) goal = isStill ? start : (start + 1 + roll(last)) % (last + 1);
	isWall[start] = isWall[goal] = false;
	return gridTask(width, isWall, start, takesGoal ? goal : null);
}

/** Costs and depths give it different orders, well before its goal is in sight. */
export const TELLING: Sketch = {
	edges: ['011', '121', '231', '048', '451', '369', '569', '671'].map(
		(it) => [...it].map(Number) as Edge
	),
	isDirected: false,
	h: Array(8).fill(0),
	start: 0,
	goal: 7
};

/** h is admissible here but not consistent, so only an A* that reopens B finds the route of 6. */
export const NEEDS_REOPENING: Task = {
	names: ['S', 'A', 'B', 'G'],
	arcs: [
		[
			[1, 1],
			[2, 3]
		],
		[
			[0, 1],
			[2, 1]
		],
		[
			[0, 3],
			[1, 1],
			[3, 4]
		],
		[[2, 4]]
	],
	h: [1, 5, 1, 0],
	start: 0,
	goal: 3
};
