<script lang="ts">
	import { browser } from '$app/environment';
	import { resolve } from '$app/paths';
	import { onMount } from 'svelte';
	import type { Snippet } from 'svelte';
	import { MISSING_SCRIPT, isMissingScript } from '$lib/base/missing-script.ts';
	import { setManual } from '$lib/ui/controls/HelpLink.svelte';
	import Notice from '$lib/ui/controls/Notice.svelte';
	import { keepCourseIn } from '$lib/ui/setup/course.svelte.ts';
	import UnexpectedError from './UnexpectedError.svelte';
	import { keepFocus } from './keep-focus.ts';
	import { siteLinks } from './site-links.svelte.ts';
	import './site.css';

	let { children }: { children: Snippet } = $props();
	let isPartMissing = $state(false);

	setManual((page) => resolve(`/help/${page}/`));
	// Not on mounting, since the page reads its address before that.
	try {
		if (browser) keepCourseIn(localStorage);
		if (browser) siteLinks.keepIn(sessionStorage);
	} catch {
		// Where storage is refused, the course and the map follow the user until a reload.
	}
	onMount(keepFocus);
	// app.html notes a click that came before the page could answer it.
	onMount(() => (Reflect.get(self, 'earlyButton') as HTMLElement | undefined)?.click());

	/** A part that loads on demand and does not arrive would otherwise just stay blank. */
	function onunhandledrejection(event: PromiseRejectionEvent): void {
		if (!isMissingScript(event.reason)) return;
		event.preventDefault();
		isPartMissing = true;
	}
</script>

<svelte:window {onunhandledrejection} />

{@render children()}
<UnexpectedError />
{#if isPartMissing}
	<div><Notice text={MISSING_SCRIPT} ondismiss={() => (isPartMissing = false)} /></div>
{/if}

<style>
	div {
		position: fixed;
		inset: 3.5em 1em auto;
		z-index: 2000;
		max-width: 40em;
		margin: auto;
	}
</style>
