import type { Box, Layout } from '../../maps/layouts/layout.ts';
import type { Point } from '../../maps/model.ts';
import type { GraphWorld } from '../../maps/worlds/graph.ts';
import type { PlaceState } from '../../teach/moment.ts';
import type { Label } from './labels.ts';
import type { Tracks } from './occupancy.ts';
import type { Stroke } from './strokes.ts';

export interface SceneNode {
	place: number;
	at: Point;
	radius: number;
	/** Whether it can wear its number without touching a neighbour's. */
	hasRoom: boolean;
	/** All the space that it may come to take. */
	box: Box;
	/** On a map with lines: the strokes that meet here. */
	strokes: Stroke[];
	name?: Label;
}

/** What stays put from step to step, in pixels at one zoom. Panning only moves it. */
export interface Scene {
	world: GraphWorld;
	isCrowded: boolean;
	/** Too many nodes for all to matter: what is not in play may be covered. */
	isDense: boolean;
	/** Many nodes, and too near one another for names at full size. */
	isCramped: boolean;
	nodes: Map<number, SceneNode>;
	strokes: Map<number, Stroke>;
	costs: Map<Stroke, Label>;
	streets: Label[];
	sizes: Sizes;
	bounds: Box;
	/** Where the strokes run, for labels to keep off. */
	tracks: Tracks;
	wearsNames: boolean;
	/** Whether the places are stations, which have their own signs until they are reached. */
	hasStations: boolean;
	at(place: number): Point;
	/** Of a marker that wears nothing. */
	radiusAt(place: number, state: PlaceState): number;
	/** An edge's points, and those as path data, whether or not it is in view. */
	pointsOf(edge: number): Point[];
	pathOf(edge: number): string;
	/** Path data for a line with no length, at a place. */
	spotOf(place: number): string;
}

export interface Sizes {
	em: number;
	dot: number;
	track: number;
	/** The width of the tint along explored track, at which near tracks run together. */
	region: number;
	name: number;
	/** Half the width and height of a marker that wears a number. */
	badge: Point;
}

export interface SceneInput {
	world: GraphWorld;
	layout: Layout;
	/** The world point that becomes pixel 0,0, and pixels for each world unit. */
	origin: Point;
	k: number;
	em: number;
	/** The part worth drawing, in pixels. */
	bounds: Box;
	/** The length of a typical edge, in world units. */
	typicalEdge: number;
	ends: number[];
	/** Characters in the longest number that a node will wear; 0 for none. */
	digits: number;
	/** Whether nodes wear their names, and not a number. */
	wearsNames: boolean;
	/** On a small map: a place's h, to go under its name. */
	estimateAt?: (place: number) => string;
	hiddenLines: Set<number>;
	hasLabels: boolean;
}
