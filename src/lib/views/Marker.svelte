<!-- A node in its state. Each state has one colour and one shape, wherever it is shown. -->
<script lang="ts">
	import type { PlaceState } from '../teach/moment.ts';

	interface Props {
		state: PlaceState;
		x?: number;
		y?: number;
		/** Half its width and half its height. */
		rx: number;
		ry?: number;
		text?: string;
		/** On the goal's side of a bidirectional search. */
		isBackward?: boolean;
		isStart?: boolean;
		isGoal?: boolean;
		/** The id of the place whose text it wears. */
		place?: string;
	}

	let {
		state,
		x = 0,
		y = 0,
		rx,
		ry = rx,
		text,
		isBackward,
		isStart,
		isGoal,
		place
	}: Props = $props();

	/** Path data that goes on from the marker's centre. */
	function outline(grow: number): string {
		const [w, h] = [rx + grow, ry + grow];
		if (state === 'current') {
			const [tip, flat] = text ? [w + h * 0.18, w - h * 0.5] : [w + h * 0.35, 0];
			const [top, slope] = [text ? h : h * 1.35, tip - flat];
			return `m${-tip} 0l${slope} ${-top}h${2 * flat}l${slope} ${top}l${-slope} ${top}h${-2 * flat}z`;
		}
		const shrink = state === 'closed' && !text ? 0.88 : 1;
		const [a, b] = [w * shrink, h * shrink].map(rounded);
		const r = state === 'closed' ? rounded(Math.min(2 + grow / 2, b / 3)) : b;
		const [across, down] = [2 * (a - r), 2 * (b - r)].map(rounded);
		const corner = (dx: number, dy: number): string => `a${r} ${r} 0 0 1 ${dx * r} ${dy * r}`;
		return `m${-across / 2} ${-b}h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}z`;
	}

	const rounded = (value: number): number => Math.round(value * 100) / 100;
	const gap = $derived(Math.min(3.5, 1.5 + ry / 3));
	const arrow = $derived(Math.min(9, 4 + ry));
	const reach = $derived(rx + (state === 'current' ? ry * 0.35 : 0) + (isGoal ? gap : 0) + 2);
</script>

<g
	class="marker {state}"
	class:backward={isBackward}
	data-place={text && place}
	transform="translate({x} {y})"
	stroke-width={Math.max(ry / 6, Math.min(2, 0.6 + ry / 4))}
>
	{#if isGoal}<path class="goal" d="M0 0{outline(gap)}" />{/if}
	{#if isStart}
		<path class="start" d="M{-reach} 0l{-arrow} {-arrow * 0.62}v{arrow * 1.24}z" />
	{/if}
	<path class="body" d="M0 0{outline(0)}" />
	{#if text}<text font-size={ry * 1.3} y={ry * 0.46}>{text}</text>{/if}
</g>

<style>
	.body {
		fill: var(--paper);
		stroke: var(--faint);
		stroke-linejoin: round;
	}
	.open .body {
		fill: var(--open-wash);
		stroke: var(--open);
	}
	.closed .body {
		fill: var(--closed);
		stroke: var(--closed);
	}
	.current .body {
		fill: var(--current);
		stroke: var(--current-edge);
	}
	.backward {
		--open: var(--backward);
		--open-ink: var(--backward);
		--open-wash: var(--backward-wash);
		--closed: var(--backward);
	}
	text {
		font-weight: 650;
		font-variant-numeric: tabular-nums;
		text-anchor: middle;
		fill: var(--open-ink);
	}
	.unseen text {
		fill: var(--ink);
	}
	.closed text {
		fill: var(--paper);
	}
	.current text {
		fill: var(--on-current);
	}
	.goal {
		fill: var(--paper);
		stroke: var(--ink);
		stroke-linejoin: round;
	}
	.start {
		fill: var(--ink);
	}
</style>
