<!-- A moment of a search, drawn over a scene's ground. -->
<script lang="ts">
	import type { Box } from '../../maps/layouts/layout.ts';
	import { WALK } from '../../maps/model.ts';
	import type { GraphWorld } from '../../maps/worlds/graph.ts';
	import { NONE } from '../../search/space.ts';
	import { entryShownAt } from '../../teach/place-states.ts';
	import Marker from '../Marker.svelte';
	import Leaders from '../labels/Leaders.svelte';
	import Tags from '../labels/Tags.svelte';
	import { holds } from '../labels/tags.ts';
	import { pointedEntry, valueOf } from '../view.svelte.ts';
	import type { ViewProps } from '../view.svelte.ts';
	import Dots from './Dots.svelte';
	import Explored from './Explored.svelte';
	import Moves from './Moves.svelte';
	import Names from './Names.svelte';
	import { annotate } from './annotate.ts';
	import { around } from './occupancy.ts';
	import { Overlay } from './overlay.ts';
	import { along, arrowhead, lengthOf } from './polyline.ts';
	import { badgeWidth, figuresIn, recedes } from './scene.ts';
	import type { Scene } from './scene-model.ts';

	let {
		scene,
		window = scene.bounds,
		moment,
		pointer,
		marks,
		subjects,
		selected,
		hidesValues,
		isBrief
	}: ViewProps & { scene: Scene; window?: Box } = $props();

	const MOST_OPEN_DOTS = 3000;

	const { space, ancestry } = $derived(moment.run);
	const world = $derived(space.world as GraphWorld);
	const { dot, badge, em } = $derived(scene.sizes);
	const overlay = $derived(new Overlay(scene, moment));
	const current = $derived(moment.current === NONE ? undefined : moment.placeOf(moment.current));

	const pathEdges = $derived.by(() => {
		if (!moment.outcome) return overlay.edgesTo(moment.current);
		const route = moment.outcome === 'limit' ? moment.run.nearestRoute() : moment.route;
		return route && moment.outcome !== 'exhausted' ? overlay.edgesAlong(route) : [];
	});
	const changes = $derived.by(() => {
		const { line, from, to } = world.map.edges;
		if (!line || moment.outcome !== 'found') return [];
		return pathEdges.slice(1).flatMap((edge, at) => {
			const before = [from[pathEdges[at]], to[pathEdges[at]]];
			return line[edge] === line[pathEdges[at]]
				? []
				: before.includes(from[edge])
					? from[edge]
					: to[edge];
		});
	});

	const lit = $derived([pointer.place, selected].filter((place) => place !== undefined));
	const tags = $derived(
		annotate({
			scene,
			moment,
			overlay,
			window,
			pathEdges,
			subjects,
			marks,
			hidesValues,
			changes,
			selected,
			pointed: pointer.place === selected ? undefined : pointer.place
		})
	);

	const arrows = $derived(
		[...new Set(scene.strokes.values())]
			.filter(({ isOneWay, points }) => isOneWay && lengthOf(points) > 5 * dot)
			.map(({ points, to, line }) => {
				const length = lengthOf(points);
				const { angle } = along(points, length);
				const [rx, ry] = scene.nodes.get(to)?.hasRoom ? badge : [dot, dot];
				const clearance = Math.min(
					(rx + 4) / Math.abs(Math.cos(angle)),
					(ry + 4) / Math.abs(Math.sin(angle))
				);
				// On a line it stands past the middle, and further if a cost is written there.
				const share = scene.costs.size > 0 ? 0.76 : 0.6;
				const tip = along(points, line === WALK ? length - clearance : length * share);
				return arrowhead(tip.point, tip.angle, Math.max(5, dot * 1.9));
			})
			.join('')
	);

	const isEnd = (place: number): boolean =>
		place === space.startPlace || space.goalPlaces.includes(place);
	const all = $derived([...scene.nodes.values()]);
	const shut = $derived(all.filter(({ place }) => world.closedPlaces.has(place)));
	const running = $derived(all.filter(({ place }) => !world.closedPlaces.has(place)));
	/** Those that may wear a number, a name or the sign of an end, and so need a marker each. */
	const singles = $derived(running.filter(({ place, hasRoom }) => hasRoom || isEnd(place)));
	const dots = $derived(
		running.flatMap(({ place, hasRoom }) => (hasRoom || isEnd(place) ? [] : place))
	);
	/** A large graph's scene lacks its nodes, so the frontier is added, thinned if it is vast. */
	const frontier = $derived.by(() => {
		if (!scene.isCrowded) return [];
		const inView = [...moment.openAt.keys()].filter((it) => holds(window, around(scene.at(it), 0)));
		const stride = Math.ceil(inView.length / MOST_OPEN_DOTS);
		return inView.filter((place, at) => at % stride === 0 && !isEnd(place));
	});
	const isBareStation = (place: number): boolean =>
		scene.hasStations && !isEnd(place) && moment.stateOf(place) === 'unseen';
</script>

{#snippet marker(place: number)}
	{@const [x, y] = scene.at(place)}
	{@const [entry, state] = [entryShownAt(moment, place), moment.stateOf(place)]}
	{@const hasRoom = scene.nodes.get(place)?.hasRoom}
	{@const text = !hasRoom
		? undefined
		: scene.wearsNames
			? world.label(place)
			: entry === NONE || hidesValues
				? undefined
				: valueOf(moment.run, entry)}
	<Marker
		{state}
		{x}
		{y}
		rx={text
			? Math.max(badge[0], badgeWidth(badge[1], figuresIn(text) - 0.3))
			: scene.radiusAt(place, state)}
		ry={text ? badge[1] : undefined}
		{text}
		place={world.id(place)}
		isBackward={entry !== NONE && ancestry.isBackward(entry)}
		isStart={place === space.startPlace}
		isGoal={space.goalPlaces.includes(place)}
	/>
{/snippet}

{#snippet halo(place: number, kind: string, grow: number)}
	{@const [x, y] = scene.at(place)}
	{@const radius = scene.radiusAt(place, 'unseen')}
	{@const isBadge =
		scene.nodes.get(place)?.hasRoom && (scene.wearsNames || moment.entryAt(place) !== NONE)}
	{@const [rx, ry] = isBadge ? badge : [radius, radius]}
	<rect
		class="halo {kind}"
		x={x - rx - grow}
		y={y - ry - grow}
		width={2 * (rx + grow)}
		height={2 * (ry + grow)}
		rx={ry + grow}
	/>
{/snippet}

{#if scene.hasStations && scene.isDense}<Explored {scene} {moment} />{/if}
<Moves {scene} {overlay} {moment} {pathEdges} pointed={pointedEntry(moment, pointer)} {marks} />
<path class="arrows" class:receding={recedes(scene, moment)} d={arrows} />

{#each marks?.places || marks?.toneOf ? all : [] as { place } (place)}
	{@const tone = marks?.places?.get(place)?.tone ?? marks?.toneOf?.(place)}
	{#if tone}{@render halo(place, `toned ${tone}`, Math.min(6 * em, dot * 1.2))}{/if}
{/each}
<Names {scene} {moment} {tags} {window} {pathEdges} {isBrief} />
{#each lit as place, at (at)}{@render halo(place, 'lit', 7 * em)}{/each}

{#each shut as { place, at: [x, y], radius } (place)}
	{@const arm = Math.max(radius, 4.5)}
	<path
		class="shut"
		d="M{x - arm} {y - arm}l{2 * arm} {2 * arm}m0 {-2 * arm}l{-2 * arm} {2 * arm}"
	/>
{/each}
<Leaders {tags} />
<Dots {scene} places={scene.isCrowded ? frontier : dots} {moment} />
{#each singles as { place } (place)}
	{#if place !== current && !isBareStation(place)}{@render marker(place)}{/if}
{/each}
{#if current !== undefined}{@render marker(current)}{/if}
<Tags {tags} />

<style>
	.receding {
		opacity: 0.24;
	}
	.arrows {
		fill: var(--ink);
		stroke: var(--halo);
		stroke-width: 2.5;
		stroke-linejoin: round;
		paint-order: stroke;
	}
	.lit {
		fill: var(--focus);
		opacity: 0.25;
	}
	.toned {
		fill: var(--tone);
		fill-opacity: 0.25;
		stroke: var(--tone);
		stroke-width: 1.5;
	}
	.toned.second {
		stroke-dasharray: 3 2;
	}
	.shut {
		stroke: var(--bad);
		stroke-width: 3;
		stroke-linecap: round;
	}
</style>
