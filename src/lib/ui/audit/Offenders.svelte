<!-- The nodes where h is too high, and the edges along which it falls too fast, worst first. -->
<script lang="ts">
	import { arrowed } from '../../base/bidi.ts';
	import type { World } from '../../maps/world.ts';
	import type { Audit } from '../../teach/audit/audit.ts';
	import { decimalsFor, decimalsToTellApart, fixed } from '../../teach/numbers.ts';
	import type { UiState } from '../ui-state.svelte.ts';

	let { audit, world, ui }: { audit: Audit; world: World; ui: UiState } = $props();

	/** `value` is above `limit`, and should not be. */
	type Row = { place: number; name: string; value: number; limit: number };

	const FEW = 4;
	const MOST = 200;
	let most = $state(FEW);

	const nodes = $derived(
		audit.overestimates.slice(0, most).map(({ place, h, trueCost }) => ({
			place,
			name: world.label(place),
			value: h,
			limit: trueCost
		}))
	);
	const edges = $derived(
		audit.inconsistentEdges.slice(0, most).map(({ from, to, cost, hFrom, hTo }) => ({
			place: from,
			name: arrowed([from, to].map(world.label)),
			value: hFrom - hTo,
			limit: cost
		}))
	);

	function decimalsOf(rows: Row[]): number {
		const pairs = rows.map(({ value, limit }) => [value, limit]);
		return pairs.reduce((least, it) => decimalsToTellApart(it, least), decimalsFor(pairs.flat()));
	}
</script>

{#snippet table(label: string, headings: string[], rows: Row[], count: number)}
	{#if count > 0}
		{@const decimals = decimalsOf(rows)}
		<table aria-label={label}>
			<thead>
				<tr>
					{#each headings as heading (heading)}<th scope="col">{heading}</th>{/each}
				</tr>
			</thead>
			<tbody onmouseleave={() => ui.pointer.at()}>
				{#each rows as { place, name, value, limit }, at (at)}
					<tr class:lit={ui.pointer.place === place} onmouseenter={() => ui.pointer.at(place)}>
						<th scope="row">
							<button title={name} onclick={() => (ui.selected = place)}>{name}</button>
						</th>
						<td class="h">{fixed(value, decimals)}</td>
						<td>{fixed(limit, decimals)}</td>
					</tr>
				{/each}
			</tbody>
		</table>
		{#if count > rows.length}
			{@const rest = `and ${(count - rows.length).toLocaleString('en')} more`}
			<p class="muted">
				{#if most < MOST}<button class="link" onclick={() => (most = MOST)}>{rest}</button>
				{:else}{rest}{/if}
			</p>
		{/if}
	{/if}
{/snippet}

{@render table('Overestimates', ['Too high at', 'h', 'true'], nodes, audit.overestimateCount)}
{@render table(
	'Inconsistent edges',
	['Inconsistent edge', 'h falls', 'cost'],
	edges,
	audit.inconsistentEdgeCount
)}

<style>
	table {
		width: 100%;
		margin-bottom: var(--space-3);
		border-spacing: 0;
		font-size: var(--text-s);
		font-variant-numeric: tabular-nums;
		white-space: nowrap;
	}
	th,
	td {
		padding: 0 0 0 var(--space-4);
		text-align: right;
	}
	tr > :first-child {
		width: 100%;
		max-width: 0;
		padding: 0;
		text-align: left;
	}
	thead th {
		border-bottom: 1px solid var(--rule);
		color: var(--muted);
		font-size: var(--text-s);
		font-weight: 400;
	}
	th button {
		display: block;
		width: 100%;
		min-height: 24px;
		padding: 0;
		overflow: hidden;
		border: 0;
		background: none;
		line-height: 1.15;
		text-align: left;
		text-overflow: ellipsis;
		white-space: normal;
	}
	.lit {
		background: var(--wash);
	}
	p {
		margin: calc(-1 * var(--space-2)) 0 var(--space-4);
		font-size: var(--text-s);
	}
</style>
