/** The theme's `--font`. */
const FAMILY = '"Pathstep Inter", system-ui, -apple-system, "Segoe UI", sans-serif';

let context: CanvasRenderingContext2D | undefined;
/** By text and by the fonts that had arrived, its width at a size of 1. */
// eslint-disable-next-line svelte/prefer-svelte-reactivity -- a cache, filled while deriving
const widths = new Map<string, number>();
/** Reading this has labels placed again when a font arrives. */
let fontsArrived = $state(0);

export function textWidth(text: string, size: number): number {
	if (!context) {
		context = document.createElement('canvas').getContext('2d')!;
		document.fonts.addEventListener('loadingdone', () => fontsArrived++);
	}
	const key = `${fontsArrived} ${text}`;
	if (!widths.has(key)) {
		context.font = `600 100px ${FAMILY}`;
		widths.set(key, context.measureText(text).width / 100);
	}
	return widths.get(key)! * size;
}

export function shortened(text: string, most = 28): string {
	const letters = [...text.slice(0, 2 * most + 2)];
	return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : text;
}
