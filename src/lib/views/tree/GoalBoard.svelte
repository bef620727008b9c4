<!-- The board that the search is after, in the corner of the view. -->
<script lang="ts">
	import type { Board } from '../../maps/board.ts';
	import type { Camera } from '../stage/viewpoint.svelte.ts';
	import Tiles from './Tiles.svelte';
	import { boardSize } from './board-size.ts';

	let { board, camera }: { board: Board; camera: Camera } = $props();

	const [width, height] = $derived(boardSize(board));
	const scale = $derived(Math.min(0.85 * camera.em, camera.height / 6 / height));
</script>

<g transform="scale({scale}) translate({10 + width / 2} {28 + height / 2})">
	<rect x={-width / 2} y={-height / 2 - 20} {width} height={height + 20} rx="5" />
	<text y={-height / 2 - 4} font-size="14.5">Goal</text>
	<Tiles {board} />
</g>

<style>
	rect {
		fill: var(--paper);
		stroke: var(--faint);
	}
	text {
		fill: var(--muted);
		font-weight: 600;
		text-anchor: middle;
	}
</style>
