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

/** Where the user has panned and zoomed to. */
export class Viewpoint {
	/** Undefined while the whole map is fitted. `closer` counts doublings beyond the fit. */
	aim = $state.raw<{ centre: Point; closer: number }>();

	fit(): void {
		this.aim = undefined;
	}
}
