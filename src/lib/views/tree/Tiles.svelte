<!-- A board's tiles, centred on the origin. The one that has just slid is dark. -->
<script lang="ts">
	import type { Board, Slide } from '../../maps/board.ts';
	import { TILE, tileWidth } from './board-size.ts';

	let { board, slide }: { board: Board; slide?: Slide } = $props();

	const width = $derived(tileWidth(board));
	const columns = $derived(Math.max(...board.map((row) => row.length)));
</script>

{#each board as tiles, row (row)}
	{#each tiles as tile, column (column)}
		{#if tile}
			{@const [x, y] = [(column - columns / 2) * width, (row - board.length / 2) * TILE]}
			<g class:slid={row === slide?.row && column === slide.column}>
				<rect x={x + 0.75} y={y + 0.75} width={width - 1.5} height={TILE - 1.5} rx="3" />
				<text x={x + width / 2} y={y + 15.3} font-size="14.5">{tile}</text>
			</g>
		{/if}
	{/each}
{/each}

<style>
	rect {
		fill: var(--rule);
	}
	text {
		fill: var(--ink);
		font-weight: 600;
		text-anchor: middle;
	}
	.slid rect {
		fill: var(--ink);
	}
	.slid text {
		fill: var(--paper);
	}
</style>
