<!-- A page that fills the window without scrolling, where the window is large enough for that. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { printing, watchPrinting } from '$lib/views/printing.svelte.ts';
	import SiteHeader from './SiteHeader.svelte';

	interface Props {
		title: string;
		description: string;
		actions?: Snippet;
		children: Snippet;
	}

	let { title, description, actions, children }: Props = $props();

	$effect(watchPrinting);
</script>

<svelte:head>
	<title>{title} · Pathstep</title>
	<meta name="description" content={description} />
</svelte:head>

<div class="flex-column" style:color-scheme={printing.isOn ? 'light' : undefined}>
	<SiteHeader>{@render actions?.()}</SiteHeader>
	<main>
		<h1 class="unseen-text">{title}</h1>
		<noscript><p>Pathstep runs in the browser, so it needs JavaScript.</p></noscript>
		{@render children()}
	</main>
</div>

<style>
	div {
		min-height: 100dvh;
	}
	main {
		flex: 1;
		min-height: 0;
	}
	@media (width >= 700px) {
		div {
			height: max(100dvh, 36em);
		}
	}
	@media print {
		div:has(:global(.debugger)) {
			page: debugger;
			height: 100vh;
			print-color-adjust: exact;
		}
		/* One sheet, which is never split. */
		main:has(:global(.debugger)) {
			contain: strict;
		}
		div :global(:is(.transport :is(button, select), .zoom)) {
			visibility: hidden;
		}
	}
	@page debugger {
		size: landscape;
	}
</style>
