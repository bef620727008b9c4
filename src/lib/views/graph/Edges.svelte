<!-- Edges and tracks, one path for all that look alike. -->
<script lang="ts">
	import { WALK } from '../../maps/model.ts';
	import type { Line } from '../../maps/model.ts';
	import { lineColor } from '../colors.svelte.ts';
	import type { Scene } from './scene-model.ts';
	import type { Stroke } from './strokes.ts';

	interface Props {
		scene: Scene;
		lines: Line[];
		/** Left out, all are drawn. */
		only?: (stroke: Stroke) => boolean;
	}

	let { scene, lines, only }: Props = $props();

	const groups = $derived.by(() => {
		const strokes = [...new Set(scene.strokes.values())];
		const looks = strokes.map(({ line, isBlocked }) => `${line} ${isBlocked}`);
		return [...new Set(looks)].map((look) => strokes.filter((_, at) => looks[at] === look));
	});
	const { track, dot } = $derived(scene.sizes);
</script>

{#each groups as strokes, at (at)}
	{@const [{ line, isBlocked }] = strokes}
	{@const width = line === WALK ? Math.max(1, dot / 3) : track}
	{@const d = (only ? strokes.filter(only) : strokes)
		.map(({ edge }) => scene.pathOf(edge))
		.join('')}
	<path
		{d}
		class:blocked={isBlocked}
		class:walk={line === WALK && lines.length > 0}
		style:stroke={line === WALK ? undefined : lineColor(lines[line].color)}
		stroke-width={width}
		stroke-dasharray={isBlocked ? `${width * 0.6} ${width * 2.4}` : undefined}
	/>
{/each}

<style>
	path {
		fill: none;
		stroke: var(--edge);
		stroke-linecap: round;
		stroke-linejoin: round;
	}
	.walk {
		stroke: var(--ink);
		stroke-dasharray: 1 3;
	}
	.blocked {
		opacity: 0.6;
	}
</style>
