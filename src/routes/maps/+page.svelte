<script lang="ts">
	import { resolve } from '$app/paths';
	import { onMount } from 'svelte';
	import { whyTooLarge } from '$lib/maps/editing.ts';
	import { mapFor } from '$lib/session/map-source.ts';
	import { MapAutosave } from '$lib/storage/map-autosave.ts';
	import { savedList } from '$lib/storage/saved-list.svelte.ts';
	import type { Source } from '$lib/workers/preview.ts';
	import type { OwnMap, SavedMap } from '$lib/storage/map-store.ts';
	import { scenarioPairs, toFragment } from '$lib/session/scenario.ts';
	import type { Scenario } from '$lib/session/scenario.ts';
	import { noticeFor } from '$lib/session/setup.ts';
	import Notice from '$lib/ui/controls/Notice.svelte';
	import DocumentList from '$lib/ui/documents/DocumentList.svelte';
	import { sizeInWords } from '$lib/ui/opening/wording.ts';
	import { underCourse } from '$lib/ui/setup/course.svelte.ts';
	import Icon from '$lib/views/Icon.svelte';
	import SiteHeader from '../SiteHeader.svelte';
	import { siteLinks } from '../site-links.svelte.ts';
	import Opener from './Opener.svelte';
	import { toDebugger } from './to-debugger.ts';

	let source = $state.raw<Source>();
	let notice = $state<string>();

	onMount(() => savedList.watch());

	async function attempt(work: () => Promise<unknown>): Promise<void> {
		notice = undefined;
		await work().catch((error) => (notice = noticeFor(error)));
	}

	async function remove(saved: SavedMap): Promise<void> {
		await savedList.remove(saved);
		siteLinks.forget(saved.id);
	}

	function debug(saved: string): Promise<void> {
		return attempt(async () => toDebugger((await mapFor({ saved })) as OwnMap));
	}

	async function open(map: OwnMap, text?: string): Promise<void> {
		const autosave = new MapAutosave();
		if (await autosave.keepOpened(map, text)) return toDebugger(map);
		notice = `Not saved. ${autosave.fault} You can still open the map from the debugger.`;
	}
</script>

<svelte:head>
	<title>My maps · Pathstep</title>
	<meta name="description" content="Draw, paste or open a graph of your own, and search it." />
</svelte:head>

<SiteHeader />
<main>
	<h1>My maps</h1>
	<div class="ways">
		<a class="button" href={resolve('/edit')}>
			<strong class="flex-row"><Icon name="edit" /> Draw a graph</strong>
			<span class="muted">Tap for a node, drag for an edge, or type the edges.</span>
		</a>
		<button onclick={() => (source = '')}>
			<strong class="flex-row"><Icon name="open" /> Open or paste</strong>
			<span class="muted">A table, Python, DOT, GraphML, streets or a grid. Or drop it here.</span>
		</button>
	</div>
	{#if notice}<Notice text={notice} ondismiss={() => (notice = undefined)} />{/if}
	<DocumentList documents={savedList} about={sizeInWords} ondelete={remove}>
		{#snippet actions({ id, name, kind, size })}
			{#if kind === 'graph' && !whyTooLarge(...size)}
				{@const fragment = toFragment(scenarioPairs(underCourse<Scenario>({ saved: id })))}
				<!-- eslint-disable-next-line svelte/no-navigation-without-resolve -- only a fragment is added -->
				<a class="button" aria-label="Edit {name}" href="{resolve('/edit')}#{fragment}">Edit</a>
			{/if}
			<button aria-label="Open {name}" disabled={size[0] === 0} onclick={() => debug(id)}>
				Open
			</button>
		{/snippet}
	</DocumentList>
	<Opener bind:source onopen={(map, text) => attempt(() => open(map, text))} />
</main>

<style>
	main {
		display: grid;
		gap: var(--space-6);
		max-width: 52em;
		margin: 0 auto;
		padding: var(--space-8) var(--space-6);
	}
	h1 {
		margin: 0;
		font-size: var(--text-2xl);
		letter-spacing: -0.015em;
	}
	.ways {
		display: grid;
		grid-template-columns: repeat(auto-fit, minmax(17em, 1fr));
		gap: var(--space-5);
	}
	.ways > * {
		flex-direction: column;
		align-items: start;
		justify-content: start;
		padding: var(--space-6) var(--space-6);
		font-weight: 400;
		text-align: left;
		white-space: normal;
	}
	strong {
		gap: var(--space-4);
		font-size: var(--text-l);
		font-weight: 650;
	}
</style>
