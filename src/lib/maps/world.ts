import type { Arcs } from '../search/space.ts';
import type { Board } from './board.ts';
import type { SearchMap } from './model.ts';

/** An estimate of the cost between any place and one goal. */
export type Estimator = (goal: number) => (place: number) => number;

export interface Heuristic {
	title: string;
	towards: Estimator;
}

/** Fewer moves than a world has, for work that visits every node. */
export interface Survey {
	/** A node's moves, less those that change line. */
	neighbors(node: number, arcs: Arcs): void;
	/** Moves that give every node its true cost, though they are not the world's own. */
	predecessors(node: number, arcs: Arcs): void;
}

/**
 * A map under a trip's rules of movement. The search moves between nodes, and the user sees places.
 * They are the same numbers except on a map with lines, where a node is a station and a line.
 */
export interface World {
	map: SearchMap;
	unit?: string;
	/** Nodes are numbered below this, which with lines can be too many for an array. See `exists`. */
	size: number;
	placeCount: number;
	exists(node: number): boolean;
	neighbors(node: number, arcs: Arcs): void;
	predecessors(node: number, arcs: Arcs): void;
	/** On a map with lines. It refuses if the nodes are too many to visit. */
	survey?(): Survey;

	placeOf(node: number): number;
	/** The nodes at a place. A trip from there starts at the first. */
	nodesAt(place: number): number[];
	/** How output and links name a place. */
	id(place: number): string;
	/** How the screen names it. */
	label(place: number): string;
	/** How sentences and lists name it, where its label is a code that is hard to read. */
	inWords?(place: number): string;
	/** A state that is best drawn as tiles. Sentences then name it by the slide that made it. */
	board?(place: number): Board | undefined;
	/** The place that a typed name means, or a refusal. `role` is, say, "The start". */
	find(name: string, role: string): number;
	/** The start when neither the trip nor the map names one. */
	firstPlace(): number;
	/** Goals that are part of the problem, as the tour's are. */
	fixedGoals?: number[];

	/** Its own heuristics, by name. */
	heuristics: Map<string, Heuristic>;
	/** `dx` and `dy`, for expressions. */
	offsets?: Record<'dx' | 'dy', Estimator>;
	/** A heuristic that is known to be admissible here. */
	safeHeuristic(): string;
}

/** The parts of a world in which every node is a place. */
export const NODES_ARE_PLACES = {
	placeOf: (node: number): number => node,
	nodesAt: (place: number): number[] => [place]
};
