import type { Box } from '../../maps/layouts/layout.ts';
import type { GridMap, Point } from '../../maps/model.ts';
import { NONE } from '../../search/space.ts';
import type { Moment } from '../../teach/moment.ts';
import { around } from '../graph/occupancy.ts';
import { namedPlaces } from '../labels/subjects.ts';
import { SOLID, placeTags } from '../labels/tags.ts';
import type { Callout, Obstacle, Tag } from '../labels/tags.ts';
import type { Camera } from '../stage/viewpoint.svelte.ts';
import { lookOf, valueAfter } from '../view.svelte.ts';
import type { ViewProps } from '../view.svelte.ts';

/** In pixels: how far around the named cells a tag looks for ground that hides nothing. */
const SURROUNDINGS = 90;
const SAMPLE = 14;

export function centreOfCell({ width }: GridMap, { x, y, k }: Camera, cell: number): Point {
	return [x + ((cell % width) + 0.5) * k, y + (Math.floor(cell / width) + 0.5) * k];
}

/** Tags for the cells that the sentence and the figure name. */
export function annotate(
	{ moment, subjects, hidesValues }: Pick<ViewProps, 'moment' | 'subjects' | 'hidesValues'>,
	camera: Camera,
	hasNumbers: boolean
): Tag[] {
	const { world, startPlace, goalPlaces } = moment.run.space;
	const named = namedPlaces(moment);
	for (const cell of subjects?.places ?? [])
		if (!named.has(cell)) named.set(cell, moment.entryAt(cell));

	const boxOf = (cell: number): Box =>
		around(centreOfCell(world.map as GridMap, camera, cell), Math.max(5, camera.k * 0.42));
	// A cell that shows its number has its name on its top edge, where that hides no other number.
	const browOf = (cell: number): Box => {
		const [x, y] = centreOfCell(world.map as GridMap, camera, cell);
		return around([x, y - camera.k * 0.47], 2);
	};
	const callouts = [...named].map(([cell, entry]): Callout => ({
		about: ['place', world.id(cell)],
		anchors: [hasNumbers ? browOf(cell) : boxOf(cell)],
		mayCover: hasNumbers,
		name: world.label(cell),
		value:
			entry === NONE || hidesValues || hasNumbers
				? undefined
				: valueAfter(world.label(cell), moment.run, entry),
		look: lookOf(moment, entry, cell)
	}));
	const ends = [startPlace, ...goalPlaces.slice(0, 50)].filter((cell) => !named.has(cell));
	const solid = [...callouts.map(({ anchors }) => anchors[0]), ...ends.map(boxOf)];
	const obstacles = hasNumbers ? [] : solid.map((box) => ({ box, weight: SOLID }));
	if (camera.k >= 4 && !hasNumbers)
		obstacles.push(...searchedAround(moment, camera, [...named.keys()]));
	const size = (hasNumbers ? 10 : 11.5) * camera.em;
	return placeTags(callouts, obstacles, [0, 0, camera.width, camera.height], size);
}

/** What the search has drawn near some cells, so that their tags lie on bare ground if they can. */
function searchedAround(moment: Moment, camera: Camera, cells: number[]): Obstacle[] {
	const map = moment.run.space.world.map as GridMap;
	const stride = Math.ceil(SAMPLE / camera.k);
	const reach = Math.ceil((SURROUNDINGS * camera.em) / camera.k / stride);
	const near = new Set<number>();
	for (const cell of cells) {
		const [x, y] = [cell % map.width, cell / map.width].map((it) => Math.floor(it / stride));
		for (let row = Math.max(0, y - reach); row <= y + reach; row++)
			for (let column = Math.max(0, x - reach); column <= x + reach; column++)
				if (row * stride < map.height && column * stride < map.width)
					near.add((row * map.width + column) * stride);
	}
	const onPath = new Set(moment.route?.nodes.slice(-200));
	return [...near].flatMap((cell) => {
		const state = moment.stateOf(cell);
		if (state === 'unseen') return [];
		const weight = onPath.has(cell) ? 30 : state === 'open' ? 18 : 4;
		return { box: around(centreOfCell(map, camera, cell), camera.k * stride * 0.4), weight };
	});
}
