<!-- What a reading made of a file. -->
<script lang="ts">
	import type { Note, Question } from '../../formats/notes.ts';
	import { WALK, isComplete } from '../../maps/model.ts';
	import { labelOf } from '../../maps/streets.ts';
	import type { GraphMap } from '../../maps/model.ts';
	import { runnable } from '../../session/map-source.ts';
	import type { Preview } from '../../workers/preview.ts';
	import { sizeOf } from '../../storage/map-store.ts';
	import { listed } from '../../base/refusal.ts';
	import { brief, counted, withUnit } from '../../teach/numbers.ts';
	import MapThumbnail from './MapThumbnail.svelte';
	import { offerTitle, sizeInWords } from './wording.ts';

	interface Props {
		preview: Preview;
		onanswer: (option: Question, choice: string) => void;
	}

	let { preview, onanswer }: Props = $props();

	const SAMPLES = 3;
	const MOST_OFFERED = 4;
	const { map } = $derived(preview);
	const nameOf = (id: string): string =>
		map.kind === 'graph' ? labelOf(map, map.nodes.id.indexOf(id)) : id;

	function direction({ edges: { oneWay } }: GraphMap): string {
		const count = oneWay.reduce((sum, it) => sum + it, 0);
		if (count === 0) return 'all two-way';
		return count === oneWay.length
			? 'all one-way'
			: `${count.toLocaleString('en')} of them one-way`;
	}

	function estimates(h: Float64Array): string {
		const count = h.reduce((sum, it) => sum + Number(!Number.isNaN(it)), 0);
		if (count === h.length) return 'h values';
		return `h values for only ${count.toLocaleString('en')} of ${counted(h.length, 'node')}`;
	}

	function extras({ nodes, lines }: GraphMap): string[] {
		return [
			isComplete(nodes.lat) ? 'latitudes and longitudes' : isComplete(nodes.x) && 'positions',
			nodes.h && estimates(nodes.h),
			nodes.zone && 'zones',
			lines.length > 0 && counted(lines.length, 'line')
		].filter((it) => typeof it === 'string');
	}

	const needs = $derived(runnable(map));
	const own = $derived([
		needs.algorithm && 'A cost is negative, so the search starts as Bellman-Ford.',
		needs.heuristic && 'An h value is negative, so the search starts with h = 0 instead.',
		preview.nodeTable && `${preview.nodeTable} was read as the table of nodes.`
	]);
	const notes: Note[] = $derived([
		...own.flatMap((text) => (text ? { text } : [])),
		...preview.notes
	]);
	const size = $derived(sizeInWords({ kind: map.kind, size: sizeOf(map) }));
</script>

<div class="found flex-wrap">
	{#if preview.picture}<div class="picture">
			<MapThumbnail picture={preview.picture} label="Picture of the map: {size}" />
		</div>{/if}
	<div class="facts">
		<dl>
			<dt>Read as</dt>
			<dd>{preview.format}</dd>
			<dt>Found</dt>
			<dd>
				<strong>{size}</strong>{#if map.kind === 'graph' && map.edges.from.length > 0}, {direction(
						map
					)}{:else if map.kind === 'grid'}, moving in {map.moves ?? 8} directions{/if}
			</dd>
			{#if map.kind === 'graph' && extras(map).length > 0}
				<dt>With</dt>
				<dd>{listed(extras(map))}</dd>
			{/if}
			{#if map.start !== undefined}
				<dt>Trip</dt>
				<dd>
					{nameOf(map.start)}{#if map.goals?.length}
						&nbsp;to {map.goals.length > (map.kind === 'grid' ? 1 : 3)
							? `the nearest of ${counted(map.goals.length, 'goal')}`
							: listed(map.goals.map(nameOf), 'or')}{/if}
					{#if preview.isTripChosen}<span class="muted">(a first choice)</span>{/if}
				</dd>
			{/if}
		</dl>

		{#if map.kind === 'graph' && map.edges.from.length > 0}
			{@const { from, to, cost, oneWay, line } = map.edges}
			<table aria-label="The first edges">
				<thead>
					<tr>
						<th>From</th><th><span class="unseen-text">Direction</span></th><th>To</th>
						{#if line}<th>Line</th>{/if}
						<th class="cost">Cost</th>
					</tr>
				</thead>
				<tbody>
					{#each from.subarray(0, SAMPLES) as tail, edge (edge)}
						<tr>
							<td class="node">{labelOf(map, tail)}</td>
							<td class="muted">{oneWay[edge] ? '→' : '↔'}</td>
							<td class="node">{labelOf(map, to[edge])}</td>
							{#if line}<td class="node">
									{line[edge] === WALK ? '' : map.lines[line[edge]].id}
								</td>{/if}
							<td class="cost">{withUnit(brief(cost[edge], cost[edge] < 1 ? 6 : 3), map.unit)}</td>
						</tr>
					{/each}
				</tbody>
			</table>
		{/if}
	</div>
</div>

{#if notes.length > 0}
	<ul aria-label="Assumed or left out">
		{#each notes as { text, wayOut }, at (at)}
			<li>
				{text}
				{#each wayOut?.choices.slice(0, MOST_OFFERED) ?? [] as choice (choice)}
					<button class="link" onclick={() => onanswer(wayOut!.option, choice)}>
						{offerTitle(wayOut!.option, choice)}
					</button>
				{/each}
			</li>
		{/each}
	</ul>
{/if}

<style>
	.found {
		gap: var(--space-5) var(--space-6);
	}
	.picture {
		flex: 1 1 17em;
	}
	.facts {
		display: grid;
		flex: 1.1 1 18em;
		align-content: space-between;
		gap: var(--space-4);
		min-width: 0;
	}
	li + li {
		margin-top: var(--space-2);
	}
	li button {
		margin-right: var(--space-5);
		text-align: left;
		white-space: normal;
	}
	dl {
		display: grid;
		grid-template-columns: auto 1fr;
		gap: var(--space-1) var(--space-6);
		margin: 0;
	}
	dt,
	th {
		color: var(--muted);
		font-weight: 400;
		text-align: left;
	}
	.node {
		max-width: 0;
		width: 40%;
		overflow: hidden;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
	dd,
	td,
	li {
		margin: 0;
		overflow-wrap: anywhere;
	}
	table {
		width: 100%;
		padding: var(--space-3) var(--space-2);
		border-radius: var(--radius);
		background: var(--wash);
		font-size: var(--text-s);
		font-variant-numeric: tabular-nums;
		border-spacing: 0.5em 0.1em;
	}
	.cost {
		text-align: right;
		white-space: nowrap;
	}
	ul {
		margin: 0;
		padding-left: var(--space-6);
		font-size: var(--text-s);
	}
</style>
