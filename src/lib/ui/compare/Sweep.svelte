<!-- A* at a range of weights, with one run's heuristic and conventions: work against cost. -->
<script lang="ts">
	import type { Comparison } from '../../session/comparison.svelte.ts';
	import { sweepOf } from '../../workers/analyses.ts';
	import { formatApart } from '../../teach/audit/verdict.ts';
	import type { SweepPoint } from '../../teach/compare/sweep.ts';
	import { counted, withUnit } from '../../teach/numbers.ts';
	import Notice from '../controls/Notice.svelte';
	import Progress from '../controls/Progress.svelte';
	import Chart from './Chart.svelte';
	import { letterOf } from './Letter.svelte';
	import { axisOver } from './axis.ts';

	let { comparison }: { comparison: Comparison } = $props();
	let wanted = $state<number>();
	let pointed = $state<number>();

	const { runs, titles } = $derived(comparison);
	const informed = $derived([...runs.keys()].filter((it) => runs[it].isInformed));
	const at = $derived.by(() => {
		const telling = informed.find((it) => runs[it].space.heuristicName !== 'zero');
		return informed.find((it) => it === wanted) ?? telling ?? informed.at(0);
	});
	const run = $derived(at === undefined ? undefined : runs[at]);
	const { value: points, fault } = $derived(run ? sweepOf(run) : {});
	const across = $derived(axisOver(points?.map(({ weight }) => weight) ?? [], 5));
	const show = $derived(formatApart(...(points ?? []).flatMap(({ cost }) => cost ?? [])));
	const shown = $derived.by(() => {
		const gap = ({ weight }: SweepPoint): number =>
			Math.abs(weight - (pointed ?? run!.settings.weight));
		return points?.reduce((nearest, it) => (gap(it) < gap(nearest) ? it : nearest));
	});

	function account({ weight, expanded, cost, over, status }: SweepPoint): string {
		const work = `At weight ${weight}, A* expands ${counted(expanded, 'node')}`;
		if (cost === null)
			return `${work} and ${status === 'limit' ? 'is stopped before it ends' : 'finds no route'}.`;
		const quality =
			over === null ? '' : over === 0 ? ', the best' : `, ${show(over)} over the best`;
		return `${work} for a route of ${withUnit(show(cost), run!.space.world.unit)}${quality}.`;
	}
</script>

{#snippet plot(title: string, values: (number | null)[], isCount: boolean)}
	{@const known = points!.flatMap((it, at) =>
		values[at] === null ? [] : { ...it, value: values[at] }
	)}
	{@const up = axisOver([...(isCount ? [0] : []), ...known.map(({ value }) => value)], 4, isCount)}
	<h2>{title}</h2>
	<div class="plot">
		<Chart
			label="{title} by weight. {known.map((it) => `${it.weight}: ${show(it.value)}`).join(', ')}"
			{across}
			{up}
			acrossTitle="weight"
			onpoint={(point) => (pointed = point?.[0])}
		>
			{#snippet children(x, y)}
				<line x1={x(shown!.weight)} x2={x(shown!.weight)} y1={y(up.low)} y2={y(up.high)} />
				<polyline points={known.map((it) => [x(it.weight), y(it.value)]).join(' ')} />
				{#each known as { weight, value, optimal } (weight)}
					<circle class:optimal cx={x(weight)} cy={y(value)} r="3.3" />
				{/each}
			{/snippet}
		</Chart>
	</div>
{/snippet}

<div class="sweep full-column">
	{#if at === undefined}
		<p class="muted">A weight scales the heuristic, and none of these runs has one.</p>
	{:else}
		<label class="flex-row">
			A* with the h of
			<select value={at} onchange={({ currentTarget }) => (wanted = Number(currentTarget.value))}>
				{#each informed as it (it)}<option value={it}>{letterOf(it)}: {titles[it]}</option>{/each}
			</select>
		</label>
		{#if fault}<Notice text={fault} />
		{:else if !points}
			<Progress text="Trying each weight" oncancel={() => comparison.change({ tab: undefined })} />
		{:else}
			{@render plot(
				'Nodes expanded',
				points.map((it) => it.expanded),
				true
			)}
			{#if points.some((it) => it.cost !== null)}
				{@render plot(
					'Cost of the route',
					points.map((it) => it.cost),
					false
				)}
			{/if}
			<p class="muted">● a cheapest route &ensp; ○ a dearer one, or none</p>
			<p class="account">{account(shown!)}</p>
		{/if}
	{/if}
</div>

<style>
	label {
		gap: var(--space-4);
		margin-bottom: var(--space-4);
	}
	select {
		flex: 1;
		width: 0;
	}
	.plot {
		display: grid;
		flex: 1 0 9em;
	}
	.sweep .account {
		min-height: 2.8em;
		margin: 0;
	}
	line {
		stroke: var(--current);
		stroke-width: 2;
	}
	polyline {
		fill: none;
		stroke: var(--faint);
		stroke-width: 1.5;
	}
	circle {
		fill: var(--paper);
		stroke: var(--bad);
		stroke-width: 1.6;
	}
	.optimal {
		fill: var(--good);
		stroke: var(--good);
	}
</style>
