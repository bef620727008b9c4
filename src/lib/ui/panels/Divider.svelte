<!--
	A handle to drag or to move by the arrow keys, laid over the nearest positioned box. It only
	reports where it is: the box's own styles place the panels, so that figures need none of this.
-->
<script lang="ts">
	interface Props {
		label: string;
		/** What this browser remembers its place by. */
		name: string;
		isUpright: boolean;
		/** In percent of the box: where it is at first, and how far it can go. */
		usual: number;
		range: [least: number, most: number];
		onmove: (percent: number) => void;
	}

	let { label, name, isUpright, usual, range, onmove }: Props = $props();
	let box: HTMLElement;
	let isDragging = $state(false);

	const key = $derived(`pathstep-divider-${name}`);
	let percent = $derived.by(() => {
		try {
			return Math.max(range[0], Math.min(Number(localStorage.getItem(key)) || usual, range[1]));
		} catch {
			return usual;
		}
	});
	$effect.pre(() => onmove(percent));

	function move(to: number): void {
		percent = Math.max(range[0], Math.min(to, range[1]));
		try {
			localStorage.setItem(key, String(percent));
		} catch {
			// Where storage is refused, the size lasts for this visit.
		}
	}

	function drag({ clientX, clientY }: PointerEvent): void {
		const { left, top, width, height } = box.getBoundingClientRect();
		if (isDragging) move(100 * (isUpright ? (clientX - left) / width : (clientY - top) / height));
	}

	function nudge(event: KeyboardEvent): void {
		const [less, more] = isUpright ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
		const to = { [less]: percent - 4, [more]: percent + 4, Home: 0, End: 100 }[event.key];
		if (to === undefined) return;
		event.preventDefault();
		event.stopPropagation();
		move(to);
	}
</script>

<div bind:this={box} class="divider flex-column" class:upright={isUpright}>
	<div style:flex="0 0 {percent}%"></div>
	<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
	<div
		role="separator"
		tabindex="0"
		title="Drag to resize. Double-click to put it back."
		aria-label={label}
		aria-orientation={isUpright ? 'vertical' : 'horizontal'}
		aria-valuenow={Math.round(percent)}
		aria-valuemin={range[0]}
		aria-valuemax={range[1]}
		onpointerdown={(event) => {
			event.currentTarget.setPointerCapture(event.pointerId);
			isDragging = true;
		}}
		onpointermove={drag}
		onlostpointercapture={() => (isDragging = false)}
		ondblclick={() => move(usual)}
		onkeydown={nudge}
	></div>
</div>

<style>
	.divider {
		--across: 100% 3px;
		--cursor: row-resize;
		--grip: 2.2em 5px;
		--overhang: -4px 0 -5px;
		position: absolute;
		inset: 0;
		z-index: 1;
		pointer-events: none;
	}
	.upright {
		--across: 3px 100%;
		--cursor: col-resize;
		--grip: 5px 2.2em;
		--overhang: 0 -5px 0 -4px;
		flex-direction: row;
	}
	[role='separator'] {
		flex: 0 0 9px;
		margin: var(--overhang);
		background: linear-gradient(var(--edge) 0 0) center / var(--grip) no-repeat;
		outline: none;
		cursor: var(--cursor);
		pointer-events: auto;
		touch-action: none;
		user-select: none;
	}
	[role='separator']:is(:hover, :focus, :active) {
		background: linear-gradient(var(--focus) 0 0) center / var(--across) no-repeat;
	}
	@container (width < 50em) {
		.divider {
			display: none;
		}
	}
</style>
