<!-- Starts a lesson about what is on show. -->
<script lang="ts">
	import { LIMITS } from '../../lesson/limits.ts';
	import { fragmentFor } from '../../lesson/link.ts';
	import { lessonAbout } from '../../lesson/templates.ts';
	import Icon from '../../views/Icon.svelte';
	import type { Shared } from './sharing.ts';

	let { shared, site }: { shared: Shared; site: URL } = $props();

	/** The phrases set the step, and a lesson has no street map and no tabs. */
	const DROPPED = ['step', 'event', 'tiles', 'tab', 'enlarge', 'break', 'predict'];

	async function draft({ title, map, mapPair, pairs, runs }: Shared): Promise<string | undefined> {
		if (!mapPair) return;
		const isOwn = mapPair[0] === 'data' && (map.kind === 'graph' || map.kind === 'grid');
		const kept = pairs.filter(([key]) => !DROPPED.includes(key));
		if (runs.length === 1) kept.push(['panels', 'map queue']);
		const text = lessonAbout({ title, pairs: kept, map: isOwn ? map : mapPair[1], runs });
		return text.length > LIMITS.characters ? undefined : fragmentFor('draft', text);
	}
</script>

<h4>Lesson <span>of your own, with a phrase for each step</span></h4>
<div class="flex-row">
	{#await draft(shared) then fragment}
		{#if fragment}
			<!-- eslint-disable-next-line svelte/no-navigation-without-resolve -- the page resolved the site -->
			<a class="button" href={new URL(`write/${fragment}`, site).href}>
				<Icon name="edit" />Use in a lesson
			</a>
		{:else}This map is too big for a lesson.{/if}
	{/await}
</div>

<style>
	div {
		min-height: 2.3em;
	}
</style>
