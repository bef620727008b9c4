<script lang="ts" module>
	/** Strokes on a 16 × 16 square. */
	const OUTLINES = {
		plus: 'M8 3v10M3 8h10',
		minus: 'M3 8h10',
		fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
		enlarge: 'M9.5 2.5h4v4M13.5 2.5l-4 4M6.5 13.5h-4v-4M2.5 13.5l4-4',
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
		share: 'M8 10V2M5 4.8L8 2l3 2.8M3 8.5v5h10v-5',
		present: 'M1.5 2.5h13v8.5h-13zM8 11v2.5M5 13.5h6',
		edit: 'M2.5 13.5l.7-3.2L11 2.5 13.5 5l-7.8 7.8zM9.5 4L12 6.5',
		open: 'M1.5 13V3h4.3l1.4 1.7H13V7M1.5 13l2-6h11.2l-2 6z',
		download: 'M8 2v8M5 7.2L8 10l3-2.8M2.5 13.5h11',
		copy: 'M5.5 5.5h8v8h-8zM10.5 3V2.5h-8v8H3',
		trash: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9',
		undo: 'M5.5 3L2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
		redo: 'M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3',
		print: 'M4.5 6V2h7v4M4.5 11.5H2V6h12v5.5h-2.5M4.5 9.5h7V14h-7z',
		eye: 'M1.5 8Q8 -0.5 14.5 8 8 16.5 1.5 8zM8 6.3a1.7 1.7 0 1 0 0 3.4 1.7 1.7 0 0 0 0-3.4',
		help: 'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M6.2 6.3a1.8 1.8 0 1 1 2.6 1.6q-.8.4-.8 1.2M8 11.3h.01',
		book: 'M8 4C6.5 2.8 4.2 2.6 1.8 2.9v9.6c2.4-.3 4.7-.1 6.2 1 1.5-1.1 3.8-1.3 6.2-1V2.9C11.8 2.6 9.5 2.8 8 4v9.5',
		moon: 'M13.5 9.7A6 6 0 1 1 6.3 2.5a5.6 5.6 0 0 0 7.2 7.2z',
		sun: 'M8 5.3a2.7 2.7 0 1 0 0 5.4 2.7 2.7 0 0 0 0-5.4M8 1.2v1.3M8 13.5v1.3M1.2 8h1.3M13.5 8h1.3M3.2 3.2l.9.9M11.9 11.9l.9.9M3.2 12.8l.9-.9M11.9 4.1l.9-.9',
		flag: 'M3.5 14V2.5h9l-2 3 2 3h-9',
		link: 'M9 2.5h4.5V7M13.5 2.5L7.5 8.5M12 10v3.5H2.5V4H6',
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
