<!-- What a column of a pasted table was taken for, which the user may change. -->
<script lang="ts">
	import Icon from '../../../views/Icon.svelte';
	import type { CheckedTable, ColumnRole } from '../../../practice/result.ts';

	interface Props {
		table: CheckedTable;
		column: number;
		onchange: (role: ColumnRole) => unknown;
	}

	let { table, column, onchange }: Props = $props();

	const { heading, role, place, title } = $derived(table.columns[column]);
	const value = $derived(table.choices.findIndex((it) => it.role === role && it.place === place));

	function choose(at: number): void {
		const { role, place } = table.choices[at];
		onchange({ role, place });
	}
</script>

<!-- A list's own face cannot wrap, and would make every column wide. So the list lies unseen over this. -->
<small class="flex-row" class:muted={role === 'ignored' || table.rowsAre === 'edges'}>
	<span aria-hidden={table.rowsAre !== 'edges'}>{title}</span>
	{#if table.rowsAre !== 'edges'}
		<Icon name="down" />
		<select
			{value}
			aria-label="Column {column + 1}{heading ? `, ${heading},` : ''} is read as"
			onchange={({ currentTarget }) => choose(Number(currentTarget.value))}
		>
			{#each table.choices as choice, at (at)}<option value={at}>{choice.title}</option>{/each}
		</select>
	{/if}
</small>

<style>
	small {
		position: relative;
		width: fit-content;
		min-width: 24px;
		min-height: 24px;
		font-size: var(--text-xs);
		font-weight: 500;
		line-height: 1.15;
		white-space: normal;
	}
	small:not(.muted) {
		color: var(--focus);
	}
	small:has(:focus-visible) {
		outline: 2px solid var(--focus);
	}
	select {
		position: absolute;
		width: 100%;
		height: 100%;
		min-height: 0;
		padding: 0;
		opacity: 0;
	}
</style>
