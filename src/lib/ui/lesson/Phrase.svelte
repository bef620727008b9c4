<!-- Words that move a figure to a step. It is a link because a button cannot break across lines. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { getLesson } from './context.ts';

	let { figure, step, children }: { figure: string; step: number; children: Snippet } = $props();

	const { movers } = getLesson();

	function move(event: MouseEvent): void {
		event.preventDefault();
		movers.get(figure)?.(step);
	}
</script>

<a
	href="#{figure}"
	title="Show {step === Infinity ? 'the last step' : `step ${step}`} in the figure"
	onclick={move}
>
	{@render children()}
</a>

<style>
	a {
		margin-inline: -0.06em;
		padding: 0.06em 0.14em;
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
</style>
