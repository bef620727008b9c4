<script lang="ts">
	import { TOOLS } from './grid-drawing.ts';

	/** `cost` is what the chosen tool paints. */
	let { cost = $bindable() }: { cost: number | undefined } = $props();
</script>

<div class="segments" role="group" aria-label="Drawing tool">
	{#each TOOLS as tool (tool.title)}
		<button
			aria-pressed={cost === tool.cost}
			title={tool.cost === undefined
				? 'Pan, inspect, or drag the start and the goal'
				: tool.cost > 1
					? `Costs ${tool.cost} to enter`
					: undefined}
			onclick={() => (cost = tool.cost)}
		>
			<i class={tool.title.toLowerCase()}></i>{tool.title}
		</button>
	{/each}
</div>

<style>
	button {
		justify-content: start;
		padding: 0 0.55em;
	}
	i {
		width: 0.9em;
		height: 0.9em;
		border: 1px solid var(--faint);
		border-radius: 2px;
		background: var(--floor);
	}
	.move {
		border: 0;
		background: currentColor;
		clip-path: polygon(10% 0, 90% 55%, 48% 62%, 20% 100%);
	}
	.wall {
		background: var(--wall);
	}
	.rough {
		background: color-mix(in srgb, var(--terrain) 50%, var(--floor));
	}
	.steep {
		background: var(--terrain);
	}
	@container (width >= 48em) {
		div {
			flex-direction: column;
		}
	}
	@container (width < 30em) {
		i {
			display: none;
		}
		button {
			padding: 0 0.4em;
		}
	}
</style>
