<!-- Zoomed in: the lines between cells, a ring on each open one, and the numbers that fit. -->
<script lang="ts">
	import type { GridMap } from '../../maps/model.ts';
	import type { Route } from '../../record/routes.ts';
	import { NONE } from '../../search/space.ts';
	import { usualDecimals } from '../../teach/decimals.ts';
	import type { Moment } from '../../teach/moment.ts';
	import { brief } from '../../teach/numbers.ts';
	import type { Camera } from '../stage/viewpoint.svelte.ts';
	import { valueOf } from '../view.svelte.ts';
	import type { Patch } from './paint.ts';
	import type { Shade } from './shading.ts';

	interface Props {
		moment: Moment;
		camera: Camera;
		patch: Patch;
		shade?: Shade;
		layer: 'under' | 'path' | 'over';
		route?: Route;
		hidesValues?: boolean;
	}

	let { moment, camera, patch, shade, layer, route, hidesValues }: Props = $props();

	const { k, x, y, em } = $derived(camera);
	const { trace, isInformed, ancestry } = $derived(moment.run);
	const { width, cells } = $derived(moment.run.space.world.map as GridMap);
	const { left, top, columns, rows } = $derived(patch);
	const cornerOf = (cell: number): [number, number] => [
		x + (cell % width) * k,
		y + Math.floor(cell / width) * k
	];

	const lattice = $derived(
		[
			...Array.from(
				{ length: columns + 1 },
				(_, at) => `M${x + (left + at) * k} ${y + top * k}v${rows * k}`
			),
			...Array.from(
				{ length: rows + 1 },
				(_, at) => `M${x + left * k} ${y + (top + at) * k}h${columns * k}`
			)
		].join('')
	);

	const isInView = ([across, down]: [number, number]): boolean =>
		across > -k && down > -k && across < camera.width && down < camera.height;

	/** A plate on each cell of the route, so that its line runs between the numbers and not through. */
	const plates = $derived(
		(route?.nodes ?? [])
			.filter((cell) => moment.stateOf(cell) !== 'current')
			.map(cornerOf)
			.filter(isInView)
			.map(
				([across, down]) =>
					`M${across + k * 0.14} ${down + k * 0.14}h${k * 0.72}v${k * 0.72}h${-k * 0.72}z`
			)
			.join('')
	);

	function rings(isBackward: boolean): string {
		const radius = k * (k >= 30 * em ? 0.46 : 0.33);
		const ring = ([cell, entry]: [number, number]): string => {
			const [across, down] = cornerOf(cell);
			if (!isInView([across, down]) || ancestry.isBackward(entry) !== isBackward) return '';
			const arc = (way: number): string => `a${radius} ${radius} 0 1 0 ${way * 2 * radius} 0`;
			return `M${across + k / 2 - radius} ${down + k / 2}${arc(1)}${arc(-1)}`;
		};
		return [...moment.openAt].map(ring).join('');
	}

	const numbered = $derived.by(() => {
		if (k < 30 * em) return [];
		const cellAt = (at: number): number =>
			(top + Math.floor(at / columns)) * width + left + (at % columns);
		const inView = Array.from({ length: columns * rows }, (_, at) => cellAt(at));
		return inView.filter(
			(cell) => cells[cell] > 1 || (!hidesValues && moment.entryAt(cell) !== NONE)
		);
	});
	const short = (value: number): string => brief(value, usualDecimals(moment.run));
</script>

{#if layer === 'under'}
	<path class="lattice" d={lattice} />
	<path class="ring" d={rings(false)} stroke-width={Math.min(2, k / 11)} />
	<path class="ring backward" d={rings(true)} stroke-width={Math.min(2, k / 11)} />
{:else if layer === 'path'}
	<path class="plates" class:shaded={shade} d={plates} />
{:else}
	{#each numbered as cell (cell)}
		{@const entry = hidesValues ? NONE : moment.entryAt(cell)}
		{@const state = moment.stateOf(cell)}
		{@const hasAll = isInformed && k >= 58 * em}
		<g
			transform="translate({cornerOf(cell)}) scale({k / 100})"
			class={state}
			class:shaded={shade}
			data-place={moment.run.space.id(cell)}
		>
			{#if entry === NONE}
				<text class="cost" x="50" y="60" font-size="28">×{cells[cell]}</text>
			{:else}
				{@const value = valueOf(moment.run, entry)}
				<text x="50" y="59" font-size={Math.min(hasAll ? 22 : 32, 125 / value.length)}>
					{value}
				</text>
				{#if hasAll}
					<text class="g" x="50" y="32" font-size="16">g {short(trace.g[entry])}</text>
					<text class="h" x="50" y="81" font-size="16">h {short(trace.h[entry])}</text>
				{/if}
			{/if}
		</g>
	{/each}
{/if}

<style>
	.lattice {
		stroke: var(--ink);
		opacity: 0.09;
	}
	.plates {
		fill: color-mix(in srgb, var(--path) 12%, var(--floor));
		stroke: var(--path);
		stroke-width: 2;
		stroke-linejoin: round;
	}
	.plates.shaded {
		fill: #fdeaf2;
	}
	.ring {
		fill: var(--open-wash);
		stroke: var(--open);
	}
	.ring.backward {
		fill: var(--backward-wash);
		stroke: var(--backward);
	}
	text {
		fill: var(--ink);
		font-weight: 650;
		font-variant-numeric: tabular-nums;
		text-anchor: middle;
	}
	.g {
		fill: var(--g);
	}
	.h {
		fill: var(--h);
		font-style: italic;
	}
	.cost {
		font-weight: 450;
		opacity: 0.6;
	}
	.current text,
	.closed.shaded text {
		fill: var(--on-current);
	}
</style>
