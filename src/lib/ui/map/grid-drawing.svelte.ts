import { WALL } from '../../maps/model.ts';
import type { GridMap, Point } from '../../maps/model.ts';
import type { Scenario } from '../../session/scenario.ts';
import type { Session } from '../../session/session.svelte.ts';
import type { Gesture } from '../../views/view.svelte.ts';

const FLOOR = 1;
const DEEPEST_UNDO = 100;

/** What each tool paints. The last only pans and inspects. */
export const TOOLS = [
	{ title: 'Wall', cost: WALL, help: 'Click or drag to draw walls. Start on a wall to rub out.' },
	{ title: 'Rough', cost: 3, help: 'Costs 3 to enter' },
	{ title: 'Steep', cost: 8, help: 'Costs 8 to enter' },
	{ title: 'Erase', cost: FLOOR, help: 'Back to open ground' },
	{ title: 'Move', cost: undefined, help: 'Drag to pan, and click to inspect a cell' }
];

interface Version {
	map: GridMap;
	/** The trip, and if the grid was built in, how a link names it. */
	options: Scenario;
}

/** Drawing on a session's grid, with a way back. */
export class GridDrawing {
	tool = $state.raw(TOOLS[0]);
	#session: Session;
	#past = $state.raw<Version[]>([]);
	/** The grids that the past leads up to. Any other has been opened since. */
	#descendants = new WeakSet<Uint8Array>();

	constructor(session: Session) {
		this.#session = session;
	}

	get canUndo(): boolean {
		return this.#past.length > 0 && this.#descendants.has(this.#map.cells);
	}

	get canClear(): boolean {
		return this.#map.cells.some((cell) => cell !== FLOOR);
	}

	async undo(): Promise<void> {
		if (!this.canUndo) return;
		const { map, options } = this.#past.at(-1)!;
		this.#past = this.#past.slice(0, -1);
		if (options.map === undefined) await this.#session.edit({ ...map }, options);
		else await this.#session.change({ ...options, data: undefined, saved: undefined });
		this.#descendants.add(this.#map.cells);
		this.#past = [...this.#past];
	}

	clear(): void {
		if (!this.canClear) return;
		this.#remember();
		this.#show(this.#map, new Uint8Array(this.#map.cells.length).fill(FLOOR));
	}

	/** Paints one cell, as a change of its own. */
	dab(cell: number, cost: number): void {
		this.#painter(cost)([cell]);
	}

	/** Says whether it painted. Move does not, and nor does Wall on the start or a goal. */
	click(cell: number): boolean {
		const { cost } = this.tool;
		const { startPlace, goalPlaces } = this.#session.run!.space;
		const isEnd = cell === startPlace || goalPlaces.includes(cell);
		if (cost === undefined || (cost === WALL && isEnd)) return false;
		this.dab(cell, this.#costFrom(cell, cost));
		return true;
	}

	/** The drag that a press begins: moving an end of the trip, or painting. `reach` is in cells. */
	grab(press: Point, reach: number, ontap: (cell: number) => void): Gesture | undefined {
		const { startPlace, goalPlaces } = this.#session.run!.space;
		const { width, height } = this.#map;
		const isInside = ([x, y]: Point): boolean => x >= 0 && y >= 0 && x < width && y < height;
		const cellAt = ([x, y]: Point): number => Math.floor(y) * width + Math.floor(x);
		const isHeld = (cell: number): boolean =>
			Math.max(
				Math.abs((cell % width) + 0.5 - press[0]),
				Math.abs(Math.floor(cell / width) + 0.5 - press[1])
			) <= Math.max(0.5, reach);

		const ends = [startPlace, ...goalPlaces];
		const held = ends.findIndex(isHeld);
		const { cost } = this.tool;
		if (held < 0 && (cost === undefined || !isInside(press))) return undefined;
		const apply =
			held < 0 ? this.#painter(this.#costFrom(cellAt(press), cost!)) : this.#carrier(ends, held);
		const brush = held < 0 ? Math.floor(reach / 4) : 0;

		let last: Point | undefined;
		return {
			move(point) {
				const isStill = Math.hypot(point[0] - press[0], point[1] - press[1]) < reach / 2;
				if (!last && isStill) return;
				const passed = held < 0 ? stroke(last ?? press, point, brush) : [point];
				apply(passed.filter(isInside).map(cellAt));
				last = point;
			},
			end: () => void (last ?? ontap(ends[held] ?? cellAt(press)))
		};
	}

	get #map(): GridMap {
		return this.#session.map as GridMap;
	}

	/** The wall tool rubs out when it starts on a wall. */
	#costFrom(cell: number, cost: number): number {
		return cost === WALL && this.#map.cells[cell] === WALL ? FLOOR : cost;
	}

	/** All that one painter paints is undone together. A wall never covers the start or a goal. */
	#painter(cost: number): (cells: number[]) => void {
		const { startPlace, goalPlaces } = this.#session.run!.space;
		const kept = cost === WALL ? [startPlace, ...goalPlaces] : [];
		const map = this.#map;
		let { cells } = map;
		return (touched) => {
			const changing = touched.filter((cell) => cells[cell] !== cost && !kept.includes(cell));
			if (changing.length === 0) return;
			if (cells === map.cells) this.#remember();
			cells = cells.slice();
			for (const cell of changing) cells[cell] = cost;
			this.#show(map, cells);
		};
	}

	#carrier(ends: number[], held: number): (cells: number[]) => void {
		const { id } = this.#session.run!.space.world;
		let hasMoved = false;
		return ([cell]) => {
			if (cell === undefined || this.#map.cells[cell] === WALL || ends[held] === cell) return;
			if (!hasMoved) this.#remember();
			[hasMoved, ends[held]] = [true, cell];
			this.#showResult();
			this.#session.change({ from: id(ends[0]), to: ends.slice(1).map(id) });
		};
	}

	#remember(): void {
		const { map, size, seed, from, to } = this.#session.scenario;
		const version = { map: this.#map, options: { map, size, seed, from, to } };
		this.#past = [...(this.canUndo ? this.#past : []), version].slice(-DEEPEST_UNDO);
		this.#descendants.add(this.#map.cells);
	}

	#show(map: GridMap, cells: Uint8Array): void {
		const { startPlace, goalPlaces, world } = this.#session.run!.space;
		const isBuiltIn = this.#past.at(-1)!.options.map !== undefined;
		this.#descendants.add(cells);
		this.#showResult();
		this.#session.edit({
			...map,
			name: isBuiltIn ? `${map.name} (edited)` : map.name,
			description: undefined,
			start: world.id(startPlace),
			goals: goalPlaces.map(world.id),
			cells
		});
	}

	/** Before the first step there is nothing to see follow a change. */
	#showResult(): void {
		const { playback } = this.#session;
		if (playback.isAtStart) playback.goTo(Infinity);
	}
}

/** Points under a square brush from one point to the next, so that a quick drag leaves no gaps. */
function stroke([x1, y1]: Point, [x2, y2]: Point, brush: number): Point[] {
	const steps = Math.ceil(Math.hypot(x2 - x1, y2 - y1) * 2) || 1;
	const points: Point[] = [];
	for (let step = 0; step <= steps; step++) {
		const [x, y] = [x1 + ((x2 - x1) * step) / steps, y1 + ((y2 - y1) * step) / steps];
		for (let dy = -brush; dy <= brush; dy++) {
			for (let dx = -brush; dx <= brush; dx++) points.push([x + dx, y + dy]);
		}
	}
	return points;
}
