<!-- Dijkstra's table: a column a node, with its least known distance and its predecessor. -->
<script lang="ts">
	import { distanceTable } from '../../teach/exports/distance-table.ts';
	import type { RowsProps } from './table-rows.ts';

	let { run, first, last, step, pointer, onjump }: RowsProps = $props();

	const { columns, isComplete, rows } = $derived(distanceTable(run, first, last)!);
</script>

<table aria-label="Distances and predecessors">
	<caption class="muted">
		<span>
			Blue was just lowered, and bold is final.
			{#if !isComplete}Only {columns.length} of the nodes fit.{/if}
		</span>
	</caption>
	<thead>
		<tr>
			<th scope="col">Step</th>
			{#each columns as { place, name }, at (at)}
				<th scope="col" onmouseenter={() => pointer.at(place)} onmouseleave={() => pointer.at()}>
					<bdi>{name}</bdi>
				</th>
			{/each}
		</tr>
	</thead>
	<tbody>
		{#each rows as row (row.step)}
			<tr aria-current={row.step === step ? 'step' : undefined} onclick={() => onjump(row.step)}>
				<th scope="row">
					<button
						class="link"
						tabindex={row.step === last ? 0 : -1}
						aria-label="Go to step {row.step}"
					>
						{row.step}
					</button>
					<b><bdi>{row.node}</bdi></b>
				</th>
				{#each row.cells as { distance, predecessor, isChanged, isFinal }, at (at)}
					<td class:changed={isChanged}>
						<span>
							{#if isFinal}<b>{distance}</b>{:else}{distance}{/if}
							{#if predecessor !== undefined}<small class="muted">
									<bdi>{predecessor}</bdi>
								</small>{/if}
						</span>
					</td>
				{/each}
			</tr>
		{/each}
	</tbody>
</table>

<style>
	caption {
		padding: var(--space-2) 0;
		caption-side: bottom;
		text-align: left;
	}
	caption span {
		position: sticky;
		left: 0.6em;
	}
	td {
		white-space: nowrap;
	}
	table tr > th:first-child {
		position: sticky;
		left: 0;
		max-width: 10em;
		overflow: hidden;
		border-right: 1px solid var(--rule);
		text-overflow: ellipsis;
		white-space: nowrap;
	}
	table thead tr > th:first-child {
		z-index: 2;
	}
	small {
		font-size: var(--text-s);
	}
	.changed > span {
		margin: 0 calc(-1 * var(--space-2));
		padding: var(--space-1) var(--space-2);
		border-radius: 0.3em;
		background: var(--open-wash);
		box-shadow: inset 0 0 0 1px var(--open);
		color: var(--open-ink);
	}
</style>
