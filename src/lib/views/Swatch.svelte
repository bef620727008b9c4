<!-- A state's marker at the size of a letter, for legends and lists. -->
<script lang="ts">
	import type { ComponentProps } from 'svelte';
	import Marker from './Marker.svelte';

	let props: Omit<ComponentProps<typeof Marker>, 'rx'> = $props();
</script>

<svg viewBox="-8 -8 16 16" aria-hidden="true">
	<Marker {...props} x={props.isStart ? 4 : 0} rx={props.isStart || props.isGoal ? 3.6 : 5.2} />
</svg>

<style>
	svg {
		flex: none;
		width: 1.1em;
		height: 1.1em;
		overflow: visible;
		vertical-align: -0.18em;
	}
</style>
