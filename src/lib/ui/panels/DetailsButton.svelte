<script lang="ts">
	import type { Session } from '../../session/session.svelte.ts';
	import Icon from '../../views/Icon.svelte';
	import { showsDetails, toggleDetails } from './details.ts';

	let { session }: { session: Session } = $props();

	const isOpen = $derived(showsDetails(session.scenario));
</script>

<button
	class="quiet"
	class:open={isOpen}
	aria-label="Details"
	aria-expanded={isOpen}
	onclick={() => session.change(toggleDetails(session.scenario))}
>
	<Icon name={isOpen ? 'down' : 'forward'} />Details
	{#if !isOpen}<span class="muted">pseudocode, tree, table and more</span>{/if}
</button>

<style>
	button {
		flex: 1;
		justify-content: start;
		min-height: 3.1em;
		padding: 0 var(--gutter);
		border-radius: 0;
		font-weight: 680;
		outline-offset: -2px;
	}
	.open {
		flex: none;
		min-height: 2.1em;
		padding-right: var(--space-4);
	}
	span {
		margin-left: var(--space-2);
		font-size: var(--text-s);
		font-weight: 400;
	}
</style>
