<script lang="ts">
	import SearchTree from '../../views/tree/SearchTree.svelte';
	import Legend from '../map/Legend.svelte';
	import type { PanelProps } from './props.ts';

	let { session, ui, enlarge = 'no' }: PanelProps = $props();
</script>

<div class="panel full-column">
	<div class="tree">
		<SearchTree
			moment={session.moment!}
			pointer={ui.pointer}
			selected={ui.selected}
			isGuest
			isFullSize={enlarge !== 'no'}
			onpick={(place) => (ui.selected = place)}
		/>
	</div>
	<!-- The map has taken its legend with it. -->
	{#if enlarge === 'instead'}
		<div class="legend"><Legend run={session.run!} /></div>
	{/if}
</div>

<style>
	.tree {
		position: relative;
		flex: 1;
	}
	.legend {
		padding: var(--space-4) var(--space-6);
		border-top: 1px solid var(--rule);
		font-size: var(--text-s);
	}
</style>
