<!-- A lesson's type. On a wide screen the text keeps to the left, and the figures have the rest. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { printing, watchPrinting } from '../../views/printing.svelte.ts';

	let { children }: { children: Snippet } = $props();

	$effect(watchPrinting);
</script>

<article style:color-scheme={printing.isOn ? 'light' : undefined}>{@render children()}</article>

<style>
	article {
		--figure-size: 1rem;
		--columns: minmax(0, 33fr) minmax(0, 3fr) minmax(0, 64fr);
		max-width: 44em;
		margin: auto;
		padding: clamp(var(--space-6), 4vh, var(--space-9)) var(--space-6) var(--space-9);
		font-size: var(--text-l);
		line-height: 1.58;
	}
	@media screen and (orientation: landscape) and (width >= 40em) {
		article {
			max-width: 82em;
			padding-inline: 2.2vw;
		}
	}
	@media (width < 30em), (height < 30em) {
		article {
			--figure-size: 0.93rem;
			font-size: var(--text-l);
			line-height: 1.52;
		}
	}
	@media screen and (height < 30em) {
		article {
			--figure-size: 0.82rem;
		}
	}
	@media print {
		article {
			padding: 0;
			font-size: 11pt;
			line-height: 1.45;
			print-color-adjust: exact;
		}
	}
	article :global {
		:is(.text, h1, figcaption) {
			overflow-wrap: break-word;
		}
		.text > :is(p, ul, ol, pre, table, blockquote, form) {
			margin-block: 0 var(--space-6);
		}
		.text > p {
			text-wrap: pretty;
		}
		.text > h2 {
			margin-block: var(--space-6) var(--space-4);
			font-size: var(--text-xl);
			font-weight: 680;
			letter-spacing: -0.015em;
			line-height: 1.25;
			break-after: avoid;
		}
		.text p strong {
			font-weight: 650;
		}
		/* An italic h leans into the space after it. */
		.text .h {
			margin-right: var(--space-1);
		}
		.text > :is(h3, h4, h5, h6) {
			margin-block: var(--space-6) var(--space-3);
			font-size: var(--text-m);
			break-after: avoid;
		}
		.text li > p {
			margin-block: var(--space-2);
		}
		.text blockquote {
			margin-inline: 0;
			padding-left: var(--space-6);
			border-left: 0.2em solid var(--rule);
		}
		.text hr {
			margin-block: var(--space-7);
			border: 0;
			border-top: 1px solid var(--rule);
		}
		.text > pre {
			white-space: pre-wrap;
			padding: var(--space-5) var(--space-6);
			border-radius: var(--radius);
			background: var(--wash);
		}
		.text code {
			font: var(--text-s) var(--mono);
		}
		.text table {
			width: 100%;
			border-collapse: collapse;
			font-variant-numeric: tabular-nums;
		}
		.text :is(th, td) {
			padding: var(--space-2) var(--space-2);
			border-bottom: 1px solid var(--rule);
			line-height: 1.3;
		}
		.text th {
			color: var(--muted);
			font-size: var(--text-s);
			font-weight: 550;
		}
		.text th:not([align]) {
			text-align: left;
		}
	}
</style>
