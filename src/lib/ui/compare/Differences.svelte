<!-- Why the runs first chose differently, and what only one of two has expanded. -->
<script lang="ts">
	import { MISTAKES } from '../../search/mistakes.ts';
	import type { Comparison } from '../../session/comparison.svelte.ts';
	import { onlyExpandedBy, whyDiverged } from '../../teach/compare/divergence.ts';
	import { counted } from '../../teach/numbers.ts';
	import type { UiState } from '../ui-state.svelte.ts';
	import Letter, { letterOf } from './Letter.svelte';

	interface Props {
		comparison: Comparison;
		ui: UiState;
		pair: [number, number];
	}

	let { comparison, ui, pair = $bindable() }: Props = $props();

	const MOST_NAMES = 12;

	const { runs, titles, partsAt, playback } = $derived(comparison);

	/** Choosing the run that the other side has swaps the two. */
	function choose(side: number, at: number): void {
		const other = at === pair[1 - side] ? pair[side] : pair[1 - side];
		pair = side === 0 ? [at, other] : [other, at];
	}
</script>

<h2>{partsAt === null ? 'They never part' : `They part at step ${partsAt}`}</h2>
{#each whyDiverged(runs, titles) as sentence, at (at)}<p>{sentence}</p>{/each}
{#each runs as { settings: { mistake } }, at (at)}
	{#if mistake !== 'none'}
		<p><Letter {at} /> <b>{MISTAKES[mistake].does}.</b> {MISTAKES[mistake].lesson}</p>
	{/if}
{/each}

<div class="overlay">
	<h2>Expanded by only one, as of step {playback.step.toLocaleString('en')}</h2>
	{#each pair as at, side (side)}
		{@const places = onlyExpandedBy(runs[at], runs[pair[1 - side]], playback.step)}
		<div class="side {side === 0 ? 'first' : 'second'} flex-row">
			<i></i>
			<select
				aria-label="{side === 0 ? 'First' : 'Second'} run of the overlay"
				value={at}
				onchange={({ currentTarget }) => choose(side, Number(currentTarget.value))}
			>
				{#each titles as title, it (it)}<option value={it}>{letterOf(it)}: {title}</option>{/each}
			</select>
			<b>{counted(places.length, 'node')}</b>
		</div>
		<ul class="flex-wrap" aria-label="Expanded by {titles[at]} only">
			{#each places.slice(0, MOST_NAMES) as place (place)}
				<li
					class:lit={ui.pointer.place === place}
					onpointerenter={() => ui.pointer.at(place)}
					onpointerleave={() => ui.pointer.at()}
				>
					{runs[at].space.world.label(place)}
				</li>
			{/each}
			{#if places.length > MOST_NAMES}<li>…</li>{/if}
		</ul>
	{/each}
</div>

<style>
	.overlay {
		margin-top: var(--space-6);
		padding-top: var(--space-4);
		border-top: 1px solid var(--rule);
	}
	.side {
		gap: var(--space-4);
		margin-top: var(--space-4);
	}
	i {
		width: 1.2em;
		height: 1.2em;
		border: 1.5px solid var(--tone);
		border-radius: 50%;
		background: color-mix(in srgb, var(--tone) 30%, transparent);
	}
	.second i {
		border-style: dashed;
	}
	select {
		flex: 1;
		width: 0;
	}
	b {
		min-width: 4.5em;
		font-variant-numeric: tabular-nums;
		font-weight: 600;
		text-align: right;
	}
	ul {
		gap: var(--space-2);
		margin: var(--space-3) 0 0 var(--space-8);
		padding: 0;
		font-size: var(--text-s);
		list-style: none;
	}
	li {
		padding: 0 var(--space-4);
		border-radius: 0.3em;
		background: var(--wash);
	}
	.lit {
		outline: 1px solid var(--focus);
	}
</style>
