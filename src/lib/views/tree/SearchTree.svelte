<!-- The entries as a tree. States that are boards are drawn, and others are named. A large tree follows the current entry. -->
<script lang="ts">
	import { Tween, prefersReducedMotion } from 'svelte/motion';
	import type { Box } from '../../maps/layouts/layout.ts';
	import type { Point } from '../../maps/model.ts';
	import { isTourWorld } from '../../maps/worlds/tour.ts';
	import { NONE } from '../../search/space.ts';
	import { nodeBefore, slideTo } from '../../teach/naming.ts';
	import Marker from '../Marker.svelte';
	import { holds } from '../labels/tags.ts';
	import { printing } from '../printing.svelte.ts';
	import Stage from '../stage/Stage.svelte';
	import type { Camera } from '../stage/viewpoint.svelte.ts';
	import { textWidth } from '../text-width.svelte.ts';
	import type { ViewProps } from '../view.svelte.ts';
	import GoalBoard from './GoalBoard.svelte';
	import Tiles from './Tiles.svelte';
	import TourPicture from './TourPicture.svelte';
	import { boardSize } from './board-size.ts';
	import { entryTexts } from './entry-texts.ts';
	import { entryState, shownTree } from './shown-tree.ts';
	import { boxAround, sideways, upright } from './tree-shape.ts';

	const SMALLEST_SCALE = 0.82;
	const TOUR_SIZE: Point = [64, 64];

	let {
		moment,
		pointer,
		viewpoint,
		marks,
		selected,
		hidesValues,
		isGuest,
		onpick,
		onlocate,
		isFullSize = false
	}: ViewProps & { isFullSize?: boolean } = $props();
	let camera = $state.raw<Camera>();

	const { trace, space, ancestry } = $derived(moment.run);
	const { world } = $derived(space);
	const hasPictures = $derived(isTourWorld(world) || !!world.board?.(space.start));
	const goal = $derived(space.goals.length === 1 ? world.board?.(space.goals[0]) : undefined);
	const { spots, isPartial } = $derived(shownTree(moment, hasPictures ? 13 : 26));
	const entries = $derived([...spots.keys()].filter((entry) => entry < moment.size));

	/** The width and height of an entry's picture, if it has one. */
	function sizeOf(entry: number): Point | undefined {
		const board = world.board?.(trace.node[entry]);
		return board ? boardSize(board) : isTourWorld(world) ? TOUR_SIZE : undefined;
	}
	const { worn: wornBy, beside: besideOf } = $derived(entryTexts(moment.run, hidesValues));
	const rx = $derived(Math.max(9, ...entries.map((entry) => wornBy(entry).length * 3.7 + 4)));
	/** From an entry's marker to the right edge of its picture or name. */
	const reach = (entry: number): number =>
		rx + (sizeOf(entry)?.[0] ?? textWidth(besideOf(entry), 12) + 10);
	const widest = $derived(Math.max(...[...spots.keys()].map(reach)) - rx);
	const tallest = $derived(Math.max(...[...spots.keys()].map((it) => sizeOf(it)?.[1] ?? 18)));
	/** At full size, it grows in the way that shows it larger. */
	const shape = $derived.by(() => {
		const usual = sideways(rx, 2 * rx + widest + (hasPictures ? 18 : 24), tallest + 8);
		if (!isFullSize || hasPictures || isPartial || !camera) return usual;
		const [tall, wide] = [upright(rx, widest - 10), usual].map((it) => {
			const [left, top, right, bottom] = boxAround(spots.values(), it);
			return Math.min(camera!.width / (right - left), camera!.height / (bottom - top));
		});
		return 1.15 * tall > wide ? upright(rx, widest - 10) : usual;
	});
	const at = (entry: number): Point => shape.at(spots.get(entry)!);

	const box = $derived.by((): Box => {
		// Pictures are worth the room that the tree has yet to grow into.
		const framed = hasPictures ? entries.map((it) => spots.get(it)!) : spots.values();
		const whole = boxAround(framed, shape);
		const centre = at(spots.has(moment.current) ? moment.current : entries[0]);
		const fit = (axis: 0 | 1, pixels: number): Point => {
			const room = pixels / SMALLEST_SCALE / (camera?.em ?? 1);
			if (whole[axis + 2] - whole[axis] <= room) return [whole[axis], whole[axis + 2]];
			const start = Math.max(
				whole[axis],
				Math.min(centre[axis] - room * (axis ? 0.5 : 0.42), whole[axis + 2] - room)
			);
			return [start, start + room];
		};
		const [[left, right], [top, bottom]] = [
			fit(0, (camera?.width ?? 800) - 16),
			fit(1, (camera?.height ?? 500) - 36)
		];
		return [left, top, right, bottom];
	});
	const glide = Tween.of(() => box, {
		duration: () => (prefersReducedMotion.current ? 0 : 220)
	});
	const framing = $derived({
		box: printing.isOn ? box : glide.current,
		padding: [8, 18] as Point,
		largestFit: (hasPictures ? 2.8 : isFullSize ? 1.5 : 1.25) * (camera?.em ?? 1),
		largest: 6
	});

	const tips = $derived(
		moment.outcome === 'found' ? moment.run.routeEnds() : moment.outcome ? [] : [moment.current]
	);
	const onPath = $derived(new Set(tips.flatMap((tip) => trace.lineage(tip))));

	const branchTo = (entry: number): string =>
		shape.branch(at(trace.parent[entry]), at(entry), reach(trace.parent[entry]));

	/** A name is left out, and not cut, at the edge of the view. */
	function isInView(entry: number, { x, y, k, width, height }: Camera): boolean {
		const [across, down] = at(entry);
		const [left, top, right, bottom] = shape.filled(reach(entry) - 8);
		const view: Box = [
			-x / k - across,
			-y / k - down,
			(width - x) / k - across,
			(height - y) / k - down
		];
		return holds(view, [shape.name.x || left + 4, top + 4, right - 4, bottom - 4]);
	}

	function entryNear(point: Point | undefined): number | undefined {
		const isUnder = (entry: number): boolean => {
			const [dx, dy] = [0, 1].map((axis) => point![axis] - at(entry)[axis]);
			const [left, top, right, bottom] = shape.filled(reach(entry));
			return dx > left && dx < right && dy > top && dy < bottom;
		};
		return point && entries.find(isUnder);
	}
	const placeOf = (entry: number | undefined): number | undefined =>
		entry === undefined ? undefined : moment.placeOf(entry);

	$effect(() => {
		const entry =
			selected === undefined ? undefined : entries.findLast((it) => placeOf(it) === selected);
		if (!camera || entry === undefined) return;
		const [x, y] = at(entry);
		onlocate?.([(x + reach(entry) / 2) * camera.k + camera.x, y * camera.k + camera.y]);
	});
</script>

<Stage
	label="Search tree"
	{framing}
	{isGuest}
	{viewpoint}
	bind:camera
	onhover={(point) => pointer.at(placeOf(entryNear(point)), entryNear(point))}
	onclick={(point) => onpick?.(placeOf(entryNear(point)))}
>
	{#snippet children(camera)}
		<svg width={camera.width} height={camera.height}>
			<g transform="translate({camera.x} {camera.y}) scale({camera.k})">
				{#each entries.filter((entry) => spots.has(trace.parent[entry])) as entry (entry)}
					<path
						class="branch {entryState(moment, entry)}"
						class:taken={onPath.has(entry)}
						d={branchTo(entry)}
					/>
				{/each}
				{#each entries as entry (entry)}
					{@const state = entryState(moment, entry)}
					{@const isGone = state === 'replaced' || state === 'dropped' || state === 'cut'}
					{@const place = moment.placeOf(entry)}
					{@const [node, size] = [trace.node[entry], sizeOf(entry)]}
					{@const tone = marks?.places?.get(place)?.tone ?? marks?.toneOf?.(place)}
					<g
						transform="translate({at(entry)})"
						class="entry {state}"
						class:gone={isGone}
						data-place={space.id(node)}
					>
						{#if tone || place === pointer.place || place === selected}
							{@const [x, y, right, bottom] = shape.filled(reach(entry))}
							<rect class="lit {tone ?? ''}" {x} {y} width={right - x} height={bottom - y} rx="7" />
						{/if}
						{#if size}
							{@const [width, height] = size}
							<g transform="translate({rx + width / 2})">
								<rect class="frame" x={-width / 2} y={-height / 2} {width} {height} rx="5" />
								{#if isTourWorld(world)}
									<TourPicture {world} nodes={trace.lineage(entry).map((it) => trace.node[it])} />
								{:else}
									<Tiles
										board={world.board!(node)!}
										slide={slideTo(moment.run, node, nodeBefore(moment.run, entry))}
									/>
								{/if}
							</g>
						{:else if isInView(entry, camera)}
							<text {...shape.name}>{besideOf(entry)}</text>
						{/if}
						<Marker
							state={isGone ? 'unseen' : state}
							{rx}
							ry={9}
							text={wornBy(entry)}
							isBackward={ancestry.isBackward(entry)}
							isStart={trace.parent[entry] === NONE && place === space.startPlace}
							isGoal={space.isGoal(node)}
						/>
						{#if isGone && state !== 'cut'}<path
								class="strike"
								d="M{-rx - 2} 0H{size || !shape.name.x ? rx + 2 : reach(entry)}"
							/>{/if}
					</g>
				{/each}
			</g>
			{#if goal}<GoalBoard board={goal} {camera} />{/if}
			{#if isPartial}
				<text
					class="note"
					x={10 * camera.em}
					y={camera.height - 5 * camera.em}
					font-size={11.5 * camera.em}
				>
					Showing this path and its branches: {entries.length} of {moment.size.toLocaleString('en')}
				</text>
			{/if}
		</svg>
	{/snippet}
</Stage>

<style>
	.branch {
		fill: none;
		stroke: var(--closed);
		stroke-width: 1.3;
	}
	.branch.open {
		stroke: var(--open);
	}
	.branch:is(.replaced, .dropped, .cut) {
		stroke: var(--edge);
		stroke-dasharray: 3 3;
	}
	.branch.taken {
		stroke: var(--path);
		stroke-width: 3;
	}
	.entry text {
		fill: var(--ink);
		font-size: 12px;
		font-weight: 520;
	}
	.gone {
		--open-ink: var(--muted);
		opacity: 0.7;
	}
	.strike {
		stroke: var(--muted);
	}
	.frame {
		fill: var(--paper);
		stroke: var(--closed);
	}
	.open .frame {
		stroke: var(--open);
	}
	.current .frame {
		stroke: var(--current);
		stroke-width: 3;
	}
	.gone .frame {
		stroke: var(--edge);
	}
	.lit {
		fill: var(--tone, var(--focus));
		opacity: 0.2;
	}
	.note {
		fill: var(--muted);
		stroke: var(--ground);
		stroke-width: 5;
		paint-order: stroke;
	}
</style>
