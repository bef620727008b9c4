<!-- Asks for a prediction, and keeps the answer out of sight until the reader has one. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import Icon from '../../views/Icon.svelte';
	import { printing } from '../../views/printing.svelte.ts';

	let { prompt, children }: { prompt: Snippet; children: Snippet } = $props();

	let isOpen = $state(false);
</script>

<div class="guess">
	<strong>Predict</strong>
	{@render prompt()}
	<details bind:open={() => isOpen || printing.isOn, (open) => printing.isOn || (isOpen = open)}>
		<summary class="flex-row"><Icon name="forward" />Show the answer</summary>
		{@render children()}
	</details>
</div>

<style>
	.guess {
		margin-block: var(--space-2) var(--space-6);
		padding: var(--space-1) 0 var(--space-1) var(--space-6);
		border-left: 0.2em solid var(--open);
	}
	strong {
		display: block;
		color: var(--open-ink);
		font-size: var(--text-xs);
		letter-spacing: 0.07em;
		text-transform: uppercase;
	}
	.guess :global(p) {
		margin-block: var(--space-2);
	}
	summary {
		gap: var(--space-2);
		width: fit-content;
		padding-block: var(--space-2);
		color: var(--focus);
		font-size: var(--text-s);
		font-weight: 550;
		list-style: none;
		cursor: pointer;
	}
	summary::-webkit-details-marker {
		display: none;
	}
	[open] summary :global(svg) {
		rotate: 90deg;
	}
	@media print {
		summary {
			display: none;
		}
		details {
			color: var(--muted);
		}
	}
</style>
