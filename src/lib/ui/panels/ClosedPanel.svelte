<!-- The closed set, in the order of closing. It is grouped by level or pass, if there are any. -->
<script lang="ts">
	import { isLargeGraph } from '../../maps/model.ts';
	import type { Moment } from '../../teach/moment.ts';
	import { capitalised, nameOf } from '../../teach/naming.ts';
	import Swatch from '../../views/Swatch.svelte';
	import type { UiState } from '../ui-state.svelte.ts';
	import PanelHeading from './PanelHeading.svelte';
	import { movesByArrows } from './arrow-keys.ts';

	let { moment, ui }: { moment: Moment; ui: UiState } = $props();

	/** A little more than is in sight. A large graph's names are long. */
	const PAGE = { usual: 24, long: 6 };
	let pages = $state(1);

	const { run } = $derived(moment);
	const { stage } = $derived(run.algorithm);
	const most = $derived(pages * PAGE[isLargeGraph(run.space.world.map) ? 'long' : 'usual']);
	const entries = $derived(moment.closed(most));
	const earlier = $derived(moment.closedCount - entries.length);
	const startsStage = (at: number): boolean =>
		at === 0 || run.order.stage(entries[at]) !== run.order.stage(entries[at - 1]);
</script>

<section>
	<PanelHeading title="Closed set" count={moment.closedCount} note="already taken" />
	<!-- Reversed, so that it rests scrolled to its end, where the latest are. -->
	<div class="scroller">
		<ul
			class="flex-wrap plain-list"
			aria-label="Closed set"
			onmouseleave={() => ui.pointer.at()}
			{@attach movesByArrows}
		>
			{#each entries as entry, at (at)}
				{@const place = moment.placeOf(entry)}
				<li class="flex-row" onmouseenter={() => ui.pointer.at(place, entry)}>
					{#if stage && startsStage(at)}<b>
							{capitalised(stage.name)}
							{run.order.stage(entry)}
						</b>{/if}
					<button
						tabindex={at === entries.length - 1 ? 0 : -1}
						onfocus={() => ui.pointer.at(place, entry)}
						onblur={() => ui.pointer.at()}
						class:lit={ui.pointer.place === place}
						onclick={() => (ui.selected = place)}
					>
						<Swatch
							state={entry === moment.current ? 'current' : 'closed'}
							isBackward={run.ancestry.isBackward(entry)}
						/><bdi>{nameOf(run, entry)}</bdi>
					</button>
				</li>
			{/each}
		</ul>
		{#if earlier > 0}
			<button class="link" onclick={() => (pages *= 4)}>
				Show more of the {earlier.toLocaleString('en')} earlier
			</button>
		{/if}
	</div>
</section>

<style>
	.scroller {
		display: flex;
		flex-direction: column-reverse;
		height: max(48px, 3.45em);
		margin-bottom: var(--space-2);
		padding: 0 calc(var(--gutter) - var(--space-2));
		overflow-y: auto;
		scrollbar-width: thin;
	}
	ul {
		flex: 1 0 auto;
		align-content: start;
		gap: 0 var(--space-2);
	}
	li {
		max-width: 100%;
	}
	b {
		margin: 0 var(--space-2);
		color: var(--muted);
		font-size: var(--text-s);
		font-weight: 600;
	}
	button {
		flex: none;
		gap: var(--space-2);
		max-width: 100%;
		min-height: max(24px, 1.85em);
		padding: 0 var(--space-2);
		border: 0;
		font-size: var(--text-s);
		font-weight: 400;
		outline-offset: -2px;
	}
	bdi {
		text-align: left;
		overflow-wrap: anywhere;
		white-space: normal;
	}
	.link {
		justify-content: start;
	}
	.lit {
		background: var(--wash);
	}
</style>
