<!-- A lesson's mistakes, and what was guessed in reading its maps. Each leads to its line. -->
<script lang="ts">
	import type { Fault } from '../../lesson/tree.ts';

	interface Props {
		faults: Fault[];
		notes: Fault[];
		ongo: (line: number) => void;
	}

	let { faults, notes, ongo }: Props = $props();

	const MOST = 20;
</script>

<div aria-live="polite">
	{#each Object.entries({ Mistakes: faults, Notes: notes }) as [title, list] (title)}
		{#if list.length > 0}
			<ul class="plain-list" class:wrong={list === faults} aria-label={title}>
				{#each list.slice(0, MOST) as { line, message }, at (at)}
					<li><button class="link" onclick={() => ongo(line)}>Line {line}</button>: {message}</li>
				{/each}
			</ul>
		{/if}
	{/each}
</div>

<style>
	div {
		flex: none;
		max-height: 9em;
		overflow: auto;
		scrollbar-width: thin;
	}
	ul {
		padding: var(--space-3) var(--space-6);
		border-top: 1px solid var(--rule);
		background: var(--wash);
	}
	.wrong {
		border-color: var(--bad);
		background: var(--bad-wash);
	}
	li {
		padding-block: var(--space-1);
		overflow-wrap: anywhere;
	}
	.link {
		min-height: 24px;
	}
</style>
