import { edgesAt, outgoing } from '../../maps/adjacency.ts';
import type { Box } from '../../maps/layouts/layout.ts';
import { memoize } from '../../base/memoize.ts';
import type { Run } from '../../maps/run.ts';
import type { GraphWorld } from '../../maps/worlds/graph.ts';
import type { Route } from '../../record/routes.ts';
import { NONE } from '../../search/space.ts';
import type { Moment } from '../../teach/moment.ts';
import type { ViewProps } from '../view.svelte.ts';
import { distance, pathData } from './polyline.ts';
import type { Scene } from './scene-model.ts';

const edgesInto = memoize<Run, Map<number, number>>(() => new Map());

/** Finds where the moves of a moment lie in a scene. */
export class Overlay {
	#scene: Scene;
	#moment: Moment;
	#world: GraphWorld;

	constructor(scene: Scene, moment: Moment) {
		this.#scene = scene;
		this.#moment = moment;
		this.#world = moment.run.space.world as GraphWorld;
	}

	/** The edge by which an entry was reached. It must have a parent. */
	edgeInto(entry: number): number {
		const { parent, node, g } = this.#moment.run.trace;
		const known = edgesInto(this.#moment.run);
		let edge = known.get(entry);
		if (edge === undefined)
			known.set(
				entry,
				(edge = this.edgeFrom(parent[entry], node[entry], g[entry] - g[parent[entry]]))
			);
		return edge;
	}

	/** The edge of a move on from an entry, which on the goal's side runs the other way. */
	edgeFrom(entry: number, to: number, cost: number): number {
		const { run } = this.#moment;
		const from = run.trace.node[entry];
		const isBackward = run.ancestry.isBackward(entry);
		return isBackward
			? this.#world.edgeBetween(to, from, cost)
			: this.#world.edgeBetween(from, to, cost);
	}

	edgesTo(entry: number): number[] {
		const entries = entry === NONE ? [] : this.#moment.run.trace.lineage(entry).slice(1);
		return [...new Set(entries.map((it) => this.edgeInto(it)))];
	}

	edgesAlong({ nodes, g }: Route): number[] {
		return nodes
			.slice(1)
			.map((to, at) => this.#world.edgeBetween(nodes[at], to, g[at + 1] - g[at]));
	}

	edgesBetween(from: number, to: number): number[] {
		const edges = edgesAt(outgoing(this.#world.map), from).filter(({ other }) => other === to);
		return edges
			.map(({ edge }) => edge)
			.sort((a, b) => this.#world.costs[a] - this.#world.costs[b]);
	}

	draw(edges: number[]): string {
		return edges.map(this.#scene.pathOf).join('');
	}

	/** The same for a path. Across a large graph it is one line, without the bends too small to see. */
	drawPath(edges: number[]): string {
		const { isCrowded, hasStations, at } = this.#scene;
		if (!isCrowded || hasStations || edges.length < 2) return this.draw(edges);
		const { from, to } = this.#world.map.edges;
		const [first, second] = edges;
		let place = [from[second], to[second]].includes(from[first]) ? to[first] : from[first];
		const points = [at(place)];
		for (const edge of edges) {
			// A path that goes over an edge twice lists it once, and so has a gap.
			if (from[edge] !== place && to[edge] !== place) return this.draw(edges);
			place = from[edge] === place ? to[edge] : from[edge];
			const point = at(place);
			if (distance(point, points.at(-1)!) > 2 || edge === edges.at(-1)) points.push(point);
		}
		return pathData(points);
	}

	/** Path data for an edge, running outward from a place. */
	drawFrom(place: number, edge: number): string {
		const { strokes, pointsOf, sizes } = this.#scene;
		const tail = strokes.get(edge)?.from ?? this.#world.map.edges.from[edge];
		return pathData(place === tail ? pointsOf(edge) : pointsOf(edge).toReversed(), sizes.track * 3);
	}
}

/** A moment in a scene, with all that decides what is labelled. */
export interface Occasion extends Pick<
	ViewProps,
	'moment' | 'subjects' | 'marks' | 'selected' | 'hidesValues'
> {
	scene: Scene;
	overlay: Overlay;
	/** The part of the scene that is on the screen. */
	window: Box;
	pathEdges: number[];
	/** The stations where the route changes line, and the place being pointed at. */
	changes: number[];
	pointed?: number;
}
