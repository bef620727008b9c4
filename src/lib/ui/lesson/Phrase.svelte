<!-- Words that move a figure to a step. It is a link because a button cannot break across lines. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { getSceneState } from './context.ts';

	/** `cue` counts the phrases of its scene. */
	let { cue: at, children }: { cue: number; children: Snippet } = $props();

	const sceneState = getSceneState();
	const cue = $derived(sceneState.cues[at]);

	function move(event: MouseEvent): void {
		event.preventDefault();
		sceneState.follow(at);
		// The figure is beside the phrase already, but at either end of a scene it may be cut off.
		const scene = (event.currentTarget as Element).closest('section')!;
		scene.querySelector('figure > div')!.scrollIntoView({ block: 'nearest' });
	}
</script>

<a
	href="#{sceneState.figureId}"
	title="Show {cue.step === 'end' ? 'the last step' : `step ${cue.step}`} in the figure"
	aria-current={sceneState.cue === cue ? 'step' : undefined}
	onclick={move}
>
	{@render children()}
</a>

<style>
	a {
		margin-inline: calc(-1 * var(--space-1));
		padding: var(--space-1) var(--space-1);
		border-radius: 0.25em;
		background: var(--current-wash);
		box-decoration-break: clone;
		color: inherit;
		text-decoration: underline dotted var(--current-edge) 0.09em;
		text-underline-offset: 0.22em;
	}
	a:hover {
		background: color-mix(in srgb, var(--current) 22%, var(--current-wash));
		text-decoration-style: solid;
	}
	a[aria-current] {
		background: var(--current);
		color: var(--on-current);
		text-decoration: underline solid var(--on-current) 0.06em;
	}
	a[aria-current] :global(span) {
		color: inherit;
	}
</style>
