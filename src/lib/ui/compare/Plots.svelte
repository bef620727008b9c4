<!-- f and the queue's size, step by step. A press on either plot goes to that step. -->
<script lang="ts">
	import type { Comparison } from '../../session/comparison.svelte.ts';
	import { fSeries, queueSeries } from '../../teach/compare/series.ts';
	import type { Series } from '../../teach/compare/series.ts';
	import Chart from './Chart.svelte';
	import { letterOf } from './Letter.svelte';
	import { axisOver } from './axis.ts';
	import type { Axis, Scale } from './axis.ts';

	let { comparison }: { comparison: Comparison } = $props();

	const { runs, titles, playback } = $derived(comparison);
	const across = $derived(axisOver([0, playback.last], 7, true));
	const plots = $derived([
		plot(
			'f of the node taken',
			runs.map((run) => fSeries(run)),
			false
		),
		plot(
			'Size of the queue',
			runs.map((run) => queueSeries(run)),
			true
		)
	]);

	function plot(title: string, all: Series[], isCount: boolean): [string, Series[], Axis] {
		const values = all.flat().map(([, value]) => value);
		return [title, all, axisOver(isCount ? [0, ...values] : values, 5, isCount)];
	}

	/** Where each line's letter goes: after its end, and clear of any letter that is already there. */
	function lettersOf(all: Series[], x: Scale, y: Scale, em: number): Map<number, number[]> {
		const spots: [number, number[]][] = [];
		all.forEach((series, at) => {
			if (series.length === 0) return;
			const spot = [x(series.at(-1)![0]) + 0.35 * em, y(series.at(-1)![1])];
			const isTaken = (): boolean =>
				spots.some(([, it]) => Math.abs(it[0] - spot[0]) < em && Math.abs(it[1] - spot[1]) < em);
			const shift = spot[1] < 5 * em ? em : -em;
			while (isTaken()) spot[1] += shift;
			spots.push([at, spot]);
		});
		return new Map(spots);
	}
</script>

<div class="plots full-column">
	<ul class="flex-wrap" aria-label="Key to the plots">
		{#each runs as { algorithm }, at (at)}
			<li class="run-{at}">
				<svg viewBox="0 0 26 6" aria-hidden="true"><path d="M1 3H25" /></svg>
				<b>{letterOf(at)}</b>
				{titles[at]}
				{#if algorithm.priority !== 'f'}<span class="muted">
						(f = {algorithm.priority ?? 'g'})
					</span>{/if}
			</li>
		{/each}
	</ul>
	{#each plots as [title, all, up] (title)}
		<h2>{title}</h2>
		<div class="plot">
			<Chart
				label="{title}, by step"
				{across}
				{up}
				acrossTitle="step"
				onpoint={(point, isPressed) => point && isPressed && playback.goTo(Math.round(point[0]))}
			>
				{#snippet children(x, y, em)}
					<line x1={x(playback.step)} x2={x(playback.step)} y1={y(up.low)} y2={y(up.high)} />
					{#each lettersOf(all, x, y, em) as [at, [left, top]] (at)}
						<g class="run-{at}">
							<path d="M{all[at].map(([step, value]) => [x(step), y(value)]).join('L')}h0" />
							<text x={left} y={top} dy="0.35em">{letterOf(at)}</text>
						</g>
					{/each}
				{/snippet}
			</Chart>
		</div>
	{/each}
</div>

<style>
	.plot {
		display: grid;
		flex: 1 0 11em;
		cursor: ew-resize;
	}
	ul {
		gap: var(--space-1) var(--space-6);
		margin: var(--space-1) 0 var(--space-3);
		padding: 0;
		font-size: var(--text-s);
		list-style: none;
	}
	li svg {
		width: 26px;
		vertical-align: middle;
	}
	b {
		color: var(--tone);
	}
	.run-0 {
		--tone: var(--open);
	}
	.run-1 {
		--tone: var(--second);
		stroke-dasharray: 7 4;
	}
	.run-2 {
		--tone: var(--g);
		stroke-dasharray: 0.1 4;
	}
	.run-3 {
		--tone: var(--h);
		stroke-dasharray: 8 4 0.1 4;
	}
	path {
		fill: none;
		stroke: var(--tone);
		stroke-width: 2;
		stroke-linecap: round;
		stroke-linejoin: round;
	}
	line {
		stroke: var(--current);
		stroke-width: 2;
	}
	text {
		fill: var(--tone);
		stroke: var(--paper);
		stroke-dasharray: none;
		stroke-width: 3;
		font-weight: 700;
		paint-order: stroke;
	}
</style>
