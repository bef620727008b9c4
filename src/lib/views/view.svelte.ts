import type { Point } from '../maps/model.ts';
import { memoize } from '../base/memoize.ts';
import type { Run } from '../maps/run.ts';
import type { Display } from '../session/scenario.ts';
import type { Route } from '../record/routes.ts';
import { usualDecimals } from '../teach/decimals.ts';
import type { Moment } from '../teach/moment.ts';
import { fixed, trimmed } from '../teach/numbers.ts';
import { entryShownAt } from '../teach/place-states.ts';
import type { Subjects } from './labels/subjects.ts';
import type { Cells } from './labels/tags.ts';
import type { Viewpoint } from './stage/viewpoint.svelte.ts';

/** What the user is pointing at. Views and panels that share one light up together. */
export class Pointer {
	place = $state<number>();
	/** Pointing at a queue row or a tree node singles out one path to the place. */
	entry = $state<number>();

	at(place?: number, entry?: number): void {
		this.place = place;
		this.entry = entry;
	}
}

export const TONES = ['bad', 'good', 'first', 'second'] as const;
export type Tone = (typeof TONES)[number];

/** What a panel wants drawn on top of the search. */
export interface Marks {
	/** Notes are shown for the earliest that fit, so put the most important first. */
	places?: Map<number, { tone: Tone; note?: string }>;
	/** Between places. */
	edges?: { from: number; to: number; tone: Tone; note?: string }[];
	/** A table's cells, by place; and a word for each edge, in the map's order. */
	boxes?: Map<number, Cells>;
	edgeWords?: string[];
	/** A second route, such as a better one. */
	route?: Route;
	/** For a whole grid or a large graph, where a list would be too long. */
	toneOf?: (place: number) => Tone | undefined;
}

/** A drag that a view has handed over, in the view's own coordinates: on a grid, cells. */
export interface Gesture {
	move(point: Point): void;
	end?(): void;
}

export interface ViewProps {
	moment: Moment;
	pointer: Pointer;
	display?: Partial<Display>;
	/** Views that share one pan and zoom together. */
	viewpoint?: Viewpoint;
	marks?: Marks;
	subjects?: Subjects;
	/** Runs that are shown side by side, and so framed alike. */
	runs?: Run[];
	/** The place whose card is open. */
	selected?: number;
	/** Leaves out the numbers on nodes, for a quiz. */
	hidesValues?: boolean;
	/** One of several small pictures: if it is cramped, it leaves out the costs not yet looked at. */
	isBrief?: boolean;
	/** A figure in a page leaves the wheel and one-finger drags to the page until it is clicked. */
	isGuest?: boolean;
	/** A click: on the nearest place, or on nothing. */
	onpick?: (place: number | undefined) => void;
	/** Told where on the view the selected place is, in pixels. */
	onlocate?: (at: Point) => void;
	/** Offered each press on a grid, with a fingertip's size in cells. A gesture takes over the drag. */
	grab?: (point: Point, reach: number) => Gesture | undefined;
}

/** The entry whose path the pointer lights, or a negative number. */
export function pointedEntry(moment: Moment, { place, entry }: Pointer): number {
	if (place === undefined) return -1;
	const isHere = entry !== undefined && entry < moment.size && moment.placeOf(entry) === place;
	return isHere ? entry : entryShownAt(moment, place);
}

/** The number that a node wears: what the algorithm orders by, or else its depth. */
export function valueOf(run: Run, entry: number): string {
	return run.priorityAt(run.length)
		? fixed(run.order.f(entry), usualDecimals(run))
		: String(run.ancestry.depth(entry));
}

/** The same beside a name. If that ends in a figure, or it `isUnclear`, it says what it is, as in "4,9 f 12". */
export function valueAfter(name: string, run: Run, entry: number, isUnclear = false): string {
	const worn = valueOf(run, entry);
	const value = name ? trimmed(worn) : worn;
	return isUnclear || /\d$/.test(name) || wearsNames(run)
		? `${run.algorithm.priority ?? 'depth'} ${value}`
		: value;
}

/** The classes that colour a label of an entry, or with no entry, of a place. */
export function lookOf(moment: Moment, entry: number, place: number): string {
	if (entry < 0) return 'unseen';
	const isBackward = moment.run.ancestry.isBackward(entry);
	const isWaiting = entry !== moment.entryAt(place) && moment.open.includes(entry);
	const state = isWaiting ? 'open' : moment.stateOf(place);
	return `${state === 'unseen' ? 'given-up' : state}${isBackward ? ' backward' : ''}`;
}

/**
 * Short names go in the markers where a number there would mislead, since the names are numbers
 * too, or would say little, since it is only a depth.
 */
export const wearsNames = memoize(({ algorithm, space: { world } }: Run): boolean => {
	if (world.map.kind !== 'graph') return false;
	const fits = algorithm.priority ? /^\d{1,3}$/ : /^.{1,3}$/;
	return world.map.nodes.id.every((_, place) => fits.test(world.label(place)));
});
