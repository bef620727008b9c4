<!-- A moment, drawn in the way that suits its map. It fills the nearest positioned box. -->
<script lang="ts">
	import { Refusal } from '../base/refusal.ts';
	import GraphView from './graph/GraphView.svelte';
	import GridView from './grid/GridView.svelte';
	import { getBrief, subjectsOrRefusal } from './labels/subjects.ts';
	import SearchTree from './tree/SearchTree.svelte';
	import type { ViewProps } from './view.svelte.ts';

	let view: ViewProps = $props();
	const brief = getBrief();

	const world = $derived(view.moment.run.space.world);
	const found = $derived(subjectsOrRefusal(world, brief()));
	const subjects = $derived(found instanceof Refusal ? undefined : found);
</script>

{#if world.map.kind === 'graph' && !world.map.boards}
	<GraphView {subjects} {...view} />
{:else if world.map.kind === 'grid'}
	<GridView {subjects} {...view} />
{:else}
	<SearchTree {...view} />
{/if}
{#if found instanceof Refusal}<p role="alert">{found.message}</p>{/if}

<style>
	p {
		position: absolute;
		inset: 0 0 auto;
		margin: 0;
		padding: var(--space-3) var(--space-6);
		background: var(--bad-wash);
	}
</style>
