/** The theme's `--font`. */
const FAMILY = '"Pathstep Inter", system-ui, -apple-system, "Segoe UI", sans-serif';

let context: CanvasRenderingContext2D | undefined;
/** By text, its width at a size of 1. Replaced when a font arrives, so labels are placed again. */
let widths = $state.raw(new Map<string, number>());

export function textWidth(text: string, size: number): number {
	if (!context) {
		context = document.createElement('canvas').getContext('2d')!;
		document.fonts.addEventListener('loadingdone', () => (widths = new Map()));
	}
	if (!widths.has(text)) {
		context.font = `600 100px ${FAMILY}`;
		widths.set(text, context.measureText(text).width / 100);
	}
	return widths.get(text)! * size;
}

export function shortened(text: string, most = 28): string {
	const letters = [...text.slice(0, 2 * most + 2)];
	return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : text;
}
