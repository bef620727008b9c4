<!-- The debugger's ways to a map of one's own. -->
<script lang="ts">
	import { goto } from '$app/navigation';
	import { resolve } from '$app/paths';
	import { onMount } from 'svelte';
	import { whyTooLarge } from '$lib/maps/editing.ts';
	import { savedList } from '$lib/storage/saved-list.svelte.ts';
	import { SessionAutosave } from '$lib/session/session-autosave.svelte.ts';
	import type { Source } from '$lib/workers/preview.ts';
	import { scenarioPairs, toFragment } from '$lib/session/scenario.ts';
	import type { Session } from '$lib/session/session.svelte.ts';
	import AutosaveNotice from '$lib/ui/opening/AutosaveNotice.svelte';
	import { conventionsOf } from '$lib/ui/trip-changes.ts';
	import Icon from '$lib/views/Icon.svelte';
	import { guardLeaving } from './document-page.svelte.ts';
	import Opener from './maps/Opener.svelte';

	let { session }: { session: Session } = $props();
	let source = $state.raw<Source>();
	const own = new SessionAutosave();

	guardLeaving(() => own.autosave);
	onMount(() => savedList.watch());
	onMount(() => own.follow(session));

	async function edit(): Promise<void> {
		const { map, scenario } = session;
		if (map?.kind !== 'graph') return;
		session.notice = whyTooLarge(map.nodes.id.length, map.edges.from.length);
		if (session.notice) return;
		// eslint-disable-next-line svelte/no-navigation-without-resolve -- only a fragment is added
		await goto(`${resolve('/edit')}#${toFragment(scenarioPairs(scenario))}`);
	}

	const editTitle = $derived(session.scenario.map ? 'Edit a copy of this map' : 'Edit this map');
</script>

<button
	class="quiet icon"
	aria-label="Open a map"
	title="Open a file, or paste or draw a graph"
	onclick={() => (source = '')}
>
	<Icon name="open" />
</button>
{#if session.map?.kind === 'graph'}
	<button
		class="quiet icon"
		aria-label={editTitle}
		title={editTitle}
		disabled={session.isPacking}
		onclick={edit}
	>
		<Icon name="edit" />
	</button>
{/if}
<Opener bind:source onopen={(map, text) => own.open(session, conventionsOf(session), map, text)} />
<AutosaveNotice autosave={own.autosave} />

<style>
	button.icon {
		flex: none;
		width: 2em;
		margin-right: calc(-1 * var(--space-2));
	}
</style>
