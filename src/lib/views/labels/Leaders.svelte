<!-- The lines from tags to what they name. They go under the markers. -->
<script lang="ts">
	import { pathData } from '../graph/polyline.ts';
	import type { Tag } from './tags.ts';

	let { tags }: { tags: Tag[] } = $props();
</script>

<path d={tags.map(({ leader }) => (leader ? pathData(leader) : '')).join('')} />

<style>
	path {
		stroke: var(--ink);
		stroke-width: 0.09em;
	}
</style>
