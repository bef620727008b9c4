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
		margin-block: 0.2em 1.2em;
		padding: 0.1em 0 0.1em 1.1em;
		border-left: 0.2em solid var(--open);
	}
	strong {
		display: block;
		color: var(--open-ink);
		font-size: 0.74em;
		letter-spacing: 0.07em;
		text-transform: uppercase;
	}
	.guess :global(p) {
		margin-block: 0.2em;
	}
	summary {
		gap: 0.25em;
		width: fit-content;
		padding-block: 0.25em;
		color: var(--focus);
		font-size: 0.88em;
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
