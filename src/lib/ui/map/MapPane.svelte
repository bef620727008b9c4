<!-- The map with everything that sits on it: tools, a node's card, and the legend. -->
<script lang="ts">
	import type { Point } from '../../maps/model.ts';
	import { tileSource } from '../../views/stage/tile-source.ts';
	import { viewFor } from '../../workers/layouts.ts';
	import type { Session } from '../../session/session.svelte.ts';
	import MapView from '../../views/MapView.svelte';
	import ZoomButtons from '../../views/stage/ZoomButtons.svelte';
	import type { Gesture } from '../../views/view.svelte.ts';
	import { outcomeMarks } from '../outcome-marks.ts';
	import type { UiState } from '../ui-state.svelte.ts';
	import Beside from './Beside.svelte';
	import Legend from './Legend.svelte';
	import MapTools from './MapTools.svelte';
	import { GridDrawing, TOOLS } from './grid-drawing.svelte.ts';
	import PointsPad from './PointsPad.svelte';
	import GridTools from './GridTools.svelte';
	import NodeActions from './NodeActions.svelte';
	import NodeCard from './NodeCard.svelte';

	interface Props {
		session: Session;
		ui: UiState;
		/** Whether the map and the trip may be changed here. */
		isEditable: boolean;
		isGuest: boolean;
	}

	let { session, ui, isEditable, isGuest }: Props = $props();
	const { hidesValues, onpick } = $derived(ui);
	/** Where the selected place is on the view, and the place that was last clicked there. */
	let anchor = $state.raw<Point>([0, 0]);
	let clicked: number | undefined;

	const drawing = $derived.by(() => {
		const drawing = new GridDrawing(session);
		// A reader who scrolls past a figure must not draw on it.
		if (isGuest) drawing.tool = TOOLS.at(-1)!;
		return drawing;
	});

	const moment = $derived(session.moment!);
	const { world } = $derived(moment.run.space);
	const { map } = $derived(world);
	const isOnGround = $derived(
		map.kind === 'graph' && viewFor(map, session.scenario.view) === 'geographic'
	);

	const marks = $derived({ ...outcomeMarks(moment), ...ui.marks });
	const canDraw = $derived(isEditable && map.kind === 'grid' && !onpick);

	function pick(place: number | undefined): void {
		ui.pick(session, place);
		clicked = ui.selected;
	}

	function grab(point: Point, reach: number): Gesture | undefined {
		const tap = (cell: number): unknown => drawing.click(cell) || pick(cell);
		return canDraw && !ui.picking ? drawing.grab(point, reach, tap) : undefined;
	}

	/** A click leaves the focus on the map, whose keys then still work. */
	function takesFocus(place: number): boolean {
		const wasClicked = place === clicked;
		clicked = undefined;
		return !wasClicked;
	}
</script>

<div class="pane full-column">
	<div class="scene" class:tour={map.kind === 'tour'}>
		{#if map.kind === 'tour'}
			<PointsPad {session} {ui} {isEditable} />
		{/if}
		<div
			class="canvas flex-column"
			class:aiming={ui.picking || (canDraw && drawing.tool.cost !== undefined)}
		>
			{#if canDraw}
				<GridTools {session} {drawing} {isGuest} />
			{/if}
			<div class="view">
				<MapView
					{moment}
					pointer={ui.pointer}
					viewpoint={ui.viewpoint}
					display={session.scenario}
					{marks}
					selected={ui.selected}
					{hidesValues}
					{isGuest}
					{grab}
					onpick={pick}
					onlocate={(at) => (anchor = at)}
				/>
				{#if ui.picking}
					<p class="hint">Click near the new {ui.picking === 'from' ? 'start' : 'goal'}</p>
				{:else if ui.selected !== undefined}
					<Beside at={anchor}>
						<NodeCard {session} {ui} place={ui.selected} {isEditable} {takesFocus}>
							{#if isEditable}<NodeActions {session} {drawing} place={ui.selected} />{/if}
						</NodeCard>
					</Beside>
				{/if}
			</div>
		</div>
	</div>
	<div class="foot flex-row">
		<div class="key">
			<Legend
				run={moment.run}
				shade={session.scenario.shade}
				hasValues={!hidesValues}
				hasBest={!!marks.route}
			/>
			{#if isOnGround && session.scenario.tiles === 'yes'}
				<small class="one-line">
					<a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noopener">
						{tileSource().credit}
					</a>
				</small>
			{:else if map.credit}<small class="one-line" title={map.credit}>{map.credit}</small>{/if}
		</div>
		{#if isEditable}<div class="corner"><MapTools {session} {ui} /></div>{/if}
		<ZoomButtons viewpoint={ui.viewpoint} />
	</div>
</div>

<style>
	.pane {
		container-type: inline-size;
	}
	.scene {
		display: flex;
		flex: 1;
		min-height: 0;
	}
	.canvas {
		position: relative;
		flex: 1;
		min-width: 0;
		background: var(--ground);
	}
	.view {
		position: relative;
		flex: 1;
	}
	.aiming :global(.surface) {
		cursor: crosshair;
	}
	.corner {
		display: flex;
		gap: var(--space-3);
		margin-left: auto;
	}
	.key {
		flex: 1 1 17em;
		min-width: 0;
		line-height: 1.25;
		container-type: inline-size;
	}
	small {
		display: block;
		color: var(--muted);
		font-size: var(--text-xs);
	}
	.hint {
		position: absolute;
		bottom: 0.8em;
		left: 50%;
		margin: 0;
		padding: var(--space-3) var(--space-6);
		border-radius: 2em;
		background: var(--ink);
		color: var(--paper);
		translate: -50% 0;
		white-space: nowrap;
		pointer-events: none;
	}
	.foot {
		flex-wrap: wrap;
		gap: var(--space-2) var(--space-3);
		min-height: 2.1em;
		padding: var(--space-2) var(--space-4) var(--space-2) var(--space-6);
		border-top: 1px solid var(--rule);
		font-size: var(--text-s);
	}
	/* With room beside a grid, its tools stand in a column. */
	@container (width >= 44em) {
		.canvas {
			flex-direction: row;
		}
	}
	@container (width < 36em) {
		.foot {
			padding-inline: var(--space-4) var(--space-3);
		}
		.corner {
			order: 1;
		}
		.tour {
			flex-direction: column;
		}
	}
</style>
