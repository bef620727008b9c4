import { on } from 'svelte/events';
import { repaint } from './colors.svelte.ts';

/** While a page is being readied for paper, views are light, and go straight to where they would glide. */
export const printing = $state({ isOn: false });

/** For an effect of a page that can be printed. */
export function watchPrinting(): () => void {
	const set = (isOn: boolean) => (): void => {
		printing.isOn = isOn;
		repaint();
	};
	// Capturing, so that it is known before the figures move to their steps.
	const stops = [
		on(window, 'beforeprint', set(true), { capture: true }),
		on(window, 'afterprint', set(false))
	];
	return () => stops.forEach((stop) => stop());
}
