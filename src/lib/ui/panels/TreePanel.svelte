<script lang="ts">
	import SearchTree from '../../views/tree/SearchTree.svelte';
	import type { PanelProps } from './tabs.ts';

	let { session, desk }: PanelProps = $props();
</script>

<SearchTree
	moment={session.moment!}
	pointer={desk.pointer}
	selected={desk.selected}
	isGuest
	onpick={(place) => (desk.selected = place)}
/>
