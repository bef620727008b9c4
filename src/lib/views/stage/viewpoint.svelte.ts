import type { Point } from '../../maps/model.ts';

/** How a stage shows its world: screen = world × k + (x, y). */
export interface Camera {
	k: number;
	x: number;
	y: number;
	width: number;
	height: number;
	/** The type size as a multiple of the usual, which presenting enlarges. */
	em: number;
}

/** On a stage narrower than this, the map reaches the bottom corner, so the zoom buttons go on top. */
export const NARROW_STAGE = 400;

/** Where the user has panned and zoomed to. */
export class Viewpoint {
	/** Undefined while the whole map is fitted. `closer` counts doublings beyond the fit. */
	aim = $state.raw<{ centre: Point; closer: number }>();

	fit(): void {
		this.aim = undefined;
	}
}
