<!-- h against the true cost. A perfect heuristic lies on the diagonal, and an overestimate above it. -->
<script lang="ts">
	import type { World } from '../../maps/world.ts';
	import type { Audit, Estimate } from '../../teach/audit/audit.ts';
	import { exceeds } from '../../teach/audit/noise.ts';
	import type { Pointer } from '../../views/view.svelte.ts';
	import Chart from '../compare/Chart.svelte';
	import { axisOver } from '../compare/axis.ts';
	import type { Scale } from '../compare/axis.ts';

	let { audit, world, pointer }: { audit: Audit; world: World; pointer: Pointer } = $props();

	const { points } = $derived(audit);
	const isOver = ({ h, trueCost }: Estimate): boolean => exceeds(h, trueCost);
	const across = $derived(axisOver([0, ...points.map(({ trueCost }) => trueCost)], 4));
	const up = $derived(axisOver([0, across.high, ...points.map(({ h }) => h)], 5));
	const size = $derived(points.length > 100 ? 1.5 : 2.8);
	const lit = $derived(points.find(({ place }) => place === pointer.place));

	/** One path for many points: a dot for each fair estimate, and a triangle for each too high. */
	function marksOf(areOver: boolean, x: Scale, y: Scale): string {
		const shape = areOver ? `m0 ${-size * 1.4}l${size * 1.3} ${size * 2.3}h${-size * 2.6}z` : 'h0';
		const chosen = points.filter((it) => isOver(it) === areOver);
		return chosen.map(({ trueCost, h }) => `M${x(trueCost)} ${y(h)}${shape}`).join('');
	}

	function onpoint(point: [number, number] | undefined): void {
		if (!point || points.length === 0) return pointer.at();
		const gap = ({ trueCost, h }: Estimate): number =>
			Math.hypot((trueCost - point[0]) / across.high, (h - point[1]) / up.high);
		const nearest = points.reduce((best, it) => (gap(it) < gap(best) ? it : best));
		pointer.at(gap(nearest) < 0.08 ? nearest.place : undefined);
	}
</script>

<Chart
	label="h against the true cost. Points above the diagonal are overestimates."
	{across}
	{up}
	acrossTitle="true cost"
	upTitle="h"
	{onpoint}
>
	{#snippet children(x, y, em)}
		{@const diagonal = `M${x(0)} ${y(0)}L${x(across.high)} ${y(across.high)}`}
		<path class="above" d="{diagonal}V{y(up.high)}H{x(0)}z" />
		<path class="diagonal" d={diagonal} />
		<text class="region" x={x(0) + 0.4 * em} y={y(up.high)} dy="1.2em">too high</text>
		<path class="fair" d={marksOf(false, x, y)} stroke-width={2 * size} />
		<path class="over" d={marksOf(true, x, y)} />
		{#if lit}
			<circle cx={x(lit.trueCost)} cy={y(lit.h)} r="6" />
			<text
				x={x(lit.trueCost)}
				y={y(lit.h)}
				dy="-0.9em"
				text-anchor={lit.trueCost > across.high / 2 ? 'end' : 'start'}
			>
				{world.label(lit.place)}
			</text>
		{/if}
	{/snippet}
</Chart>

<style>
	.above {
		fill: var(--bad);
		opacity: 0.08;
	}
	.diagonal {
		stroke: var(--faint);
		stroke-dasharray: 4 3;
	}
	.fair {
		stroke: var(--h);
		stroke-linecap: round;
		opacity: 0.85;
	}
	.over,
	.region {
		fill: var(--bad);
	}
	circle {
		fill: none;
		stroke: var(--focus);
		stroke-width: 2;
	}
	text:not(.region) {
		fill: var(--ink);
		stroke: var(--paper);
		stroke-width: 3;
		paint-order: stroke;
		font-weight: 600;
	}
</style>
