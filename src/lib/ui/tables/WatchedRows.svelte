<!-- A table beside the map, up to the step on show. What that step changed is lit. -->
<script lang="ts">
	import type { Cell, Column, Item, Row, Table } from '../../teach/tables/table.ts';
	import type { Pointer } from '../../views/view.svelte.ts';

	interface Props {
		table: Table;
		step: number;
		pointer?: Pointer;
		onjump?: (step: number) => void;
	}

	let { table, step, pointer, onjump }: Props = $props();

	const { rowsAre, columns, rows } = $derived(table);
	const isBySteps = $derived(rowsAre === 'steps');
	/** The panel is narrow, so beside the lists a step's numbers go under its node. */
	const isFolded = ({ kind, role }: Column): boolean =>
		isBySteps && kind === 'number' && role !== 'step';
	const isChanged = ({ kind, isGiven }: Column, cell: Cell, row: Row): boolean =>
		(!isBySteps || kind === 'distance') && !isGiven && row.step > 0 && cell.step === row.step;
	/** A grid's cells have commas in their names. */
	const jointOf = ({ items }: Cell): string =>
		items.some(({ name }) => name.includes(',')) ? '";"' : '","';
</script>

{#snippet name({ name, place, value, isNew, isStale }: Item)}
	<!-- svelte-ignore a11y_no_static_element_interactions -->
	<span
		class="entry"
		class:new={isNew}
		onmouseenter={() => pointer?.at(place)}
		onmouseleave={() => pointer?.at()}
	>
		{#if isStale}<s><bdi>{name}</bdi></s>{:else}<bdi>{name}</bdi>{/if}{#if value}&nbsp;<span
				class="value"
			>
				{value}
			</span>{/if}
	</span>
{/snippet}

{#snippet list({ role }: Column, cell: Cell)}
	{@const more = cell.more > 0 && cell.more.toLocaleString('en')}
	<div class="list" style:--joint={jointOf(cell)}>
		{#if more && role !== 'open'}<span class="muted">{more} earlier</span>{/if}
		{#each cell.items as item, at (at)}{@render name(item)}{/each}
		{#if more && role === 'open'}<span class="muted">{more} more</span>{/if}
	</div>
{/snippet}

{#snippet content(column: Column, cell: Cell, row: Row)}
	{#if column.kind === 'nodes'}
		{@render list(column, cell)}
	{:else if column.kind === 'node'}
		{#each cell.items as item, at (at)}{@render name(item)}{/each}
		{#if column.role === 'node' && cell.text && columns.some(isFolded)}
			<div class="numbers">
				{#each columns as it, at (at)}
					{#if isFolded(it)}
						<span class={it.role}>{it.heading.toLowerCase()}&nbsp;{row.cells[at].text}</span>
					{/if}
				{/each}
			</div>
		{/if}
	{:else if column.kind === 'distance'}
		<span class:final={cell.isFinal}>{cell.numbers[0]}</span>
		{#each cell.items as item, at (at)}<small class="muted"><bdi>{item.name}</bdi></small>{/each}
	{:else}
		<span class:final={cell.isFinal && column.role === 'g'}>{cell.text}</span>
	{/if}
{/snippet}

<thead>
	<tr>
		{#each columns as column, at (at)}
			{#if !isFolded(column)}<th scope="col" class={column.role}>
					<bdi>{column.heading}</bdi>
				</th>{/if}
		{/each}
	</tr>
</thead>
<tbody class={rowsAre}>
	{#each rows as row, index (isBySteps ? row.step : index)}
		<tr
			aria-current={isBySteps && row.step === step ? 'step' : undefined}
			onclick={() => isBySteps && onjump?.(row.step)}
		>
			{#each columns as column, at (at)}
				{@const cell = row.cells[at]}
				{#if column.role === 'step'}
					<th scope="row">
						<button
							class="link"
							tabindex={index === rows.length - 1 ? 0 : -1}
							aria-label="Go to step {row.step}"
						>
							{cell.text}
						</button>
					</th>
				{:else if !isFolded(column)}
					<td class={column.role} class:changed={cell.text && isChanged(column, cell, row)}>
						<div>{@render content(column, cell, row)}</div>
					</td>
				{/if}
			{/each}
		</tr>
	{/each}
</tbody>

<style>
	th,
	td {
		background: var(--paper);
	}
	thead th {
		position: sticky;
		top: 0;
		z-index: 1;
	}
	tr > :first-child {
		position: sticky;
		left: 0;
		padding-left: var(--space-6);
	}
	thead tr > :first-child {
		z-index: 2;
	}
	th.open {
		width: 42%;
	}
	th.closed {
		width: 26%;
	}
	thead th:is(.order, .final, .values) {
		white-space: normal;
	}
	.steps tr {
		cursor: pointer;
	}
	.steps tr:hover > * {
		background: var(--wash);
	}
	.steps tr[aria-current] > * {
		background: var(--current-wash);
	}
	button.link {
		min-width: 24px;
		min-height: 24px;
	}
	td.node .entry,
	span.final {
		font-weight: 650;
	}
	.numbers,
	.list {
		display: flex;
		flex-wrap: wrap;
		gap: 0 var(--space-4);
	}
	.numbers,
	small {
		font-size: var(--text-s);
	}
	.taken .list {
		min-width: 9em;
	}
	.entry {
		max-width: 13em;
		overflow-wrap: break-word;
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
	.distance {
		white-space: nowrap;
	}
	.changed > div {
		width: fit-content;
		margin: 0 calc(-1 * var(--space-2));
		padding: 0 var(--space-2);
		border-radius: 0.3em;
		background: var(--open-wash);
		box-shadow: inset 0 0 0 1px var(--open);
		color: var(--open-ink);
	}
</style>
