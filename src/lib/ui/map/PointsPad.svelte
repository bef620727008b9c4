<!-- The tour's points, to place, drag and remove, with the current order drawn through them. -->
<script lang="ts">
	import type { Point } from '../../maps/model.ts';
	import { MOST_POINTS, POINT_NAMES } from '../../maps/worlds/tour.ts';
	import type { TourWorld } from '../../maps/worlds/tour.ts';
	import type { Session } from '../../session/session.svelte.ts';
	import { routeTo } from '../../record/routes.ts';
	import { NONE } from '../../search/space.ts';
	import { pathData } from '../../views/graph/polyline.ts';
	import { pointedEntry } from '../../views/view.svelte.ts';
	import type { UiState } from '../ui-state.svelte.ts';

	let { session, ui, isEditable }: { session: Session; ui: UiState; isEditable: boolean } =
		$props();

	const SIDE = 200;
	const NUDGES: Record<string, Point> = {
		ArrowLeft: [-1, 0],
		ArrowRight: [1, 0],
		ArrowUp: [0, 1],
		ArrowDown: [0, -1]
	};

	let pad: SVGSVGElement;
	let held: { point: number; hasMoved: boolean } | undefined;

	const moment = $derived(session.moment!);
	const world = $derived(moment.run.space.world as TourWorld);
	const points = $derived(world.points);
	const [least, most] = $derived([Math.min(0, ...points.flat()), Math.max(20, ...points.flat())]);
	const scale = $derived(SIDE / (most - least));
	const onPad = ([x, y]: Point): Point => [(x - least) * scale, SIDE - (y - least) * scale];
	const within = (point: Point): Point =>
		point.map((it) => Math.max(least, Math.min(most, Math.round(it)))) as Point;

	const order = $derived.by(() => {
		const pointed = pointedEntry(moment, ui.pointer);
		const route = pointed === NONE ? moment.route : routeTo(moment.run.trace, pointed);
		return route?.nodes.flatMap((node) => world.current(node) ?? []) ?? [];
	});

	function pointOf({ clientX, clientY }: MouseEvent): Point {
		const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(pad.getScreenCTM()!.inverse());
		return within([x / scale + least, (SIDE - y) / scale + least]);
	}

	function setPoints(next: Point[]): void {
		if (isEditable && next.length >= 1 && next.length <= MOST_POINTS)
			session.change({ points: next.join(' ') });
	}

	function press(event: PointerEvent): void {
		const point = (event.target as Element).closest<SVGElement>('[data-point]')?.dataset.point;
		if (point === undefined) return setPoints([...points, pointOf(event)]);
		held = { point: Number(point), hasMoved: false };
		pad.setPointerCapture(event.pointerId);
	}

	function drag(event: PointerEvent): void {
		if (!held || `${pointOf(event)}` === `${points[held.point]}`) return;
		held.hasMoved = true;
		setPoints(points.with(held.point, pointOf(event)));
	}

	function release(): void {
		if (held && !held.hasMoved) setPoints(points.toSpliced(held.point, 1));
		held = undefined;
	}

	function nudge(event: KeyboardEvent, point: number): void {
		const [way, [x, y]] = [NUDGES[event.key], points[point]];
		if (way) setPoints(points.with(point, within([x + way[0], y + way[1]])));
		else if (/^(Delete|Backspace|Enter)$/.test(event.key)) setPoints(points.toSpliced(point, 1));
		else return;
		event.preventDefault();
	}
</script>

<div class="pad" class:editable={isEditable}>
	<svg
		bind:this={pad}
		viewBox="-13 -13 {SIDE + 26} {SIDE + 26}"
		role="group"
		aria-label="Points to visit"
		onpointerdown={press}
		onpointermove={drag}
		onpointerup={release}
	>
		<path
			class="lattice"
			d={Array.from({ length: 11 }, (_, at) => `M${at * 20} 0v${SIDE}M0 ${at * 20}h${SIDE}`).join(
				''
			)}
		/>
		<path class="order" d={pathData(order.map((point) => onPad(points[point])))} />
		{#each points as point, at (at)}
			<g
				data-point={at}
				role="button"
				tabindex={isEditable ? 0 : -1}
				aria-label="Point {POINT_NAMES[at]} at {point}. Arrows move it, and Delete removes it."
				class:visited={order.includes(at)}
				class:current={order.at(-1) === at && !moment.outcome}
				transform="translate({onPad(point)})"
				onkeydown={(event) => nudge(event, at)}
			>
				<circle r="9" /><text y="3.8">{POINT_NAMES[at]}</text>
			</g>
		{/each}
	</svg>
	<div>
		<dl>
			<dt>Expanded</dt>
			<dd>{moment.counters.expanded.toLocaleString('en')}</dd>
			<dt>Orders for brute force</dt>
			<dd>{world.orders.toLocaleString('en')}</dd>
		</dl>
		{#if isEditable}<p class="muted">
				Click to add or remove a point, up to {MOST_POINTS}. Drag to move one.
			</p>{/if}
	</div>
</div>

<style>
	.pad {
		flex: none;
		width: 17.5em;
		padding: var(--space-5);
		overflow-y: auto;
		border-right: 1px solid var(--rule);
	}
	svg {
		display: block;
		user-select: none;
	}
	.editable svg {
		cursor: crosshair;
		touch-action: none;
	}
	.lattice {
		stroke: var(--rule);
	}
	.order {
		fill: none;
		stroke: var(--path);
		stroke-width: 3;
		stroke-linejoin: round;
	}
	g {
		cursor: grab;
	}
	circle {
		fill: var(--paper);
		stroke: var(--faint);
		stroke-width: 1.5;
	}
	text {
		fill: var(--ink);
		font-size: 11px;
		font-weight: 650;
		text-anchor: middle;
	}
	.visited circle {
		stroke: var(--path);
	}
	.current circle {
		fill: var(--current);
	}
	.current text {
		fill: var(--on-current);
	}
	dl {
		display: grid;
		grid-template-columns: 1fr auto;
		gap: var(--space-2) var(--space-4);
		margin: var(--space-4) var(--space-4) 0;
		font-size: var(--text-s);
	}
	dd {
		margin: 0;
		font-weight: 650;
		font-variant-numeric: tabular-nums;
		text-align: right;
	}
	p {
		margin: var(--space-5) var(--space-4) 0;
		font-size: var(--text-s);
	}
	@container (width < 36em) {
		.pad {
			display: grid;
			grid-template-columns: 11em 1fr;
			width: auto;
			padding: var(--space-2);
			border-right: 0;
			border-bottom: 1px solid var(--rule);
		}
		dl {
			grid-template-columns: 1fr;
			gap: 0;
		}
		dd {
			text-align: left;
		}
	}
</style>
