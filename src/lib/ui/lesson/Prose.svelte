<!-- A lesson's type. On a wide screen the text keeps to the left, and the figures have the rest. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { on } from 'svelte/events';
	import { repaint } from '../../views/colors.svelte.ts';
	import { printing } from '../../views/printing.svelte.ts';

	let { children }: { children: Snippet } = $props();

	function setPrinting(isOn: boolean): void {
		printing.isOn = isOn;
		repaint();
	}

	// Capturing, so that it is known before the figures move to their steps.
	$effect(() => on(window, 'beforeprint', () => setPrinting(true), { capture: true }));
</script>

<svelte:window onafterprint={() => setPrinting(false)} />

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
		.text > pre {
			overflow-x: auto;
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
