<script lang="ts">
	import { isLargeGraph } from '../../maps/model.ts';
	import type { Run } from '../../maps/run.ts';
	import type { Display } from '../../session/scenario.ts';
	import { brief } from '../../teach/numbers.ts';
	import Dashes from '../../views/Dashes.svelte';
	import Swatch from '../../views/Swatch.svelte';
	import { wearsNames } from '../../views/view.svelte.ts';
	import { BANDS, rangeOf } from '../../views/grid/shading.ts';

	interface Props {
		run: Run;
		shade?: Display['shade'];
		/** Adds what the numbers on the nodes are. */
		hasValues?: boolean;
		/** A better route is drawn beside the one found. */
		hasBest?: boolean;
	}

	let { run, shade = 'state', hasValues = true, hasBest }: Props = $props();

	const { map } = $derived(run.space.world);
	/** What is closed is drawn as one tinted area. */
	const isRegion = $derived(
		map.kind === 'grid' || (map.kind === 'graph' && !!map.edges.line && isLargeGraph(map))
	);
	const measure = $derived(run.priorityAt(run.length) ?? 'depth');
</script>

<ul class="plain-list" aria-label="Legend">
	<li><Swatch state="open" />Open</li>
	{#if map.kind === 'grid' && shade !== 'state'}
		{@const [least, most] = rangeOf(run, shade)}
		<li>
			<span class={shade}>{shade}</span>{brief(least, 1)}
			<i class="ramp" style:background="linear-gradient(90deg, {BANDS.map((it) => `rgb(${it})`)})"
			></i>
			{brief(most, 1)}
		</li>
	{:else}
		<li class:pale={isRegion}>
			<Swatch state="closed" />{run.policy.hasClosedSet ? 'Closed' : 'Expanded'}
		</li>
	{/if}
	<li><Swatch state="current" />Current</li>
	<li><i></i>Path</li>
	{#if hasBest}<li><Dashes />Best</li>{/if}
	{#if run.directions.length > 1}<li>
			<Swatch state="open" isBackward />From the goal
		</li>{/if}
	<li class="minor"><Swatch state="unseen" isStart />Start</li>
	{#if run.space.goals.length > 0}<li class="minor"><Swatch state="unseen" isGoal />Goal</li>{/if}
	{#if hasValues && !wearsNames(run)}
		<li class="measure">
			{map.kind === 'grid' ? 'Up close, cells' : 'Nodes'} show
			<span class={measure}>{measure}</span>
		</li>
	{/if}
</ul>

<style>
	ul,
	li {
		display: flex;
		align-items: center;
	}
	ul {
		flex-wrap: wrap;
		gap: var(--space-1) var(--space-6);
		color: var(--muted);
	}
	li {
		gap: var(--space-3);
		white-space: nowrap;
	}
	.pale {
		--closed: light-dark(#c6cad0, #58626f);
	}
	i {
		width: 1.3em;
		height: 0.32em;
		border-radius: 1em;
		background: var(--path);
	}
	.ramp {
		width: 4em;
		height: 0.7em;
	}
	@container (width < 42em) {
		.minor {
			display: none;
		}
	}
	@container (width < 31em) {
		.measure {
			display: none;
		}
		ul {
			column-gap: var(--space-4);
		}
	}
</style>
