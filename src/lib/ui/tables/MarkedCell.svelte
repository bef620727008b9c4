<!-- A cell of an answer. A wrong one has a sign and a frame as well as a colour. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import type { CheckedCell } from '../../practice/result.ts';

	interface Props {
		/** Nothing for a cell that has not been marked. */
		cell?: CheckedCell;
		hidesRight: boolean;
		/** The id of the verdict, for a field to be described by. */
		id?: string;
		children: Snippet;
	}

	let { cell, hidesRight, id, children }: Props = $props();
</script>

<td class={cell?.status} class:carried={cell?.isCarried}>
	<span class="own flex-row">
		{@render children()}
		{#if cell?.status === 'wrong'}<b aria-hidden="true">{cell.isCarried ? '↳' : '✗'}</b>{/if}
	</span>
	{#if cell?.status === 'wrong'}
		{@const right = cell.right || 'empty'}
		<span class="verdict" class:short={right.length <= 12} {id}>
			<span class="unseen-text">
				{cell.isCarried ? 'Follows from an earlier slip.' : 'Wrong.'}
				{hidesRight ? '' : 'It should be'}
			</span>
			{#if !hidesRight}<bdi>{right}</bdi>{/if}
		</span>
	{/if}
</td>

<style>
	td {
		position: relative;
	}
	.own {
		align-items: baseline;
		gap: var(--space-2);
	}
	.unchecked {
		color: var(--muted);
	}
	.wrong {
		background: var(--bad-wash);
		outline: 2px solid var(--bad);
		outline-offset: -2px;
	}
	.carried {
		background: none;
		outline: 1px dashed var(--bad);
	}
	.wrong .own :global(:is(bdi, input)) {
		text-decoration: line-through;
	}
	b {
		color: var(--bad);
	}
	.verdict bdi {
		display: block;
		color: var(--good);
		font-weight: 650;
	}
	.short {
		white-space: nowrap;
	}
	td:has(:global(input)) {
		--cell-padding: 0;
	}
	td:has(:global(input)) b {
		padding-right: var(--space-3);
	}
	td:has(:global(input)) .verdict bdi {
		padding: 0 var(--space-4) var(--space-2);
	}
</style>
