import { touching } from '../../maps/adjacency.ts';
import type { Point } from '../../maps/model.ts';
import { brief, decimalsFor } from '../../teach/numbers.ts';
import { costCandidates, nameCandidates, place } from './labels.ts';
import { Occupancy, around } from './occupancy.ts';
import { lengthOf } from './polyline.ts';
import type { Scene, SceneInput, SceneNode } from './scene.ts';
import type { Stroke } from './strokes.ts';

/** On a map with no more than this in view, every name and cost is wanted, even across an edge. */
const SPARSE = 60;
const MOST_COSTS = 160;

/** Gives the scene as many names and costs as fit without touching. */
export function labelScene(scene: Scene, input: SceneInput): void {
	const { nodes, sizes } = scene;
	const strokes = [...new Set(scene.strokes.values())];
	const occupancy = new Occupancy(input.bounds);
	for (const { points } of strokes) occupancy.addLine(points);
	for (const { box } of nodes.values()) occupancy.take(box);
	// The zoom buttons sit in this corner when the map is fitted.
	occupancy.take(around([input.bounds[2], input.bounds[3]], 66 * sizes.em, 38 * sizes.em));
	const start = nodes.get(input.ends[0]);
	if (start) occupancy.take(around([start.box[0] - 4, start.at[1]], 4));

	const isSparse = nodes.size <= SPARSE && !input.world.lineOf;
	const isRoomy = isSparse && sizes.name > 12.4 * sizes.em;
	const shortest = (isSparse ? 14 : 40) * sizes.em;
	const byLength = strokes
		.map((stroke) => ({ stroke, length: lengthOf(stroke.points) }))
		.filter(({ length }) => length >= shortest)
		.sort((a, b) => a.length - b.length);
	const addCost = costPlacer(scene, input, strokes, occupancy);
	const hasCosts = isSparse || (input.typicalEdge * input.k > 80 * sizes.em && (input.world.lineOf || byLength.length <= MOST_COSTS));
	const wanted = hasCosts ? byLength : [];

	// A short edge has one place for its cost, and a name has eight, so the cost chooses first.
	const isUrgent = (length: number): boolean =>
		isRoomy && length > 26 * sizes.em && length < 80 * sizes.em;
	for (const { stroke, length } of wanted) if (isUrgent(length)) addCost(stroke, true);
	placeNames(scene, input, occupancy, isSparse);
	for (const { stroke, length } of wanted) if (!isUrgent(length)) addCost(stroke, isRoomy);
}

function costPlacer(
	scene: Scene,
	{ world }: SceneInput,
	strokes: Stroke[],
	occupancy: Occupancy
): (stroke: Stroke, mayStandBeside: boolean) => void {
	const costs = strokes.map(({ edge }) => world.costs[edge]);
	const isUnweighted = costs.every((cost) => cost === 1 || cost === Infinity);
	const decimals = decimalsFor(costs);
	const written = new Set<string>();
	return (stroke, mayStandBeside) => {
		if (stroke.isBlocked ? world.lineOf : isUnweighted) return;
		const text = stroke.isBlocked ? '✕' : brief(world.costs[stroke.edge], decimals);
		// Lines that share track, and take the same time over it, share a label.
		const key = `${[stroke.from, stroke.to].sort()} ${text}`;
		if (world.lineOf && written.has(key)) return;
		written.add(key);
		const attempt = (isBeside: boolean): ReturnType<typeof place> =>
			place(
				costCandidates(text, scene.sizes.name * 0.84, stroke.points, isBeside),
				occupancy,
				isBeside ? 0 : Infinity,
				[2, 1]
			);
		const label = attempt(false) ?? (mayStandBeside ? attempt(true) : undefined);
		if (label) scene.costs.set(stroke, label);
	};
}

function placeNames(
	{ nodes, sizes }: Scene,
	{ world, ends, layout, wearsNames, estimateAt }: SceneInput,
	occupancy: Occupancy,
	isSparse: boolean
): void {
	const { first } = touching(world.map);
	// A junction or a terminus says more about where you are than a stop along the way.
	const importance = ({ place }: SceneNode): number => {
		const degree = first[place + 1] - first[place];
		return ends.includes(place) ? Number.MAX_VALUE : degree === 1 ? 4.5 : degree;
	};
	// Street corners are numbered, not named, and the numbers tell nobody anything.
	const isNameless = (place: number): boolean =>
		layout.view === 'geographic' && /^[\d.,\s-]{7,}$/.test(world.label(place));
	// Packed as tightly as they go, the small names of a whole network would be a wall of text.
	const isCramped = sizes.name < 12 * sizes.em;
	const margin: Point =
		!isSparse && sizes.name < 10.2 * sizes.em ? [9, 7] : isCramped ? [5, 0] : [7, 1];

	for (const node of [...nodes.values()].sort((a, b) => importance(b) - importance(a))) {
		const isEnd = ends.includes(node.place);
		if ((!isEnd && isNameless(node.place)) || (wearsNames && node.hasRoom)) continue;
		const size = isEnd && !isSparse ? Math.max(sizes.name, 12 * sizes.em) : sizes.name;
		const candidates = nameCandidates(
			world.label(node.place),
			size,
			node.box,
			estimateAt?.(node.place)
		);
		node.name = place(candidates, occupancy, isSparse ? Infinity : 0, margin);
	}
}
