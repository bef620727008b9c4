<!-- The rows of a table that is filled in by keyboard, as a spreadsheet is. -->
<script lang="ts">
	import type { CheckedTable } from '../../practice/result.ts';
	import { isGiven } from '../../teach/tables/blank.ts';
	import type { Table } from '../../teach/tables/table.ts';
	import MarkedCell from './MarkedCell.svelte';
	import { expanded, moveFor } from './cell-keys.ts';

	interface Props {
		table: Table;
		cells: string[][];
		checked?: CheckedTable;
		hidesRight: boolean;
		isReadonly: boolean;
		onedit: (row: number, column: number, text: string) => void;
	}

	let { table, cells, checked, hidesRight, isReadonly, onedit }: Props = $props();
	const id = $props.id();

	function titleOf(row: string[]): string {
		const given = row.filter((_, column) => table.columns[column].isGiven);
		return table.rowsAre === 'steps' ? `step ${given[0]}` : given.join(' to ');
	}

	function edit(field: HTMLInputElement, row: number, column: number): void {
		const text = expanded(field.value, table.columns[column], cells[row - 1]?.[column]);
		if (text !== field.value) field.value = text;
		onedit(row, column, text);
	}

	function move(event: KeyboardEvent, row: number, column: number): void {
		const field = event.target as HTMLInputElement;
		const by = moveFor(event, field);
		if (!by) return;
		event.preventDefault();
		// A table of steps is filled in a row at a time, so Enter goes to the start of the next.
		const startsRow = event.key === 'Enter' && !event.shiftKey && table.rowsAre === 'steps';
		const next = field.closest('tbody')!.rows[row + by[0]];
		const input = (startsRow ? next : next?.cells[column + by[1]])?.querySelector('input');
		input?.focus();
		input?.select();
	}
</script>

{#each cells as texts, row (row)}
	<tr>
		{#each texts as text, column (column)}
			{@const { heading, kind, isGiven: isHeading } = table.columns[column]}
			{@const marked = checked?.rows[row]?.[column]}
			<!-- A cell that has been changed since has no verdict. -->
			{@const cell = marked?.text.trim() === text.trim() ? marked : undefined}
			{#if isHeading}
				<th scope="row"><bdi>{text}</bdi></th>
			{:else if isGiven(table, row, column)}
				<td class="muted"><bdi>{text}</bdi></td>
			{:else}
				<MarkedCell {cell} {hidesRight} id="{id}-{row}-{column}">
					<input
						class={kind}
						value={text}
						size="1"
						readonly={isReadonly}
						autocomplete="off"
						autocapitalize="off"
						spellcheck="false"
						enterkeyhint="next"
						aria-label="{heading}, {titleOf(texts)}"
						aria-invalid={cell?.status === 'wrong'}
						aria-describedby={cell?.status === 'wrong' ? `${id}-${row}-${column}` : undefined}
						oninput={({ currentTarget }) => edit(currentTarget, row, column)}
						onkeydown={(event) => move(event, row, column)}
					/>
				</MarkedCell>
			{/if}
		{/each}
	</tr>
{/each}

<style>
	th {
		width: 1%;
		white-space: nowrap;
	}
	input {
		flex: auto;
		min-width: 3.2em;
		min-height: 2em;
		padding: 0 var(--space-4);
		border: 0;
		border-radius: 0;
		background: none;
		outline-offset: -2px;
		field-sizing: content;
	}
	.nodes,
	.numbers {
		min-width: 7em;
	}
</style>
