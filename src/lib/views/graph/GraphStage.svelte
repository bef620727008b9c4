<!-- A graph in a given layout, on a stage. -->
<script lang="ts">
	import { boxOf } from '../../maps/layouts/layout.ts';
	import type { Box, Layout } from '../../maps/layouts/layout.ts';
	import { edgesOf } from '../../maps/legs.ts';
	import { isLargeGraph } from '../../maps/model.ts';
	import type { Point } from '../../maps/model.ts';
	import { positionsOf } from '../../maps/worlds/graph-distances.ts';
	import type { GraphWorld } from '../../maps/worlds/graph.ts';
	import { brief, decimalsFor } from '../../teach/numbers.ts';
	import { getBrief } from '../labels/subjects.ts';
	import Stage from '../stage/Stage.svelte';
	import type { Camera } from '../stage/viewpoint.svelte.ts';
	import { valueOf, wearsNames } from '../view.svelte.ts';
	import type { ViewProps } from '../view.svelte.ts';
	import BaseMap from './BaseMap.svelte';
	import GraphCanvas from './GraphCanvas.svelte';
	import GraphScene from './GraphScene.svelte';
	import Ground from './Ground.svelte';
	import { nearestPlace, typicalEdge } from './measure.ts';
	import { around, centreOf, grown } from './occupancy.ts';
	import { reachOf } from './reach.ts';
	import { MOST_NODES, buildScene, figuresIn, recedes } from './scene.ts';

	/** How near the pointer must be to a node, in pixels, to light it or to pick it. */
	const REACH = { hover: 26, click: 60 };
	/** A large graph's scene is rebuilt only when panning crosses a tile of this size. */
	const TILE = 128;
	/** Up to this many nodes, each has its h written under its name, as in an exam question. */
	const SMALL_MAP = 14;
	/** However short the search, the view reaches this many edges from its middle. */
	const LEAST_FOCUS = 2.5;

	let { layout, isMoving, ...view }: ViewProps & { layout: Layout; isMoving: boolean } = $props();
	const figure = getBrief();
	let camera = $state.raw<Camera>();

	// Read through spread props, these would be slow in the scene's loops.
	const { moment, pointer, marks, subjects, selected, hidesValues, isBrief } = $derived(view);
	const run = $derived(moment.run);
	const world = $derived(run.space.world as GraphWorld);
	const map = $derived(world.map);
	const box = $derived(boxOf(layout));
	const edgeLength = $derived(
		typicalEdge(map, layout) ?? (Math.max(box[2] - box[0], box[3] - box[1]) / 4 || 1)
	);
	const [k, em, width, height] = $derived([
		camera?.k,
		camera?.em ?? 1,
		camera?.width ?? 0,
		camera?.height ?? 0
	]);
	const offset = $derived<Point>(
		camera ? [camera.x + box[0] * camera.k, camera.y + box[1] * camera.k] : [0, 0]
	);

	const estimateAt = $derived.by(() => {
		if (
			run.space.heuristicName === 'zero' ||
			map.nodes.id.length > SMALL_MAP ||
			run.space.goals.length === 0
		)
			return undefined;
		const estimates = map.nodes.id.map((_, place) => run.space.heuristic(world.nodesAt(place)[0]));
		const decimals = decimalsFor(estimates);
		return (place: number) => `h ${brief(estimates[place], decimals)}`;
	});

	const isNarrow = $derived(width < 520 * em);
	/** A large map is fitted to its search. That is the whole run, so stepping never moves the view. */
	const focus = $derived.by(() => {
		if (!isLargeGraph(map) && !(figure().fitsSearch && isNarrow)) return undefined;
		const runs = view.runs?.filter(({ space }) => space.world.map === map) ?? [];
		const reach = reachOf([run, ...runs], layout, subjects, figure());
		const [x, y] = centreOf(reach);
		const half = (axis: number): number =>
			Math.max(
				(reach[axis + 2] - reach[axis]) / 2,
				isLargeGraph(map) ? LEAST_FOCUS * edgeLength : 0
			);
		return around([x, y], half(0), half(1));
	});
	const framing = $derived({
		box,
		focus,
		padding: [
			(layout.levels ? (isNarrow ? 48 : 110) : isNarrow ? 30 : 48) * em,
			(estimateAt ? 56 : height < 400 * em || map.edges.line ? 24 : 36) * em
		] as Point,
		largestFit: (230 * em) / edgeLength,
		largest: (500 * em) / edgeLength
	});

	/** The part of the scene that is on the screen. */
	const window = $derived<Box>([-offset[0], -offset[1], width - offset[0], height - offset[1]]);
	/** As text, so that an unchanged window does not rebuild the scene. */
	const region = $derived.by(() => {
		if (!view.viewpoint?.aim && focus) return `${grown(window, -2, -2)}`;
		const [across, down] = [(box[2] - box[0]) * k!, (box[3] - box[1]) * k!];
		if (layout.x.length <= MOST_NODES) {
			const margin = (room: number, size: number): number =>
				room < size ? 160 : (room - size) / 2 - 2;
			const [x, y] = [margin(width, across), margin(height, down)];
			return `${[-x, -y, across + x, down + y]}`;
		}
		const [left, top] = offset.map((shift) => Math.floor(-shift / TILE) * TILE);
		return `${[left, top, left + width + TILE, top + height + TILE]}`;
	});

	const digits = $derived.by(() => {
		if (wearsNames(run))
			return map.nodes.id.reduce((most, _, place) => Math.max(most, world.label(place).length), 1);
		const { size } = run.trace;
		const sample = Array.from({ length: Math.min(size, 80) }, (_, at) => size - 1 - at);
		return hidesValues ? 0 : Math.max(...sample.map((entry) => figuresIn(valueOf(run, entry))));
	});

	const hiddenLines = $derived.by(() => {
		const hidden = view.display?.hideLine ?? [];
		const route = hidden.length > 0 ? run.route() : undefined;
		const ridden = route ? edgesOf(world, route).map((edge) => map.edges.line?.[edge]) : [];
		return new Set(
			map.lines.flatMap(({ id }, line) =>
				hidden.includes(id) && !ridden.includes(line) ? line : []
			)
		);
	});

	const built = $derived(
		k &&
			buildScene({
				world,
				layout,
				origin: [box[0], box[1]],
				k,
				em,
				bounds: region.split(',').map(Number) as Box,
				typicalEdge: edgeLength,
				ends: [run.space.startPlace, ...run.space.goalPlaces],
				digits,
				wearsNames: wearsNames(run),
				estimateAt,
				hiddenLines,
				hasLabels: !isMoving
			})
	);

	/** As a state, it spares every label from being asked at each step whether it has changed. */
	let scene = $state.raw<typeof built>();
	$effect.pre(() => {
		scene = built;
	});

	function placeNear(point: Point | undefined, reach: number): number | undefined {
		const nearest = point && nearestPlace(layout, point);
		return nearest && nearest.distance * k! < reach * em ? nearest.place : undefined;
	}

	$effect(() => {
		if (!scene || selected === undefined) return;
		const [x, y] = scene.at(selected);
		view.onlocate?.([x + offset[0], y + offset[1]]);
	});

	const isOnGround = $derived(layout.view === 'geographic');
	const hasTiles = $derived(isOnGround && view.display?.tiles === 'yes');
</script>

<Stage
	label="Map of {map.name}"
	{framing}
	isGeographic={positionsOf(map).globe !== undefined}
	{hasTiles}
	isGuest={view.isGuest}
	viewpoint={view.viewpoint}
	bind:camera
	onhover={(point) => pointer.at(placeNear(point, REACH.hover))}
	onclick={(point) =>
		view.onpick?.(placeNear(point, selected === undefined ? Infinity : REACH.click))}
>
	{#snippet children(camera)}
		<svg {width} {height}>
			{#if isOnGround && !hasTiles && !isMoving}<BaseMap {camera} {box} />{/if}
			{#each layout.levels ?? [] as level, depth (depth)}
				{@const y = level * camera.k + camera.y}
				{@const gap = layout.levels![1] * camera.k}
				{#if gap > 16 && y > -gap && y < height + gap}
					<rect class="level" class:odd={depth % 2} y={y - gap / 2} {width} height={gap} />
					<text class="level" x={10 * em} y={y + 4} font-size={12 * em}>
						{isNarrow ? '' : 'Level '}{depth}
					</text>
				{/if}
			{/each}
		</svg>
		{#if scene && scene.isCrowded}
			<GraphCanvas {map} {layout} {camera} {moment} {marks} />
		{:else if scene}
			<!-- In a drawing of its own, the ground is not painted again at each step. -->
			<svg {width} {height} class:layer={scene.isDense}>
				<g class="ground" class:receding={recedes(scene, moment)} transform="translate({offset})">
					<Ground {scene} />
				</g>
			</svg>
		{/if}
		<svg {width} {height}>
			{#if scene}
				<!-- Among many stations a name crosses no track, and a halo is slow to draw. -->
				<g
					transform="translate({offset})"
					style:--name-halo={scene.hasStations && scene.isDense && !hasTiles ? 'none' : undefined}
				>
					<GraphScene
						{scene}
						{window}
						{moment}
						{pointer}
						{marks}
						{subjects}
						{selected}
						{hidesValues}
						{isBrief}
					/>
				</g>
			{/if}
		</svg>
	{/snippet}
</Stage>

<style>
	.layer {
		will-change: transform;
	}
	.ground {
		transition: opacity var(--motion);
	}
	.receding {
		opacity: 0.24;
	}
	rect.level {
		fill: none;
	}
	rect.odd {
		fill: var(--abroad);
	}
	text.level {
		fill: var(--muted);
		font-weight: 550;
	}
</style>
