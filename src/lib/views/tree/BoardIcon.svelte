<!-- A node's board among text, or nothing if it has none. `from` is the node that it was reached from. -->
<script lang="ts">
	import type { Run } from '../../maps/run.ts';
	import { slideTo } from '../../teach/naming.ts';
	import Tiles from './Tiles.svelte';
	import { TILE, boardSize } from './board-size.ts';

	let { run, node, from }: { run: Run; node: number; from?: number } = $props();

	const board = $derived(run.space.world.board?.(node));
</script>

{#if board}
	{@const [width, height] = boardSize(board)}
	<svg
		viewBox="{-width / 2} {-height / 2} {width} {height}"
		style:width="{width / TILE}em"
		role="img"
		aria-label={board.map((row) => row.map((tile) => tile || 'blank').join(' ')).join(', ')}
	>
		<Tiles {board} slide={slideTo(run, node, from)} />
	</svg>
{/if}

<style>
	svg {
		flex: none;
		max-width: 100%;
		margin-right: var(--space-2);
		border-radius: 0.25em;
		background: var(--paper);
		vertical-align: middle;
	}
</style>
