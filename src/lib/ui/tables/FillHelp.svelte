<!-- How to write in a table's cells, with keys for what a phone's keyboard hides. -->
<script lang="ts">
	import type { Table } from '../../teach/tables/table.ts';
	import { takesInfinity } from './cell-keys.ts';
	import { hintsFor } from './hints.ts';

	/** `box` holds the fields. */
	let { tables, box }: { tables: Table[]; box?: HTMLElement } = $props();

	/** Types into the field that has the focus, which a press on these keys leaves where it is. */
	function type(text: string): void {
		const field = box?.querySelector<HTMLInputElement>('input:focus');
		if (!field) return;
		field.value = text;
		field.dispatchEvent(new Event('input', { bubbles: true }));
	}
</script>

{#snippet key(text: string, label: string)}
	<button
		type="button"
		tabindex="-1"
		onmousedown={(event) => event.preventDefault()}
		onclick={() => type(text)}
	>
		<kbd>{text}</kbd>
		{label}
	</button>
{/snippet}

<div class="flex-wrap muted">
	<span>{hintsFor(tables)}</span>
	{#if tables[0]?.columns.some(takesInfinity)}{@render key('*', 'types ∞')}{/if}
	{#if tables[0]?.rowsAre === 'steps'}{@render key('"', 'copies the cell above')}{/if}
</div>

<style>
	div {
		align-items: center;
		gap: var(--space-1) var(--space-5);
		font-size: var(--text-s);
	}
	button {
		min-height: 24px;
		padding: 0;
		border: 0;
		background: none;
		color: inherit;
		font-weight: inherit;
	}
	kbd {
		color: var(--ink);
	}
</style>
