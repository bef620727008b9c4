<!-- A ring buffer: the ring with the stretch that is in use, and the array that it really is. -->
<script lang="ts">
	import { counted } from '../../../teach/numbers.ts';
	import Cells from './Cells.svelte';
	import { span } from './props.ts';
	import type { StructureProps } from './props.ts';

	let { moment, ui, structure }: StructureProps = $props();

	const SHOWN_WHOLE = 32;
	/** Of a larger ring, this many slots are shown at each end of the queue. */
	const AT_AN_END = 6;

	const room = $derived(structure.slots.length);
	const { head, tail } = $derived(structure.ends!);
	const used = $derived(moment.open.length);
	const stretches = $derived.by(() => {
		if (room <= SHOWN_WHOLE) return [span(0, room)];
		const around = (first: number, count: number): number[] =>
			span(room + first, count).map((index) => index % room);
		if (used < 2 * AT_AN_END) return [around(head, used + 1)];
		return [around(head, AT_AN_END), around(tail + 1 - AT_AN_END, AT_AN_END)];
	});

	/** A point `radius` from the middle, `slot` slots clockwise from the top. */
	function at(slot: number, radius: number): { x: number; y: number } {
		const angle = (slot / room) * 2 * Math.PI;
		return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
	}
	const point = (slot: number, radius: number): string => Object.values(at(slot, radius)).join(' ');
	const spoke = (slot: number, from: number, to: number): string =>
		`M${point(slot, from)}L${point(slot, to)}`;
</script>

<div class="ring">
	<svg
		viewBox="-58 -58 116 116"
		role="img"
		aria-label="{used} of {room} slots are in use. The head is at {head} and the tail at {tail}."
	>
		<circle r="27" />
		<circle
			class="used"
			r="27"
			pathLength={room}
			stroke-dasharray="{used} {room - used}"
			stroke-dashoffset={-head}
			transform="rotate(-90)"
		/>
		{#if room <= SHOWN_WHOLE}
			<path
				class="gaps"
				d={span(0, room)
					.map((slot) => spoke(slot, 20, 34))
					.join('')}
			/>
		{/if}
		<path d={spoke(head + 0.5, 34, 40) + spoke(tail + 0.5, 20, 14)} />
		<text transform="translate({point(head + 0.5, 47)})">H</text>
		<text transform="translate({point(tail + 0.5, 7)})">T</text>
	</svg>
	<div>
		{#each stretches as indexes, part (part)}
			{#if part > 0}<p class="muted">
					… {counted(used + 1 - 2 * AT_AN_END, 'more entry', 'more entries')} …
				</p>{/if}
			<Cells {moment} {ui} {structure} label="Ring buffer" {indexes} />
		{/each}
		<p class="muted">
			{used.toLocaleString('en')} of {counted(room, 'slot')} in use. When full, it doubles.
		</p>
	</div>
</div>

<style>
	.ring {
		--cell: 5.2em;
		display: grid;
		grid-template-columns: 8.5em minmax(0, 1fr);
		align-items: start;
		gap: var(--space-4);
	}
	circle {
		fill: none;
		stroke: var(--rule);
		stroke-width: 13;
	}
	.used {
		stroke: var(--side);
	}
	path {
		stroke: var(--ink);
		stroke-width: 2;
	}
	.gaps {
		stroke: var(--paper);
		stroke-width: 1.5;
	}
	text {
		fill: var(--ink);
		font-size: 12px;
		font-weight: 650;
		text-anchor: middle;
		dominant-baseline: central;
	}
	p {
		margin: var(--space-3) 0 var(--space-2);
	}
</style>
