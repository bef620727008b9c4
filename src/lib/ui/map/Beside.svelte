<!-- Holds a card beside a point of the map, or under it where the map is narrow. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import type { Point } from '../../maps/model.ts';

	let { at, children }: { at: Point; children: Snippet } = $props();
	const [x, y] = $derived(at);

	/** In pixels. */
	const [GAP, MARGIN] = [30, 8];
	let room = $state({ width: 0, height: 0 });
	let card = $state({ width: 0, height: 0 });

	const within = (value: number, size: number, whole: number): number =>
		Math.max(MARGIN, Math.min(value, whole - size - MARGIN));
	const left = $derived(x <= room.width / 2 + 1 ? x + GAP : x - GAP - card.width);
	const isBeside = $derived(left >= 0 && left + card.width <= room.width);
	const corner = $derived(
		isBeside
			? [left, within(y - GAP, card.height, room.height)]
			: [within(x - card.width / 2, card.width, room.width), within(y + GAP / 1.5, 0, room.height)]
	);
</script>

<div class="room" bind:clientWidth={room.width} bind:clientHeight={room.height}>
	<div
		class="card flex-column"
		style:left="{corner[0]}px"
		style:top="{corner[1]}px"
		style:max-height={isBeside ? `calc(100% - ${2 * MARGIN}px)` : '26em'}
		bind:offsetWidth={card.width}
		bind:offsetHeight={card.height}
	>
		{@render children()}
	</div>
</div>

<style>
	.room {
		position: absolute;
		inset: 0;
		z-index: 2;
		pointer-events: none;
	}
	.card {
		position: absolute;
		width: 20em;
		max-width: calc(100% - 16px);
	}
	@container (width < 36em) {
		.card {
			width: 26em;
		}
	}
</style>
