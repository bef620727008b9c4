<script lang="ts" module>
	/** Strokes on a 16 × 16 square. */
	const OUTLINES = {
		plus: 'M8 3v10M3 8h10',
		minus: 'M3 8h10',
		fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
		close: 'M4 4l8 8M12 4l-8 8',
		check: 'M3 8.5l3.2 3.2L13 4.5',
		down: 'M4 6l4 4 4-4',
		up: 'M4 10l4-4 4 4',
		back: 'M10 3L5 8l5 5',
		forward: 'M6 3l5 5-5 5',
		start: 'M4 3v10M12 3L7 8l5 5',
		end: 'M12 3v10M4 3l5 5-5 5',
		into: 'M3 3v4.5a2 2 0 0 0 2 2h8M10 6.5l3 3-3 3',
		swap: 'M2.5 5.5h11L11 3M13.5 10.5h-11L5 13',
		aim: 'M8 1.5v3M8 11.5v3M1.5 8h3M11.5 8h3M8 3.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9',
		sliders: 'M2 5h12M2 11h12M6 3v4M10.5 9v4',
		layers: 'M8 2l6 3.5L8 9 2 5.5zM2 8.3l6 3.5 6-3.5M2 11l6 3.5 6-3.5',
		search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M10.5 10.5L14 14',
		keys: 'M1.5 4h13v8h-13zM4 6.7h.01M6.7 6.7h.01M9.3 6.7h.01M12 6.7h.01M5 9.5h6',
		warning: 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5h.01',
		play: 'M4.5 2.8v10.4L13 8z',
		pause: 'M4.5 3H6v10H4.5zM10 3h1.5v10H10z'
	};
	export type IconName = keyof typeof OUTLINES;
</script>

<script lang="ts">
	let { name }: { name: IconName } = $props();
</script>

<svg viewBox="0 0 16 16" aria-hidden="true" class:solid={name === 'play' || name === 'pause'}>
	<path d={OUTLINES[name]} />
</svg>

<style>
	svg {
		flex: none;
		width: 1.1em;
		height: 1.1em;
		fill: none;
		stroke: currentColor;
		stroke-width: 1.6;
		stroke-linecap: round;
		stroke-linejoin: round;
	}
	.solid {
		fill: currentColor;
	}
</style>
