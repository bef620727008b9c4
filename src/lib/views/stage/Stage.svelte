<!-- A surface that pans and zooms by mouse, touch, buttons and keys. Its content follows the camera. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import type { Snippet } from 'svelte';
	import type { Point } from '../../maps/model.ts';
	import Icon from '../Icon.svelte';
	import type { Gesture } from '../view.svelte.ts';
	import type { Framing, LeafletCamera } from './leaflet-camera.ts';
	import { NARROW_STAGE, Viewpoint } from './viewpoint.svelte.ts';
	import type { Camera } from './viewpoint.svelte.ts';

	interface Props {
		label: string;
		framing: Framing;
		/** The world is zoom-0 Web Mercator. Fixed for the life of the stage. */
		isGeographic?: boolean;
		hasTiles?: boolean;
		isGuest?: boolean;
		viewpoint?: Viewpoint;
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
	$effect(() => void leaflet?.showTiles(hasTiles));
	$effect(allowMoves);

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

<div class="stage">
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
	<div class="zoom" class:high={size.width < NARROW_STAGE}>
		{#if viewpoint.aim}
			<button aria-label="Fit to view" title="Fit to view" onclick={() => viewpoint.fit()}>
				<Icon name="fit" />
			</button>
		{/if}
		<button aria-label="Zoom out" title="Zoom out" onclick={() => leaflet?.zoomBy(-0.75)}>
			<Icon name="minus" />
		</button>
		<button aria-label="Zoom in" title="Zoom in" onclick={() => leaflet?.zoomBy(0.75)}>
			<Icon name="plus" />
		</button>
	</div>
</div>

<style>
	.stage {
		position: absolute;
		inset: 0;
		isolation: isolate;
	}
	.stage .surface {
		position: absolute;
		inset: 0;
		z-index: 0;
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
		pointer-events: none;
	}
	.picture > :global(:is(svg, canvas)) {
		position: absolute;
		top: 0;
		left: 0;
	}
	.zoom {
		position: absolute;
		right: 0.6em;
		bottom: 0.6em;
		display: flex;
		overflow: hidden;
		border: 1px solid var(--rule);
		border-radius: var(--radius);
		background: var(--paper);
	}
	.high {
		top: 0.3em;
		right: 0.3em;
		bottom: auto;
	}
	.zoom button {
		width: 2em;
		min-height: 2em;
		padding: 0;
		border: 0;
		border-radius: 0;
		outline-offset: -2px;
	}
</style>
