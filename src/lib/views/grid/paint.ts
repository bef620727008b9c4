import { WALL } from '../../maps/model.ts';
import type { GridMap } from '../../maps/model.ts';
import type { Moment } from '../../teach/moment.ts';
import { mix } from '../colors.svelte.ts';
import type { Rgb } from '../colors.svelte.ts';
import type { Camera } from '../stage/viewpoint.svelte.ts';
import type { Marks } from '../view.svelte.ts';
import { BANDS, rangeOf, valueBy } from './shading.ts';
import type { Shade } from './shading.ts';

export const PAINTS = [
	'floor',
	'wall',
	'terrain',
	'closed',
	'open',
	'backward',
	'bad',
	'good',
	'first',
	'second'
] as const;
export type Paints = Record<(typeof PAINTS)[number], Rgb>;
/** The cells in view. Zoomed far out, one cell stands for a square of `stride` × `stride`. */
export interface Patch {
	left: number;
	top: number;
	columns: number;
	rows: number;
	stride: number;
}

export function patchInView({ width, height }: GridMap, { k, x, y, ...screen }: Camera): Patch {
	const stride = Math.max(1, Math.round(1 / k));
	const span = (shift: number, pixels: number, cells: number): [number, number] => {
		const first = Math.max(0, Math.floor(-shift / k / stride) * stride);
		return [
			first,
			Math.max(0, Math.ceil((Math.min(cells, (pixels - shift) / k) - first) / stride))
		];
	};
	const [[left, columns], [top, rows]] = [
		span(x, screen.width, width),
		span(y, screen.height, height)
	];
	return { left, top, columns, rows, stride };
}

const packed = ([red, green, blue]: Rgb): number => (255 << 24) | (blue << 16) | (green << 8) | red;

/** A pixel for each cell of the patch. Its cost follows the screen's size, not the search's. */
export function paintCells(
	image: ImageData,
	moment: Moment,
	{ left, top, columns, rows, stride }: Patch,
	paints: Paints,
	{ shade, marks, isZoomed }: { shade?: Shade; marks?: Marks; isZoomed: boolean }
): void {
	const { run, history, firstStep, lastClosed } = moment;
	const { width, cells } = run.space.world.map as GridMap;
	const pixels = new Int32Array(image.data.buffer);

	const grounds = Array.from({ length: 10 }, (_, cost) =>
		cost === WALL ? paints.wall : mix(paints.floor, paints.terrain, Math.sqrt((cost - 1) / 8))
	);
	const tinted = (color: Rgb, share: number): Int32Array =>
		Int32Array.from(grounds, (it) => packed(mix(it, color, share)));
	const [plain, closed, closedBack] = [
		tinted(paints.floor, 0),
		tinted(paints.closed, 0.3),
		tinted(paints.backward, 0.3)
	];
	const bands = Int32Array.from(BANDS, packed);
	const [least, most] = shade ? rangeOf(run, shade) : [0, 0];
	const valueAt = shade && valueBy(run, shade);
	const perBand = bands.length / (most - least + 1e-6);
	const { hasSides } = history;

	for (let row = 0, pixel = 0; row < rows; row++) {
		let cell = (top + row * stride) * width + left;
		for (let column = 0; column < columns; column++, pixel++, cell += stride) {
			const step = history.lastTake(cell, firstStep, lastClosed);
			if (step === 0) pixels[pixel] = plain[cells[cell]];
			else if (valueAt)
				pixels[pixel] = bands[Math.min(bands.length - 1, (valueAt(step) - least) * perBand) | 0];
			else if (hasSides && run.ancestry.isBackward(run.trace.taken[step]))
				pixels[pixel] = closedBack[cells[cell]];
			else pixels[pixel] = closed[cells[cell]];
		}
	}

	const dab = (cell: number, color: number): void => {
		const column = Math.floor(((cell % width) - left) / stride);
		const row = Math.floor((Math.floor(cell / width) - top) / stride);
		if (column >= 0 && column < columns && row >= 0 && row < rows)
			pixels[row * columns + column] = color;
	};
	// Zoomed in, an open cell has its ring instead.
	const [open, openBack] = [
		tinted(paints.open, isZoomed ? 0 : 1),
		tinted(paints.backward, isZoomed ? 0 : 1)
	];
	for (const entry of moment.open) {
		const cell = run.trace.node[entry];
		if (!moment.isStale(entry))
			dab(cell, (hasSides && run.ancestry.isBackward(entry) ? openBack : open)[cells[cell]]);
	}

	if (!marks?.toneOf && !marks?.places) return;
	const tones = new Map(
		(['bad', 'good', 'first', 'second'] as const).map((it) => [it, tinted(paints[it], 0.5)])
	);
	for (let pixel = 0; pixel < pixels.length; pixel++) {
		const cell =
			(top + Math.floor(pixel / columns) * stride) * width + left + (pixel % columns) * stride;
		const tone = marks.toneOf?.(cell) ?? marks.places?.get(cell)?.tone;
		if (tone) pixels[pixel] = tones.get(tone)![cells[cell]];
	}
}
