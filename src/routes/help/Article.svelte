<!-- A page of the manual, set for reading. -->
<script lang="ts">
	let { html }: { html: string } = $props();
</script>

<!-- eslint-disable-next-line svelte/no-at-html-tags -- the project's own docs, fixed at build time -->
<article>{@html html}</article>

<style>
	article {
		font-size: var(--text-l);
		line-height: 1.58;
		overflow-wrap: break-word;
	}
	article :global {
		p,
		li {
			max-width: 43em;
		}
		p,
		ul,
		ol,
		pre,
		table {
			margin: 0 0 var(--space-6);
		}
		ul,
		ol {
			padding-left: var(--space-7);
		}
		li + li {
			margin-top: var(--space-2);
		}
		h1,
		h2,
		h3 {
			margin: var(--space-7) 0 var(--space-4);
			letter-spacing: -0.015em;
			line-height: 1.2;
			scroll-margin-top: var(--space-5);
		}
		h1 {
			margin-top: 0;
			font-size: var(--text-2xl);
		}
		h2 {
			font-size: var(--text-xl);
		}
		h3 {
			font-size: var(--text-l);
		}
		strong {
			font-weight: 650;
		}
		code {
			padding: var(--space-1) var(--space-2);
			border-radius: 0.3em;
			background: var(--wash);
			font: var(--text-s) var(--mono);
		}
		pre {
			padding: var(--space-5) var(--space-6);
			overflow-x: auto;
			border-radius: var(--radius);
			background: var(--wash);
			line-height: 1.4;
			tab-size: 2;
		}
		pre code {
			padding: 0;
		}
		table {
			display: block;
			overflow-x: auto;
			border-collapse: collapse;
			font-size: var(--text-s);
			line-height: 1.45;
		}
		th,
		td {
			padding: var(--space-3) var(--space-6) var(--space-3) 0;
			border-bottom: 1px solid var(--rule);
			vertical-align: baseline;
		}
		td:last-child:not([align]) {
			min-width: 11em;
			padding-right: 0;
		}
		td code {
			display: inline-block;
			padding-block: 0;
		}
		td:first-child code:only-child {
			width: max-content;
			max-width: min(22em, 50vw);
		}
		th {
			color: var(--muted);
			font-weight: 550;
		}
		th:not([align]) {
			text-align: left;
		}
		img {
			max-width: 100%;
			border: 1px solid var(--rule);
			border-radius: var(--radius);
		}
		p:has(img) {
			max-width: none;
		}
	}
</style>
