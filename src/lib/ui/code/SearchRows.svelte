<!-- Every search in the file, with its verdict. Pressing one shows it. -->
<script lang="ts">
	import { SCRIPT } from '../../code/protocol.ts';
	import Icon from '../../views/Icon.svelte';
	import { TONES } from './tones.ts';
	import type { Workbench } from './workbench.svelte.ts';

	let { bench }: { bench: Workbench } = $props();
</script>

<ul class="plain-list" aria-label="Searches in the file">
	{#each bench.rows as { name, verdict, isShown } (name)}
		{@const { tone, icon } = TONES[verdict.verdict]}
		<li>
			<button class="quiet {tone}" aria-pressed={isShown} onclick={() => bench.showSearch(name)}>
				<Icon name={icon} />
				<code class="one-line">{name === SCRIPT ? 'the top level' : name}</code>
				<span>{verdict.headline}</span>
			</button>
		</li>
	{/each}
</ul>

<style>
	ul {
		flex: none;
		max-height: 10em;
		padding: var(--space-2) var(--space-4);
		overflow-y: auto;
		border-bottom: 1px solid var(--rule);
		background: var(--paper);
		font-size: var(--text-s);
		scrollbar-width: thin;
	}
	button {
		width: 100%;
		min-height: 2em;
		outline-offset: -2px;
	}
	code {
		margin-right: auto;
		color: var(--ink);
		font-family: var(--mono);
	}
	span,
	button :global(svg) {
		color: var(--tone, var(--muted));
	}
</style>
