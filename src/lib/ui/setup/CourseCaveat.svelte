<!-- Says so when the algorithm is not the one that the chosen course calls by that name. -->
<script lang="ts">
	import type { Settings } from '../../search/settings.ts';
	import { caveatOf } from '../../teach/courses.ts';
	import { courseOf } from './course.svelte.ts';

	let { options }: { options: Partial<Settings> } = $props();

	const caveat = $derived(caveatOf(courseOf(options), options.algorithm));
</script>

{#if caveat}<p role="note">{caveat}</p>{/if}

<style>
	p {
		margin: 0;
		padding: var(--space-3) var(--space-6);
		background: var(--current-wash);
		font-size: var(--text-s);
	}
</style>
