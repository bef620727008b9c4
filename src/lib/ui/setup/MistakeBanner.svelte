<!-- A run with a mistake must never pass for the real algorithm. -->
<script lang="ts">
	import { MISTAKES } from '../../search/mistakes.ts';
	import type { Setup } from '../../session/setup.ts';
	import Icon from '../../views/Icon.svelte';

	let { session, canChange }: { session: Setup; canChange: boolean } = $props();

	const { algorithm, settings } = $derived(session.run!);
</script>

{#if settings.mistake !== 'none'}
	<div class="flex-row" role="note">
		<Icon name="warning" />
		<p><b>This is {algorithm.name} with a mistake:</b> it {MISTAKES[settings.mistake].does}.</p>
		{#if canChange}
			<button onclick={() => session.change({ mistake: undefined })}>Turn it off</button>
		{/if}
	</div>
{/if}

<style>
	div {
		gap: var(--space-4);
		padding: var(--space-2) var(--gutter);
		border-bottom: 1px solid var(--rule);
		background: var(--bad-wash);
		color: var(--bad);
	}
	p {
		margin: var(--space-2) var(--space-4) var(--space-2) 0;
		color: var(--ink);
	}
	b {
		font-weight: 650;
	}
	button {
		flex: none;
		min-height: 2em;
	}
</style>
