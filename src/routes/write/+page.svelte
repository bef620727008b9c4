<script lang="ts">
	import { afterNavigate } from '$app/navigation';
	import { fragmentPairs } from '$lib/session/scenario.ts';
	import SiteHeader from '../SiteHeader.svelte';

	/** Undefined until the address has been read. */
	let link = $state.raw<{ text?: string }>();
	let editor = $state<{ mayClose(): boolean }>();

	const isRead = $derived(link?.text !== undefined);

	function readAddress(): void {
		const next = Object.fromEntries(fragmentPairs(location.hash));
		if (next.text === undefined || (editor?.mayClose() ?? true)) link = next;
	}
	afterNavigate(readAddress);
</script>

<svelte:head>
	<title>Write a lesson · Pathstep</title>
	<meta
		name="description"
		content="Write a lesson with live figures and marked homework, and hand it out as one file."
	/>
</svelte:head>
<svelte:window onhashchange={readAddress} />

<div class:editing={!isRead}>
	<SiteHeader />
	<main>
		<noscript><p>Pathstep runs in the browser, so it needs JavaScript.</p></noscript>
		<!-- On demand, so that a reader does not wait for the editor. -->
		{#if isRead}
			{#await import('./ReadPage.svelte') then { default: ReadPage }}
				<ReadPage packed={link?.text ?? ''} />
			{/await}
		{:else if link}
			{#await import('./WritePage.svelte') then { default: WritePage }}<WritePage
					bind:this={editor}
				/>{/await}
		{/if}
	</main>
</div>

<style>
	@media screen {
		.editing {
			display: flex;
			flex-direction: column;
			height: max(100dvh, 24em);
		}
		.editing main {
			flex: 1;
			min-height: 0;
		}
	}
</style>
