<!-- A row a step: the node taken, and the open and closed lists after it. -->
<script lang="ts">
	import { traceTable } from '../../teach/exports/trace-table.ts';
	import type { TableEntry } from '../../teach/exports/trace-table.ts';
	import type { RowsProps } from './table-rows.ts';

	let { run, first, last, step, pointer, onjump }: RowsProps = $props();

	/** A graph of an exam's size is written out in full. */
	const { world } = $derived(run.space);
	const most = $derived(world.size <= 26 ? 26 : 3);
	const { measures, openHeading, hasClosed, rows } = $derived(traceTable(run, first, last, most));
</script>

{#snippet name({ name, place, entry, isNew, isStale }: TableEntry, value?: string)}
	<!-- svelte-ignore a11y_no_static_element_interactions -->
	<span
		class="entry"
		class:new={isNew}
		onmouseenter={() => pointer.at(place, entry)}
		onmouseleave={() => pointer.at()}
	>
		{#if isStale}<s><bdi>{name}</bdi></s>{:else}<bdi>{name}</bdi>{/if}{#if value}&nbsp;<span
				class="value"
			>
				{value}
			</span>{/if}
	</span>
{/snippet}

<!-- A grid’s cells have commas in their names. -->
<table aria-label="Trace table" style:--joint={world.map.kind === 'grid' ? '";"' : '","'}>
	<thead>
		<tr>
			<th scope="col">Step</th>
			<th scope="col" class="node">Node</th>
			<th scope="col" class="open">{openHeading}</th>
			{#if hasClosed}<th scope="col" class="closed">Closed</th>{/if}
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
				</th>
				<td>
					{#if row.node}
						<b>{@render name(row.node)}</b>
						<div class="numbers">
							{#each measures as measure, at (measure)}
								<span class={measure}>{measure.toLowerCase()}&nbsp;{row.numbers[at]}</span>
							{/each}
						</div>
					{/if}
				</td>
				<td>
					<div class="list">
						{#each row.open as it (it.entry)}{@render name(it, it.value)}{/each}
						{#if row.moreOpen > 0}<span class="muted">
								{row.moreOpen.toLocaleString('en')} more
							</span>{/if}
					</div>
				</td>
				{#if hasClosed}
					<td>
						<div class="list">
							{#if row.moreClosed > 0}<span class="muted">
									{row.moreClosed.toLocaleString('en')} earlier
								</span>{/if}
							{#each row.closed as it (it.entry)}{@render name(it)}{/each}
						</div>
					</td>
				{/if}
			</tr>
		{/each}
	</tbody>
</table>

<style>
	.node {
		width: 24%;
	}
	.open {
		width: 42%;
	}
	.closed {
		width: 26%;
	}
	.numbers,
	.list {
		display: flex;
		flex-wrap: wrap;
		gap: 0 var(--space-4);
	}
	.entry {
		max-width: 13em;
		overflow-wrap: break-word;
	}
	b .entry {
		display: block;
	}
	.numbers {
		font-size: var(--text-s);
	}
	.list > :global(:not(:last-child)::after) {
		content: var(--joint);
		color: var(--muted);
		font-weight: 400;
	}
	.value,
	s {
		color: var(--muted);
	}
	.new,
	.new .value {
		color: var(--open-ink);
		font-weight: 600;
	}
</style>
