<!--
	The nodes that wear nothing. Each is the cap of a line with no length, and all that look alike
	are one path, so a step changes few elements and little text.
-->
<script lang="ts">
	import type { Moment } from '../../teach/moment.ts';
	import { lookOf } from '../view.svelte.ts';
	import type { Scene } from './scene-model.ts';

	let { scene, places, moment }: { scene: Scene; places: number[]; moment: Moment } = $props();

	const LAYERS = ['unseen', 'closed', 'closed backward', 'open', 'open backward'];

	const batches = $derived.by(() => {
		const byLook = new Map(LAYERS.map((look) => [look, new Map<number, string>()]));
		const goesBothWays = moment.run.directions.length > 1;
		for (const place of places) {
			const state = moment.stateOf(place);
			if (state === 'current' || (state === 'unseen' && scene.hasStations)) continue;
			// The explored region says it better than a speck on each station.
			if (state === 'closed' && scene.hasStations && scene.isDense) continue;
			const byRadius = byLook.get(
				goesBothWays ? lookOf(moment, moment.entryAt(place), place) : state
			)!;
			const radius = scene.radiusAt(place, state);
			byRadius.set(radius, (byRadius.get(radius) ?? '') + scene.spotOf(place));
		}
		return [...byLook];
	});
</script>

{#each batches as [look, byRadius] (look)}
	<g class={look}>
		{#each byRadius as [radius, d] (radius)}
			{@const rim = Math.min(2, 0.6 + radius / 4)}
			{#if look.startsWith('closed')}
				<path {d} stroke-width={1.76 * radius + rim / 2} />
			{:else}
				<path {d} stroke-width={2 * radius + rim} />
				<path class="inside" {d} stroke-width={2 * radius - rim} />
			{/if}
		{/each}
	</g>
{/each}

<style>
	path {
		fill: none;
		stroke: var(--faint);
		stroke-linecap: round;
	}
	.inside {
		stroke: var(--paper);
	}
	.closed path {
		stroke: var(--closed);
		stroke-linecap: square;
	}
	.open path {
		stroke: var(--open);
	}
	.open .inside {
		stroke: var(--open-wash);
	}
	.backward {
		--open: var(--backward);
		--open-wash: var(--backward-wash);
		--closed: var(--backward);
	}
</style>
