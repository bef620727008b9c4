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
	<span class="own">{@render children()}</span>
	{#if cell?.status === 'wrong'}
		<span class="verdict" {id}>
			<span aria-hidden="true">{cell.isCarried ? '↳' : '✗'}</span>
			<span class="unseen-text">
				{cell.isCarried ? 'Follows from an earlier slip.' : 'Wrong.'}
				{hidesRight ? '' : 'It should be'}
			</span>
			{#if !hidesRight}<bdi>{cell.right || 'empty'}</bdi>{/if}
		</span>
	{/if}
</td>

<style>
	td {
		position: relative;
	}
	.own {
		display: block;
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
	.wrong .own :global(bdi) {
		text-decoration: line-through;
	}
	.verdict {
		display: flex;
		gap: var(--space-2);
		font-weight: 650;
	}
	[aria-hidden] {
		color: var(--bad);
	}
	.own:has(:global(input)) + .verdict {
		padding: 0 var(--space-4) var(--space-2);
	}
	td:has(:global(input)) {
		padding: 0;
	}
</style>
