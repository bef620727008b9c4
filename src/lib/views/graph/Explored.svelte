<!-- On a large network: one tinted region around the closed stations, and its track in full colour. -->
<script lang="ts">
	import { NONE } from '../../search/space.ts';
	import type { Moment } from '../../teach/moment.ts';
	import Edges from './Edges.svelte';
	import type { Scene } from './scene-model.ts';
	import type { Stroke } from './strokes.ts';

	let { scene, moment }: { scene: Scene; moment: Moment } = $props();

	const strokes = $derived([...new Set(scene.strokes.values())]);
	/** By place, the entry that was expanded there, or NONE. */
	const closers = $derived(
		scene.world.map.nodes.id.map((_, place) =>
			moment.current !== NONE && moment.placeOf(moment.current) === place
				? moment.current
				: moment.closerAt(place)
		)
	);
	const isTravelled = ({ from, to, isOneWay, isBlocked }: Stroke): boolean =>
		!isBlocked && (closers[from] !== NONE || (!isOneWay && closers[to] !== NONE));

	/** The frontier's stations lie on its rim, or beyond. */
	function region(isBackward: boolean): string {
		const isInside = (place: number): boolean =>
			closers[place] !== NONE && moment.run.ancestry.isBackward(closers[place]) === isBackward;
		const inner = strokes.filter((it) => !it.isBlocked && isInside(it.from) && isInside(it.to));
		// Lines that share track need it tinted only once.
		const tracks = new Map(inner.map((it) => [`${it.from} ${it.to}`, scene.pathOf(it.edge)]));
		const root = isBackward ? moment.run.space.goalPlaces : [moment.run.space.startPlace];
		return [...root.filter(isInside).map(scene.spotOf), ...tracks.values()].join('');
	}
</script>

{#each moment.run.directions as backward (backward)}
	<path class="explored" class:backward d={region(backward)} stroke-width={scene.sizes.region} />
{/each}
<g class:behind={moment.outcome === 'found'}>
	<Edges {scene} lines={scene.world.map.lines} only={isTravelled} />
</g>

<style>
	path {
		fill: none;
		stroke: var(--closed);
		stroke-linecap: round;
		stroke-linejoin: round;
		stroke-opacity: 0.26;
	}
	.backward {
		stroke: var(--backward);
	}
	g {
		transition: opacity var(--motion);
	}
	.behind {
		opacity: 0.45;
	}
</style>
