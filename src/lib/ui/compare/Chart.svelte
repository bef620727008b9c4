<!-- Two axes, and room between them for a plot. It fills its box. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import type { Axis, Scale } from './axis.ts';

	interface Props {
		/** What the plot shows, for those who cannot see it. */
		label: string;
		across: Axis;
		up: Axis;
		acrossTitle: string;
		upTitle?: string;
		/** The pointer's place on the two axes as it moves, and whether it is pressed. */
		onpoint?: (point: [number, number] | undefined, isPressed: boolean) => void;
		children: Snippet<[x: Scale, y: Scale, em: number]>;
	}

	let { label, across, up, acrossTitle, upTitle, onpoint, children }: Props = $props();
	let [width, height, em] = $state([0, 0, 11]);

	const widest = $derived(Math.max(...up.ticks.map(({ text }) => text.length)));
	const left = $derived((widest * 0.62 + (upTitle ? 2 : 0.8)) * em);
	const [right, top, bottom] = $derived([width - 1.3 * em, 0.8 * em, height - 2.8 * em]);
	const x: Scale = (value) =>
		left + ((value - across.low) / (across.high - across.low)) * (right - left);
	const y: Scale = (value) => bottom - ((value - up.low) / (up.high - up.low)) * (bottom - top);

	function point(event: PointerEvent & { currentTarget: Element }): void {
		const box = event.currentTarget.getBoundingClientRect();
		const along = ({ low, high }: Axis, share: number): number => low + share * (high - low);
		onpoint?.(
			[
				along(across, (event.clientX - box.left - left) / (right - left)),
				along(up, (bottom - event.clientY + box.top) / (bottom - top))
			],
			event.buttons === 1
		);
	}
</script>

<div bind:clientWidth={width} bind:clientHeight={height}>
	<span bind:clientWidth={em}></span>
	<svg
		role="img"
		aria-label={label}
		onpointerdown={point}
		onpointermove={point}
		onpointerleave={() => onpoint?.(undefined, false)}
	>
		{#if width > 0}
			{#each up.ticks as { value, text }, at (at)}
				<path class:base={at === 0} d="M{left} {y(value)}H{right}" />
				<text x={left - 0.5 * em} y={y(value)} dy="0.35em" text-anchor="end">{text}</text>
			{/each}
			{#each across.ticks as { value, text }, at (at)}
				<path class="base" d="M{x(value)} {bottom}v4" />
				<text x={x(value)} y={bottom} dy="1.35em">{text}</text>
			{/each}
			<text x={(left + right) / 2} y={height} dy="-0.3em">{acrossTitle}</text>
			{#if upTitle}
				<text transform="translate({0.8 * em} {(top + bottom) / 2}) rotate(-90)">{upTitle}</text>
			{/if}
			{@render children(x, y, em)}
		{/if}
	</svg>
</div>

<style>
	div {
		position: relative;
		height: 100%;
		font-size: var(--text-xs);
	}
	span {
		position: absolute;
		width: 1em;
	}
	svg {
		position: absolute;
		width: 100%;
		height: 100%;
		overflow: visible;
		font-variant-numeric: tabular-nums;
		touch-action: pan-y;
		user-select: none;
	}
	path {
		stroke: var(--rule);
	}
	.base {
		stroke: var(--faint);
	}
	text {
		fill: var(--muted);
	}
	text:not([text-anchor]) {
		text-anchor: middle;
	}
</style>
