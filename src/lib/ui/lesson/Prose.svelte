<!-- A column of text to read, with figures that are wider than it. -->
<script lang="ts">
	import type { Snippet } from 'svelte';

	let { children }: { children: Snippet } = $props();
</script>

<article>{@render children()}</article>

<style>
	article {
		--figure-size: 0.8em;
		/* What is left beside the column, as a grid track, is the same for a heading as for text. */
		display: grid;
		grid-template-columns: 1fr min(100%, 35em) 1fr;
		max-width: 58em;
		margin: auto;
		padding: clamp(1.5em, 6vh, 3em) 0.9em 3em;
		font-size: 1.25em;
		line-height: 1.62;
	}
	article > :global(*) {
		grid-column: 2;
	}
	article > :global(figure) {
		grid-column: 1 / -1;
	}
	article > :global(:is(p, ul, ol, pre, table, blockquote)) {
		margin-block: 0 1em;
	}
	article > :global(p) {
		text-wrap: pretty;
	}
	article > :global(h2) {
		margin-block: 0.9em 0.5em;
		font-size: 1.35em;
		font-weight: 680;
		letter-spacing: -0.015em;
		line-height: 1.25;
	}
	article > :global(p strong) {
		font-weight: 650;
	}
	/* An italic h leans into the space after it. */
	article > :global(:not(figure) .h) {
		margin-right: 0.08em;
	}
	article > :global(pre) {
		overflow-x: auto;
		padding: 0.8em 1em;
		border-radius: var(--radius);
		background: var(--wash);
	}
	article > :global(:not(figure) code) {
		font: 0.88em var(--mono);
	}
	article > :global(table) {
		border-collapse: collapse;
		font-variant-numeric: tabular-nums;
	}
	article > :global(table :is(th, td)) {
		padding: 0.3em 0.2em;
		border-bottom: 1px solid var(--rule);
	}
	article > :global(table th) {
		color: var(--muted);
		font-size: 0.85em;
		font-weight: 550;
	}
	article > :global(table th:not([align])) {
		text-align: left;
	}
	@media (width < 30em) {
		article {
			--figure-size: 0.84em;
			font-size: 1.19em;
			line-height: 1.55;
		}
	}
</style>
