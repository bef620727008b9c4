<!-- What a picture export shows. It has Present's sizes, whatever the screen that it is made on. -->
<script lang="ts" module>
	import type { Moment } from '../../teach/moment.ts';
	import type { ViewProps } from '../../views/view.svelte.ts';

	export interface PictureProps {
		/** The runs of a comparison have titles. */
		runs: { moment: Moment; title?: string }[];
		view: Pick<ViewProps, 'display' | 'viewpoint' | 'marks'>;
		/** Left out, there is only the map and its legend, for a slide that has the rest as text. */
		heading?: { title: string; step: string };
		theme?: 'light';
	}
</script>

<script lang="ts">
	import { closedLine, queueSheet } from '../../teach/exports/queue-sheet.ts';
	import MapView from '../../views/MapView.svelte';
	import { Viewpoint } from '../../views/stage/viewpoint.svelte.ts';
	import { Pointer } from '../../views/view.svelte.ts';
	import Isolated from '../Isolated.svelte';
	import Legend from '../map/Legend.svelte';
	import { outcomeMarks } from '../outcome-marks.ts';
	import { missAt, toldAt } from '../outcome.svelte.ts';
	import { hasFewNodes } from '../present/few.ts';

	let { runs, view, heading, theme }: PictureProps = $props();

	const [pointer, fitted] = [new Pointer(), new Viewpoint()];
	const isComparison = $derived(runs.length > 1);
	const { run } = $derived(runs[0].moment);
</script>

{#snippet legend()}
	<div class="legend">
		<Legend
			{run}
			shade={view.display?.shade}
			hasValues={!isComparison && run.space.world.map.kind !== 'grid'}
			hasBest={runs.some(({ moment }) => missAt(moment))}
		/>
		<small>{run.space.world.map.credit}</small>
	</div>
{/snippet}

{#snippet lists(moment: Moment)}
	{@const { title, columns, rows, footnote } = queueSheet(moment, isComparison ? 5 : 9)}
	{@const closed = isComparison ? '' : closedLine(moment, 110)}
	<div class="lists">
		<b>{title}</b>
		<table>
			<tbody>
				{#each [columns.map((it) => it.heading), ...rows] as row, index (index)}
					<tr class:next={index === 1 && !moment.outcome}>
						{#each row as cell, at (at)}
							<td class={[columns[at].kind, columns[at].heading]}><bdi>{cell}</bdi></td>
						{/each}
					</tr>
				{/each}
			</tbody>
		</table>
		{#if footnote}<p class="muted">{footnote}</p>{/if}
		{#if closed}
			<b>Closed set</b>
			<p><Isolated text={closed} /></p>
		{/if}
	</div>
{/snippet}

<div class="picture" class:bare={!heading} style:color-scheme={theme}>
	{#if heading}
		<div class="heading"><b><Isolated text={heading.title} /></b><span>{heading.step}</span></div>
	{/if}
	<div class="runs" class:compared={isComparison} class:few={!isComparison && hasFewNodes(run)}>
		{#each runs as { moment, title }, at (at)}
			<div class="run">
				{#if title}<b>{title}</b>{/if}
				<div class="figure">
					<div class="map">
						<MapView
							{moment}
							{pointer}
							{...view}
							marks={{ ...outcomeMarks(moment), ...view.marks }}
							display={{ ...view.display, tiles: 'no' }}
							viewpoint={view.viewpoint ?? fitted}
							runs={runs.map((it) => it.moment.run)}
							isBrief={isComparison}
						/>
					</div>
					{#if !isComparison}{@render legend()}{/if}
				</div>
				{#if heading}
					{@render lists(moment)}
					<p class="sentence"><Isolated text={toldAt(moment)} /></p>
				{/if}
			</div>
		{/each}
	</div>
	{#if isComparison}{@render legend()}{/if}
</div>

<style>
	.picture {
		width: 1280px;
		padding: var(--space-5) var(--space-6);
		background: var(--paper);
		color: var(--ink);
		font-size: 18px;
		overflow-wrap: break-word;
	}
	.bare {
		width: 790px;
		padding: 0;
	}
	.heading {
		display: flex;
		justify-content: space-between;
		gap: var(--space-8);
		margin-bottom: var(--space-4);
		font-size: var(--text-l);
	}
	.heading span {
		flex: none;
		color: var(--muted);
		text-align: right;
	}
	b {
		font-weight: 600;
	}
	p {
		margin: var(--space-2) 0 0;
	}
	.run {
		display: grid;
		grid-template-columns: 790px minmax(0, 1fr);
		align-content: start;
		gap: var(--space-3) var(--space-6);
	}
	.bare .run {
		display: block;
	}
	.map {
		position: relative;
		height: 480px;
	}
	.few .map,
	.few .lists {
		font-size: var(--text-xl);
	}
	.legend {
		padding-top: var(--space-3);
		font-size: var(--text-s);
		container-type: inline-size;
	}
	small {
		display: block;
		color: var(--muted);
		font-size: var(--text-xs);
	}
	.sentence {
		grid-column: 1 / -1;
		font-size: var(--text-xl);
	}
	.lists b:not(:first-child) {
		display: block;
		margin-top: var(--space-6);
	}
	table {
		width: 100%;
		border-spacing: 0;
	}
	td {
		padding: var(--space-2) var(--space-3);
		border-bottom: 1px solid var(--rule);
		vertical-align: baseline;
	}
	td.name {
		max-width: 12em;
	}
	.number {
		text-align: right;
		white-space: nowrap;
	}
	td.Via,
	tr:first-child .name {
		color: var(--muted);
		font-size: var(--text-s);
	}
	.next td {
		background: var(--open-wash);
	}
	.compared {
		display: grid;
		grid-template-columns: 1fr 1fr;
		gap: var(--space-6) var(--space-7);
	}
	.compared .run {
		grid-template-columns: minmax(0, 1fr);
		font-size: var(--text-s);
	}
	.compared .map {
		height: 380px;
	}
	.compared .lists {
		order: 1;
	}
	.compared .sentence {
		font-size: var(--text-l);
	}
</style>
