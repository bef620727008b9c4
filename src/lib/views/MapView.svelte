<!-- A moment, drawn in the way that suits its map. It fills the nearest positioned box. -->
<script lang="ts">
	import GraphView from './graph/GraphView.svelte';
	import type { ViewProps } from './view.svelte.ts';

	let view: ViewProps = $props();

	const kind = $derived(view.moment.run.space.world.map.kind);
</script>

{#if kind === 'graph'}
	<GraphView {...view} />
{:else if kind === 'grid'}
	{#await import('./grid/GridView.svelte') then { default: GridView }}<GridView {...view} />{/await}
{:else}
	{#await import('./tree/SearchTree.svelte') then { default: SearchTree }}<SearchTree
			{...view}
		/>{/await}
{/if}
