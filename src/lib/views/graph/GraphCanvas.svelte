<!-- The bulk of a graph too large for SVG. Stepping repaints only the search's own layer. -->
<script lang="ts">
	import type { Layout } from '../../maps/layouts/layout.ts';
	import type { GraphMap } from '../../maps/model.ts';
	import type { Moment } from '../../teach/moment.ts';
	import { themeColors } from '../colors.svelte.ts';
	import type { Camera } from '../stage/viewpoint.svelte.ts';
	import type { Marks } from '../view.svelte.ts';
	import { PAINTS, paintEdges, paintSearch } from './paint.ts';

	interface Props {
		map: GraphMap;
		layout: Layout;
		camera: Camera;
		moment: Moment;
		marks?: Marks;
	}

	let { map, layout, camera, moment, marks }: Props = $props();

	function cleared(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
		const density = Math.min(2, devicePixelRatio);
		canvas.width = camera.width * density;
		canvas.height = camera.height * density;
		const context = canvas.getContext('2d')!;
		context.scale(density, density);
		return context;
	}
</script>

<canvas {@attach (it) => paintEdges(cleared(it), map, layout, camera, themeColors(it, PAINTS))}
></canvas>
<canvas
	{@attach (it) => paintSearch(cleared(it), moment, layout, camera, themeColors(it, PAINTS), marks)}
></canvas>

<style>
	canvas {
		width: 100%;
		height: 100%;
	}
</style>
