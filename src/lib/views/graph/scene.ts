import { SMALL_GRAPH, WALK, isLargeGraph } from '../../maps/model.ts';
import type { Point } from '../../maps/model.ts';
import { labelScene } from './label-scene.ts';
import { Occupancy, Tracks, around, overlaps, spanned } from './occupancy.ts';
import { pathData } from './polyline.ts';
import type { Scene, SceneInput, SceneNode, Sizes } from './scene-model.ts';
import { placeStreetNames } from './street-names.ts';
import { lanesOf, strokesOf } from './strokes.ts';

/** With more than this in view, a canvas draws the bulk and the scene holds only the trip's ends. */
export const MOST_NODES = 450;
const MOST_EDGES = 1400;
/** With more than this in view, streets are too small for their names. */
const MOST_NAMED_EDGES = 6000;

export function buildScene(input: SceneInput): Scene {
	const { world, layout, origin, k, bounds } = input;
	const { from, to } = world.map.edges;
	const toPixels = (x: number, y: number): Point => [(x - origin[0]) * k, (y - origin[1]) * k];
	const at = (place: number): Point => toPixels(layout.x[place], layout.y[place]);
	const course = (edge: number): Point[] => [
		at(from[edge]),
		...(layout.bends?.[edge] ?? []).map((corner) => toPixels(...corner)),
		at(to[edge])
	];

	const places = firstMatching(layout.x.length, MOST_NODES, (it) =>
		overlaps(around(at(it), 1), bounds)
	);
	const isInView = (edge: number): boolean =>
		!input.hiddenLines.has(world.map.edges.line?.[edge] ?? WALK) &&
		overlaps(spanned(at(from[edge]), at(to[edge])), bounds);
	const edges = places && firstMatching(from.length, MOST_EDGES, isInView);

	const sizes = sizesFor(input);
	const strokes = strokesOf(world, edges ?? [], course, sizes);
	const nodes = nodesOf(
		edges ? input : { ...input, digits: 0 },
		edges ? places : input.ends,
		at,
		strokes,
		sizes
	);
	// However small the dots, the frontier must be seen from the back of the room.
	const ring = (edges && bounds[3] - bounds[1] > 300 * sizes.em ? 4.4 : 3.3) * sizes.em;
	const scene: Scene = {
		world,
		isCrowded: !edges,
		isDense: !edges || nodes.size > SMALL_GRAPH || (!!world.lineOf && isLargeGraph(world.map)),
		isCramped: nodes.size > 12 && sizes.name < 12.4 * sizes.em,
		nodes,
		strokes,
		costs: new Map(),
		streets: [],
		sizes,
		bounds,
		tracks: new Tracks(
			bounds,
			[...new Set(strokes.values())].map(({ points }) => points)
		),
		wearsNames: input.wearsNames,
		hasStations: !!world.lineOf,
		at,
		radiusAt(place, state) {
			const isInPlay = state === 'open' || state === 'current';
			const own = nodes.get(place)?.radius ?? sizes.dot;
			if (!scene.isDense || input.ends.includes(place))
				return Math.max(own, isInPlay ? 1.1 * ring : 0);
			if (isInPlay) return Math.max(sizes.dot, state === 'current' ? 1.25 * ring : ring);
			return world.lineOf ? sizes.dot : Math.max(2 * sizes.em, sizes.dot * 0.55);
		},
		pointsOf: (edge) => strokes.get(edge)?.points ?? course(edge),
		pathOf: remembered((edge) => pathData(scene.pointsOf(edge), sizes.track * 3)),
		spotOf: remembered((place) => `${pathData([at(place)])}h.01`)
	};
	// A bare name would be lost among a crowded map's edges, so its ends get boxed tags instead.
	if (input.hasLabels && !scene.isCrowded) labelScene(scene, input);
	else if (input.hasLabels && world.map.edges.street) {
		const inView = firstMatching(from.length, MOST_NAMED_EDGES, isInView) ?? [];
		scene.streets = placeStreetNames(scene, inView, new Occupancy(scene.tracks));
	}
	return scene;
}

/** Once a search sets out, a large network is only its ground. */
export function recedes(scene: Scene, { step }: { step: number }): boolean {
	return scene.hasStations && scene.isDense && step > 0;
}

function remembered(make: (it: number) => string): (it: number) => string {
	const known = new Map<number, string>();
	return (it) => known.get(it) ?? known.set(it, make(it)).get(it)!;
}

/** The numbers below `count` that pass, or undefined if there are more than `most`. */
function firstMatching(
	count: number,
	most: number,
	test: (it: number) => boolean
): number[] | undefined {
	const found = [];
	for (let it = 0; it < count; it++) if (test(it) && found.push(it) > most) return undefined;
	return found;
}

function sizesFor({ world, typicalEdge, k, em, digits }: SceneInput): Sizes {
	const gap = (typicalEdge * k) / em;
	const clamp = (value: number, least: number, most: number): number =>
		Math.max(least, Math.min(value, most)) * em;
	const ry = clamp(5.5 + Math.min(gap / 22, 3.5 + gap / 50), 7.5, 14);
	return {
		em,
		dot: clamp(gap / 7, 2.2, 6.5),
		track: clamp(Math.min(gap / 8, 1.6 + gap / 20), 1.3, 6),
		region: clamp(gap * 2.6, 16, 64),
		name: clamp(8.8 + Math.min(gap / (world.lineOf ? 24 : 18), 3.8 + gap / 60), 10, 17),
		badge: [badgeWidth(ry, digits), ry]
	};
}

/** A number's length in figures, of which a decimal point is half of one. */
export function figuresIn(text: string): number {
	return text.length - (text.includes('.') ? 0.6 : 0);
}

/** Half the width of a marker that wears so many characters. */
export function badgeWidth(ry: number, digits: number): number {
	return Math.max(ry, ry * (0.41 * digits + 0.42));
}

function nodesOf(
	{ world, ends, digits, hiddenLines, typicalEdge, k }: SceneInput,
	places: number[],
	at: Scene['at'],
	strokes: Scene['strokes'],
	{ dot, track, badge, em }: Sizes
): Scene['nodes'] {
	const nodes = new Map<number, SceneNode>();
	for (const place of places) {
		nodes.set(place, {
			place,
			at: at(place),
			radius: dot,
			hasRoom: false,
			box: [0, 0, 0, 0],
			strokes: []
		});
	}
	for (const stroke of world.lineOf ? new Set(strokes.values()) : []) {
		for (const node of [nodes.get(stroke.from), nodes.get(stroke.to)]) {
			if (!node) continue;
			node.strokes.push(stroke);
			// A station covers the whole bundle of tracks that passes it.
			node.radius = Math.max(
				node.radius,
				(Math.abs(lanesOf(world.map)[stroke.edge]) + 0.9) * track
			);
		}
	}
	for (const { place, strokes } of hiddenLines.size > 0 ? nodes.values() : []) {
		if (strokes.length === 0 && !ends.includes(place)) nodes.delete(place);
	}

	const all = [...nodes.values()];
	const isClear = ({ at: [x, y] }: SceneNode, { at: other }: SceneNode): boolean =>
		Math.abs(x - other[0]) > 2 * badge[0] + 1 || Math.abs(y - other[1]) > 2 * badge[1] + 1;
	// On a metro the names come first, and numbers wait until there is room for both.
	const hasNumbers = digits > 0 && (!world.lineOf || typicalEdge * k > 2 * badge[0] + 50 * em);
	const roomy = hasNumbers
		? all.filter((node) => all.every((other) => other === node || isClear(node, other)))
		: [];
	// A few numbers scattered over a dense map would only be clutter.
	if (roomy.length >= 0.7 * all.length) for (const node of roomy) node.hasRoom = true;
	for (const node of all) {
		const isEnd = ends.includes(node.place);
		if (isEnd) node.radius = Math.max(node.radius, 4.5 * em);
		const [rx, ry] = node.hasRoom ? [badge[0] + 1, badge[1] - 0.5] : [node.radius, node.radius];
		node.box = around(node.at, rx + (isEnd ? 5.5 : 1), ry + (isEnd ? 5 : 1));
	}
	return nodes;
}
