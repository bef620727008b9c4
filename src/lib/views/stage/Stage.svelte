<!-- A surface that pans and zooms by mouse, touch, buttons and keys. Its content follows the camera. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import type { Snippet } from 'svelte';
	import type { Point } from '../../maps/model.ts';
	import type { Gesture } from '../view.svelte.ts';
	import ZoomButtons from './ZoomButtons.svelte';
	import type { Framing, LeafletCamera } from './leaflet-camera.ts';
	import { Viewpoint } from './viewpoint.svelte.ts';
	import type { Camera } from './viewpoint.svelte.ts';

	interface Props {
		label: string;
		framing: Framing;
		/** The world is zoom-0 Web Mercator. Fixed for the life of the stage. */
		isGeographic?: boolean;
		hasTiles?: boolean;
		isGuest?: boolean;
		viewpoint?: Viewpoint;
		/** Whoever gives a viewpoint shows its buttons, unless this is set. */
		hasButtons?: boolean;
		camera?: Camera;
		onclick?: (point: Point) => void;
		onhover?: (point: Point | undefined) => void;
		grab?: (point: Point) => Gesture | undefined;
		children: Snippet<[Camera]>;
	}

	const ownViewpoint = new Viewpoint();
	let {
		label,
		framing,
		isGeographic = false,
		hasTiles = false,
		isGuest = false,
		viewpoint = ownViewpoint,
		hasButtons = viewpoint === ownViewpoint,
		camera = $bindable(),
		onclick,
		onhover,
		grab,
		children
	}: Props = $props();

	const PAN_KEYS: Record<string, Point> = { w: [0, -80], a: [-80, 0], s: [0, 80], d: [80, 0] };

	let leaflet = $state.raw<LeafletCamera>();
	let size = $state({ width: 0, height: 0 });
	let hasFocus = $state(false);
	let gesture: Gesture | undefined;
	let wasDragged = false;
	let shownAim: Viewpoint['aim'];
	let framed: unknown[] = [];

	function mount(container: HTMLElement): () => void {
		let isGone = false;
		// Leaflet needs a window, so it cannot be imported while pages are prerendered.
		import('./leaflet-camera.ts').then(({ LeafletCamera }) => {
			if (isGone) return;
			leaflet = new LeafletCamera(container, isGeographic, {
				camera: (next) => (camera = next),
				aim: (aim) => (viewpoint.aim = shownAim = aim),
				click: (point) => wasDragged || onclick?.(point)
			});
		});
		return () => {
			isGone = true;
			leaflet?.remove();
		};
	}

	$effect(() => {
		const { aim } = viewpoint;
		const frame = [JSON.stringify(framing), size.width, size.height];
		// Steering in answer to the user's own move would fight the drag.
		const isAsShown = aim === shownAim && frame.every((part, at) => part === framed[at]);
		if (!leaflet || size.width === 0 || isAsShown) return;
		[framed, shownAim] = [frame, aim];
		untrack(() => leaflet!.frame(framing, aim));
	});
	$effect(() => leaflet?.showTiles(hasTiles));
	$effect(allowMoves);
	$effect(() => {
		const [stage, shared] = [leaflet, viewpoint];
		if (!stage) return;
		shared.stages.push(stage);
		return () => (shared.stages = shared.stages.filter((it) => it !== stage));
	});

	function allowMoves(): void {
		const isAwake = !isGuest || hasFocus;
		const dragging = !gesture && (isAwake || matchMedia('(pointer: fine)').matches);
		leaflet?.allow({ dragging, wheel: isAwake });
	}

	function press(event: PointerEvent): void {
		// A second finger means a pinch.
		if (!event.isPrimary) return release();
		wasDragged = false;
		if (event.button !== 0 || !leaflet) return;
		gesture = grab?.(leaflet.pointOf(event));
		if (!gesture) return;
		wasDragged = true;
		(event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
		allowMoves();
	}

	function move(event: PointerEvent): void {
		if (!leaflet) return;
		if (gesture) gesture.move(leaflet.pointOf(event));
		else if (event.buttons === 0) onhover?.(leaflet.pointOf(event));
	}

	function release(): void {
		if (!gesture) return;
		gesture.end?.();
		gesture = undefined;
		allowMoves();
	}

	function onkeydown(event: KeyboardEvent): void {
		const { key } = event;
		if (event.ctrlKey || event.metaKey || event.altKey) return;
		if (key === '+' || key === '=') leaflet?.zoomBy(0.5);
		else if (key === '-') leaflet?.zoomBy(-0.5);
		else if (key === '0') viewpoint.fit();
		else if (Object.hasOwn(PAN_KEYS, key)) leaflet?.panBy(PAN_KEYS[key]);
		else return;
		event.preventDefault();
	}
</script>

<div class="stage flex-column" style:--wide="{size.width}px" style:--high="{size.height}px">
	<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
	<div
		class="surface"
		role="group"
		aria-roledescription="map"
		aria-label={label}
		tabindex="0"
		bind:clientWidth={size.width}
		bind:clientHeight={size.height}
		onpointerdowncapture={press}
		onpointermove={move}
		onpointerup={release}
		onpointercancel={release}
		onpointerleave={() => onhover?.(undefined)}
		onfocus={() => (hasFocus = true)}
		onblur={() => (hasFocus = false)}
		{onkeydown}
		{@attach (container) => untrack(() => mount(container))}
	>
		<div class="picture" data-picture aria-hidden="true">
			{#if camera}{@render children(camera)}{/if}
		</div>
	</div>
	{#if hasButtons}<div class="bar"><ZoomButtons {viewpoint} /></div>{/if}
</div>

<style>
	.stage {
		position: absolute;
		inset: 0;
		background: var(--ground);
		isolation: isolate;
	}
	.stage .surface {
		position: relative;
		z-index: 0;
		flex: 1;
		overflow: hidden;
		background: var(--ground);
		font: inherit;
		outline: none;
		user-select: none;
	}
	.surface:focus-visible::after {
		content: '';
		position: absolute;
		inset: 0;
		z-index: 500;
		box-shadow: inset 0 0 0 2px var(--focus);
		pointer-events: none;
	}
	.picture {
		position: absolute;
		inset: 0;
		z-index: 450;
		direction: ltr;
		pointer-events: none;
	}
	.picture > :global(:is(svg, canvas)) {
		position: absolute;
		top: 0;
		left: 0;
		contain: layout;
	}
	.bar {
		display: flex;
		justify-content: end;
		padding: 0 var(--space-3) var(--space-2);
		font-size: var(--text-s);
	}
	/* No script runs between laying out a sheet and printing it, so the view is scaled as it is. */
	@media print {
		.stage {
			container-type: size;
			overflow: hidden;
		}
		.stage .surface {
			position: absolute;
			top: 50%;
			left: 50%;
			width: var(--wide);
			height: var(--high);
			/* The tangent divides one length by another, which calc() cannot do everywhere. */
			scale: min(tan(atan2(100cqw, var(--wide))), tan(atan2(100cqh, var(--high))));
			translate: -50% -50%;
		}
		.bar {
			display: none;
		}
	}
</style>
