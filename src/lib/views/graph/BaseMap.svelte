<!-- Bundled land, sea, borders and rivers, where the map lies in a region that we have. -->
<script lang="ts">
	import { mercator } from '../../maps/geography.ts';
	import type { Box } from '../../maps/layouts/layout.ts';
	import type { Camera } from '../stage/viewpoint.svelte.ts';
	import { overlaps } from './occupancy.ts';
	import { pathData } from './polyline.ts';
	import romania from '../../../../content/maps/romania-base.json';
	import { places, thames } from '../../../../content/maps/base-details.json';

	let { camera, box }: { camera: Camera; box: Box } = $props();

	const region = (north: number, west: number, south: number, east: number): Box => [
		...mercator(north, west),
		...mercator(south, east)
	];
	const onScreen = (lat: number, lon: number): [number, number] => {
		const [x, y] = mercator(lat, lon);
		return [x * camera.k + camera.x, y * camera.k + camera.y];
	};

	// The borders are too coarse to lie under a map of a single town.
	const isRomania = $derived(overlaps(box, region(48, 20.5, 43.6, 29.5)) && box[2] - box[0] > 1);
	const isLondon = $derived(overlaps(box, region(51.55, -0.3, 51.45, 0.1)) && box[2] - box[0] < 2);
	const unit = $derived(romania.scale / camera.k);
</script>

{#if isRomania}
	<rect class="sea" width="100%" height="100%" />
	<g transform="translate({camera.x} {camera.y}) scale({1 / unit})" stroke-width={unit}>
		<path class="land" d={romania.land} />
		<path class="home" d={romania.home} stroke-width={unit * 1.4} />
		<path class="borders" d={romania.borders} />
		<path class="river" d={romania.rivers} stroke-width={unit * 1.8} />
	</g>
	{#each camera.k > 60 * camera.em ? places : [] as { name, lat, lon, isWater } (name)}
		{@const [x, y] = onScreen(lat, lon)}
		{#if x > 45 * camera.em && x < camera.width - 45 * camera.em && y > 14 && y < camera.height - 6}
			<text {x} {y} class:water={isWater} font-size={(isWater ? 12 : 10.5) * camera.em}>
				{name}
			</text>
		{/if}
	{/each}
{:else if isLondon}
	<path
		class="river"
		d={pathData(
			thames.map(([lat, lon]) => onScreen(lat, lon)),
			1000
		)}
		stroke-width={Math.max(3, camera.k * 0.0024)}
	/>
{/if}

<style>
	path {
		fill: none;
		stroke-linejoin: round;
		stroke-linecap: round;
	}
	.sea {
		fill: var(--sea);
	}
	.land {
		fill: var(--abroad);
		stroke: var(--river);
	}
	.home {
		fill: var(--ground);
		stroke: var(--border);
	}
	.borders {
		stroke: var(--border);
	}
	.river {
		stroke: var(--river);
	}
	text {
		fill: var(--faint);
		font-weight: 500;
		letter-spacing: 0.14em;
		text-anchor: middle;
	}
	.water {
		fill: var(--water-ink);
		font-style: italic;
		letter-spacing: 0.04em;
	}
</style>
