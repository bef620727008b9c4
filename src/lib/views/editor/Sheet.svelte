<!-- The editor's drawing: the graph as the debugger shows it, on a sheet that holds still. -->
<script lang="ts" module>
	import type { Point } from '../../maps/model.ts';
	import type { Selection } from '../../editor/editor.svelte.ts';

	/** A point of the sheet, and what is there. */
	export interface Spot {
		point: Point;
		thing?: Selection;
	}

	export interface Drag {
		move(spot: Spot): void;
		end(): void;
	}
</script>

<script lang="ts">
	import { untrack } from 'svelte';
	import { gapOf, isOnGlobe, pointsOf } from '../../maps/editing-places.ts';
	import { boxOf } from '../../maps/layouts/layout.ts';
	import type { Box, Layout } from '../../maps/layouts/layout.ts';
	import type { GraphWorld } from '../../maps/worlds/graph.ts';
	import type { Editor } from '../../editor/editor.svelte.ts';
	import { Moment } from '../../teach/moment.ts';
	import { brief } from '../../teach/numbers.ts';
	import BaseMap from '../graph/BaseMap.svelte';
	import GraphScene from '../graph/GraphScene.svelte';
	import Ground from '../graph/Ground.svelte';
	import { distance, pathData } from '../graph/polyline.ts';
	import { buildScene } from '../graph/scene.ts';
	import Stage from '../stage/Stage.svelte';
	import { Viewpoint } from '../stage/viewpoint.svelte.ts';
	import type { Camera } from '../stage/viewpoint.svelte.ts';
	import { Pointer } from '../view.svelte.ts';
	import type { Gesture } from '../view.svelte.ts';
	import { edgeAt, nameAt, nodeAt } from './picking.ts';

	interface Props {
		editor: Editor;
		/** A node in the hand, and where that is. */
		carried?: { node: number; point: Point };
		/** An edge in the making. */
		band?: { from: number; to: Spot };
		ontap: (spot: Spot) => void;
		ondrag: (node: number) => Drag;
	}

	let { editor, carried, band, ontap, ondrag }: Props = $props();

	/** Pixels that a press may wander and still be a tap. */
	const SLACK = 7;
	const [viewpoint, pointer] = [new Viewpoint(), new Pointer()];
	let camera = $state.raw<Camera>();
	let hover = $state.raw<Spot>();

	const { graph, search, selection } = $derived(editor);
	const onGlobe = $derived(isOnGlobe(graph));
	const points = $derived(pointsOf(graph));
	const layoutOf = (all: Point[]): Layout => ({
		view: onGlobe ? 'geographic' : 'plane',
		x: Float64Array.from(all, ([x]) => x),
		y: Float64Array.from(all, ([, y]) => y)
	});

	/** What is fitted to the view. It does not follow each edit, or the sheet would slide about. */
	let frame = $state.raw(measure());
	function measure(): { box: Box; gap: number } {
		return { box: points.length ? boxOf(layoutOf(points)) : [0, 0, 0, 0], gap: gapOf(graph) };
	}
	$effect(() => {
		void [editor.refits, onGlobe];
		viewpoint.fit();
		frame = untrack(measure);
	});
	const isFitted = $derived(viewpoint.aim === undefined);
	$effect(() => {
		if (isFitted) frame = untrack(measure);
	});
	$effect(() => {
		void points;
		untrack(() => {
			if (!camera || !isFitted) return;
			const { width, height } = camera;
			const isOut = ([x, y]: Point): boolean => x < 4 || y < 4 || x > width - 4 || y > height - 4;
			if (points.map(onScreen).some(isOut)) frame = measure();
		});
	});

	const [k, em] = $derived([camera?.k ?? 1, camera?.em ?? 1]);
	const [width, height] = $derived([camera?.width ?? 0, camera?.height ?? 0]);
	const framing = $derived({
		box: frame.box,
		padding: [(width < 520 * em ? 44 : 80) * em, 56 * em] as Point,
		largestFit: (150 * em) / frame.gap,
		largest: (600 * em) / frame.gap
	});
	const origin = $derived<Point>([frame.box[0], frame.box[1]]);
	const inScene = ([x, y]: Point): Point => [(x - origin[0]) * k, (y - origin[1]) * k];
	const onScreen = ([x, y]: Point): Point => [x * k + camera!.x, y * k + camera!.y];

	function inView(): Box {
		const [x, y] = onScreen(origin);
		return [-x, -y, width - x, height - y];
	}

	/** With no goal there is no result to show, and the graph is left plain. */
	const moment = $derived.by(() => {
		if (!search) return undefined;
		const hasResult = !search.fault && search.run.space.goalPlaces.length > 0;
		return new Moment(search.run, hasResult ? search.run.trace.length : 0);
	});
	const scene = $derived.by(() => {
		if (!moment || width === 0) return undefined;
		const { startPlace, goalPlaces } = moment.run.space;
		const world = moment.run.space.world as GraphWorld;
		const layout = layoutOf(carried ? points.with(carried.node, carried.point) : points);
		const [left, top, right, bottom] = boxOf(layout);
		const [near, far] = [inScene([left, top]), inScene([right, bottom])];
		const around: Box = [near[0] - 160, near[1] - 80, far[0] + 160, far[1] + 80];
		const { h } = world.map.nodes;
		const longest = Math.max(...points.map((_, place) => world.label(place).length));
		const wearsNames = longest <= 3;
		return buildScene({
			world,
			layout,
			origin,
			k,
			// A small graph is drawn larger, for fingers.
			em: em * (points.length <= 16 && width > 520 ? 1.25 : 1),
			// While every node is in view, so is every label.
			bounds: isFitted && !carried ? inView() : around,
			typicalEdge: frame.gap,
			ends: [startPlace, ...goalPlaces],
			digits: wearsNames ? longest : 0,
			wearsNames,
			estimateAt: h && ((place) => (Number.isNaN(h[place]) ? '' : `h ${brief(h[place])}`)),
			hiddenLines: new Set(),
			hasLabels: true
		});
	});

	function spotAt(point: Point): Spot {
		if (!scene) return { point };
		const at = inScene(point);
		const node = nodeAt(scene, at);
		const edge = node === undefined ? edgeAt(scene, at) : undefined;
		if (edge !== undefined) return { point, thing: { kind: 'edge', index: edge } };
		const index = node ?? nameAt(scene, at);
		return { point, thing: index === undefined ? undefined : { kind: 'node', index } };
	}

	function grab(press: Point): Gesture | undefined {
		const spot = spotAt(press);
		if (spot.thing?.kind !== 'node') return undefined;
		const node = spot.thing.index;
		let drag: Drag | undefined;
		return {
			move(point) {
				if (distance(point, press) * k > SLACK) drag ??= ondrag(node);
				drag?.move(spotAt(point));
			},
			end: () => (drag ? drag.end() : ontap(spot))
		};
	}

	const aimed = $derived(band?.to ?? hover);
	$effect(() =>
		pointer.at(!carried && aimed?.thing?.kind === 'node' ? aimed.thing.index : undefined)
	);
	// What was under the mouse may be gone.
	$effect.pre(() => {
		void graph;
		hover = undefined;
		pointer.at();
	});
</script>

{#snippet glow(thing: Selection | undefined, kind: string)}
	{@const stroke = thing?.kind === 'edge' && scene?.strokes.get(thing.index)}
	{#if stroke}<path class="glow {kind}" d={pathData(stroke.points)} />{/if}
{/snippet}

<div class:over={hover?.thing}>
	{#key onGlobe}
		<Stage
			label="Drawing"
			{framing}
			isGeographic={onGlobe}
			{viewpoint}
			hasButtons
			bind:camera
			{grab}
			onhover={(point) => (hover = point && spotAt(point))}
			onclick={(point) => ontap(spotAt(point))}
		>
			{#snippet children(camera)}
				<svg {width} {height}>
					{#if onGlobe}<BaseMap {camera} box={frame.box} />{/if}
					{#if scene && moment}
						<g transform="translate({onScreen(origin)})">
							{@render glow(band ? undefined : hover?.thing, 'hovered')}
							{@render glow(selection, 'selected')}
							{#if band && points[band.from]}
								{@const end =
									band.to.thing?.kind === 'node' ? points[band.to.thing.index] : band.to.point}
								<path class="band" d={pathData([scene.at(band.from), inScene(end)])} />
							{/if}
							<Ground {scene} />
							<GraphScene
								{scene}
								{moment}
								{pointer}
								hidesValues
								selected={selection?.kind === 'node' ? selection.index : undefined}
							/>
						</g>
					{/if}
				</svg>
			{/snippet}
		</Stage>
	{/key}
</div>

<style>
	div :global(.surface) {
		cursor: var(--cursor);
	}
	.over {
		--cursor: pointer;
	}
	path {
		fill: none;
		stroke: var(--focus);
		stroke-linecap: round;
		stroke-linejoin: round;
	}
	.glow {
		stroke-width: 1.1em;
		opacity: 0.25;
	}
	.hovered {
		opacity: 0.12;
	}
	.band {
		stroke-width: 2.5;
		stroke-dasharray: 2 7;
	}
</style>
